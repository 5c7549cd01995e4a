package table

import (
	"slices"
	"strings"
)

// cutCells cuts a table that was copied with one cell to a line, row by row or column by column.
func cutCells(p page) []line {
	var cells []cell
	for _, l := range p.lines {
		c := l.cell(false)
		c.line = int32(l.number)
		if strings.ContainsAny(l.trim(" \t").mask, "\t;|=") ||
			hasDigit(c.text) && !isNumber(c) && strings.ContainsAny(l.trim(" \t").mask, " ,:") && len(cells) > 0 {
			return nil
		}
		cells = append(cells, c)
	}
	first := slices.IndexFunc(cells, isNumber)
	if first < 1 {
		return nil
	}
	// The first run of numbers is a whole column, or else the end of the first row.
	run := slices.IndexFunc(append(cells[first:], cell{}), func(c cell) bool { return !isNumber(c) })
	if rows := cellRows(cells, first-1, run+1); rows != nil || run < 2 || first < run {
		return rows
	}
	label := min(1, first-run)
	if first-run == 1 && !isLabel(cells[first-1]) {
		label = 0 // the one name is that of the symbols
	}
	start := max(0, first-run-label-1)
	columns := [][]cell{cells[start : first-label], cells[first-label : first+run]}
	return cellLines(cells[:start], append(columns, chunks(cells[first+run:], run+1)...))
}

// cellRows returns rows of a symbol and its numbers, if there are several from a start on.
func cellRows(cells []cell, start, width int) []line {
	rows := chunks(cells[start:], width)
	if len(rows) < 2 || !all(rows, func(row []cell) bool { return !isNumber(row[0]) && all(row[1:], isNumber) }) ||
		start > width+1 && width > 2 {
		return nil
	}
	if start >= width {
		start, rows = start-width, chunks(cells[start-width:], width)
	}
	return cellLines(cells[:start], rows)
}

func cellLines(titles []cell, rows [][]cell) (lines []line) {
	lines = each(titles, func(title cell) line { return aside(int(title.line), title.text) })
	for _, row := range rows {
		lines = append(lines, line{number: int(row[0].line), raw: join(row, " "), cells: row, separator: '\t'})
	}
	return lines
}
