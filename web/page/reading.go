package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/course"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/session"
)

// A typedTable is a table in one of the input's boxes, with how it was read.
type typedTable struct {
	key string // of the choices that override the reading
	*table.Reading
	text link.Text
}

// typedTables returns the tables that the user has given.
func typedTables(e Env) (tables []typedTable) {
	state := e.Screen.State
	if model.CheckSizes(state) != nil {
		return nil
	}
	if state.Code.Value != "" && e.State.Code.Set {
		tables = append(tables, typedTable{"readcode", model.CodeTable(state.Code), state.Code})
	}
	if state.Weights.Value != "" && state.Weights == e.State.Weights {
		tables = append(tables, typedTable{"read", model.WeightsTable(state.Weights), state.Weights})
	}
	return tables
}

// choose makes the action that reads a table with other choices.
func (e Env) choose(key string, choices func(*table.Reading) table.Choices) func() {
	return func() {
		for _, t := range typedTables(e) {
			if t.key == key {
				e.Set(key, choices(t.Reading).String())
			}
		}
	}
}

// candidates offers the two readings of a table that was refused for having both.
func candidates(e Env) app.UI {
	var buttons []app.UI
	for _, t := range typedTables(e) {
		for i, candidate := range t.Candidates {
			settle := e.choose(t.key, func(r *table.Reading) table.Choices { return r.Candidates[i].Choices })
			buttons = append(buttons, e.Button("candidate", t.key+"="+strconv.Itoa(i), settle).
				Text(e.T(lang.ReadItAs, lang.Excerpt(strings.ReplaceAll(candidate.Sample, ".", e.Language().Point())))))
		}
	}
	return maybe(buttons != nil, div("buttons", buttons...))
}

// readings says in a line how each table was understood. The line opens its grid.
type readings struct {
	app.Compo
	Env
	viewport *session.Viewport

	judged          string // the last text that was tried as something else
	isDump, isTable bool
}

func (c *readings) Render() app.UI {
	var lines, grids []app.UI
	for _, t := range typedTables(c.Env) {
		// A doubt has a fold of its own, which starts open.
		part, doubt := "grid-"+t.key, t.Doubtful || t.text.Choices != "" && !c.State.Embed
		if doubt {
			part += "-doubt"
		}
		if len(t.Rows) == 0 || c.State.Embed && !doubt {
			continue
		}
		open := c.viewport.Toggled(part) != doubt
		lines = append(lines, c.fold(part, c.summary(t), open, func() { c.viewport.Toggle(part) }))
		grids = append(grids, app.If(open, func() app.UI { return c.grid(t) }).Else(nothing))
	}
	return app.Div().Body(
		maybe(lines != nil, div("understood", append([]app.UI{app.Div().Body(lines...)}, grids...)...)),
		liveRegion(c.offer()),
	)
}

var tableMatches memo.Slot[link.State, *course.Match]

// offer points out an input that was most likely meant in another way, which one press then takes.
func (c *readings) offer() app.UI {
	offer := func(reason lang.Phrase, name string, label lang.Phrase, action func()) app.UI {
		return div("offer", c.Say(reason.With()), c.Button(name, "", action).Text(c.T(label)))
	}
	switch c.Tab() {
	case session.TextTab:
		c.judgeText()
		if c.isDump {
			return offer(lang.InsideDump, "open-dump", lang.SeeInside, c.session.Files.OpenDump)
		}
		if c.isTable {
			return offer(lang.TextIsTable, "text-as-table", lang.ReadAsTable, c.ReadTextAsTable)
		}
	case session.TableTab:
		if m := c.tableMatch(); m != nil {
			return offer(lang.TableHasCodewords, "table-codewords", m.Offer(), func() { c.State = c.tableMatch().Apply(c.State) })
		}
	}
	return nothing()
}

// judgeText finds whether the text reads as bytes or as a table. That is slow if it has many digits, so no keystroke waits for it.
func (c *readings) judgeText() {
	if text := c.State.Text.Value; text != c.judged && c.session.Schedule.AtRest() {
		c.judged, c.isDump = text, c.Dump() != nil
		_, c.isTable = table.Suggest(text)
	}
}

// tableMatch returns the way to the codewords that the table has beside its weights, or nil if the screen shows no others.
func (c *readings) tableMatch() *course.Match {
	if c.Screen.View.Asks || c.Screen.Stale {
		return nil
	}
	state := c.Screen.State.Only(link.Input | link.Convention)
	return tableMatches.Get(c.Screen.Cache, state, func() *course.Match {
		m, found := course.MatchTable(state)
		return when(found, &m)
	})
}

func (c *readings) summary(t typedTable) string {
	if t.Err != nil {
		return c.T(lang.SeeGrid)
	}
	var columns lang.List
	for _, has := range []struct {
		values bool
		name   lang.Phrase
	}{
		{t.Code != nil, lang.Codewords},
		{t.Code == nil && t.Lengths != nil, lang.Lengths},
		{t.Weights != nil, lang.Weights},
	} {
		if has.values {
			columns = append(columns, has.name)
		}
	}
	text := c.T(lang.Understood, len(t.Symbols), columns) + when(t.Sideways && len(t.Roles) > 1, ", "+c.T(lang.ReadSideways))
	if !t.Named {
		text += ", " + c.T(lang.NamedInOrder)
	}
	if t.Tables > 1 {
		text += ", " + c.T(lang.SideBySide, t.Tables)
	}
	if skipped := len(t.Rows) - len(t.Symbols); skipped > 0 {
		text += ", " + c.T(lang.RowsSkipped, skipped)
	}
	if ignored := t.ignoredColumns(); ignored > 0 {
		text += ", " + c.T(lang.ColumnsIgnored, ignored)
	}
	return text
}

// ignoredColumns counts the columns that have something in them and no role.
func (t typedTable) ignoredColumns() (n int) {
	for column, role := range t.Roles {
		isFilled := func(row table.Row) bool {
			return row.Skip == table.Used && column < len(row.Cells) && strings.TrimSpace(row.Cells[column]) != ""
		}
		if role == table.Ignored && slices.ContainsFunc(t.Rows, isFilled) {
			n++
		}
	}
	return n
}
