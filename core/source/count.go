package source

import (
	"slices"
	"strings"
	"unicode/utf8"

	"huffman-playground/core/exact"
)

// Count returns the alphabet of text, taken block symbols at a time. Symbols
// are ordered by code point, and bytes by value.
func Count(text string, unit Unit, block int) (Alphabet, error) {
	c := NewCounter(unit, block)
	if err := c.count(text); err != nil {
		return Alphabet{}, err
	}
	return c.Finish()
}

// A Counter is [Count] for a text that arrives in pieces, which may be cut
// anywhere. It keeps the counts and not the text.
type Counter struct {
	unit  Unit
	block int

	short Histogram       // counts of one-byte symbols, which need no map
	long  map[string]*int // counts of the others

	unsettled string // the end of the text so far, which the next piece may extend
	partial   string // the start of a block
	filled    int    // the number of symbols in partial
}

// NewCounter returns a Counter of blocks of the given number of symbols.
func NewCounter(unit Unit, block int) *Counter {
	return &Counter{unit: unit, block: block, long: map[string]*int{}}
}

// Write counts the next piece of the text. It fails with a [LimitError].
func (c *Counter) Write(piece []byte) (int, error) {
	if c.unit == Byte && c.block == 1 {
		c.short.Add(piece)
		return len(piece), nil
	}
	text := c.unsettled + string(piece)
	settled := c.settled(text)
	if c.unsettled = strings.Clone(text[settled:]); len(c.unsettled) > MaxSymbolBytes {
		return 0, LimitError{LongSymbol: true}
	}
	return len(piece), c.count(text[:settled])
}

// settled returns a symbol boundary near the end of text that holds whatever
// text follows.
func (c *Counter) settled(text string) int {
	if c.unit == Byte {
		return len(text)
	}
	// Every unit has a boundary after a line feed, and before a space that
	// follows an ASCII letter. Starting from one spares a scan of the whole text.
	start := len(text) - 1
	for ; start > 0; start-- {
		before := text[start-1]
		if before == '\n' || text[start] == ' ' && 'a' <= before && before <= 'z' {
			return start
		}
	}
	// Otherwise the last few symbols wait. They may be the bytes of half a
	// code point, after two words such as "can" and "'" that it would join.
	var starts [utf8.UTFMax + 2]int
	n := 0
	for at := 0; at < len(text); at += c.unit.first(text[at:]) {
		starts[n%len(starts)] = at
		n++
	}
	return starts[n%len(starts)]
}

func (c *Counter) count(text string) error {
	plain := c.block == 1 && c.unit != Word
	for text != "" {
		if plain && standsAlone(text) {
			c.short[text[0]]++
			text = text[1:]
			continue
		}
		n := c.unit.first(text)
		symbol := text[:n]
		text = text[n:]
		if c.filled++; c.filled < c.block {
			c.partial += symbol
			continue
		}
		c.add(c.partial + symbol)
		if len(c.long) > MaxSymbols {
			return LimitError{}
		}
	}
	return nil
}

func (c *Counter) add(symbol string) {
	c.partial, c.filled = "", 0
	if len(symbol) == 1 {
		c.short[symbol[0]]++
		return
	}
	count := c.long[symbol]
	if count == nil {
		count = new(int)
		c.long[strings.Clone(symbol)] = count // a clone does not keep its piece alive
	}
	*count++
}

// Finish ends the text and returns its alphabet.
func (c *Counter) Finish() (Alphabet, error) {
	if err := c.count(c.unsettled); err != nil {
		return Alphabet{}, err
	}
	c.unsettled = ""
	if c.filled > 0 {
		c.add(c.partial)
	}
	var a Alphabet
	for b, count := range c.short {
		if count > 0 {
			a.Symbols = append(a.Symbols, string([]byte{byte(b)}))
		}
	}
	for symbol := range c.long {
		a.Symbols = append(a.Symbols, symbol)
	}
	if len(a.Symbols) > MaxSymbols {
		return Alphabet{}, LimitError{}
	}
	slices.Sort(a.Symbols) // UTF-8 sorts by code point
	a.Weights = make([]exact.Number, len(a.Symbols))
	for i, symbol := range a.Symbols {
		if len(symbol) == 1 {
			a.Weights[i] = exact.Int(c.short[symbol[0]])
		} else {
			a.Weights[i] = exact.Int(*c.long[symbol])
		}
	}
	return a, nil
}
