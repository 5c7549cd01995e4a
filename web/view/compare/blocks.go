package compare

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// blocks plots what Huffman's code spends on a symbol against the size of a block.
func blocks(c widget.Env) app.UI {
	coding, rates := c.Coding(), blockRatesOf(c.Screen)
	var choices []app.UI
	var note lang.Message
	for _, r := range rates {
		size, detail := strconv.Itoa(r.Size), c.T(lang.BlockCount, r.Symbols)
		switch {
		case r.Pending():
			detail = "…"
		case r.Err != nil:
			if detail = c.T(lang.BlocksTooMany); note.IsZero() {
				note = lang.Explain(r.Err)
			}
		case r.Skipped && note.IsZero():
			note = lang.BlocksSkipped.With()
		}
		choose := widget.When(r.Err == nil, func() { c.Set("block", size); c.Unfold(blocksPart) })
		choices = append(choices, c.Button("set", "block="+size, choose).Aria("pressed", r.Size == coding.Block).
			Body(app.B().Text(c.T(lang.AtATime, r.Size)), app.Text(" "), app.Span().Text(detail)))
	}
	s := c.Screen
	return widget.Titled("blocks", "blocks-title", app.Text(c.T(lang.BlocksTitle, coding.Columns().Cost)), nil,
		widget.Div("", plot(blockPlot(s)), widget.Group("sizes", c.T(lang.BlockLabel), choices...), c.Hint(note)),
		widget.Div("said", c.Parts(explainBlocks(s, measured(rates))...)...))
}

// plot draws the diagram of the rates over the buttons, which stand for its axis. Its places
// across are shares of the width, so that it lines up with them and its text keeps its size.
func plot(d report.Diagram) app.UI {
	x := func(p figure.Point) string { return widget.Percent(p.X / d.Width) }
	var shapes []app.UI
	for _, line := range d.Lines {
		for i, p := range line.Points {
			if i > 0 {
				from := line.Points[i-1]
				shapes = append(shapes, widget.SVG("line").Class(widget.When(!line.Marked, "bound")).
					Attr("x1", x(from)).Attr("y1", from.Y).Attr("x2", x(p)).Attr("y2", p.Y))
			}
			if line.Marked {
				shapes = append(shapes, widget.SVG("circle").Attr("cx", x(p)).Attr("cy", p.Y).Attr("r", 4))
			}
		}
	}
	for _, l := range d.Labels {
		if l.At.Y < plotHeight {
			shapes = append(shapes, widget.SVG("text").Class(widget.When(!l.Marked, "bound")).
				Attr("x", x(l.At)).Attr("y", l.At.Y+4).Text(l.Text))
		}
	}
	return widget.SVG("svg").Class("plot").Attr("height", plotHeight).Role("img").Aria("label", d.Title).Body(shapes...)
}

// plotHeight is that of the plot without its axis, in pixels.
const plotHeight = 140

// measured returns the rates that were worked out.
func measured(rates []BlockRate) []BlockRate {
	return slices.DeleteFunc(slices.Clone(rates), func(r BlockRate) bool { return r.Err != nil || r.Skipped })
}

func describeBlocks(s *view.Screen) report.Part {
	return report.Titled(lang.BlocksTitle.With(s.Coding.Columns().Cost), blockPlot(s),
		report.Group(explainBlocks(s, measured(blockRatesOf(s)))...))
}

// blockPlot sets what Huffman's code spends on a symbol against the size of a block.
func blockPlot(s *view.Screen) report.Diagram {
	const width, height, top, bottom, axis = 440, plotHeight, 24, 22, 20
	rates := blockRatesOf(s)
	known, entropy := measured(rates), rates[0].Entropy
	low, high := entropy, entropy
	for _, r := range known {
		low, high = min(low, r.Rate), max(high, r.Rate)
	}
	x := func(r BlockRate) float64 { return width * (float64(r.Size) - 0.5) / float64(len(rates)) }
	y := func(rate float64) float64 {
		if high-low < tiny {
			return height / 2
		}
		return top + (high-rate)/(high-low)*(height-top-bottom)
	}
	// The entropy is named on the side of its line that the points are not on.
	name := report.Label{At: figure.Point{X: 76, Y: y(entropy) + 11}, Text: s.T(lang.EntropyLine, s.Rounded(entropy, 3))}
	if low < entropy-tiny {
		name.At = figure.Point{X: width - 76, Y: y(entropy) - 10}
	}
	plot := report.Diagram{Width: width, Height: height + axis, Labels: []report.Label{name}}
	bound := report.Line{Points: []figure.Point{{Y: y(entropy)}, {X: width, Y: y(entropy)}}}
	curve, said := report.Line{Marked: true}, lang.List{}
	rows := [][]string{{s.T(lang.BlockLabel)}, {s.T(lang.PerSymbolWord)}}
	for _, r := range known {
		rate := s.Rounded(r.Rate, 3)
		curve.Points, said = append(curve.Points, figure.Point{X: x(r), Y: y(r.Rate)}), append(said, lang.BlockRate.With(rate, r.Size))
		plot.Labels = append(plot.Labels, report.Label{At: figure.Point{X: x(r), Y: y(r.Rate) - 13}, Text: rate, Marked: true},
			report.Label{At: figure.Point{X: x(r), Y: height + axis/2}, Text: s.T(lang.AtATime, r.Size)})
		rows[0], rows[1] = append(rows[0], strconv.Itoa(r.Size)), append(rows[1], rate)
	}
	plot.Lines, plot.Title = []report.Line{bound, curve}, s.T(lang.BlockPlot, said, s.Rounded(entropy, 3))
	plot.Table = report.Matrix(plot.Title, append(rows, []string{name.Text}))
	return plot
}
