package squeeze

import "math/bits"

// The limits and alphabets of DEFLATE (RFC 1951, 3.2.5).
const (
	minMatch = 3
	maxMatch = 258
	window   = 1 << 15

	endOfBlock      = 256
	literalSymbols  = 286 // bytes, the end of the block, and lengths
	distanceSymbols = 30
)

// A token is a match, or with a length of 1 a literal.
type token struct {
	length uint16
	value  uint16 // how far back the match is, or the literal's byte
}

// A block is some tokens that share one code.
type block []token

// size returns the number of bytes that the block stands for.
func (b block) size() (bytes int) {
	for _, t := range b {
		bytes += int(t.length)
	}
	return bytes
}

// counts says how often each symbol of the two alphabets occurs.
type counts struct {
	literal  [literalSymbols]int
	distance [distanceSymbols]int
}

func (b block) count() *counts {
	c := new(counts)
	c.literal[endOfBlock] = 1
	for _, t := range b {
		if t.length == 1 {
			c.literal[t.value]++
		} else {
			c.literal[lengthCode(t.length).symbol]++
			c.distance[distanceCode(t.value).symbol]++
		}
	}
	return c
}

// A ranged is a number as DEFLATE writes it: a symbol for its range, and extra
// bits for its place in the range.
type ranged struct{ symbol, extra, extraBits int }

// inRange keeps the top bits of n for the symbol. Ranges double like a float's.
func inRange(n, topBits int) ranged {
	extraBits := max(0, bits.Len(uint(n))-topBits)
	return ranged{extraBits<<(topBits-1) + n>>extraBits, n & (1<<extraBits - 1), extraBits}
}

func lengthCode(length uint16) ranged {
	if length == maxMatch {
		return ranged{symbol: literalSymbols - 1}
	}
	r := inRange(int(length)-minMatch, 3)
	r.symbol += endOfBlock + 1
	return r
}

func distanceCode(distance uint16) ranged { return inRange(int(distance)-1, 2) }
