package session_test

import (
	"strings"
	"testing"

	"huffman-playground/core/practice"
	"huffman-playground/web/link"
)

func TestAnExamHasASeedOfItsOwn(t *testing.T) {
	for _, query := range []string{"view=practice&seed=week4&kinds=total,saving", "view=practice&kind=total&seed=week4", "seed=week4"} {
		s := open(query)
		play(s, "share sheets")
		seed := s.Exam.Request.Seed
		if len(seed) < 20 || strings.Contains(s.Sharing.Addressed().String()+s.Sharing.URL(), seed) {
			t.Errorf("the exam of %s has the seed %q, and the address is %s", query, seed, s.Sharing.Addressed())
		}
		play(s, "share ", "level=3", "share sheets")
		if again := s.Exam.Request.Seed; again != seed {
			t.Errorf("the seed went from %s to %s, so the key would be of another exam", seed, again)
		}
	}
	s := open("view=practice&sheets=6&seed=luglio&kinds=build")
	if s.Sharing.Section != "sheets" || s.Exam.Request.Seed != "luglio" || strings.Contains(s.Sharing.URL(), "luglio") {
		t.Errorf("a link to sheets gives the request %s and the link %s", s.Exam.Request, s.Sharing.URL())
	}
}

func TestAnOpenQuestionHasNoWorkedHandout(t *testing.T) {
	for keys, worked := range map[string]bool{"kind=total": false, "kind=total&solution=1": true, "": false} {
		s := open("view=practice&seed=q1&" + keys)
		play(s, "share handout")
		if document, ok := s.Sharing.WriteHandout(); !ok || strings.Contains(document, "Answer:") != worked {
			t.Errorf("%s gives\n%s", keys, document)
		}
	}
}

func TestSheetsFollowThePagesInput(t *testing.T) {
	for query, want := range map[string]string{"text=MISSISSIPPI": "21 bits", "view=practice&kind=build&seed=1": "224 bits", "text=ab a ab c&unit=token": "6 bits"} {
		s := open(query)
		play(s, "share sheets")
		s.Exam.ToggleOwn()
		key, _ := s.Exam.Write(true)
		if !strings.Contains(key, "The code costs "+want) || strings.Contains(key, "Possible lengths") {
			t.Errorf("%s gives %v and the link %s", query, s.Sharing.Refusal, s.Exam.URL())
		}
		_, fragment, _ := strings.Cut(s.Exam.URL(), "#")
		if again, _ := open(fragment).Exam.Write(true); again != key {
			t.Errorf("%s gives another key", fragment)
		}
	}
	for _, question := range []func(*link.State){func(*link.State) {}, func(state *link.State) { state.Kind = practice.Build }} {
		s := withFile("view=practice", "a.txt", strings.Repeat("MISSISSIPPI", 1000))
		press(s, func() { question(&s.Editor.State) })
		play(s, "share sheets")
		s.Exam.ToggleOwn()
		if key, _ := s.Exam.Write(true); !strings.Contains(key, "The code costs 21,000 bits") {
			t.Errorf("a file gives %v and the link %s", s.Sharing.Refusal, s.Exam.URL())
		}
	}
	s := open("own=1&text=aab&sheets=2&seed=s")
	if _, err := s.Exam.Check(); err == nil {
		t.Error("two symbols are not refused")
	}
}
