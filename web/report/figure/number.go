package figure

import (
	"fmt"
	"strconv"

	"huffman-playground/web/lang/label"
)

// The nodes of an adaptive code's tree have numbers. Each is written under its
// node: between the edges of an inner node, and below the codeword of a leaf.

const numberSize = 13

// NodeNumber writes a node's number so that it cannot pass for a weight.
func NodeNumber(n int) string { return "#" + strconv.Itoa(n) }

func (s Scene) numberOf(node int) string {
	if s.Number == nil {
		return ""
	}
	return NodeNumber(s.Number(node))
}

// numberDrop returns the distance from the top of a shape to the baseline of its number.
func (s Shape) numberDrop() float64 {
	switch {
	case s.Number == "":
		return 0
	case s.Caption() != "":
		return s.Height() + captionDrop + numberSize + 1
	}
	return s.Height() + numberSize + 2
}

func (s Shape) numberWidth() float64 { return float64(len(s.Number)) * numberSize * monoEm }

// numberSpread returns how far apart a shape's children must be, for its number to fit between them.
func (s Shape) numberSpread() float64 {
	if s.Number == "" {
		return 0
	}
	return 2*s.numberWidth() + boxWidth + gap
}

func (t *tikz) nodeNumber(s Shape) {
	if s.Number != "" {
		fmt.Fprintf(t, "\\node[anchor=base, text=%s] at %s {%s};\n",
			muted.name, t.at(Point{s.X, s.Y + s.numberDrop()}), label.TeX(s.Number))
	}
}
