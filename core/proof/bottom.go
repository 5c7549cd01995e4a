package proof

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
)

// UpsideDownIn is [UpsideDown] for any arity up to [code.MaxArity]. Its tree has no [Slack].
func UpsideDownIn(weights []exact.Number, arity int) code.Code {
	c, bottom := make(code.Code, len(weights)), (len(weights)-2)/(arity-1)
	for rank, symbol := range exact.Rising(weights) {
		level := min(rank/(arity-1), bottom)
		digit := rank - level*(arity-1)
		c[symbol] = strings.Repeat(code.Digits[arity-1:arity], level) + code.Digits[digit:digit+1]
	}
	return c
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
		for rank, symbol := range LightestFirst(t, symbols) {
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
