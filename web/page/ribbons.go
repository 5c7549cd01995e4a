package page

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang/label"
	"huffman-playground/web/report"
)

const (
	// widestRibbon is the most letters that any screen has room for across a ribbon. What would
	// not fit even there is left out. For the rest, the stylesheet decides by the real width.
	widestRibbon = 110
	// finestRibbon is how many places a stretch can end at: about one for each pixel.
	finestRibbon = 1000
)

// ribbons draws encodings at one scale. Their lengths are whole numbers, of bits if they
// spell a message out and otherwise of pixels or so. Thus a keystroke changes few of them.
func (w writer) ribbons(r report.Ribbons) app.UI {
	speltOut := slices.ContainsFunc(r.Ribbons[0].Stretches, func(s report.Stretch) bool { return s.Digits != "" })
	if !speltOut {
		r = r.Rounded(r.Longest() / finestRibbon)
	}
	longest := r.Longest()
	caption := func(i int, saved app.UI) app.UI {
		name, more, _ := strings.Cut(r.Ribbons[i].Caption, ":")
		return app.P().Class("caption").Body(app.Span().Body(app.Text(name), app.Span().Text(when(more != "", ":"+more))), saved)
	}
	row := func(i int, marks ...app.UI) app.UI {
		return app.Div().Class("row", when(speltOut, "spelt-out")).Attr("style", "--bits:"+whole(longest)).
			Body(append([]app.UI{w.ribbon(r.Ribbons[i], longest), digitsAcross(r.Ribbons[i], longest)}, marks...)...)
	}

	saved, beside := nothing(), nothing()
	if r.Saved != nil {
		const roomForWords = 0.29
		share := (r.Ribbons[0].Length - r.Ribbons[1].Length) / longest
		words := app.Strong().Body(app.Span().Text(r.Saved[0]), app.Text(" "), app.Span().Text(r.Saved[1]))
		saved = app.Div().Class("saved").Attr("style", "width:"+percent(share)).Body(maybe(share >= roomForWords, words))
		beside = maybe(share < roomForWords, words)
	}
	least := maybe(r.Entropy > 0, app.I().Class("least").Attr("style", "left:"+percent(r.Entropy/longest)))
	body := []app.UI{caption(0, nil), row(0), w.bands(r), row(1, saved, least), caption(1, beside)}
	for i := 2; i < len(r.Ribbons); i++ {
		body = append(body, row(i), caption(i, nil))
	}
	return app.Div().Class("ribbons").Role("img").Aria("label", r.Title).Body(body...)
}

func whole(length float64) string { return strconv.Itoa(int(length)) }

func (w writer) ribbon(r report.Ribbon, longest float64) app.UI {
	element := app.Div().Class("ribbon").DataSet("ribbon", r.ID).DataSet("total", r.ID).DataSet("value", r.Data)
	if r.Stretches == nil {
		return element.Class("unknown").Text("?")
	}
	stretches := make([]app.UI, len(r.Stretches))
	for i, s := range r.Stretches {
		room := int(s.Length / longest * widestRibbon)
		stretches[i] = &stretch{Tag: w.tag(s.Symbol), Label: when(room > 0, s.Label), Sum: when(room >= len(s.Sum), s.Sum), Length: s.Length}
	}
	return element.Attr("style", "width:"+percent(r.Length/longest)).Body(stretches...)
}

// A stretch has all that it shows in its fields, as a [node] has.
type stretch struct {
	app.Compo
	Tag        symbolTag
	Label, Sum string
	Length     float64
}

func (s *stretch) Render() app.UI {
	// The stylesheet sets the widths of the label and the sum, in letters, against that of the stretch.
	style := "--n:" + whole(s.Length)
	if width := label.Width(s.Label); width > 0.7 {
		style += ";--label:" + strconv.FormatFloat(width, 'f', 1, 64)
	}
	if s.Sum != "" {
		style += ";--sum:" + strconv.Itoa(len(s.Sum))
	}
	return tagged(app.Span(), s.Tag).Attr("data-sum", s.Sum).Attr("style", style).Text(s.Label)
}

// digitsAcross lays a ribbon's digits over it, in one line. The width of a bit changes with each
// keystroke, and restyling every stretch for that would take longer than all the rest.
func digitsAcross(r report.Ribbon, longest float64) app.UI {
	if longest > 2*widestRibbon {
		return nothing()
	}
	digits := ""
	for _, s := range r.Stretches {
		digits += s.Digits
	}
	// Only ASCII is sure to have one width, and so to stay over its own stretch.
	return maybe(utf8.RuneCountInString(digits) == len(digits), app.Samp().Text(digits))
}

// bands joins each stretch to its twin, with one path for all those of a symbol.
func (w writer) bands(r report.Ribbons) app.UI {
	var shapes []app.UI
	bySymbol := map[int]*bandsOfSymbol{}
	for _, b := range r.Bands() {
		if bySymbol[b.Symbol] == nil {
			bySymbol[b.Symbol] = &bandsOfSymbol{Tag: w.tag(b.Symbol)}
			shapes = append(shapes, bySymbol[b.Symbol])
		}
		bySymbol[b.Symbol].Path += "M" + whole(b.Above[0]) + " 0H" + whole(b.Above[1]) + "L" + whole(b.Below[1]) + " 1H" + whole(b.Below[0]) + "z"
	}
	return svg("svg").Attr("viewBox", "0 0 "+whole(r.Longest())+" 1").Attr("preserveAspectRatio", "none").Body(shapes...)
}

type bandsOfSymbol struct {
	app.Compo
	Tag  symbolTag
	Path string
}

func (b *bandsOfSymbol) Render() app.UI {
	return tagged(svg("path"), b.Tag).Attr("d", b.Path)
}
