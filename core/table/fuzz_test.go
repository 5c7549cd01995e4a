package table_test

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/exact"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
)

// cases returns how many of n random cases to try: a quarter with -short.
func cases(n int) int {
	if testing.Short() {
		return n / 4
	}
	return n
}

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
	for _, group := range kinds {
		texts = append(texts, group.texts...)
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
	weightsReadBack(t, source.Alphabet{Symbols: got.Symbols, Weights: got.Weights})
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
	texts := slices.DeleteFunc(seeds(), func(text string) bool { return text == "" })
	random := rand.New(rand.NewPCG(1952, 0))
	for _, text := range texts {
		at := random.IntN(len(text))
		for _, part := range []string{text[:at], text[at:], text[:at] + text[at+1:]} {
			weightsAreSound(t, part)
			codewordsAreSound(t, part)
			readingIsSound(t, part, table.OfLengths, table.Choices{})
		}
	}
}

func TestAnyJumble(t *testing.T) {
	check.Property(t, cases(4000), func(t *rapid.T) {
		some := rapid.SliceOfN(rapid.SampledFrom(awkward), 1, 7).Draw(t, "pieces")
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(append(some, "\n", "1")), 1, 25).Draw(t, "text"), "")
		weightsAreSound(t, text)
		codewordsAreSound(t, text)
	})
}

// readingIsSound checks what the page relies on, whatever the text and the choices.
func readingIsSound(t check.Failer, text string, kind table.Kind, choices table.Choices) table.Reading {
	r := table.Read(text, kind, choices)
	used := 0
	for _, row := range r.Rows {
		if row.Skip == table.Used {
			used++
		}
		if row.Line < 1 || row.Skip == table.Used && len(row.Cells) > len(r.Roles) {
			t.Fatalf("%q with %q has the row %v and the roles %v", text, choices, row, r.Roles)
		}
	}
	for column, role := range r.Roles {
		if role != table.Ignored && slices.Index(r.Roles, role) != column {
			t.Fatalf("%q with %q has the roles %v", text, choices, r.Roles)
		}
	}
	if refused(t, text, r.Err) {
		return r
	}
	distinctAndNamed(t, r.Symbols, used)
	freezes(t, r)
	for k, values := range []int{len(r.Weights), len(r.Code), len(r.Lengths)} {
		if values != used && (values != 0 || table.Kind(k) == kind) {
			t.Fatalf("%q with %q has %d rows and the result %+v", text, choices, used, r)
		}
	}
	return r
}

var someChoices = []string{"", "sideways", "upright", "upright,tables:2", "c1:weight,c2:symbol",
	"c3:length,keep:1,skip:2", "decimal", "thousands,separate"}

func FuzzRead(f *testing.F) {
	for i, text := range seeds() {
		f.Add(text, uint8(i), someChoices[i%len(someChoices)])
	}
	f.Fuzz(func(t *testing.T, text string, kind uint8, chosen string) {
		choices, _ := table.ParseChoices(chosen)
		readingIsSound(t, text, table.Kind(kind%3), choices)
		table.Suggest(text)
	})
}

func FuzzParseChoices(f *testing.F) {
	for _, text := range someChoices {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		choices, _ := table.ParseChoices(text)
		written := choices.String()
		again, err := table.ParseChoices(written)
		if err != nil || !reflect.DeepEqual(again, choices) ||
			strings.Trim(written, "abcdefghijklmnopqrstuvwxyz0123456789,:") != "" {
			t.Fatalf("%q is written %q, which reads as %+v, %v", text, written, again, err)
		}
	})
}

// Each edit that the grid offers does what it says, and survives a link.
func TestAnyEdits(t *testing.T) {
	texts := seeds()
	check.Property(t, cases(1200), func(t *rapid.T) {
		text, kind := rapid.SampledFrom(texts).Draw(t, "text"), table.Kind(rapid.IntRange(0, 2).Draw(t, "kind"))
		first, _ := table.ParseChoices(rapid.SampledFrom(someChoices).Draw(t, "choices"))
		r := readingIsSound(t, text, kind, first)
		edit := func(choices table.Choices) {
			linked, err := table.ParseChoices(choices.String())
			if err != nil {
				t.Fatalf("%q: %v", choices, err)
			}
			r = readingIsSound(t, text, kind, linked)
		}
		for range 4 {
			at, role := rapid.IntRange(0, 4).Draw(t, "at"), table.Role(rapid.IntRange(0, 4).Draw(t, "role"))
			switch before := r; rapid.IntRange(0, 4).Draw(t, "edit") {
			case 0:
				edit(r.Turned())
			case 1, 2:
				if at < len(r.Roles) {
					edit(r.WithRole(at, role))
					if r.Roles[at] != role {
						t.Fatalf("%q: column %d of %v is not %v in %v", text, at, before.Roles, role, r.Roles)
					}
				}
			default:
				if at < len(r.Rows) {
					used := r.Rows[at].Skip != table.Used
					edit(r.WithRow(at, used))
					if (r.Rows[at].Skip == table.Used) != used {
						t.Fatalf("%q: row %d stays %v", text, at, r.Rows[at].Skip)
					}
				}
			}
		}
	})
}
