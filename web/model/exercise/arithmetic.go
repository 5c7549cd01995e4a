package exercise

import (
	"math/big"
	"slices"
	"strings"

	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
)

// This file gives numerals, and sums made of them, their values.

// A token is a number, or one of the signs + - * / ( ).
type token struct {
	sign     byte           // 0 for a number
	readings []exact.Number // of a number: one, or two for the likes of 1,234
}

// shapeOf writes tokens with an n for each number, as in "n/n".
func shapeOf(tokens []token) string {
	shape := make([]byte, len(tokens))
	for i, t := range tokens {
		shape[i] = t.sign
		if t.sign == 0 {
			shape[i] = 'n'
		}
	}
	return string(shape)
}

// evaluate returns the values that tokens can stand for, and none if they are no
// arithmetic. One writer means the same by the marks in all their numbers.
func evaluate(tokens []token) (values []exact.Number) {
	for reading := range 2 {
		c := calculator{rest: tokens, reading: reading}
		if value := c.sum(); !c.failed && len(c.rest) == 0 && !slices.ContainsFunc(values, value.Equal) {
			values = append(values, value)
		}
	}
	return values
}

// A calculator works out tokens by recursive descent.
type calculator struct {
	rest    []token
	reading int // which to take, of a number that has two
	failed  bool
}

func (c *calculator) take(sign byte) bool {
	if c.failed || len(c.rest) == 0 || c.rest[0].sign != sign {
		return false
	}
	c.rest = c.rest[1:]
	return true
}

func (c *calculator) sum() exact.Number {
	sign := 1
	if c.take('-') {
		sign = -1
	}
	for value := c.product().Times(sign); ; {
		switch {
		case c.take('+'):
			value = value.Add(c.product())
		case c.take('-'):
			value = value.Sub(c.product())
		default:
			return value
		}
	}
}

func (c *calculator) product() exact.Number {
	for value := c.factor(); ; {
		switch {
		case c.take('*'):
			value = value.Mul(c.factor())
		case c.take('/'):
			if divisor := c.factor(); divisor.Sign() != 0 {
				value = value.Div(divisor)
			} else {
				c.failed = true
			}
		default:
			return value
		}
	}
}

func (c *calculator) factor() (value exact.Number) {
	switch next := c.rest; {
	case c.take(0):
		return next[0].readings[min(c.reading, len(next[0].readings)-1)]
	case c.take('('):
		value = c.sum()
		if c.take(')') {
			return value
		}
	}
	c.failed = true
	return value
}

// readDecimal returns the values that a numeral can stand for: none if it is
// badly formed, and two for the likes of 1,234.
func readDecimal(text string, language lang.Language) (readings []exact.Number) {
	text = strings.Join(strings.Fields(text), " ")
	digits, isWhole := ungroup(text)
	if isWhole {
		readings = append(readings, decimal(digits))
	}
	at := strings.LastIndexAny(text, ".,")
	if at < 0 {
		return readings
	}
	before, point, decimals := text[:at], text[at:at+1], text[at+1:]
	if isWhole && decimals == "000" && point != language.Point() {
		return readings // nobody writes 224 as 224,000 where commas mark thousands
	}
	if whole, ok := ungroup(before); (ok || before == "") && !strings.Contains(before, point) && allDigits(decimals) {
		readings = append(readings, decimal("0"+whole+"."+decimals))
	}
	return readings
}

// ungroup returns the digits of a whole number, whose thousands may be marked.
func ungroup(text string) (digits string, ok bool) {
	if allDigits(text) {
		return text, true
	}
	for _, mark := range []string{",", ".", " ", "'", "’"} {
		groups := strings.Split(text, mark)
		digits = strings.Join(groups, "")
		if allDigits(digits) && allDigits(groups[0]) && len(groups[0]) <= 3 &&
			text[0] != '0' && !slices.ContainsFunc(groups[1:], func(group string) bool { return len(group) != 3 }) {
			return digits, true
		}
	}
	return "", false
}

func allDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// decimal returns the value of digits, with or without a point.
func decimal(digits string) exact.Number {
	r, _ := new(big.Rat).SetString(digits)
	return exact.FromRat(r)
}
