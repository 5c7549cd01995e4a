package table

import (
	"slices"
	"strings"
)

// A grid is a table with a row for each symbol.
type grid struct {
	rows     []line
	header   []cell // the names of the columns, or nil
	width    int    // the number of cells in most rows
	sideways bool
	tables   int
	err      Error // why the cells do not make rows, if they do not

	roles   []Role
	guessed []Role // the roles before any choice
	notes   []Note
	doubted []int // the rows that may be wrongly used or wrongly left out
}

// column returns the column that has a role, or -1.
func (g *grid) column(role Role) int { return slices.Index(g.roles, role) }

func (g *grid) note(assumption Assumption, line int, text string) {
	g.notes = append(g.notes, Note{assumption, line, text})
}

// doubtRow notes a doubt that another choice for one row would settle.
func (g *grid) doubtRow(row int, assumption Assumption, line int, text string) {
	g.note(assumption, line, text)
	g.doubted = append(g.doubted, row)
}

// used returns the rows that are not skipped. The caller must not change them.
func (g *grid) used() []line {
	rows := g.rows
	for len(rows) > 0 && rows[0].isSkipped() {
		rows = rows[1:]
	}
	if some(rows, line.isSkipped) {
		return except(rows, line.isSkipped)
	}
	return rows
}

// layouts returns the grids that some lines can make. They do not depend on the choices
// of rows and columns, which name their cells.
func (r *reader) layouts(lines, asides []line) (grids []*grid) {
	asides = slices.Concat(asides, except(lines, func(l line) bool { return !l.isSkipped() }))
	slices.SortStableFunc(asides, func(a, b line) int { return a.number - b.number })
	lines = slices.DeleteFunc(lines, line.isSkipped)
	if len(lines) == 0 {
		return []*grid{{rows: asides, tables: 1}}
	}
	lines = withoutEmptyColumns(withoutPadding(lines))
	if at, n := r.countLine(lines); n > 0 {
		grids = except(r.orientations(slices.Clone(lines[at+1:])), func(g *grid) bool {
			rows := g.used()
			return n != len(rows) && (n != len(rows)-1 || !namesTotal(rows[n].cells[0].text))
		})
		for _, g := range grids {
			g.rows = slices.Concat(skipped(lines[:at], AsHeading), skipped(lines[at:at+1], AsCount), g.rows)
		}
	}
	if len(grids) == 0 {
		grids = r.orientations(lines)
	}
	// A remark without a number needs no row, unless it is a title.
	isAbove := func(l line) bool {
		return l.number <= lines[0].number && !l.trailing || lines[0].listed && (l.comment || l.explained || strings.Contains(l.raw, "("))
	}
	asides = except(asides, func(l line) bool { return l.comment && !hasDigit(l.raw) && (lines[0].listed || !isAbove(l)) })
	for i := 0; i < len(grids) && len(asides) > 0; i++ {
		above := except(asides, func(l line) bool { return !isAbove(l) })
		grids[i].rows = slices.Concat(above, grids[i].rows, except(asides, isAbove))
	}
	return grids
}

// orientations returns the grids of a table for each way that it may lie.
func (r *reader) orientations(lines []line) (grids []*grid) {
	if r.choices.Direction != Upright {
		grids = r.sideways(lines)
		if len(grids) > 0 && (r.choices.Direction == Sideways || lines[0].listed) {
			return grids
		}
	}
	return append(r.upright(lines), grids...)
}

// upright returns the grids that have a line for each symbol, or for several side by side.
func (r *reader) upright(lines []line) (grids []*grid) {
	model := r.typical(lines)
	start := r.headings(lines, model)
	end := start + r.footers(lines[start:], model)
	body, heading := lines[start:end], namingLine(lines[:start])
	header := r.columnNames(heading, body)
	copy(lines, skipped(lines[:start], AsHeading))
	copy(lines[end:], skipped(lines[end:], AsRemark))
	add := func(g *grid, rows []line) {
		g.rows, g.width = slices.Concat(lines[:start], rows, lines[end:]), usualWidth(rows)
		grids = append(grids, g)
	}
	if g := r.bareValues(body, header); g != nil {
		add(g, g.rows)
		g.width = 1
		return grids
	}
	r.joinMarks(body)
	if width := r.tableWidth(body, header); width > 0 {
		g := &grid{header: header[:min(len(header), width)], tables: 1}
		if len(body) > 1 {
			g.tables = (widest(body) + width - 1) / width
		}
		add(g, r.mend(stack(body, width), g.header))
		if r.choices.Tables > 1 || len(header) > width {
			return grids
		}
	}
	r.mend(body, header)
	if header == nil {
		header = r.columnNames(heading, body)
	}
	return append(grids, &grid{rows: lines, header: header, width: usualWidth(body), tables: 1})
}

// skipped returns a copy of some lines that are left out.
func skipped(lines []line, why Skip) []line {
	return each(lines, func(l line) line {
		l.skip = why
		return l
	})
}

// usualWidth returns the commonest number of cells in a line, and at least 2.
func usualWidth(lines []line) int {
	counts := make([]int, max(2, widest(lines))+1)
	for _, l := range lines {
		counts[len(l.cells)]++
	}
	return 2 + slices.Index(counts[2:], slices.Max(counts[2:]))
}

func widest(lines []line) (width int) {
	for _, l := range lines {
		width = max(width, len(l.cells))
	}
	return width
}

