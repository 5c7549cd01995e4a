package table_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/source"
	"huffman-playground/core/table"
)

// show writes symbols and their values as "a=45|b=13".
func show[V any](symbols []string, values []V) string {
	rows := make([]string, len(symbols))
	for i, symbol := range symbols {
		rows[i] = fmt.Sprint(symbol, "=", values[i])
	}
	return strings.Join(rows, "|")
}

// A reading is a text, and the assumptions that reading it must report.
type reading struct {
	text  string
	notes []table.Assumption
}

func plain(texts ...string) []reading { return noting(nil, texts...) }

func noting(notes []table.Assumption, texts ...string) []reading {
	readings := make([]reading, len(texts))
	for i, text := range texts {
		readings[i] = reading{text, notes}
	}
	return readings
}

func assumptions(notes []table.Note) []table.Assumption {
	var all []table.Assumption
	for _, note := range notes {
		all = append(all, note.Assumption)
	}
	return all
}

// unnamed stands among the notes of a test for a table whose symbols are made up.
const unnamed table.Assumption = -1

// reported returns the notes of a reading as the tests list them.
func reported(r table.Reading) []table.Assumption {
	if r.Named {
		return assumptions(r.Notes)
	}
	return append(assumptions(r.Notes), unnamed)
}

var (
	header         = []table.Assumption{table.Skipped}
	titleAndHeader = []table.Assumption{table.Skipped, table.Skipped}
	total          = []table.Assumption{table.Skipped}
	madeUp         = []table.Assumption{unnamed}
	headerMadeUp   = []table.Assumption{table.Skipped, unnamed}
)

const (
	counts = "a=45|b=13|c=12"
	shares = "a=0.45|b=0.3|c=0.25"
)

