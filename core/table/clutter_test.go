package table_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/table"
)

// A writer draws a table, and writes it as some course might.
type writer struct {
	*rand.Rand
	kind    table.Kind
	symbols []string
	values  []string   // as the reader must give them
	header  []string   // nil if there is none
	rows    [][]string // the symbol, the value as it is written, and perhaps more
	total   string     // the sum of the weights as it is written, or ""
}

func pick[T any](w *writer, options ...T) T { return options[w.IntN(len(options))] }

func (w *writer) oneIn(n int) bool { return w.IntN(n) == 0 }

func drawTable(random *rand.Rand) *writer {
	w := &writer{Rand: random}
	w.kind = pick(w, table.OfWeights, table.OfWeights, table.OfCodewords, table.OfLengths)
	pool := pick(w, "a b c d e f g h", "E T A O I N S R", "s1 s2 s3 s4 s5 s6 s7 s8", "1 2 3 4 5 6 7 8", "é ß ж 雨 ñ ø ü ç",
		"sun rain fog snow hail wind storm frost", "x_1 x_2 x_3 x_4 x_5 x_6 x_7 x_8", "H L p n x w f c", "e _ t . a ! o ?")
	w.symbols = strings.Fields(pool)[:3+w.IntN(6)]
	counts := slices.Repeat([]int{2}, len(w.symbols))
	for left := 100 - 2*len(counts); left > 0; {
		more := 1 + w.IntN(left)/2
		counts[w.IntN(len(counts))] += more
		left -= more
	}
	words := huffman.Build(exact.Ints(counts...), huffman.Options{Arity: 2}).Code()
	style := w.IntN(5)
	for i, n := range counts {
		share := exact.Int(n).Div(exact.Int(100)).String()
		written := []string{strconv.Itoa(n), share, strings.Replace(share, ".", ",", 1), fmt.Sprint(n, "%"), fmt.Sprint(n, "/100")}
		value := []string{share, words[i], strconv.Itoa(len(words[i]))}[w.kind]
		if w.kind == table.OfWeights && style == 0 {
			value = written[0]
		}
		w.values, w.rows = append(w.values, value), append(w.rows, []string{w.symbols[i], value})
		if w.kind == table.OfWeights {
			w.rows[i][1], w.total = written[style], []string{"100", "1", "1,00", "100%", "1"}[style]
		}
	}
	if !w.oneIn(3) {
		w.header = []string{pick(w, "Symbol", "Letter", "Simbolo", "x", "Merkki"), [][]string{
			{"Frequency", "Probability", "p(x)", "Peso", "Määrä"}, {"Code", "Codeword", "Codice", "C(x)"}, {"Length", "Bits", "Lunghezza"},
		}[w.kind][w.IntN(3)]}
	}
	return w
}

// addColumn adds one of those that courses print beside the values, or leave for the student.
func (w *writer) addColumn() {
	name, sum := pick(w, "No.", "Cumulative", "Notes", "Answer"), exact.Number{}
	if w.header == nil || name == "Cumulative" && w.kind != table.OfWeights {
		return
	}
	at := map[string]int{"No.": 0, "Cumulative": 1 + w.IntN(2), "Notes": 2, "Answer": 2}[name]
	w.header, w.total = slices.Insert(w.header, at, name), ""
	for i := range w.rows {
		text := map[string]string{"No.": strconv.Itoa(i + 1), "Notes": pick(w, "", "", "rare")}[name]
		if name == "Cumulative" {
			weights, _ := table.ReadWeights("a:" + w.values[i])
			sum = sum.Add(weights.Weights[0])
			text = sum.String()
		}
		w.rows[i] = slices.Insert(w.rows[i], at, text)
	}
}

