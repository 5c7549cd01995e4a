package session

import (
	"cmp"

	"huffman-playground/core/source"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// An Input is all that a person has entered, on every tab and in every view. It
// is a plain value: a copy is a snapshot, and == says whether anything changed.
type Input struct {
	State link.State // the part that is showing, which is what a link holds
	File  File

	// Drafts has the user's own boxes of each tab. What the page puts in a box is no draft until it is edited.
	Drafts   [CodeTab + 1]Boxes
	Written  Boxes // what the page wrote for a tab without a draft: firstText, counts or codewords
	FromFile Boxes // what the last file put in the boxes

	Left [link.ViewCount]link.State // each view as it was left, or zero

	// The view that checks codes has an input of its own.
	BesideCheck link.State // that of the other views meanwhile, or zero
	Lent        Boxes      // the weights that it filled in, which show only beside a code that they suit
}

// A Tab is a kind of input.
type Tab int

// The tabs.
const (
	TextTab Tab = iota
	TableTab
	FileTab
	CodeTab
)

// Boxes are the text boxes of the input. Beside a table or a code, Text is a message to encode.
type Boxes struct{ Text, Weights, Code link.Text }

// firstText is the text that the page writes itself.
var firstText = Boxes{Text: link.Typed(model.FirstText)}

func boxesOf(state link.State) Boxes { return Boxes{state.Text, state.Weights, state.Code} }

func (b Boxes) putIn(state *link.State) {
	state.Text, state.Weights, state.Code = b.Text, b.Weights, b.Code
}

func (b Boxes) empty() bool { return b == Boxes{} }

func (b Boxes) size() int { return len(b.Text.Value) + len(b.Weights.Value) + len(b.Code.Value) }

func (b Boxes) tab() Tab {
	switch {
	case b.Code.Set:
		return CodeTab
	case b.Weights.Set:
		return TableTab
	}
	return TextTab
}

// tabOf returns the tab that shows a state's boxes.
func tabOf(state link.State) Tab { return boxesOf(state).tab() }

// keepDraft makes the boxes that are showing the draft of their tab, if they are the user's.
func (in *Input) keepDraft() {
	boxes := boxesOf(in.State)
	checking := in.State.View == link.CheckView && boxes.Code.Set
	if boxes.empty() || boxes == in.Written || boxes == in.FromFile || in.ShowsInside() || checking {
		return
	}
	in.Drafts[boxes.tab()], in.Written = boxes, Boxes{}
	if in.FromFile.tab() == boxes.tab() {
		in.FromFile = Boxes{}
	}
}

// ShowsFile reports whether the file is the input. Anything in a box goes before it.
func (in *Input) ShowsFile() bool { return in.File.AsSource && !model.HasInput(in.State, nil) }

// fileBehind returns the counts of the file, if that is the input of a state.
func (in *Input) fileBehind(state link.State) *model.File {
	if !in.File.AsSource || model.HasInput(state, nil) {
		return nil
	}
	return cmp.Or(in.File.Counts(state.Unit), in.File.latest)
}

// Entered returns the input as the history keeps it. Presenting is no part of that,
// so neither Undo nor the address ever leads into it.
func (in Input) Entered() Input {
	if in.State.Presenting {
		present(&in.State, false)
	}
	return in
}

// showRead shows boxes that were read from a file.
func (in *Input) showRead(read Boxes) {
	in.FromFile, in.Written = read, Boxes{}
	in.showBoxes(read)
}

// showBoxes puts other boxes in place of the boxes or the file that are showing, and
// ends the steps and moves that were made on those.
func (in *Input) showBoxes(boxes Boxes) {
	if in.File.AsSource && in.File.Binary() {
		in.State.Unit = in.File.unitBefore
	}
	in.File.AsSource, in.File.lost = false, ""
	in.State = withoutExercise(in.State).Only(^link.Progress)
	in.State.Seed, in.State.Steer, in.Lent = "", "", Boxes{}
	boxes.putIn(&in.State)
}

// showFile makes a file the input. A binary one opens as bytes.
func (in *Input) showFile(file File) {
	if in.ShowsFile() && in.File.Upload == file.Upload {
		in.File.Chosen, in.State = file.Chosen, in.State.Only(^link.Progress)
		return
	}
	in.showRead(Boxes{})
	in.File = file
	in.File.AsSource, in.File.unitBefore = true, in.State.Unit
	if file.Binary() {
		in.State.Unit = source.Byte
	}
}

// withoutExercise returns a state with only the user's own input, if an exam question stood in front of it.
func withoutExercise(state link.State) link.State {
	if state.Kind != "" {
		state.Kind, state.Seed, state.Size, state.Unique = "", "", 0, false
	}
	return state
}
