package source

import (
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"github.com/clipperhouse/uax29/v2/words"
)

// first returns the length in bytes of the first symbol of a non-empty text.
// The common cases are settled without Unicode's tables. Annex 29 says nothing
// of bytes that are not UTF-8: here each is a symbol of its own.
func (u Unit) first(text string) int {
	switch {
	case u.isOneByte(text):
		return 1
	case u == Word && text[0] < utf8.RuneSelf:
		if n := asciiWord(text); n > 0 {
			return n
		}
	}
	r, n := utf8.DecodeRuneInString(text)
	if u == CodePoint || isBroken(r, n) {
		return n
	}
	if u == Word {
		symbols := words.FromString(text)
		// A word ends before a broken code point, unless that ends the text.
		symbols.Next()
		if symbols.End() < len(text) {
			return symbols.End()
		}
		return validLength(text)
	}
	if next, _ := utf8.DecodeRuneInString(text[n:]); isSimple(r) && isSimple(next) {
		return n
	}
	symbols := graphemes.FromString(text)
	symbols.Next()
	return validLength(symbols.Value())
}

// isOneByte reports a text whose first symbol is plainly one byte.
func (u Unit) isOneByte(text string) bool { return u == Byte || u != Word && standsAlone(text) }

func isBroken(r rune, size int) bool { return r == utf8.RuneError && size == 1 }

// validLength returns the length of text up to its first byte that is not UTF-8.
func validLength(text string) int {
	for at, r := range text {
		if r == utf8.RuneError && isBroken(utf8.DecodeRuneInString(text[at:])) {
			return at
		}
	}
	return len(text)
}

// standsAlone reports that text starts with an ASCII character to which
// nothing attaches.
func standsAlone(text string) bool {
	return text[0] < utf8.RuneSelf && text[0] != '\r' && (len(text) == 1 || text[1] < utf8.RuneSelf)
}

// isSimple reports a code point of a kind that never joins another of its kind
// in one character.
func isSimple(r rune) bool {
	return r < 0x300 && r != '\r' || // Latin
		0x370 <= r && r <= 0x482 || // Greek and Cyrillic
		0x2010 <= r && r <= 0x2027 || // dashes and quotes
		0x3000 <= r && r <= 0x3029 || // CJK punctuation
		0x3041 <= r && r <= 0x9fff && r != 0x3099 && r != 0x309a || // kana and ideographs
		0xac00 <= r && r <= 0xd7a3 // whole Hangul syllables
}

// asciiWord returns the length of the first word of text if that word and what
// follows it are plain ASCII, and otherwise 0.
func asciiWord(text string) int {
	n := 0
	for n < len(text) && isAlphanumeric(text[n]) {
		n++
	}
	switch {
	case n == len(text):
		return n
	case n > 0:
		if next := text[n]; next < utf8.RuneSelf && !mayJoin(next) {
			return n
		}
	case standsAlone(text) && text[0] != '_' && (len(text) == 1 || text[:2] != "  "):
		return 1
	}
	return 0
}

func isAlphanumeric(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' || '0' <= b && b <= '9' }

// mayJoin reports a mark that can be inside a word, as in "can't" and "3.14".
func mayJoin(b byte) bool {
	return b == '\'' || b == '.' || b == ',' || b == ':' || b == ';' || b == '_'
}

// settled returns a symbol boundary near the end of text that holds whatever
// text follows.
func (u Unit) settled(text string) int {
	if u == Byte {
		return len(text)
	}
	text = WholeRunes(text)
	// Starting from a sure boundary spares a scan of the whole text.
	start := max(0, len(text)-1)
	for start > 0 && !u.alwaysParts(text[start-1], text[start]) {
		start--
	}
	// The last two symbols wait: the next piece may join even "can" and "'".
	beforeLast, last := start, start
	for at := start; at < len(text); at += u.first(text[at:]) {
		beforeLast, last = last, at
	}
	return beforeLast
}

// alwaysParts reports two bytes that have a boundary between them in any text.
func (u Unit) alwaysParts(a, b byte) bool {
	return a == '\n' || isAlphanumeric(a) && (b == ' ' || u != Word && b < utf8.RuneSelf)
}

// WholeRunes returns text without a code point that is cut off at its end.
func WholeRunes(text string) string {
	for at := len(text) - 1; at >= 0 && at > len(text)-utf8.UTFMax; at-- {
		if utf8.RuneStart(text[at]) && !utf8.FullRuneInString(text[at:]) {
			return text[:at]
		}
	}
	return text
}