// bareValues returns the grid of one line or one column of values without symbols, or nil.
func (r *reader) bareValues(lines []line, header []cell) *grid {
	if len(lines) == 1 && len(lines[0].cells) > 1 {
		return r.bareLine(lines[0], header)
	}
	// Lines such as "0,45" and "0,13" cannot be symbols with weights, because a symbol would repeat.
	isDecimal := func(l line) bool {
		return len(l.cells) < 3 && looksNumeric(l.text()) && !strings.Contains(l.text(), " ")
	}
	if r.kind == OfWeights && len(header) < 2 && !r.choices.Separate && all(lines, isDecimal) &&
		count(lines, func(l line) bool { return strings.HasPrefix(l.text(), "0,") }) > 1 {
		for i, l := range lines {
			lines[i].cells = []cell{{text: l.text()}}
		}
	}
	if widest(lines) != 1 || !r.isValue(lines[0].cells[0].text) {
		return nil
	}
	return &grid{rows: lines, tables: 1}
}

func (r *reader) bareLine(l line, header []cell) *grid {
	g, cells := &grid{sideways: true, tables: 1}, l.cells
	isDecimal := func(pair []cell) bool { return pair[0].text == "0" && strings.Contains(l.raw, join(pair, ",")) }
	if r.kind == OfWeights && header == nil && !r.choices.Separate && l.separator == ',' && len(cells)%2 == 0 &&
		all(chunks(cells, 2), isDecimal) { // 0,5,0,25,0,25
		cells = each(chunks(cells, 2), func(pair []cell) cell { return cell{text: join(pair, ",")} })
		if r.choices.Mark != DecimalMark {
			g.err = Error{Problem: AmbiguousComma, Line: l.number, Text: join(l.cells[:2], ",")}
		}
	}
	if label, values := r.cutLabel(l); len(values) > 1 && len(cells) != len(header) && label.text != "" &&
		(isLabel(label) || namesLengths(label.text) || len(values) > 2 && r.allValues(values)) {
		g.rows, cells = []line{{number: l.number, raw: label.text, cells: []cell{label}, skip: AsHeading}}, values
	}
	if len(header) == len(cells) || l.separator == bound || cells[0].quoted && r.kind != OfCodewords && l.separator != '\t' ||
		r.choices.Direction == Upright || !r.isValue(cells[0].text) || len(cells) == 2 && r.isWord(cells[1]) {
		return nil // it is one row
	}
	for i := range cells {
		g.rows = append(g.rows, line{number: l.number, cells: cells[i : i+1]})
	}
	return g
}

// withoutPadding drops the tabs that only line up the second of two columns.
func withoutPadding(lines []line) []line {
	isTabbed := func(l line) bool { return l.separator == '\t' }
	isPair := func(l line) bool { return !isTabbed(l) || len(l.cells)-count(l.cells, cell.isEmpty) == 2 }
	for i, padded := 0, all(lines, isPair); padded && i < len(lines); i++ {
		if isTabbed(lines[i]) && len(lines[i].cells) > 2 {
			lines[i].cells = except(lines[i].cells, cell.isEmpty)
		}
	}
	return lines
}

// withoutEmptyColumns drops the margin of a range copied from a spreadsheet. A title may stand in it.
func withoutEmptyColumns(lines []line) []line {
	used := make([]bool, widest(lines))
	isProse := func(l line) bool { return len(l.cells) == 1 || l.isSpaced() || l.listed }
	for _, l := range lines {
		for column, c := range l.cells {
			used[column] = used[column] || !c.isEmpty() && !isProse(l)
		}
	}
	for i := 0; i < len(lines) && slices.Contains(used, false) && slices.Contains(used, true); i++ {
		var cells []cell
		for column, c := range lines[i].cells {
			if used[column] || isProse(lines[i]) {
				cells = append(cells, c)
			}
		}
		if cells != nil {
			lines[i].cells = cells
		}
	}
	return lines
}

// stack returns the rows of tables that stand side by side, as one table. Pairs are read along
// each line, as a list that wraps is. Wider tables are read one after the other.
func stack(lines []line, width int) []line {
	parts := make([][]line, widest(lines)/width+1)
	for _, l := range lines {
		table := 0
		for _, cells := range chunks(l.cells, width) {
			l.cells = cells
			if !all(cells, cell.isEmpty) && !(len(cells) == 1 && isEllipsis(cells[0])) {
				parts[table] = append(parts[table], l)
			}
			if width > 2 {
				table++
			}
		}
	}
	return slices.Concat(parts...)
}

// tableWidth returns the number of columns in each of several tables, or 0.
func (r *reader) tableWidth(lines []line, header []cell) int {
	total := widest(lines)
	if n := r.choices.Tables; n > 1 && total%n == 0 && total/n > 1 {
		return total / n
	} else if n == 1 || total < 4 {
		return 0
	}
	for width := 2; 2*width <= len(header) && width < maxColumns; width++ {
		if len(header)%width == 0 && header[0].text != "" && header[0].text != header[1].text &&
			join(header[width:], "\t") == join(header[:len(header)-width], "\t") {
			return width
		}
	}
	for width := 2; 2*width <= total && width < maxSideways && (len(header) <= width || header[0] == header[width]); width++ {
		if total%width == 0 && len(lines[0].cells) >= 2*width && r.repeats(lines, width) {
			return width
		}
	}
	return 0
}

// repeats reports whether each group of so many columns is a column of symbols, and then columns of values.
func (r *reader) repeats(lines []line, width int) bool {
	words, values, slips := 0, 0, 0
	for _, l := range lines[:min(len(lines), sampleRows)] {
		for column, c := range l.cells[:min(len(l.cells), sampleRows)] {
			switch {
			case c.isEmpty() || column%width == 0 && column > 0 && isOneChar(c.text) && r.isNumber(c):
			case column%width > 0 && r.isWord(c) && !isBinary(c.text):
				slips++
			case column%width > 0:
				values++
			case r.isNumber(c) && !c.quoted && !isOneChar(c.text):
				return false
			case column > 0:
				words++
			}
		}
	}
	return words > 0 && 2*slips < values
}
