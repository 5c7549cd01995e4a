package widget

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// Slots makes what the page has in each [report.Slot], by its name.
type Slots map[string]func() app.UI

// Parts draws parts of a report.
func (e Env) Parts(parts ...report.Part) []app.UI { return e.PartsWith(nil, parts...) }

// PartsWith is [Env.Parts] for parts that have slots. A slot that is not filled shows what a document has there.
func (e Env) PartsWith(slots Slots, parts ...report.Part) (all []app.UI) {
	for _, part := range parts {
		switch part := part.(type) {
		case report.Section:
			if part.Title.IsZero() && part.Hook+part.ID == "" && !part.Live {
				all = append(all, e.PartsWith(slots, part.Parts...)...)
			} else {
				all = append(all, app.Div().ID(part.ID).Class(part.Hook).
					Aria("live", When(part.Live, "polite")).Body(append(
					[]app.UI{Maybe(!part.Title.IsZero(), app.H2().Body(e.Rich(part.Title)...))},
					e.PartsWith(slots, part.Parts...)...)...))
			}
		case report.Disclosure:
			all = append(all, e.Wanted(part.Name, part.Usual, part.Title, func() app.UI {
				class, content := part.Name, part.Content()
				if section, is := content.(report.Section); is && section.Hook != "" {
					class, content = section.Hook, report.Group(section.Parts...)
				}
				return Unfolded(class, e.PartsWith(slots, content)...)
			})...)
		case report.Slot:
			if fill := slots[part.Name]; fill != nil {
				all = append(all, fill())
			} else {
				all = append(all, e.PartsWith(slots, part.Instead)...)
			}
		case report.Beside:
			columns := make([]app.UI, len(part))
			for i := range part {
				columns[i] = app.Div().Body(e.PartsWith(slots, part[i])...)
			}
			all = append(all, Div("beside-parts", columns...))
		default:
			all = append(all, e.part(part))
		}
	}
	return all
}

// Answer draws the section that a view leads with, under a name for screen readers. Its hook is its mood.
func (e Env) Answer(name lang.Phrase, section report.Section, controls ...app.UI) app.UI {
	return Section("answer result "+section.Hook, e.T(name), append(e.Parts(section.Parts...), controls...)...)
}

// part draws a part that holds no others.
func (e Env) part(part report.Part) app.UI {
	switch part := part.(type) {
	case report.Paragraph:
		if len(part.Sentences) == 0 {
			break
		} else if part.Voice == report.Warning {
			return e.Refuse(part.Sentences...)
		}
		class := [...]string{report.Lead: "verdict", report.Quiet: "hint"}[part.Voice]
		return app.P().ID(part.ID).Class(class).Body(e.Rich(part.Sentences...)...)
	case report.Facts:
		return e.facts(part)
	case report.Formula:
		return e.formula(part)
	case report.Table:
		return Maybe(part.Columns != nil, Scroller(part.Name, e.Table(part).Class("matrix")))
	case report.Bars:
		return e.bars(part)
	case report.Digits:
		return e.digits(part)
	case report.Set:
		return set(part)
	case report.Tree:
		if part.Drawing != nil {
			return e.StillFigure(part.Title, part.Drawing)
		}
	case report.Diagram:
		return diagram(part)
	}
	return Nothing()
}

// term writes a text, which starts with a term unless that is zero.
func (e Env) term(term report.Term, text string) app.UI {
	if term.Name == "" {
		return app.Text(text)
	}
	return e.Term(term.Name, term.Meaning, text)
}

func (e Env) facts(facts report.Facts) app.UI {
	spans := make([]app.UI, len(facts))
	for i, fact := range facts {
		if span := app.Span().Class(fact.Hook); fact.Term.Name == "" {
			spans[i] = span.Body(e.Rich(fact.Text)...)
		} else {
			spans[i] = span.Body(e.term(fact.Term, fact.Text.In(e.Language())))
		}
	}
	return Maybe(len(facts) > 0, app.P().Class("facts").Body(spans...))
}

func (e Env) formula(f report.Formula) app.UI {
	var sides []app.UI
	for _, span := range f.Spans(e.Language()) {
		if span.Style == lang.Strong {
			sides = append(sides, app.Strong().Text(span.Text))
		} else {
			sides = append(sides, app.Text(span.Text))
		}
	}
	return app.P().Class("formula").Body(sides...)
}

// Chart draws a table with a bar in each row, after its heading. The cell of the bar's amount is in a given column.
func (e Env) Chart(t report.Table, bars report.Bars, amount int, row func(i int, heading app.HTMLTh) app.HTMLTr) app.UI {
	rows := make([]app.UI, len(t.Rows))
	for i, r := range t.Rows {
		cells, bar := cellsOf(t.Columns, r.Cells), bars.Bars[i]
		heading, chart := cells[0].(app.HTMLTh), app.Td().Class("chart")
		if len(cells) == len(t.Columns) {
			chart.Body(Div("track", segments(bars, i)...))
			cells[amount].(app.HTMLTd).Class("value").DataSet("total", bar.Hook).DataSet("value", bar.Data)
		}
		rows[i] = row(i, heading).Class(bar.Hook, When(r.Chosen, "chosen")).Body(slices.Insert(cells, 1, app.UI(chart))...)
	}
	var mark app.UI = app.Td().Class("chart")
	if bars.MarkLabel != "" {
		mark = app.Th().Class("chart").Scope("col").Body(app.Span().Class("bound").Body(e.term(bars.MarkTerm, bars.MarkLabel)))
	}
	return app.Table().Class(When(bars.MarkLabel == "", "unmarked")).Attr("style", bound(bars)).Body(
		app.THead().Body(app.Tr().Body(slices.Insert(e.headings(t.Columns), 1, mark)...)), app.TBody().Body(rows...))
}

