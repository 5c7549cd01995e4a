package view

import (
	"math"
	"slices"
	"strconv"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// The measures of the picture of areas, in pixels.
const (
	areaWidth, areaHeight = 340, 250
	areaTop               = 22 // under the scale of lengths
	labelHeight           = 12
	mostStrips            = 64
)

// CostArea draws a code's cost as an area. Each symbol is a strip as high as its weight and as wide as its
// codeword, inside the frame of the fixed-length code. A dashed outline has the area of the entropy.
func CostArea(s *Screen) report.Part {
	coding := s.Coding
	if !coding.Weighted || s.HoldsBackTotal() || coding.Sum.Sign() == 0 {
		return nil
	}
	order, fixed := s.Heaviest(len(coding.Symbols)), float64(coding.FixedLength())
	order = slices.DeleteFunc(slices.Clone(order), func(symbol int) bool { return coding.Weights[symbol].Sign() == 0 })
	strips := stripsOf(s, order)
	a := area{Diagram: report.Diagram{Hue: s.Hue, Width: areaWidth, Height: areaTop + areaHeight + 2}, left: 14}
	longest := fixed
	for _, strip := range strips {
		longest = max(longest, strip.length)
		if strip.share*areaHeight >= 1 { // the outline beside a thinner strip cannot be seen
			longest = max(longest, strip.ideal)
		}
		if strip.share*areaHeight >= labelHeight {
			a.left = max(a.left, min(90, 13*label.Width(strip.label)+8))
		}
	}
	a.unit = (areaWidth - a.left - 10) / math.Ceil(longest)
	a.scale(int(math.Ceil(longest)))
	a.draw(strips)
	frame := report.Outline(a.left, areaTop, fixed*a.unit, areaHeight)
	frame.Dashed, frame.Marked = false, false
	a.Lines = append(a.Lines, frame)
	if saved, top := coding.FixedTotal().Sub(coding.Total), strips[0]; saved.Sign() > 0 && top.share*areaHeight >= 2*labelHeight {
		text, from := s.T(lang.Captioned, lang.ColumnSaved, s.Total(saved)), max(top.length, top.ideal)
		if (fixed-from)*a.unit >= 8*float64(len(text)) { // there is room beside the heaviest strip
			at := figure.Point{X: a.left + (from+fixed)/2*a.unit, Y: areaTop + top.share*areaHeight/2}
			a.Labels = append(a.Labels, report.Label{At: at, Text: text, Marked: true})
		}
	}

	key := lang.AreaKey.With(coding.Amount(s.Total(coding.FixedTotal())), CodeName(s), s.Total(coding.Total),
		Entropy(s))
	a.Title = s.T(lang.AreaTitle)
	a.Table = report.Matrix(a.Title, [][]string{{s.T(lang.ColumnSymbol), s.T(lang.AreaSum)}})
	for _, strip := range strips {
		a.Table.Add(strip.label, strip.sum)
	}
	return report.Section{Class: "area", Title: lang.AreaTitle.With(),
		Parts: []report.Part{report.Hint(lang.AreaHow.With()), a.Diagram, report.Say(key)}}
}

// A strip is a symbol, or many light ones with codewords of one length.
type strip struct {
	symbol        int // -1 for many
	label, sum    string
	share         float64
	length, ideal float64 // of its codeword, and the mean of −log p over its symbols
}

func stripsOf(s *Screen, order []int) (strips []strip) {
	coding := s.Coding
	light := map[int]int{} // the strip of the light symbols of each length
	for place, symbol := range order {
		share, length := coding.Weights[symbol].Over(coding.Sum), coding.Lengths[symbol]
		ideal := -math.Log2(share) / math.Log2(float64(coding.Arity))
		at, has := light[length]
		switch {
		case share == 0: // too small for a float
		case place < mostStrips:
			strips = append(strips, strip{symbol, coding.Labels.Of(symbol),
				s.Total(coding.Weights[symbol]) + " × " + strconv.Itoa(length), share, float64(length), ideal})
		case has:
			many := &strips[at]
			many.ideal = (many.ideal*many.share + ideal*share) / (many.share + share)
			many.share += share
		default:
			light[length] = len(strips)
			strips = append(strips, strip{-1, "…", "", share, float64(length), ideal})
		}
	}
	return strips
}

type area struct {
	report.Diagram
	left, unit float64 // where a codeword starts, and the width of a digit
}

// scale numbers the lengths along the top.
func (a *area) scale(longest int) {
	every := int(math.Ceil(24 / a.unit))
	for length := 0; length <= longest; length += every {
		at := figure.Point{X: a.left + float64(length)*a.unit, Y: areaTop - 12}
		a.Labels = append(a.Labels, report.Label{At: at, Text: strconv.Itoa(length)})
	}
}

func (a *area) draw(strips []strip) {
	entropy, top := report.Line{Dashed: true, Marked: true}, float64(areaTop)
	across := func(length float64) float64 { return min(length*a.unit, areaWidth-a.left) }
	for _, s := range strips {
		height := s.share * areaHeight
		a.Areas = append(a.Areas, report.Box(a.left, top, across(s.length), height, s.symbol))
		if middle := top + height/2; height >= labelHeight {
			a.Labels = append(a.Labels,
				report.Label{At: figure.Point{X: a.left - 5, Y: middle}, Text: s.label, Kind: report.Symbols, Align: report.End})
			if across(s.length) >= 7*float64(len(s.sum))+4 {
				a.Labels = append(a.Labels, report.Label{At: figure.Point{X: a.left + 5, Y: middle}, Text: s.sum, Align: report.Start})
			}
		}
		x := a.left + across(s.ideal)
		entropy.Points = append(entropy.Points, figure.Point{X: x, Y: top}, figure.Point{X: x, Y: top + height})
		top += height
	}
	a.Lines = append(a.Lines, entropy)
}
