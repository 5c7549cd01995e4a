package inspect

import (
	"slices"
	"strconv"
)

// A Kind says what a code's symbols stand for.
type Kind string

// The kinds. DEFLATE has the first three, and JPEG the others.
const (
	Lengths   Kind = "lengths"   // the codeword lengths of the block's other two codes
	Literals  Kind = "literals"  // bytes, the end of the block, and the lengths of copies
	Distances Kind = "distances" // how far back a copy starts
	DC        Kind = "dc"        // the change of a square's mean from the square before
	AC        Kind = "ac"        // its other 63 coefficients
)

// MaxLength returns the longest codeword that the format allows.
func (k Kind) MaxLength() int {
	switch k {
	case Lengths:
		return 7
	case Literals, Distances:
		return 15
	}
	return maxLength
}

// A Code is one prefix code of a file, with the use that the file makes of it.
type Code struct {
	Kind      Kind
	TableBits int  // what it takes to store the code
	Standard  bool // it is printed in the specification: DEFLATE's fixed code, or a table of T.81, annex K
	Partial   bool // a fault ended the counting

	// For a DynamicBlock: how many symbols its table gives a length, which may be 0.
	Listed int

	// For JPEG: the channels that it codes, such as "Y", and the first scan that uses it, from 1.
	Channels []string
	Scan     int
	Band     Band // of that scan, in a Progressive block

	shape
	uses   []use   // of the symbols that occur, so that a fixed block takes little memory
	tokens []Token // the start of that scan
}

type use struct{ symbol, count uint32 }

// A Symbol is a row of a code's table.
type Symbol struct {
	Symbol   int    // its number in the specification
	Codeword string // first bit first
	Count    int
}

// Symbols returns the symbols that have a codeword, in the order in which the
// file lists them: by number in DEFLATE, and by codeword in JPEG.
func (c *Code) Symbols() []Symbol {
	var rows [maxSymbols]Symbol
	order := make([]int, 0, len(c.symbols))
	c.each(func(symbol, codeword, length int) {
		rows[symbol] = Symbol{Symbol: symbol, Codeword: digits(codeword, length)}
		order = append(order, symbol)
	})
	for _, u := range c.uses {
		rows[u.symbol].Count = int(u.count)
	}
	if c.Kind != DC && c.Kind != AC {
		slices.Sort(order)
	}
	symbols := make([]Symbol, len(order))
	for i, symbol := range order {
		symbols[i] = rows[symbol]
	}
	return symbols
}

// Used reports whether any of the codewords was counted.
func (c *Code) Used() bool { return len(c.uses) > 0 }

// digits writes a number in so many bits, highest first.
func digits(number, length int) string { return strconv.FormatInt(int64(1<<length|number), 2)[1:] }
