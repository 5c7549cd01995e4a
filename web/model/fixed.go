package model

import (
	"math/bits"
	"slices"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
)

// LeastLength returns the length of the shortest fixed-length code.
func (l *Coding) LeastLength() int { return code.FixedLength(len(l.Symbols), l.Arity) }

// FixedLength returns the length of the fixed-length code that the link asks for.
func (l *Coding) FixedLength() int { return max(l.Width, l.LeastLength()) }

// FixedTotal returns the cost of that code.
func (l *Coding) FixedTotal() exact.Number { return l.Sum.Times(l.FixedLength()) }

// FixedNumber returns the number that a symbol has in that code: its code point, or its place in the table.
func (l *Coding) FixedNumber(symbol int) int {
	if l.ByCodePoint {
		return int([]rune(l.Symbols[symbol])[0])
	}
	return symbol
}

// FixedCodeword writes that number in the code's digits.
func (l *Coding) FixedCodeword(symbol int) string {
	number, codeword := l.FixedNumber(symbol), ""
	for range l.FixedLength() {
		codeword, number = l.Digits[number%l.Arity]+codeword, number/l.Arity
	}
	return codeword
}

// setWidth gives the fixed-length code a length, or its least for 0.
func (l *Coding) setWidth(width int) error {
	const ascii = 7
	if width != 0 && width < l.LeastLength() {
		room := exact.Int(l.Arity).Pow(width)
		return MethodError{lang.WidthTooSmall.With(width, room, len(l.Symbols), l.LeastLength()), l}
	}
	l.Width = width
	l.ByCodePoint = width >= ascii && l.Arity == 2 && l.UTF8.Sign() > 0 &&
		!slices.ContainsFunc(l.Symbols, func(s string) bool {
			r, size := utf8.DecodeRuneInString(s)
			return size != len(s) || r == utf8.RuneError || bits.Len(uint(r)) > width
		})
	return nil
}
