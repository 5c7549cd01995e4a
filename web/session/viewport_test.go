package session_test

import (
	"net/url"
	"testing"

	"huffman-playground/web/model"
)

func TestEveryStepOfEveryViewFitsAPhone(t *testing.T) {
	for _, text := range []string{model.OpeningText, "the quick brown fox jumps over the lazy dog"} {
		for _, more := range []string{
			"", "method=fixed", "method=fano", "arity=3", "ties=newest", "view=decode", "view=compare", "view=check",
			"view=why&part=1", "view=why&part=2", "view=why&part=3", "view=practice", "view=practice&moves=0-1,2-3",
			"method=fgk", "method=vitter", "view=decode&method=vitter",
		} {
			link := "text=" + url.QueryEscape(text) + "&" + more
			s := open(link)
			s.Viewport.Width = 375
			for step := range s.Editor.Screen.Steps + 1 {
				s.Apply(func() { s.Editor.GoToStep(step) })
				if d := s.Viewport.Drawing(); !d.Sideways || d.LeastRoom() > 375 {
					t.Fatalf("%s, step %d: sideways is %v, and it needs %v px", link, step, d.Sideways, d.LeastRoom())
				}
			}
		}
	}
}

func TestOnlyANarrowWindowTurnsATree(t *testing.T) {
	for _, c := range []struct {
		link  string
		width float64
		want  bool
	}{
		{"v=1", 0, false}, {"v=1", 375, true}, {"v=1", 640, true}, {"v=1", 800, false}, {"text=banana", 375, false},
		{"embed=1", 560, true}, {"embed=1", 640, false}, {"slide=1", 375, false},
		{"text=abcdefghijklmnopqrstuvwxyz", 800, true}, {"text=abcdefghijklmnopqrstuvwxyz", 801, false},
	} {
		s := open(c.link)
		s.Viewport.Width = c.width
		if got := s.Viewport.Drawing().Sideways; got != c.want || s.Editor.Screen.Drawing.Sideways {
			t.Errorf("%q at %v px: sideways is %v, or the exported drawing turned too", c.link, c.width, got)
		}
	}
}
