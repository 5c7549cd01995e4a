package widget

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/inside"
	"huffman-playground/web/session"
)

// The File tab, while the input comes from inside the file.

// ways offers the ways to read the file, if it has more than one.
func (e Env) ways() app.UI {
	file, files := e.File, e.session.Files
	look, looking := e.Look()
	if !looking {
		offer := func(way session.Way, text lang.Phrase) app.UI {
			return Maybe(file.Offers(way), e.Button("inside", int(way), func() { files.ReadInside(way) }).Text(e.T(text)))
		}
		return Maybe(file.Compressed || file.IsPicture,
			Div("buttons", offer(session.Codes, lang.SeeInside), offer(session.Grey, lang.PictureUse)))
	}
	var options []Option
	for way, name := range []lang.Phrase{
		session.AsItIs: lang.InsideBytes, session.Codes: lang.InsideCodes,
		session.Grey: lang.PictureGrey, session.Differences: lang.PictureDifferences,
	} {
		if file.Offers(session.Way(way)) {
			options = append(options, Option{strconv.Itoa(way), e.T(name)})
		}
	}
	return e.numberChoice("inside", lang.InsideReadAs, options, int(look.Way), func(way int) { files.ReadInside(session.Way(way)) })
}

func (e Env) numberChoice(name string, label lang.Phrase, options []Option, chosen int, choose func(int)) app.UI {
	return e.Choice(name, label, options, strconv.Itoa(chosen), func(value string) {
		number, _ := strconv.Atoi(value)
		choose(number)
	})
}

// insideFile takes the place of the file's first bytes.
func (e Env) insideFile(look session.Look) app.UI {
	body := e.pixels
	if look.Way == session.Codes {
		body = e.codePicker
	}
	return Div("boxes file inside", append([]app.UI{e.fileName()}, body(look)...)...)
}

// codePicker shows where the file's bits go, and lets the user go down from an entry to a block to a code.
func (e Env) codePicker(look session.Look) []app.UI {
	c, files := look.Choice, e.session.Files
	rows := []app.UI{e.fileStrip(c.File.Bits), Nothing(), Nothing(), Nothing()}
	now := func() inside.Choice { return e.File.Look.Choice } // a handler outlives this rendering
	if entries := c.File.Entries; len(entries) > 1 || len(entries) == 1 && entries[0].Name != "" {
		rows[1] = e.picker("entry", lang.InsideEntry, len(entries), slices.Index(entries, c.Entry),
			func(i int) inspect.Bits { return entries[i].Bits }, c.EntryTitle,
			func(i int) { files.Choose(now().WithEntry(now().File.Entries[i])) })
	}
	if c.Block == nil {
		return rows
	}
	if blocks := c.Entry.Blocks; c.File.Format != inspect.JPEG {
		rows[2] = e.picker("inside-block", lang.InsideBlock, len(blocks), slices.Index(blocks, c.Block),
			func(i int) inspect.Bits { return blocks[i].Bits }, c.BlockName,
			func(i int) { files.Choose(now().WithBlock(now().Entry.Blocks[i])) })
	}
	chooseCode := func(i int) { files.Choose(now().WithCode(now().Block.Codes[i])) }
	var options []Option
	var buttons []app.UI
	for i, code := range c.Block.Codes {
		name := c.CodeName(code).In(e.Language())
		options = append(options, Option{strconv.Itoa(i), name})
		buttons = append(buttons, e.Button("inside-code", i, func() { chooseCode(i) }).Aria("pressed", code == c.Code).Text(name))
	}
	const fitInARow = 4
	if len(buttons) > fitInARow {
		rows[3] = Div("picker",
			e.numberChoice("inside-code", lang.InsideCode, options, slices.Index(c.Block.Codes, c.Code), chooseCode))
	} else if len(buttons) > 0 {
		rows[3] = Group("codes buttons"+When(len(buttons) == fitInARow, " two-rows"), e.T(lang.InsideCode), buttons...)
	}
	return rows
}

// fileStrip is a bar of the file's parts, with a key that says the same.
func (e Env) fileStrip(bits inspect.Bits) app.UI {
	var key []app.UI
	for part, size := range bits {
		if size > 0 {
			share := lang.Percent{Share: float64(size) / float64(bits.Total()), Places: 1}
			key = append(key, app.Span().Class("part-"+strconv.Itoa(part)).DataSet("bits", size).
				Attr("title", e.T(lang.InsideSize, size)).Text(e.T(inside.PartNames[part])+" "+e.Language().Write(share)))
		}
	}
	return Group("whole", e.T(lang.InsideStrip),
		Div("strip", stretchOf(bits)), app.P().Class("key").Body(key...))
}

