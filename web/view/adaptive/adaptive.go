// Package adaptive has the variants of Tree, Decode and Compare for a code that
// changes after every symbol.
package adaptive

import (
	"huffman-playground/core/adaptive"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

var examples = []view.Example{
	{Title: lang.ExampleFGK, Notice: lang.ExampleFGKNote,
		Link: "method=fgk&alphabet=abcdefghijklmnopqrstuvwxyz&text=aardvark"},
	{Title: lang.ExampleVitter, Notice: lang.ExampleVitterNote, Link: "method=vitter&text=bookkeeper"},
}

// A moment is a step of a coding's run.
type moment struct {
	coding *model.Coding
	step   int
}

var (
	moments  memo.Slot[moment, adaptive.Step]
	rooms    memo.Slot[view.Look, *figure.Drawing]
	allCosts memo.Slot[*model.Coding, []row]
)

// stepOf returns the step on the screen. The comparison has no steps, and shows the end.
func stepOf(s *view.Screen) adaptive.Step {
	run := s.Coding.Adaptive
	if s.Of.View == link.CompareView {
		return adaptive.Step{Sent: run.Len(), Done: true, Tree: run.Final}
	}
	return moments.Get(s.Cache, moment{s.Coding, s.Step}, func() adaptive.Step { return run.At(s.Step) })
}

// adaptiveRows returns what the message costs by each adaptive method.
func adaptiveRows(s *view.Screen) []row {
	return allCosts.Get(s.Cache, s.Coding, func() (rows []row) {
		for _, method := range model.Methods {
			if method.Adaptive {
				rows = append(rows, adaptiveRow(method.Name, s.Coding.CostBy(method.Name)))
			}
		}
		return rows
	})
}

func showSteps(s *view.Screen) {
	run := s.Coding.Adaptive
	s.SetSteps(run.Steps(), run.Steps())
	step := stepOf(s)
	draw(s, step, s.Step < s.Steps)
	if s.Step < s.Steps { // the tree grows down into the room of the last one, so the scale seldom changes
		room := rooms.Get(s.Cache, view.LookOf(s), func() *figure.Drawing { return figure.Layout(newPicture(s, run.Final).Scene) })
		s.Drawing.Width, s.Drawing.Height = max(s.Drawing.Width, room.Width), max(s.Drawing.Height, room.Height)
	}
	// A split brings new nodes, among which the others would lose their elements.
	s.Glides = len(s.Coding.Symbols) <= figure.WholeSymbols &&
		step.Kind != adaptive.Split && !(step.Kind == adaptive.Send && step.Node == adaptive.NYT)
}

func showCosts(s *view.Screen) { draw(s, stepOf(s), false) }

// receives reports whether the screen is the receiver's.
func receives(s *view.Screen) bool { return s.Of.View == link.DecodeView }
