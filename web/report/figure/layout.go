package figure

import (
	"math"
	"slices"
	"strconv"

	"huffman-playground/core/code"
)

// Layout places a scene as a tidy forest, in the manner of Reingold and
// Tilford: a parent is centred over its children, and neighbouring subtrees are
// as close as their outlines allow.
func Layout(s Scene) *Drawing {
	roots, rest := s.queueHead()
	l := layout{Scene: s, open: s.unfolded(roots), total: s.totalWeight(), nodes: slices.Clone(roots)}
	for i := 0; i < len(l.nodes); i++ {
		l.nodes = append(l.nodes, l.drawnChildren(l.nodes[i])...)
	}
	slices.Sort(l.nodes)
	l.shapes = make([]Shape, len(l.nodes))
	d := &Drawing{Shapes: l.shapes, Symbols: s.Tree.Symbols}
	for _, root := range roots {
		d.Roots = append(d.Roots, l.add(root, code.None, 0, ""))
	}
	if rest > 0 {
		d.Roots = append(d.Roots, len(d.Shapes))
		d.Shapes = append(d.Shapes, Shape{Node: code.None, Kind: Rest, Parent: code.None, Count: rest, Label: "+" + strconv.Itoa(rest)})
	}
	d.place()
	return d
}

type layout struct {
	Scene
	open   map[int]bool
	total  float64 // the weight of the forest
	nodes  []int   // those that are drawn, in rising order
	shapes []Shape // one for each of them
}

func (l *layout) drawnChildren(node int) []int {
	if !l.open[node] {
		return nil
	}
	return l.children(node)
}

// An outline gives the reach of a subtree on each of its levels, from its root.
type outline []reach

type reach struct{ left, right float64 }

func (o outline) span() reach {
	span := o[0]
	for _, r := range o {
		span = reach{min(span.left, r.left), max(span.right, r.right)}
	}
	return span
}

// add makes the shapes of a subtree, and returns the index of its root's.
func (l *layout) add(node, parent, depth int, above string) int {
	at, _ := slices.BinarySearch(l.nodes, node)
	s := l.shape(node, parent, depth, above)
	for _, child := range l.drawnChildren(node) {
		s.Children = append(s.Children, l.add(child, at, depth+1, s.Codeword))
	}
	l.shapes[at] = s
	return at
}

// place gives every shape its size and its place.
func (d *Drawing) place() {
	d.Level, d.Height = 50, 0
	for i := range d.Shapes {
		s := &d.Shapes[i]
		s.Width = s.measure()
		if len(s.Children) > 3 {
			d.Level = 66 + stem
		} else if len(s.Children) > 2 || len(s.Children) > 0 && s.Kind == Symbol {
			d.Level = max(d.Level, 66) // many digits side by side, or a box where a circle would be
		}
	}
	// The trees of a forest do not tuck under each other, so each reads as one.
	right, apart := 0.0, d.apart()
	for _, root := range d.Roots {
		span := d.arrange(root, apart).span()
		d.Shapes[root].X = right - span.left
		right += span.right - span.left + max(apart, forestGap)
	}
	width := max(right-max(apart, forestGap), 0)
	for _, root := range d.Roots {
		d.settle(root, -width/2)
	}
	d.Width = 2 * math.Ceil(width/2+margin)
}

// apart returns the gap between subtrees. Where a screen has the room, cousins
// stand further apart than siblings.
func (d *Drawing) apart() float64 {
	if d.tips() <= fewTips {
		return wideGap
	}
	return gap
}

// tips counts the shapes that have no children.
func (d *Drawing) tips() (count int) {
	for i := range d.Shapes {
		if len(d.Shapes[i].Children) == 0 {
			count++
		}
	}
	return count
}

