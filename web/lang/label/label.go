// Package label gives every symbol a name that can be seen, and told from the
// names of the others.
package label

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/source"
)

// longest is the most characters of a symbol that a label shows.
const longest = 16

// Labels names the symbols of one alphabet.
type Labels struct {
	symbols []string
	bytes   bool
	twins   map[string]int // how many symbols have each skeleton; nil if none can clash
	repeats map[int]int    // by symbol, the rank of a label that an earlier symbol has too
}

// New returns the labels of symbols. With bytes set, whatever is not ASCII is
// shown in hexadecimal.
func New(symbols []string, bytes bool) Labels {
	l := Labels{symbols: symbols, bytes: bytes}
	if !bytes {
		l.twins = countTwins(symbols)
	}
	l.repeats = l.findRepeats()
	return l
}

// findRepeats ranks the labels that still look alike. It spells out only those
// that can: labels that are shortened, that have a twin, or that share an
// alphabet with a symbol written like a code point or a byte.
func (l Labels) findRepeats() map[int]int {
	mimics := slices.ContainsFunc(l.symbols, func(s string) bool {
		return strings.Contains(s, "U+") || strings.Contains(s, "0x")
	})
	seen, repeats := map[string]int{}, map[int]int{}
	for i, symbol := range l.symbols {
		if mimics || len(symbol) > maxRunes && utf8.RuneCountInString(symbol) > maxRunes ||
			l.twins != nil && l.twins[skeleton(symbol)] > 1 {
			looks := skeleton(l.spell(symbol))
			seen[looks]++
			if seen[looks] > 1 {
				repeats[i] = seen[looks]
			}
		}
	}
	return repeats
}

// Of returns the label of symbol i.
func (l Labels) Of(i int) string {
	if rank := l.repeats[i]; rank > 0 {
		return l.spell(l.symbols[i]) + " #" + strconv.Itoa(rank)
	}
	return l.spell(l.symbols[i])
}

func (l Labels) spell(symbol string) string {
	if len(symbol) == 1 && symbol[0] > ' ' && symbol[0] < 0x7f {
		return symbol
	}
	text := show(symbol, l.bytes)
	if plain := skeleton(symbol); plain != symbol && l.twins[plain] > 1 {
		for _, r := range symbol {
			if skeleton(string(r)) != string(r) && !strings.Contains(text, CodePoint(r)) {
				return text + " " + CodePoint(r)
			}
		}
	}
	return text
}

// Inline returns the label of symbol i for use in a sentence, where a
// right-to-left label must not reorder the words around it.
func (l Labels) Inline(i int) string { return Isolate(l.Of(i)) }

// Isolate keeps right-to-left text from reordering what is around it.
func Isolate(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool {
		return 0x590 <= r && r <= 0x8ff || 0xfb1d <= r && r <= 0xfdff || 0xfe70 <= r && r <= 0xfefc ||
			0x10800 <= r && r <= 0x10fff || 0x1e800 <= r && r <= 0x1efff
	}) {
		return "\u2068" + text + "\u2069"
	}
	return text
}

// Visible returns the label of a text that is in no alphabet.
func Visible(text string) string { return Isolate(show(text, false)) }

func show(symbol string, bytes bool) string {
	unit := source.Char
	if bytes {
		unit = source.Byte
	} else if isPhrase(symbol) {
		return symbol
	}
	var parts []string
	for char := range source.Split(symbol, unit) {
		parts = append(parts, showChar(char))
	}
	if len(parts) > longest {
		// The count tells apart long runs of one character, such as blanks.
		parts = append(parts[:longest/2], "…", parts[len(parts)-2], parts[len(parts)-1],
			" ("+strconv.Itoa(len(parts))+")")
	}
	return strings.Join(parts, "")
}

// maxRunes is more than any script or emoji puts in one character.
const maxRunes = 12

func showChar(char string) string {
	first, size := utf8.DecodeRuneInString(char)
	isEmoji := first >= 0x2190 && unicode.IsSymbol(first) || strings.ContainsRune(char, 0x20e3)
	out, runes := "", 0
	for at, r := range char {
		runes++
		if runes > maxRunes {
			return out + "…"
		}
		switch {
		case r == utf8.RuneError && !strings.HasPrefix(char[at:], "\uFFFD"):
			out += "0x" + hex(int(char[at]), 2)
		case r == ' ':
			out += "␣"
		case r == '\n':
			out += "↵"
		case r == '\t':
			out += "⇥"
		case r == '\r':
			out += "␍"
		case isDetached(r):
			out += "◌" + string(r) // so e with a separate accent differs from é
		case at >= size && (isEmoji || first > 0x2ff && unicode.IsLetter(first)):
			out += string(r) // joiners and marks shape what they are part of
		case strings.ContainsRune("␣↵⇥␍◌", r), isInvisible(r):
			out += CodePoint(r)
		case unicode.IsMark(r):
			out += "◌" + string(r)
		default:
			out += string(r)
		}
	}
	return out
}

// isDetached reports the accents, kana marks and parts of Hangul syllables that
// are more often one code point together with their letter.
func isDetached(r rune) bool {
	return 0x300 <= r && r <= 0x345 || r == 0x3099 || r == 0x309a || 0x1161 <= r && r <= 0x11c2
}

func isInvisible(r rune) bool {
	return unicode.In(r, unicode.Cc, unicode.Cf, unicode.Co, unicode.Z, unicode.Variation_Selector) ||
		strings.ContainsRune("\u034f\u115f\u1160\u2800\u3164\uffa0\ufffe\uffff", r)
}

// CodePoint writes r as U+0041.
func CodePoint(r rune) string { return "U+" + hex(int(r), 4) }

func hex(n, digits int) string {
	text := strings.ToUpper(strconv.FormatInt(int64(n), 16))
	return strings.Repeat("0", max(0, digits-len(text))) + text
}

// isPhrase reports whether a symbol is a few plain words, such as "end of block". Its
// blanks need no mark, since each stands alone between two words, and it is shown whole.
func isPhrase(symbol string) bool {
	const shortest, longestPhrase = 5, 32 // a shorter one may be a block of characters
	if !strings.Contains(symbol, " ") || len(symbol) > utf8.UTFMax*longestPhrase {
		return false
	}
	length := utf8.RuneCountInString(symbol)
	odd := func(r rune) bool { return (r < ' ' || r > '~') && r != '–' && !unicode.Is(unicode.Latin, r) }
	return shortest <= length && length <= longestPhrase && !strings.ContainsFunc(symbol, odd) &&
		!strings.Contains(" "+symbol+" ", "  ")
}

// Width estimates from above the width of a label, in ems. Layout cannot ask a
// browser, since it also runs in the build and for exports.
func Width(text string) float64 {
	width := 0.0
	for char := range source.Split(text, source.Char) {
		switch r, _ := utf8.DecodeRuneInString(char); {
		case r < utf8.RuneSelf && strings.ContainsRune("iljI.,:;'|! ", r):
			width += 0.38
		case r < utf8.RuneSelf && strings.ContainsRune("mwMW@%", r):
			width += 1
		case 'A' <= r && r <= 'Z':
			width += 0.76
		case r < 0x250 || r == '␣':
			width += 0.64
		case r < 0x900:
			width += 0.8
		case r < 0x2e80 && len(char) <= 3:
			width += 1
		default:
			width += 1.3
		}
	}
	return width
}
