package table

import (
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
	return write(a.Symbols, func(i int) string { return WriteNumber(a.Weights[i]) })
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
	return write(symbols, func(i int) string {
		if strings.Trim(c[i], ".-") == "" {
			return c[i]
		}
		return Quote(c[i])
	})
}

// write makes a row of each symbol. A symbol that might pass for a title or a
// total is quoted, which the reader takes as a promise that it is not one.
func write(symbols []string, value func(i int) string) string {
	rows := make([]string, len(symbols))
	for i, symbol := range symbols {
		name, value := Quote(symbol), value(i)
		if name == symbol && ((i == 0 || i == len(symbols)-1) && isKnownWord(symbol) || namesValues(cell{text: value})) {
			name = `"` + symbol + `"`
		}
		rows[i] = name + ": " + value
	}
	return strings.Join(rows, "\n")
}
