package page

import (
	"cmp"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/session"
)

// slimRoom is the width of the wide column, in the narrowest window that has two.
const slimRoom = 694

// figure returns the class and the content of the element that holds a tree.
func (w writer) figure(tree report.Tree) (class string, body []app.UI) {
	d := w.session.Viewport.Fitted(tree.Drawing)
	class = "figure" + when(d.LeastRoom() > slimRoom, " wide")
	if tree.Main {
		return class, w.mainTree(tree, d)
	}
	nodes := make([]app.UI, len(d.Shapes))
	for at := range nodes {
		parts := d.Parts(at)
		nodes[at] = hang(&parts, drawBox(&parts.Box, svg("g"), ""))
	}
	frame, drawing := frameOf(d)
	frame.TabIndex(0).Role("img").Aria("label", tree.Title).Body(drawing.Class("tree").Body(nodes...))
	return class, []app.UI{toolbar(app.H2().Text(tree.Title)), frame}
}

// mainTree draws the tree that the reader can zoom, walk through and press.
func (w writer) mainTree(tree report.Tree, d *figure.Drawing) []app.UI {
	viewport := w.session.Viewport
	frame, drawing := frameOf(d)
	scale := when(!d.Sideways, viewport.Zoom) // a sideways tree is whole and legible as it is
	frame.ID("frame").Class(when(scale == session.Whole, "whole")+when(scale > 0, "zoomed"), when(viewport.Gliding, "gliding"))
	if scale > 0 {
		frame.Style("--zoom", "%.3f", scale)
	}
	if app.IsServer { // until the app can pan the frame, the stylesheet centres it on the root
		frame.Class("centred").Style("--root", "%.3f", d.Shapes[d.Roots[0]].X/d.Width+0.5)
	}
	// A quick play has no time for the stages of a merge.
	join := when(!d.Sideways && !(w.session.Player.Playing && w.session.Player.Speed > 1), viewport.Join)
	if join != nil { // an animation starts afresh only under another name, so the steps take turns with two
		frame.Class("joining", when(w.Screen.Step%2 == 1, "odd")).Style("--slide", "%vpx", join.Slide)
	}
	w.panel.onNode = when(!w.Screen.Stale, tree.Press)
	nodes, names := make([]app.UI, min(len(d.Shapes), w.session.Schedule.Nodes)), namesOfNodes(w.Env)
	for at := range nodes {
		parts := d.Parts(at)
		if join != nil && d.Under(at, join.Root) {
			parts.Class += " joined" + when(at == join.Root, " new") + when(d.Shapes[at].Parent == join.Root, " pair")
		}
		nodes[at] = w.panel.node(at, nodeLook{parts, w.lookOf(d, at, names)})
	}
	drawing.ID("tree").Role("tree").Aria("label", tree.Title).Aria("describedby", "tree-keys").
		Aria("owns", outline(d, d.Roots)).Aria("multiselectable", when(tree.Press.Picks, "true")).Body(nodes...)

	refold := w.Button("refold", "", viewport.FoldNodes).Class("quiet").Text(w.T(lang.FoldAgain))
	return []app.UI{
		toolbar(div("leading", append(w.parts(tree.Controls), maybe(w.State.Open != "", refold))...), &zoomButtons{Env: w.Later()}),
		frame.Body(drawing),
		app.P().Class("keys").ID("tree-keys").Body(w.Rich(lang.TreeKeys.With(), tree.Press.Hint.With())...),
	}
}

type zoomButtons struct {
	app.Compo
	Env
}

func (c *zoomButtons) Render() app.UI {
	zoom := func(steps int, icon string, label lang.Phrase) app.UI {
		return c.IconButton("zoom-by", steps, func() { c.Browser.ZoomBy(float64(steps)) }, icon, label).Class("quiet")
	}
	return namedGroup("zoom", c.T(lang.ZoomLabel),
		c.Button("fit", "", c.Browser.Fit).Class("quiet").Aria("pressed", c.session.Viewport.Zoom == session.Whole).
			Text(c.T(lang.Fit)),
		zoom(-1, "M3 8h10", lang.ZoomOut), zoom(1, "M3 8h10M8 3v10", lang.ZoomIn))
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
	return app.Div().Class("frame", when(d.Sideways, "sideways")).Attr("style", "--w:"+width+";--h:"+height+room),
		svg("svg").Attr("viewBox", strconv.Itoa(int(-d.Width/2))+" 0 "+width+" "+height)
}

// outline lists the ids of the nodes in some trees, each before its children.
// That is the order for a screen reader, and the elements are in another.
func outline(d *figure.Drawing, roots []int) (ids string) {
	for _, at := range roots {
		ids += " n" + strconv.Itoa(at) + outline(d, d.Shapes[at].Children)
	}
	return ids
}
