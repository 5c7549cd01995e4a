package figure

// A colour has a name for TikZ, and a value in hexadecimal.
type colour struct{ name, hex string }

// The colours of an exported figure, which is always light.
var (
	paper     = colour{"treepaper", "ffffff"}
	ink       = colour{"treeink", "1c1f24"}
	muted     = colour{"treemuted", "5b616b"}
	grey      = colour{"treegrey", "8a8f98"}
	blue      = colour{"treeblue", "2458a6"}
	paleBlue  = colour{"treepaleblue", "e8f0fb"}
	amber     = colour{"treeamber", "b45309"}
	paleAmber = colour{"treepaleamber", "fdf0d9"}
	red       = colour{"treered", "b3261e"}

	palette = []colour{paper, ink, muted, grey, blue, paleBlue, amber, paleAmber, red}
)

func (c colour) String() string { return "#" + c.hex }

// The widths of lines, in pixels.
const (
	faint = 1
	thin  = 1.5
	thick = 3
	// emphasis is what a marked branch gains.
	emphasis = 1.5
)

// A look is what the stylesheet says of a shape on the page, for the formats
// that have no stylesheet.
type look struct {
	fill, stroke, text colour
	strokeWidth        float64
	dashed             bool

	edge, digit colour
	edgeWidth   float64
}

func (s Shape) look() look {
	l := look{fill: paper, stroke: grey, text: ink, strokeWidth: thin, edge: grey, digit: muted, edgeWidth: s.Branch}
	switch s.Kind {
	case Symbol:
		l.fill, l.stroke = paleBlue, blue
	case Dummy:
		l.text, l.strokeWidth, l.dashed = grey, faint, true
	case Folded, Rest:
		l.dashed = true
	}
	// Marks add up: a node that was just made can be the next to be merged.
	if s.Mark&Next != 0 {
		l.fill, l.stroke, l.strokeWidth = paleAmber, amber, thick
	}
	if s.Mark&(Made|Picked) != 0 {
		l.fill, l.text = blue, paper
		if s.Mark&Next == 0 {
			l.stroke = blue
		}
	}
	if s.Mark&Faulty != 0 {
		l.stroke, l.strokeWidth = red, thick
	}
	if s.Mark&Path != 0 {
		l.edge, l.digit, l.edgeWidth = blue, blue, s.Branch+emphasis
	}
	return l
}

// HueValues are the colours of symbols in an exported figure, in hexadecimal.
var HueValues = [HueCount]string{"889830", "8050c0", "008070", "18a0b8", "204088", "303030"}