// arrange gives each shape under one its X relative to its parent.
func (d *Drawing) arrange(at int, apart float64) outline {
	children := d.Shapes[at].Children
	own := d.Shapes[at].outline(d.Shapes[at].Caption())
	if len(children) == 0 {
		return own
	}
	var below outline
	for i, child := range children {
		o := d.arrange(child, apart)
		x, between := 0.0, apart
		if i > 0 && len(d.Shapes[child].Children)+len(d.Shapes[children[i-1]].Children) == 0 {
			between = gap
		}
		for level := range min(len(below), len(o)) {
			x = max(x, below[level].right+between-o[level].left)
		}
		if i > 0 {
			roomForDigits := max(boxWidth+2*gap, d.Shapes[at].numberSpread())
			x = max(x, d.Shapes[children[i-1]].X+roomForDigits)
		}
		for level, r := range o {
			if level == len(below) {
				below = append(below, reach{r.left + x, 0})
			}
			below[level].right = r.right + x
		}
		d.Shapes[child].X = x
	}
	centre := d.Shapes[children[len(children)-1]].X / 2
	if len(children) == 1 {
		// An only child leans to the side of its digit, and leaves the other empty.
		centre = -boxWidth / 2
		if digit := d.Shapes[children[0]].Digit; digit == "0" || digit == "-" {
			centre = -centre
		}
	}
	for _, child := range children {
		d.Shapes[child].X -= centre
	}
	for level := range below {
		below[level] = reach{below[level].left - centre, below[level].right - centre}
	}
	if len(own) > 1 {
		below[0] = outline{below[0], own[1]}.span()
	}
	// The edges on their way down, and their digits, need room too.
	top := reach{min(own[0].left, d.Shapes[children[0]].X/2),
		max(own[0].right, d.Shapes[children[len(children)-1]].X/2)}
	return append(outline{top}, below...)
}

// settle turns the relative places of a subtree into absolute ones.
func (d *Drawing) settle(at int, origin float64) {
	s := &d.Shapes[at]
	x := origin + s.X
	s.X, s.Y = math.Round(x), margin+float64(s.Depth)*d.Level
	d.Height = max(d.Height, s.Y+max(boxHeight+captionDrop, s.numberDrop())+margin)
	for _, child := range s.Children {
		d.settle(child, x)
	}
}

func (l *layout) shape(node, parent, depth int, above string) Shape {
	s := Shape{Node: node, Mark: l.Marks[node], Parent: parent, Depth: depth}
	if parent != code.None {
		s.Digit = l.Tree.Nodes[node].Digit
		s.Codeword, s.Unfinished = above+s.Digit, len(l.Roots) > 1
	}
	if l.Weight != nil {
		s.Weight = l.Weight(node)
	}
	if l.Number != nil {
		s.Number = NodeNumber(l.Number(node))
	}
	s.Branch = l.branch(s)
	switch {
	case len(l.children(node)) > 0 && !l.open[node]:
		s.Kind, s.Count = Folded, len(SymbolsUnder(l.Tree, node))
		s.Label = "+" + strconv.Itoa(s.Count)
	case l.Tree.IsSymbol(node):
		s.Kind, s.Label = Symbol, l.Label(node)
	case l.Tree.IsDummy(node) && !l.isNamed(node):
		s.Kind = Dummy
	case len(l.children(node)) == 0:
		s.Kind = Symbol
		s.Label, _ = l.Leaf(node)
	}
	return s
}

// outline returns the outline of a shape without its children. A box and its
// codeword hang among the edges and digits of the next level, so they take room
// there too.
func (s Shape) outline(caption string) outline {
	width := max(s.Width, captionWidth(caption), s.numberWidth())
	r := reach{-width / 2, width / 2}
	if s.Kind == Inner {
		return outline{r}
	}
	return outline{r, r}
}

// A branch is as thick as the weight that it carries, so the tree shows where
// its weight lies: the thick branches end near the root.
const (
	thinnestBranch = 1
	wholeBranch    = 12 // what the weight of the whole forest adds
	thickestBranch = 8  // only a branch with most of the weight is held to this
)

// totalWeight returns the weight of all the trees, which no merge changes.
func (s Scene) totalWeight() (total float64) {
	if s.Weight == nil {
		return 0
	}
	for _, root := range s.Roots {
		total += s.Tree.Nodes[root].Weight.Float()
	}
	return total
}

// branch returns the thickness of the edge above a shape. It does not give away
// a weight that is not written.
func (l *layout) branch(s Shape) float64 {
	if s.Weight == "" || l.total == 0 || math.IsInf(l.total, 0) {
		return thin
	}
	share := l.Tree.Nodes[s.Node].Weight.Float() / l.total
	return min(thinnestBranch+math.Round(2*wholeBranch*share)/2, thickestBranch)
}
