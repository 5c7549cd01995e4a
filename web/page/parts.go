package page

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// A writer turns the parts of a report into elements of the page.
type writer struct {
	Env
	panel *panel // that the parts are in, which keeps their actions
}

// parts draws parts one after another. A plain group adds no element of its own.
func (w writer) parts(parts ...report.Part) (all []app.UI) {
	for _, part := range parts {
		switch part := part.(type) {
		case report.Section:
			if part.Title.IsZero() && part.Name.IsZero() && part.Class+part.ID == "" {
				all = append(all, w.parts(part.Parts...)...)
			} else {
				all = append(all, w.section(part))
			}
		case report.Disclosure:
			all = append(all, w.disclosure(part)...)
		case report.Paged:
			all = append(all, w.paged(part)...)
		case report.Guide:
			all = append(all, div("guide", w.parts(part.Part)...))
		default:
			all = append(all, w.part(part))
		}
	}
	return all
}

// part draws a part that is one element.
func (w writer) part(part report.Part) app.UI {
	switch part := part.(type) {
	case report.Beside:
		return w.beside(part)
	case report.Paragraph:
		return w.paragraph(part)
	case report.Readout:
		return w.readout(part)
	case report.Facts:
		return w.facts(part)
	case report.Table:
		return w.table(part)
	case report.Chart:
		return w.chart(part)
	case report.Ribbons:
		return w.ribbons(part)
	case report.Bars:
		return w.bars(part)
	case report.Digits:
		return w.tape(part)
	case report.Set:
		return set(part)
	case report.Tree:
		if part.Drawing != nil {
			class, body := w.figure(part)
			return div(class, body...)
		}
	case report.Diagram:
		return w.diagram(part)
	case report.Button:
		return w.button(part)
	case report.Field:
		return w.field(part)
	case report.Timeline:
		return &timeline{Env: w.Env, Timeline: part, player: w.session.Player}
	case report.Tool:
		return tools[part](w.Env)
	}
	return nothing()
}

func (w writer) section(s report.Section) app.UI {
	element := app.Div().ID(s.ID).Class(s.Class).Aria("live", when(s.Live, "polite")).Body(w.sectionBody(s)...)
	if !s.Name.IsZero() {
		element.Role("group").Aria("label", s.Name.In(w.Language()))
	}
	return element
}

func (w writer) sectionBody(s report.Section) []app.UI {
	heading := nothing()
	if !s.Title.IsZero() {
		heading = app.H2().Body(w.words(s.Term, s.Title)...)
	}
	if s.Controls != nil {
		heading = toolbar(append([]app.UI{heading}, w.parts(s.Controls)...)...)
	}
	return append([]app.UI{heading}, w.parts(s.Parts...)...)
}

// disclosure draws the button of a section, and the section if it is open. The link says which are.
func (w writer) disclosure(d report.Disclosure) []app.UI {
	toggle := func() { w.State.SetUnfolded(d.Name, !d.Open, d.Usual) }
	button := w.fold(d.Name, w.T(d.Title), d.Open, toggle)
	if !d.Open {
		return []app.UI{button, nothing()}
	}
	class, content := d.Name, d.Content()
	if section, is := content.(report.Section); is && section.Class != "" {
		class += " " + section.Class
		section.Class = ""
		content = section
	}
	return []app.UI{button, div("unfolded "+class, w.parts(content)...)}
}

// paged draws the page of a long list that the reader has turned to.
func (w writer) paged(list report.Paged) []app.UI {
	viewport, search := w.session.Viewport, nothing()
	const mostOnSlides = 256
	if w.State.Slide && list.Length <= mostOnSlides && list.Name != view.StepPages { // the clicker turns its pages
		list.Size, list.Search = max(list.Size, list.Length), nil
	}
	if list.Search != nil {
		box := app.Input().Attr("type", "search").Attr("autocapitalize", "off").
			Aria("label", w.T(lang.FindSymbol)).Attr("placeholder", w.T(lang.FindSymbol))
		search, list = w.Field("find", box, viewport.Find, viewport.FindSymbol), list.Search(viewport.Find)
	}
	first, pager := w.Pager(list.Name, list.Length, list.Size, list.Focus)
	heading := maybe(!list.Title.IsZero(), app.H2().Body(w.words(list.Term, list.Title)...))
	return append([]app.UI{toolbar(heading, search, pager)}, w.parts(list.Items(first, min(list.Length, first+list.Size)))...)
}

func (w writer) beside(parts report.Beside) app.UI {
	columns := make([]app.UI, len(parts))
	for i, part := range parts {
		columns[i] = app.Div().Body(w.parts(part)...)
	}
	return div("beside-parts", columns...)
}

func (w writer) paragraph(p report.Paragraph) app.UI {
	switch {
	case len(p.Sentences) == 0:
		return nothing()
	case p.Voice == report.Warning:
		return w.Refuse(p.Sentences...)
	}
	voice := [...]string{report.Lead: "verdict", report.Quiet: "hint"}[p.Voice]
	return app.P().ID(p.ID).Class(voice, p.Class).Aria("current", when(p.Current, "step")).Body(w.words(p.Term, p.Sentences...)...)
}

// words writes messages. If they have a term, that shows its meaning when pressed.
func (w writer) words(term report.Term, messages ...lang.Message) []app.UI {
	if term.Name == "" {
		return w.Rich(messages...)
	}
	text := ""
	for _, m := range messages {
		text += when(text != "", " ") + m.In(w.Language())
	}
	return []app.UI{w.term(term, text)}
}

// term writes a text that has a term in it, unless that is zero.
func (w writer) term(term report.Term, text string) app.UI {
	word, _, _ := strings.Cut(text, ":")
	if term.Word != "" {
		word = w.T(term.Word)
	}
	before, after, found := strings.Cut(text, word)
	if term.Name == "" || !found {
		return app.Text(text)
	}
	return app.Span().Body(app.Text(before), &termButton{Name: term.Name, Word: word, Meaning: w.T(term.Meaning)}, app.Text(after))
}

func (w writer) facts(facts report.Facts) app.UI {
	spans := make([]app.UI, len(facts))
	for i, fact := range facts {
		spans[i] = app.Span().Class(fact.Class).DataSet("total", fact.ID).DataSet("value", fact.Data).
			Body(w.words(fact.Term, fact.Text)...)
	}
	return maybe(len(facts) > 0, app.P().Class("facts").Body(spans...))
}

// A termButton is a button and its popover, which the browser opens, places and closes.
// Its fields seldom change, so a keystroke does not render it.
type termButton struct {
	app.Compo
	Name, Word, Meaning string
}

func (t *termButton) Render() app.UI {
	id := "term-" + t.Name
	// The stylesheet writes the meaning out, which keeps it from the text of the sentence around it.
	return app.Span().Body(
		app.Button().Class("term").Attr("popovertarget", id).Attr("aria-description", t.Meaning).
			Text(t.Word),
		app.Span().ID(id).Attr("popover", "auto").DataSet("meaning", t.Meaning),
	)
}
