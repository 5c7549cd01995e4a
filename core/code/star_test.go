package code_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/internal/check"
)

func anyShortWords(t *rapid.T) code.Code {
	return rapid.SliceOfN(rapid.StringOfN(rapid.RuneFrom([]rune("01")), 1, 3, -1), 1, 4).Draw(t, "words")
}

func TestStarIsTheUnionOfThePowers(t *testing.T) {
	check.Property(t, 200, func(t *rapid.T) {
		c, length := anyShortWords(t), rapid.IntRange(0, 5).Draw(t, "length")
		got, want := map[string]int{}, map[string]int{}
		for power := range length + 1 {
			for _, term := range code.Product(slices.Repeat([]code.Code{c}, power)...) {
				if len(term.Word) <= length {
					want[term.Word] += term.Ways
				}
			}
		}
		terms, fits := c.Star(length, len(want))
		for _, term := range terms {
			got[term.Word] = term.Ways
		}
		if !fits || terms[0].Word != "" || !maps.Equal(got, want) {
			t.Fatalf("got %v, want %v", terms, want)
		}
	})
}

func TestStarRefusesWhatItCannotCount(t *testing.T) {
	_, words := code.Code{"0", "1"}.Star(64, 4096)
	if _, ways := (code.Code{"0", "0", "0"}).Star(64, 4096); words || ways {
		t.Errorf("2^64 words fit: %v; 3^64 ways fit: %v", words, ways)
	}
}

func TestPrefixPairsAgreeWithTheSortedTest(t *testing.T) {
	check.Property(t, 200, func(t *rapid.T) {
		c, some := anyShortWords(t), false
		for i, row := range c.PrefixPairs() {
			for j, starts := range row {
				some = some || starts
				if starts != (i != j && strings.HasPrefix(c[j], c[i])) {
					t.Fatalf("%q starts %q: %v", c[i], c[j], starts)
				}
			}
		}
		if _, clash := c.PrefixClash(); clash != some {
			t.Fatalf("the two tests differ on %q", c)
		}
	})
}
