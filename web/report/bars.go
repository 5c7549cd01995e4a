package report

import (
	"strings"

	"huffman-playground/web/lang/label"
	"huffman-playground/web/report/figure"
)

func (Bars) isPart()  {}
func (Chart) isPart() {}

// Bars sets amounts side by side.
type Bars struct {
	Bars []Bar
	// Mark is an amount that is drawn as a line across the bars, if it has a MarkLabel to name it.
	Mark      float64
	MarkLabel string
	MarkTerm  Term
	Key       []string // names the segments, if the bars have several
}

// A Bar is one amount.
type Bar struct {
	ID       string // its data-total on the page
	Data     string // its data-value: the exact amount
	Name     string
	Segments []float64 // which add up to its length; none if the amount is held back
	Value    string
	Note     string // as in "2.24 per symbol"
	Chosen   bool
}

// A Chart is a table with a bar in each row, after the row's heading.
type Chart struct {
	Table  Table
	Bars   Bars
	Amount int // the column that has each bar's amount
}

// Share returns the part of the longest bar, or of the mark, that an amount takes.
func (b Bars) Share(amount float64) float64 {
	longest := b.Mark
	for _, bar := range b.Bars {
		length := 0.0
		for _, segment := range bar.Segments {
			length += segment
		}
		longest = max(longest, length)
	}
	if longest == 0 {
		return 0
	}
	return amount / longest
}

// amount returns the bar's value, with its note if it has one.
func (b Bar) amount() string {
	if b.Note == "" {
		return b.Value
	}
	return b.Value + " (" + b.Note + ")"
}

// String says what the bars show, for a format that cannot draw them.
func (b Bars) String() string {
	var said []string
	for _, bar := range b.Bars {
		said = append(said, bar.Name+": "+bar.amount())
	}
	for _, name := range b.Key {
		if strings.Contains(name, ":") { // it gives the segment's amount, and not just its colour
			said = append(said, name)
		}
	}
	return strings.Join(said, " · ")
}

// segmentHues are the colours of a bar's segments, in an order that keeps neighbours apart.
var segmentHues = [figure.HueCount]int{3, 0, 1, 2, 5, 4}

// Diagram draws the bars for a column of text, each between its name and its amount, and all over their key.
func (b Bars) Diagram() Diagram {
	const width, leastTrack, pitch, thickness, gap = 640, 200, 22, 14, 10
	room := func(text string) float64 { return 13*label.Width(text) + gap }
	var left, right float64
	for _, bar := range b.Bars {
		left, right = max(left, room(bar.Name)), max(right, room(bar.amount()))
	}
	track, y := max(leastTrack, width-left-right), pitch/2.0
	d := Diagram{Title: b.String(), Width: left + track + right, Hue: func(segment int) int { return segmentHues[segment%figure.HueCount] }}
	write := func(x float64, align Align, text string, marked bool) {
		d.Labels = append(d.Labels, Label{At: figure.Point{X: x, Y: y}, Align: align, Text: text, Kind: Words, Marked: marked})
	}
	for _, bar := range b.Bars {
		write(left-gap, End, bar.Name, bar.Chosen)
		write(left+track+gap, Start, bar.amount(), bar.Chosen)
		x := left
		for i, segment := range bar.Segments {
			d.Areas = append(d.Areas, Box(x, y-thickness/2, track*b.Share(segment), thickness, i))
			x += track * b.Share(segment)
		}
		y += pitch
	}
	if b.MarkLabel != "" {
		x := left + track*b.Share(b.Mark)
		d.Lines = append(d.Lines, Line{Marked: true, Dashed: true, Points: []figure.Point{{X: x}, {X: x, Y: y + thickness/2}}})
		write(x-gap/2, End, b.MarkLabel, false)
		y += pitch
	}
	for i, name := range b.Key {
		d.Areas = append(d.Areas, Box(left, y-thickness/2, thickness, thickness, i))
		write(left+thickness+gap/2, Start, name, false)
		y += pitch
	}
	d.Height = y - pitch/2
	return d
}
