package export_test

import (
	"encoding/csv"
	"fmt"
	"html"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/view"
	"huffman-playground/web/view/views"
)

var awkward = []string{
	"=", "+", "-", "@", "=1+1", "007", "1", "0", "1e5", "1/2", "mar1", "TRUE", "total", "table", "symbol", "count", "s1", "word",
	`\`, `\n`, "{", "}", "%", "&", "#", "_", "$", `"`, "'", "''", "don't", `a"b`, "'a'", "«", "<", ">", "~", "^", "|", `\|`, "*", "[", "`", "--", "<b>", "&amp;", ",", ";", ":",
	" ", "  ", "\t", "\n", "\r\n", "\u00a0", "\ufeff", "\x00", "\xff", "é", "e\u0301", "ð", "α", "🍕", "🇮🇹", "👩‍🍳", "中", "שלום",
}

func open(t *testing.T, state link.State) *view.Screen {
	t.Helper()
	s := views.Screen(state, nil, state.Lang)
	if !s.Refusal.IsZero() {
		t.Fatalf("%s: %v", state, s.Refusal)
	}
	return s
}

func openLink(t *testing.T, query string) *view.Screen {
	t.Helper()
	state, _ := link.Parse(query)
	return open(t, state)
}

func openSymbols(t *testing.T, symbols []string) *view.Screen {
	t.Helper()
	state, weights := link.Default(), make([]exact.Number, len(symbols))
	for i := range weights {
		weights[i] = exact.Int(i + 1)
	}
	state.Weights = link.Typed(table.WriteWeights(source.Alphabet{Symbols: symbols, Weights: weights}))
	return open(t, state)
}

func as(key string, s *view.Screen) string {
	format, _ := export.Find(export.Formats, key)
	return format.Write(s)
}

func TestTables(t *testing.T) {
	const counts, decimals = "text=aaaaab==", "lang=it&weights=a:0.875%0Ab:0.125&arity=3"
	file := func(lines ...string) string { return "\ufeff" + strings.Join(lines, "\r\n") + "\r\n" }
	for _, c := range []struct{ format, query, want string }{
		{"csv", counts, file(
			`symbol,count,share,fixed,Huffman,bits`,
			`a,5,62.5%,"'01'","'1'",5`,
			`"'='",2,25.0%,"'00'","'01'",4`,
			`b,1,12.5%,"'10'","'00'",2`,
			`total,8,,,,11`)},
		{"csv", "weights=a:1/2%0Ab:1/3%0Ac:1/6&step=1", file(
			`symbol,probability,share,fixed,Huffman so far,bits so far`,
			`a,"'1/2'",50.0%,"'00'","'…'",0`,
			`b,"'1/3'",33.3%,"'01'","'…1'","'1/3'"`,
			`c,"'1/6'",16.7%,"'10'","'…0'","'1/6'"`)},
		{"csv", decimals, file(
			`simbolo;freq. relativa;quota;fissa;Huffman;cifre`,
			`a;0,875;87,5%;"'0'";"'2'";0,875`,
			`b;0,125;12,5%;"'1'";"'1'";0,125`,
			`totale;1;;;;1`)},
		{"csv", "code=a:0,b:10", file(`symbol,fixed,codeword`, `a,"'0'","'0'"`, `b,"'1'","'10'"`)},
		{"csv", `text='''""`, file(`symbol,count,share,fixed,Huffman,bits`,
			`"'",3,60.0%,"'1'","'1'",3`, `"""",2,40.0%,"'0'","'0'",2`, `total,5,,,,5`)},
		{"md", counts, "" +
			"| symbol | count | share | fixed | Huffman | bits |\n" +
			"| :-- | --: | --: | :-- | :-- | --: |\n" +
			"| a | 5 | 62.5% | `01` | `1` | 5 |\n" +
			"| = | 2 | 25.0% | `00` | `01` | 4 |\n" +
			"| b | 1 | 12.5% | `10` | `00` | 2 |\n" +
			"| total | 8 |  |  |  | 11 |\n"},
		{"tex", decimals, `\begin{tabular}{lrrllr}
  \hline
  simbolo & freq. relativa & quota & fissa & Huffman & cifre \\
  \hline
  \textsf{a} & 0,875 & 87,5\% & \texttt{0} & \texttt{2} & 0,875 \\
  \textsf{b} & 0,125 & 12,5\% & \texttt{1} & \texttt{1} & 0,125 \\
  \hline
  \textsf{totale} & 1 &  &  &  & 1 \\
  \hline
\end{tabular}
`},
	} {
		if got := as(c.format, openLink(t, c.query)); got != c.want {
			t.Errorf("%s: got\n%s\nwant\n%s", c.query, got, c.want)
		}
	}
}

