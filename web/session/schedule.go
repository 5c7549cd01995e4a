package session

import (
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// A Schedule decides what each frame renders, and what waits for a later one. The browser
// tells it of paints and pauses, and components only read it.
type Schedule struct {
	// Revision differs for each rendering. go-app renders a component again only
	// when one of its fields has changed, so each holds one of these three.
	Revision   int
	AfterPaint int // the last Revision that did not come straight after a keystroke or a new file
	AfterPause int // the last Revision that did not come during typing in a long input

	Nodes int             // how many of the drawing's nodes to render
	Named *figure.Drawing // whose names for a screen reader the nodes have: after a keystroke, the one before

	// Opening is set for the first frame of a link, whose reader has seen no tree yet.
	// What lies below the tree waits for the second.
	Opening bool

	screen     *view.Screen
	unpainted  bool // the last change was a keystroke or a new file, and is not painted yet
	typingLong bool // it was a keystroke in a long input, and typing has not paused since
}

const (
	// A tree of more than smallTree nodes gains at most nodesAtOnce in one frame. A node takes several
	// times longer to make than to change, and a big tree made in one go would freeze the page.
	smallTree, nodesAtOnce = 56, 24
	// longInput is the size, in bytes, from which packing a link is worth putting off.
	longInput = 400
)

// newSchedule starts with the whole of a screen, so that the first frame does not take anything from the pre-rendered page.
func newSchedule(s *view.Screen) *Schedule {
	schedule := &Schedule{screen: s, Nodes: nodesOf(s)}
	schedule.Next()
	return schedule
}

func nodesOf(s *view.Screen) int {
	if s.Drawing == nil {
		return 0
	}
	return len(s.Drawing.Shapes)
}

func (s *Schedule) follow(c change) {
	state := &c.after.State
	s.screen = c.after
	s.unpainted = c.subject && (c.typed || c.after.File != nil && c.boxes)
	s.typingLong = s.unpainted && c.typed && boxesOf(*state).size() > longInput
	if c.before.View != c.after.View {
		s.Nodes = 0 // the figure is made anew
	}
	// A node that is unfolded or looked for must be there to take the focus. Otherwise,
	// changing all the nodes that are there is enough for one frame.
	switch all := nodesOf(c.after); {
	case all <= smallTree || all <= s.Nodes+nodesAtOnce || state.Open != "":
		s.Nodes = all
	case s.Nodes == 0:
		s.Nodes = nodesAtOnce
	}
	s.Next()
}

// Next starts a rendering.
func (s *Schedule) Next() {
	s.Revision++
	if s.unpainted {
		return
	}
	s.AfterPaint, s.Named = s.Revision, s.screen.Drawing
	if !s.typingLong {
		s.AfterPause = s.Revision
	}
}

// Painted does the next piece of what has waited for a frame to be on the screen.
// It reports whether there was any, and so needs another rendering.
func (s *Schedule) Painted() bool {
	switch all := nodesOf(s.screen); {
	case s.Opening:
		s.Opening = false
	case s.Nodes < all:
		s.Nodes = min(all, s.Nodes+nodesAtOnce)
	case s.unpainted:
		s.unpainted = false
	case !s.screen.Work():
		return false
	}
	s.Next()
	return true
}

// Typing reports whether a long input is being typed in, so that links wait for [Schedule.Paused].
func (s *Schedule) Typing() bool { return s.typingLong }

// AtRest reports a rendering that neither comes straight after a keystroke nor during typing in a long input.
func (s *Schedule) AtRest() bool { return s.AfterPause == s.Revision }

// Paused takes note that typing has paused, and reports whether anything was waiting for that.
func (s *Schedule) Paused() bool {
	waited := s.typingLong
	if waited {
		s.unpainted, s.typingLong = false, false
		s.Next()
	}
	return waited
}

// Finish does all that is waiting, for a page that has no frames.
func (s *Schedule) Finish() {
	s.Paused()
	for s.Painted() {
	}
}
