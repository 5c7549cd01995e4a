package figure

import (
	"math"
	"slices"

	"huffman-playground/core/code"
)

// A tree that does not fit across a narrow room is turned sideways: the roots
// stand at the left, each level has a column, and each tip has a row of its own.
// The drawing is then as tall as it needs to be, and only the page scrolls.

const (
	// LeastScale is the smallest scale at which no label is under 11 px.
	LeastScale = 0.86
	// SidewaysWidth is the width that a sideways tree spreads or squeezes to.
	// Only a very deep tree, or one with long labels, is wider.
	SidewaysWidth = 352

	rowHeight  = 26 // of every box and circle
	rowPitch   = 30
	widePitch  = 42 // leaves room between two rows for a number, or for a tucked node's edge
	rowMargin  = 6
	rowPadding = 7  // in a box, at each end and between its label and its weight
	captionGap = 6  // between a box and its codeword
	leastRun   = 2  // between two columns, when the digits fit above and below the parent
	digitRun   = 14 // between two columns, when a digit has to stand there
	mostRun    = 30
	tuckedRun  = -10 // in a very deep tree, an inner node starts under its parent
)

// Across returns the drawing for a narrow room of a given width: itself if all
// of its steps fit across legibly, and otherwise a copy that is turned sideways.
func (d *Drawing) Across(room float64) *Drawing {
	if d.LeastRoom() <= room {
		return d
	}
	return d.Turned()
}

// LeastRoom returns the width in which all of the drawing's steps are legible.
func (d *Drawing) LeastRoom() float64 { return math.Ceil(max(d.Width, d.Room.Width) * LeastScale) }

// Turned returns a copy of the drawing with its roots at the left.
func (d *Drawing) Turned() *Drawing {
	t := turning{Drawing: &Drawing{
		Shapes: slices.Clone(d.Shapes), Roots: d.Roots, Symbols: d.Symbols, Sideways: true, pitch: rowPitch,
	}}
	if d.whole != nil { // the steps have the rows of the finished tree
		whole := d.whole.Turned()
		t.pitch, t.Height = whole.pitch, whole.Height
	}
	forks := true // every parent has two children
	for i := range t.Shapes {
		s := &t.Shapes[i]
		forks = forks && (len(s.Children) == 0 || len(s.Children) == 2)
		s.inRow = true
		s.Width = s.measureInRow()
		if s.Number != "" {
			t.pitch = widePitch
		}
	}
	run := float64(mostRun)
	for run > leastRun && t.spread(run) > SidewaysWidth {
		run--
	}
	for forks && run > tuckedRun && t.spread(run)*LeastScale > SidewaysWidth {
		run--
		t.pitch = widePitch
	}
	t.Width = max(SidewaysWidth, 2*math.Ceil(t.spread(run)/2))
	for i := range t.Shapes {
		t.Shapes[i].X -= t.Width / 2
	}

	for _, root := range t.Roots {
		t.stack(root)
	}
	t.Height = max(t.Height, 2*margin+float64(t.rows)*t.pitch)
	return t.Drawing
}

type turning struct {
	*Drawing
	rows int // given out so far
}

// stack gives out the next rows to the tips of a subtree. A parent of two stands
// on the line between their rows, so nothing else is level with it on its right.
func (t *turning) stack(at int) {
	line := func() float64 { return margin + float64(t.rows)*t.pitch - rowHeight/2 }
	s := &t.Shapes[at]
	switch len(s.Children) {
	case 0:
		s.Y = line() + t.pitch/2
		t.rows++
	case 1:
		t.stack(s.Children[0])
		s.Y = t.Shapes[s.Children[0]].Y
	default:
		var between []float64
		for _, child := range s.Children {
			between = append(between, line())
			t.stack(child)
		}
		s.Y = (between[1] + between[len(between)-1]) / 2
	}
}

