package session

import (
	"slices"
	"strings"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view"
	"huffman-playground/web/view/handout"
)

// A Talk is the screens that a lecturer has collected. It is no part of the input, so
// the link to one screen never holds it, and Undo leaves it alone. A reload keeps it.
type Talk struct {
	Screens []string // each as a link's keys
	Lost    []string // the screens before one was removed, or before a link brought another talk
}

// replace takes other screens, and keeps those that it had within reach.
func (t *Talk) replace(screens []string) {
	if !slices.Equal(screens, t.Screens) {
		t.Screens, t.Lost = screens, t.Screens
	}
}

// Remove takes a screen out, from 0.
func (t *Talk) Remove(index int) { t.replace(slices.Delete(slices.Clone(t.Screens), index, index+1)) }

// Restore brings back the screens that were lost. A second time undoes that.
func (t *Talk) Restore() { t.Screens, t.Lost = t.Lost, t.Screens }

// Swap exchanges two screens, from 0.
func (t *Talk) Swap(i, j int) { t.Screens[i], t.Screens[j] = t.Screens[j], t.Screens[i] }

// TalkLink returns the state that opens the talk at a screen, from 1.
func (e *Editor) TalkLink(at int) link.State {
	state := e.State.Only(link.Look)
	if e.State.Showing > 0 { // the screen may have a language or a theme of its own
		state = e.talkLook
	}
	state.Talk, state.Showing, state.Presenting = strings.Join(e.Talk.Screens, "\n"), 0, false
	if at > 1 {
		state.Showing = at
	}
	return state
}

// CannotAdd says why the screen cannot join the talk, if that is so. Share asks about a table in doubt before that.
func (s *Sharing) CannotAdd() lang.Message {
	switch e := s.editor; {
	case len(e.Talk.Screens) == link.MaxScreens:
		return lang.TalkIsFull.With(link.MaxScreens)
	case len(e.TalkLink(1).Talk)+len(s.Linked().Line()) >= link.MaxText:
		return lang.TalkTooLong.With()
	case !e.Screen.Impossible && (e.Screen.Stale || !e.Screen.HasCode()):
		return lang.NothingToPresent.With()
	}
	return s.CannotLink()
}

// AddToTalk puts the screen at the end of the talk.
func (s *Sharing) AddToTalk() {
	s.editor.Talk.Screens = append(s.editor.Talk.Screens, s.Linked().Line())
}

// OpenScreen puts a screen of the talk on the page, from 0.
func (s *Sharing) OpenScreen(index int) {
	s.Show("")
	s.editor.show(s.editor.TalkLink(index+1), nil)
	s.editor.Present(false)
}

// TalkURL returns the link to the talk.
func (s *Sharing) TalkURL() string { return s.url(s.editor.TalkLink(1)) }

// ScreenName names a screen of the talk, from 0.
func (s *Sharing) ScreenName(index int) lang.Message {
	state, _ := s.editor.TalkLink(index + 1).Shown()
	return s.editor.views[state.View].NameOf(state)
}

// WriteTalk returns the talk as a page to print.
func (s *Sharing) WriteTalk() string {
	var screens []*view.Screen
	for i := range s.editor.Talk.Screens {
		state, _ := s.editor.TalkLink(i + 1).Shown()
		screens = append(screens, view.NewScreen(s.editor.views[state.View], state, nil, s.editor.Language(), new(memo.Cache)))
	}
	return export.HTML(handout.OfTalk(screens))
}
