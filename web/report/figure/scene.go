// Package figure lays out a tree once, and draws that one layout for the page
// and as SVG, TikZ and DOT.
package figure

import (
	"math"

	"huffman-playground/core/code"
)

// A Mark is a set of ways in which a node stands out.
type Mark int

// The marks.
const (
	Next   Mark = 1 << iota // is about to be merged, or could be picked
	Made                    // was just made, or is where the decoder is
	Path                    // hangs from an edge that was just made or followed
	Picked                  // was picked by the user
	Faulty                  // is what is wrong with the tree
)

// A Scene is a forest to be drawn.
type Scene struct {
	Tree  code.Tree
	Roots []int // from left to right

	Label  func(symbol int) string
	Weight func(node int) string // nil if there are no weights
	Number func(node int) int    // nil unless the nodes are numbered
	// Leaf names the inner nodes and dummies that are to be drawn as leaves. It may be nil.
	Leaf  func(node int) (name string, is bool)
	Marks map[int]Mark
	// Open lists nodes that show their children however big the tree is, and
	// Reveal nodes that are shown.
	Open, Reveal []int
}

// Mark adds a mark to nodes.
func (s Scene) Mark(m Mark, nodes ...int) {
	for _, node := range nodes {
		s.Marks[node] |= m
	}
}

// Trace marks the path from the root to a node, and sees that the node is shown.
func (s *Scene) Trace(node int) {
	s.Mark(Path, append(ancestors(s.Tree, node), node)...)
	s.Reveal = append(s.Reveal, node)
}

// A Kind is the way in which a node is drawn.
type Kind int

// The kinds.
const (
	Inner  Kind = iota // a circle with its weight
	Symbol             // a box with its label and weight, over its codeword
	Dummy              // a faint box
	Folded             // a subtree that is not drawn, with the number of its symbols
	Rest               // the trees at the end of a long queue, with their number
)

// A Shape is a node in its place. X is its centre and Y its top.
type Shape struct {
	Node       int // code.None for Rest
	Kind       Kind
	Mark       Mark
	X, Y       float64
	Width      float64
	Depth      int
	Parent     int   // an index into Shapes, or code.None
	Children   []int // likewise
	Digit      string
	Label      string
	Weight     string
	Number     string  // as in "#7", or ""
	Codeword   string  // from the root of the shape's own tree
	Unfinished bool    // that tree is one of several, so more digits will come in front
	Count      int     // for Folded and Rest
	Branch     float64 // the thickness of the edge that it hangs from
	inRow      bool    // it is in a sideways drawing
}

// A Drawing is a scene laid out. It spans -Width/2 to Width/2, and 0 to Height.
type Drawing struct {
	Shapes        []Shape // in the order of their nodes, so a node keeps its element from step to step
	Roots         []int   // indices into Shapes
	Symbols       int     // nodes below this are symbols
	Width, Height float64
	Level         float64  // the distance between levels
	Room          Room     // zero if the drawing is scaled by its own size
	Sideways      bool     // the roots are at the left
	pitch         float64  // the distance between the rows of a sideways drawing
	whole         *Drawing // that this one was enlarged to, if any
}

// The measures of a drawing, in pixels at its natural size.
const (
	labelSize    = 16
	weightSize   = 13
	codewordSize = 13
	monoEm       = 0.61 // the width of a digit in a monospaced font

	innerHeight = 28
	boxHeight   = 40
	boxWidth    = 32
	captionDrop = 15 // from the bottom of a box to the baseline of its codeword
	stem        = 17 // the upright end of an edge in a crowded fan
	gap         = 7
	forestGap   = 12
	wideGap     = 20 // between subtrees, in a drawing of at most fewTips
	fewTips     = 20
	margin      = 10
)

// Height returns the height of the shape's box or circle.
func (s Shape) Height() float64 {
	switch {
	case s.inRow:
		return rowHeight
	case s.Kind == Inner:
		return innerHeight
	}
	return boxHeight
}

// Enlarge makes the drawing at least as large as another, around its shapes,
// and gives it the room in which the other is built.
func (d *Drawing) Enlarge(to *Drawing) {
	drop := math.Round(max(0, to.Height-d.Height) / 2)
	for i := range d.Shapes {
		d.Shapes[i].Y += drop
	}
	d.Width, d.Height = max(d.Width, to.Width), max(d.Height, to.Height)
	d.Room, d.whole = to.RoomToBuild(), to
}

// Find returns the index of a node's shape, or code.None if it is not drawn.
func (d *Drawing) Find(node int) int {
	for i := range d.Shapes {
		if d.Shapes[i].Node == node {
			return i
		}
	}
	return code.None
}

// Trail returns the nodes from a symbol, or the folded node that hides it, up
// to the root.
func (d *Drawing) Trail(tree code.Tree, symbol int) []int {
	at := code.None
	for node := symbol; node != code.None && at == code.None; node = tree.Nodes[node].Parent {
		at = d.Find(node)
	}
	var trail []int
	for ; at != code.None; at = d.Shapes[at].Parent {
		trail = append(trail, d.Shapes[at].Node)
	}
	return trail
}

// Beside returns the nearest shape on the same level, to the right or below for
// a direction of 1, and the other way for -1. At the end of the level it returns from.
func (d *Drawing) Beside(from int, direction float64) int {
	along := func(at int) float64 {
		if d.Sideways {
			return d.Shapes[at].Y * direction
		}
		return d.Shapes[at].X * direction
	}
	best := from
	for i, s := range d.Shapes {
		if s.Depth == d.Shapes[from].Depth && along(i) > along(from) && (best == from || along(i) < along(best)) {
			best = i
		}
	}
	return best
}

// Focus returns the shape that a frame too small for the drawing should show:
// a given node's if it is drawn, or else a picked one, one by the next merge, one
// with another mark, or the first root.
func (d *Drawing) Focus(node int) int {
	if at := d.Find(node); node != code.None && at != code.None {
		return at
	}
	for _, mark := range []Mark{Picked, Next, Made, Faulty} {
		for at := range d.Shapes {
			if d.Shapes[at].Mark&mark != 0 {
				return at
			}
		}
	}
	return d.Roots[0]
}

// SameAs reports whether a frame that showed another drawing, which may be nil,
// can stay as it is panned.
func (d *Drawing) SameAs(other *Drawing) bool {
	if other == nil || d.Width != other.Width {
		return false
	}
	a, b := d.Shapes[d.Focus(code.None)], other.Shapes[other.Focus(code.None)]
	return a.X == b.X && a.Y == b.Y
}

// A Join is how a merge plays out between two drawings: its trees are joined where they stood, and then move as one.
type Join struct {
	Root  int     // the shape of the new root
	Slide float64 // how far to the right of its place the new tree is made
}

// JoinFrom returns how some trees of an earlier drawing came to be joined in this one. It reports false unless both show them all.
func (d *Drawing) JoinFrom(before *Drawing, trees []int) (Join, bool) {
	first, last, now := before.Find(trees[0]), before.Find(trees[len(trees)-1]), d.Find(trees[0])
	if first == code.None || last == code.None || now == code.None || d.Shapes[now].Parent == code.None {
		return Join{}, false
	}
	root := d.Shapes[now].Parent
	return Join{root, math.Round((before.Shapes[first].X+before.Shapes[last].X)/2 - d.Shapes[root].X)}, true
}

// Under reports whether a shape is in the tree of another.
func (d *Drawing) Under(at, root int) bool {
	for at != root && at != code.None {
		at = d.Shapes[at].Parent
	}
	return at == root
}