var weightTables = []struct {
	name, want string
	readings   []reading
}{
	{"empty", "", plain("", " \n\t\n", "\ufeff", ";;\r\n", "{}", "[]")},
	{"one row", "a=45", plain("a 45", "a:45", "a,45", "a\t45\n", "a (45)", `{"a": 45}`)},
	{"rows", counts, plain(
		"a 45\nb 13\nc 12", "a\t45\nb\t13\nc\t12\n", "a,45\nb,13\nc,12", "a, 45\nb, 13\nc, 12", "a;45\nb;13\nc;12",
		"a|45\nb|13\nc|12", "a: 45\nb: 13\nc: 12", "a = 45\nb = 13\nc = 12", "a -> 45\nb → 13\nc => 12",
		"a - 45\nb - 13\nc - 12", "- a: 45\n- b: 13\n- c: 12", "• a 45\n• b 13\n• c 12", "- a 45\n- b 13\n- c 12",
		"1. a 45\n2. b 13\n3. c 12", "1) a: 45\n2) b: 13\n3) c: 12", "a:\t45\nb:\t13\nc:\t12", "a\t=\t45\nb\t=\t13\nc\t=\t12",
		"a: 45,\nb: 13,\nc: 12", "a\t\t45\nb\t13\nc\t\t12", "a\t45\nb 13\nc,12", `"a","45"`+"\n"+`"b","13"`+"\n"+`"c","12"`,
		"     45 a\n     13 b\n     12 c", "(a, 45)\n(b, 13)\n(c, 12)",
	)},
	{"one line", counts, plain(
		"a:45, b:13, c:12", "a:45,b:13,c:12", "a:45 b:13 c:12", "a = 45; b = 13; c = 12", "a 45, b 13, c 12", "a 45 b 13 c 12",
		"a,45,b,13,c,12", "a:45, b:13\nc:12", "a:45, b:13, c:12.", "(a, 45), (b, 13), (c, 12)", "a:45\tb:13\tc:12", "a,45;b,13;c,12",
		"a:45 | b:13 | c:12",
	)},
	{"brackets", counts, plain("a (45)\nb (13)\nc (12)", "a(45), b(13), c(12)", "a (45) b (13) c (12)")},
	{"sideways", counts, plain(
		"a b c\n45 13 12", "a,b,c\n45,13,12", "a\tb\tc\n45\t13\t12", "carattere\ta\tb\tc\nfrequenza\t45\t13\t12",
		"\ta\tb\tc\ncount\t45\t13\t12", "x a b c\np(x) 45 13 12", "symbols: a, b, c\nweights: 45, 13, 12",
		"symbols: a b c\nweights: 45 13 12", "| a | b | c |\n|---|---|---|\n| 45 | 13 | 12 |", "文字;a;b;c\n頻度;45;13;12",
		"chars = ['a', 'b', 'c']\nfreq = [45, 13, 12]",
	)},
	{"programs", counts, plain(
		`{"a": 45, "b": 13, "c": 12}`, "{\n  \"a\": 45,\n  \"b\": 13,\n  \"c\": 12\n}\n", "freq = {'a': 45, 'b': 13, 'c': 12}",
		"Counter({'a': 45, 'b': 13, 'c': 12})", "[('a', 45), ('b', 13), ('c', 12)]", `[["a",45],["b",13],["c",12]]`,
		"const f = {a: 45, b: 13, c: 12,};", "{a=45, b=13, c=12}", "dict(a=45, b=13, c=12)", "map[a:45 b:13 c:12]",
		"```json\n{\"a\": 45, \"b\": 13, \"c\": 12}\n```", `{"weights": {"a": 45, "b": 13, "c": 12}}`,
	)},
	{"clutter", counts, plain(
		"\ufeffa,45\r\nb,13\r\nc,12\r\n", "a 45\rb 13\rc 12", "\n\na;45\n;\n\nb;13\nc;12\n;\n", "  a   45  \n  b  13\n c 12",
		"a\u00a045\nb\u200913\nc\u300012\u200b", ",a,45,\n,b,13,\n,c,12,", "\ta\t45\n\tb\t13\n\tc\t12", "sep=;\na;45\nb;13\nc;12\x1a",
	)},
	{"a header", counts, noting(header,
		"symbol,count\na,45\nb,13\nc,12", "Zeichen;Häufigkeit\na;45\nb;13\nc;12", "символ\tчастота\na\t45\nb\t13\nc\t12",
		"文字,頻度\na,45\nb,13\nc,12", "x p\na 45\nb 13\nc 12", "count,symbol\n45,a\n13,b\n12,c", ",count\na,45\nb,13\nc,12",
		"| symbol | count |\n|:--|--:|\n| a | 45 |\n| **b** | 13 |\n| `c` | 12 |", "symbol | count\n--- | ---\na | 45\nb | 13\nc | 12",
		"symbol count\n------ -----\na 45\nb 13\nc 12", "#,symbol,count\n1,a,45\n2,b,13\n3,c,12", ",char,freq\n0,a,45\n1,b,13\n2,c,12",
		"symbol,code,count\na,0,45\nb,10,13\nc,11,12", "Letter Frequency (in thousands)\na 45\nb 13\nc 12",
		`[{"symbol": "a", "count": 45}, {"symbol": "b", "count": 13}, {"symbol": "c", "count": 12}]`,
	)},
	{"a title", counts, noting(header,
		"Frequencies\na 45\nb 13\nc 12", "Exercise 2\na 45\nb 13\nc 12", "Table 1: letters of a file\na\t45\nb\t13\nc\t12",
		"# my weights\na 45\nb 13\nc 12", "Esercizio 2\na b c\n45 13 12", "Weights:\na: 45\nb: 13\nc: 12", "Exercise 2\na:45, b:13, c:12",
		"Frequency of letters\na 45\nb 13\nc 12", "Frequency table\na 45\nb 13\nc 12", "Exercise 2\n{\"a\": 45, \"b\": 13, \"c\": 12}",
	)},
	{"a title and a header", counts, noting(titleAndHeader,
		"Esercizio 2\r\n\r\nSimbolo;Frequenza\r\na;45\r\nb;13\r\nc;12", "Report 2024,\n,\nsymbol,count\na,45\nb,13\nc,12",
		"Задача 2\nсимвол;частота\na;45\nb;13\nc;12",
	)},
	{"a header and units", counts, noting(titleAndHeader, "symbol,count\n,-\na,45\nb,13\nc,12", "symbol;code;count\n(char);(bits);(times)\na;0;45\nb;10;13\nc;11;12")},
	{"other separators under a header", "x;=3|12:30=2|a\tb=1|two\nlines=1", noting(header, "symbol,count\nx;,3\n12:30,2\na\tb,1\n\"two\nlines\",1")},
	{"a total", counts, noting(total,
		"a 45\nb 13\nc 12\nTotal 70", "a;45\nb;13\nc;12\nTotale;70", "a\tb\tc\tsum\n45\t13\t12\t70",
	)},
	{"a total in quotes like the rest", "a=45", noting(total, "\"a\",45\n\"Total\",45")},
	{"a symbol called total", "a=45|total=45", plain("a 45\n\"total\" 45", "a,45\n'total',45", `{"a": 45, "total": 45}`, "a 45 'total' 45")},
	{"no total", "a=45|total=13", plain("a 45\ntotal 13")},
	{"several columns", counts, plain("a\t45\t0.64\nb\t13\t0.19\nc\t12\t0.17", "a 45 64%\nb 13 19%\nc 12 17%", "a 45 (0.64)\nb 13 (0.19)\nc 12 (0.17)")},
	{"bare numbers", counts, noting(madeUp, "45 13 12", "45, 13, 12", "45,13,12", "45;13;12", "45\n13\n12", "[45, 13, 12]", "[45 13 12]", "w = (45, 13, 12)")},
	{"bare numbers with a name", counts, noting(headerMadeUp, "count\n45\n13\n12", "weights: 45, 13, 12", "weights: 45 13 12")},
	{"decimals", shares, plain(
		"a 0.45\nb .3\nc 0.250", "a;0,45\nb;0,3\nc;0,25", "a 0,45\nb 0,3\nc 0,25", "a\t0,45\nb\t0,3\nc\t0,25", "a: 0,45, b: 0,3, c: 0,25",
		"a:0,45 b:0,3 c:0,25", "a=0,45;b=0,3;c=0,25", "a,\"0,45\"\nb,\"0,3\"\nc,\"0,25\"", "a b c\n0,45 0,3 0,25", "a (0,45) b (0,3) c (0,25)",
		"a 45%\nb 30 %\nc 25,0%", "a 9/20\nb 3 / 10\nc ¼", "a 4.5e-1\nb 3E-1\nc 2^-2", "a: 4,5×10^-1\nb: 3*10**-1\nc: 2⁻²",
		"{a: 0,45; b: 0,3; c: 0,25}",
	)},
	{"brackets in symbols", "P(a)=0.5|Q(a)=0.5", plain("P(a) = 0.5, Q(a) = 0.5", "P(a)=0,5\nQ(a)=(1/2)")},
	{"bare decimals", shares, noting(madeUp, "0.45 0.3 0.25", "0,45 0,3 0,25", "0,45; 0,3; 0,25", "0,45, 0,3, 0,25", "0,45\n0,3\n0,25", "45% 30% 25%", "9/20, 3/10, 1/4")},
	{"powers", "a=0.0009765625|b=1000|c=0", plain("a 2^-10\nb 1e3\nc 0", "a 2^{-10}\nb 10³\nc -0", "a 1/2^10\nb +1000\nc 0.0")},
	{"thousands", "a=1234567|b=1234", plain("a;1 234 567\nb;1 234", "a 1\u202f234\u202f567\nb 1\u00a0234", "a 1'234'567\nb 1'234", "a 1_234_567\nb 1_234")},
	{"thousands shown by another row", "a=1234567|b=1234", plain("a\t1,234,567\nb\t1,234", "a;1.234.567\nb;1.234")},
	{"decimals shown by another row", "a=1.234|b=0.5", plain("a 1.234\nb 0.5", "a;1,234\nb;0,5")},
	{"decimals assumed", "a=8.167|b=1.492", noting([]table.Assumption{table.DecimalPoint}, "a 8.167\nb 1.492")},
	{"quoted symbols", `,=2| =1|"=1`, plain("\",\",2\n\" \",1\n\"\"\"\",1", `',': 2, ' ': 1, '"': 1`, `{",": 2, " ": 1, "\"": 1}`, "“,” 2\n« » 1\n\" 1", ",\t2\n \t1\n\"\t1")},
	{"escapes", "\n=3|😀=2|\\=1", plain(`{"\n": 3, "\ud83d\ude00": 2, "\\": 1}`, "\\n 3\n'\\U0001F600' 2\n\\ 1", "\"\n\",3\n😀,2\n\\,1")},
	{"marks as symbols", ":=4|-=3|;=2|#=1", plain(": 4\n- 3\n; 2\n# 1", ":,4\n-,3\n;,2\n#,1", ":\t4\n-\t3\n;\t2\n#\t1", ": - ; #\n4 3 2 1")},
	{"long symbols", "sun=5|light rain=3|s10=1", plain("sun 5\nlight rain 3\ns10 1", "sun,5\nlight rain,3\ns10,1", "sun: 5, light rain: 3, s10: 1")},
	{"a long symbol first", "stop=5|e=3|t=1", plain("stop 5\ne 3\nt 1", "stop,5\ne,3\nt,1")},
	{"a named blank first", " =5|e=3|t=1", plain("space 5\ne 3\nt 1", "space,5\ne,3\nt,1")},
	{"header words as symbols", "word=5|count=3|code=1", plain("word 5\ncount 3\ncode 1", "word:5, count:3, code:1")},
	{"digits as symbols", "1=45|2=13|3=12", slices.Concat(
		plain("1 45\n2 13\n3 12", "1\t45\n2\t13\n3\t12", "1 2 3\n45 13 12", "1,45\n2,13\n3,12"),
		plain("1:45, 2:13, 3:12", "{1: 45, 2: 13, 3: 12}", "'1' 45\n'2' 13\n'3' 12"),
		noting(header, "symbol,count\n1,45\n2,13\n3,12"),
	)},
}

