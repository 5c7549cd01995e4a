package proof

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
)

// UpsideDown returns a bad code without [Slack] for at least two symbols: a chain with the lightest
// symbols at the top and the heaviest at the bottom. It is binary, unless an arity is given.
func UpsideDown(weights []exact.Number, arity ...int) code.Code {
	onward := orBinary(arity) - 1 // the digit that leads down the chain, and the number of leaves beside it
	c, bottom := make(code.Code, len(weights)), (len(weights)-2)/onward
	for rank, symbol := range exact.Rising(weights) {
		level := min(rank/onward, bottom)
		digit := rank - level*onward
		c[symbol] = strings.Repeat(code.Digits[onward:onward+1], level) + code.Digits[digit:digit+1]
	}
	return c
}

// Exchange swaps the leaves of two symbols. It returns the new code and the
// change in cost: their difference in weight times their difference in depth.
func Exchange(c code.Code, weights []exact.Number, a, b int) (code.Code, exact.Number) {
	swapped := slices.Clone(c)
	swapped[a], swapped[b] = c[b], c[a]
	return swapped, weights[a].Sub(weights[b]).Times(code.Length(c[b]) - code.Length(c[a]))
}

// NextExchange returns a swap that brings one of the two lightest symbols to
// the bottom of a chain, at no extra cost. It reports false when both are there,
// as siblings.
func NextExchange(c code.Code, weights []exact.Number) (light, deep int, found bool) {
	order, lengths := exact.Rising(weights), c.Lengths()
	bottom := code.Longest(lengths)
	for _, light := range order[:2] {
		for _, deep := range slices.Backward(order[2:]) {
			if lengths[light] < bottom && lengths[deep] == bottom {
				return light, deep, true
			}
		}
	}
	return 0, 0, false
}

// A Bottom says how far the symbols of Huffman's first merge are from being a family
// of deepest leaves. Swapping one of Missing with one of Others never raises the cost.
// Each list starts with its lightest.
type Bottom struct {
	Present []int // the lightest symbols that are in the family
	Missing []int // those that are not
	Others  []int // the symbols that are there in their place
}

// BottomOf finds the family that needs the fewest swaps. Where weights tie, a symbol that
// is already there counts as the lighter. The tree must have two symbols or more, no
// dummies and no [Slack].
func BottomOf(t code.Tree, arity int) Bottom {
	size := arity - huffman.Dummies(t.Symbols, arity)
	var best Bottom
	for _, parent := range deepest(t) {
		family := t.Nodes[parent].Children
		if len(family) != size {
			continue
		}
		symbols := slices.Clone(family)
		for symbol := range t.Symbols {
			if t.Nodes[symbol].Parent != parent {
				symbols = append(symbols, symbol)
			}
		}
		var b Bottom
		for rank, symbol := range t.LightestFirst(symbols) {
			switch there := t.Nodes[symbol].Parent == parent; {
			case rank < size && there:
				b.Present = append(b.Present, symbol)
			case rank < size:
				b.Missing = append(b.Missing, symbol)
			case there:
				b.Others = append(b.Others, symbol)
			}
		}
		if len(b.Present) > len(best.Present) || best.Present == nil && best.Missing == nil {
			best = b
		}
	}
	return best
}
