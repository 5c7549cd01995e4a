package figure

import (
	"math"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/source"
	"huffman-playground/web/lang/label"
)

// This file has the measures and the texts of one shape.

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

func (s Shape) measure() float64 {
	weight := s.weightWidth()
	if s.Kind == Inner {
		return math.Ceil(max(innerHeight, weight+11))
	}
	return math.Ceil(max(boxWidth, weight+8, s.labelWidth()+10))
}

func (s Shape) weightWidth() float64 { return float64(len(s.Weight)) * weightSize * 0.62 }

func (s Shape) labelWidth() float64 { return label.Width(s.Label) * s.LabelSize() }

func captionWidth(caption string) float64 {
	width := float64(code.Length(caption)) * codewordSize * monoEm
	if !label.IsASCII(strings.TrimPrefix(caption, Unknown)) {
		width = max(width, label.Width(caption)*codewordSize)
	}
	return width
}

// LabelSize returns the font size of the shape's label: names and counts are
// set smaller than single characters.
func (s Shape) LabelSize() float64 {
	if s.Count > 0 || len(s.Label) > 2 && source.Length(s.Label, source.Char) > 2 {
		return weightSize
	}
	return labelSize
}

// Unknown starts a codeword whose first digits will come from later merges.
const Unknown = "…"

// captionDigits is the longest codeword that is written out under a leaf.
const captionDigits = 14

// Caption returns what is written under the shape: its codeword, without the
// middle if it is very long.
func (s Shape) Caption() string {
	if s.Kind != Symbol || len(s.Children) > 0 {
		return ""
	}
	if len(s.Codeword) > captionDigits {
		if digits := code.Split(s.Codeword); len(digits) > captionDigits {
			return strings.Join(digits[:3], "") + "…" + strings.Join(digits[len(digits)-4:], "")
		}
	}
	if s.Unfinished && s.Codeword != "" {
		return Unknown + s.Codeword
	}
	return s.Codeword
}

// The nodes of an adaptive code's tree have numbers. Each is written under its
// node: between the edges of an inner node, and below the codeword of a leaf.

const numberSize = 13

// NodeNumber writes a node's number so that it cannot pass for a weight.
func NodeNumber(n int) string { return "#" + strconv.Itoa(n) }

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
