package model

import (
	"huffman-playground/core/code"
	"huffman-playground/web/lang"
)

// Columns are the headings of the code table, on the page and in its exports.
type Columns struct{ Symbol, Weight, Share, Fixed, Codeword, Cost lang.Phrase }

// Columns returns the headings that suit the coding.
func (l *Coding) Columns() Columns {
	c := Columns{lang.ColumnSymbol, lang.ColumnCount, lang.ColumnShare, lang.ColumnFixed, lang.ColumnCodeword,
		lang.ColumnBits}
	switch {
	case l.Probabilities():
		c.Weight = lang.ColumnProbability
	case !l.Whole():
		c.Weight = lang.ColumnWeight
	}
	if l.Stepped() {
		c.Codeword = lang.MethodHuffman
	}
	if l.Arity != 2 {
		c.Cost = lang.ColumnDigits
	}
	return c
}

// Amount writes a number of the code's digits, which are bits if there are two.
func (l *Coding) Amount(n any) lang.Message {
	if l.Arity == 2 {
		return lang.Bits.With(n)
	}
	return lang.Digits.With(n)
}

// CodeAfter returns Huffman's codewords as far as they are known after a step.
// They grow from right to left, and a symbol that is still on its own has none.
func (l *Coding) CodeAfter(step int) code.Code {
	t := l.Huffman
	if step == t.Merges {
		return t.Code()
	}
	paths := make([]string, t.Made(step)+1)
	for node := len(paths) - 1; node >= 0; node-- { // a parent comes after its children
		if n := t.Nodes[node]; n.Parent < len(paths) {
			paths[node] = paths[n.Parent] + n.Digit
		}
	}
	return paths[:t.Symbols]
}
