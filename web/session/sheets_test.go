package session_test

import (
	"strings"
	"testing"
)

func TestAnExamHasASeedOfItsOwn(t *testing.T) {
	for _, query := range []string{"view=practice&seed=week4&kinds=total,saving", "view=practice&kind=total&seed=week4", "seed=week4"} {
		s := open(query)
		play(s, "share sheets")
		seed := s.Sharing.Sheets().Seed
		if len(seed) < 20 || strings.Contains(s.Sharing.Addressed().String()+s.Sharing.URL(), seed) {
			t.Errorf("the exam of %s has the seed %q, and the address is %s", query, seed, s.Sharing.Addressed())
		}
		play(s, "share ", "level=3", "share sheets")
		if again := s.Sharing.Sheets().Seed; again != seed {
			t.Errorf("the seed went from %s to %s, so the key would be of another exam", seed, again)
		}
	}
	s := open("view=practice&sheets=6&seed=luglio&kinds=build")
	if s.Sharing.Section != "sheets" || s.Sharing.Sheets().Seed != "luglio" || strings.Contains(s.Sharing.URL(), "luglio") {
		t.Errorf("a link to sheets gives the request %s and the link %s", s.Sharing.Sheets(), s.Sharing.URL())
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
