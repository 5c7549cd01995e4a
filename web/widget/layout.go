package widget

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// Main makes the element that holds a view's sections.
func (e Env) Main(sections ...app.UI) app.UI {
	return app.Main().Class("view-"+e.Screen.View.Name, When(e.Screen.Stale, "stale")).
		Body(append([]app.UI{e.opening()}, sections...)...)
}

// opening tells a screen reader what an embed is, since that has no header.
func (e Env) opening() app.UI {
	return Maybe(e.State.Embed, app.H1().Class("unseen").Text(e.T(lang.EmbedTitle)))
}

// Shows reports whether there is a code, and the link shows any of some panels.
func (e Env) Shows(panels link.Panels) bool { return e.Coding() != nil && e.Screen.Shows(panels) }

// Panel returns a component if its panel shows. If not, it is never rendered.
func (e Env) Panel(panel link.Panels, component app.UI) app.UI {
	return Maybe(e.Shows(panel), component)
}

// Top sets the input beside the view's answer, over any refusals and notices.
func (e Env) Top(in *Input, answer app.UI) app.UI {
	_, takesInput := answer.(interface{ TakesInput() })
	switch answer = e.Panel(link.TotalsPanel, answer); {
	case e.Screen.Impossible:
		answer = Section("answer result bad", e.T(lang.VerdictTitle), e.Verdict(e.Refusal()).ID("verdict"))
	case e.Screen.Stale && !takesInput: // it would be the answer to another question
		answer = Nothing()
	case e.Coding() == nil && e.Refusal().IsZero():
		answer = e.invitation()
	}
	return Div("top", Maybe(e.Screen.Shows(link.InputPanel), in), answer, &messages{Env: e})
}

func (e Env) invitation() app.UI {
	zero := func(total string) app.UI {
		return app.Span().Class("unseen").DataSet("total", total).DataSet("value", 0)
	}
	return Section("lead invitation result", e.T(lang.TotalsTitle),
		e.Verdict(tabs[e.Tab()].invitation.With()), zero("huffman"), zero("fixed"), zero("utf8"))
}

// Notices shows the refusals and notices of a view that has no [Env.Top].
func (e Env) Notices() app.UI { return &messages{Env: e} }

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
		refusals = append(refusals, c.Say(refusal, When(s.Stale && c.Coding() != nil, lang.OutOfDate.With())),
			c.candidates(), c.fileRemedies())
	}
	all := []lang.Message{c.Notes.Remark.With(), c.fileNotice()}
	if c.Coding() != nil {
		all = append(all, s.Remarks()...)
	}
	for _, notice := range slices.DeleteFunc(all, lang.Message.IsZero) {
		notices = append(notices, c.Say(notice))
	}
	return Div("messages",
		Maybe(refusals != nil, app.Div().Class("refusal").Role("alert").Body(refusals...)),
		app.Div().Class("notices").Role("status").Body(notices...),
	)
}
