package page

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang/label"
	"huffman-playground/web/report"
)

// widestRibbon is the most letters that any screen has room for across a ribbon. What would not fit even
// there is left out. For the rest, the stylesheet decides by the real width.
const widestRibbon = 110

// ribbons draws encodings at one scale. A stretch grows by its length, so a
// keystroke changes only those that it is about.
func ribbons(r report.Ribbons) app.UI {
	longest := r.Longest()
	caption := func(i int, saved app.UI) app.UI {
		name, more, _ := strings.Cut(r.Ribbons[i].Caption, ":")
		return app.P().Class("caption").Body(app.Span().Body(app.Text(name), app.Span().Text(when(more != "", ":"+more))), saved)
	}
	body := []app.UI{caption(0, nil), div("row", ribbon(r.Ribbons[0], longest), digitsAcross(r.Ribbons[0], longest)), bands(r.Bands(0))}
	for i := 1; i < len(r.Ribbons); i++ {
		row, beside := []app.UI{ribbon(r.Ribbons[i], longest), nothing(), nothing(), digitsAcross(r.Ribbons[i], longest)}, nothing()
		if i == 1 && r.Saved != nil {
			const roomForWords = 0.25
			share := (r.Ribbons[0].Length - r.Ribbons[1].Length) / longest
			words := app.Strong().Body(app.Span().Text(r.Saved[0]), app.Text(" "), app.Span().Text(r.Saved[1]))
			row[1] = app.Div().Class("saved").Attr("style", "width:"+percent(share)).Body(maybe(share >= roomForWords, words))
			beside = maybe(share < roomForWords, words)
		}
		if i == 1 && r.Entropy > 0 {
			row[2] = app.I().Class("least").Attr("style", "left:"+percent(r.Entropy/longest))
		}
		body = append(body, div("row", row...), caption(i, beside))
	}
	return app.Div().Class("ribbons").Role("img").Aria("label", r.Title).Body(body...)
}

// bitsAcross tells the stylesheet how many bits share the whole width.
func bitsAcross(longest float64) string { return "--bits:" + strconv.FormatFloat(longest, 'g', 6, 64) }

func ribbon(r report.Ribbon, longest float64) app.UI {
	element := app.Div().Class("ribbon").DataSet("ribbon", r.ID).DataSet("total", r.ID).DataSet("value", r.Data)
	if r.Stretches == nil {
		return element.Class("unknown").Text("?")
	}
	stretches := make([]app.UI, len(r.Stretches))
	for i, s := range r.Stretches {
		room := int(s.Length / longest * widestRibbon)
		stretches[i] = &stretch{Symbol: s.Symbol, Label: when(room > 0, s.Label), Sum: when(room >= len(s.Sum), s.Sum), Length: s.Length}
	}
	return element.Class(when(r.Stretches[0].Digits != "", "spelt-out")).
		Attr("style", "width:"+percent(r.Length/longest)+";"+bitsAcross(longest)).Body(stretches...)
}

// A stretch has all that it shows in its fields, as a [node] has.
type stretch struct {
	app.Compo
	Symbol     int
	Label, Sum string
	Length     float64
}

func (s *stretch) Render() app.UI {
	// The stylesheet sets the widths of the label and the sum, in letters, against that of the stretch.
	style := "--n:" + strconv.FormatFloat(s.Length, 'g', 6, 64)
	if width := label.Width(s.Label); width > 0.8 {
		style += ";--label:" + strconv.FormatFloat(width, 'f', 1, 64)
	}
	if s.Sum != "" {
		style += ";--sum:" + strconv.Itoa(len(s.Sum))
	}
	return app.Span().Attr("data-s", symbolAttr(s.Symbol)).Attr("data-label", s.Label).Attr("data-sum", s.Sum).Attr("style", style)
}

// digitsAcross lays a ribbon's digits over it, in one line. The width of a bit changes with each
// keystroke, and restyling every stretch for that would take longer than all the rest.
func digitsAcross(r report.Ribbon, longest float64) app.UI {
	digits := ""
	for _, s := range r.Stretches {
		digits += s.Digits
	}
	// Only ASCII is sure to have one width, and so to stay over its own stretch.
	fits := longest <= 2*widestRibbon && utf8.RuneCountInString(digits) == len(digits)
	return app.Samp().Attr("style", bitsAcross(longest)).Text(when(fits, digits))
}

// symbolAttr is the data-s of an element, which has none if it is about no one symbol.
func symbolAttr(symbol int) string { return when(symbol >= 0, strconv.Itoa(symbol)) }

// bands joins each stretch to its twin, with one path for all those of a symbol.
func bands(all []report.Band) app.UI {
	const width = 2000
	x := func(share float64) string { return strconv.Itoa(int(share*width + 0.5)) }
	var symbols []int
	paths := map[int]string{}
	for _, b := range all {
		if paths[b.Symbol] == "" {
			symbols = append(symbols, b.Symbol)
		}
		paths[b.Symbol] += "M" + x(b.Above[0]) + " 0H" + x(b.Above[1]) + "L" + x(b.Below[1]) + " 1H" + x(b.Below[0]) + "z"
	}
	shapes := make([]app.UI, len(symbols))
	for i, symbol := range symbols {
		shapes[i] = svg("path").Attr("data-s", symbolAttr(symbol)).Attr("d", paths[symbol])
	}
	return svg("svg").Attr("viewBox", "0 0 "+strconv.Itoa(width)+" 1").Attr("preserveAspectRatio", "none").Body(shapes...)
}
