package table_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
)

func addSeeds(f *testing.F) {
	for _, group := range weightTables {
		for _, c := range group.readings {
			f.Add(c.text)
		}
	}
	for _, group := range codewordTables {
		for _, c := range group.readings {
			f.Add(c.text)
		}
	}
	for _, c := range refusedWeights {
		f.Add(c.text)
	}
}

// refused checks that an error, if there is one, names a problem and a line of text.
func refused(t *testing.T, text string, err error) bool {
	lines := 1
	for _, end := range []string{"\n", "\r", "\u0085", "\u2028", "\u2029"} {
		lines += strings.Count(text, end)
	}
	if e, _ := errors.AsType[table.Error](err); err != nil && (e.Problem == "" || e.Line < 1 || e.Line > lines) {
		t.Fatalf("%q gives %#v", text, err)
	}
	return err != nil
}

func distinctAndNamed(t *testing.T, symbols []string, values int) {
	if len(source.Index(symbols)) != values || len(symbols) != values || slices.Contains(symbols, "") {
		t.Fatalf("symbols %q for %d values", symbols, values)
	}
}

func FuzzReadWeights(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) {
		got, err := table.ReadWeights(text)
		if refused(t, text, err) {
			return
		}
		distinctAndNamed(t, got.Symbols, len(got.Weights))
		if slices.ContainsFunc(got.Weights, func(n exact.Number) bool { return n.Sign() < 0 }) {
			t.Fatalf("weights %v", got.Weights)
		}
		weightsReadBack(t, got.Alphabet)
	})
}

func FuzzReadCodewords(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) {
		got, err := table.ReadCodewords(text)
		if refused(t, text, err) {
			return
		}
		distinctAndNamed(t, got.Symbols, len(got.Code))
		if slices.Contains(got.Code, "") || got.Weights != nil && len(got.Weights) != len(got.Code) {
			t.Fatalf("codewords %q, weights %v", got.Code, got.Weights)
		}
		codewordsReadBack(t, got.Symbols, got.Code)
	})
}
