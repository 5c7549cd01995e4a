package session

import (
	"cmp"

	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// Tab returns the tab that is showing.
func (e *Editor) Tab() Tab {
	if _, looking := e.Look(); looking && !e.Screen.View.ChecksCode {
		return FileTab
	}
	if tab := TabOf(e.Screen.State); tab != TextTab || e.Screen.File == nil {
		return tab
	}
	return FileTab
}

// GoToTab turns to the text, the table or the code. [Files.Show] turns to the file.
func (e *Editor) GoToTab(tab Tab) {
	from, shown := e.Tab(), Boxes(e.Screen.State)
	if tab == from {
		return
	}
	if kept := &e.Kept[SlotOf(shown)]; from != FileTab && *kept == (link.State{}) {
		*kept = shown // what the view opened on is there to come back to
	}
	if from != TextTab {
		shown.Text = e.Kept[TextBoxes].Text
	}
	var boxes link.State
	switch tab {
	case TextTab:
		boxes.Text = cmp.Or(shown.Text, link.Typed(model.OpeningText))
	case TableTab:
		written := &e.Kept[WrittenCounts]
		if boxes = e.Kept[TableBoxes]; !boxes.Weights.Set || boxes.Weights == written.Weights {
			boxes.Weights = writeCounts(e, shown.Text)
		} else if !written.Weights.Set {
			*written = Boxes(link.State{Weights: link.Typed("")}) // so that the counts are on offer
		}
	case CodeTab:
		if boxes = e.Kept[CodeBoxes]; !boxes.Code.Set || boxes.Code == e.Kept[WrittenCode].Code {
			boxes = writeCode(e)
		}
	}
	e.Show(boxes)
}

// CanRecount reports whether the table could start again from a text's counts.
func (e *Editor) CanRecount() bool {
	written := e.Kept[WrittenCounts].Weights
	return e.Tab() == TableTab && e.Kept[TextBoxes].Text.Value != "" && written.Set && e.State.Weights != written
}

// Recount starts the table again from the counts of the text.
func (e *Editor) Recount() {
	e.State.Weights = writeCounts(e, e.Kept[TextBoxes].Text)
	e.State.Steer = ""
	e.Restart()
}

// writeCounts writes the counts of the file that is showing, or else of a text, as a table.
func writeCounts(e *Editor, text link.Text) link.Text {
	state := e.State.Only(link.Input)
	state.Text, state.Weights, state.Code, state.Block = text, link.Text{}, link.Text{}, 1
	counts := link.Typed("")
	if look, looking := e.Look(); looking {
		counts.Value = look.Weights.Value
	} else if counted, err := model.ReadSource(state, e.Screen.File); err == nil {
		counts.Value = table.WriteWeights(counted.Alphabet)
	}
	e.Kept[WrittenCounts] = Boxes(link.State{Weights: counts})
	return counts
}

// writeCode returns boxes with the code on the screen, and with the message if that is the user's own.
func writeCode(e *Editor) (boxes link.State) {
	boxes.Code = link.Typed("")
	if c := e.Screen.Coding; c != nil && len(c.Symbols) <= model.MaxCodewords {
		boxes.Code.Value = table.WriteCodewords(c.Symbols, c.Code)
	}
	if look, looking := e.Look(); looking {
		boxes.Weights = look.Weights
	}
	e.Kept[WrittenCode] = Boxes(boxes)
	if e.State.Text.Value != model.OpeningText {
		boxes.Text = e.State.Text
	}
	return boxes
}
