package table_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/exact"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
)

func seeds() (texts []string) {
	for _, group := range weightTables {
		for _, c := range group.readings {
			texts = append(texts, c.text)
		}
	}
	for _, group := range codewordTables {
		for _, c := range group.readings {
			texts = append(texts, c.text)
		}
	}
	for _, c := range refusedWeights {
		texts = append(texts, c.text)
	}
	return texts
}

func addSeeds(f *testing.F) {
	for _, text := range seeds() {
		f.Add(text)
	}
}

// refused checks that an error, if there is one, names a problem and a line of text.
func refused(t check.Failer, text string, err error) bool {
	lines := 1
	for _, end := range []string{"\n", "\r", "\u0085", "\u2028", "\u2029"} {
		lines += strings.Count(text, end)
	}
	if e, _ := errors.AsType[table.Error](err); err != nil && (e.Problem == "" || e.Line < 1 || e.Line > lines) {
		t.Fatalf("%q gives %#v", text, err)
	}
	return err != nil
}

func distinctAndNamed(t check.Failer, symbols []string, values int) {
	if len(source.Index(symbols)) != values || len(symbols) != values || slices.Contains(symbols, "") {
		t.Fatalf("symbols %q for %d values", symbols, values)
	}
}

// Whatever the text, it is refused with a line, or it gives a sound table that
// can be written and read again.

func weightsAreSound(t check.Failer, text string) {
	got, err := table.ReadWeights(text)
	if refused(t, text, err) {
		return
	}
	distinctAndNamed(t, got.Symbols, len(got.Weights))
	if slices.ContainsFunc(got.Weights, func(n exact.Number) bool { return n.Sign() < 0 }) {
		t.Fatalf("%q has the weights %v", text, got.Weights)
	}
	weightsReadBack(t, got.Alphabet)
}

func codewordsAreSound(t check.Failer, text string) {
	got, err := table.ReadCodewords(text)
	if refused(t, text, err) {
		return
	}
	distinctAndNamed(t, got.Symbols, len(got.Code))
	if slices.Contains(got.Code, "") || got.Weights != nil && len(got.Weights) != len(got.Code) {
		t.Fatalf("%q has the codewords %q and the weights %v", text, got.Code, got.Weights)
	}
	codewordsReadBack(t, got.Symbols, got.Code)
}

func FuzzReadWeights(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) { weightsAreSound(t, text) })
}

func FuzzReadCodewords(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) { codewordsAreSound(t, text) })
}

// The page reads at every key press, so it meets each table half typed.
func TestTablesWithAPartMissing(t *testing.T) {
	for _, text := range seeds() {
		for at := range len(text) {
			for _, part := range []string{text[:at], text[at:], text[:at] + text[at+1:]} {
				weightsAreSound(t, part)
				codewordsAreSound(t, part)
			}
		}
	}
}

func TestAnyJumble(t *testing.T) {
	check.Property(t, 20000, func(t *rapid.T) {
		some := rapid.SliceOfN(rapid.SampledFrom(awkward), 1, 7).Draw(t, "pieces")
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(append(some, "\n", "1")), 1, 25).Draw(t, "text"), "")
		weightsAreSound(t, text)
		codewordsAreSound(t, text)
	})
}
