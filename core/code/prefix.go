package code

import (
	"slices"
	"strings"
)

// A Clash is a pair of symbols, where Short's codeword is the start (or the
// end) of Long's, or equal to it.
type Clash struct{ Short, Long int }

// PrefixClash finds a codeword that is a prefix of another. If there is none,
// the code is prefix-free.
func (c Code) PrefixClash() (clash Clash, found bool) {
	return c.clash(func([]string) {})
}

// SuffixClash finds a codeword that is a suffix of another. If there is none,
// the code is suffix-free.
func (c Code) SuffixClash() (clash Clash, found bool) {
	return c.clash(slices.Reverse[[]string])
}

// PrefixPairs is the plain prefix test, which tries all n(n-1) ordered pairs:
// starts[i][j] says whether codeword i is the start of another codeword j, or equal to it.
func (c Code) PrefixPairs() (starts [][]bool) {
	keys := c.keys(func([]string) {})
	for i, short := range keys {
		row := make([]bool, len(keys))
		for j, long := range keys {
			row[j] = i != j && strings.HasPrefix(long, short)
		}
		starts = append(starts, row)
	}
	return starts
}

// keys writes each codeword with a mark after every digit, so that digits match whole.
func (c Code) keys(arrange func(digits []string)) []string {
	keys := make([]string, len(c))
	for i, codeword := range c {
		digits := Split(codeword)
		arrange(digits)
		keys[i] = strings.Join(digits, "\x00") + "\x00"
	}
	return keys
}

// clash sorts the codewords as a dictionary does, which puts a word just
// before those that start with it.
func (c Code) clash(arrange func(digits []string)) (Clash, bool) {
	keys := c.keys(arrange)
	order := Order(len(c), func(a, b int) int { return strings.Compare(keys[a], keys[b]) })
	for i := 1; i < len(order); i++ {
		if strings.HasPrefix(keys[order[i]], keys[order[i-1]]) {
			return Clash{order[i-1], order[i]}, true
		}
	}
	return Clash{}, false
}
