package source

import (
	"fmt"
	"slices"
	"strings"
)

// An UnknownSymbolError reports a part of a message that is not in the alphabet.
type UnknownSymbolError struct {
	Symbol   string
	Position int // in characters, from 1
}

func (e UnknownSymbolError) Error() string {
	return fmt.Sprintf("source: unknown symbol %q at character %d", e.Symbol, e.Position)
}

// Spell writes message as indices into symbols, which may have any length.
// At each point it takes the longest symbol that lets the rest be spelt too.
// If some symbol has several characters, then blanks and commas that are not
// symbols may stand between symbols, as in "s1 s2, s10".
func Spell(message string, symbols []string) ([]int, error) {
	index := Index(symbols)
	var sizes []int
	separators := ""
	for _, symbol := range symbols {
		if !slices.Contains(sizes, len(symbol)) {
			sizes = append(sizes, len(symbol))
		}
		if symbol != "" && Char.first(symbol) < len(symbol) {
			separators = " \t\r\n,"
		}
	}
	slices.Sort(sizes)
	slices.Reverse(sizes)

	// A depth-first search. Marking dead ends keeps it linear in the message.
	deadEnd := make([]bool, len(message)+1)
	next := func(at int) int {
		for _, size := range sizes {
			if end := at + size; size > 0 && end <= len(message) && !deadEnd[end] {
				if _, known := index[message[at:end]]; known {
					return end
				}
			}
		}
		if strings.IndexByte(separators, message[at]) >= 0 && !deadEnd[at+1] {
			return at + 1
		}
		return at
	}
	cuts, furthest := []int{0}, 0
	for at := 0; at < len(message); at = cuts[len(cuts)-1] {
		furthest = max(furthest, at)
		if end := next(at); end > at {
			cuts = append(cuts, end)
			continue
		}
		deadEnd[at] = true
		cuts = cuts[:len(cuts)-1]
		if len(cuts) == 0 {
			return nil, unknownAt(message, furthest, separators)
		}
	}
	spelt := make([]int, 0, len(cuts)-1)
	for i, end := range cuts[1:] {
		if symbol, known := index[message[cuts[i]:end]]; known {
			spelt = append(spelt, symbol)
		}
	}
	return spelt, nil
}

// unknownAt names the character at an offset, or the whole word there if
// separators are in use.
func unknownAt(message string, offset int, separators string) error {
	start, size := 0, Char.first(message)
	for start+size <= offset { // a symbol may have matched a part of the character
		start += size
		size = Char.first(message[start:])
	}
	offset = start
	if separators != "" && !strings.Contains(separators, message[offset:offset+1]) {
		start = strings.LastIndexAny(message[:offset], separators) + 1
		size = strings.IndexAny(message[offset:], separators)
		if size < 0 {
			size = len(message) - offset
		}
		offset, size = start, size+offset-start
	}
	return UnknownSymbolError{message[offset : offset+size], Length(message[:offset], Char) + 1}
}
