package source

import (
	"strings"
	"unicode/utf8"
)

// Count returns the alphabet of text, taken block symbols at a time. Symbols
// are ordered by code point, and bytes by value. It fails with a [LimitError].
func Count(text string, unit Unit, block int) (Alphabet, error) {
	c := NewCounter(unit, block)
	c.WriteString(text) // Finish repeats its error
	return c.Finish()
}

// A Counter counts the symbols of a text that arrives in pieces, which may be cut
// anywhere. It keeps the counts and not the text. Once it has failed with a
// [LimitError], it counts no more and every call repeats that error.
type Counter struct {
	reading Reading
	tally   tally
	cleaned [256]int16 // what the reading makes of each unit of one byte, or leftOut

	waiting string // the end of the text so far, which the next piece may extend
	block   []byte // the block that is not full yet,
	units   int    // and the number of units in it
}

// maxWaiting is room for the two units that are not settled, and a part of a code point.
const maxWaiting = 2*MaxSymbolBytes + utf8.UTFMax

// NewCounter returns a Counter of blocks of the given number of symbols.
func NewCounter(unit Unit, block int) *Counter { return Reading{Unit: unit, Block: block}.NewCounter() }

// NewCounter returns a Counter that reads in this way.
func (r Reading) NewCounter() *Counter {
	r.Block = max(r.Block, 1)
	c := &Counter{reading: r, tally: tally{counts: map[string]*int{}}, block: make([]byte, 0, packedSize)}
	for b := range c.cleaned {
		c.cleaned[b] = int16(b)
		if b < utf8.RuneSelf && r.Ignore != 0 {
			c.cleaned[b] = int16(r.Ignore.apply(rune(b)))
		}
	}
	return c
}

// Write counts the next piece of the text.
func (c *Counter) Write(piece []byte) (int, error) {
	if c.reading == (Reading{Unit: Byte, Block: 1}) {
		c.tally.addBytes(piece)
		return len(piece), nil
	}
	return len(piece), c.resume(c.waiting + string(piece))
}

// WriteString is Write for a string.
func (c *Counter) WriteString(piece string) (int, error) {
	return len(piece), c.resume(c.waiting + piece)
}

// resume counts as much of the waiting text and the next piece as is settled.
func (c *Counter) resume(text string) error {
	if c.tally.err != nil {
		return c.tally.err
	}
	settled := c.reading.settled(text)
	c.count(text[:settled])
	c.waiting = strings.Clone(text[settled:])
	if len(c.waiting) > maxWaiting {
		c.tally.err = LimitError{LongSymbol: true}
	}
	return c.tally.err
}

// count counts a text that ends between two units.
func (c *Counter) count(text string) {
	r, between := c.reading, c.reading.between()
	for text != "" {
		if c.units == 0 && !r.Tokens && r.Ignore == 0 {
			text = c.countInPlace(text)
		}
		for text != "" && c.units < r.Block {
			if !r.Tokens && r.Unit.isOneByte(text) { // what next would find, without its calls
				if b := c.cleaned[text[0]]; b != leftOut {
					c.block, c.units = append(c.block, byte(b)), c.units+1
				}
				text = text[1:]
				continue
			}
			unit, size := r.next(text)
			if unit != "" {
				if c.units > 0 {
					c.block = append(c.block, between...)
				}
				c.block, c.units = append(c.block, unit...), c.units+1
			}
			text = text[size:]
		}
		if c.units == r.Block {
			c.addBlock()
			c.units = 0
		}
	}
}

// countInPlace is the short cut for a reading that leaves nothing out, whose blocks need no
// copying. It counts the whole blocks of text, and returns what is left.
func (c *Counter) countInPlace(text string) (rest string) {
	unit, block := c.reading.Unit, c.reading.Block
	singles := block == 1 && unit != Word
	for text != "" {
		if singles && standsAlone(text) && c.tally.bytes[text[0]] > 0 {
			c.tally.bytes[text[0]]++
			text = text[1:]
			continue
		}
		size := 0
		for range block {
			switch {
			case size == len(text):
				return text
			case unit.isOneByte(text[size:]):
				size++
			default:
				size += unit.first(text[size:])
			}
		}
		c.tally.add(text, size)
		text = text[size:]
	}
	return ""
}

func (c *Counter) addBlock() {
	size := len(c.block)
	c.tally.add(string(c.block[:max(size, packedSize)]), size)
	c.block = c.block[:0]
}

// Finish ends the text and returns its alphabet. The last block may be short.
func (c *Counter) Finish() (Alphabet, error) {
	c.count(c.waiting)
	if len(c.block) > 0 {
		c.addBlock()
	}
	c.waiting = ""
	return c.tally.alphabet(c.reading.First)
}

// Size returns how many units a finished text had, and how many bytes those
// take. Neither includes what the reading leaves out.
func (c *Counter) Size() (units, bytes int) {
	blocks := 0
	for _, symbol := range c.tally.symbols {
		count := *c.tally.counts[symbol]
		blocks += count
		bytes += count * len(symbol)
	}
	units = blocks * c.reading.Block
	if c.units > 0 {
		units -= c.reading.Block - c.units // the last block is short
	}
	return units, bytes - (units-blocks)*len(c.reading.between())
}
