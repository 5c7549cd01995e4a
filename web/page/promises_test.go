//go:build !js

package page_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/page"
	"huffman-playground/web/session"
	"huffman-playground/web/view/views"
)

// wantWithinReach holds that Undo, Redo and the tabs of the views lead to each of some texts, or to one that only has more typed into it.
func wantWithinReach(t *testing.T, s *session.Session, texts []string) {
	t.Helper()
	var reached []string
	for s.Editor.History.CanUndo() {
		s.Editor.Undo()
	}
	for more := true; more; s.Editor.Redo() {
		for _, state := range append([]link.State{s.Editor.State}, s.Editor.Left[:]...) {
			for _, pair := range state.Only(link.Input | link.Setting | link.Progress).Pairs() {
				reached = append(reached, pair[1])
			}
		}
		more = s.Editor.History.CanRedo()
	}
	for _, text := range texts {
		if !slices.ContainsFunc(reached, func(longer string) bool { return isWithin(text, longer) }) {
			t.Fatalf("%.60q is out of reach", text)
		}
	}
}

// isWithin reports whether typing alone, with no erasing, can turn a text into a longer one.
func isWithin(text, longer string) bool {
	for i := range len(longer) {
		text = strings.TrimPrefix(text, longer[i:i+1])
	}
	return text == ""
}

// reloaded returns the session that a reload gives, and holds that it has all that was entered, files aside.
func reloaded(t *testing.T, s *session.Session) *session.Session {
	t.Helper()
	fragment, _ := session.Fragment(s.Sharing.Addressed())
	again := session.New(views.All, place, fragment)
	again.Resume(s.Save(math.MaxInt), s.Editor.History.ID())
	want := s.Editor.Entered()
	want.File = again.Editor.File
	if !s.Editor.ShowsFile() && again.Editor.Input != want {
		t.Fatalf("a reload changes\n%.900s\ninto\n%.900s", s.Save(0), again.Save(0))
	}
	return again
}

// wantReproduced holds that a new page shows the same, from the address and from Share's link.
func wantReproduced(t *testing.T, s *session.Session, shown []*element) {
	t.Helper()
	address, _ := session.Fragment(s.Sharing.Addressed())
	for _, state := range slices.Compact([]string{address, s.Sharing.Linked().Fragment()}) {
		fresh := session.New(views.All, place, state)
		if problems := fresh.Editor.Notes.Problems; problems != nil {
			t.Fatalf("#%.300s opens with %v", state, problems)
		}
		if s.Sharing.LinksStaticCode() {
			if fresh.Editor.Screen.Coding == nil && s.Editor.Coding() != nil {
				t.Fatalf("#%.300s opens nothing", state)
			}
			continue
		}
		got, want := promised(fresh, render(fresh, page.NoBrowser{}), s), promised(s, shown, s)
		if at := differ(got, want); at >= 0 {
			t.Fatalf("#%.300s shows\n%.300s\nin place of\n%.300s", state, got[at], want[at])
		}
	}
}

// wantNothingHidden holds that a key that the whole page neither shows nor names changes no result.
func wantNothingHidden(t *testing.T, s *session.Session, shown []*element) {
	t.Helper()
	state, screen := s.Editor.State, s.Editor.Screen
	if state.Embed || state.Show != 0 || screen.File != nil || screen.Stale || screen.Coding == nil {
		return
	}
	// A seed and its settings stand for the problem that is shown, and a table's choices have their grid.
	named := strings.Fields("seed size unique kind level read readcode")
	if state.Own && state.Kind != "" { // the question's table is the input
		named = append(named, "text", "weights", "unit", "ignore", "order", "eof", "block")
	}
	for _, e := range shown {
		key, _, _ := strings.Cut(e.attrs["data-arg"], "=")
		named = append(append(named, e.attrs["data-field"], e.attrs["data-do"], key), strings.Fields(e.attrs["data-keys"])...)
	}
	for _, pair := range state.Only(link.Input | link.Convention | link.Setting).Pairs() {
		if slices.Contains(named, pair[0]) {
			continue
		}
		without := screen.State.With(^(link.Input | link.Convention), state)
		if without.Reset(pair[0]); without == screen.State || state.Code.Set != screen.State.Code.Set {
			continue // the view has set that key aside, or made a box of it
		}
		fresh := session.New(views.All, place, without.Fragment())
		got, want := promised(fresh, render(fresh, page.NoBrowser{}), s), promised(s, shown, s)
		if at := differ(got, want); at >= 0 {
			t.Fatalf("%s is not on the screen of #%.300s, and turns\n%.300s\ninto\n%.300s", pair[0], state, got[at], want[at])
		}
	}
}

// differ returns the first place where two lists of facts differ, or -1. Both close with the same mark.
func differ(a, b []string) int {
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			return i
		}
	}
	return -1
}

// promised lists what a link from the session original promises of a page.
func promised(s *session.Session, page []*element, original *session.Session) []string {
	facts := []string{fmt.Sprint("view ", s.Editor.State.View), "language " + string(s.Editor.Language())}
	// A link holds the content of a file, or its weights, and not the file.
	screen := original.Editor.Screen
	if screen.File == nil {
		facts = append(facts, "refusal "+s.Editor.Refusal().In(lang.English))
	}
	for _, e := range page {
		switch field := e.attrs["data-field"]; {
		case e.tag == "dialog":
			return append(facts, "the end")
		case field == "text" && screen.File == nil:
			facts = append(facts, field+" "+e.value())
		case screen.Stale || screen.Coding == nil: // the results are of an earlier input
		case e.attrs["data-total"] == "huffman":
			facts = append(facts, "total "+e.attrs["data-value"])
		case original.Sharing.LinksWeights():
		case field == "step" || field == "bits" || strings.HasPrefix(field, "answer"):
			facts = append(facts, field+" "+e.value())
		case e.attrs["data-total"] != "":
			facts = append(facts, "total "+e.attrs["data-value"])
		case e.attrs["data-node"] != "":
			facts = append(facts, "node "+e.attrs["aria-label"]+" "+e.attrs["aria-selected"])
		case e.tag == "title":
			facts = append(facts, "named "+e.text)
		case e.attrs["class"] == "verdict", strings.HasPrefix(e.attrs["class"], "sentence"):
			if screen.File == nil {
				facts = append(facts, e.text)
			}
		}
	}
	return append(facts, "the end")
}
