// Package why is the view that runs the optimality proof as experiments.
package why

import (
	"slices"

	"huffman-playground/core/proof"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
)

// View is "Why it works".
var View = &view.View{
	Name: "why", Title: lang.WhyView, Show: show, Report: describe,
	Opening: opening, Prepare: prepare, HuffmanOnly: true,
	Heights: map[link.Panels]view.Height{link.StepsPanel: {Wide: 280, Narrow: 520}},
}

// The parts of the proof, as a link numbers them.
const (
	prunePart = iota + 1
	exchangePart
	contractPart
	countPart
)

type results struct {
	Setup
	experiment  *Experiment  // in the first two parts
	contraction *Contraction // in the third
}

var allResults memo.Slot[view.Look, *results]

func resultsOf(s *view.Screen) *results {
	return allResults.Get(s.Cache, s.Look(), func() *results {
		r := &results{Setup: setUp(s.Whole, s.Of)}
		switch part := s.Of.Part; {
		case len(r.Symbols) < 2:
		case part == prunePart:
			r.experiment = r.Prunings(s.Of.Moves)
		case part == exchangePart:
			r.experiment = r.Exchanges(s.Of.Moves)
		case part == contractPart:
			r.contraction = r.Contractions(s.Of.Moves)
		}
		return r
	})
}

func show(s *view.Screen) {
	r := resultsOf(s)
	s.Coding, s.Code, s.Tree, s.Notices = r.Coding, r.Code, r.Tree, slices.Clip(r.Departures)
	switch e := r.experiment; {
	case r.contraction != nil:
		showContraction(s, r.contraction)
	case e != nil && s.State.Part == prunePart:
		slack := proof.Slack(e.Tree, r.Arity)
		play(s, 1, func(node int) bool { return slices.Contains(slack, node) }, slack, len(slack) == 0)
	case e != nil:
		bottom := proof.BottomOf(e.Tree, r.Arity)
		play(s, 2, func(node int) bool { return node < len(e.Code) }, append(bottom.Present, bottom.Missing...), true)
	}
}

// play shows an experiment whose moves take so many nodes, with some nodes marked.
// A tight tree is drawn with its dummies.
func play(s *view.Screen, size int, allows func(node int) bool, marked []int, tight bool) {
	r := resultsOf(s)
	e := r.experiment
	s.Code, s.Tree, s.Game = e.Code, e.Tree, &view.Game{Moves: e.Moves, Size: size, Allows: allows}
	if tight {
		s.Tree = proof.Padded(e.Tree, r.StartDigits)
	}
	scene := s.Scene(s.Tree)
	scene.Mark(figure.Next, marked...)
	scene.Mark(figure.Picked, s.Picked()...)
	s.Draw(scene)
}

func showContraction(s *view.Screen, c *Contraction) {
	s.Code = c.Tree.Code()
	s.SetSteps(len(c.Order), 0) // an induction starts from the whole tree
	scene := s.Scene(c.Tree)
	scene.Leaf = func(node int) (string, bool) {
		if !slices.Contains(c.Order[:s.Step], node) {
			return "", false
		}
		return s.Name(c.Tree, node), true
	}
	if s.Step > 0 {
		scene.Mark(figure.Made, c.Order[s.Step-1])
	}
	if s.Step < s.Steps {
		scene.Mark(figure.Next, c.Tree.Nodes[c.Order[s.Step]].Children...)
	}
	s.Draw(scene)
	s.KeepRoomFor(c.Tree)
	s.Drawing.Room = figure.Room{} // the leaves are never in a row
}

// Actions are what the view's controls do.
type Actions struct{ *session.Editor }

// GoToPart turns to a part of the proof, from its start.
func (a Actions) GoToPart(part int) {
	a.State.Part = part
	a.Restart()
}

// ToggleOwn turns between the user's own code and digits, and binary trees that are made up.
func (a Actions) ToggleOwn() {
	a.State.OwnProof = !a.State.OwnProof
	a.Restart()
}

// ToggleOwnTree is ToggleOwn for a user who may have no code yet. Such a user
// gets Huffman's, in a box where it can be changed, with its weights beside it.
func (a Actions) ToggleOwnTree() {
	if a.State.Code.Set {
		a.ToggleOwn()
		return
	}
	if a.Screen.Stale {
		return
	}
	whole, weights := a.Screen.Whole, a.Screen.State.Weights
	if !weights.Set || whole.Block > 1 {
		weights.Value = table.WriteWeights(whole.Alphabet)
	}
	a.Type("weights", weights.Value)
	a.Set("block", "")
	a.Set("code", table.WriteCodewords(whole.Symbols, whole.Code))
	a.State.OwnProof = true
}

// Contract takes another step, with the nth of the families that can be contracted.
func (a Actions) Contract(n int) {
	if a.Screen.Stale {
		return
	}
	now := resultsOf(a.Screen).contraction.After(a.Screen.Step)
	var moves [][]int
	for _, parent := range now.Contract(now.Choices()[n]).Parents {
		moves = append(moves, []int{parent})
	}
	a.GoToStep(len(moves))
	a.State.Moves = link.WriteGroups(moves)
}