// stretchOf draws some of a file, as wide as it has bits, with its parts side by side.
func stretchOf(bits inspect.Bits) app.HTMLSpan {
	var parts []app.UI
	for part, size := range bits {
		if size > 0 {
			parts = append(parts, Segment(float64(size)/float64(bits.Total())).Class("part-"+strconv.Itoa(part)))
		}
	}
	return app.Span().Attr("style", "flex-grow:"+strconv.Itoa(bits.Total())).Body(parts...)
}

// picker chooses one of n entries or blocks, from a list or by a click on their strip.
func (e Env) picker(name string, label lang.Phrase, n, chosen int,
	bits func(i int) inspect.Bits, title func(i int) lang.Message, choose func(i int),
) app.UI {
	// A long list has the chosen item's page in full, and one line for each other page.
	const page = 200
	var options []Option
	for i := 0; i < n; i++ {
		if i/page == chosen/page {
			options = append(options, Option{strconv.Itoa(i), title(i).In(e.Language())})
		} else {
			options = append(options, Option{strconv.Itoa(i), e.T(lang.InsideOthers, i+1, min(i+page, n))})
			i += page - 1
		}
	}
	var stretches []app.UI
	for _, g := range inside.Groups(n, bits) {
		stretches = append(stretches, stretchOf(g.Bits).Class(When(g.From <= chosen && chosen < g.To, "picked")).
			Attr("title", title(g.Largest).In(e.Language())).OnClick(e.Handle(func() { choose(g.Largest) }), app.EventScope(name, g.Largest)))
	}
	return Div("picker", e.numberChoice(name, label, options, chosen, choose),
		Maybe(n > 1, app.Div().Class("strip").Aria("hidden", true).Body(stretches...)))
}

// pixels shows a picture beside the histogram of its symbols.
func (e Env) pixels(look session.Look) []app.UI {
	p := e.File.Pixels
	counts, first := p.Histogram(look.Way == session.Differences)
	const height = 100
	most, outline := slices.Max(counts), "M0 0"
	for _, count := range counts {
		outline += "V-" + strconv.Itoa((count*height+most-1)/most) + "h1" // whatever occurs can be seen
	}
	last, commonest := first+len(counts)-1, first+slices.Index(counts, most)
	tick := func(value int) app.UI { return app.Span().Text(e.Language().Write(value)) }
	return []app.UI{Div("pixels",
		app.Div().Class("thumbnail").Role("img").Aria("label", e.T(lang.PictureThumbnail)).
			Attr("style", "background-image:url("+p.Thumbnail+")"),
		app.Div().Class("histogram").Role("img").Aria("label", e.T(lang.PictureHistogram, first, last, commonest)).Body(
			SVG("svg").Attr("viewBox", "0 -100 "+strconv.Itoa(len(counts))+" 100").Attr("preserveAspectRatio", "none").
				Body(SVG("path").Attr("d", outline+"V0z")),
			app.P().Class("ticks").Body(tick(first), tick((first+last+1)/2), tick(last)),
		),
	)}
}

// findings says what a student came to learn about the chosen code, or about the picture.
func (e Env) findings() app.UI {
	look, looking := e.Look()
	if !looking || !e.Screen.Shows(link.InputPanel) {
		return Nothing()
	} else if look.Way != session.Codes {
		return Section("findings", e.T(lang.InsideFindings), Nothing(), Live(e.Say(e.File.Pixels.Sentences(look.Way == session.Differences)...)))
	}
	const mostFaults = 3
	c := look.Choice
	var faults, reasons []app.UI
	for _, fault := range inside.Faults(c.File, mostFaults) {
		faults = append(faults, e.Say(fault))
	}
	verdict := c.Verdict()
	for _, reason := range verdict.Reasons {
		reasons = append(reasons, app.Li().Body(e.Rich(reason)...))
	}
	body := []app.UI{
		Maybe(faults != nil, app.Div().Class("refusal").Role("alert").Body(faults...)),
		Live(e.Say(verdict.Headline), Maybe(reasons != nil, app.Ul().Body(reasons...))),
	}
	if c.Code != nil {
		body = append(append(body, e.Hint(append([]lang.Message{c.About()}, verdict.Remarks...)...)),
			e.Disclosure("stored", lang.InsideTableTitle, func() app.UI { return e.storedTable(c) })...)
	}
	return Section("findings"+When(!look.Weights.Set, " uncounted"), e.T(lang.InsideFindings), body...)
}

func (e Env) storedTable(c inside.Choice) app.UI {
	storage := c.Storage(e.Language())
	var items []app.UI
	for _, item := range storage.Items {
		items = append(items, app.Span().Class(When(item.Label == "", "run")).
			Body(app.Span().Class("meaning").Text(cmp.Or(item.Label, "\u00a0")), app.Text(" "+item.Value+" ")))
	}
	return Unfolded("stored", e.Say(storage.Sentences...), Maybe(items != nil, Div("fields", items...)))
}
