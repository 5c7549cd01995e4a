package ui

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/lesson"
)

// blocks plots what Huffman's code spends on a symbol against the size of a block.
func (p page) blocks() app.UI {
	rates, l := p.shown.Blocks, p.lesson
	var choices, notes []app.UI
	for _, r := range rates {
		detail := p.t(lang.BlockCount, r.Symbols)
		switch {
		case r.Err != nil && lang.Explain(r.Err).Phrase == lang.NotCountedYet:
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

func (p page) blockPlot(rates []lesson.BlockRate) app.UI {
	const width, height, top, bottom = 400, 130, 22, 22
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
		nameY, nameX, anchor = y(entropy)-6, itoa(width-4), "end"
	}
	shapes := []app.UI{
		svgEl("path", attrs{"class", "bound", "d", "M0 " + f(y(entropy)) + "H" + itoa(width)}, ""),
		svgEl("text", attrs{"class", "bound", "x", nameX, "y", f(nameY), "text-anchor", anchor}, p.t(lang.EntropyLine, p.rounded(entropy, 3))),
	}
	line, said := "", lang.List{}
	for _, r := range known {
		x := (float64(r.Size) - 0.5) * width / float64(len(rates))
		line += "L" + f(x) + " " + f(y(r.Rate))
		said = append(said, lang.BlockRate.With(p.rounded(r.Rate, 3), r.Size))
		shapes = append(shapes,
			svgEl("circle", attrs{"cx", f(x), "cy", f(y(r.Rate)), "r", "4"}, ""),
			svgEl("text", attrs{"x", f(x), "y", f(y(r.Rate) - 9), "text-anchor", "middle"}, p.rounded(r.Rate, 3)),
		)
	}
	if line != "" {
		shapes = append(shapes, svgEl("path", attrs{"class", "rate", "d", "M" + line[1:]}, ""))
	}
	return svgEl("svg", attrs{
		"class", "plot", "viewBox", "0 0 " + itoa(width) + " " + itoa(height), "role", "img",
		"aria-label", p.t(lang.BlockPlot, said, p.rounded(entropy, 3)),
	}, "", shapes...)
}
