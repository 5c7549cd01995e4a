package page

import (
	"math"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/report"
)

// table draws a table. If its rows are symbols, it is one stop for Tab, and the arrows move along them.
func (w writer) table(t report.Table) app.UI {
	if t.Columns == nil {
		return nothing()
	}
	rows, symbols := make([]app.UI, len(t.Rows)), 0
	for i, row := range t.Rows {
		if row.OfSymbol {
			rows[i] = &symbolRow{Columns: t.Columns, Row: row, Tag: w.tag(row.Symbol), First: symbols == 0, env: w.Env}
			symbols++
		} else {
			rows[i] = app.Tr().Class(when(row.Chosen, "chosen")).Body(cellsOf(t.Columns, row.Cells)...)
		}
	}
	table := app.Table().Class("matrix").Body(
		app.THead().Body(app.Tr().Body(w.headings(t.Columns)...)),
		app.TBody().DataSet("rove", when(symbols > 0, "tr[data-s]")).Body(rows...),
		maybe(t.Total != nil, app.TFoot().Body(app.Tr().Body(cellsOf(t.Columns, t.Total)...))),
	)
	if symbols > 0 {
		return namedGroup("scroller", t.Name, table)
	}
	return scroller(t.Name, table)
}

// headings makes the heading of each column.
func (w writer) headings(columns []report.Column) []app.UI {
	headings := make([]app.UI, len(columns))
	for i, column := range columns {
		class := when(i > 0 && column.Kind != report.Numbers, "words")
		if column.Kind == report.Symbols {
			class = "symbol"
		}
		headings[i] = app.Th().Scope("col").Class(class, column.Class).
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
			all[i] = app.Th().Scope("row").Class(when(column.Kind == report.Symbols, "symbol")).Text(cell.Text)
		case i == len(cells)-1 && rest > 1:
			all[i] = app.Td().Class("why-not").ColSpan(rest).Text(cell.Text)
		case column.Bars:
			bar := app.I().Class(when(cell.Bar < 0, "negative")).Attr("style", "width:"+percent(math.Abs(cell.Bar)))
			all[i] = app.Td().Class("with-bar", column.Class).Body(div("", app.Span().Text(cell.Text), app.Span().Body(bar)))
		default:
			all[i] = app.Td().Class(class, column.Class, when(cell.Marked, "marked")).Text(cell.Text)
		}
	}
	return all
}

// A symbolRow has all that it shows in its fields, as a [node] has. Pressing it pins its symbol.
type symbolRow struct {
	app.Compo
	Columns []report.Column
	Row     report.Row
	Tag     symbolTag
	First   bool
	env     Env
}

func (r *symbolRow) Render() app.UI {
	cells := cellsOf(r.Columns, r.Row.Cells)
	for i, cell := range r.Row.Cells {
		if cell.Slider != nil {
			cells[i] = app.Td().Class(r.Columns[i].Class).Body(app.Text(cell.Text), r.slider(cell))
		}
	}
	return tagged(app.Tr(), r.Tag).Class(when(r.Row.Chosen, "chosen")).Body(cells...).
		DataSet("do", "pin").DataSet("arg", r.Row.Symbol).Attr("tabindex", when(r.First, "0")).
		OnClick(r.onClick)
}

func (r *symbolRow) onClick(_ app.Context, event app.Event) {
	if event.Get("target").Get("type").String() != "range" {
		r.env.Do(func() { r.env.session.Viewport.Pin(r.Row.Symbol) })
	}
}

// slider draws the slider of a weight, over its range and its marks.
func (r *symbolRow) slider(cell report.Cell) app.UI {
	s := cell.Slider
	input := rangeInput(0, s.Most).TabIndex(-1).Aria("label", s.Name).Aria("valuetext", cell.Text)
	rail := []app.UI{r.env.Field("weight", input, strconv.Itoa(s.Position), r.drag)}
	if s.Range[1] > 0 {
		rail = append(rail, app.B().Attr("style", "--at:"+percent(s.Range[0])+";width:"+percent(s.Range[1]-s.Range[0])))
	}
	for _, at := range s.Marks {
		rail = append(rail, app.I().Attr("style", "--at:"+percent(at)))
	}
	return app.Span().Class("rail").Body(rail...)
}

func (r *symbolRow) drag(value string) {
	position, _ := strconv.Atoi(value) // a slider has no other values
	r.env.Slider.Drag(r.Row.Symbol, position)
}
