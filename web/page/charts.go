package page

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// chart draws a table with a bar in each row, after its heading.
func (w writer) chart(c report.Chart) app.UI {
	rows := make([]app.UI, len(c.Table.Rows))
	for i := range rows {
		rows[i] = w.chartRow(c, i)
	}
	var mark app.UI = app.Td().Class("chart")
	if c.Bars.MarkLabel != "" {
		mark = app.Th().Class("chart").Scope("col").Body(app.Span().Class("bound").Body(w.term(c.Bars.MarkTerm, c.Bars.MarkLabel)))
	}
	table := app.Table().Class(when(c.Bars.MarkLabel == "", "unmarked")).Attr("style", bound(c.Bars)).Body(
		app.THead().Body(app.Tr().Body(slices.Insert(w.headings(c.Table.Columns), 1, mark)...)), app.TBody().Body(rows...))
	return div("chart-table", div("scroller", table), keyOf(c.Bars))
}

// chartRow draws a row of a chart. One that has an action is one of several to choose from.
func (w writer) chartRow(c report.Chart, i int) app.UI {
	row, bar := c.Table.Rows[i], c.Bars.Bars[i]
	cells, track := cellsOf(c.Table.Columns, row.Cells), app.Td().Class("chart")
	if len(cells) == len(c.Table.Columns) { // or the row says why it has no bar
		track.Body(div("track", segments(c.Bars, i)...))
		cells[c.Amount].(app.HTMLTd).Class("value").DataSet("total", bar.ID).DataSet("value", bar.Data)
	}
	tr := app.Tr().Class(bar.ID, when(row.Chosen, "chosen"))
	if handler := w.handler(row.Action); handler != nil {
		cells[0].(app.HTMLTh).Body(w.press(row.Action).Class("radio").Aria("pressed", row.Chosen).Text(row.Cells[0].Text))
		tr.DataSet("do", row.Action.Name).DataSet("arg", row.Action.Arg).OnClick(handler, app.EventScope(row.Action.Name, row.Action.Arg))
	}
	return tr.Body(slices.Insert(cells, 1, app.UI(track))...)
}

func segments(bars report.Bars, bar int) (all []app.UI) {
	for i, amount := range bars.Bars[bar].Segments {
		all = append(all, maybe(amount > 0 || i == 0 && len(bars.Key) == 0,
			barSegment(bars.Share(amount)).Class(segmentClass(len(bars.Bars[bar].Segments), i))))
	}
	return all
}

// segmentClass tells one of a bar's segments from the others: the second of two is hatched, and more have colours.
func segmentClass(segments, i int) string {
	if segments > 2 {
		return "part" + strconv.Itoa(i)
	}
	return when(i == 1, "telling")
}

// bound is the style that places the mark of some bars.
func bound(bars report.Bars) string {
	return when(bars.MarkLabel != "", "--bound:"+percent(bars.Share(bars.Mark)))
}

// keyOf names the segments of some bars.
func keyOf(bars report.Bars) app.UI {
	names := make([]app.UI, len(bars.Key))
	for i, segment := range bars.Key {
		names[i] = app.Span().Body(app.I().Class(segmentClass(len(bars.Key), i)), app.Text(segment))
	}
	return maybe(len(names) > 0, app.P().Class("facts key").Body(names...))
}

func (w writer) bars(bars report.Bars) app.UI {
	rows := make([]app.UI, len(bars.Bars))
	for i, bar := range bars.Bars {
		rows[i] = app.Div().Class("total", bar.ID, when(bar.Chosen, "chosen")).Body(
			app.Dt().Text(bar.Name),
			app.Dd().Class("track").Aria("hidden", true).Body(segments(bars, i)...),
			app.Dd().Class("value").DataSet("total", bar.ID).DataSet("value", bar.Data).Text(bar.Value),
			app.Dd().Class("rate").Text(bar.Note),
		)
	}
	list := app.Dl().Class("bars", when(bars.MarkLabel == "", "unmarked")).Attr("style", bound(bars)).Body(rows...)
	if bars.Key == nil {
		return list
	}
	return div("", list, keyOf(bars))
}

func (w writer) diagram(d report.Diagram) app.UI {
	number := func(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) }
	through := func(points []figure.Point) (path string) {
		for i, p := range points {
			path += when(i == 0, "M") + number(p.X) + " " + number(p.Y) + " "
		}
		return path
	}
	var shapes []app.UI
	for _, area := range d.Areas {
		shapes = append(shapes, tagged(svg("path"), w.tag(area.Symbol)).Class("area").Attr("d", through(area.Points)+"z"))
	}
	for _, line := range d.Lines {
		shapes = append(shapes, svg("path").Class(when(line.Marked, "marked"), when(line.Dashed, "dashed")).
			Attr("d", through(line.Points)+through(line.Head())))
	}
	for _, l := range d.Labels {
		shapes = append(shapes, svg("text").Class(when(l.Marked, "marked"), when(l.Kind == report.Codewords, "digits")).
			Attr("text-anchor", string(l.Align)).Attr("x", number(l.At.X)).Attr("y", number(l.At.Y+4.5)).Text(l.Text))
	}
	return scroller(d.Title, svg("svg").Class("diagram").Role("img").Aria("label", d.Title).
		Attr("style", "--w:"+number(d.Width)+"px").Attr("viewBox", "0 0 "+number(d.Width)+" "+number(d.Height)).
		Body(shapes...))
}
