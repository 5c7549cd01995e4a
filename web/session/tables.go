package session

import (
	"slices"
	"strings"

	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view"
)

// keepChoices returns how to read a table after an edit. Choices outlive a small
// edit, but not another table, and those of rows not a change in the lines.
func keepChoices(before link.Text, after string) string {
	if before.Choices == "" || 4*Shared(before.Value, after) < 3*len(before.Value) {
		return ""
	}
	choices, _ := table.ParseChoices(before.Choices)
	choices.Sure = choices.Sure && after == before.Value // the edit may bring a slip of its own
	if strings.Count(before.Value, "\n") != strings.Count(after, "\n") {
		choices.Rows = nil
	}
	return choices.String()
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
func (e *Editor) SampleWeights() bool { return sampleWeights(e.Screen) }

func sampleWeights(s *view.Screen) bool {
	return s.View.ChecksCode && s.State.Weights == s.View.Opening.Weights
}

// fitSampleWeights sets the sample weights aside while the user's code does not
// go with them, and brings them back when it does.
func fitSampleWeights(e *Editor) {
	v, aside := e.Screen.View, &e.Kept[SampleAside]
	if !e.SampleWeights() && !(aside.Weights.Set && v.ChecksCode && !e.State.Weights.Set) {
		return
	}
	e.State.Weights, *aside = v.Opening.Weights, link.State{}
	if !model.WeightsSuit(e.State) {
		e.State.Weights, *aside = link.Text{}, Boxes(link.State{Weights: v.Opening.Weights})
	}
}
