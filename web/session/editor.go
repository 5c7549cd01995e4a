package session

import (
	"cmp"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view"
)

// An Editor owns the input and its history. An action changes the embedded Input
// as it likes; afterwards that goes to the history, and Screen is worked out from it.
type Editor struct {
	Input
	History *History
	Screen  *view.Screen
	Place   Place
	Notes   Notes
	Slider  Slider

	views      *view.List
	cache      *memo.Cache
	initial    link.State         // of the last link, for Reset
	linkedLook link.State         // how the link that was last shown asks to be laid out
	lastGood   link.State         // whose results show, dimmed, while a slip is being mended; or zero
	steering   map[steered]string // the merges that were last chosen for some weights
}

// Notes are said about the action that led to the screen, and last while that stays on its subject.
type Notes struct {
	Problems []error     // with the link, or with a file
	Remark   lang.Phrase // what to notice in the example that was just opened
}

// show makes a link's state the input. For a talk, that is the screen that shows, as a slide.
func (e *Editor) show(linked link.State, problems []error) {
	state, more := linked.Shown()
	state.Slide = state.Slide || state.Presenting || state.Showing > 0
	state.Embed = state.Embed || state.Slide
	e.initial, e.linkedLook, e.Notes.Problems = state, linked.Only(link.Look|link.Layout), append(problems, more...)
	e.Input = Input{State: state, File: e.File, Drafts: e.Drafts, Left: e.Left}
	e.File.AsSource, e.File.lost = false, ""
}

// change runs an action, gives its result to the history, and works out the screen.
func (e *Editor) change(action func(), by cause) {
	before, was, notes := e.Screen, e.Input, e.Notes
	e.Notes = Notes{}
	action()
	e.keepDraft()
	e.History.record(e.Entered(), by)

	mending := by == typed || by == pressed && sameBoxes(&was, &e.Input)
	if !mending || was.State.View != e.State.View || before.Coding == nil {
		e.lastGood = link.State{}
	} else if !before.Stale {
		e.lastGood = was.State
	}
	e.Screen = e.screen()
	if e.Notes.Problems == nil && e.Notes.Remark == "" && by != followed && sameSubject(before, e.Screen) {
		e.Notes = notes
	}
	if e.missesFile() && e.Notes.Problems == nil {
		e.Notes.Problems = []error{lang.FileGone.With(e.File.lost)}
	}
}

// screen works out the screen from the input alone.
func (e *Editor) screen() *view.Screen {
	begin := func(state link.State) *view.Screen {
		return view.BeginScreen(e.views[state.View], state, e.fileBehind(state), e.Language(), e.cache)
	}
	s := begin(e.State)
	if s.Coding == nil && !s.Impossible && e.lastGood != (link.State{}) {
		if good := begin(e.lastGood); tabOf(good.State) == tabOf(s.State) {
			s.KeepResultsOf(good)
		}
	}
	s.Inside, s.Hand = e.insideOf(s.State), e.Slider.inHand()
	return s
}

// Undo goes to the entry before the present one.
func (e *Editor) Undo() {
	if e.History.CanUndo() {
		e.goToEntry(e.History.at - 1)
	}
}

// Redo goes to the entry after the present one.
func (e *Editor) Redo() {
	if e.History.CanRedo() {
		e.goToEntry(e.History.at + 1)
	}
}

func (e *Editor) goToEntry(index int) {
	h := e.History
	h.at = index
	h.Stops++
	e.Input = h.Now()
}

// Reset goes back to the last link that was followed.
func (e *Editor) Reset() { e.Input = Input{State: e.initial} }

// Language returns the language that the page speaks.
func (e *Editor) Language() lang.Language { return cmp.Or(e.State.Lang, e.Place.Language) }

// Coding returns the code on the screen, or nil unless it has symbols.
func (e *Editor) Coding() *model.Coding {
	if e.Screen.HasCode() {
		return e.Screen.Coding
	}
	return nil
}

// Refusal returns why the input was refused, if it was. A file that is still
// being counted is no refusal.
func (e *Editor) Refusal() lang.Message {
	if e.Screen.Refusal.Phrase == lang.NotCountedYet {
		return lang.Message{}
	}
	return e.Screen.Refusal
}

// Present shows the screen as a slide that fills the window, or returns to the page.
func (e *Editor) Present(on bool) {
	if e.State.Presenting || !e.State.Embed {
		present(&e.State, on)
	}
}

func present(state *link.State, on bool) {
	state.Presenting, state.Embed, state.Slide, state.Showing = on, on, on, 0
}
