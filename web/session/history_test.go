package session_test

import (
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

const typedTable, sentence = "x: 3\ny: 4\nz: 9", "a sentence of my own"

func TestUndoReturnsWhatWasReplaced(t *testing.T) {
	file := func(name, content string) func(*session.Session) {
		return func(s *session.Session) { read(s, choose(s, name, content)) }
	}
	press := func(moves ...string) func(*session.Session) { return func(s *session.Session) { play(s, moves...) } }
	table, code := []string{"tab 1", "weights=" + typedTable}, []string{"view decode", "tab 3", "code=x:0,y:1", "text=xyx"}
	for name, c := range map[string]struct {
		typing  []string
		replace func(*session.Session)
	}{
		"a table by a file":         {table, file("a.csv", "a,1\nb,2")},
		"a code by a file":          {code, file("a.txt", "a 0\nb 10\nc 11\n")},
		"a hidden table by example": {append(table, "tab 0"), press("example 0")},
		"a table by the counts":     {table, press("recount")},
		"a table by a paste":        {table, press("weights=p 1")},
		"an option":                 {table, press("arity=3")},
		"answers by a keystroke":    {[]string{"view practice", "answer1=0110"}, press("weights=a:1,b:2")},
	} {
		s := open("")
		play(s, c.typing...)
		before := s.Editor.Input
		if c.replace(s); s.Editor.Input == before {
			t.Errorf("%s: nothing was replaced", name)
		}
		if play(s, "undo"); s.Editor.Input != before {
			t.Errorf("%s: Undo gives #%s", name, s.Editor.State)
		}
	}
}

func TestTypingAndStepsMakeNoEntries(t *testing.T) {
	s := open("")
	play(s, "text=a", "text=ab", "text=abc", "text=ab", "step back", "step next")
	if s.Editor.History.CanUndo() {
		t.Error("there is something to undo")
	}
}

func TestASentenceOutlivesTwoFiles(t *testing.T) {
	s := open("")
	play(s, "text="+sentence)
	read(s, choose(s, "a.txt", "the first file"))
	play(s, "view compare")
	read(s, choose(s, "b.txt", "the second file"))
	if play(s, "undo"); s.Editor.Screen.File == nil || s.Editor.Screen.File.Head != "the first file" {
		t.Error("the first file is gone")
	}
	if play(s, "tab 0"); s.Editor.State.Text.Value != sentence {
		t.Errorf("the text is %q", s.Editor.State.Text.Value)
	}
}

// reload returns the session that a page has after a reload at an address.
func reload(s *session.Session, fragment string) *session.Session {
	again := open(fragment)
	again.Resume(s.Editor.History.Save(1<<20), s.Editor.History.ID(), true)
	return again
}

func TestAReloadKeepsEveryTabAndTheHistory(t *testing.T) {
	s := open("")
	play(s, "text="+sentence, "tab 1")
	behind := s.Sharing.Addressed().String()
	play(s, "weights="+typedTable, "arity=3")
	s = reload(s, behind)
	if play(s, "undo"); s.Editor.State.Weights.Value != typedTable || s.Editor.State.Arity != 0 {
		t.Errorf("Undo gives #%s", s.Editor.State)
	}
	if play(s, "tab 0"); s.Editor.State.Text.Value != sentence {
		t.Errorf("the text is %q", s.Editor.State.Text.Value)
	}
}

func TestAReloadPutsAFilesLinkInItsPlace(t *testing.T) {
	s := withFile("text="+sentence, "a.txt", "the file")
	if s = reload(s, s.Sharing.Addressed().String()); s.Editor.State.Text.Value != "the file" {
		t.Errorf("the text is %q", s.Editor.State.Text.Value)
	}
	if play(s, "undo"); s.Editor.State.Text.Value != sentence {
		t.Errorf("Undo gives %q", s.Editor.State.Text.Value)
	}
}

func TestAnImprovedCodeKeepsItsCounts(t *testing.T) {
	s := open("view=check")
	play(s, "code=symbol,count,code\nx,1,0\ny,5,10\nz,9,11", "improve")
	wantTotal(t, s, "21")
}

func TestTheOpeningSentenceIsNoMessage(t *testing.T) {
	s := open("view=decode")
	if play(s, "tab 3", "code=x:0,y:1"); s.Editor.State.Text.Set || s.Editor.Coding().Unspelled != nil {
		t.Errorf("the message is %q", s.Editor.State.Text.Value)
	}
}

func TestCodewordsAmongLengthsAreCodewords(t *testing.T) {
	for typed, ofLengths := range map[string]bool{"0, 01, 11": false, "0, 10, 11": false, "1, 1": true, "1, 2, 10": true} {
		s := open("view=check&lengths=a:2,b:1")
		for i := range typed {
			key := map[bool]string{true: "lengths=", false: "code="}[s.Editor.State.Code.OfLengths]
			play(s, key+typed[:i+1])
		}
		if s.Editor.Coding() == nil || s.Editor.Coding().OfLengths != ofLengths {
			t.Errorf("%q: being lengths is not %t", typed, ofLengths)
		}
	}
}

func TestExamSettingsOutliveTheLanguageAndTravelInALink(t *testing.T) {
	s := open("text=abc")
	play(s, "share sheets")
	s.Apply(func() { s.Sharing.SetSheets("sheets", "7") })
	s.Apply(func() { s.Sharing.SetSheets("level", "3") })
	want := s.Sharing.Sheets()
	if play(s, "share ", "lang=it", "share sheets"); s.Sharing.Sheets() != want || s.Sharing.SheetLanguage() != lang.Italian {
		t.Errorf("the request is %s", s.Sharing.Sheets())
	}
	if strings.Contains(s.Sharing.URL(), want.Seed) {
		t.Error("the page's link has the seed of the exam")
	}
	_, fragment, _ := strings.Cut(s.Sharing.SheetURL(), "#")
	if other := open(fragment).Sharing; other.Section != "sheets" || other.SheetURL() != s.Sharing.SheetURL() {
		t.Errorf("#%s opens %q", fragment, other.Section)
	}
}

func TestABinaryFilesAdaptiveLinkOpensItsStaticTree(t *testing.T) {
	s := withFile("method=fgk&unit=byte", "a.bin", "\x00\xff\xfe\x00")
	if !s.Sharing.LinksStaticCode() || s.Editor.Tab() != session.FileTab {
		t.Error("Share does not own up")
	}
	wantTotal(t, open(s.Sharing.Linked().String()), "6")
}

func TestTypedDigitsOutliveAnEditInAnotherView(t *testing.T) {
	s := open("view=decode&text=abc&bits=0110")
	if play(s, "view tree", "text=abcd", "view decode"); s.Editor.State.Bits != link.Typed("0110") {
		t.Errorf("the link is #%s", s.Editor.State)
	}
}

func TestCheckKeepsTheCodeWhenTheInputChangesElsewhere(t *testing.T) {
	const own = "a 1\nb 01\nc 00"
	for text, weights := range map[string]string{"aabcc": "a: 2\nb: 1\nc: 2", "other symbols": ""} {
		s := open("")
		play(s, "text=aabc", "view check", "code="+own, "view tree", "text="+text, "view check")
		if got := s.Editor.Screen.State; got.Code.Value != own || strings.TrimSpace(got.Weights.Value) != weights {
			t.Errorf("after %q, Check has #%s", text, got)
		}
		if play(s, "view tree"); s.Editor.State.Text.Value != text {
			t.Errorf("after %q, Tree has #%s", text, s.Editor.State)
		}
	}
}
