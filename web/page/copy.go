package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
)

// Selectable shows a text with a button that copies it. It can always be copied by
// hand, whatever a frame forbids.
func (e Env) Selectable(field string, name lang.Phrase, text string, buttons ...app.UI) app.UI {
	box := app.Textarea().ID(When(field != "encoded" && field != "flat", "shared")).Attr("readonly", true).
		Attr("spellcheck", "false").Aria("label", e.T(name))
	copy := e.Button("copy", field, func() { e.Browser.Copy(field) }).Class("primary").Text(e.T(lang.Copy))
	return Div("selectable",
		e.Field(field, box, text, func(string) {}), e.outcome(append([]app.UI{copy}, buttons...)...))
}

// outcome sets buttons beside a word on how the last attempt to copy went.
func (e Env) outcome(buttons ...app.UI) app.UI {
	status := app.Span().Class("hint").Role("status").Text(e.T(e.session.Sharing.Outcome))
	return Div("buttons", append(buttons, status)...)
}