func TestReadWeights(t *testing.T) {
	for _, group := range weightTables {
		for _, c := range group.readings {
			got := table.Read(c.text, table.OfWeights, table.Choices{})
			if err := got.Err; err != nil || show(got.Symbols, got.Weights) != group.want || !slices.Equal(reported(got), c.notes) {
				t.Errorf("%s: %q\n\tgot  %q %v, %v\n\twant %q %v", group.name, c.text, show(got.Symbols, got.Weights), got.Notes, err, group.want, c.notes)
			}
		}
	}
}

func TestNotesSayWhere(t *testing.T) {
	got, _ := table.ReadWeights("Exercise 2\n\nsymbol;count\na;1.234\nb;0,5\nTotal;1.234,5")
	want := []table.Note{
		{Assumption: table.Skipped, Line: 1, Text: "Exercise 2"},
		{Assumption: table.Skipped, Line: 3, Text: "symbol;count"},
		{Assumption: table.Skipped, Line: 6, Text: "Total;1.234,5"},
	}
	if !slices.Equal(got.Notes, want) {
		t.Errorf("got %v, want %v", got.Notes, want)
	}
}

func TestFractions(t *testing.T) {
	for text, want := range map[string]bool{"a 1/3": true, "a 2^-3": true, "a ½": true, "a 0.5": false, "a 50%": false, "a 5e-1": false} {
		if got, _ := table.ReadWeights(text); got.Fractions != want {
			t.Errorf("%q: Fractions is %v", text, got.Fractions)
		}
	}
}

