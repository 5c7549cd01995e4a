package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
)

// Quote writes a symbol or a codeword as a cell, in quotes if it needs them.
func Quote(symbol string) string {
	plain := utf8.ValidString(symbol) && !strings.ContainsFunc(symbol, func(r rune) bool {
		return !unicode.IsLetter(r) && !isDigit(r) && !(r > unicode.MaxLatin1 && unicode.Is(unicode.So, r))
	})
	switch {
	case plain:
		return symbol
	case symbol == `'`:
		return `"'"`
	case symbol == `"`:
		return `'"'`
	}
	return `"` + Escape(symbol) + `"`
}

// WriteWeights writes a table that [ReadWeights] reads back as a.
func WriteWeights(a source.Alphabet) string {
	r := Reading{Symbols: a.Symbols, Weights: a.Weights, Named: true, kind: OfWeights}
	return r.write(r.frozenValues())
}

// unlikeCodewords rewrites the 0 among weights such as 0, 10 and 11, which would be doubted as codewords.
func unlikeCodewords(weights []string) {
	if len(weights) > 2 && areCodewords(weights) {
		weights[slices.Index(weights, "0")] = "0.0"
	}
}

// WriteNumber writes a weight so that it can be read in one way only.
func WriteNumber(n exact.Number) string {
	text := n.String()
	switch {
	case isAmbiguous(text):
		return text + "0"
	case len(strings.TrimPrefix(text, "0")) > MaxDigits+len("."):
		return n.Fraction() // 2^-300 has 300 decimals, but a denominator of 91 digits
	}
	return text
}

// WriteCodewords writes a table that [ReadCodewords] reads back.
func WriteCodewords(symbols []string, c code.Code) string {
	values, numbers := make([]string, len(symbols)), mayBeLengths(c)
	for i := range values {
		if values[i] = Quote(c[i]); numbers {
			values[i] = `"` + c[i] + `"`
		} else if strings.Trim(c[i], ".-") == "" {
			values[i] = c[i]
		}
	}
	return Reading{Symbols: symbols, Code: c[:len(symbols)], Named: true, kind: OfCodewords}.write(values)
}

// write makes a row of each symbol. One that might pass for a title, a total or the name of a blank is
// quoted. If the reader would still have something to say of the text, the frozen form is written instead.
func (r Reading) write(values []string) string {
	rows := make([]string, len(r.Symbols))
	for i, symbol := range r.Symbols {
		name := Quote(symbol)
		if name == symbol && ((i == 0 || i == len(rows)-1) && isKnownWord(symbol) || blankNamed(symbol) != "") {
			name = `"` + symbol + `"`
		}
		rows[i] = name + ": " + values[i]
	}
	text := strings.Join(rows, "\n")
	if frozen, _ := cutFrozen(text, r.kind); frozen != nil {
		return text
	} else if back := Read(text, r.kind, Choices{}); back.Notes == nil && slices.Equal(back.Symbols, r.Symbols) && slices.Equal(back.Code, r.Code) {
		return text
	}
	return r.Frozen()
}
