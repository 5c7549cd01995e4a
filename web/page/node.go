package page

import (
	"cmp"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
)

// A node is a node of the tree, with the edge that it hangs from. Its field
// holds all that it shows, so go-app skips those that a keystroke leaves alone.
type node struct {
	app.Compo
	Look  *nodeLook
	panel *panel
}

type nodeLook struct {
	figure.Parts
	boxLook
}

// node makes the tree's node at some place. One that looks as it did at the last rendering
// gets the same pointer again, which spares go-app a slow comparison by reflection.
func (p *panel) node(at int, look nodeLook) app.UI {
	if at == len(p.nodes) {
		p.nodes = append(p.nodes, nil)
	}
	if p.nodes[at] == nil || *p.nodes[at] != look {
		p.nodes[at] = new(look)
	}
	return &node{Look: p.nodes[at], panel: p}
}

func (n *node) Render() app.UI {
	return hang(&n.Look.Parts, &nodeBox{Box: &n.Look.Box, Look: &n.Look.boxLook, panel: n.panel})
}

// A nodeBox is the part of a node that takes the focus and the clicks. It is a
// component of its own because a keystroke moves most nodes, and changes few boxes.
type nodeBox struct {
	app.Compo
	Box   *figure.Box
	Look  *boxLook
	panel *panel
}

type boxLook struct {
	Name                string // for a screen reader
	Shape, Node, Depth  int
	Tag                 symbolTag // zero unless it is a symbol
	First, Leaf, Folded bool
	Press               string // names what the view does with a press on it, if anything
	Picks, Picked       bool
}

func (l *boxLook) isSymbol() bool { return l.Tag != symbolTag{} }

func (w writer) lookOf(d *figure.Drawing, at int, names []string) boxLook {
	s := &d.Shapes[at]
	name := ""
	if at < len(names) {
		name = names[at]
	} else {
		name = describe(s, w.Language())
	}
	press, tag := w.panel.onNode, symbolTag{}
	if s.Kind == figure.Symbol && s.Node < d.Symbols {
		tag = w.tag(s.Node)
	}
	return boxLook{
		Name: name, Shape: at, Node: s.Node, Depth: s.Depth,
		First: at == d.Roots[0], Tag: tag, Leaf: len(s.Children) == 0,
		Folded: s.Kind == figure.Folded, Picks: press.Picks, Picked: s.Mark&figure.Picked != 0,
		Press: when(press.Allows != nil && s.Kind != figure.Rest && press.Allows(s.Node), press.Name),
	}
}

func (n *nodeBox) Render() app.UI {
	l := n.Look
	item := svg("g").Attr("id", "n"+strconv.Itoa(l.Shape)).Attr("class", "node").Attr("role", "treeitem").
		Attr("data-node", l.Node).Attr("aria-level", l.Depth+1).Attr("tabindex", when(l.First, "0")).OnClick(n.onClick)
	if l.isSymbol() {
		tagged(item, l.Tag).Attr("data-leaf", when(l.Leaf, strconv.Itoa(l.Node)))
	}
	switch {
	case l.Folded:
		item.Attr("data-do", "open").Attr("data-arg", l.Node).Aria("expanded", false)
	case l.Press != "":
		item.Attr("data-do", l.Press).Attr("data-arg", l.Node).Aria("selected", when(l.Picks, strconv.FormatBool(l.Picked)))
	case l.isSymbol():
		item.Attr("data-do", "pin").Attr("data-arg", l.Node)
	}
	return drawBox(n.Box, item, l.Name)
}

func svgText(class, x, y, content string) app.HTMLElem {
	return svg("text").Attr("class", class).Attr("x", x).Attr("y", y).Text(content)
}

// drawBox draws a node's box in a given group and under a name.
func drawBox(b *figure.Box, item app.HTMLElem, name string) app.UI {
	box := svg("rect").Attr("class", "box").Attr("x", b.Left).Attr("width", b.Width).Attr("height", b.Height).
		Attr("rx", b.Corner)
	weight := svgText("weight", b.WeightX, b.WeightY, b.Weight)
	// An aria-label must hold the visible text in one piece, which only an inner node's does.
	if b.LabelClass == "" {
		return item.Attr("aria-label", name).Body(box, weight)
	}
	return item.Body(box, weight, svgText(b.LabelClass, b.LabelX, b.LabelY, b.Label),
		svgText("codeword", b.CaptionX, b.CaptionY, b.Caption), svg("title").Text(name))
}

// hang puts a node's box in its place, with its edge and its digit.
func hang(l *figure.Parts, box app.UI) app.UI {
	// CSS places the group, since not every browser animates the transform attribute.
	return svg("g").Attr("class", l.Class).Attr("style", "transform:translate("+l.X+"px,"+l.Y+"px)").
		Attr("role", "none").Body(
		svg("path").Attr("class", "edge").Attr("d", l.Edge).Attr("style", "--branch:"+l.Branch+"px"),
		svgText("digit", l.DigitX, l.DigitY, l.Digit).Attr("aria-hidden", "true"), // the name has the path
		box,
		nodeNumber(l),
	)
}

// nodeNumber is nil, and so left out, in a tree without numbers.
func nodeNumber(l *figure.Parts) app.UI {
	if l.Number == "" {
		return nil
	}
	return svgText("number", l.NumberX, l.NumberY, l.Number).Attr("aria-hidden", "true")
}

func (n *nodeBox) onClick(app.Context, app.Event) {
	switch l, e := n.Look, n.panel.Env; {
	case l.Folded:
		e.Do(func() { e.session.Viewport.OpenNode(l.Node) })
	case l.Press != "":
		n.panel.run(func(state *link.State) error { return n.panel.onNode.Run(state, l.Node) })
	case l.isSymbol():
		e.Do(func() { e.session.Viewport.Pin(l.Node) })
	}
}

// A naming is all that the names of a drawing's nodes depend on.
type naming struct {
	drawing  *figure.Drawing
	language lang.Language
}

var allNames memo.Slot[naming, []string]

// namesOfNodes describes the nodes for a screen reader. After a keystroke, those
// that have a name keep it until the tree has been painted.
func namesOfNodes(c Env) []string {
	d := cmp.Or(c.session.Schedule.Named, c.Screen.Drawing)
	return allNames.Get(c.Screen.Cache, naming{d, c.Language()}, func() []string {
		names := make([]string, len(d.Shapes))
		for at := range names {
			names[at] = describe(&d.Shapes[at], c.Language())
		}
		return names
	})
}

// blanks names the labels whose signs a screen reader skips or misnames.
var blanks = map[string]lang.Phrase{"␣": lang.Space, "↵": lang.LineEnd, "⇥": lang.Tab, "␍": lang.CarriageReturn}

// describe says what a node is. It runs for every node after every keystroke, so it
// joins words where other components fill in phrases.
func describe(s *figure.Shape, language lang.Language) string {
	name, path := s.Label, lang.NodePath
	switch s.Kind {
	case figure.Rest:
		return lang.NodeRest.With(s.Count).In(language)
	case figure.Folded:
		name = lang.NodeFolded.With(s.Count).In(language)
	case figure.Dummy:
		name = lang.NodeDummy.In(language)
	case figure.Inner:
		name = lang.NodeInner.In(language)
	default:
		name, path = cmp.Or(blanks[name].In(language), name), lang.ColumnCodeword
	}
	if s.Number != "" {
		name += " " + s.Number
	}
	if s.Weight != "" {
		name += ", " + lang.ColumnWeight.In(language) + " " + s.Weight
	}
	if s.Codeword != "" {
		name += ", " + path.In(language) + " " + s.Codeword
	}
	return name
}
