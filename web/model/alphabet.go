package model

import (
	"slices"
	"strings"
	"unicode"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
)

// An AlphabetDoubt is a way in which the alphabet of an adaptive code may not be the
// one that was meant. Every character of an alphabet is a symbol, and one more changes
// the spellings. The alphabet is still taken as it stands, so that a link keeps its bits.
type AlphabetDoubt struct {
	Why     lang.Message // zero if there is no doubt
	Offer   lang.Message // names Instead on a button
	Instead string
}

// DoubtAlphabet looks for a range such as a-z, and for blanks and line breaks
// that the message does not use and that look like slips.
func DoubtAlphabet(alphabet, message string) AlphabetDoubt {
	symbols := []rune(alphabet)
	if whole, first := writeOutRanges(symbols); first != "" {
		return AlphabetDoubt{lang.AlphabetHasRange.With(first), lang.WriteOutRange.With(first), whole}
	}
	var kept, strays []rune
	body := len([]rune(strings.TrimRightFunc(alphabet, unicode.IsSpace)))
	for i, r := range symbols {
		leads := i == 0 && !strings.HasPrefix(alphabet, " !") // as ASCII does
		if unicode.IsSpace(r) && (leads || i >= body || r == '\n' || r == '\r') && !strings.ContainsRune(message, r) {
			strays = append(strays, r)
		} else {
			kept = append(kept, r)
		}
	}
	if strays == nil {
		return AlphabetDoubt{}
	}
	name := label.Visible(string(strays[0]))
	return AlphabetDoubt{lang.AlphabetHasBlank.With(name), lang.RemoveBlank.With(name), string(kept)}
}

// writeOutRanges replaces each range by its symbols. It returns the first range too, or "".
func writeOutRanges(symbols []rune) (whole, first string) {
	var out []rune
	for len(symbols) > 0 {
		length := rangeLength(symbols)
		if length == 0 {
			out, symbols = append(out, symbols[0]), symbols[1:]
			continue
		}
		if first == "" {
			first = string(symbols[:length])
		}
		for r := symbols[0]; r <= symbols[length-1]; r++ {
			out = append(out, r)
		}
		symbols = symbols[length:]
	}
	return string(out), first
}

// rangeLength returns the length of the range that symbols start with, or 0 if they start with none.
func rangeLength(symbols []rune) int {
	for _, dash := range []string{"-", "–", "…", "..", "..."} {
		last := 1 + len([]rune(dash))
		if last >= len(symbols) || string(symbols[1:last]) != dash {
			continue
		}
		from, to := symbols[0], symbols[last]
		within := func(class string) bool { return rune(class[0]) <= from && from+1 < to && to <= rune(class[1]) }
		if slices.ContainsFunc([]string{"az", "AZ", "09"}, within) {
			return last + 1
		}
	}
	return 0
}
