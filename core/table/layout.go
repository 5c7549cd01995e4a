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
	err      error // why the cells do not make rows, or nil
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

// usedRange returns the indices of the first and the last row that are used. There must be one.
func (g *grid) usedRange() (first, last int) {
	for last = len(g.rows) - 1; g.rows[last].isSkipped(); {
		last--
	}
	return slices.IndexFunc(g.rows, func(l line) bool { return !l.isSkipped() }), last
}

// A layout makes grids of lines: upright, side by side, or sideways (sideways.go).
type layout struct {
	valueTest
	choices Choices
}

// grids returns the grids that some lines can make. They do not depend on the choices
// of rows and columns, which name their cells.
func (y layout) grids(lines, asides []line) (grids []*grid) {
	asides = slices.Concat(asides, only(lines, line.isSkipped))
	slices.SortStableFunc(asides, func(a, b line) int { return a.number - b.number })
	lines = slices.DeleteFunc(lines, line.isSkipped)
	if len(lines) == 0 {
		return []*grid{{rows: asides, tables: 1}}
	}
	lines = withoutEmptyColumns(withoutPadding(lines))
	if at, n := y.countLine(lines); n > 0 {
		grids = except(y.orientations(slices.Clone(lines[at+1:])), func(g *grid) bool {
			rows := g.used()
			return n != len(rows) && (n != len(rows)-1 || !namesTotal(rows[n].cells[0].text))
		})
		for _, g := range grids {
			g.rows = slices.Concat(skipped(lines[:at], AsHeading), skipped(lines[at:at+1], AsCount), g.rows)
		}
	}
	if len(grids) == 0 {
		grids = y.orientations(lines)
	}
	// A remark without a number needs no row, unless it is a title.
	isAbove := func(l line) bool {
		return l.number <= lines[0].number && !l.trailing || lines[0].listed && (l.comment || l.explained || strings.Contains(l.raw, "("))
	}
	asides = except(asides, func(l line) bool { return l.comment && !hasDigit(l.raw) && (lines[0].listed || !isAbove(l)) })
	for _, g := range grids {
		g.rows = slices.Concat(only(asides, isAbove), g.rows, except(asides, isAbove))
	}
	return grids
}

// orientations returns the grids of a table for each way that it may lie.
func (y layout) orientations(lines []line) (grids []*grid) {
	if y.choices.Direction != Upright {
		grids = y.sideways(lines)
		if len(grids) > 0 && (y.choices.Direction == Sideways || lines[0].listed) {
			return grids
		}
	}
	return append(y.upright(lines), grids...)
}

