package code

import (
	"slices"
	"sort"
	"strings"
)

// A dictionary finds the codewords that agree with a string of digits. In
// dictionary order, the words that start with a string follow it in one run,
// so a binary search finds them however long they are.
type dictionary struct {
	words      []string // distinct and sorted
	symbols    []int    // the first symbol that has each word
	stems      []int    // the longest other word that starts each word, or None
	duplicates []Clash  // symbols that repeat an earlier one's codeword
	nested     bool     // whether one digit's bytes start another's, as in 👍 and 👍🏽
}

func newDictionary(c Code) dictionary {
	var d dictionary
	for _, symbol := range Order(len(c), func(a, b int) int { return strings.Compare(c[a], c[b]) }) {
		last := len(d.words) - 1
		if last >= 0 && d.words[last] == c[symbol] {
			d.duplicates = append(d.duplicates, Clash{d.symbols[last], symbol})
			continue
		}
		d.stems = append(d.stems, d.stem(c[symbol], last))
		d.words, d.symbols = append(d.words, c[symbol]), append(d.symbols, symbol)
	}
	digits := c.Digits()
	for i := 1; i < len(digits); i++ {
		d.nested = d.nested || strings.HasPrefix(digits[i], digits[i-1])
	}
	return d
}

// stem returns the longest word that starts s, given the last word that does
// not sort after s. It is that word or one of its stems.
func (d dictionary) stem(s string, word int) int {
	for word != None && !strings.HasPrefix(s, d.words[word]) {
		word = d.stems[word]
	}
	return word
}

// agreeing returns the symbols whose codeword is a prefix of digits or equal
// to them, and those whose codeword starts with digits and goes on.
func (d dictionary) agreeing(digits string) (prefixes, extensions []int) {
	after := sort.Search(len(d.words), func(word int) bool { return d.words[word] > digits })
	for word := d.stem(digits, after-1); word != None; word = d.stems[word] {
		if d.isBetweenDigits(digits, len(d.words[word])) {
			prefixes = append(prefixes, d.symbols[word])
		}
	}
	slices.Reverse(prefixes)
	for word := after; word < len(d.words) && strings.HasPrefix(d.words[word], digits); word++ {
		if d.isBetweenDigits(d.words[word], len(digits)) {
			extensions = append(extensions, d.symbols[word])
		}
	}
	return prefixes, extensions
}

// isBetweenDigits reports whether the end of a match, in bytes, leaves every
// digit of s whole.
func (d dictionary) isBetweenDigits(s string, end int) bool {
	if !d.nested {
		return true
	}
	for digit := range eachDigit(s) {
		end -= len(digit)
		if end <= 0 {
			break
		}
	}
	return end == 0
}
