package lesson

import (
	"huffman-playground/core/practice"
	"huffman-playground/core/table"
	"huffman-playground/web/link"
)

// What the views open on. A link without input shows these, so they never change.
const (
	OpeningText    = "nel mezzo del cammin di nostra vita"
	openingWeights = "a: 45\nb: 13\nc: 12\nd: 16\ne: 9\nf: 5"
	openingCode    = "a: 0\nb: 110\nc: 100\nd: 111\ne: 1011\nf: 1010"
	openingLeft    = "{0, 01}"
	openingRight   = "{0, 10}"
)

// Fill gives a state the input that its view opens on, where it has none.
func Fill(state link.State, file *File) link.State {
	if state.View == link.Compare || state.View > link.Check {
		state.Code = link.Text{} // these views build their own
	}
	hasInput := state.Text.Set || state.Weights.Set || state.Code.Set || file != nil
	switch {
	case state.Seed != "" && (!hasInput || state.View == link.Practice):
		state.Weights = link.Typed(table.WriteWeights(practice.Exercise(state.Seed)))
		state.Text, state.Code = link.Text{}, link.Text{}
	case !hasInput && state.View == link.Check:
		state.Weights, state.Code = link.Typed(openingWeights), link.Typed(openingCode)
	case !hasInput && state.View > link.Check:
		state.Weights = link.Typed(openingWeights)
	case !hasInput:
		state.Text = link.Typed(OpeningText)
	}
	if state.View != link.Check {
		return state
	}
	if !state.Left.Set {
		state.Left = link.Typed(openingLeft)
	}
	if !state.Right.Set {
		state.Right = link.Typed(openingRight)
	}
	if !state.Code.Set {
		return toCheck(state, file)
	}
	return state
}
