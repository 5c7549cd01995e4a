package widget

import (
	"cmp"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/session"
)

// Figure draws the screen's tree in its frame, under the view's own controls, which may be nil.
func (e Env) Figure(controls app.UI) *Figure {
	return &Figure{Env: e, Controls: controls, viewport: e.session.Viewport, schedule: e.session.Schedule}
}

// A Figure is the component that [Env.Figure] makes.
type Figure struct {
	app.Compo
	Env
	Controls app.UI
	Swap     *NodeAction // what a click on an inner node does, if anything

	viewport *session.Viewport
	schedule *session.Schedule
}

// A NodeAction is what a view lets the reader do to inner nodes.
type NodeAction struct {
	Allows func(node int) bool
	Do     func(node int)
	Hint   lang.Phrase // says so to a user of the keyboard
}

// slimRoom is the width of the picture's column in the narrowest window that has the controls beside it.
const slimRoom = 694

func (c *Figure) Render() app.UI {
	d := c.viewport.Drawing()
	if d == nil || !c.Shows(link.TreePanel) {
		return Nothing()
	}
	frame, drawing := frameOf(d)
	scale := When(!d.Sideways, c.viewport.Zoom) // a sideways tree is whole and legible as it is
	frame.ID("frame").Class(When(scale == session.Whole, "whole")+When(scale > 0, "zoomed"),
		When(c.viewport.Gliding, "gliding"))
	if scale > 0 {
		frame.Style("--zoom", "%.3f", scale)
	}
	if app.IsServer { // until the app can pan the frame, the stylesheet centres it on the root
		frame.Class("centred").Style("--root", "%.3f", d.Shapes[d.Roots[0]].X/d.Width+0.5)
	}
	nodes, names := make([]app.UI, min(len(d.Shapes), c.schedule.Nodes)), c.names()
	for at := range nodes {
		nodes[at] = &node{Parts: new(d.Parts(at)), Look: c.lookOf(d, at, names), env: c.Env, figure: c}
	}
	zoom := func(steps int, icon string, label lang.Phrase) app.UI {
		return c.IconButton("zoom-by", steps, func() { c.Browser.ZoomBy(float64(steps)) }, icon, label).Class("quiet")
	}
	keys := c.T(lang.TreeKeys)
	if c.Swap != nil {
		keys += " " + c.T(c.Swap.Hint)
	}
	explained := c.State.View == link.TreeView && !c.State.Embed && c.Screen.Variant == nil && c.Coding().Weighted
	return Section("figure result"+When(d.LeastRoom() <= slimRoom, " slim"), c.T(lang.TreeView),
		Bar(
			Div("leading", c.Controls,
				Maybe(explained, app.P().Class("how-to-read").Text(c.T(lang.ThickIsHeavy))),
				Maybe(c.State.Open != "",
					c.Button("refold", "", c.viewport.FoldNodes).Class("quiet").Text(c.T(lang.FoldAgain)))),
			Group("zoom", c.T(lang.ZoomLabel),
				c.Button("fit", "", c.Browser.Fit).Class("quiet").Aria("pressed", c.viewport.Zoom == session.Whole).
					Text(c.T(lang.Fit)),
				zoom(-1, "M3 8h10", lang.ZoomOut), zoom(1, "M3 8h10M8 3v10", lang.ZoomIn)),
		),
		frame.Body(drawing.ID("tree").
			Role("tree").Aria("label", c.Screen.Title()).Aria("describedby", "tree-keys").
			Aria("owns", outline(d, d.Roots)).
			Aria("multiselectable", When(c.Screen.Game != nil, "true")).Body(nodes...)),
		app.P().Class("keys").ID("tree-keys").Text(keys),
	)
}

// StillFigure draws a second tree, which is only to be looked at.
func (e Env) StillFigure(title string, d *figure.Drawing) app.UI {
	d = e.session.Viewport.Fitted(d)
	nodes := make([]app.UI, len(d.Shapes))
	for at := range nodes {
		parts := d.Parts(at)
		nodes[at] = hang(&parts, drawBox(&parts.Box, SVG("g"), ""))
	}
	frame, drawing := frameOf(d)
	return Section("figure result", title, Bar(app.H2().Text(title)),
		frame.TabIndex(0).Role("img").Aria("label", title).Body(drawing.Class("tree").Body(nodes...)))
}

// frameOf makes a frame that the stylesheet fits to a drawing, and the drawing's element.
func frameOf(d *figure.Drawing) (app.HTMLDiv, app.HTMLElem) {
	width, height := strconv.Itoa(int(d.Width)), strconv.Itoa(int(d.Height))
	// A student's tree may be deeper than its room, and then has to shrink.
	room := ";--room-w:" + strconv.Itoa(int(cmp.Or(d.Room.Width, d.Width))) +
		";--room-h:" + strconv.Itoa(int(max(d.Room.Height, d.Height)))
	if left, right := d.NextMerge(); left < right {
		room += ";--reach:" + strconv.Itoa(int(right-left))
	}
	return app.Div().Class("frame", When(d.Sideways, "sideways")).Attr("style", "--w:"+width+";--h:"+height+room),
		SVG("svg").Attr("viewBox", strconv.Itoa(int(-d.Width/2))+" 0 "+width+" "+height)
}

// outline lists the ids of the nodes in some trees, each before its children.
// That is the order for a screen reader, and the elements are in another.
func outline(d *figure.Drawing, roots []int) (ids string) {
	for _, at := range roots {
		ids += " n" + strconv.Itoa(at) + outline(d, d.Shapes[at].Children)
	}
	return ids
}
