package report

import (
	"math"
	"slices"
	"strings"

	"huffman-playground/web/lang/label"
	"huffman-playground/web/report/figure"
)

func (Ribbons) isPart() {}

// Ribbons are the encodings of one input, one under another at one scale: a bit has
// one width in all of them. They have the same stretches, so each is joined to its twin.
type Ribbons struct {
	Title   string // says in words what they show
	Ribbons []Ribbon
	// Saved names the room that the second ribbon leaves beside the first, if it is shorter.
	Saved []string
	// Entropy is the least length that a ribbon can have, or 0 if that is not to be shown.
	Entropy float64
	Hue     func(symbol int) int
}

// A Ribbon is one encoding.
type Ribbon struct {
	Total
	Caption   string
	Length    float64   // in bits, or in whatever digits the code has
	Stretches []Stretch // none if the encoding is held back
}

// A Total is an amount that programs can read off the page.
type Total struct {
	ID   string // its data-total
	Data string // its data-value: the exact amount
}

// A Stretch is a piece of a ribbon: a symbol of the message, or all the times that a symbol comes.
type Stretch struct {
	Symbol int // or -1 for all those that are too rare to have a stretch of their own
	Label  string
	Length float64
	Digits string // its codeword, if it is one symbol of the message
	Sum    string // otherwise how its length comes about, as in "45 × 3"
}

// Longest returns the length that takes the whole width.
func (r Ribbons) Longest() (length float64) {
	for _, ribbon := range r.Ribbons {
		length = max(length, ribbon.Length)
	}
	return length
}

// Rounded returns the same ribbons measured in some unit, with each stretch ending on a whole number of it.
func (r Ribbons) Rounded(unit float64) Ribbons {
	r.Ribbons, r.Entropy = slices.Clone(r.Ribbons), r.Entropy/unit
	for i := range r.Ribbons {
		ribbon := &r.Ribbons[i]
		ribbon.Length, ribbon.Stretches = math.Round(ribbon.Length/unit), slices.Clone(ribbon.Stretches)
		start := 0.0
		for j, s := range ribbon.Stretches {
			end := start + s.Length/unit
			ribbon.Stretches[j].Length, start = math.Round(end)-math.Round(start), end
		}
	}
	return r
}

// A Band joins a stretch of the first ribbon to its twin in the second. It has the start and the end of each.
type Band struct {
	Symbol       int
	Above, Below [2]float64
}

// Bands returns those of all the stretches.
func (r Ribbons) Bands() (bands []Band) {
	above, below := 0.0, 0.0
	for i, twin := range r.Ribbons[1].Stretches {
		a, b := r.Ribbons[0].Stretches[i].Length, twin.Length
		bands = append(bands, Band{twin.Symbol, [2]float64{above, above + a}, [2]float64{below, below + b}})
		above, below = above+a, below+b
	}
	return bands
}

// Diagram draws the ribbons for a column of text.
func (r Ribbons) Diagram() Diagram {
	const width, height, between, caption, letter = 640, 40, 22, 20, 8
	d := Diagram{Title: r.Title, Width: width, Hue: r.Hue, Height: caption}
	unit := (width - 2) / r.Longest()
	for i, ribbon := range r.Ribbons {
		top, left := d.Height, 1.0
		for _, s := range ribbon.Stretches {
			across := s.Length * unit
			d.Areas = append(d.Areas, Box(left, top, across, height, s.Symbol))
			write := func(x, y float64, text string, kind Kind) {
				d.Labels = append(d.Labels, Label{At: figure.Point{X: x, Y: top + y}, Text: text, Kind: kind})
			}
			if across >= 13*label.Width(s.Label) {
				write(left+across/2, 11, s.Label, Symbols)
			}
			if s.Sum != "" && across >= letter*float64(len(s.Sum)) {
				write(left+across/2, 29, s.Sum, Numbers)
			}
			for at, digit := range []rune(s.Digits) {
				if unit >= letter {
					write(left+(float64(at)+0.5)*unit, 29, string(digit), Codewords)
				}
			}
			left += across
		}
		if ribbon.Stretches == nil {
			d.Lines = append(d.Lines, Outline(1, top, width-2, height))
			d.Labels = append(d.Labels, Label{At: figure.Point{X: width / 2, Y: top + height/2}, Text: "?"})
		}
		d.Height += height
		r.caption(&d, i, left, top, r.Ribbons[0].Length*unit+1)
		if i == 0 {
			for _, b := range r.Bands() {
				x := func(length float64) float64 { return 1 + length*unit }
				d.Areas = append(d.Areas, Area{Symbol: b.Symbol, Faint: true, Points: []figure.Point{
					{X: x(b.Above[0]), Y: d.Height}, {X: x(b.Above[1]), Y: d.Height},
					{X: x(b.Below[1]), Y: d.Height + between}, {X: x(b.Below[0]), Y: d.Height + between}}})
			}
		}
		d.Height += between
	}
	return d
}

// caption names a ribbon that ends at some place: the first above it, and the others below.
// The second also has the room that it saves, up to the end of the first.
func (r Ribbons) caption(d *Diagram, ribbon int, end, top, endOfFirst float64) {
	const halfLine, wide = 11, 190
	name := Label{At: figure.Point{Y: d.Height + halfLine}, Text: r.Ribbons[ribbon].Caption, Kind: Words, Align: Start}
	if ribbon == 0 {
		name.At.Y = top - halfLine
	}
	d.Labels = append(d.Labels, name)
	if ribbon != 1 || r.Saved == nil {
		return
	}
	d.Lines = append(d.Lines, Outline(end+2, top, max(0, endOfFirst-end-2), d.Height-top))
	saved := Label{At: figure.Point{X: endOfFirst, Y: name.At.Y}, Text: strings.Join(r.Saved, " "), Kind: Words, Marked: true, Align: End}
	if endOfFirst-end >= wide {
		saved.At, saved.Align = figure.Point{X: (end + endOfFirst) / 2, Y: (top + d.Height) / 2}, Middle
	}
	d.Labels = append(d.Labels, saved)
}
