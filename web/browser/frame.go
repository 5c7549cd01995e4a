//go:build js

package browser

import (
	"math"

	"huffman-playground/core/code"
	"huffman-playground/web/model"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/session"
)

// frame is the state of the tree's frame: how it is panned, and at what.
type frame struct {
	*page
	from     *figure.Point // where the mouse took hold, plus the scroll then
	dragged  bool
	aimedAt  *figure.Drawing
	aimedFor int // the pinned symbol then
	aiming   bool
	onFrame  value
	followed place // the last step that was rendered
	onStep   value
}

func (f *frame) listenToFrame() {
	f.onFrame = callback(func(value) { f.scrollToTarget() })
	f.onStep = callback(func(value) { f.scrollToStep() })
	f.listenToWindow()
	pointer := func(event value) figure.Point {
		return figure.Point{X: event.get("clientX").number(), Y: event.get("clientY").number()}
	}
	var start figure.Point
	// A finger scrolls the frame natively. A mouse drags it.
	document.on("pointerdown", func(event value) {
		f.from, f.dragged = nil, false
		if event.get("pointerType").text() == "mouse" && event.get("button").number() == 0 &&
			event.get("target").closest("#tree").exists() {
			start = pointer(event)
			box := find("#frame")
			f.from = &figure.Point{X: start.X + box.get("scrollLeft").number(),
				Y: start.Y + box.get("scrollTop").number()}
		}
	})
	document.on("pointermove", func(event value) {
		if f.from == nil {
			return
		}
		now := pointer(event)
		f.dragged = f.dragged || math.Hypot(now.X-start.X, now.Y-start.Y) > 5
		if f.dragged {
			find("#frame").call("scrollTo", f.from.X-now.X, f.from.Y-now.Y)
		}
	})
	document.capture("click", func(event value) {
		if f.dragged {
			event.call("stopImmediatePropagation")
		}
	})
	release := newTimer(func() { f.dragged = false }) // after the click that ends a drag
	document.on("pointerup", func(value) {
		f.from = nil
		release.start(0)
	})
}

// aim pans a new drawing to what matters in it, just before it is painted.
func (f *frame) aim() {
	f.followStep()
	d := f.Viewport.Drawing()
	if d == nil || f.aiming || d.SameAs(f.aimedAt) && f.Viewport.Target == code.None && f.aimedFor == f.Viewport.Pinned {
		return
	}
	f.aiming = true
	window.call("requestAnimationFrame", f.onFrame)
}

func (f *frame) scrollToTarget() {
	d := f.Viewport.Drawing()
	target := f.Viewport.Target
	if target == code.None && f.aimedFor != f.Viewport.Pinned {
		target = f.Viewport.Pinned
	}
	first := f.aimedAt == nil
	f.aiming, f.aimedAt, f.aimedFor, f.Viewport.Target = false, d, f.Viewport.Pinned, code.None
	if d == nil {
		return
	}
	s, box := d.Shapes[d.Focus(target)], find("#frame")
	scale := find("#tree").measure("width") / d.Width
	// along returns the scroll that centres a point, unless it is well in view already.
	along := func(at float64, scroll, size string) float64 {
		now, room := box.get(scroll).number(), box.get(size).number()
		if edge := min(room/4, 160); !first && at > now+edge && at < now+room-edge {
			return now
		}
		return at - room/2
	}
	x := along((s.X+d.Width/2)*scale, "scrollLeft", "clientWidth")
	if left, right := d.NextMerge(); left < right && target == code.None {
		x = min(max(x, (right+d.Width/2)*scale-box.get("clientWidth").number()), (left+d.Width/2)*scale)
	}
	box.call("scrollTo", x, along((s.Y+20)*scale, "scrollTop", "clientHeight"))
}

// Fit shows all of the tree, or goes back to a legible size.
func (f *frame) Fit() {
	if f.Viewport.Zoom == session.Whole {
		f.Viewport.Zoom = 0
	} else {
		f.Viewport.Zoom = session.Whole
	}
	f.aimedAt = nil
}

// ZoomBy zooms in or out by steps, about the middle of the frame.
func (f *frame) ZoomBy(steps float64) {
	const step, least, most = 1.25, 0.1, 4
	box := find("#frame")
	middle := func(scroll, size, whole string) float64 {
		return (box.get(scroll).number() + box.get(size).number()/2) / box.get(whole).number()
	}
	x, y := middle("scrollLeft", "clientWidth", "scrollWidth"), middle("scrollTop", "clientHeight", "scrollHeight")
	scale := find("#tree").measure("width") / f.Editor.Screen.Drawing.Width
	f.Viewport.Zoom = max(least, min(most, scale*math.Pow(step, steps)))
	f.afterRender(func() {
		box.call("scrollTo", x*box.get("scrollWidth").number()-box.get("clientWidth").number()/2,
			y*box.get("scrollHeight").number()-box.get("clientHeight").number()/2)
	})
}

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
