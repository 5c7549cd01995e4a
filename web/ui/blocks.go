package ui

import (
	"strconv"

	"huffman-playground/web/lang"
	"huffman-playground/web/lesson"
)

// blocks plots what Huffman's code spends on a symbol against the size of a block.
func (p page) blocks() *element {
	rates, l := p.shown.Blocks, p.lesson
	var choices, notes []*element
	for _, r := range rates {
		detail := p.t(lang.BlockCount, r.Symbols)
		switch {
		case r.Pending():
			detail = "…"
		case r.Err != nil:
			if detail = p.t(lang.BlocksTooMany); notes == nil {
				notes = append(notes, p.say(".hint", lang.Explain(r.Err)))
			}
		case r.Skipped && notes == nil:
			notes = append(notes, p.say(".hint", lang.BlocksSkipped.With()))
		}
		choices = append(choices, button("", does("set", "block", itoa(r.Size)), pressed(r.Size == l.Block), off(r.Err != nil),
			el("b", p.t(lang.AtATime, r.Size)), " ", el("span", detail)))
	}
	explanation := lang.BlocksOfTable
	if l.Counted {
		explanation = lang.BlocksOfText
	}
	return el("section.blocks", attrs{"aria-labelledby", "blocks-title"},
		el("div.bar", el("h2", attrs{"id", "blocks-title"}, p.t(lang.BlocksTitle, l.Columns().Cost))),
		p.blockPlot(rates),
		el("div.sizes", attrs{"role", "group", "aria-label", p.t(lang.BlockLabel)}, choices),
		p.say(".hint", explanation.With()),
		notes,
	)
}

func (p page) blockPlot(rates []lesson.BlockRate) *element {
	const height, top, bottom = 140, 24, 22
	entropy := rates[0].Entropy
	low, high := entropy, entropy
	var known []lesson.BlockRate
	for _, r := range rates {
		if r.Err == nil && !r.Skipped {
			known, low, high = append(known, r), min(low, r.Rate), max(high, r.Rate)
		}
	}
	f := func(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) }
	y := func(rate float64) float64 {
		if high-low < 1e-9 {
			return height / 2
		}
		return top + (high-rate)/(high-low)*(height-top-bottom)
	}
	// The entropy is named on the side of its line that the points are not on.
	nameY, nameX, anchor := y(entropy)+15, "4", "start"
	if low < entropy-1e-9 {
		nameY, nameX, anchor = y(entropy)-6, "99%", "end"
	}
	shapes := []*element{
		svgEl("line", attrs{"class", "bound", "x2", "100%", "y1", f(y(entropy)), "y2", f(y(entropy))}, ""),
		svgEl("text", attrs{"class", "bound", "x", nameX, "y", f(nameY), "text-anchor", anchor}, p.t(lang.EntropyLine, p.rounded(entropy, 3))),
	}
	// Places across are shares of the width, so that the text keeps its size.
	x := func(r lesson.BlockRate) string { return percent((float64(r.Size) - 0.5) / float64(len(rates))) }
	for i := 1; i < len(known); i++ {
		from, to := known[i-1], known[i]
		shapes = append(shapes, svgEl("line", attrs{"x1", x(from), "y1", f(y(from.Rate)), "x2", x(to), "y2", f(y(to.Rate))}, ""))
	}
	var said lang.List
	for _, r := range known {
		said = append(said, lang.BlockRate.With(p.rounded(r.Rate, 3), r.Size))
		shapes = append(shapes,
			svgEl("circle", attrs{"cx", x(r), "cy", f(y(r.Rate)), "r", "4"}, ""),
			svgEl("text", attrs{"x", x(r), "y", f(y(r.Rate) - 10), "text-anchor", "middle"}, p.rounded(r.Rate, 3)),
		)
	}
	return svgEl("svg", attrs{
		"class", "plot", "height", itoa(height), "role", "img",
		"aria-label", p.t(lang.BlockPlot, said, p.rounded(entropy, 3)),
	}, "", shapes...)
}
