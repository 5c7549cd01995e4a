package session

import (
	"slices"
	"strings"

	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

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

// SampleWeights reports whether the weights beside a code to check are the page's own.
func (e *Editor) SampleWeights() bool {
	return e.Screen.View.ChecksCode && e.Screen.State.Weights == e.Screen.View.Opening.Weights
}

// lendWeights shows the weights that Check filled in only while the user's code is for their symbols.
func lendWeights(e *Editor) {
	state, lent := &e.State, e.Lent.Weights
	if !e.Screen.View.ChecksCode || !lent.Set || state.Weights.Set && state.Weights != lent {
		return
	}
	state.Weights = lent
	// A code for only some symbols of the user's own text has a fault, which the weights bring to light.
	unfinished := lent != e.Screen.View.Opening.Weights && forSomeSymbols(*state)
	if !unfinished && !model.WeightsSuit(*state) {
		state.Weights = link.Text{}
	}
}

// forSomeSymbols reports whether a state's code is for symbols of its table of weights, and for no others.
func forSomeSymbols(state link.State) bool {
	if model.CheckSizes(state) != nil {
		return false
	}
	code, weighed := model.CodeTable(state.Code), source.Index(model.WeightsTable(state.Weights).Symbols)
	return code.Err == nil && code.Named && code.Weights == nil && !slices.ContainsFunc(code.Symbols, func(symbol string) bool {
		_, has := weighed[symbol]
		return !has
	})
}
