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
	request  link.State // in its shortest form
}

// New draws a link's exam: one variant, or as many as its key sheets says. The keys
// that [Request] keeps say what they hold. The errors are [lang.Message] values.
func New(state link.State) (*Exam, error) {
	count, own, err := read(state)
	if err != nil {
		return nil, err
	}
	request := Request(state)
	variants, err := draw(request, own, count)
	if err != nil {
		return nil, err
	}
	return &Exam{variants, cmp.Or(state.Lang, lang.English), own.shortened(request)}, nil
}

// Check returns what a lecturer should know about a link's exam, or why its input cannot be used. It draws no problem.
func Check(state link.State) (notices []lang.Message, _ error) {
	_, own, err := read(state)
	if err != nil {
		return nil, err
	}
	return own.notices, nil
}

func read(state link.State) (count int, own *ownTable, err error) {
	count = 1
	if state.Sheets.Set {
		count, _ = strconv.Atoi(strings.TrimSpace(state.Sheets.Value))
	}
	if count < 1 || count > MaxCount {
		return 0, nil, lang.SheetCount.With(MaxCount)
	}
	own, err = readOwn(Request(state), count)
	return count, own, err
}

// Request returns the keys of a link that sheets depend on, with its kinds spelt out. With
// own, those of the input and its conventions take the place of size and unique.
func Request(state link.State) link.State {
	r := link.Default()
	r.Size, r.Unique = state.Size, state.Unique
	if state.Own {
		r.Own, r.Text, r.Weights = true, state.Text, state.Weights
		for _, key := range []string{"unit", "order", "ignore", "eof", "block", "ties", "zero"} {
			value, _ := state.Get(key)
			r.Set(key, value)
		}
		if r.Weights.Set {
			r.Text = link.Text{}
		}
		r.Size, r.Unique = 0, false
	}
	r.Seed, r.Level, r.Lang = state.Seed, state.Level, state.Lang
	r.Kinds = cmp.Or(state.Kinds, link.KindsOf(state.Kind), UsualKinds(state.Own))
	return r
}

// UsualKinds returns the kinds of an exam that names none.
func UsualKinds(own bool) link.Kinds {
	if own {
		return link.KindsOf(practice.Build, practice.Decode, practice.Average)
	}
	return link.KindsOf(practice.Build, practice.Decode, practice.Average, practice.Lengths)
}

// patience is how many repeats in a row show that a kind has run out of problems.
const patience = 100

// draw makes the variants. Each is the same however many follow it.
func draw(state link.State, own *ownTable, count int) ([][]*exercise.Exercise, error) {
	spec := exercise.SpecOf(state)
	variants := make([][]*exercise.Exercise, count)
	for _, spec.Kind = range state.Kinds.List() {
		var all []*exercise.Exercise
		var err error
		if own.suited&link.KindsOf(spec.Kind) != 0 {
			all, err = own.exercises(spec, count)
		} else {
			all, err = drawnExercises(state, spec, count)
		}
		if err != nil {
			return nil, err
		}
		for number, e := range all {
			variants[number] = append(variants[number], e)
		}
	}
	return variants, nil
}

// drawnExercises returns a kind's exercise for each variant. No two have the same problem.
func drawnExercises(state link.State, spec practice.Spec, count int) (all []*exercise.Exercise, _ error) {
	spec.Ties = cmp.Or(spec.Ties, practice.SomeTie) // a tie in only some variants would make those harder
	seen := map[string]bool{}
	for drawn, repeats := 0, 0; len(all) < count; drawn++ {
		spec.Size = sizeOf(state, spec.Kind, len(all))
		p, err := exercise.Draw(state.Seed+" sheet "+strconv.Itoa(drawn), spec)
		if err != nil {
			return nil, err
		}
		id := fingerprint(p)
		if seen[id] {
			repeats++
			if repeats == patience {
				return nil, lang.SheetTooFew.With(len(all), exercise.Title(spec.Kind), spec.Size)
			}
			continue
		}
		e, err := exercise.New(p)
		if err != nil {
			return nil, err
		}
		all, seen[id], repeats = append(all, e), true, 0
	}
	return all, nil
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