var refusedWeights = []struct {
	text    string
	problem table.Problem
	line    int
	cell    string
	earlier int
}{
	{"a 3\nb -1", table.NegativeWeight, 2, "-1", 0},
	{"a −0,5\nb 1", table.NegativeWeight, 1, "−0,5", 0},
	{"3 -1 2", table.NegativeWeight, 1, "-1", 0},
	{"a 3\nb two\nc 1", table.BadWeight, 2, "two", 0},
	{"a two\nb 3\nc 1", table.BadWeight, 1, "two", 0},
	{"a 4x\nb 3", table.BadWeight, 1, "4x", 0},
	{"a: x\nb: 3", table.BadWeight, 1, "x", 0},
	{"s1 two\ns2 3\ns3 1", table.BadWeight, 1, "two", 0},
	{"symbol,count\nthe,n/a\nof,3", table.BadWeight, 2, "n/a", 0},
	{"symbol,count\nthe,\nof,3", table.MissingWeight, 2, "the", 0},
	{"symbol,code,count\na,0,\nb,1,", table.MissingWeight, 2, "a", 0},
	{"a b c\n3 x 1", table.BadWeight, 2, "x", 0},
	{"3 x 1 2", table.BadWeight, 1, "x", 0},
	{"a 1\nb 1/0", table.BadWeight, 2, "1/0", 0},
	{"a 1\nb NaN", table.BadWeight, 2, "NaN", 0},
	{"a 1\nb 1.2.3", table.BadWeight, 2, "1.2.3", 0},
	{"a 1\nb 1½", table.BadWeight, 2, "1½", 0},
	{"a: 1\nb: (2/3)^2", table.BadWeight, 2, "(2/3)^2", 0},
	{"a: 1\nb: 4^(1/2)", table.BadWeight, 2, "4^(1/2)", 0},
	{"a: 1\nb: 2(3)", table.BadWeight, 2, "2(3)", 0},
	{"{\n\"a\": 1,\n\"b\": null\n}", table.BadWeight, 3, "null", 0},
	{"a 3\n\nb 2\r\na 1", table.RepeatedSymbol, 4, "a", 1},
	{"a:3, 'a':1", table.RepeatedSymbol, 1, "a", 1},
	{"a 0\nb 0", table.AllZero, 1, "", 0},
	{"a 3\nb\nc 1", table.MissingWeight, 2, "b", 0},
	{"a\nb 3\nc 1", table.MissingWeight, 1, "a", 0},
	{"a:3, b:", table.MissingWeight, 1, "b", 0},
	{"a,3\n,2\nc,1", table.MissingSymbol, 2, "2", 0},
	{"a 3\nb 2 7\nc 1", table.ExtraCell, 2, "7", 0},
	{"a;3\nb;2;7\nc;1", table.ExtraCell, 2, "7", 0},
	{"a 1 234\nb 2 345", table.ExtraCell, 1, "234", 0},
	{"a b c d\n3 2 1", table.UnevenLines, 2, "", 1},
	{"symbol,count\n", table.NoRows, 1, "symbol,count", 0},
	{"\ufeff\r\nSimbolo;Frequenza\r\n;\r\n", table.NoRows, 2, "Simbolo;Frequenza", 0},
	{"a 1.250/2\nb 3", table.AmbiguousNumber, 1, "1.250/2", 0},
	{"a 1,234\nb 56", table.AmbiguousNumber, 1, "1,234", 0},
	{"a 56\nb 1.234", table.AmbiguousNumber, 2, "1.234", 0},
	{"a,0,45\nb,0,55", table.AmbiguousComma, 1, "0,45", 0},
	{"0,5,0,25,0,25", table.AmbiguousComma, 1, "0,5", 0},
	{"a 1" + strings.Repeat("0", table.MaxDigits), table.LongWeight, 1, "1" + strings.Repeat("0", table.MaxDigits), 0},
	{"a 1e60/1e-60", table.LongWeight, 1, "1e60/1e-60", 0},
	{"a 1e100", table.LongWeight, 1, "1e100", 0},
	{"a 9^999999999", table.LongWeight, 1, "9^999999999", 0},
}

