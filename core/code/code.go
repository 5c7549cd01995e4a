// Package code works on any list of codewords, however it was made: it
// encodes, decodes, measures and checks them, and builds the classic codes
// other than Huffman's.
//
// Arguments are trusted: an arity is from 2 to [MaxArity], and there is a weight, never
// negative, for each symbol.
package code

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"huffman-playground/core/source"
)

// Digits are the digits of the codes that are built here: a code of arity D
// uses the first D.
const Digits = "0123456789abcdefghijklmnopqrstuvwxyz"

// MaxArity is the largest number of digits that a built code can use.
const MaxArity = len(Digits)

// None stands for "no such node" and "no such symbol".
const None = -1

// A Code gives symbol i the codeword Code[i]. A codeword is a non-empty string
// of digits, and a digit is any one character.
type Code []string

// Split returns the digits of a codeword or of an encoded message.
func Split(digits string) []string {
	return slices.AppendSeq(make([]string, 0, len(digits)), eachDigit(digits))
}

func eachDigit(digits string) iter.Seq[string] { return source.Split(digits, source.Char) }

// Length returns the number of digits in a codeword.
func Length(codeword string) int { return source.Length(codeword, source.Char) }

// Lengths returns the length of each codeword.
func (c Code) Lengths() []int {
	lengths := make([]int, len(c))
	for i, codeword := range c {
		lengths[i] = Length(codeword)
	}
	return lengths
}

// Digits returns the distinct digits that c uses, in code point order.
func (c Code) Digits() []string {
	var digits []string
	for _, codeword := range c {
		for digit := range eachDigit(codeword) {
			if at, found := slices.BinarySearch(digits, digit); !found {
				digits = slices.Insert(digits, at, digit)
			}
		}
	}
	return digits
}

// Encode joins the codewords of a message's symbols.
func (c Code) Encode(message []int) string {
	var digits strings.Builder
	for _, symbol := range message {
		digits.WriteString(c[symbol])
	}
	return digits.String()
}

// Order returns 0 to n-1 in the order given by compare, and in their
// own order where that finds them equal.
func Order(n int, compare func(a, b int) int) []int {
	indices := make([]int, n)
	for i := range indices {
		indices[i] = i
	}
	slices.SortFunc(indices, func(a, b int) int { return cmp.Or(compare(a, b), a-b) }) // quicker than a stable sort
	return indices
}

// Pack puts bits into bytes, the first bit in the highest place, and fills the
// last byte with zeros. It returns how many.
func Pack(bits string) (packed []byte, padding int) {
	packed = make([]byte, (len(bits)+7)/8)
	for i := range len(bits) {
		packed[i/8] |= (bits[i] - '0') << (7 - i%8)
	}
	return packed, 8*len(packed) - len(bits)
}

// FirstDifference returns the first index at which two lists differ, or [None] if
// they are equal. If one is the start of the other, that is the shorter one's length.
func FirstDifference[T comparable](a, b []T) int {
	for i := range max(len(a), len(b)) {
		if i == len(a) || i == len(b) || a[i] != b[i] {
			return i
		}
	}
	return None
}
