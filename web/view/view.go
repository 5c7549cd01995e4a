// Package view says what a view is, and what it fills in on a screen. It needs no browser.
package view

import (
	"cmp"
	"slices"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// A View is one of the page's tabs. It needs only a Title, Show and Panels.
type View struct {
	Title lang.Phrase
	// Show fills in the results of a screen that has at least one symbol. What else the view
	// works out is a function of [Results], which a [memo.Slot] keeps in the screen's cache.
	Show func(*Screen)
	// Panels are what the view shows after the input, in the order of a phone's screen and of a document.
	Panels []Panel

	// Task says what a handout asks for, beyond the given sections. If it is nil, that is to build the code.
	Task func(*Screen) []lang.Message
	// Solved returns the screen whose report has every answer. If it is nil, that is the last step.
	Solved func(*Screen) *Screen

	Opening     link.State                               // has the input of a link without one; else OpeningText
	Prepare     func(link.State, *model.File) link.State // has the last word on the input
	Examples    []Example                                // else the general Examples
	EmbedPanels link.Panels                              // else the input, totals, tree and steps
	Heights     map[link.Panels]Height                   // of the panels that differ from the first view's, in an embed
	Adaptive    *Variant                                 // takes over when the method is adaptive

	Asks        bool // its totals are answers, which a picture must not give away
	BuildsCode  bool // it ignores the user's own code
	HuffmanOnly bool // it ignores the method
	ChecksCode  bool // its input is always a code, which it makes from the input of the view before
	TakesCode   bool // a prefix code comes along to it from a view that checks codes
	Encodes     bool // a table has a box beside it for a message to encode
	AllBlocks   bool // it needs a file counted in blocks of every size
}

// A Variant gives a view other results, in place of its own. The view keeps its
// tab, its input and its panels.
type Variant struct {
	// Read takes the place of [model.New]. It may use the digits to decode too.
	Read     func(link.State, *model.File) (*model.Coding, error)
	Show     func(*Screen)
	Panels   []Panel
	Examples []Example // that lead to it, listed after the view's
}

// A List has each view under its number in a link.
type List [link.ViewCount]*View

// Complete returns a copy of the view with its defaults, and with a variant for adaptive methods, which may be nil.
func (v View) Complete(adaptive *Variant) *View {
	if v.Opening == (link.State{}) {
		v.Opening.Text = link.Typed(model.OpeningText)
	}
	if v.Examples == nil {
		v.Examples = Examples
	}
	v.Adaptive = adaptive
	if adaptive != nil {
		v.Examples = append(slices.Clip(v.Examples), v.Adaptive.Examples...)
	}
	if v.EmbedPanels == 0 {
		v.EmbedPanels = link.InputPanel | link.TotalsPanel | link.TreePanel | link.StepsPanel
	}
	return &v
}

// Fill returns a state with the input that the view works on.
func (v *View) Fill(state link.State, file *model.File) link.State {
	state.Slide = state.Slide || state.Presenting
	state.Embed = state.Embed || state.Slide
	if v.BuildsCode {
		state.Code = link.Text{}
	}
	state = model.Fill(state, file, v.Opening)
	if v.Prepare != nil {
		return v.Prepare(state, file)
	}
	return state
}

// Shows returns the kinds of panel that a state shows.
func (v *View) Shows(state link.State) link.Panels {
	switch {
	case state.Show != 0:
		return state.Show
	case state.Presenting:
		return link.AllPanels &^ link.InputPanel
	case state.Slide:
		return v.EmbedPanels &^ link.InputPanel
	case state.Embed:
		return v.EmbedPanels
	}
	return link.AllPanels
}

// A Height is what a panel takes in pixels: in a column of notes, and on a phone.
type Height struct{ Wide, Narrow int }

// NameOf tells a screen of a talk from the others: by its view, the start of its input, and its settings.
func (v *View) NameOf(state link.State) lang.Message {
	const mostCharacters = 28
	input := cmp.Or(state.Code.Value, state.Weights.Value, state.Text.Value)
	input = Excerpt(strings.Join(strings.Fields(input[:min(len(input), 1000)]), " "), mostCharacters)
	name := v.Title.With()
	add := func(has bool, detail any) {
		if has {
			name = lang.WithDetail.With(name, detail)
		}
	}
	add(state.Kind != "", lang.TheQuestion)
	add(state.Kind == "" && input != "", label.Isolate(input))
	add(state.Method != link.Huffman, model.MethodOf(state.Method).Title)
	add(state.View == link.WhyView, state.Part)
	add(state.Step != link.Last, lang.StepNumber.With(state.Step))
	add(state.Predict, lang.PredictOn)
	return name
}
