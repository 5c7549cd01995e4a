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
	quoted        bool   // the symbol was in quotes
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
	rows, err := r.arrange(withoutEmptyColumns(withoutPadding(lines)))
	if err != nil {
		return nil, err
	}
	if last := len(rows) - 1; r.codewords && last > 0 && rows[last].value == "" && isTotalName(rows[last].symbol) {
		r.note(TotalRow, rows[last].line, rows[last].symbol)
		rows = rows[:last]
	}
	if len(rows) > source.MaxSymbols {
		return nil, Error{Problem: TooManySymbols, Line: rows[source.MaxSymbols].line}
	}
	seen := make(map[string]int, len(rows))
	for _, row := range rows {
		switch earlier, repeated := seen[row.symbol]; {
		case row.symbol == "":
			return nil, Error{Problem: MissingSymbol, Line: row.line, Text: row.value}
		case row.value == "" && r.codewords:
			return nil, Error{Problem: MissingCodeword, Line: row.line, Text: row.symbol}
		case row.value == "":
			return nil, Error{Problem: MissingWeight, Line: row.line, Text: row.symbol}
		case repeated:
			return nil, Error{Problem: RepeatedSymbol, Line: row.line, Text: row.symbol, Earlier: earlier}
		}
		seen[row.symbol] = row.line
	}
	return rows, nil
}

const (
	decimalDigits = "0123456789 "
	morseDigits   = ".-·−–—•_ "
)

func madeOf(digits, text string) bool { return text != "" && strings.Trim(text, digits) == "" }

// codewordTest tells codewords from symbols and headers by the usual sets of
// digits. If the lines end in neither, any cell may be a codeword.
func codewordTest(lines []line) func(string) bool {
	for _, digits := range []string{decimalDigits, morseDigits} {
		test := func(text string) bool { return madeOf(digits, text) }
		fits := func(l line) bool {
			last := len(l.cells) - 1
			for last > 1 && !test(l.cells[last].text) && looksNumeric(l.cells[last].text) {
				last-- // a weight after the codeword
			}
			return test(l.cells[last].text)
		}
		fitting := 0
		for _, l := range lines {
			if fits(l) {
				fitting++
			}
		}
		if fits(lines[len(lines)-1]) && 2*fitting >= len(lines) {
			return test
		}
	}
	return func(text string) bool { return text != "" && (len(text) < 4 || !isKnownWord(text)) }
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
