package session

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/web/link"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// A Viewport is how the reader is looking at the screen. None of it is in a link.
type Viewport struct {
	ofInput
	ofSubject
	Gliding bool         // the last change kept every node, so each can glide to its new place
	Join    *figure.Join // how the last change merged trees, if it was the next step of a construction
	Width   float64      // of the window, or 0 if that is not known

	editor *Editor
	menus  map[string]bool // those that are otherwise than at first
}

// ofInput lasts until the input is replaced, or the view is another. Typing keeps it.
type ofInput struct {
	Zoom float64 // the scale of the tree: 0 for a legible fit, or [Whole]
	Find string  // what is looked for in the code table
}

// ofSubject lasts while the screen is about the same tree.
type ofSubject struct {
	Pinned int // the symbol that stays lit, or code.None
	Target int // a node to bring into view once, or code.None
	pages  map[string]int
}

func newSubject() ofSubject { return ofSubject{code.None, code.None, map[string]int{}} }

func newViewport(e *Editor) *Viewport {
	return &Viewport{ofSubject: newSubject(), editor: e, menus: map[string]bool{}}
}

// Whole is the Zoom that shows all of the tree, however small.
const Whole = -1

// The menus under the input. They open over the page, so only one is open at a time.
const (
	Examples = "examples"
	Options  = "options"
)

func (v *Viewport) follow(c change) {
	before, after := c.before, c.after
	if !c.typed && (c.boxes || before.View != after.View || before.State.Seed != after.State.Seed) {
		v.ofInput = ofInput{}
		if after.Inside != nil {
			v.Zoom = Whole // a file's tree is large, and its shape is what there is to see
		}
	}
	sliding := c.subject && before.Hand != nil && after.Hand != nil
	if c.subject && !sliding || after.Coding == nil || v.Pinned >= len(after.Coding.Symbols) {
		v.ofSubject = newSubject()
	}
	if c.entry || v.editor.Notes.Remark != "" && c.subject {
		v.menus[Examples] = false
	}
	stepped := before.Step != after.Step
	if stepped {
		delete(v.pages, view.StepPages)
	}
	moved := before.Of.Moves != after.Of.Moves || before.Of.Picked != after.Of.Picked
	v.Gliding = sliding && after.Glides || !c.subject && (stepped && after.Glides || moved && after.Game != nil && after.Game.Size > 1)
	v.Join = nil
	if v.Gliding && !sliding && after.Step == before.Step+1 && after.Merged != nil {
		if join, shown := after.Drawing.JoinFrom(before.Drawing, after.Merged); shown {
			v.Join = &join
		}
	}
}

// Toggle opens a menu, or closes it. A section of the page is in the link instead: see [link.State.Unfolded].
func (v *Viewport) Toggle(menu string) {
	open := !v.menus[menu]
	if menu == Examples || menu == Options {
		v.menus[Examples], v.menus[Options] = false, false
	}
	v.menus[menu] = open
}

// Toggled reports whether a menu is otherwise than it was at first.
func (v *Viewport) Toggled(menu string) bool { return v.menus[menu] }

// TurnPage turns a long list to a page, from 0.
func (v *Viewport) TurnPage(list string, page int) { v.pages[list] = page }

// Page returns the page that a long list was turned to, or else the usual one.
func (v *Viewport) Page(list string, usual int) int {
	if page, turned := v.pages[list]; turned {
		return page
	}
	return usual
}

// Pin keeps a symbol lit, and unfolds the tree down to it. A second time lets it go.
func (v *Viewport) Pin(symbol int) {
	v.Target = symbol
	if v.Pinned == symbol {
		v.Pinned = code.None
		return
	}
	v.Pinned = symbol
	if d := v.editor.Screen.Drawing; d != nil && d.Find(symbol) == code.None {
		v.OpenNode(symbol)
	}
}

// OpenNode unfolds a node, and brings it into view. Only the latest stay open, so the figure stays small.
func (v *Viewport) OpenNode(node int) {
	const most = 12
	state := &v.editor.State
	opened := append(slices.DeleteFunc(link.Numbers(state.Open), func(n int) bool { return n == node }), node)
	state.Open, v.Target = link.WriteNumbers(opened[max(0, len(opened)-most):]), node
}

// FoldNodes folds up all that was unfolded.
func (v *Viewport) FoldNodes() { v.editor.State.Open, v.Pinned = "", code.None }

// FindSymbol narrows the code table, lights the best match, and reveals its path.
func (v *Viewport) FindSymbol(text string) {
	v.Find, v.Pinned, v.pages["table"] = text, code.None, 0
	if found := view.FindSymbols(v.editor.Screen, text); text != "" && len(found) > 0 {
		v.Pin(found[0])
	}
}

// The widest window in which the page has one column, and what its margins and
// a figure's border take of that. They are as in the stylesheet.
const narrowPage, aroundFigure = 800, 26

// Narrow reports whether the window has room for one column only. A slide is never narrow: its figure shrinks as a whole.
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