// grid writes the table as rows and columns.
func (w *writer) grid() string {
	s := pick(w, syntaxes...)
	spaced := strings.TrimSpace(s.between) == "" && s.between != "\t"
	if w.oneIn(6) && len(w.symbols[0]) == 1 && w.symbols[0] != "1" && s.name != "LaTeX" && !spaced && s.open != "\t" {
		at := w.IntN(len(w.rows) - 1)
		w.symbols[at], w.rows[at][0] = " ", pick(w, " ", "' '", "space")
	}
	if w.oneIn(3) {
		w.addColumn()
	}
	rows, sideways := w.rows, w.oneIn(3)
	if len(w.header) == 2 && !sideways && w.oneIn(5) {
		rows = slices.Insert(rows, 0, pick(w, []string{"x_i", "p_i"}, []string{"(name)", "(value)"}))
	}
	if w.header != nil {
		rows = slices.Insert(rows, 0, w.header)
	}
	if w.total != "" && w.oneIn(3) {
		rows = append(rows, []string{pick(w, "Total", "Sum", "Totale"), w.total})
	}
	if sideways {
		return s.write(turned(rows))
	} else if len(rows[0]) == 2 && w.oneIn(5) {
		rows = append(rows, []string{pick(w, "Entropy", "Average"), "2.25"})
	}
	return s.write(rows)
}

// pairs writes the table as a person types it, or as a program holds or prints it.
func (w *writer) pairs() string {
	form := pick(w, [][4]string{ // before, each, between, after
		{"", "%s: %s", "\n", ""}, {"", "%s = %s", "; ", ""}, {"", "%s %s", ", ", "."}, {"Given ", "%s:%s", ", ", ""},
		{"", "- %s -> %s", "\n", ""}, {"", "%s (%s)", "\n", ""}, {"", "%s - %s", "\n", ""}, {"$", "%s = %s", `,\; `, "$"},
		{"", "%s\n%s", "\n", ""}, {"", "**%s**: %s", "\n", ""}, {"", "%s %s  # as counted", "\n", ""},
		{"", "Symbol: %s Value: %s", "\n", ""}, {"", "Letter '%s' has %s here", "\n", ""},
		{"t = {\n", "  '%s': '%s',  # was 7", "\n", "\n}"}, {"[", `("%s", "%s")`, ", ", "]"},
		{"", `m.put("%s", "%s");`, "\n", ""}, {"Output: {", `"%s": "%s"`, ", ", "}"},
	}...)
	var items []string
	for _, row := range w.rows {
		items = append(items, fmt.Sprintf(form[1], row[0], row[1]))
	}
	return form[0] + strings.Join(items, form[2]) + form[3] + "\n"
}

func (w *writer) text() string {
	text := pick(w, w.grid, w.grid, w.pairs)()
	if w.oneIn(8) {
		text = "```\n" + text + "\n```\n"
	}
	if w.oneIn(3) {
		text = pick(w, "Exercise 3", "Table 2.1: A source", "Consider the following source:", "## Homework 4 (10 points)",
			"A file has 100 characters, as follows.") + pick(w, "\n", "\n\n") + text
	}
	if w.oneIn(4) {
		text += pick(w, "\n", "\n\n") + pick(w, "Entropy: H = 2.13 bits", "Mean length: 2.2 bits per symbol", "Build the Huffman tree.",
			"Source: our own notes, 2024", "Total bits: 224")
	}
	if w.oneIn(10) {
		text = "> " + strings.ReplaceAll(text, "\n", "\n> ")
	}
	return text
}

// A table in any form, with any clutter, is read right, doubted or refused. It is never quietly wrong.
func TestClutterNeverMisleadsQuietly(t *testing.T) {
	tables := cases(4000)
	random, right, quiet := rand.New(rand.NewPCG(1952, 0)), 0, 0
	for range tables {
		w := drawTable(random)
		text := w.text()
		r := readingIsSound(t, text, w.kind, table.Choices{})
		got, _, _ := strings.Cut(describe(r, w.kind), " [")
		if want := show(w.symbols, w.values); got == want {
			if right++; !r.Doubtful {
				quiet++
			}
		} else if r.Err == nil && !r.Doubtful {
			t.Errorf("%q of kind %d quietly reads as %q, want %q", text, w.kind, got, want)
		}
	}
	// To doubt or refuse everything would pass the test above.
	t.Logf("of %d, %d are right and %d of those are quiet", tables, right, quiet)
	if right < tables*98/100 || quiet < tables*97/100 {
		t.Error("too few are read right without a doubt")
	}
}
