package table

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
)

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
