package session

import (
	"slices"

	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view"
)

// The actions on the input that all the views share.

// Set is [view.Screen.Set] on the input. An option that changes no weight keeps the chosen merges.
func (e *Editor) Set(key, value string) {
	set := func() { e.Screen.Set(&e.State, key, value) }
	if link.RoleOf(key) == link.Input {
		keepSteering(e, set)
	} else {
		set()
	}
}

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
		e.Screen.Set(state, key, value)
	})
	lendWeights(e)
}

// ReadTextAsTable copies what was typed as a text to the box for its kind of table.
func (e *Editor) ReadTextAsTable() {
	box := link.Typed(e.State.Text.Value)
	kind, _ := table.Suggest(box.Value)
	if kind == table.OfWeights {
		e.showBoxes(Boxes{Weights: box})
		return
	}
	box.OfLengths = kind == table.OfLengths
	e.showBoxes(Boxes{Code: box})
	if e.Screen.View.BuildsCode {
		e.State.View, e.BesideCheck = link.CheckView, link.State{} // this view would ignore the code
	}
}

// ToggleLengths reads the user's code as lengths, or as codewords again.
func (e *Editor) ToggleLengths() {
	e.State.Code.OfLengths, e.State.Code.Choices, e.State.Code.Flat = !e.State.Code.OfLengths, "", false
	e.State = e.State.Only(^link.Progress)
}

// OpenExample opens an example, in the same view.
func (e *Editor) OpenExample(example view.Example) {
	example.Open(&e.State)
	e.Lent, e.Notes.Remark = Boxes{}, example.Notice
}

// GoToStep shows the nearest step that there is, unless the steps are those of another input.
func (e *Editor) GoToStep(step int) {
	if !e.Screen.Stale {
		e.Screen.GoToStep(&e.State, step)
	}
}

// Advance takes the next step or move, or goes back by one for -1.
func (e *Editor) Advance(by int) { e.State, _ = e.Screen.Advanced(by) }

// OpenNode unfolds a node. Only the latest stay open, so the figure stays small.
func (e *Editor) OpenNode(node int) {
	const most = 12
	opened := append(slices.DeleteFunc(link.Numbers(e.State.Open), func(n int) bool { return n == node }), node)
	e.State.Open = link.WriteNumbers(opened[max(0, len(opened)-most):])
}
