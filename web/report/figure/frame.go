package figure

import (
	"math"

	"huffman-playground/core/code"
)

// This file has what the page asks of a drawing, to fit it in a frame and to move through it.

// Room is the size that a page scales a drawing by. The steps of one construction
// share it, so they share a scale. Exports ignore it.
type Room struct{ Width, Height float64 }

// RoomToBuild returns the room for building a finished tree by merges: it holds
// the tree, and also the row of its leaves.
func (d *Drawing) RoomToBuild() Room {
	between := max(d.apart(), forestGap)
	row := 2*margin - between
	for i := range d.Shapes {
		if s := &d.Shapes[i]; len(s.Children) == 0 {
			row += s.Width + between
		}
	}
	return Room{max(d.Width, 2*math.Ceil(row/2)), d.Height}
}

// NextMerge returns the stretch across that holds the roots to be merged next,
// with a margin. Its ends are equal if no root is marked so.
func (d *Drawing) NextMerge() (left, right float64) {
	const margin = 8
	if d.Sideways { // its roots are one under another
		return 0, 0
	}
	for _, root := range d.Roots {
		if s := &d.Shapes[root]; s.Mark&Next != 0 {
			if left == right {
				left = s.X - s.Width/2 - margin
			}
			right = s.X + s.Width/2 + margin
		}
	}
	return left, right
}

// NarrowColumn is the width of the widest column in which an embed is laid out for a phone.
const NarrowColumn = 560

// InColumn returns a drawing as an embed has it in a phone's column of text.
func (d *Drawing) InColumn() *Drawing {
	const room = 300 // of a screen 360 wide, less the host's margins and ours
	return d.Across(room)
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

// Stretch returns the top and the bottom of what a step is about: the node that
// it made, with the children that it joined. Without one, it is what was picked,
// comes next or went wrong. If nothing is marked, it is the first root
// with its children, which the last merge joined.
func (d *Drawing) Stretch() (top, bottom float64) {
	for _, mark := range []Mark{Made, Picked, Next, Faulty} {
		top, bottom = d.Height, 0
		for _, s := range d.Shapes {
			joined := mark == Made && s.Mark&Path != 0 && s.Parent != code.None && d.Shapes[s.Parent].Mark&Made != 0
			if s.Mark&mark != 0 || joined {
				top, bottom = min(top, s.Y), max(bottom, s.Y+s.Height())
			}
		}
		if top < bottom {
			return top, bottom
		}
	}
	root := d.Shapes[d.Roots[0]]
	top, bottom = root.Y, root.Y+root.Height()
	for _, child := range root.Children {
		s := d.Shapes[child]
		top, bottom = min(top, s.Y), max(bottom, s.Y+s.Height())
	}
	return top, bottom
}
