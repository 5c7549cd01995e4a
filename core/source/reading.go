package source

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Ignore is a set of things in a text that make no difference.
type Ignore int

const (
	// Case reads every letter as lower case.
	Case Ignore = 1 << iota
	// Blanks leaves out white space, line breaks included.
	Blanks
	// Punctuation leaves out Unicode's category P.
	Punctuation
)

// leftOut stands for a code point that is ignored.
const leftOut = -1

// apply returns what a code point counts as, or leftOut.
func (ignore Ignore) apply(r rune) rune {
	switch {
	case ignore&Blanks != 0 && unicode.IsSpace(r), ignore&Punctuation != 0 && unicode.IsPunct(r):
		return leftOut
	case ignore&Case != 0:
		return unicode.ToLower(r)
	}
	return r
}

// Clean returns text without what is ignored. Bytes that are not UTF-8 stay as they are.
func (ignore Ignore) Clean(text string) string {
	if ignore == 0 {
		return text
	}
	var clean []byte
	copied := 0
	for at, r := range text {
		if kept := ignore.apply(r); kept != r {
			clean = append(clean, text[copied:at]...)
			if kept != leftOut {
				clean = utf8.AppendRune(clean, kept)
			}
			copied = at + utf8.RuneLen(r)
		}
	}
	return string(clean) + text[copied:]
}

// A Reading says how a text becomes symbols, where some of it may be left out.
// The text is cut into units first, so ignoring blanks does not join words.
type Reading struct {
	Unit Unit
	// Tokens takes what lies between blanks as the unit, in place of Unit. The blanks are not symbols.
	Tokens bool
	Ignore Ignore
	Block  int  // how many units make a symbol; 0 means 1
	First  bool // symbols stand in the order of their first appearance, and not by code point
}

// A Piece is a symbol of a text, and where it starts and ends there.
type Piece struct {
	Symbol   string
	From, To int
}

// Pieces yields the symbols of a text in order. The last block may be short. Where
// blanks are no symbols, the tokens or words of a block have one between them.
func (r Reading) Pieces(text string) iter.Seq[Piece] {
	return func(yield func(Piece) bool) {
		block, units := Piece{}, 0
		for at := 0; at < len(text); {
			unit, size := r.next(text[at:])
			at += size
			if unit == "" {
				continue
			}
			units++
			if units == 1 {
				block = Piece{unit, at - size, at}
			} else {
				block.Symbol, block.To = block.Symbol+r.between()+unit, at
			}
			if units >= r.Block {
				if !yield(block) {
					return
				}
				units = 0
			}
		}
		if units > 0 {
			yield(block)
		}
	}
}

// between returns what stands between the units of a block.
func (r Reading) between() string {
	if r.Tokens || r.Unit == Word && r.Ignore&Blanks != 0 {
		return " "
	}
	return ""
}

// next returns the first unit of a text, or "" if that is left out, and the bytes that it takes.
func (r Reading) next(text string) (unit string, size int) {
	if r.Tokens {
		size = strings.IndexFunc(text, unicode.IsSpace)
	} else {
		size = r.Unit.first(text)
	}
	switch size {
	case 0: // a blank between tokens
		_, size = utf8.DecodeRuneInString(text)
		return "", size
	case -1: // the last token
		size = len(text)
	}
	return r.Ignore.Clean(text[:size]), size
}

// settled is [Unit.settled] for the reading.
func (r Reading) settled(text string) int {
	if r.Tokens {
		return max(0, strings.LastIndexFunc(text, unicode.IsSpace))
	}
	return r.Unit.settled(text)
}
