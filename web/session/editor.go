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
	Exam    Exam
	// Presenting is set while the page shows its screen as a slide. State then is that of a slide.
	Presenting bool

	views   *view.List
	cache   *memo.Cache
	initial link.State // of the last link, for Reset
}

// Notes are said about the action that led to the screen, and last while that stays on its subject.
type Notes struct {
	Problems []error     // with the link, or with a file
	Remark   lang.Phrase // what to notice in the example that was just opened
	Undone   string      // the entry that Undo or Back has left, if that took back typing too
}

func newEditor(views *view.List, place Place, queries []string) *Editor {
	e := &Editor{views: views, cache: new(memo.Cache), Place: place}
	e.follow(queries)
	e.History = NewHistory(e.Input)
	e.Input = e.History.Now()
	e.Screen = e.screen()
	return e
}

func (e *Editor) follow(queries []string) {
	e.Present(false)
	e.initial, e.Notes.Problems = link.Parse(queries...)
	e.initial.Embed = e.initial.Embed || e.initial.Slide
	e.Follow(e.initial)
	takeSheets(e)
}

// change runs an action, gives its result to the history, and works out the screen.
func (e *Editor) change(action func(), cause Cause) {
	before, was, notes, id := e.Screen, e.Input, e.Notes, e.History.ID()
	e.Notes = Notes{}
	if action(); id == e.History.ID() {
		mending := cause == Typed || cause == Pressed && sameBoxes(&was, &e.Input)
		e.showEdit(was.State, mending && was.State.View == e.State.View)
		e.History.Replace(e.Entered(), cause)
		e.Input = e.History.Now()
		if e.Presenting {
			e.State.Embed, e.State.Slide = true, true
		}
	} else { // the action went to another entry, which is whole as it is
		e.Input, e.Presenting = e.History.Now(), false
		e.Screen = e.screen()
		if notes.Undone = ""; e.History.TookTyping(id) {
			e.Notes.Undone = id
		}
	}
	if e.Notes.Problems == nil && e.Notes.Remark == "" && e.Notes.Undone == "" && cause != Followed && sameSubject(before, e.Screen) {
		e.Notes = notes
	}
}

// showEdit works out the screen of an input that is new. If that is refused while
// the user is mending what they had, the input notes the last state that was good.
func (e *Editor) showEdit(was link.State, mending bool) {
	switch good := &e.Kept[LastGood]; {
	case !mending || e.Screen.Coding == nil:
		*good = link.State{}
	case !e.Screen.Stale:
		*good = was
	}
	if e.Screen = e.screen(); !e.Screen.Stale {
		e.Kept[LastGood] = link.State{}
	}
}

// screen works out the screen from the input alone.
func (e *Editor) screen() *view.Screen {
	begin := func(state link.State) *view.Screen {
		return view.BeginScreen(e.views[state.View], state, e.fileBehind(state), e.Language(), e.cache)
	}
	s := begin(e.State)
	if good := e.Kept[LastGood]; s.Coding == nil && !s.Impossible && good != (link.State{}) {
		if behind := begin(good); TabOf(behind.State) == TabOf(s.State) {
			s.KeepResultsOf(behind)
		}
	}
	if s.HidesCode {
		s.Code = nil
	}
	return s
}

// fileBehind returns the counts of the file, if that is the input of a state.
func (e *Editor) fileBehind(state link.State) *model.File {
	if !e.File.AsSource || model.HasInput(state, nil) {
		return nil
	}
	return cmp.Or(e.File.Counts(state.Unit), e.File.Latest())
}

// Undo returns to the input that the present one replaced.
func (e *Editor) Undo() { e.History.Undo() }

// Redo returns to the entry of [Notes.Undone].
func (e *Editor) Redo(entry string) { e.History.GoTo(entry) }

// Reset goes back to the last link that was followed.
func (e *Editor) Reset() {
	e.Input = Input{State: e.initial}
	takeSheets(e)
}

// Language returns the language that the page speaks.
func (e *Editor) Language() lang.Language { return cmp.Or(e.State.Lang, e.Place.Language) }

// Coding returns the code on the screen, or nil unless it has symbols.
func (e *Editor) Coding() *model.Coding {
	if c := e.Screen.Coding; c != nil && len(c.Symbols) > 0 {
		return c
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
