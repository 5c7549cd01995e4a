package model

import (
	"huffman-playground/core/practice"
	"huffman-playground/core/table"
	"huffman-playground/web/link"
)

// FirstText is what the bare address opens on. Every link made from there names it.
const FirstText = "abracadabra"

// What the views open on. A link without input shows these, so they never change.
const (
	OpeningText    = "nel mezzo del cammin di nostra vita"
	OpeningWeights = "a: 45\nb: 13\nc: 12\nd: 16\ne: 9\nf: 5"
)

// HasInput reports whether a state or a file, which may be nil, says what to code.
func HasInput(state link.State, file *File) bool {
	return state.Text.Set || state.Weights.Set || state.Code.Set || file != nil
}

// Fill gives a state that has no input the weights of its seed, or else the
// input of another state, which a view opens on.
func Fill(state link.State, file *File, opening link.State) link.State {
	switch {
	case HasInput(state, file):
	case state.Seed != "":
		state.Weights = SeedWeights(state)
	default:
		state.Text, state.Weights, state.Code = opening.Text, opening.Weights, opening.Code
	}
	return state
}

// SeedWeights returns the table of weights that a state's seed stands for.
func SeedWeights(state link.State) link.Text {
	return link.Typed(table.WriteWeights(practice.Sized(state.Seed, state.Size, state.Unique, max(state.Arity, 2))))
}
