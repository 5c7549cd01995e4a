package label

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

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
