// Package sheet writes exam sheets: numbered variants of equal difficulty, and
// their answer key.
package sheet

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/exercise"
)

// MaxCount is the most variants that one request gives.
const MaxCount = 200

// A Format is a kind of file that sheets are written as.
type Format struct {
	Name        string // as the command takes it
	Title, Note lang.Phrase
	File, Type  string
	write       func(exam) string
}

// Formats are the formats. The first is the default.
var Formats = []Format{
	{"html", lang.SheetPage, lang.SheetPageNote, "huffman-exam.html", "text/html", writeHTML},
	{"tex", lang.SheetTeX, lang.SheetTeXNote, "huffman-exam.tex", "application/x-tex", writeTeX},
	{"moodle", lang.SheetMoodle, lang.SheetMoodleNote, "huffman-moodle.xml", "application/xml", writeMoodle},
}

// An exam is what a format writes.
type exam struct {
	variants [][]*exercise.Exercise
	language lang.Language
	request  link.State
}

// Write returns count variants and their key, in the format of a name, or the
// link's for "". The link's seed, kinds, level, size, unique and lang say what
// they hold. Its errors are [lang.Message] values.
func Write(state link.State, count int, format string) (string, error) {
	format, state = cmp.Or(format, state.SheetFormat, Formats[0].Name), Request(state)
	at := slices.IndexFunc(Formats, func(f Format) bool { return f.Name == format })
	switch {
	case at < 0:
		return "", lang.SheetFormat.With(lang.Excerpt(format))
	case count < 1 || count > MaxCount:
		return "", lang.SheetCount.With(MaxCount)
	case format == "moodle" && state.Kinds == link.KindsOf(practice.Build):
		return "", lang.SheetNoMoodle.With()
	}
	variants, err := draw(state, count)
	if err != nil {
		return "", err
	}
	return Formats[at].write(exam{variants, cmp.Or(state.Lang, lang.English), state}), nil
}

// keys returns the keys of the link that gives the same exam again.
func (x exam) keys() string {
	var pairs []string
	for _, key := range []string{"seed", "kinds", "level", "size", "unique", "lang"} {
		if value, set := x.request.Get(key); set {
			pairs = append(pairs, key+"="+strings.ReplaceAll(url.QueryEscape(value), "%2C", ","))
		}
	}
	return strings.Join(pairs, "&")
}

// Count returns the number of variants that a link asks for: 1 if it does not say,
// and 0, which [Write] refuses, if that is no number.
func Count(state link.State) int {
	if !state.Sheets.Set {
		return 1
	}
	count, _ := strconv.Atoi(strings.TrimSpace(state.Sheets.Value))
	return count
}

// Notices returns what the maker of a link's sheets should be told: that its input
// is not used, or that it has no seed.
func Notices(state link.State) (notices []lang.Message) {
	if model.HasInput(state, nil) {
		notices = append(notices, lang.SheetInputUnused.With())
	}
	if state.Seed == "" {
		notices = append(notices, lang.SheetNoSeed.With(NewSeed()))
	}
	return notices
}

// Request returns the keys of a link that sheets depend on, with its kinds spelt out.
func Request(state link.State) link.State {
	r := link.Default()
	r.Seed, r.Level, r.Size, r.Unique, r.Lang = state.Seed, state.Level, state.Size, state.Unique, state.Lang
	r.Kinds = cmp.Or(state.Kinds, link.KindsOf(state.Kind),
		link.KindsOf(practice.Build, practice.Decode, practice.Average, practice.Lengths))
	return r
}

// patience is how many repeats in a row show that a kind has run out of problems.
const patience = 100

// draw makes the variants. No two have the same problem, and each is the same
// however many follow it and whichever other kinds they have.
func draw(state link.State, count int) ([][]*exercise.Exercise, error) {
	spec := exercise.SpecOf(state)
	spec.Ties = cmp.Or(spec.Ties, practice.SomeTie) // a tie in only some variants would make those harder
	variants := make([][]*exercise.Exercise, count)
	for _, spec.Kind = range state.Kinds.List() {
		seen := map[string]bool{}
		for drawn, repeats := 0, 0; len(seen) < count; drawn++ {
			spec.Size = sizeOf(state, spec.Kind, len(seen))
			p, err := exercise.Draw(state.Seed+" sheet "+strconv.Itoa(drawn), spec)
			if err != nil {
				return nil, err
			}
			id := fingerprint(p)
			if seen[id] {
				if repeats++; repeats == patience {
					return nil, lang.SheetTooFew.With(len(seen), exercise.Title(spec.Kind), spec.Size)
				}
				continue
			}
			e, err := exercise.New(p)
			if err != nil {
				return nil, err
			}
			variants[len(seen)] = append(variants[len(seen)], e)
			seen[id], repeats = true, 0
		}
	}
	return variants, nil
}

// sizeOf returns the number of symbols of a question in a variant, from 0.
//
// Every level has an even number, for which a ternary code needs one dummy. With
// one symbol more it needs none, and has as many merges and as deep a tree. So one
// of each two variants gets that symbol, unless the link asks for a size. Only a seed from
// [NewSeed] does this: any other may have been used for an exam in which none did.
func sizeOf(state link.State, kind practice.Kind, variant int) int {
	size := cmp.Or(state.Size, practice.UsualSize(state.Level))
	if kind == practice.Ternary && state.Size == 0 && isDrawn(state.Seed) {
		size += practice.Message(state.Seed+" dummies "+strconv.Itoa(variant/2), 2, 2)[variant%2]
	}
	return size
}

// fingerprint is the same for problems that a student would see as the same.
func fingerprint(p practice.Problem) string {
	if p.Message != nil {
		return fmt.Sprint(p.Code, p.Message) // the weights are not shown
	}
	return fmt.Sprint(p.Weights, p.Code, p.Lengths)
}
