package label

import (
	"strings"
	"unicode/utf8"

	"huffman-playground/core/source"
)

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
		case r < 0x250:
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
