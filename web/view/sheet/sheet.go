// Package sheet makes exam sheets: numbered variants of equal difficulty, as
// a report of their questions, of their key, or of a quiz.
package sheet

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
)

// MaxCount is the most variants that one request gives.
const MaxCount = 200

// An Exam is the variants that a link asks for.
type Exam struct {
	variants [][]*exercise.Exercise
	language lang.Language
	request  link.State
}

// New draws a link's exam: one variant, or as many as its key sheets says. Its seed, kinds,
// level, size, unique and lang say what they hold. The errors are [lang.Message] values.
func New(state link.State) (*Exam, error) {
	count := 1
	if state.Sheets.Set {
		count, _ = strconv.Atoi(strings.TrimSpace(state.Sheets.Value))
	}
	if count < 1 || count > MaxCount {
		return nil, lang.SheetCount.With(MaxCount)
	}
	request := Request(state)
	variants, err := draw(request, count)
	if err != nil {
		return nil, err
	}
	return &Exam{variants, cmp.Or(state.Lang, lang.English), request}, nil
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
