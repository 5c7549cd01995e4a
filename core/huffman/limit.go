package huffman

import (
	"fmt"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// A LimitError reports a length limit that leaves too few codewords.
type LimitError struct {
	Limit int
	Least int // the least limit that would do
}

func (e LimitError) Error() string {
	return fmt.Sprintf("huffman: no code within %d digits; it takes %d", e.Limit, e.Least)
}

// LimitedLengths returns the codeword lengths of the cheapest prefix code with
// no codeword longer than limit. It is Larmore and Hirschberg's package-merge,
// and takes O(n × limit) after sorting.
//
// Think of each symbol as a coin at every level from 1 to limit, at the price
// of its weight. A length of k is the coins of its first k levels. A full tree
// is a purchase of a fixed face value, where arity coins of one level are worth
// one of the level above. Package-merge finds the cheapest purchase.
func LimitedLengths(weights []exact.Number, arity, limit int) ([]int, error) {
	if least := code.FixedLength(len(weights), arity); limit < least {
		return nil, LimitError{limit, least}
	}
	free := Build(weights, Options{Arity: arity})
	if lengths := free.Lengths(); code.Longest(lengths) <= limit {
		return lengths, nil
	}
	leaves := Leaves(weights, arity)
	order := newQueue(leaves, Options{}).leaves

	// From the deepest level up, bundle the level below into packages, and
	// merge them by price with this level's coins.
	isCoin := make([][]bool, limit+1)
	packages, prices := make([]exact.Number, 0, len(order)), make([]exact.Number, 0, 2*len(order))
	for level := limit; level >= 1; level-- {
		packages := packages[:0]
		for below := prices; len(below) >= arity; below = below[arity:] {
			packages = append(packages, exact.Sum(below[:arity]))
		}
		prices, isCoin[level] = prices[:0], make([]bool, 0, len(order)+len(packages))
		for coins := order; len(coins)+len(packages) > 0; {
			coin := len(packages) == 0 || len(coins) > 0 && leaves.Nodes[coins[0]].Weight.Cmp(packages[0]) <= 0
			isCoin[level] = append(isCoin[level], coin)
			if coin {
				prices, coins = append(prices, leaves.Nodes[coins[0]].Weight), coins[1:]
			} else {
				prices, packages = append(prices, packages[0]), packages[1:]
			}
		}
	}

	// From the top down, buy the cheapest items and open the packages.
	lengths := make([]int, len(order))
	for level, buy := 1, free.Merges*arity; buy > 0; level++ {
		coins := 0
		for _, coin := range isCoin[level][:buy] {
			if coin {
				lengths[order[coins]]++
				coins++
			}
		}
		buy = (buy - coins) * arity
	}
	return lengths[:len(weights)], nil
}
