// Package session is the page without the browser. It is made of parts that each
// own their state, and [Session.Apply] is the one way in which an event reaches them.
package session

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view"
)

// A Session is one visit to the page.
type Session struct {
	Editor   *Editor // the input, its history, and the screen that it gives
	Player   *Player
	Clicker  *Clicker
	Viewport *Viewport
	Files    *Files
	Sharing  *Sharing
	Talk     *Talk
	Exam     *Exam
	Scores   *Scores
	Schedule *Schedule
}

// Place is where the page is running.
type Place struct {
	Address  string // without our keys
	Language lang.Language
	Framed   bool
	Confined bool // by a frame or a sandbox, which may forbid saving and printing
	Alone    bool // the page is the single file, which may have no embed.js beside it
}

// New returns a session that opens on a link's query and fragment.
func New(views *view.List, place Place, queries ...string) *Session {
	e := &Editor{views: views, cache: new(memo.Cache), Place: place, steering: map[steered]string{}}
	sharing := &Sharing{editor: e}
	talk, exam := &Talk{editor: e, sharing: sharing}, &Exam{editor: e, sharing: sharing}
	e.Slider.editor, sharing.exam = e, exam
	s := &Session{
		Editor: e, Player: &Player{editor: e, Speed: 1}, Clicker: &Clicker{editor: e, talk: talk}, Viewport: newViewport(e),
		Files: &Files{editor: e}, Sharing: sharing, Talk: talk, Exam: exam, Scores: newScores(),
	}
	s.follow(queries)
	e.keepDraft()
	e.History, e.Screen = newHistory(e.Entered()), e.screen()
	s.Schedule = newSchedule(e.Screen)
	s.Clicker.open(e.Screen)
	return s
}

// follow gives each part what a link has for it.
func (s *Session) follow(queries []string) {
	e := s.Editor
	linked, problems := link.Parse(queries...)
	switch {
	case linked.Talk != "":
		s.Talk.replace(linked.Screens())
		e.show(linked, problems)
	case linked.Sheets.Set:
		e.show(s.Exam.take(linked), problems)
		s.Sharing.Show(sheetsSection)
	default:
		e.show(linked.WithoutSheets(), problems)
	}
	if link.IsBare(queries...) {
		e.Written = firstText
		firstText.putIn(&e.State)
	}
}

// Apply runs an action, which is any method that changes a part, and brings all the parts up to date.
func (s *Session) Apply(action func()) { s.run(action, pressed) }

// Edit is Apply for an action that comes of typing.
func (s *Session) Edit(action func()) { s.run(action, typed) }

// Open follows a link.
func (s *Session) Open(queries ...string) {
	s.run(func() { s.follow(queries) }, followed)
	s.Clicker.open(s.Editor.Screen)
}

// Return goes to an entry of the history, in the view of the address that the browser has for it, as
// Back and Forward do. It reports whether the entry is known. No file outlives a reload, so an entry
// that showed one before it takes the text or the weights in the address.
func (s *Session) Return(id string, address link.State) (known bool) {
	e := s.Editor
	at := indexOf(e.History.entries, id)
	if at < 0 {
		return false
	}
	if in := &e.History.entries[at].input; in.missesFile() && !boxesOf(address).empty() {
		in.State, in.FromFile = address, boxesOf(address)
	}
	s.Apply(func() { e.goToEntry(at) })
	if address.View != e.State.View {
		s.Apply(func() { e.GoToView(address.View) })
	}
	return true
}

// A change is what an action did to the screen. Each part decides from it what
// still holds of its own state, so no action has anything to reset.
type change struct {
	before, after *view.Screen
	typed         bool
	subject       bool // the screen is about something else: another input, view or setting
	boxes         bool // the boxes of the input, or the file, are other ones
	entry         bool // the history is at another entry
}

func (s *Session) run(action func(), by cause) {
	e := s.Editor
	before, was, id := e.Screen, e.Input, e.History.ID()
	s.Sharing.Outcome = ""
	e.change(action, by)
	c := change{
		before: before, after: e.Screen, typed: by == typed, entry: id != e.History.ID(),
		subject: !sameSubject(before, e.Screen), boxes: !sameBoxes(&was, &e.Input),
	}
	s.Player.follow(c)
	s.Clicker.follow(c)
	s.Viewport.follow(c)
	s.Files.follow(c)
	s.Scores.follow(c)
	s.Schedule.follow(c)
}

func sameSubject(a, b *view.Screen) bool {
	subject := func(state link.State) link.State {
		state.Unfold = ""
		return state.Only(link.Input | link.Setting | link.Place)
	}
	return a.File.First() == b.File.First() && subject(a.State) == subject(b.State)
}

func sameBoxes(a, b *Input) bool {
	return a.File == b.File && boxesOf(a.State) == boxesOf(b.State)
}
