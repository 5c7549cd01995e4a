// Package source turns a message into symbols with exact weights.
// Wherever it takes a block size, 0 means 1.
package source

import "iter"

// A Unit says what counts as one symbol of a text.
type Unit int

const (
	// Char is what a reader sees as one character: a grapheme cluster of
	// Unicode Standard Annex 29. A flag or a family emoji is one Char.
	Char Unit = iota
	// CodePoint is one Unicode code point.
	CodePoint
	// Byte is one byte.
	Byte
	// Word is one word of Annex 29. What lies between words is made of
	// symbols too, so nothing is lost.
	Word
)

// Split yields the symbols of text in order. Joined, they are text again.
func Split(text string, unit Unit) iter.Seq[string] {
	return func(yield func(string) bool) {
		for text := text; text != ""; {
			n := unit.first(text)
			if !yield(text[:n]) {
				return
			}
			text = text[n:]
		}
	}
}

// Length returns the number of symbols in text.
func Length(text string, unit Unit) int {
	n := 0
	for ; text != ""; n++ {
		text = text[unit.first(text):]
	}
	return n
}
