package figure

import "math"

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
