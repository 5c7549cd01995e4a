package code

import (
	"iter"
	"math/big"
	"slices"

	"huffman-playground/core/exact"
)

// Readings counts the messages that encode to digits, and returns up to most
// of them, those that start with longer codewords first. It makes one addition
// for each place where a codeword fits the digits.
func (c Code) Readings(digits []string, most int) (count exact.Number, first [][]int) {
	if len(c) == 0 {
		return exact.Number{}, nil
	}
	fits := c.fitting(digits)

	// ways[i] counts the readings of digits[i:]. The counts can have as many digits as
	// the input, so they are added in place: an exact.Number would be made anew each time.
	ways := make([]big.Int, len(digits)+1)
	ways[len(digits)].SetInt64(1)
	var equals, product big.Int
	for start := range slices.Backward(digits) {
		for end, symbols := range fits(start) {
			term := &ways[end]
			if len(symbols) > 1 {
				term = product.Mul(term, equals.SetInt64(int64(len(symbols))))
			}
			ways[start].Add(&ways[start], term)
		}
	}

	lengths := c.Lengths()
	var list func(start int, reading []int)
	list = func(start int, reading []int) {
		if start == len(digits) {
			first = append(first, slices.Clone(reading))
			return
		}
		var next []int // the symbols after which the rest can be read
		for end, symbols := range fits(start) {
			if ways[end].Sign() > 0 {
				next = append(next, symbols...)
			}
		}
		for _, symbol := range slices.Backward(next) {
			if len(first) < most {
				list(start+lengths[symbol], append(reading, symbol))
			}
		}
	}
	if most > 0 {
		list(0, nil)
	}
	return exact.FromRat(new(big.Rat).SetInt(&ways[0])), first
}

// fitting returns a function that lists the codewords which digits[start:] begins
// with, shortest first: where each ends, and the symbols that have it.
func (c Code) fitting(digits []string) func(start int) iter.Seq2[int, []int] {
	tree := c.Tree(nil)
	endsAt := make([][]int, len(tree.Nodes)) // equal codewords share the node of the first
	for symbol, node := range tree.Nodes[:len(c)] {
		first := tree.Child(node.Parent, node.Digit)
		endsAt[first] = append(endsAt[first], symbol)
	}
	return func(start int) iter.Seq2[int, []int] {
		return func(yield func(int, []int) bool) {
			node := tree.Root
			for end := start + 1; end <= len(digits); end++ {
				node = tree.Child(node, digits[end-1])
				if node == None || len(endsAt[node]) > 0 && !yield(end, endsAt[node]) {
					return
				}
			}
		}
	}
}
