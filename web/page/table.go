package page

import (
	"math"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/report"
)

// table draws a table. If its rows are symbols, it is one stop for Tab, and the arrows move along them.
func (w writer) table(t report.Table) app.UI {
	if t.Columns == nil {
		return Nothing()
	}
	rows, symbols := make([]app.UI, len(t.Rows)), 0
	for i, row := range t.Rows {
		if row.OfSymbol {
			rows[i] = &symbolRow{Columns: t.Columns, Row: row, First: symbols == 0, env: w.Env}
			symbols++
		} else {
			rows[i] = app.Tr().Class(When(row.Chosen, "chosen")).Body(cellsOf(t.Columns, row.Cells)...)
		}
	}
	table := app.Table().Class("matrix").Body(
		app.THead().Body(app.Tr().Body(w.headings(t.Columns)...)),
		app.TBody().DataSet("rove", When(symbols > 0, "tr[data-s]")).Body(rows...),
		Maybe(t.Total != nil, app.TFoot().Body(app.Tr().Body(cellsOf(t.Columns, t.Total)...))),
	)
	if symbols > 0 {
		return Group("scroller", t.Name, table)
	}
	return Scroller(t.Name, table)
}

// headings makes the heading of each column.
func (w writer) headings(columns []report.Column) []app.UI {
	headings := make([]app.UI, len(columns))
	for i, column := range columns {
		class := When(i > 0 && column.Kind != report.Numbers, "words")
		if column.Kind == report.Symbols {
			class = "symbol"
		}
		headings[i] = app.Th().Scope("col").Class(class, When(column.Kind == report.Numbers, column.Class)).
			Body(w.term(column.Term, column.Heading))
	}
	return headings
}

// cellsOf makes the cells of a row, of which the first is its heading.
func cellsOf(columns []report.Column, cells []report.Cell) []app.UI {
	all := make([]app.UI, len(cells))
	for i, cell := range cells {
		column := columns[i]
		class := [...]string{report.Words: "words", report.Symbols: "words", report.Codewords: "digits"}[column.Kind]
		switch rest := len(columns) - i; {
		case i == 0:
			all[i] = app.Th().Scope("row").Class(When(column.Kind == report.Symbols, "symbol")).Text(cell.Text)
		case i == len(cells)-1 && rest > 1:
			all[i] = app.Td().Class("why-not").ColSpan(rest).Text(cell.Text)
		case column.Bars:
			bar := app.I().Class(When(cell.Bar < 0, "negative")).Attr("style", "width:"+Percent(math.Abs(cell.Bar)))
			all[i] = app.Td().Class("with-bar", column.Class).Body(Div("", app.Span().Text(cell.Text), app.Span().Body(bar)))
		default:
			all[i] = app.Td().Class(class, column.Class, When(cell.Marked, "marked")).Text(cell.Text)
		}
	}
	return all
}

// A symbolRow has all that it shows in its fields, as a [node] has. Pressing it pins its symbol.
type symbolRow struct {
	app.Compo
	Columns []report.Column
	Row     report.Row
	First   bool
	env     Env
}

func (r *symbolRow) Render() app.UI {
	return app.Tr().Class(When(r.Row.Chosen, "chosen")).Body(cellsOf(r.Columns, r.Row.Cells)...).
		DataSet("s", r.Row.Symbol).DataSet("do", "pin").DataSet("arg", r.Row.Symbol).Attr("tabindex", When(r.First, "0")).
		OnClick(r.env.Handle(func() { r.env.session.Viewport.Pin(r.Row.Symbol) }))
}
