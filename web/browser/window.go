//go:build js

package browser

import "huffman-playground/web/model"

// A place is a step of some code's timeline.
type place struct {
	coding *model.Coding
	step   int
}

// listenToWindow keeps the window's width in the session, since it decides which way the trees grow.
func (f *frame) listenToWindow() {
	f.Viewport.Width = html.get("clientWidth").number()
	window.on("resize", func(value) {
		before, width := f.Viewport.Width, html.get("clientWidth").number()
		wasNarrow := f.Viewport.Narrow()
		f.Viewport.Width = width
		if width != before && (wasNarrow || f.Viewport.Narrow()) && f.ctx.Src() != nil {
			f.redraw()
		}
	})
}

// followStep scrolls a narrow page so that what a new step is about shows above
// the step's sentence and buttons, which stick to the foot of the window.
func (f *frame) followStep() {
	screen := f.Editor.Screen
	before := f.followed
	f.followed = place{screen.Coding, screen.Step}
	stepping := f.Player.Announce || f.Player.Playing || screen.Step != screen.Usual
	if f.followed == before || !stepping || !f.Viewport.Narrow() || f.Editor.State.Embed {
		return
	}
	window.call("requestAnimationFrame", f.onStep)
}

func (f *frame) scrollToStep() {
	const clearance = 24
	d, tree, foot := f.Viewport.Drawing(), find("#tree"), find(".timeline")
	if d == nil || !tree.exists() || !foot.exists() {
		return
	}
	room := window.get("innerHeight").number() - foot.measure("height")
	top, end := tree.measure("top"), tree.closest(".figure").measure("bottom")
	bottom := end
	if end-top > room { // the whole tree does not fit
		scale := tree.measure("height") / d.Height
		from, to := d.Stretch()
		spare := min(clearance, (room-(to-from)*scale)/2)
		top, bottom = top+from*scale-max(spare, 0), top+to*scale+spare
	}
	by := min(max(0, bottom-room), top)
	behavior := "smooth"
	if window.call("matchMedia", "(prefers-reduced-motion: reduce)").get("matches").truthy() {
		behavior = "instant"
	}
	window.call("scrollBy", object{"top": by, "behavior": behavior})
}