func segments(bars report.Bars, bar int) (all []app.UI) {
	for i, amount := range bars.Bars[bar].Segments {
		all = append(all, Maybe(amount > 0 || i == 0 && len(bars.Key) == 0,
			Segment(bars.Share(amount)).Class(segmentClass(len(bars.Bars[bar].Segments), i))))
	}
	return all
}

// segmentClass tells one of a bar's segments from the others: the second of two is hatched, and more have colours.
func segmentClass(segments, i int) string {
	if segments > 2 {
		return "part" + strconv.Itoa(i)
	}
	return When(i == 1, "telling")
}

// bound is the style that places the mark of some bars.
func bound(bars report.Bars) string {
	return When(bars.MarkLabel != "", "--bound:"+Percent(bars.Share(bars.Mark)))
}

// Key names the segments of some bars.
func Key(bars report.Bars) app.UI {
	names := make([]app.UI, len(bars.Key))
	for i, segment := range bars.Key {
		names[i] = app.Span().Body(app.I().Class(segmentClass(len(bars.Key), i)), app.Text(segment.Text()))
	}
	return Maybe(len(names) > 0, app.P().Class("facts key").Body(names...))
}

func (e Env) bars(bars report.Bars) app.UI {
	rows := make([]app.UI, len(bars.Bars))
	for i, bar := range bars.Bars {
		rows[i] = app.Div().Class("total", bar.Hook, When(bar.Chosen, "chosen")).Body(
			app.Dt().Text(bar.Name),
			app.Dd().Class("track").Aria("hidden", true).DataSet("bound", When(i == 0, bars.MarkLabel)).
				Body(segments(bars, i)...),
			app.Dd().Class("value").DataSet("total", bar.Hook).DataSet("value", bar.Data).Text(bar.Value),
			app.Dd().Class("rate").Text(bar.Note),
		)
	}
	list := app.Dl().Class("bars", When(bars.MarkLabel == "", "unmarked")).Attr("style", bound(bars)).Body(rows...)
	if bars.Key == nil {
		return list
	}
	return Div("", list, Key(bars))
}

// digits draws a message cut into codewords, each under its symbol.
func (e Env) digits(d report.Digits) app.UI {
	words := make([]app.UI, len(d.Words))
	for i, word := range d.Words {
		words[i] = app.Span().DataSet("s", When(word.Label != "", strconv.Itoa(word.Symbol))).DataSet("label", word.Label).
			Class(When(word.Marked, "marked")).Attr("tabindex", When(i == 0, "0")).Text(word.Digits + word.Spelling)
	}
	title := app.H3().Body(app.Text(d.Title.In(e.Language())+" "), app.Span().Text(d.Note))
	return Maybe(len(words) > 0, app.Div().Class("stream", d.Hook).Body(
		Maybe(!d.Title.IsZero(), title), app.Div().Class("words").DataSet("rove", "span").Body(words...)))
}

func set(s report.Set) app.UI {
	var words []app.UI
	for _, w := range s.Words {
		body := []app.UI{app.Text(w.Digits), Maybe(w.Label != "", app.Small().Text(" "+w.Label))}
		var word app.UI = app.Code().Body(body...)
		if w.Marked {
			word = app.Mark().Body(body...)
		}
		words = append(words, word, app.Text(" "))
	}
	return app.P().Class("set").Body(append(words, app.Text(When(len(words) == 0, "∅")+s.More))...)
}

func diagram(d report.Diagram) app.UI {
	number := func(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) }
	var shapes []app.UI
	for _, line := range d.Lines {
		var path strings.Builder
		for _, points := range [][]figure.Point{line.Points, line.Head()} {
			for i, p := range points {
				path.WriteString(When(i == 0, "M") + number(p.X) + " " + number(p.Y) + " ")
			}
		}
		shapes = append(shapes, SVG("path").Class(When(line.Marked, "marked")).Attr("d", path.String()))
	}
	for _, l := range d.Labels {
		shapes = append(shapes, SVG("text").Class(When(l.Marked, "marked"), When(l.Kind == report.Codewords, "digits")).
			Attr("x", number(l.At.X)).Attr("y", number(l.At.Y+4.5)).Text(l.Text))
	}
	return Scroller(d.Title, SVG("svg").Class("diagram").Role("img").Aria("label", d.Title).
		Attr("style", "--w:"+number(d.Width)+"px").Attr("viewBox", "0 0 "+number(d.Width)+" "+number(d.Height)).
		Body(shapes...))
}
