package page

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
)

// messages shows refusals, and then notices. The status region is always there,
// or a screen reader would miss its first notice.
type messages struct {
	app.Compo
	Env
}

func (c *messages) Render() app.UI {
	s := c.Screen
	var refusals, notices []app.UI
	for _, problem := range c.Notes.Problems {
		refusals = append(refusals, c.Say(lang.Explain(problem)))
	}
	if refusal := c.Refusal(); !refusal.IsZero() && !s.Impossible {
		refusals = append(refusals, c.Say(refusal, when(s.Stale && c.Coding() != nil, lang.OutOfDate.With())),
			candidates(c.Env), fileRemedies(c.Env))
	}
	all := []lang.Message{c.Notes.Remark.With(), fileNotice(c.Env)}
	if c.Coding() != nil {
		all = append(all, s.Remarks()...)
	}
	for _, notice := range slices.DeleteFunc(all, lang.Message.IsZero) {
		notices = append(notices, c.Say(notice))
	}
	return div("messages",
		maybe(refusals != nil, app.Div().Class("refusal").Role("alert").Body(refusals...)),
		app.Div().Class("notices").Role("status").Body(notices...),
	)
}
