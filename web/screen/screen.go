// Package screen works out what a state shows: its lesson, the results of its
// view and no other, and its figure.
package screen

import (
	"errors"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/web/figure"
	"huffman-playground/web/lang"
	"huffman-playground/web/lesson"
	"huffman-playground/web/link"
)

// A Screen is all that is needed to draw a state.
type Screen struct {
	State    link.State // with the input that the view opens on, if it had none
	File     *lesson.File
	Language lang.Language

	Refusal lang.Message
	// Stale is set if the input was refused, and Results are those of the last good one.
	Stale bool
	Results
}

// Results are what an input gives. Each view fills in its own.
type Results struct {
	of     link.State
	Lesson *lesson.Lesson // nil if there has been no good input
	whole  *lesson.Lesson // before a view takes the heaviest symbols
	aside  lang.Message   // why the lesson is not quite the one asked for

	Step, Steps int
	room        *figure.Drawing // the finished tree, once a step has needed its size

	Reading    *lesson.Reading
	Rows       []lesson.Row
	Blocks     []lesson.BlockRate
	Verdict    *lesson.Verdict
	Experiment *lesson.Experiment
	Exercise   *lesson.Exercise

	Code    code.Code // as far as it is known at Step
	Tree    code.Tree
	Drawing *figure.Drawing // nil if there is no tree
}

// New returns the screen of a state. It reuses what it can of the screen
// before, which may be nil, so that a step does not read the input again.
func New(state link.State, file *lesson.File, language lang.Language, before *Screen) *Screen {
	if state.Weights.Set || state.Code.Set {
		file = nil
	}
	s := &Screen{State: lesson.Fill(state, file), File: file, Language: language}
	s.of = s.State
	var earlier Results
	if before != nil && !before.Stale && before.File.Same(file) && before.whole != nil && input(before.State) == input(s.State) {
		earlier = before.Results
		s.whole, s.aside = earlier.whole, earlier.aside
		if before.State.Open == state.Open && before.Language == language {
			s.room = earlier.room
		}
	} else if err := s.read(); err != nil {
		s.Refusal = lang.Explain(err)
		if before != nil && before.Lesson != nil && before.State.View == state.View {
			s.Stale, s.Results = true, before.Results
		}
		return s
	}
	s.Lesson, s.Code, s.Tree, s.Refusal = s.whole, s.whole.Code, s.whole.Tree, s.aside
	if len(s.Lesson.Symbols) > 0 {
		s.show(earlier)
	}
	return s
}

// Shown returns the state that the results are of, which for a stale screen is
// the last good one.
func (s *Screen) Shown() link.State { return s.of }

// Whole returns the lesson of every symbol, where Lesson may have only the heaviest.
func (s *Screen) Whole() *lesson.Lesson { return s.whole }

// input returns the part of a state that its lesson depends on.
func input(s link.State) link.State {
	return link.State{
		Text: s.Text, Weights: s.Weights, Code: s.Code, Unit: s.Unit, Arity: s.Arity, NewestFirst: s.NewestFirst,
		HeavierZero: s.HeavierZero, Method: s.Method, Limit: s.Limit, Block: s.Block, View: s.View,
		Bits: link.Text{Set: len(s.Bits.Value) > link.MaxText},
	}
}

func (s *Screen) read() (err error) {
	state := s.State
	if state.View > link.Check {
		state.Method = link.Huffman
	}
	s.whole, err = lesson.New(state, s.File)
	if other, is := errors.AsType[lesson.MethodError](err); is {
		s.whole, s.aside, err = other.Instead, other.Message, nil
	}
	return err
}

func (s *Screen) show(earlier Results) {
	switch l := s.Lesson; s.State.View {
	case link.Tree:
		s.showTree()
	case link.Decode:
		if earlier.of.Bits == s.State.Bits && earlier.of.Flip == s.State.Flip {
			s.Reading = earlier.Reading
		}
		s.showDecoding()
	case link.Compare:
		if s.Rows = earlier.Rows; s.Rows == nil {
			s.Rows = l.Compare()
		}
		s.Blocks = lesson.BlockRates(s.State, s.File, earlier.Blocks)
		s.draw(s.scene(l.Tree))
	case link.Check:
		if s.Verdict = earlier.Verdict; s.Verdict == nil {
			s.Verdict = l.Judge()
		}
		s.showVerdict()
	case link.Why:
		s.Lesson = l.Heaviest(lesson.MaxProofSymbols, 2, s.State)
		s.showProof()
	case link.Practice:
		s.Lesson = l.Heaviest(lesson.MaxPracticeSymbols, l.Arity, s.State)
		s.showExercise()
	}
}

// Picked returns the nodes that are picked for the next move.
func (s *Screen) Picked() []int {
	var picked []int
	for _, node := range link.Numbers(s.of.Picked) {
		if s.CanPick(node) && !slices.Contains(picked, node) && len(picked) < s.Lesson.Arity-1 {
			picked = append(picked, node)
		}
	}
	return picked
}
