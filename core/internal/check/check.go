// Package check has what the tests of core share: seeded properties, generators,
// invariants, and answers found by brute force.
package check

import (
	"flag"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/exact"
)

// Property tries a property on a number of generated cases, which are the same
// in every run. The flag -rapid.seed picks other cases.
func Property(t *testing.T, cases int, property func(*rapid.T)) {
	t.Helper()
	if testing.Short() {
		cases *= 5 // rapid would try a fifth, and some tests count the kinds of case that came up
	}
	settings := map[string]string{"rapid.checks": strconv.Itoa(cases), "rapid.nofailfile": "true"}
	if flag.Lookup("rapid.seed").Value.String() == "0" {
		settings["rapid.seed"] = "1952"
	}
	for name, value := range settings {
		if err := flag.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// Counts draws from fewest to most weights, none below least. They often tie,
// and are often far apart.
func Counts(t *rapid.T, fewest, most, least int) []int {
	top := rapid.SampledFrom([]int{2, 6, 40, 5000}).Draw(t, "top")
	return rapid.SliceOfN(rapid.IntRange(least, top), fewest, most).Draw(t, "counts")
}

// PrefixCode draws a prefix code of n words, whose tree need not be full.
func PrefixCode(t *rapid.T, n, arity int) []string {
	words := []string{""}
	for extra := rapid.IntRange(0, 2).Draw(t, "extra"); len(words) < max(2, n+extra); {
		at := rapid.IntRange(0, len(words)-1).Draw(t, "leaf")
		parent := words[at]
		words = slices.Delete(words, at, at+1)
		for digit := range arity {
			words = append(words, parent+strconv.Itoa(digit))
		}
	}
	return rapid.Permutation(words).Draw(t, "words")[:n]
}

// A Failer is a test, plain or generated.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// PrefixFree fails unless the words are non-empty and none starts another.
func PrefixFree(t Failer, words []string) {
	t.Helper()
	for i, short := range words {
		for j, long := range words {
			if short == "" || i != j && strings.HasPrefix(long, short) {
				t.Fatalf("%q is not a prefix code: %q starts %q", words, short, long)
			}
		}
	}
}

// Equal fails unless two numbers have the same value.
func Equal(t Failer, what string, got, want exact.Number) {
	t.Helper()
	if !got.Equal(want) {
		t.Fatalf("%s = %v, want %v", what, got, want)
	}
}

// Optimum returns the least cost of a prefix code with no word longer than
// limit. It tries every list of lengths that Kraft's inequality allows and that
// gives no symbol a longer word than a lighter one has.
func Optimum(counts []int, arity, limit int) exact.Number {
	heaviestFirst := slices.Sorted(slices.Values(counts))
	slices.Reverse(heaviestFirst)
	// Free is the number of unused words of the given length.
	known := map[[3]int]int{}
	var cheapest func(rest []int, length, free int) int
	cheapest = func(rest []int, length, free int) int {
		switch {
		case len(rest) == 0:
			return 0
		case free == 0 || length > limit:
			return math.MaxInt / 2
		}
		free = min(free, len(rest))
		key := [3]int{len(rest), length, free}
		if _, found := known[key]; !found {
			known[key] = min(rest[0]*length+cheapest(rest[1:], length, free-1), cheapest(rest, length+1, free*arity))
		}
		return known[key]
	}
	return exact.Int(cheapest(heaviestFirst, 1, arity))
}
