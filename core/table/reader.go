package table

import (
	"slices"
	"strings"

	"huffman-playground/core/source"
)

// A row is a symbol and its value: a weight, or a codeword.
type row struct {
	symbol, value string
	weight        string // beside a codeword
	certain       bool   // the symbol is one, whatever it is called
	line          int
}

// A reader finds the rows of one table.
type reader struct {
	codewords  bool                   // the values are codewords, not weights
	isValue    func(text string) bool // whether a cell looks like a value
	valueWords []string               // what a header calls the values

	madeUpNames bool
	notes       []Note
}

func (r *reader) note(assumption Assumption, line int, text string) {
	r.notes = append(r.notes, Note{assumption, line, text})
}

func (r *reader) read(text string) ([]row, error) {
	lines := r.cut(text)
	if len(lines) == 0 {
		return nil, nil
	}
	if r.codewords {
		r.isValue = codewordTest(lines)
	}
	rows, err := r.arrange(withoutEmptyColumns(lines))
	if err != nil {
		return nil, err
	}
	if len(rows) > source.MaxSymbols {
		return nil, Error{Problem: TooManySymbols, Line: rows[source.MaxSymbols].line}
	}
	seen := make(map[string]int, len(rows))
	for _, row := range rows {
		switch earlier, repeated := seen[row.symbol]; {
		case row.symbol == "":
			return nil, Error{Problem: MissingSymbol, Line: row.line, Text: row.value}
		case row.value == "":
			return nil, Error{Problem: MissingValue, Line: row.line, Text: row.symbol}
		case repeated:
			return nil, Error{Problem: RepeatedSymbol, Line: row.line, Text: row.symbol, Earlier: earlier}
		}
		seen[row.symbol] = row.line
	}
	return rows, nil
}

// codewordTest tells codewords from symbols and headers by the usual sets of
// digits. If the last line ends in neither, any cell may be a codeword.
func codewordTest(lines []line) func(string) bool {
	last := lines[len(lines)-1].cells
	for _, digits := range []string{"0123456789 ", ".-·−–—•_ "} {
		test := func(text string) bool { return text != "" && strings.Trim(text, digits) == "" }
		if test(last[len(last)-1].text) {
			return test
		}
	}
	return func(text string) bool { return text != "" && (len(text) < 4 || !isKnownWord(text)) }
}

// withoutEmptyColumns drops the margin of a range copied from a spreadsheet.
func withoutEmptyColumns(lines []line) []line {
	var used []bool
	for _, l := range lines {
		used = append(used, make([]bool, max(0, len(l.cells)-len(used)))...)
		for column, c := range l.cells {
			used[column] = used[column] || c.text != "" || c.quoted || l.separator == bound
		}
	}
	if !slices.Contains(used, false) || !slices.Contains(used, true) {
		return lines
	}
	for i, l := range lines {
		lines[i].cells = nil
		for column, c := range l.cells {
			if used[column] {
				lines[i].cells = append(lines[i].cells, c)
			}
		}
	}
	return slices.DeleteFunc(lines, func(l line) bool { return len(l.cells) == 0 })
}

// symbol returns a cell as a symbol.
func (c cell) symbol() string {
	if c.blank {
		return " "
	}
	return c.text
}

func (r *reader) allValues(cells []cell) bool {
	return !slices.ContainsFunc(cells, func(c cell) bool { return !r.isValue(c.text) })
}

func (r *reader) anyValue(cells []cell) bool {
	return slices.ContainsFunc(cells, func(c cell) bool { return r.isValue(c.text) })
}

func join(cells []cell, separator string) string {
	texts := make([]string, len(cells))
	for i, c := range cells {
		texts[i] = c.text
	}
	return strings.Join(texts, separator)
}

func isOneChar(text string) bool { return len(text) < 64 && source.Length(text, source.Char) == 1 }

// isCertain reports a line such as `"total": 5`, which is a row whatever its
// symbol is called.
func (l line) isCertain() bool { return l.separator == bound && l.cells[0].quoted }
