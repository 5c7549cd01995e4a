package table_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
)

// awkward are the pieces that the reader gives a meaning to.
var awkward = append(strings.Split("ab01pnx \t\n\r,;:=|-.'\"`\\/(){}[]#%*>_$&", ""),
	"é", "σ", "∑", "→", "•", "½", "“", "”", "😀", "👨‍👩‍👧", "\u0301", "\u200d", "\u200b", "\u00a0", "\ufeff", "\u2028", "\xff", "\x00", "\x1a",
	"total", "count", "symbol", "code", "Table", "sep", "map", "dict", "000", "e3")

func anySymbols(t *rapid.T) []string {
	symbol := rapid.Custom(func(t *rapid.T) string {
		most := rapid.SampledFrom([]int{1, 1, 3}).Draw(t, "most")
		return strings.Join(rapid.SliceOfN(rapid.SampledFrom(awkward), 1, most).Draw(t, "pieces"), "")
	})
	return rapid.SliceOfNDistinct(symbol, 1, 5, rapid.ID).Draw(t, "symbols")
}

func anyAlphabet(t *rapid.T) source.Alphabet {
	a := source.Alphabet{Symbols: anySymbols(t)}
	for i := range a.Symbols {
		count := rapid.SampledFrom([]int{1, 0, 2, 10, 45, 1234, 1234567}).Draw(t, "count")
		if i == 0 {
			count = max(count, 1)
		}
		a.Weights = append(a.Weights, exact.Int(count).Div(exact.Int(rapid.SampledFrom([]int{1, 1, 1, 3, 8, 1000}).Draw(t, "over"))))
	}
	return a
}

func hasAlphabet(r table.Reading, a source.Alphabet) bool {
	return slices.Equal(r.Symbols, a.Symbols) && slices.EqualFunc(r.Weights, a.Weights, exact.Number.Equal)
}

func weightsReadBack(t check.Failer, a source.Alphabet) {
	t.Helper()
	text := table.WriteWeights(a)
	if got, err := table.ReadWeights(text); err != nil || !hasAlphabet(got, a) || got.Notes != nil {
		t.Fatalf("%q reads as %q %v, %v", text, show(got.Symbols, got.Weights), got.Notes, err)
	}
}

func codewordsReadBack(t check.Failer, symbols []string, c code.Code) {
	t.Helper()
	text := table.WriteCodewords(symbols, c)
	if got, err := table.ReadCodewords(text); err != nil || !slices.Equal(got.Symbols, symbols) || !slices.Equal(got.Code, c) || got.Notes != nil {
		t.Fatalf("%q reads as %q %v, %v", text, show(got.Symbols, got.Code), got.Notes, err)
	}
}

func TestWrittenWeightsReadBack(t *testing.T) {
	check.Property(t, cases(1500), func(t *rapid.T) { weightsReadBack(t, anyAlphabet(t)) })
}

func TestWrittenCodewordsReadBack(t *testing.T) {
	check.Property(t, cases(1500), func(t *rapid.T) {
		symbols := anySymbols(t)
		digits := rapid.SampledFrom([]string{"01", "09az", ".-", "·−", "ab", "0-:\"("}).Draw(t, "digits")
		word := rapid.StringOfN(rapid.SampledFrom([]rune(digits)), 1, 9, -1)
		codewordsReadBack(t, symbols, rapid.SliceOfN(word, len(symbols), len(symbols)).Draw(t, "code"))
	})
}

func TestTheLongestWeightsReadBack(t *testing.T) {
	ten := exact.Int(10)
	weightsReadBack(t, source.Alphabet{
		Symbols: []string{"a", "b", "c"},
		Weights: []exact.Number{exact.Int(2).Pow(-300), ten.Pow(-table.MaxDigits), ten.Pow(table.MaxDigits).Sub(exact.Int(1))},
	})
}
