package session

import (
	"huffman-playground/core/source"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// An Input is all that a person has entered, on every tab and in every view. It
// is a plain value: a copy is a snapshot, and == says whether anything changed.
type Input struct {
	State link.State // the part that is showing, which is what a link holds
	File  File
	// Kept holds the parts that are not showing. A slot that was never filled is zero.
	Kept [slots]link.State
}

// A Slot is a place in [Input.Kept].
type Slot int

// The slots.
const (
	TextBoxes  Slot = iota // the boxes of each tab, as they last showed
	TableBoxes             //
	CodeBoxes              //

	// The last tables that the page wrote itself. A box that still holds one
	// is not the user's work, and can be written afresh.
	WrittenCounts
	WrittenCode

	SampleAside // the sample weights, while the code to check does not go with them
	BeforeCheck // the input that came to the view that checks codes
	LastGood    // the state whose results show, dimmed, while a slip is being mended

	// Left + a view is the state in which that view was left, and Carried + a
	// view is the input that went on from it.
	Left
	Carried = Left + link.ViewCount
	slots   = Carried + link.ViewCount
)

// A Tab is a kind of input.
type Tab int

// The tabs.
const (
	TextTab Tab = iota
	TableTab
	FileTab
	CodeTab
)

// TabOf returns the tab that shows a state's boxes.
func TabOf(state link.State) Tab {
	switch {
	case state.Code.Set:
		return CodeTab
	case state.Weights.Set:
		return TableTab
	}
	return TextTab
}

// Boxes returns what a state has in the boxes of the input, and nothing else.
func Boxes(state link.State) link.State {
	boxes := link.Default()
	boxes.Text, boxes.Weights, boxes.Code = state.Text, state.Weights, state.Code
	return boxes
}

// SlotOf returns the slot that keeps the tab of some boxes.
func SlotOf(boxes link.State) Slot {
	return [...]Slot{TextTab: TextBoxes, TableTab: TableBoxes, CodeTab: CodeBoxes}[TabOf(boxes)]
}

// ShowsFile reports whether the file is the input. Anything in a box goes before it.
func (in *Input) ShowsFile() bool { return in.File.AsSource && !model.HasInput(in.State, nil) }

// Show puts other boxes in place of the boxes or the file that are showing, and
// ends the steps and moves that were made on those.
func (in *Input) Show(boxes link.State) {
	if in.File.AsSource && in.File.Binary() {
		in.State.Unit = in.File.unitBefore
	}
	in.File.AsSource = false
	in.State = WithoutExercise(in.State).Only(^link.Progress)
	in.State.Text, in.State.Weights, in.State.Code, in.State.Seed = boxes.Text, boxes.Weights, boxes.Code, ""
	in.State.Steer = ""
}

// ShowFile makes a file the input. A binary one opens as bytes.
func (in *Input) ShowFile(file File) {
	if in.ShowsFile() && in.File.Upload == file.Upload {
		in.File.Chosen, in.State = file.Chosen, in.State.Only(^link.Progress)
		return
	}
	in.Show(link.State{})
	in.File = file
	if in.File.AsSource, in.File.unitBefore = true, in.State.Unit; file.Binary() {
		in.State.Unit = source.Byte
	}
}

// Follow shows a link. The other tabs keep what they have.
func (in *Input) Follow(state link.State) {
	in.State, in.File.AsSource = state, false
	clear(in.Kept[SampleAside:Left]) // these go with the state that was showing
}

// WithoutExercise returns a state with only the user's own input, if an exam question stood in front of it.
func WithoutExercise(state link.State) link.State {
	if state.Kind != "" {
		state.Kind, state.Seed, state.Size, state.Unique = "", "", 0, false
	}
	return state
}
