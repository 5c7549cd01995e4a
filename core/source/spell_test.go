package source_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
)

func TestSpell(t *testing.T) {
	for _, c := range []struct {
		message, symbols string
		want             []int
		err              error
	}{
		{"", "a", nil, nil},
		{"a b", "a|b| ", []int{0, 2, 1}, nil},
		{"s1 s10, s2s1", "s1|s2|s10", []int{0, 2, 1, 0}, nil},
		{"abc", "a|ab|bc", []int{0, 2}, nil},
		{"a b", "a|b", nil, source.UnknownSymbolError{Symbol: " ", Position: 2}},
		{"é🇮🇹é", "é", nil, source.UnknownSymbolError{Symbol: "🇮🇹", Position: 2}},
		{"s1 s17 s1", "s1|s2", nil, source.UnknownSymbolError{Symbol: "s17", Position: 4}},
		{"ae\u0301", "a|e", nil, source.UnknownSymbolError{Symbol: "e\u0301", Position: 2}},
	} {
		if got, err := source.Spell(c.message, strings.Split(c.symbols, "|")); !slices.Equal(got, c.want) || !errors.Is(err, c.err) {
			t.Errorf("%q: got %v, %v; want %v, %v", c.message, got, err, c.want, c.err)
		}
	}
}

// longestFirst tries every symbol at every point, without remembering dead ends.
func longestFirst(message string, symbols []string) ([]int, bool) {
	for size := len(message); size > 0; size-- {
		if symbol := slices.Index(symbols, message[:size]); symbol >= 0 {
			if rest, found := longestFirst(message[size:], symbols); found {
				return append([]int{symbol}, rest...), true
			}
		}
	}
	return nil, message == ""
}

func TestSpellTakesTheLongestThatWorks(t *testing.T) {
	check.Property(t, 3000, func(t *rapid.T) {
		letter := rapid.SampledFrom([]rune("aé"))
		symbols := rapid.SliceOfNDistinct(rapid.StringOfN(letter, 1, 3, -1), 1, 6, rapid.ID).Draw(t, "symbols")
		message := rapid.StringOfN(letter, 0, 10, -1).Draw(t, "message")
		want, possible := longestFirst(message, symbols)
		if got, err := source.Spell(message, symbols); !slices.Equal(got, want) || (err == nil) != possible {
			t.Fatalf("got %v, %v; want %v", got, err, want)
		}
	})
}
