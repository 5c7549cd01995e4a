package session

import (
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
)

// The widest window in which the page has one column, and what its margins and
// a figure's border take of that. They are as in the stylesheet.
const narrowPage, aroundFigure = 800, 26

// Narrow reports whether the window has room for one column only. A slide is never narrow: it shrinks as a whole.
func (v *Viewport) Narrow() bool {
	switch state := v.editor.State; {
	case v.Width == 0 || state.Slide:
		return false
	case state.Embed:
		return v.Width <= figure.NarrowColumn
	}
	return v.Width <= narrowPage
}

// Fitted returns a drawing as this window shows it: sideways, if it would not fit across.
func (v *Viewport) Fitted(d *figure.Drawing) *figure.Drawing {
	if d == nil || !v.Narrow() || v.Width >= TurnsUnder(d) {
		return d
	}
	return turned.Get(v.editor.Screen.Cache, d, d.Turned)
}

var turned memo.Slot[*figure.Drawing, *figure.Drawing]

// TurnsUnder returns the width of window under which the page turns a drawing sideways.
func TurnsUnder(d *figure.Drawing) float64 { return min(d.LeastRoom()+aroundFigure, narrowPage+1) }

// Drawing returns the screen's drawing as this window shows it, or nil if there is no tree.
func (v *Viewport) Drawing() *figure.Drawing { return v.Fitted(v.editor.Screen.Drawing) }
