// Package gz writes a gzip file (RFC 1952) that holds a Huffman code and nothing
// cleverer: one DEFLATE block (RFC 1951) whose symbols are bytes, with no
// matches. Any gunzip opens it.
//
// The code is in front of the message, so writing takes two passes: count the
// bytes and make a [Plan], then pass the same bytes through a [Writer].
package gz

import (
	"math/bits"
	"strconv"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
)

const (
	// MaxLength is the longest codeword that DEFLATE allows.
	MaxLength = 15
	// endMark is the symbol after the last byte. It tells the message from the
	// padding that follows.
	endMark = 256
	// absent is the length of a byte that a plan did not count. It is more than
	// a Writer's waiting bits ever reach, so it shows in their count.
	absent = 64
)

// A field is some bits of the file. DEFLATE writes the lowest bit first.
type field struct {
	bits   uint32
	length uint32
}

// Sizes are the parts of a gzip file, in bits.
type Sizes struct {
	Wrapper int // gzip's header, and its checksum and length at the end
	Table   int // the block's header, with the codeword lengths
	Message int
	EndMark int
	Padding int // up to a whole byte
}

// Bytes returns the size of the whole file.
func (s Sizes) Bytes() int { return (s.Wrapper + s.Table + s.Message + s.EndMark + s.Padding) / 8 }

// A Plan is the code for a file, and the size that the file will have.
type Plan struct {
	Sizes     Sizes
	codewords [endMark + 1]field
	table     []field
	size      int // of the data, in bytes
}

// NewPlan builds the code for bytes with the given counts.
func NewPlan(counts *source.Histogram) *Plan {
	p := &Plan{}
	codewords := prefixCode(append(counts[:len(counts):len(counts)], 1), MaxLength)
	copy(p.codewords[:], codewords)
	p.table = describe(codewords)

	s := &p.Sizes
	s.Wrapper = 8 * (len(header) + trailerSize)
	for _, f := range p.table {
		s.Table += int(f.length)
	}
	for b, count := range counts {
		if count == 0 {
			p.codewords[b].length = absent
		}
		p.size, s.Message = p.size+count, s.Message+count*int(codewords[b].length)
	}
	s.EndMark = int(codewords[endMark].length)
	s.Padding = -(s.Table + s.Message + s.EndMark) & 7
	return p
}

// prefixCode returns the canonical, length-limited Huffman code for the symbols
// that occur. The others get no codeword.
func prefixCode(counts []int, limit int) []field {
	var symbols []int
	var weights []exact.Number
	for symbol, count := range counts {
		if count > 0 {
			symbols, weights = append(symbols, symbol), append(weights, exact.Int(count))
		}
	}
	if len(symbols) == 1 {
		// Some readers refuse a tree with an unused branch, so the end mark of
		// an empty file gets a sibling.
		symbols, weights = []int{0, symbols[0]}, exact.Ints(0, 1)
	}
	lengths, _ := huffman.LimitedLengths(weights, 2, limit) // both limits leave room
	codewords := make([]field, len(counts))
	for i, codeword := range code.Canonical(lengths, 2) {
		// A codeword is the exception: its first digit is written first.
		value, _ := strconv.ParseUint(codeword, 2, 32)
		codewords[symbols[i]] = field{bits.Reverse32(uint32(value)) >> (32 - len(codeword)), uint32(len(codeword))}
	}
	return codewords
}