func TestAWholeScreenHasEveryRowAndAPosterOnePage(t *testing.T) {
	var symbols []string
	for i := range 300 {
		symbols = append(symbols, fmt.Sprintf("w%03d", i))
	}
	state := openSymbols(t, symbols).Asked
	state.Show = link.TablePanel
	s := open(t, state)
	for _, format := range export.Formats {
		if rows := strings.Count(format.Write(s), "w2"); format.Of == export.Whole && rows != 100 {
			t.Errorf("%s has %d of the last 100 rows", format.File, rows)
		}
	}
	if poster, _ := export.Poster(s); !strings.Contains(poster, "w031") || strings.Contains(poster, "w032") {
		t.Errorf("the poster is %s", poster)
	}
}

func TestCSVReadsBack(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		var a source.Alphabet
		denominator := exact.Int([]int{1, 1, 3, 100, 1000}[r.IntN(5)])
		for _, i := range r.Perm(len(awkward))[:1+r.IntN(8)] {
			weight := exact.Int(1 + r.Int64N([]int64{2, 20, 5000, 1e17}[r.IntN(4)]))
			a.Symbols, a.Weights = append(a.Symbols, awkward[i]), append(a.Weights, weight.Div(denominator))
		}
		state := link.Default()
		state.Weights, state.Arity = link.Typed(table.WriteWeights(a)), []int{2, 2, 3, 36}[r.IntN(4)]
		state.Method = []link.Method{link.Huffman, "canonical"}[r.IntN(2)]
		state.Lang = lang.All[r.IntN(2)]
		l := open(t, state)
		file := as("csv", l)

		weights, err := table.ReadWeights(file)
		if err != nil || !slices.Equal(weights.Symbols, a.Symbols) || !slices.EqualFunc(weights.Weights, a.Weights, exact.Number.Equal) {
			t.Fatalf("%s\nreads as %q, %v: %v", file, weights.Symbols, weights.Weights, err)
		}
		words, err := table.ReadCodewords(file)
		if err != nil || !slices.Equal(words.Symbols, a.Symbols) || !slices.Equal(words.Code, l.Code) {
			t.Fatalf("%s\nreads as %q, %q: %v", file, words.Symbols, words.Code, err)
		}
	}
}

func TestSpreadsheetSeesText(t *testing.T) {
	l := openSymbols(t, awkward)
	records, err := csv.NewReader(strings.NewReader(as("csv", l))).ReadAll()
	if err != nil || len(records) != len(awkward)+2 {
		t.Fatalf("%d records: %v", len(records), err)
	}
	harmless := []string{`"`, `a"b`, "don't", "0", "1", "s1", "é", "ð", "α", "🍕", "🇮🇹", "中", "שלום"}
	for i, record := range records[1 : 1+len(awkward)] {
		if record[0][0] != '\'' && !slices.Contains(harmless, record[0]) || record[4] != "'"+l.Code[i]+"'" {
			t.Errorf("%q is written as %q", awkward[i], record)
		}
	}
}

func TestMarkdownKeepsSymbolsAsText(t *testing.T) {
	l := openSymbols(t, awkward)
	escapes := strings.NewReplacer(`\*`, "", `\_`, "", `\#`, "", "\\`", "")
	for i, line := range slices.Collect(strings.Lines(as("md", l)))[2 : 2+len(awkward)] {
		cells := strings.Split(line, "|")
		symbol := strings.TrimSpace(cells[1])
		if len(cells) != 8 || strings.ContainsAny(escapes.Replace(symbol), "\\*_`<[$~") ||
			html.UnescapeString(strings.ReplaceAll(symbol, `\`, "")) != l.Coding.Labels.Inline(i) {
			t.Errorf("%q is written as %q", awkward[i], line)
		}
	}
}