func TestRefusedWeights(t *testing.T) {
	for _, c := range refusedWeights {
		got, err := table.ReadWeights(c.text)
		if want := (table.Error{Problem: c.problem, Line: c.line, Text: c.cell, Earlier: c.earlier}); !errors.Is(err, want) {
			t.Errorf("%q\n\tgot  %q %v, %#v\n\twant %#v", c.text, show(got.Symbols, got.Weights), got.Notes, err, want)
		}
	}
}

func TestLimits(t *testing.T) {
	rows := func(n int, format string) string {
		var text strings.Builder
		for i := range n {
			fmt.Fprintf(&text, format, i+1)
		}
		return text.String()
	}
	for _, c := range []struct {
		name, text string
		symbols    int
		problem    table.Problem
	}{
		{"the longest weight", "a " + strings.Repeat("9", table.MaxDigits), 1, ""},
		{"the most rows", rows(source.MaxSymbols, "s%d\t1\n"), source.MaxSymbols, ""},
		{"the most pairs on a line", rows(source.MaxSymbols, "s%d:1, "), source.MaxSymbols, ""},
		{"cells on one line", rows(5000, "s%d,7,"), 5000, ""},
		{"blank pairs on one line", rows(5000, "s%d 0.5, "), 5000, ""},
		{"values on one line", rows(9000, "%d, "), 9000, ""},
		{"values without blanks on one line", rows(source.MaxSymbols, "%d,"), source.MaxSymbols, ""},
		{"more lines than rows", rows(34000, "s%d\n1\n"), 34000, ""},
		{"a row more", rows(source.MaxSymbols+1, "s%d\t1\n"), 0, table.TooManySymbols},
		{"Zipf's law", rows(2000, "s%d 1/%[1]d\n"), 2000, ""},
		{"too much of Zipf's law", rows(3000, "s%d 1/%[1]d\n"), 0, table.BigDenominator},
	} {
		got, err := table.ReadWeights(c.text)
		if refusal, _ := errors.AsType[table.Error](err); len(got.Symbols) != c.symbols || refusal.Problem != c.problem {
			t.Errorf("%s: got %d symbols, %v", c.name, len(got.Symbols), err)
		}
	}
}

func TestFarTooManyRowsAreRefusedByTheirStart(t *testing.T) {
	for row, line := range map[string]int{"7\n": 65537, "a,1\r\n": 65537, "|a|1|\n": 65537, "a: 1\n\n": 131073, "a=1,": 1, "7 ": 1} {
		r := table.Read(strings.Repeat(row, 262000), table.OfWeights, table.Choices{})
		if r.Err != (table.Error{Problem: table.TooManySymbols, Line: line}) || len(r.Rows) > 1000 {
			t.Errorf("%q: got %v after %d rows", row, r.Err, len(r.Rows))
		}
	}
}

func BenchmarkReadWeights(b *testing.B) {
	var text strings.Builder
	text.WriteString("symbol,count\n")
	for i := range source.MaxSymbols {
		fmt.Fprintf(&text, "s%d,%d\n", i, 1+i%999)
	}
	for b.Loop() {
		if _, err := table.ReadWeights(text.String()); err != nil {
			b.Fatal(err)
		}
	}
}
