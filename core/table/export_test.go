package table_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
)

// export writes a table as the page's CSV file does. A literal in a quoted cell
// keeps a spreadsheet from taking 007 for a number, 1/3 for a date or =a for a
// formula.
func export(header, separator, decimal string, a source.Alphabet, fixed, c code.Code) string {
	literal := func(text string) string { return `"'` + table.Escape(text) + `'"` }
	number := func(text string) string {
		if strings.Contains(text, "/") {
			return literal(text)
		}
		return strings.ReplaceAll(text, ".", decimal)
	}
	text := "\ufeff" + header + "\r\n"
	for i, symbol := range a.Symbols {
		if strings.ContainsFunc(symbol, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) && !slices.Contains(bareMarks, symbol) {
			symbol = literal(symbol)
		}
		weight := a.Weights[i]
		text += strings.Join([]string{symbol, number(table.WriteNumber(weight)), number(fmt.Sprintf("%.1f%%", 100*weight.Over(exact.Sum(a.Weights)))),
			literal(fixed[i]), literal(c[i]), number(weight.Times(len(c[i])).String())}, separator) + "\r\n"
	}
	return text
}

// bareMarks are no risk to a spreadsheet, so they may go without quotes.
var bareMarks = strings.Fields(`: | . / ( ) { } [ ] # % * > _ $ & \ → • ½ “ ” ∑ 😀`)

func TestThePagesExportReadsBack(t *testing.T) {
	languages := []struct {
		header, separator, decimal string
		weights, methods           []string
	}{
		{"symbol,%s,share,fixed,%s,bits", ",", ".", []string{"count", "weight", "probability"},
			[]string{"Huffman", "codeword", "Fixed", "Fixed length", "Shannon", "Shannon–Fano", "Canonical", "Canonical Huffman", "Length-limited", "Limited"}},
		{"simbolo;%s;quota;fissa;%s;bit", ";", ",", []string{"conteggio", "frequenza", "peso", "probabilità", "freq. relativa"},
			[]string{"Huffman", "parola codice", "Fissa", "Lunghezza fissa", "Shannon", "Shannon-Fano", "Canonico", "Huffman a lunghezza limitata", "Limitato"}},
	}
	check.Property(t, cases(800), func(t *rapid.T) {
		a, arity := anyAlphabet(t), rapid.SampledFrom([]int{2, 3, 36}).Draw(t, "arity")
		c := huffman.Build(a.Weights, huffman.Options{Arity: arity}).Code()
		language := rapid.SampledFrom(languages).Draw(t, "language")
		header := fmt.Sprintf(language.header, rapid.SampledFrom(language.weights).Draw(t, "weights"), rapid.SampledFrom(language.methods).Draw(t, "method"))
		text := export(header, language.separator, language.decimal, a, code.Fixed(len(c), arity), c)

		weights, err := table.ReadWeights(text)
		if err != nil || !hasAlphabet(weights, a) || !slices.Equal(assumptions(weights.Notes), []table.Assumption{table.Skipped}) {
			t.Fatalf("%q has the weights %q %v, %v", text, show(weights.Symbols, weights.Weights), weights.Notes, err)
		}
		got, err := table.ReadCodewords(text)
		if err != nil || !hasAlphabet(got, a) || !slices.Equal(got.Code, c) || !slices.Equal(got.Notes, weights.Notes) {
			t.Fatalf("%q has the code %q %v %v, %v", text, show(got.Symbols, got.Code), got.Weights, got.Notes, err)
		}
	})
}
