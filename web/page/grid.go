package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
)

// roles and skips name the values of table.Role and table.Skip.
var (
	roles = []lang.Phrase{
		table.Ignored: lang.Ignored, table.Symbol: lang.ColumnSymbol, table.Weight: lang.ColumnWeight,
		table.Codeword: lang.ColumnCodeword, table.Length: lang.ColumnLength,
	}
	skips = []lang.Phrase{
		table.AsHeading: lang.SkippedHeading, table.AsTotal: lang.ColumnTotal, table.AsCount: lang.SkippedCount,
		table.ByChoice: lang.SkippedByChoice, table.AsRemark: lang.SkippedRemark,
	}
)

// grid shows a table's cells as they were cut, and lets the user overrule the reader.
func (c *readings) grid(t typedTable) app.UI {
	const rowsPerPage, mostColumns = 8, 16
	columns := min(len(t.Roles), mostColumns)
	head := []app.UI{app.Th().Scope("col").Text(c.T(lang.Line))}
	for column := range columns {
		head = append(head, app.Th().Scope("col").Body(c.roleChoice(t, column)))
	}
	first, pager := c.Pager("grid-"+t.key, len(t.Rows), rowsPerPage, t.doubtedRow())
	var rows []app.UI
	for i := first; i < min(len(t.Rows), first+rowsPerPage); i++ {
		rows = append(rows, c.gridRow(t, i, columns))
	}
	automatic := c.choose(t.key, func(*table.Reading) table.Choices { return table.Choices{} })
	return namedGroup("grid", c.T(lang.GridTitle),
		rivals(c.Env, t),
		div("scroller", app.Table().Class(when(columns > 2, "wide"), when(columns > 3, "wider")).Body(app.THead().Body(app.Tr().Body(head...)),
			app.TBody().Body(rows...))),
		div("buttons",
			c.Button("turn", t.key, c.choose(t.key, (*table.Reading).Turned)).Text(c.T(lang.TurnTable)),
			maybe(t.key == "readcode", c.Button("of-lengths", "", c.ToggleLengths).Class("check").
				Aria("pressed", t.text.OfLengths).Text(c.T(lang.TheseAreLengths))),
			maybe(t.text.Choices != "",
				c.Button("automatic", t.key, automatic).Class("quiet").Text(c.T(lang.UndoChoices))),
			pager,
		),
	)
}

// doubtedRow returns the first row on the line of the first doubt, or 0.
func (t typedTable) doubtedRow() int {
	at := slices.IndexFunc(t.Notes, table.Note.IsDoubt)
	if at < 0 {
		return 0
	}
	return max(0, slices.IndexFunc(t.Rows, func(row table.Row) bool { return row.Line == t.Notes[at].Line }))
}

// rivals offers the readings of a doubtful table. To choose one ends the doubt.
func rivals(c Env, t typedTable) app.UI {
	var buttons []app.UI
	for i, rival := range t.Rivals {
		size := c.T(lang.Symbols, rival.Symbols)
		if i == 0 {
			size = c.T(lang.ShownReading, rival.Symbols)
		}
		settle := c.choose(t.key, func(*table.Reading) table.Choices { return rival.Choices })
		buttons = append(buttons, c.Button("rival", t.key+"="+strconv.Itoa(i), settle).
			Body(app.Code().Text(lang.Excerpt(rival.Sample)), app.Small().Text(size)))
	}
	question := lang.WhichReading
	if len(buttons) == 1 {
		question = lang.IsItRight
	}
	return maybe(buttons != nil, div("rivals", app.P().Text(c.T(question)), app.Div().Body(buttons...)))
}

func (c *readings) roleChoice(t typedTable, column int) app.UI {
	list := app.Select().Aria("label", c.T(lang.ColumnRole, column+1)).Body(app.Range(roles).Slice(func(role int) app.UI {
		return app.Option().Attr("value", role).Text(c.T(roles[role]))
	}))
	return c.Field(t.key+"-role"+strconv.Itoa(column+1), list, strconv.Itoa(int(t.Roles[column])), func(value string) {
		role, _ := strconv.Atoi(value)
		c.choose(t.key, func(r *table.Reading) table.Choices { return r.WithRole(column, table.Role(role)) })()
	})
}

func (c *readings) gridRow(t typedTable, i, columns int) app.UI {
	row := t.Rows[i]
	toggle := c.choose(t.key, func(r *table.Reading) table.Choices {
		return r.WithRow(i, r.Rows[i].Skip != table.Used)
	})
	name := strconv.Itoa(row.Line) + when(row.Skip != table.Used, " · "+c.T(skips[row.Skip]))
	cells := []app.UI{app.Th().Scope("row").Body(c.Button("row", t.key+"="+strconv.Itoa(i+1), toggle).
		Class("quiet check").
		Aria("pressed", row.Skip == table.Used).Aria("label", c.T(lang.UseRow, name)).Text(name))}
	if row.Skip != table.Used && len(row.Cells) != columns { // its cells are not those of the columns
		text := lang.Excerpt(strings.Join(row.Cells, " "))
		return app.Tr().Body(append(cells, app.Td().Class("unused whole").ColSpan(columns).Text(text))...)
	}
	for column := range columns {
		text := ""
		if column < len(row.Cells) {
			text = lang.Excerpt(row.Cells[column])
			if strings.TrimSpace(text) == "" {
				text = label.Visible(text)
			}
		}
		unused := row.Skip != table.Used || t.Roles[column] == table.Ignored
		cells = append(cells, app.Td().Class(when(unused, "unused")).Text(text))
	}
	return app.Tr().Body(cells...)
}
