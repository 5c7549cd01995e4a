// Package check is the view that judges the user's own code.
package check

import (
	"cmp"

	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
)

// View is "Check a code".
var View = &view.View{
	Name: "check", Title: lang.CheckView, Show: show, Report: describe,
	Opening: link.State{Weights: link.Typed(model.OpeningWeights), Code: link.Typed(openingCode)},
	Prepare: prepare, Examples: examples, ChecksCode: true,
	Heights: map[link.Panels]view.Height{link.StepsPanel: {Wide: 190, Narrow: 370}},
}

// prepare fills the boxes that the link leaves out.
func prepare(state link.State, file *model.File) link.State {
	state.Left = cmp.Or(state.Left, link.Typed("{0, 01}"))
	state.Right = cmp.Or(state.Right, link.Typed("{0, 10}"))
	if !state.Code.Set {
		return withSampleCode(state, file)
	}
	return state
}

// withSampleCode gives the view something to open on: the user's own weights,
// with Huffman's code for them mirrored, as a student's answer might be.
func withSampleCode(state link.State, file *model.File) link.State {
	plain := state
	plain.Code, plain.Method, plain.HeavierZero = link.Text{}, link.Huffman, !state.HeavierZero
	coding, err := model.New(plain, file)
	if err != nil || len(coding.Symbols) == 0 || len(coding.Symbols) > model.MaxCodewords {
		state.Code.Set = true
		return state
	}
	if !state.Weights.Set || state.Block > 1 {
		state.Weights = link.Typed(table.WriteWeights(coding.Alphabet))
	}
	state.Code = link.Typed(table.WriteCodewords(coding.Symbols, coding.Code))
	state.Text, state.Block = link.Text{}, 1
	return state
}

func show(s *view.Screen) {
	s.ExplainUnused()
	scene := s.Scene(s.Coding.Tree)
	if clash := verdictOf(s).Prefix; clash != nil {
		scene.Trace(clash.Long)
		scene.Mark(figure.Faulty, clash.Short)
	}
	if tie := verdictOf(s).Tie; tie != nil {
		markMerge(&scene, tie.Merge)
	}
	if s.Draw(scene); s.Coding.Unspelled != nil && s.Coding.OfMessage {
		s.Notices = append(s.Notices, lang.Explain(s.Coding.Unspelled))
	}
}

var verdicts memo.Slot[*model.Coding, *Verdict]

func verdictOf(s *view.Screen) *Verdict {
	return verdicts.Get(s.Cache, s.Coding, func() *Verdict {
		v := Judge(s.Coding)
		v.Compare(s.Coding, s.Of) // which reads only the keys that the coding came of
		return v
	})
}

// Actions are what the view's controls do.
type Actions struct{ *session.Editor }

// Improve makes the change to the code that the verdict suggests.
func (a Actions) Improve() {
	if better := verdictOf(a.Screen).Improvement; better != nil && !a.Screen.Stale {
		a.ReplaceCode(better.Code)
	}
}
