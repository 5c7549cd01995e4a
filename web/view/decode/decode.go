// Package decode is the view that follows digits down the tree.
package decode

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
)

// View is "Decode".
var View = &view.View{
	Name: "decode", Title: lang.DecodeView, Show: show, Report: describe, TakesCode: true, Encodes: true,
	EmbedPanels: link.TotalsPanel | link.TreePanel | link.StepsPanel | link.BitsPanel,
	Heights:     map[link.Panels]view.Height{link.BitsPanel: {Wide: 115, Narrow: 170}},
}

// digits are all that a reading depends on.
type digits struct {
	coding *model.Coding
	typed  link.Text
	flip   int
}

type outcome struct {
	*Reading
	err error
}

var readings memo.Slot[digits, outcome]

func read(s *view.Screen) outcome {
	return readings.Get(s.Cache, digits{s.Coding, s.Of.Bits, s.Of.Flip}, func() (o outcome) {
		o.Reading, o.err = Read(s.Coding, s.Of)
		return o
	})
}

// readingOf returns a screen's digits, or nil if it has no code that can be decoded.
func readingOf(s *view.Screen) *Reading {
	if s.Coding == nil || len(s.Coding.Symbols) == 0 {
		return nil
	}
	return read(s).Reading
}

func show(s *view.Screen) {
	s.ExplainDummies()
	if s.State.Bits.Set {
		s.Notices = append(s.Notices, s.Coding.DigitsNotice(s.State.Bits.Value))
	} else {
		s.Notices = append(s.Notices, s.Coding.SampleNotice())
	}
	scene, r := s.Scene(s.Coding.Tree), read(s)
	if r.err != nil {
		s.Refusal = lang.Explain(r.err)
		s.Draw(scene)
		return
	}
	s.Quick = true
	s.SetSteps(r.Steps(), r.Steps())
	node, _ := r.At(scene.Tree, s.Step)
	if scene.Trace(node); r.Fault != nil && s.Step == s.Steps {
		scene.Mark(figure.Faulty, node)
	} else {
		scene.Mark(figure.Made, node)
	}
	s.Draw(scene)
}

// Actions are what the view's controls do.
type Actions struct{ *session.Editor }

// TypeDigits takes new digits, and shows them read to the end.
func (a Actions) TypeDigits(digits string) {
	a.State.Bits, a.State.Flip, a.State.Step = link.Typed(digits), 0, link.Last
}

// UseMessage goes back to the digits of the encoded message.
func (a Actions) UseMessage() {
	a.State.Bits = link.Text{}
	a.Restart()
}

// Flip changes the digit at a position, from 1, or changes it back.
func (a Actions) Flip(position int) {
	if a.Screen.Stale {
		return
	}
	if position == a.State.Flip {
		position = 0
	}
	a.State.Flip, a.State.Step = position, link.Last
}
