package widget

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
)

// A writer turns the parts of a report into elements of the page.
type writer struct {
	Env
	panel *panel // that the parts are in, which keeps their actions
	slots Slots
}

// Slots makes what the page has in each [report.Slot], by its name.
type Slots map[string]func() app.UI

// Parts draws parts of a report.
func (e Env) Parts(parts ...report.Part) []app.UI { return e.PartsWith(nil, parts...) }

// PartsWith is [Env.Parts] for parts that have slots. A slot that is not filled shows what a document has there.
func (e Env) PartsWith(slots Slots, parts ...report.Part) []app.UI {
	return writer{e, &panel{Env: e, actions: map[[2]string]report.Action{}}, slots}.parts(parts...)
}

// Answer draws the section that a view leads with, under a name for screen readers. Its hook is its mood.
func (e Env) Answer(name lang.Phrase, section report.Section, controls ...app.UI) app.UI {
	return Section("answer result "+section.Class, e.T(name), append(e.Parts(section.Parts...), controls...)...)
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
			all = append(all, Div("guide", w.parts(part.Part)...))
		case report.Slot:
			if fill := w.slots[part.Name]; fill != nil {
				all = append(all, fill())
			} else {
				all = append(all, w.parts(part.Instead)...)
			}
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
	case report.Formula:
		return w.formula(part)
	case report.Table:
		return w.table(part)
	case report.Chart:
		return w.chart(part)
	case report.Ribbons:
		return ribbons(part)
	case report.Bars:
		return w.bars(part)
	case report.Digits:
		return w.tape(part)
	case report.Set:
		return set(part)
	case report.Tree:
		if part.Drawing != nil {
			class, body := w.figure(part)
			return Div(class, body...)
		}
	case report.Diagram:
		return diagram(part)
	case report.Button:
		return w.button(part)
	case report.Field:
		return w.field(part)
	case report.Timeline:
		return &timeline{Env: w.Env, Timeline: part, player: w.session.Player}
	case report.Tool:
		return tools[part.Kind](w.Env)
	}
	return Nothing()
}

func (w writer) section(s report.Section) app.UI {
	div := app.Div().ID(s.ID).Class(s.Class).Aria("live", When(s.Live, "polite")).Body(w.sectionBody(s)...)
	if !s.Name.IsZero() {
		div.Role("group").Aria("label", s.Name.In(w.Language()))
	}
	return div
}

func (w writer) sectionBody(s report.Section) []app.UI {
	heading := Nothing()
	if !s.Title.IsZero() {
		heading = app.H2().Body(w.words(s.Term, s.Title)...)
	}
	if s.Controls != nil {
		heading = Bar(append([]app.UI{heading}, w.parts(s.Controls)...)...)
	}
	return append([]app.UI{heading}, w.parts(s.Parts...)...)
}

// disclosure draws the button of a section, and the section if it is open. The link says which are.
func (w writer) disclosure(d report.Disclosure) []app.UI {
	toggle := func() { w.State.SetUnfolded(d.Name, !d.Open, d.Usual) }
	button := w.fold(d.Name, w.T(d.Title), d.Open, toggle)
	if !d.Open {
		return []app.UI{button, Nothing()}
	}
	class, content := d.Name, d.Content()
	if section, is := content.(report.Section); is && section.Class != "" {
		class += " " + section.Class
		section.Class = ""
		content = section
	}
	return []app.UI{button, Unfolded(class, w.parts(content)...)}
}

// paged draws the page of a long list that the reader has turned to.
func (w writer) paged(list report.Paged) []app.UI {
	viewport, search := w.session.Viewport, Nothing()
	if list.Search != nil {
		box := app.Input().Attr("type", "search").Attr("autocapitalize", "off").
			Aria("label", w.T(lang.FindSymbol)).Attr("placeholder", w.T(lang.FindSymbol))
		search, list = w.Field("find", box, viewport.Find, viewport.FindSymbol), list.Search(viewport.Find)
	}
	first, pager := w.Pager(list.Name, list.Length, list.Size, list.Focus)
	heading := Maybe(!list.Title.IsZero(), app.H2().Body(w.words(list.Term, list.Title)...))
	return append([]app.UI{Bar(heading, search, pager)}, w.parts(list.Items(first, min(list.Length, first+list.Size)))...)
}

func (w writer) beside(parts report.Beside) app.UI {
	columns := make([]app.UI, len(parts))
	for i, part := range parts {
		columns[i] = app.Div().Body(w.parts(part)...)
	}
	return Div("beside-parts", columns...)
}

func (w writer) paragraph(p report.Paragraph) app.UI {
	switch {
	case len(p.Sentences) == 0:
		return Nothing()
	case p.Voice == report.Warning:
		return w.Refuse(p.Sentences...)
	}
	voice := [...]string{report.Lead: "verdict", report.Quiet: "hint"}[p.Voice]
	return app.P().ID(p.ID).Class(voice, p.Class).Aria("current", When(p.Current, "step")).Body(w.words(p.Term, p.Sentences...)...)
}

// words writes messages. If they have a term, that shows its meaning when pressed.
func (e Env) words(term report.Term, messages ...lang.Message) []app.UI {
	if term.Name == "" {
		return e.Rich(messages...)
	}
	text := ""
	for _, m := range messages {
		text += When(text != "", " ") + m.In(e.Language())
	}
	return []app.UI{e.term(term, text)}
}

// term writes a text that has a term in it, unless that is zero.
func (e Env) term(term report.Term, text string) app.UI {
	switch {
	case term.Name == "":
		return app.Text(text)
	case term.Word != "":
		return e.TermIn(term.Name, term.Meaning, text, e.T(term.Word))
	}
	return e.Term(term.Name, term.Meaning, text)
}

func (w writer) facts(facts report.Facts) app.UI {
	spans := make([]app.UI, len(facts))
	for i, fact := range facts {
		spans[i] = app.Span().Class(fact.Class).DataSet("total", fact.ID).DataSet("value", fact.Data).
			Body(w.words(fact.Term, fact.Text)...)
	}
	return Maybe(len(facts) > 0, app.P().Class("facts").Body(spans...))
}

func (w writer) formula(f report.Formula) app.UI {
	var sides []app.UI
	for _, span := range f.Spans(w.Language()) {
		if span.Style == lang.Strong {
			sides = append(sides, app.Strong().Text(span.Text))
		} else {
			sides = append(sides, app.Text(span.Text))
		}
	}
	return app.P().Class("formula").Body(sides...)
}
