package session

import (
	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// Tab returns the tab that is showing.
func (e *Editor) Tab() Tab {
	if _, looking := e.Look(); looking && !e.Screen.View.ChecksCode {
		return FileTab
	}
	if tab := tabOf(e.Screen.State); tab != TextTab || e.Screen.File == nil {
		return tab
	}
	return FileTab
}

// GoToTab turns to the text, the table or the code. [Files.Show] turns to the file.
func (e *Editor) GoToTab(tab Tab) {
	from, text := e.Tab(), e.Drafts[TextTab].Text
	if tab == from {
		return
	}
	if own := boxesOf(e.State); from != FileTab && (own.empty() || own == firstText) && e.Drafts[from].empty() {
		e.Drafts[from] = boxesOf(e.Screen.State) // what the view opened on is there to come back to
	}
	if from == TextTab {
		text = e.Screen.State.Text
	}
	boxes := e.Drafts[tab]
	switch {
	case !boxes.empty():
		e.Written = Boxes{}
	case from != FileTab && !e.FromFile.empty() && e.FromFile.tab() == tab:
		boxes = e.FromFile
	default:
		boxes = firstBoxes(e, tab, text)
		e.Written = boxes
	}
	e.keepSteering(func() { e.showBoxes(boxes) })
}

// CanRecount reports whether the table could start again from a text's counts.
func (e *Editor) CanRecount() bool {
	return e.Tab() == TableTab && e.Drafts[TextTab].Text.Value != "" && e.State.Weights != e.Written.Weights &&
		e.State.Weights == e.Drafts[TableTab].Weights
}

// Recount starts the table again from the counts of the text.
func (e *Editor) Recount() {
	boxes := Boxes{Text: e.State.Text, Weights: countsOf(e, e.Drafts[TextTab].Text)}
	e.Drafts[TableTab], e.Written = Boxes{}, Boxes{Weights: boxes.Weights}
	e.keepSteering(func() { e.showBoxes(boxes) })
}

// firstBoxes returns what a tab without a draft starts from.
func firstBoxes(e *Editor, tab Tab, text link.Text) Boxes {
	switch tab {
	case TextTab:
		return firstText
	case TableTab:
		return Boxes{Weights: countsOf(e, text)}
	}
	boxes := Boxes{Code: link.Typed("")}
	if c := e.Screen.Coding; c != nil && len(c.Symbols) <= model.MaxCodewords {
		boxes.Code.Value = table.WriteCodewords(c.Symbols, c.Code)
	}
	if look, looking := e.Look(); looking {
		boxes.Weights = look.Weights
	}
	if e.State.Text.Value != model.OpeningText && e.Written != firstText { // only the user's own text becomes the message
		boxes.Text = e.State.Text
	}
	return boxes
}

// countsOf writes the counts of the file that is showing, or else of a text, as a table.
func countsOf(e *Editor, text link.Text) link.Text {
	if look, looking := e.Look(); looking {
		return link.Typed(look.Weights.Value)
	}
	state := e.State.Only(link.Input)
	state.Text, state.Weights, state.Code, state.Block = text, link.Text{}, link.Text{}, 1
	counted, err := model.ReadSource(state, e.Screen.File)
	if err != nil {
		return link.Typed("")
	}
	return counted.Table()
}

// A steered is all that the merges chosen by hand depend on.
type steered struct {
	weights     string // as a table
	arity       int
	conventions link.State
}

// keepSteering runs a change of the boxes. Merges that were chosen by hand, or for a book,
// belong to their weights: they go when a weight changes, and come back with it.
func (e *Editor) keepSteering(change func()) {
	if e.State.Steer == "" && len(e.steering) == 0 {
		change()
		return
	}
	if tree, ok := steeredOf(e); ok && e.State.Steer != "" {
		e.steering[tree] = e.State.Steer
	} else if ok {
		delete(e.steering, tree)
	}
	change()
	if tree, ok := steeredOf(e); ok {
		e.State.Steer = e.steering[tree]
	}
}

// steeredOf reports false if the input has no weights to build a tree for.
func steeredOf(e *Editor) (steered, bool) {
	file := e.fileBehind(e.State)
	state := e.views[e.State.View].Fill(e.State, file)
	source, err := model.ReadWeights(state, file)
	if err != nil || state.Code.Set {
		return steered{}, false
	}
	state.Steer = ""
	return steered{table.WriteWeights(source.Alphabet), max(2, state.Arity), state.Only(link.Convention)}, true
}
