package adaptive

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"unicode/utf8"
)

// A Spelling is the prefix code, agreed beforehand, in which a symbol is sent
// for the first time. It is [UTF8], [Bytes] or an alphabet from [NewAlphabet].
type Spelling interface {
	// Spell returns the digits of a symbol, or "" if it has none.
	Spell(symbol rune) string
	// read returns the symbol that some binary digits start with, and how many it
	// takes. With a fault, that is how many were read.
	read(digits string) (symbol rune, length int, fault Fault)
}

// Bytes spells the symbols 0 to 255 in eight digits each.
type Bytes struct{}

// Spell returns the eight digits of a byte.
func (Bytes) Spell(symbol rune) string {
	if symbol < 0 || symbol > 255 {
		return ""
	}
	return binary(int(symbol), 8)
}

func (Bytes) read(digits string) (rune, int, Fault) {
	if len(digits) < 8 {
		return 0, len(digits), CutShort
	}
	return rune(value(digits[:8])), 8, ""
}

// UTF8 spells a code point as its one to four bytes.
type UTF8 struct{}

// Spell returns the digits of a code point's bytes.
func (UTF8) Spell(symbol rune) (digits string) {
	if !utf8.ValidRune(symbol) {
		return ""
	}
	for _, b := range []byte(string(symbol)) {
		digits += binary(int(b), 8)
	}
	return digits
}

func (UTF8) read(digits string) (rune, int, Fault) {
	var bytes []byte
	for !utf8.FullRune(bytes) {
		rest := digits[8*len(bytes):]
		if len(rest) < 8 {
			return 0, len(digits), CutShort
		}
		bytes = append(bytes, byte(value(rest[:8])))
	}
	if !utf8.Valid(bytes) {
		return 0, 8 * len(bytes), NotUTF8
	}
	symbol, _ := utf8.DecodeRune(bytes)
	return symbol, 8 * len(bytes), ""
}

// An alphabet has 2^e + r symbols, with r < 2^e. The first 2r are spelt in e + 1
// digits and the others in e, which leaves no string of digits unused.
type alphabet struct {
	symbols []rune
	index   map[rune]int
	e, r    int
}

// A SymbolError reports a symbol that an alphabet has twice, or that a message
// has and its spelling does not.
type SymbolError struct {
	Symbol   rune
	Position int // from 1
}

func (e SymbolError) Error() string {
	return fmt.Sprintf("adaptive: symbol %d, %q, cannot be used", e.Position, e.Symbol)
}

// NewAlphabet returns the spelling of symbols by their place in a list. It needs
// at least two, since a lone symbol would be spelt in no digits and never arrive.
func NewAlphabet(symbols []rune) (Spelling, error) {
	if len(symbols) < 2 {
		return nil, errors.New("adaptive: an alphabet needs two symbols")
	}
	e := bits.Len(uint(len(symbols))) - 1
	a := alphabet{slices.Clone(symbols), map[rune]int{}, e, len(symbols) - 1<<e}
	for i, symbol := range symbols {
		if _, twice := a.index[symbol]; twice {
			return nil, SymbolError{symbol, i + 1}
		}
		a.index[symbol] = i
	}
	return a, nil
}

func (a alphabet) Spell(symbol rune) string {
	switch i, known := a.index[symbol]; {
	case !known:
		return ""
	case i < 2*a.r:
		return binary(i, a.e+1)
	default:
		return binary(i-a.r, a.e)
	}
}

func (a alphabet) read(digits string) (rune, int, Fault) {
	switch {
	case len(digits) >= a.e && value(digits[:a.e]) >= a.r:
		return a.symbols[value(digits[:a.e])+a.r], a.e, ""
	case len(digits) > a.e:
		return a.symbols[value(digits[:a.e+1])], a.e + 1, ""
	}
	return 0, len(digits), CutShort
}

// binary writes n in so many digits.
func binary(n, width int) string { return strconv.FormatInt(int64(1<<width|n), 2)[1:] }

// value is the inverse of binary.
func value(digits string) (n int) {
	for _, digit := range digits {
		n = 2*n + int(digit-'0')
	}
	return n
}
