package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"huffman-playground/core/code"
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
		rows[i] = row{symbol: l.cell(symbol).symbol(), certain: l.isCertain(), value: l.cell(value).text, weight: l.cell(weight).text, line: l.number}
		if len(codewords) > 0 && l.cell(codewords[0]).text != "" {
			rows[i].certain = true // a total has no codeword
		}
	}
	if first := lines[0]; header == nil && first.separator != bound && !first.cell(symbol).quoted && r.holdsValues(g, symbol) && len(lines) > 1 && !r.codewords {
		r.note(DigitSymbols, first.number, rows[0].symbol)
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

// maxColumns is how far along a line the reader looks for its columns.
const maxColumns = 100

// A grid is the rows of an upright table.
type grid struct {
	lines  []line
	header []cell // nil if there is none
	width  int
}

// named returns the first column whose header mentions one of words, or -1.
func (g grid) named(words []string, except int) int {
	for column := range min(len(g.header), g.width) {
		if column != except && mentions(g.header[column].text, words) {
			return column
		}
	}
	return -1
}

// codewordColumns returns the columns that the header gives to codewords, with
// the likeliest last: the fixed-length code is usually there to be compared with.
func (g grid) codewordColumns() []int {
	var fixed, others []int
	for column, c := range g.header[:min(len(g.header), g.width)] {
		switch {
		case mentions(c.text, fixedWords):
			fixed = append(fixed, column)
		case mentions(c.text, limitedWords) || mentions(c.text, slices.Concat(codewordWords, methodWords)) && !mentions(c.text, lengthWords):
			others = append(others, column)
		}
	}
	return append(fixed, others...)
}

// mostly reports whether a test holds for more than half of a column.
func (g grid) mostly(column int, test func(string) bool) bool {
	n := 0
	for _, l := range g.lines {
		if test(l.cell(column).text) {
			n++
		}
	}
	return 2*n > len(g.lines)
}

func (r *reader) holdsValues(g grid, column int) bool { return g.mostly(column, r.isValue) }

// isIndex reports a column that numbers the rows, from 0 or from 1.
func (g grid) isIndex(column int) bool {
	first, _ := strconv.Atoi(g.lines[0].cell(column).text)
	for i, l := range g.lines {
		if strings.TrimRight(l.cell(column).text, ".)") != strconv.Itoa(first+i) {
			return false
		}
	}
	return first <= 1
}

// chooseColumns returns the columns of the symbols and the values and, beside
// codewords, that of the weights or -1.
func (r *reader) chooseColumns(g grid) (symbol, value, weight int) {
	value = g.named(weightWords, -1)
	several := g.named(weightWords, value) >= 0
	if r.codewords {
		columns := g.codewordColumns()
		value, several = -1, false
		if n := len(columns); n > 0 {
			value, several = columns[n-1], n > 1 && !mentions(g.header[columns[n-2]].text, fixedWords)
		}
	}
	if value >= 0 && g.lines[0].separator == bound {
		return 0, 1, -1
	}
	if symbol = g.named(symbolWords, value); symbol < 0 {
		switch {
		case value == 0:
			symbol = 1
		case g.width > 2 && value != 1 && g.isIndex(0) && !g.mostly(1, looksNumeric) && !r.holdsValues(g, 1):
			symbol = 1
		case g.width == 2 && value < 0 && g.lines[0].separator != bound && r.holdsValues(g, 0) && !r.holdsValues(g, 1) && len(g.lines) > 1:
			symbol = 1 // as uniq -c prints it
		default:
			symbol = 0
		}
	}
	weight = -1
	if r.codewords {
		weight = g.named(weightWords, value)
	}
	var others, candidates []int
	for column := range g.width {
		if column != symbol && column != weight && (column > symbol || g.width == 2 || !g.isIndex(column)) {
			if others = append(others, column); r.holdsValues(g, column) {
				candidates = append(candidates, column)
			}
		}
	}
	if len(candidates) == 0 {
		candidates = append(others, g.width)[:1] // past the last column, every value is missing
	}
	if value < 0 {
		if value = candidates[0]; r.codewords {
			value = g.fewestDigits(candidates)
		}
		several = len(candidates) > 1
	}
	if several {
		r.note(Column, g.lines[0].number, g.lines[0].cell(value).text)
	}
	if r.codewords && weight < 0 && g.width == 3 {
		if third := 3 - symbol - value; slices.Contains(others, third) && g.mostly(third, looksNumeric) && g.header == nil {
			weight = third
		}
	}
	return symbol, value, weight
}

// fewestDigits returns the column that uses the fewest distinct characters, and
// the last of several: codewords use fewer than weights do.
func (g grid) fewestDigits(columns []int) int {
	best, fewest := 0, 0
	for i, column := range columns {
		words := make(code.Code, len(g.lines))
		for row, l := range g.lines {
			words[row] = l.cell(column).text
		}
		if n := max(2, len(words.Digits())); i == 0 || n <= fewest {
			best, fewest = column, n
		}
	}
	return best
}
