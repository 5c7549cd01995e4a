package table

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// upright reads a table with a line for each symbol.
func (r *reader) upright(lines []line, header []cell) ([]row, error) {
	for i, l := range lines {
		if marks := join(l.cells[1:], ""); r.codewords && l.separator == ' ' && madeOf(morseDigits, marks) && utf8.RuneCountInString(marks) == len(l.cells)-1 {
			lines[i].cells = []cell{l.cells[0], {text: marks}} // A . -
			continue
		}
		// Between blanks, "new york 5" is a symbol of two words.
		if last := len(l.cells) - 1; l.separator == ' ' && last > 1 && len(l.cells) != len(header) && r.isValue(l.cells[last].text) &&
			!slices.ContainsFunc(l.cells[:last], func(c cell) bool { return looksNumeric(c.text) || r.isValue(c.text) }) {
			lines[i].cells = []cell{{text: join(l.cells[:last], " ")}, l.cells[last]}
			if dash := l.cells[last-1].text; last == 2 && (dash == "-" || dash == "–" || dash == "—") {
				lines[i].cells[0] = l.cells[0] // a - 45
			}
		}
	}
	width := usualWidth(lines)
	if err := r.checkWidths(lines, header, width); err != nil {
		return nil, err
	}
	if len(header) < width {
		header = nil
	}
	g := grid{lines, header, min(max(width, len(header)), maxColumns)}
	if named := g.named(r.valueWords, -1); g.width == 2 && named >= 0 && !r.holdsValues(g, named) && r.holdsValues(g, 1-named) {
		g.header = nil // it was a title, such as "Frequency table"
	}
	symbol, value, weight := r.chooseColumns(g)
	codewords := g.codewordColumns()
	rows := make([]row, len(lines))
	for i, l := range lines {
		rows[i] = row{symbol: l.cell(symbol).symbol(), certain: l.isCertain(), quoted: l.cell(symbol).quoted, value: l.cell(value).text, weight: l.cell(weight).text, line: l.number}
		if len(codewords) > 0 && l.cell(codewords[0]).text != "" {
			rows[i].certain = true // a total has no codeword
		}
	}
	if first := lines[0]; header == nil && first.separator != bound && !first.cell(symbol).quoted && r.holdsValues(g, symbol) && len(lines) > 1 {
		if at := slices.IndexFunc(rows, func(row row) bool { return looksNumeric(row.symbol) }); at >= 0 {
			r.note(DigitSymbols, rows[at].line, rows[at].symbol)
		}
	}
	return rows, nil
}

// cell returns a line's cell in a column, which may be missing.
func (l line) cell(column int) cell {
	if column < 0 || column >= len(l.cells) {
		return cell{}
	}
	return l.cells[column]
}

// usualWidth returns the commonest number of cells in a line, and at least 2.
func usualWidth(lines []line) int {
	counts := map[int]int{}
	width := 2
	for _, l := range lines {
		if n := len(l.cells); n > 1 {
			if counts[n]++; counts[n] > counts[width] || counts[n] == counts[width] && n < width {
				width = n
			}
		}
	}
	return width
}

// checkWidths refuses the lines where a weight may have been cut in two.
func (r *reader) checkWidths(lines []line, header []cell, width int) error {
	for _, l := range lines {
		n := len(l.cells)
		if n < 3 || n <= len(header) {
			continue
		}
		if !r.codewords && l.separator == ',' && (n > width || width == 3) {
			if joined := join(l.cells[n-2:], ","); looksNumeric(joined) && strings.Contains(l.text, joined) {
				return Error{Problem: AmbiguousComma, Line: l.number, Text: joined}
			}
		}
		cutInTwo := !r.codewords && l.separator == ' ' && len(l.cells[n-1].text) == 3 && looksNumeric(join(l.cells[1:], " "))
		if n > width && (l.separator == ' ' || l.separator == ',' || r.isValue(l.cells[width].text)) || cutInTwo {
			return Error{Problem: ExtraCell, Line: l.number, Text: l.cells[n-1].text}
		}
	}
	return nil
}
