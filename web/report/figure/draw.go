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
		Left: number(-s.Width / 2), Width: number(s.Width), Height: number(s.Height()), Corner: number(s.corner()),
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
		p.WeightY, p.LabelClass = "18.5", ""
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
	var from Point
	if d.isCrowded(p) {
		// Straight edges would cross their neighbours, so these pass above them and come down.
		to.Y -= stem
		from = p.rim(to, 0)
		points = []Point{from, to, {s.X, s.Y + s.Branch}}
	} else {
		// The edge runs from centre to centre. It ends under its shape, so that a thick one shows no corner.
		from, to = p.rim(s.centre(), 0), s.rim(p.centre(), 0)
		points = []Point{from, s.rim(p.centre(), s.Branch)}
	}
	if p.Kind != Inner { // the edges leave a box from under its middle
		from = Point{p.X, p.Y + p.Height()}
		points[0] = from
	}
	dx, dy := to.X-from.X, to.Y-from.Y
	if len(p.Children) > 2 || p.Kind != Inner {
		// In a fan or under a box, a digit goes by the end of its edge, where there is most room.
		side, y := 7.5+s.Branch/2, s.Y-10
		if dx < 0 {
			side = -side
		}
		x := s.X
		if to.Y >= s.Y { // a straight edge is further in at that height
			x = from.X + dx*(y-from.Y)/dy
			side *= math.Hypot(dx, dy) / dy
		}
		return points, Point{max(min(x+side, max(x, s.X+12)), min(x, s.X-12)), y}
	}
	// Otherwise it goes beside the middle, on the outer and upper side.
	length, side := math.Hypot(dx, dy), math.Copysign(8+s.Branch/2, dx)
	digit = Point{from.X + dx/2 + side*dy/length, from.Y + dy/2 - side*dx/length}
	if math.Abs(digit.X-p.X) < p.Width/2+3 {
		digit.Y = max(digit.Y, p.Y+innerHeight+6) // clear of a wide pill
	}
	digit.Y = min(digit.Y, s.Y-10) // and of the shapes below
	return points, digit
}

func (s Shape) centre() Point { return Point{s.X, s.Y + s.Height()/2} }

// rim returns where the line from a shape's centre to a point leaves the shape, or a shape that is smaller by inset all round.
func (s Shape) rim(towards Point, inset float64) Point {
	c := s.centre()
	dx, dy := math.Abs(towards.X-c.X), math.Abs(towards.Y-c.Y)
	halfWidth, halfHeight, radius := s.Width/2-inset, s.Height()/2-inset, max(s.corner()-inset, 0)
	share := min(halfWidth/dx, halfHeight/dy)
	if cx, cy := halfWidth-radius, halfHeight-radius; share*dx > cx && share*dy > cy { // it leaves by a round corner
		along, square := dx*cx+dy*cy, dx*dx+dy*dy
		share = (along + math.Sqrt(max(0, along*along-square*(cx*cx+cy*cy-radius*radius)))) / square
	}
	return Point{c.X + share*(towards.X-c.X), c.Y + share*(towards.Y-c.Y)}
}

// corner returns the radius of the shape's corners.
func (s Shape) corner() float64 {
	if s.Kind == Inner {
		return innerHeight / 2
	}
	return 7
}

// isCrowded reports whether straight edges to a shape's children could strike
// out each other's digits: there are many, or the middle of three is far out or wide.
func (d *Drawing) isCrowded(s Shape) bool {
	if len(s.Children) != 3 {
		return len(s.Children) > 3
	}
	middle, last := d.Shapes[s.Children[1]], d.Shapes[s.Children[2]].X-s.X
	off, drop := math.Abs(middle.X-s.X), middle.Y-s.centre().Y
	passes := last * drop / (drop + boxHeight/2) // how far out an outer edge is, level with the top of the middle child
	return s.Kind != Inner || off+12 > last/2 || off+middle.Width/2+4 > passes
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
