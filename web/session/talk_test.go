package session_test

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"huffman-playground/web/export"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

func openTalk(screens ...string) *session.Session {
	return open("talk=" + url.QueryEscape(strings.Join(screens, "\n")))
}

// click presses the clicker on screens of two pages, and reports whether that did anything.
func click(s *session.Session, by int) bool {
	s.Clicker.LaidOut(2)
	press := s.Clicker.Press(by)
	if press != nil {
		s.Apply(press)
	}
	s.Clicker.LaidOut(2)
	return press != nil
}

func TestTheClickerGoesThroughATalkAndBackTheSameWay(t *testing.T) {
	s := openTalk("weights=a:1,b:2,c:4&step=0", "weights=a:1,b:2,c:4&predict=1", "view=why&part=1", "view=why&part=2",
		"view=why&part=3", "view=decode&text=abc&step=3", "view=check", "view=compare", "method=fgk&text=aab&step=2")
	type place struct {
		screen, step, page int
		moves              string
		waits              bool
	}
	here := func() place {
		screen := s.Editor.Screen
		return place{screen.State.Showing, screen.Step, s.Clicker.Page, screen.State.Moves, screen.Waits}
	}
	way, moved := []place{here()}, map[int]bool{}
	for click(s, 1) {
		way = append(way, here())
		moved[here().screen] = moved[here().screen] || here().moves != ""
	}
	if here().screen != 9 || !moved[3] || !moved[4] || !s.Editor.State.Presenting {
		t.Fatalf("the way is %v", way)
	}
	for _, want := range slices.Backward(way[:len(way)-1]) {
		click(s, -1)
		if here() != want {
			t.Fatalf("going back leads to %v, want %v", here(), want)
		}
	}
	if click(s, -1) {
		t.Errorf("before the start is %v", here())
	}
}

func TestTheClickerBuildsAnExerciseAndThenShowsItsSolution(t *testing.T) {
	for _, exercise := range []string{"view=practice", "view=practice&kind=build&seed=a", "view=practice&kind=entropy&seed=a"} {
		s := open("present=1&" + exercise)
		opened := s.Editor.State
		for click(s, 1) {
		}
		if screen := s.Editor.Screen; !screen.State.Solution || screen.HidesCode || screen.Game != nil && screen.Game.Next != nil {
			t.Errorf("%s ends at %s", exercise, s.Editor.State)
		}
		for click(s, -1) {
		}
		if s.Editor.State != opened {
			t.Errorf("%s goes back to %s", exercise, s.Editor.State)
		}
	}
}

func TestATalkIsEditedKeptAndNeverInAScreensLink(t *testing.T) {
	s := open("text=one+%26+two%0A100%25&lang=it")
	for _, text := range []string{"", "second", "third"} {
		if text != "" {
			play(s, "text="+text)
		}
		s.Apply(s.Talk.Add)
	}
	s.Talk.Swap(0, 1)
	s.Talk.Remove(2)
	if strings.Contains(s.Sharing.URL(), "talk") {
		t.Errorf("the screen's link is %s", s.Sharing.URL())
	}
	reloaded := open("text=third&lang=it")
	reloaded.Resume(s.Save(1<<20), s.Editor.History.ID())
	_, _, fragment := link.SplitAddress(reloaded.Talk.URL())
	hall := open(fragment + "&at=2")
	if state := hall.Editor.State; state.Text.Value != "one & two\n100%" || state.Lang != "it" || !state.Presenting {
		t.Errorf("%s opens %s", fragment, state)
	}
	if got := hall.Sharing.URL(); strings.Contains(got, "at=") || strings.Contains(got, "talk") {
		t.Errorf("in the talk, the screen's link is %s", got)
	}
	reloaded.Talk.Restore()
	reloaded.Open("talk=text%3Dother")
	reloaded.Talk.Restore()
	if got := reloaded.Talk.Screens; len(got) != 3 || got[2] != "text=third" {
		t.Errorf("after a removal and another talk, the talk is restored as %q", got)
	}
}

func TestATalkPrintsAScreenToAPage(t *testing.T) {
	s := openTalk(sixLetters+"&predict=1", "text=%3Cb%3Ebanana", "view=check", "weights=a:-1", "view=practice&kind=total&seed=a")
	page := s.Talk.Write()
	first, _, _ := strings.Cut(page[strings.Index(page, "<main>"):], "<h1>2.")
	if strings.Count(page, `<div class="page`) != 5 || strings.Contains(page, "<b>banana") || !strings.Contains(page, "banana") ||
		strings.Contains(first, ">224") || !strings.Contains(first, "Merge 1 of 5") {
		t.Errorf("the talk prints as %s", page)
	}
}

func TestATalkPassesOnNoSeedAndNoDoubtAsCertain(t *testing.T) {
	s := open("view=practice&sheets=4&seed=secret")
	s.Apply(s.Talk.Add)
	pasted := openTalk("https://example.edu/#view=practice&sheets=4&seed=secret")
	for _, out := range []string{s.Talk.URL(), pasted.Sharing.URL(), pasted.Talk.Write()} {
		if strings.Contains(out, "secret") {
			t.Errorf("the seed is in %.300s", out)
		}
	}
	s = openTalk("weights=" + url.QueryEscape("x 5 1\ny 3 2\nz 1 4"))
	screen := s.Editor.Screen
	if !screen.Coding.Doubtful || len(screen.Remarks()) == 0 || !strings.Contains(s.Talk.Write(), `class="warning"`) {
		t.Errorf("a table in doubt is presented as %s", export.Markdown(screen.Report()))
	}
}

func TestABadTalkSaysWhy(t *testing.T) {
	for _, fragment := range []string{
		"talk=text%3Dab&at=2", "talk=arity%3D99", "talk=" + strings.Repeat("v%3D1%0A", link.MaxScreens+1),
		"talk=" + strings.Repeat("v%3D1%0A", 50) + "&text=" + strings.Repeat("a", 100_000),
	} {
		if s := open(fragment); len(s.Editor.Notes.Problems) != 1 || !s.Editor.Screen.HasCode() {
			t.Errorf("%.40s has the problems %v", fragment, s.Editor.Notes.Problems)
		}
	}
}
