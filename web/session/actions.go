package session

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/table"
	"huffman-playground/web/lesson"
	"huffman-playground/web/link"
)

// Do carries out what a button stands for. It reports whether that was a move
// to another place, which Back should undo.
func (s *Session) Do(action, arg string) (moved bool) {
	s.Announce, s.Gliding = false, false
	switch action {
	case "view":
		moved = s.goToView(link.View(slices.Index(link.Views, arg)))
	case "example":
		s.openExample(atoi(arg))
		moved = true
	case "exercise":
		s.replaceInput(link.Default())
		s.State.Seed, moved = arg, true
	case "reset":
		s.State, s.Screen, s.Zoom, s.Find, s.Upload, s.drafts = s.initial, nil, 0, "", nil, drafts{}
		s.settle()
	case "tab":
		s.goToTab(Tab(atoi(arg)))
	case "recount":
		s.drafts.weights = link.Text{}
		s.State.Weights = s.countsOf(s.drafts.text)
		s.restart()
	case "improve":
		if v := s.Screen.Verdict; v != nil && v.Improvement != nil && !s.Screen.Stale {
			s.Edit("code", table.WriteCodewords(s.Screen.Lesson.Symbols, v.Improvement.Code))
			moved = true
		}
	case "set": // a link key and its value
		name, value, _ := strings.Cut(arg, "=")
		s.State.Set(name, value)
		if name != "lang" {
			s.restart()
		}
	case "fold":
		s.unfolded[arg] = !s.unfolded[arg]
	case "page": // a list and a page of it
		list, page, _ := strings.Cut(arg, "=")
		s.pages[list] = atoi(page)
	case "pin":
		s.pin(atoi(arg))
	case "open":
		s.openNode(atoi(arg))
	case "refold":
		s.State.Open, s.Pinned = "", code.None
	case "zoom":
		s.Zoom, _ = strconv.ParseFloat(arg, 64)
	case "step", "play", "speed", "flip", "sample":
		s.doTimeline(action, arg)
	case "pick", "move", "undo", "hint", "restart":
		s.doMove(action, arg)
	case "as-table":
		s.readAs(arg == "1")
	case "cancel":
		s.cancel()
	default:
		s.doShare(action, arg)
	}
	s.refresh()
	return moved
}

func (s *Session) openExample(index int) {
	example := lesson.Examples(s.State.View)[index]
	s.replaceInput(example.State(s.State.View))
	s.Remark, s.unfolded[Examples] = example.Notice, false
}

// replaceInput takes another state's input and options, and stays in the view.
func (s *Session) replaceInput(with link.State) {
	s.keepDrafts()
	s.leaveFile()
	s.State, s.Zoom, s.Find = s.inFrame(with), 0, ""
	s.settle()
}

// inFrame returns a state in the view, language and frame of the page.
func (s *Session) inFrame(state link.State) link.State {
	now := s.State
	state.View, state.Part, state.Lang, state.Theme, state.Embed, state.Show = now.View, now.Part, now.Lang, now.Theme, now.Embed, now.Show
	return state
}

// pin keeps a symbol lit, and unfolds the tree down to it. A second time lets it go.
func (s *Session) pin(symbol int) {
	if s.Pinned == symbol {
		s.Pinned = code.None
		return
	}
	s.Pinned = symbol
	if d := s.Screen.Drawing; d != nil && d.Find(symbol) == code.None {
		s.openNode(symbol)
	}
}

// mostOpened is how many openings are remembered: older ones fold up again, so
// the figure stays small.
const mostOpened = 12

func (s *Session) openNode(node int) {
	opened := append(slices.DeleteFunc(link.Numbers(s.State.Open), func(n int) bool { return n == node }), node)
	s.State.Open = link.WriteNumbers(opened[max(0, len(opened)-mostOpened):])
}
