package session

import (
	"slices"
	"strings"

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
		e.keepSteering(set)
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
	e.keepSteering(func() {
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
	kind, _ := table.Suggest(e.State.Text.Value)
	e.showBoxes(tableBoxes(e.State.Text.Value, kind))
	if e.State.Code.Set && e.Screen.View.BuildsCode {
		e.State.View, e.BesideCheck = link.CheckView, link.State{} // this view would ignore the code
	}
}

// tableBoxes puts a text in the box for a kind of table.
func tableBoxes(text string, kind table.Kind) Boxes {
	if kind == table.OfWeights {
		return Boxes{Weights: link.Typed(text)}
	}
	return Boxes{Code: link.Text{Value: text, Set: true, OfLengths: kind == table.OfLengths}}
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

// choicesAfter returns how to read a table after an edit. Choices outlive an edit, but not another table.
func choicesAfter(before link.Text, after string, read func(link.Text) *table.Reading) string {
	if before.Choices == "" || max(len(before.Value), len(after)) > link.MaxText {
		return ""
	}
	if 2*commonEnds(before.Value, after) <= min(len(before.Value), len(after)) {
		return ""
	}
	return read(before).Edited(after).String()
}

// isBinaryCode reports whether a text that was typed among lengths is plainly codewords:
// they are all binary and not all single digits, or one starts with a zero that no number would have.
func isBinaryCode(text string) bool {
	if len(text) > link.MaxText {
		return false
	}
	words := model.CodeTable(link.Typed(text)).Code
	long := slices.ContainsFunc(words, func(word string) bool { return len(word) > 1 })
	return long && strings.Trim(strings.Join(words, ""), "01") == "" ||
		slices.ContainsFunc(words, func(word string) bool { return len(word) > 1 && word[0] == '0' })
}
