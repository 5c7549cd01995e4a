package widget

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
	"huffman-playground/web/session"
)

// realBits shows the bits of the file that the digits were taken from, read as far as the step has got.
func realBits(c Env) app.UI {
	look, looking := c.Look()
	if !looking || look.Way != session.Codes || c.Coding() == nil || c.State.Bits != look.Bits || c.State.Flip != 0 ||
		!look.Choice.Code.Used() {
		return Nothing()
	}
	section := func(body ...app.UI) app.UI {
		return Div("", Bar(app.H2().Text(c.T(lang.InsideBitsTitle))), Div("", body...))
	}
	if !look.Bits.Set {
		return section(c.Hint(lang.InsideBitsNone.With()))
	}
	stretch, l := look.Choice.Stretch(), c.Language()
	reached, begun := stretch.Reached(c.Screen.Step)
	var fields, output []app.UI
	for i, token := range stretch.Tokens {
		class, meaning, read := "ahead", "\u00a0", 0
		switch {
		case i < reached && token.Code == stretch.Code:
			class, meaning = "own", stretch.Label(token, l)
		case i < reached:
			class, meaning = "other", stretch.Label(token, l)
		case i == reached:
			read = begun
		}
		fields = append(fields, app.Span().Class(class).Body(app.Span().Class("meaning").Text(meaning+" "),
			app.Span().Class("begun").Text(token.Codeword[:read]), app.Text(token.Codeword[read:]),
			app.Span().Class("extra").Text(token.Extra)))
	}
	for _, piece := range stretch.Output(reached, l) {
		output = append(output, app.Span().Class(When(!piece.Copy.IsZero(), "copied")).
			Attr("title", piece.Copy.In(l)).Text(piece.Text))
	}
	title, order := lang.InsideOutNumbers, lang.InsideBitsOrder
	if kind := stretch.Code.Kind; kind == inspect.Literals || kind == inspect.Distances {
		title = lang.InsideOutText
	} else if kind != inspect.Lengths {
		order = ""
	}
	return section(
		c.Hint(lang.InsideBitsHint.With(), order.With()),
		Div("in-and-out",
			Div("", app.H3().Text(c.T(title)), app.P().Class("output").Body(output...)),
			Div("fields", fields...),
		),
	)
}
