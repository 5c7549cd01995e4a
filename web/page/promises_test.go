//go:build !js

package page_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/page"
	"huffman-playground/web/session"
	"huffman-playground/web/view/views"
)

// A snapshot is a session before a move.
type snapshot struct {
	input   session.Input
	entry   string
	section string            // of Share
	typed   map[string]string // by field, what the user has in its box
}

func snapshotOf(s *session.Session, shown []*element) snapshot {
	before := snapshot{s.Editor.Entered(), s.Editor.History.ID(), s.Sharing.Section, map[string]string{}}
	for _, e := range shown {
		field := e.attrs["data-field"]
		value, set := s.Editor.State.Get(field)
		box := e.tag == "textarea" || e.attrs["type"] == "text"
		if box && set && utf8.RuneCountInString(value) > 2 && value != model.OpeningText && value != model.OpeningWeights {
			before.typed[field] = value
		}
	}
	return before
}

// wantNothingLost holds that Undo returns what a move replaced, or else that it replaced nothing.
func wantNothingLost(t *testing.T, s *session.Session, before snapshot, edited string) {
	t.Helper()
	e := s.Editor
	if now := e.History.ID(); now != before.entry {
		trial := *e.History
		if trial.Undo(); trial.ID() != before.entry || trial.Now() != before.input {
			t.Fatalf("Undo gives #%.200s in place of #%.200s", trial.Now().State, before.input.State)
		}
		return
	}
	kept := e.History.Save(0)
	for field, value := range before.typed {
		now, _ := e.State.Get(field)
		if field == edited && (session.Shared(value, now) > 0 || edited == "lengths") || strings.Contains(kept, strconv.Quote(value)) {
			continue
		}
		t.Fatalf("%s has lost %.60q, with no way back", field, value)
	}
}

// wantKeptByAReload holds that all that was entered is there after a reload, files aside.
func wantKeptByAReload(t *testing.T, s *session.Session) {
	t.Helper()
	if s.Editor.ShowsFile() {
		return
	}
	again := session.NewHistory(session.Input{})
	again.GoTo(again.Load(s.Editor.History.Save(0)))
	want := s.Editor.Entered()
	if want.File = (session.File{}); again.Now() != want {
		t.Fatalf("a reload changes\n%.600s\ninto\n%.600s", s.Editor.History.Save(0), again.Save(0))
	}
}

// wantReproduced holds that a new page shows the same, from the address and from Share's link.
func wantReproduced(t *testing.T, s *session.Session, shown []*element) {
	t.Helper()
	if s.Sharing.Section == "sheets" {
		fresh := session.New(views.All, place, s.Sharing.Addressed().String())
		if fresh.Sharing.Section != "sheets" || fresh.Sharing.SheetURL() != s.Sharing.SheetURL() {
			t.Fatalf("%s opens as %s", s.Sharing.SheetURL(), fresh.Sharing.SheetURL())
		}
		return
	}
	for i, state := range slices.Compact([]link.State{s.Sharing.Addressed(), s.Sharing.Linked()}) {
		fresh := session.New(views.All, place, state.String())
		if problems := fresh.Editor.Notes.Problems; problems != nil {
			t.Fatalf("#%.300s opens with %v", state, problems)
		}
		if s.Sharing.LinksStaticCode() {
			if fresh.Editor.Screen.Coding == nil && s.Editor.Coding() != nil {
				t.Fatalf("#%.300s opens nothing", state)
			}
			continue
		}
		own := i == 0 // the author's own address has the boxes as they were typed
		got, want := promised(fresh, render(fresh, page.NoBrowser{}), s, own), promised(s, shown, s, own)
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
		fresh := session.New(views.All, place, without.String())
		got, want := promised(fresh, render(fresh, page.NoBrowser{}), s, false), promised(s, shown, s, false)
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
func promised(s *session.Session, page []*element, original *session.Session, boxes bool) []string {
	facts := []string{fmt.Sprint("view ", s.Editor.State.View), "language " + string(s.Editor.Language())}
	// A link holds the content of a file, or its weights, and not the file.
	screen := original.Editor.Screen
	if boxes = boxes && screen.File == nil; boxes {
		facts = append(facts, "refusal "+s.Editor.Refusal().In(lang.English))
	}
	for _, e := range page {
		switch field := e.attrs["data-field"]; {
		case e.tag == "dialog":
			return append(facts, "the end")
		case field == "text" || field == "weights" || field == "code":
			if boxes {
				facts = append(facts, field+" "+e.value())
			}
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
		case e.attrs["class"] == "verdict" || e.attrs["class"] == "sentence":
			if screen.File == nil && (boxes || !screen.Coding.Doubtful) { // a link settles a doubt
				facts = append(facts, e.text)
			}
		}
	}
	return append(facts, "the end")
}
