package session

import (
	"math"

	"huffman-playground/web/view"
)

// A Clicker moves through what a slide has to show. It takes a screen's steps, then turns the pages of
// what did not fit beside them, then shows any solution, and then goes on to a talk's next screen.
type Clicker struct {
	Page  int // from 0
	Pages int // as the browser has laid the screen out
	// AnswerFirst is set if the page of the answer comes before that of the figure. Otherwise
	// it comes after, where it ends the steps and does not give them away.
	AnswerFirst bool

	editor     *Editor
	talk       *Talk
	start, now progress // of the screen as it opened, and as it is
}

type progress struct {
	step  int
	moves string
	waits bool
}

func progressOf(s *view.Screen) progress { return progress{s.Step, s.State.Moves, s.Waits} }

// open starts on a screen's first page.
func (c *Clicker) open(screen *view.Screen) {
	_, goesOn := screen.Advanced(1)
	onText := screen.State.Presenting && screen.HasCode() && screen.Coding.Counted
	c.AnswerFirst = !goesOn && (screen.Steps == 0 && screen.Game == nil || onText)
	c.Page, c.Pages, c.start, c.now = 0, 1, progressOf(screen), progressOf(screen)
}

// follow turns to the figure whenever that has changed, and else to a solution that has just come.
func (c *Clicker) follow(ch change) {
	before, after := ch.before, ch.after
	solved := after.State.Solution && !before.State.Solution && !ch.subject
	switch now := progressOf(after); {
	case after.State.Slide && !before.State.Slide:
		c.open(after)
	case now != c.now, solved && before.Drawing == nil && after.Drawing != nil:
		c.Page, c.AnswerFirst, c.now = 0, false, now
	case solved:
		c.Page++
	}
}

// LaidOut takes the number of the screen's pages.
func (c *Clicker) LaidOut(pages int) {
	c.Pages = max(pages, 1)
	c.Page = min(c.Page, c.Pages-1)
}

// Press returns what a press of the clicker does, forwards for 1 and back for -1. It is nil at either end.
func (c *Clicker) Press(by int) func() {
	e := c.editor
	next, moves := e.Screen.Advanced(by)
	advance, turn := func() { e.State = next }, func() { c.Page += by }
	solve := func() { e.State.Solution = by > 0 }
	at, asks := e.State.Showing, e.Screen.View.Asks
	if by > 0 {
		switch {
		case moves:
			return advance
		case c.Page < c.Pages-1:
			return turn
		case asks && e.Screen.HidesCode && !e.State.Solution:
			return solve
		case at > 0 && at < len(c.talk.Screens):
			return func() { c.ShowScreen(at + 1) }
		}
		return nil
	}
	switch {
	case c.Page > 0:
		return turn
	case asks && e.State.Solution && !(at > 1 && e.initial.Solution):
		return solve
	case at > 1 && (c.now == c.start || !moves):
		return func() { c.showEndOf(at - 1) }
	case moves:
		return advance
	}
	return nil
}

// Presses returns how many presses lead back and forwards, at the least.
func (c *Clicker) Presses() (back, forwards int) {
	screen := c.editor.Screen
	if c.Press(-1) != nil {
		back = max(1, screen.Step+c.Page)
	}
	if c.Press(1) != nil {
		forwards = max(1, screen.Steps-screen.Step+c.Pages-1-c.Page)
	}
	return back, forwards
}

// ShowScreen presents a screen of the talk, from 1.
func (c *Clicker) ShowScreen(at int) {
	c.editor.show(c.talk.Link(at), nil)
	c.open(c.editor.screen())
}

// showEndOf presents a screen of the talk as the clicker has left it.
func (c *Clicker) showEndOf(at int) {
	c.ShowScreen(at)
	end := view.Finished(c.editor.screen())
	c.editor.State, c.now = end.Asked, progressOf(end)
	c.editor.State.Solution = end.Asked.Solution || end.View.Asks && end.HidesCode
	c.Page = math.MaxInt32 // until the browser has counted the pages
}
