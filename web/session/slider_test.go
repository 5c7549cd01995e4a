package session_test

import (
	"fmt"
	"slices"
	"testing"

	"huffman-playground/web/session"
	"huffman-playground/web/view"
)

func drag(s *session.Session, symbol int, positions ...int) {
	s.Apply(func() { s.Editor.Slider.Hold(symbol) })
	for _, position := range positions {
		s.Edit(func() { s.Editor.Slider.Drag(symbol, position) })
	}
}

func TestADragIsOneUndoAndKeepsTheRows(t *testing.T) {
	s := open("text=abracadabra")
	rows, hues := view.FindSymbols(s.Editor.Screen, ""), s.Editor.Screen.Hues()
	drag(s, 2, 2, 3, 9, 7)
	if now := s.Editor.Screen; !slices.Equal(view.FindSymbols(now, ""), rows) || !slices.Equal(now.Hues(), hues) || !s.Viewport.Gliding {
		t.Errorf("the rows are %v, the colours %v, and the nodes glide: %v", view.FindSymbols(now, ""), now.Hues(), s.Viewport.Gliding)
	}
	drag(s, 2, 6, 4)
	for _, want := range []string{"[5 2 4 1 2] false", "[5 2 7 1 2] false", "[5 2 1 1 2] true"} {
		if got := fmt.Sprint(s.Editor.Coding().Weights, s.Editor.Coding().Counted); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		s.Apply(s.Editor.Undo)
	}
}

func TestWhatADragLeaves(t *testing.T) {
	for _, c := range []struct {
		link      string
		positions []int // of the first symbol
		want      string
	}{
		{"weights=a:0.4,b:0.3,c:0.2,d:0.1", []int{13, 99, 70}, "[0.7 0.15 0.1 0.05]"},
		{"weights=a:0.45,b:0.3,c:0.25", []int{50}, "[0.5 0.273 0.227]"},
		{"weights=a:0.455,b:0.3,c:0.245", []int{90, 46}, "[0.455 0.3 0.245]"},
		{"weights=a:1/3,b:1/3,c:1/3", []int{50}, "[0.5 0.25 0.25]"},
		{"weights=a:1/2,b:1/3,c:1/6", []int{60}, "[0.6 4/15 2/15]"},
		{"weights=a:0.5,b:0.5", []int{100}, "[0.99 0.01]"},
		{"weights=a:0.5,b:0.5", []int{0, 20}, "[0.2 0.8]"},
		{"weights=a:3,b:0", []int{0}, "[1 0]"},
		{"weights=a:12.7,b:9.1,c:8.2", []int{55}, "[5.5 9.1 8.2]"},
		{"weights=a:45000,b:13000", []int{7}, "[700 13000]"},
		{"text=aab&eof=1", []int{4}, "[4 1 1]"},
		{"text=ababcd&block=2", []int{4}, "[4 1]"},
		{"text=é é&unit=byte", []int{4}, "[4 2 2]"},
		{"weights=a:1,b:2&block=2", []int{4}, "[1/9 2/9 2/9 4/9]"}, // which has no sliders
	} {
		s := open(c.link)
		drag(s, 0, c.positions...)
		if got := fmt.Sprint(s.Editor.Coding().Weights); got != c.want || s.Editor.Screen.Stale || s.Editor.Coding().Doubtful {
			t.Errorf("%s: got %s, want %s: %v", c.link, got, c.want, s.Editor.Refusal())
		}
	}
}
