package session

import (
	"slices"

	"huffman-playground/core/source"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view"
)

// GoToView carries the input to another view. That view has its own settings as
// they were left, and its steps and moves too if the input is still the same.
func (e *Editor) GoToView(index int) {
	if index == e.State.View {
		return
	}
	e.History.record(e.Entered(), pressed) // whatever the action has done so far
	next, left, carried := e.views[index], e.Left[index], inputOf(e.State)
	e.Left[e.State.View] = e.State
	if e.Screen.View.ChecksCode {
		carried = inputAfterCheck(e, carried, next)
		e.BesideCheck = carried
	}
	unchanged := inputOf(left) == carried
	if next.ChecksCode {
		unchanged = e.BesideCheck == carried
		e.BesideCheck = carried
	}

	state := carried
	switch {
	case left == (link.State{}):
		unchanged = false
	case unchanged:
		state = left
	case next.ChecksCode && left.Code.Value != "" && !carried.Code.Set:
		state = withCodeToCheck(e, carried.With(link.Setting, left), left.Code, next)
	default:
		state = carried.With(link.Setting, withoutExercise(left))
	}
	e.State = state.With(link.Layout|link.Look, e.State)
	e.State.View = index
	e.standInForLostFile()
	if !unchanged {
		e.takeRealBits()
	}
	e.History.amend(e.Entered()) // a change of view is no entry
	e.History.Stops++
}

// inputOf returns the part of a state that goes from view to view.
func inputOf(state link.State) link.State {
	return withoutExercise(state).Only(link.Input | link.Convention)
}

// withCodeToCheck puts back the code that the user left in the view that checks
// codes. It gets the weights of an input that has changed meanwhile, if they go with it.
func withCodeToCheck(e *Editor, state link.State, code link.Text, check *view.View) link.State {
	e.Lent.Weights = check.Fill(state, e.fileBehind(state)).Weights
	state.Code, state.Weights, state.Text, state.Block = code, e.Lent.Weights, link.Text{}, 1
	if !model.WeightsSuit(state) {
		state.Weights = link.Text{}
	}
	return state
}

// inputAfterCheck returns the input from before the check, unless the weights
// were changed there. A code that was typed there goes on only to a view that takes one.
func inputAfterCheck(e *Editor, now link.State, next *view.View) link.State {
	weights, coding, before := e.Screen.State.Weights, e.Coding(), e.BesideCheck
	if weights.Value == "" {
		now.Weights = link.Text{}
	}
	if !now.Code.Set || before.Code.Set { // none was typed, or it was the input all along
		return now
	}
	if next.TakesCode && coding != nil {
		if _, clash := coding.Code.PrefixClash(); !clash {
			return now
		}
	}
	if before != (link.State{}) {
		if weights.Value == "" || weights == e.Screen.View.Fill(before, e.fileBehind(before)).Weights {
			return before
		}
	}
	now.Code = link.Text{}
	return now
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
