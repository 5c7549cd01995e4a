package session

import (
	"slices"

	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view"
)

// The actions on the input that all the views share.

// Set gives a link key a value, or its default for "", and ends whatever the key's role makes void.
func (e *Editor) Set(key, value string) {
	switch link.RoleOf(key) {
	case link.Input:
		e.Restart()
	case link.Convention:
		e.State.Open = "" // the nodes have other numbers
	}
	if link.RoleOf(key) == link.Input && key != "method" && key != "limit" || key == "ties" || key == "zero" {
		e.State.Steer = "" // those merges were chosen in another tree
	}
	binary := key == "arity" && value == "2" && !e.State.Code.Set && !e.Screen.State.Code.Set
	if binary || e.State.Set(key, value) != nil && value == "" {
		e.State.Reset(key)
	}
}

// Restart takes back the steps and moves that were made on the tree.
func (e *Editor) Restart() { e.State = e.State.Only(^link.Progress) }

// Type takes what was typed in one of the boxes of the input.
func (e *Editor) Type(key, value string) {
	state, filled := &e.State, e.Screen.State
	if e.SampleWeights() || e.Screen.View.ChecksCode && filled.Weights != state.Weights {
		e.Lent.Weights = filled.Weights
	}
	keepSteering(e, func() {
		// What the view opened on becomes the user's, so that they can edit it.
		boxesOf(filled).putIn(state)
		state.Block, state.Seed, state.Kind = filled.Block, "", ""
		switch key {
		case "weights":
			state.Weights.Choices, e.Lent = choicesAfter(state.Weights, value, model.WeightsTable), Boxes{}
		case "code", "lengths":
			state.Code.Choices = choicesAfter(state.Code, value, model.CodeTable)
			if key == "lengths" && isBinaryCode(value) && !isBinaryCode(state.Code.Value) {
				key = "code"
			}
		}
		e.Set(key, value)
	})
	lendWeights(e)
}

// ReplaceCode puts other codewords for the same symbols in the code's box. The weights stay as they are.
func (e *Editor) ReplaceCode(codewords []string) {
	coding := e.Screen.Coding
	e.Type("code", table.WriteCodewords(coding.Symbols, codewords))
	if coding.Weighted && !coding.OfMessage && !e.SampleWeights() && e.Screen.State.Weights.Value == "" {
		e.State.Weights = link.Typed(table.WriteWeights(coding.Alphabet)) // they were a column of the code
	}
}

// ToggleLengths reads the user's code as lengths, or as codewords again.
func (e *Editor) ToggleLengths() {
	e.State.Code.OfLengths, e.State.Code.Choices, e.State.Code.Flat = !e.State.Code.OfLengths, "", false
	e.Restart()
}

// ReplaceInput takes another state's input and options, and stays in the view.
func (e *Editor) ReplaceInput(with link.State) {
	e.State, e.Lent = with.With(link.Place|link.Layout|link.Look, e.State), Boxes{}
}

// OpenExample opens an example.
func (e *Editor) OpenExample(example view.Example) {
	e.ReplaceInput(example.State())
	e.Notes.Remark = example.Notice
}

// GoToStep shows the nearest step that there is.
func (e *Editor) GoToStep(step int) {
	if e.Screen.Stale {
		return // the steps are those of another input
	}
	e.State.Step = max(0, min(step, e.Screen.Steps))
	if e.State.Step == e.Screen.Usual {
		e.State.Step = link.Last
	}
}

// OpenNode unfolds a node. Only the latest stay open, so the figure stays small.
func (e *Editor) OpenNode(node int) {
	const most = 12
	opened := append(slices.DeleteFunc(link.Numbers(e.State.Open), func(n int) bool { return n == node }), node)
	e.State.Open = link.WriteNumbers(opened[max(0, len(opened)-most):])
}
