// Package table reads tables of weights and of codewords as people type and
// paste them, and writes tables that read back exactly.
//
// Reading has three stages. The text is cut into lines of cells; the shape of
// that grid tells which cells are symbols and which are values; and the values
// are read together. Whatever the reader leaves out or has to assume comes back
// as a [Note], and what it cannot settle is an [Error].
package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
)

const (
	// MaxDigits is the most digits that a weight may have, written out.
	MaxDigits = 100
	// MaxDenominatorDigits bounds the common denominator of a table's weights,
	// and with it the size of every sum.
	MaxDenominatorDigits = 1000
)

// A Problem is a reason to refuse a table.
type Problem string

// The problems. Text is the cell at fault, where there is one.
const (
	BadWeight       Problem = "unreadable weight"
	NegativeWeight  Problem = "negative weight"
	LongWeight      Problem = "weight with too many digits"
	BigDenominator  Problem = "common denominator too large"
	AllZero         Problem = "all weights are zero"
	MissingWeight   Problem = "symbol without a weight"
	MissingCodeword Problem = "symbol without a codeword"
	MissingSymbol   Problem = "value without a symbol"
	RepeatedSymbol  Problem = "repeated symbol" // first seen on line Earlier
	ExtraCell       Problem = "more cells than the other rows"
	UnevenLines     Problem = "the two lines of a sideways table differ in length"
	AmbiguousNumber Problem = "decimal mark or thousands mark"
	AmbiguousComma  Problem = "decimal comma or separator"
	TooManySymbols  Problem = "too many symbols"
)

// An Error says why a table was refused, and where.
type Error struct {
	Problem Problem
	Line    int // from 1
	Text    string
	Earlier int
}

func (e Error) Error() string {
	return fmt.Sprintf("table: line %d: %s: %q", e.Line, e.Problem, e.Text)
}

// An Assumption is a choice that the reader made.
type Assumption int

const (
	// Heading means that the line, whose text is Text, is a title or a header.
	Heading Assumption = iota + 1
	// TotalRow means that the line sums up the others.
	TotalRow
	// MadeUpNames means that the table had values only.
	MadeUpNames
	// DigitSymbols means that numbers were taken as symbols, such as Text.
	DigitSymbols
	// Column means that the values come from the column holding Text, one of
	// several that would do.
	Column
	// DecimalPoint means that the point in Text does not mark thousands.
	DecimalPoint
	// Thousands means that the marks in Text do mark thousands.
	Thousands
)

// A Note reports an Assumption.
type Note struct {
	Assumption Assumption
	Line       int
	Text       string
}

// Weights is a table of symbols and weights, in the order of its rows.
type Weights struct {
	source.Alphabet
	Fractions bool // some weight was written as a fraction or a power
	Notes     []Note
}

// Codewords is a table of symbols and codewords, in the order of its rows.
type Codewords struct {
	Symbols []string
	Code    code.Code
	Named   bool           // false if the symbols were made up
	Weights []exact.Number // nil unless there was a column for them
	Notes   []Note
}

// ReadWeights reads a table of weights. An empty text is an empty table.
func ReadWeights(text string) (Weights, error) {
	r := reader{isValue: looksNumeric, valueWords: weightWords}
	rows, err := r.read(text)
	if err != nil {
		return Weights{}, err
	}
	t := Weights{Alphabet: source.Alphabet{Symbols: symbolsOf(rows)}}
	if t.Weights, err = r.numbers(rows); err != nil {
		return Weights{}, err
	}
	if last := len(rows) - 1; last > 0 && !endsInSymbol(rows) && isTotal(rows[last].symbol, t.Weights) {
		r.note(TotalRow, rows[last].line, rows[last].symbol)
		t.Symbols, t.Weights = t.Symbols[:last], t.Weights[:last]
	}
	if len(rows) > 0 && exact.Sum(t.Weights).Sign() == 0 {
		return Weights{}, Error{Problem: AllZero, Line: rows[0].line}
	}
	t.Fractions = slices.ContainsFunc(rows, func(r row) bool { return isFraction(r.value) })
	t.Notes = r.notes
	return t, nil
}

// endsInSymbol reports a last row that is not a total, whatever it is called.
// Quotes promise that, unless a program has put them round every symbol.
func endsInSymbol(rows []row) bool {
	last := rows[len(rows)-1]
	return last.certain || last.quoted && slices.ContainsFunc(rows, func(r row) bool { return !r.quoted })
}

// isTotal reports whether the last of weights sums the others, to the 1% that
// rounded shares can be off by, and is called so.
func isTotal(name string, weights []exact.Number) bool {
	last := len(weights) - 1
	if !isTotalName(name) {
		return false
	}
	ratio := exact.Sum(weights[:last]).Over(weights[last])
	return 0.99 <= ratio && ratio <= 1.01
}

// ReadCodewords reads a table of codewords, with or without symbols and weights.
func ReadCodewords(text string) (Codewords, error) {
	r := reader{codewords: true, valueWords: codewordWords}
	rows, err := r.read(text)
	if err != nil {
		return Codewords{}, err
	}
	t := Codewords{Symbols: symbolsOf(rows), Named: !r.madeUpNames}
	var weights []row
	for _, row := range rows {
		t.Code = append(t.Code, strings.Join(strings.FieldsFunc(row.value, unicode.IsSpace), ""))
		if t.Code[len(t.Code)-1] == "" {
			return Codewords{}, Error{Problem: MissingCodeword, Line: row.line, Text: row.symbol}
		}
		row.value = row.weight
		weights = append(weights, row)
	}
	if slices.ContainsFunc(weights, func(r row) bool { return r.value != "" }) {
		if t.Weights, err = r.numbers(weights); err != nil {
			return Codewords{}, err
		}
		if exact.Sum(t.Weights).Sign() == 0 {
			return Codewords{}, Error{Problem: AllZero, Line: rows[0].line}
		}
	}
	t.Notes = r.notes
	return t, nil
}

func symbolsOf(rows []row) []string {
	symbols := make([]string, len(rows))
	for i, row := range rows {
		symbols[i] = row.symbol
	}
	return symbols
}

// Name returns the name given to row i of n, in a table without symbols.
func Name(i, n int) string {
	if n <= 26 {
		return string(rune('a' + i))
	}
	return "s" + strconv.Itoa(i+1)
}