// upright returns the grids that have a line for each symbol, or for several side by side.
func (y layout) upright(lines []line) (grids []*grid) {
	m := newMargins(y.valueTest, lines)
	start := m.headings(lines)
	end := start + m.footers(lines[start:])
	body, heading := lines[start:end], namingLine(lines[:start])
	header := m.columnNames(heading, body)
	copy(lines, skipped(lines[:start], AsHeading))
	copy(lines[end:], skipped(lines[end:], AsRemark))
	add := func(g *grid, rows []line) {
		g.rows, g.width = slices.Concat(lines[:start], rows, lines[end:]), usualWidth(rows)
		grids = append(grids, g)
	}
	if g := y.bareValues(body, header); g != nil {
		add(g, g.rows)
		g.width = 1
		return grids
	}
	y.joinMarks(body)
	if width := y.tableWidth(body, header); width > 0 {
		g := &grid{header: header[:min(len(header), width)], tables: 1}
		if len(body) > 1 {
			g.tables = (widest(body) + width - 1) / width
		}
		add(g, y.mend(stack(body, width), g.header))
		if y.choices.Tables > 1 || len(header) > width {
			return grids
		}
	}
	y.mend(body, header)
	if header == nil {
		header = m.columnNames(heading, body)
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
func (y layout) bareValues(lines []line, header []cell) *grid {
	if len(lines) == 1 && len(lines[0].cells) > 1 {
		return y.bareLine(lines[0], header)
	}
	// Lines such as "0,45" and "0,13" cannot be symbols with weights, because a symbol would repeat.
	isDecimal := func(l line) bool {
		return len(l.cells) < 3 && looksNumeric(l.text()) && !strings.Contains(l.text(), " ")
	}
	if y.kind == OfWeights && len(header) < 2 && !y.choices.Separate && all(lines, isDecimal) &&
		count(lines, func(l line) bool { return strings.HasPrefix(l.text(), "0,") }) > 1 {
		for i, l := range lines {
			lines[i].cells = []cell{{text: l.text()}}
		}
	}
	if widest(lines) != 1 || !y.holdsValue(lines[0].cells[0]) {
		return nil
	}
	return &grid{rows: lines, tables: 1}
}

func (y layout) bareLine(l line, header []cell) *grid {
	g, cells := &grid{sideways: true, tables: 1}, l.cells
	isDecimal := func(pair []cell) bool { return pair[0].text == "0" && strings.Contains(l.raw, join(pair, ",")) }
	if y.kind == OfWeights && header == nil && !y.choices.Separate && l.separator == ',' && len(cells)%2 == 0 &&
		all(chunks(cells, 2), isDecimal) { // 0,5,0,25,0,25
		cells = each(chunks(cells, 2), func(pair []cell) cell { return cell{text: join(pair, ",")} })
		if y.choices.Mark != DecimalMark {
			g.err = Error{Problem: AmbiguousComma, Line: l.number, Text: join(l.cells[:2], ",")}
		}
	}
	label, values := y.cutLabel(l)
	labelled := isLabel(label) || namesLengths(label.text) || len(values) > 2 && y.allValues(values)
	if labelled && label.text != "" && len(values) > 1 && len(cells) != len(header) {
		g.rows, cells = []line{{number: l.number, raw: label.text, cells: []cell{label}, skip: AsHeading}}, values
	}
	hasSymbol := !y.holdsValue(cells[0]) || len(cells) == 2 && y.isWord(cells[1]) ||
		cells[0].quoted && y.kind != OfCodewords && l.separator != '\t'
	if hasSymbol || len(header) == len(cells) || l.separator == bound || y.choices.Direction == Upright {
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
	if !all(lines, isPair) {
		return lines
	}
	for i, l := range lines {
		if isTabbed(l) && len(l.cells) > 2 {
			lines[i].cells = except(l.cells, cell.isEmpty)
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
	if !slices.Contains(used, false) {
		return lines
	}
	for i, l := range lines {
		var cells []cell
		for column, c := range l.cells {
			if used[column] || isProse(l) {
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
func (y layout) tableWidth(lines []line, header []cell) int {
	total := widest(lines)
	if n := y.choices.Tables; n > 1 && total%n == 0 && total/n > 1 {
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
		if total%width == 0 && len(lines[0].cells) >= 2*width && y.repeats(lines, width) {
			return width
		}
	}
	return 0
}

// repeats reports whether each group of so many columns is a column of symbols, and then columns of values.
func (y layout) repeats(lines []line, width int) bool {
	words, values, slips := 0, 0, 0
	for _, l := range lines[:min(len(lines), sampleRows)] {
		for column, c := range l.cells[:min(len(l.cells), sampleRows)] {
			switch {
			case c.isEmpty() || column%width == 0 && column > 0 && isOneChar(c.text) && y.isNumeric(c):
			case column%width > 0 && y.isWord(c) && !isBinary(c.text):
				slips++
			case column%width > 0:
				values++
			case y.isNumeric(c) && !c.quoted && !isOneChar(c.text):
				return false
			case column > 0:
				words++
			}
		}
	}
	return words > 0 && 2*slips < values
}

// countLine finds a number that stands alone on the first line, or under a title. It may be
// the number of symbols. If there is none, n is 0.
func (y layout) countLine(lines []line) (at, n int) {
	column := widest(lines) == 1
	if !column && len(lines) > 2 && all(lines[0].cells, y.isWord) && len(lines[0].text()) > 3 && !y.isKnownHeader(lines[0]) {
		at = 1
	}
	l, below := lines[at], lines[at+1:]
	n = wholeNumber(l.cells[0].text)
	// A number with blanks before or after it may be the weight of the blank.
	if n < 0 || len(l.cells) > 1 || len(below) == 0 || l.indent() > below[0].indent() || strings.HasSuffix(l.raw, "  ") ||
		column && (n != len(below) || !y.isCountOfColumn(n, lines)) {
		return 0, 0
	}
	return at, n
}

// isCountOfColumn decides on a first number that does count the values below it, but
// may be one of them: 5, 9, 12, 13, 16, 45 are six weights. A count is unlike the rest.
func (y layout) isCountOfColumn(n int, lines []line) bool {
	texts := textsOf(lines, 0)
	switch y.kind {
	case OfCodewords:
		return n > 2 && !isBinary(texts[0]) && all(texts[1:], isBinary)
	case OfLengths:
		return n > 32
	}
	values := each(texts, wholeNumber)
	if slices.Contains(values, -1) {
		return n > 1 && all(texts[1:], func(text string) bool { return floatOf(text) < 1 })
	}
	rising := slices.IsSorted(values)
	slices.Reverse(values)
	return !rising && !slices.IsSorted(values) && (n >= 10 || slices.Min(values[:n]) > 10*n)
}
