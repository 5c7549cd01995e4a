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

	editor  *Editor
	sharing *Sharing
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

// Link returns the state that opens the talk at a screen, from 1.
func (t *Talk) Link(at int) link.State {
	state := t.editor.State.Only(link.Look)
	if t.editor.State.Showing > 0 { // the screen may have a language or a theme of its own
		state = t.editor.linkedLook
	}
	state.Talk, state.Showing, state.Presenting = strings.Join(t.Screens, "\n"), 0, false
	if at > 1 {
		state.Showing = at
	}
	return state
}

// URL returns the link to the talk.
func (t *Talk) URL() string { return t.sharing.url(t.Link(1)) }

// CannotAdd says why the page's screen cannot join the talk, if that is so. Share asks about a table in doubt before that.
func (t *Talk) CannotAdd() lang.Message {
	switch shown := t.editor.Screen; {
	case len(t.Screens) == link.MaxScreens:
		return lang.TalkIsFull.With(link.MaxScreens)
	case len(t.Link(1).Talk)+len(t.sharing.Linked().Line()) >= link.MaxText:
		return lang.TalkTooLong.With()
	case !shown.Impossible && (shown.Stale || !shown.HasCode()):
		return lang.NothingToPresent.With()
	}
	return t.sharing.CannotLink()
}

// Add puts that screen at the end of the talk.
func (t *Talk) Add() { t.Screens = append(t.Screens, t.sharing.Linked().Line()) }

// Open puts a screen of the talk on the page, from 0.
func (t *Talk) Open(index int) {
	t.sharing.Show("")
	t.editor.show(t.Link(index+1), nil)
	t.editor.Present(false)
}

// Name names a screen of the talk, from 0.
func (t *Talk) Name(index int) lang.Message {
	state, _ := t.Link(index + 1).Shown()
	return t.editor.views[state.View].NameOf(state)
}

// Write returns the talk as a page to print.
func (t *Talk) Write() string {
	var screens []*view.Screen
	for i := range t.Screens {
		state, _ := t.Link(i + 1).Shown()
		screens = append(screens, view.NewScreen(t.editor.views[state.View], state, nil, t.editor.Language(), new(memo.Cache)))
	}
	return export.HTML(handout.OfTalk(screens))
}