// spread sets the columns a run apart, and returns the width that they take.
func (t *turning) spread(run float64) (width float64) {
	var columns []float64 // the width of each, with the run after it
	for _, s := range t.Shapes {
		for len(columns) <= s.Depth {
			columns = append(columns, 0)
		}
		if len(s.Children) == 2 {
			columns[s.Depth] = max(columns[s.Depth], s.Width+run)
		} else if len(s.Children) > 0 {
			columns[s.Depth] = max(columns[s.Depth], s.Width+max(run, digitRun))
		}
	}
	lefts := []float64{rowMargin}
	for depth, column := range columns {
		lefts = append(lefts, lefts[depth]+column)
	}
	for i := range t.Shapes {
		s := &t.Shapes[i]
		s.X = lefts[s.Depth] + s.Width/2
		if len(s.Children) == 0 && s.Parent != code.None { // a tip is too near its parent to tuck
			s.X = max(s.X, lefts[s.Depth-1]+t.Shapes[s.Parent].Width+leastRun+s.Width/2)
		}
		right := s.X + s.Width/2
		if beside := max(captionWidth(s.Caption()), s.numberWidth()); beside > 0 {
			right += captionGap + beside
		}
		width = max(width, right+rowMargin)
	}
	return width
}

// measureInRow returns the width of a shape whose weight stands beside its label.
// It is even, so that the shape's sides fall on whole pixels.
func (s Shape) measureInRow() float64 {
	width := s.weightWidth() + 9
	if s.Kind != Inner {
		width = s.labelSlot() + s.weightWidth() + 2*rowPadding
		if s.Label != "" && s.Weight != "" {
			width += rowPadding
		}
	}
	return 2 * math.Ceil(max(width, rowHeight)/2)
}

// labelSlot is the same for all letters, so that the boxes of a column line up.
func (s Shape) labelSlot() float64 {
	if s.Label == "" {
		return 0
	}
	return max(s.labelWidth(), labelSize)
}

// setInRow moves the texts of a shape's parts into one line.
func (s *Shape) setInRow(p *Parts) {
	const baseline = 17.5
	p.WeightY, p.LabelY, p.CaptionY = number(baseline), number(baseline+0.5), number(baseline)
	if s.Label != "" && s.Weight != "" {
		p.LabelX = number(-s.Width/2 + rowPadding + s.labelSlot()/2)
		p.WeightX = number(s.Width/2 - rowPadding - s.weightWidth()/2)
	}
	if p.Caption != "" {
		p.CaptionX = number(s.Width/2 + captionGap + captionWidth(p.Caption)/2)
	}
	if s.Number != "" {
		p.NumberX, p.NumberY = number(s.Width/2+captionGap/2+s.numberWidth()/2), number(baseline)
	}
	if s.Number != "" && p.Caption != "" {
		p.NumberX = number(s.Width/2 + captionGap + s.numberWidth()/2)
		p.CaptionY, p.NumberY = number(baseline-7), number(baseline+7)
	}
}

// elbow is [Drawing.Edge] for a sideways tree. An edge leaves its parent upright,
// or at a slant if the child is near, and then runs level into the child.
func (d *Drawing) elbow(shape int) (points []Point, digit Point) {
	const radius = rowHeight / 2
	s := &d.Shapes[shape]
	to := Point{s.X - s.Width/2, s.Y + radius}
	if s.Parent == code.None {
		return nil, to
	}
	p := &d.Shapes[s.Parent]
	drop := s.Y - p.Y
	down := math.Copysign(1, drop)
	end := Point{p.X + p.Width/2 - radius, p.Y + radius} // the centre of the parent's right end
	from, corner := Point{end.X, end.Y + down*radius}, Point{end.X, to.Y}
	if math.Abs(drop) < rowPitch {
		corner.X = min(to.X, end.X+max(math.Abs(drop), radius+1))
		length := math.Hypot(corner.X-end.X, drop)
		from = Point{end.X + (corner.X-end.X)*radius/length, end.Y + drop*radius/length}
	}
	// The digit stands by the child, on the side away from the parent.
	digit = Point{to.X - 7, to.Y - 6.5 - s.Branch/2}
	if drop > 0 && shape == p.Children[len(p.Children)-1] {
		digit.Y = to.Y + 6.5 + s.Branch/2
	}
	return []Point{from, corner, to}, digit
}

// rounded writes the path of an elbow from a given origin, with its corner rounded.
func rounded(elbow []Point, origin Point) string {
	const radius = 10
	corner := elbow[1]
	at := func(p Point) string { return number(p.X-origin.X) + " " + number(p.Y-origin.Y) }
	toward := func(p Point) string {
		part := radius / max(radius, math.Hypot(p.X-corner.X, p.Y-corner.Y))
		return at(Point{corner.X + (p.X-corner.X)*part, corner.Y + (p.Y-corner.Y)*part})
	}
	return "M" + at(elbow[0]) + "L" + toward(elbow[0]) + "Q" + at(corner) + " " + toward(elbow[2]) + "L" + at(elbow[2])
}
