package figure

import (
	"math"
	"strconv"

	"huffman-playground/core/code"
)

// Parts are the measures and texts of the SVG group that draws a shape with the
// edge that it hangs from, for the page and for the export alike. All places but
// X and Y are from the group's origin. An empty place is 0. Equal Parts look the same.
type Parts struct {
	Class, X, Y              string
	Edge, Branch             string // a path, and its thickness
	Digit, DigitX, DigitY    string
	Number, NumberX, NumberY string
	Box
}

// Box is the part of a shape that stays the same wherever the shape is moved.
type Box struct {
	Left, Width, Height, Corner string
	Weight, WeightX, WeightY    string
	Label, LabelX, LabelY       string
	LabelClass                  string // "" for a shape that has no label or caption
	Caption, CaptionX, CaptionY string
}

// Parts returns the parts of a shape.
func (d *Drawing) Parts(shape int) Parts {
	s := &d.Shapes[shape]
	edge, digit := d.Edge(shape)
	p := Parts{
		Class: s.Class(), X: number(s.X), Y: number(s.Y), Branch: number(s.Branch),
		Digit: s.Digit, DigitX: number(digit.X - s.X), DigitY: number(digit.Y - s.Y + 4),
		Number: s.Number, NumberY: number(s.numberDrop()),
	}
	p.Box = Box{
		Left: number(-s.Width / 2), Width: number(s.Width), Height: number(s.Height()), Corner: "7",
		Weight: s.Weight, WeightY: "34", Label: s.Label, LabelY: "18", LabelClass: "label",
		Caption: s.Caption(), CaptionY: number(boxHeight + captionDrop),
	}
	switch {
	case edge == nil:
	case d.Sideways:
		p.Edge = rounded(edge, Point{s.X, s.Y})
	default:
		command := "M"
		for _, point := range edge {
			p.Edge += command + number(point.X-s.X) + " " + number(point.Y-s.Y)
			command = "L"
		}
	}
	if s.LabelSize() != labelSize {
		p.LabelClass = "label name"
	}
	switch {
	case s.Kind == Inner:
		p.WeightY, p.Corner, p.LabelClass = "18.5", "14", ""
	case s.Weight == "":
		p.LabelY = "25"
	case s.Label == "":
		p.WeightY = "25"
	}
	if d.Sideways {
		s.setInRow(&p)
	}
	return p
}

// Class names the shape's kind and marks, as CSS classes.
func (s Shape) Class() string {
	class := [...]string{Inner: "inner", Symbol: "symbol", Dummy: "dummy", Folded: "folded", Rest: "folded"}[s.Kind]
	for i, name := range [...]string{" next", " made", " path", " picked", " faulty"} {
		if s.Mark&(1<<i) != 0 {
			class += name
		}
	}
	return class
}

// A Point is a place in a Drawing.
type Point struct{ X, Y float64 }

// Edge returns the points of the edge that a shape hangs from, and the centre
// of its digit. A root has no points, and its own top for a centre.
func (d *Drawing) Edge(shape int) (points []Point, digit Point) {
	if d.Sideways {
		return d.elbow(shape)
	}
	s := d.Shapes[shape]
	to := Point{s.X, s.Y}
	if s.Parent == code.None {
		return nil, to
	}
	p := d.Shapes[s.Parent]
	points = []Point{to}
	if d.isCrowded(p) {
		// The edges pass above each other's digits, and end in a stem.
		to.Y -= stem
		points = []Point{to, points[0]}
	}
	from := Point{p.X, p.Y + p.Height()}
	if p.Kind == Inner {
		// Start on the rim of the circle, or of the pill's end that faces the child.
		const radius = innerHeight / 2
		flat := p.Width/2 - radius
		centre := Point{p.X + max(-flat, min(flat, (to.X-p.X)/4)), p.Y + radius}
		length := math.Hypot(to.X-centre.X, to.Y-centre.Y)
		from = Point{centre.X + (to.X-centre.X)*radius/length, centre.Y + (to.Y-centre.Y)*radius/length}
	}
	points = append([]Point{from}, points...)
	// The edge ends under its shape, so that a thick one shows no corner.
	points = append(points, Point{s.X, s.Y + s.Branch})
	dx, dy := to.X-from.X, to.Y-from.Y
	if len(p.Children) > 2 || p.Kind != Inner {
		// In a fan or under a box, a digit goes by the end of its edge, where there is most room.
		side := 7.5 + s.Branch/2
		if dx < 0 {
			side = -side
		}
		return points, Point{s.X + side, s.Y - 9}
	}
	// Otherwise it goes beside the middle, on the outer and upper side.
	length, side := math.Hypot(dx, dy), math.Copysign(8+s.Branch/2, dx)
	digit = Point{from.X + dx/2 + side*dy/length, from.Y + dy/2 - side*dx/length}
	if math.Abs(digit.X-p.X) < p.Width/2+3 {
		digit.Y = max(digit.Y, p.Y+innerHeight+6) // clear of a wide pill
	}
	return points, digit
}

// isCrowded reports whether straight edges to a shape's children could strike
// out each other's digits: there are many, or the middle of three is far out.
func (d *Drawing) isCrowded(s Shape) bool {
	if len(s.Children) != 3 {
		return len(s.Children) > 3
	}
	middle, last := d.Shapes[s.Children[1]].X-s.X, d.Shapes[s.Children[2]].X-s.X
	return s.Kind != Inner || math.Abs(middle)+12 > last/2
}

// number writes a coordinate, to the nearest half.
func number(x float64) string {
	halves := int(math.Round(2 * x))
	switch {
	case halves%2 == 0:
		return strconv.Itoa(halves / 2)
	case halves == -1:
		return "-0.5"
	}
	return strconv.Itoa(halves/2) + ".5"
}
