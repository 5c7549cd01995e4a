package widget

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/report"
)

// chart draws a table with a bar in each row. A row that has an action is one of several to choose from.
func (w writer) chart(c report.Chart) app.UI {
	row := func(i int, heading app.HTMLTh) app.HTMLTr {
		r := c.Table.Rows[i]
		handler := w.handler(r.Action)
		if handler == nil {
			return app.Tr()
		}
		heading.Body(w.press(r.Action).Class("radio").Aria("pressed", r.Chosen).Text(r.Cells[0].Text))
		return app.Tr().DataSet("do", r.Action.Name).DataSet("arg", r.Action.Arg).
			OnClick(handler, app.EventScope(r.Action.Name, r.Action.Arg))
	}
	return Div("chart-table", Div("scroller", w.Chart(c.Table, c.Bars, c.Amount, row)), Key(c.Bars))
}

// Chart draws a table with a bar in each row, after its heading. The cell of the bar's amount is in a given column.
func (e Env) Chart(t report.Table, bars report.Bars, amount int, row func(i int, heading app.HTMLTh) app.HTMLTr) app.UI {
	rows := make([]app.UI, len(t.Rows))
	for i, r := range t.Rows {
		cells, bar := cellsOf(t.Columns, r.Cells), bars.Bars[i]
		heading, chart := cells[0].(app.HTMLTh), app.Td().Class("chart")
		if len(cells) == len(t.Columns) {
			chart.Body(Div("track", segments(bars, i)...))
			cells[amount].(app.HTMLTd).Class("value").DataSet("total", bar.ID).DataSet("value", bar.Data)
		}
		rows[i] = row(i, heading).Class(bar.ID, When(r.Chosen, "chosen")).Body(slices.Insert(cells, 1, app.UI(chart))...)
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

func (w writer) bars(bars report.Bars) app.UI {
	rows := make([]app.UI, len(bars.Bars))
	for i, bar := range bars.Bars {
		rows[i] = app.Div().Class("total", bar.ID, When(bar.Chosen, "chosen")).Body(
			app.Dt().Text(bar.Name),
			app.Dd().Class("track").Aria("hidden", true).DataSet("bound", When(i == 0, bars.MarkLabel)).
				Body(segments(bars, i)...),
			app.Dd().Class("value").DataSet("total", bar.ID).DataSet("value", bar.Data).Text(bar.Value),
			app.Dd().Class("rate").Text(bar.Note),
		)
	}
	list := app.Dl().Class("bars", When(bars.MarkLabel == "", "unmarked")).Attr("style", bound(bars)).Body(rows...)
	if bars.Key == nil {
		return list
	}
	return Div("", list, Key(bars))
}
