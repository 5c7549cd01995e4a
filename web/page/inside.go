package page

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/inside"
	"huffman-playground/web/report"
	"huffman-playground/web/session"
)

// The File tab, while the input comes from inside the file.

// readAs offers the kinds of symbol that the file can give, if it has more than one.
func readAs(e Env) app.UI {
	file, files := e.File, e.session.Files
	look, looking := e.Look()
	if !looking {
		offer := func(kind session.SymbolKind, text lang.Phrase) app.UI {
			return maybe(file.Offers(kind), e.Button("inside", int(kind), func() { files.ReadInside(kind) }).Text(e.T(text)))
		}
		return maybe(file.Compressed || file.IsPicture,
			div("buttons", offer(session.Codes, lang.SeeInside), offer(session.Grey, lang.PictureUse)))
	}
	var options []report.Option
	for kind, name := range []lang.Phrase{
		session.AsItIs: lang.InsideBytes, session.Codes: lang.InsideCodes,
		session.Grey: lang.PictureGrey, session.Differences: lang.PictureDifferences,
	} {
		if file.Offers(session.SymbolKind(kind)) {
			options = append(options, report.Option{Value: strconv.Itoa(kind), Name: e.T(name)})
		}
	}
	return e.numberChoice("inside", lang.InsideReadAs, options, int(look.SymbolKind),
		func(kind int) { files.ReadInside(session.SymbolKind(kind)) })
}

func (e Env) numberChoice(name string, label lang.Phrase, options []report.Option, chosen int, choose func(int)) app.UI {
	return e.Choice(name, label, options, strconv.Itoa(chosen), func(value string) {
		number, _ := strconv.Atoi(value)
		choose(number)
	})
}

// insideFile takes the place of the file's first bytes.
func insideFile(e Env, look session.Look) app.UI {
	body := pixels
	if look.SymbolKind == session.Codes {
		body = codePicker
	}
	return div("boxes file inside", append([]app.UI{fileName(e)}, body(e, look)...)...)
}

// codePicker lets the user go down from an entry to a block to a code.
func codePicker(e Env, look session.Look) []app.UI {
	c, files := look.Choice, e.session.Files
	rows := []app.UI{nothing(), nothing(), nothing()}
	now := func() inside.Choice { return e.File.Look.Choice } // a handler outlives this rendering
	if entries := c.File.Entries; len(entries) > 1 || len(entries) == 1 && entries[0].Name != "" {
		rows[0] = picker(e, "entry", lang.InsideEntry, len(entries), slices.Index(entries, c.Entry),
			func(i int) int { return entries[i].Bits.Total() }, c.EntryTitle,
			func(i int) { files.Choose(now().WithEntry(now().File.Entries[i])) })
	}
	if c.Block == nil {
		return rows
	}
	if blocks := c.Entry.Blocks; c.File.Format != inspect.JPEG {
		rows[1] = picker(e, "inside-block", lang.InsideBlock, len(blocks), slices.Index(blocks, c.Block),
			func(i int) int { return blocks[i].Bits.Total() }, c.BlockName,
			func(i int) { files.Choose(now().WithBlock(now().Entry.Blocks[i])) })
	}
	chooseCode := func(i int) { files.Choose(now().WithCode(now().Block.Codes[i])) }
	var options []report.Option
	var buttons []app.UI
	for i, code := range c.Block.Codes {
		name := c.CodeName(code).In(e.Language())
		options = append(options, report.Option{Value: strconv.Itoa(i), Name: name})
		buttons = append(buttons, e.Button("inside-code", i, func() { chooseCode(i) }).Aria("pressed", code == c.Code).Text(name))
	}
	const fitInARow = 4
	if len(buttons) > fitInARow {
		rows[2] = div("picker",
			e.numberChoice("inside-code", lang.InsideCode, options, slices.Index(c.Block.Codes, c.Code), chooseCode))
	} else if len(buttons) > 0 {
		rows[2] = namedGroup("codes buttons"+when(len(buttons) == fitInARow, " two-rows"), e.T(lang.InsideCode), buttons...)
	}
	return rows
}

// picker chooses one of n entries or blocks, from a list or by a click on their strip.
func picker(e Env, name string, label lang.Phrase, n, chosen int,
	bits func(i int) int, title func(i int) lang.Message, choose func(i int),
) app.UI {
	// A long list has the chosen item's page in full, and one line for each other page.
	const page = 200
	var options []report.Option
	for i := 0; i < n; i++ {
		if i/page == chosen/page {
			options = append(options, report.Option{Value: strconv.Itoa(i), Name: title(i).In(e.Language())})
		} else {
			options = append(options, report.Option{Value: strconv.Itoa(i), Name: e.T(lang.InsideOthers, i+1, min(i+page, n))})
			i += page - 1
		}
	}
	var stretches []app.UI
	for _, g := range inside.Groups(n, bits) {
		stretches = append(stretches, app.Span().Attr("style", "flex-grow:"+strconv.Itoa(g.Bits)).
			Class(when(g.From <= chosen && chosen < g.To, "picked")).
			Attr("title", title(g.Largest).In(e.Language())).OnClick(e.Handle(func() { choose(g.Largest) }), app.EventScope(name, g.Largest)))
	}
	return div("picker", e.numberChoice(name, label, options, chosen, choose),
		maybe(n > 1, app.Div().Class("strip").Aria("hidden", true).Body(stretches...)))
}

// pixels shows a picture beside the histogram of its symbols.
func pixels(e Env, look session.Look) []app.UI {
	p := e.File.Pixels
	counts, first := p.Histogram(look.SymbolKind == session.Differences)
	const height = 100
	most, outline := slices.Max(counts), "M0 0"
	for _, count := range counts {
		outline += "V-" + strconv.Itoa((count*height+most-1)/most) + "h1" // whatever occurs can be seen
	}
	last, commonest := first+len(counts)-1, first+slices.Index(counts, most)
	tick := func(value int) app.UI { return app.Span().Text(e.Language().Write(value)) }
	return []app.UI{div("pixels",
		app.Div().Class("thumbnail").Role("img").Aria("label", e.T(lang.PictureThumbnail)).
			Attr("style", "background-image:url("+p.Thumbnail+")"),
		app.Div().Class("histogram").Role("img").Aria("label", e.T(lang.PictureHistogram, first, last, commonest)).Body(
			svg("svg").Attr("viewBox", "0 -100 "+strconv.Itoa(len(counts))+" 100").Attr("preserveAspectRatio", "none").
				Body(svg("path").Attr("d", outline+"V0z")),
			app.P().Class("ticks").Body(tick(first), tick((first+last+1)/2), tick(last)),
		),
	)}
}
