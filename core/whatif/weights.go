package whatif

import (
	"math"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// WeightsFor returns small whole weights, all positive, for which some lengths are optimal.
// There are none if no code has those lengths, or if a codeword could be made shorter.
//
// The deepest leaves weigh 1, and any other leaf as much as the heaviest node one level
// below it. No node then outweighs one that is nearer the root, as in Huffman's tree.
func WeightsFor(lengths []int, arity int) (weights []exact.Number, found bool) {
	longest, one := code.Longest(lengths), exact.Int(1)
	unused := one.Sub(code.Kraft(lengths, arity)).Mul(exact.Int(arity).Pow(longest)) // places on the last level
	if unused.Sign() < 0 || longest > 1 && unused.Cmp(exact.Int(arity-1)) >= 0 {
		return nil, false
	}
	weights = make([]exact.Number, len(lengths))
	level, leaf := make([]exact.Number, int(unused.Float())), one
	for length := longest; length > 0; length-- {
		for symbol := range lengths {
			if lengths[symbol] == length {
				weights[symbol], level = leaf, append(level, leaf)
			}
		}
		sorted := exact.Sorted(level)
		level, leaf = nil, sorted[len(sorted)-1]
		for family := range slices.Chunk(sorted, arity) {
			level = append(level, exact.Sum(family))
		}
	}
	return weights, true
}

// Divergence splits a code's mean length less the entropy in two, both in digits per symbol.
// The code suits the probabilities q = arity^-length / K, where K is its Kraft sum.
// The divergence D(p‖q) is the price of their not being the weights', and the waste,
// -log K, is that of the strings that start with no codeword. Some weight must be positive.
func Divergence(weights []exact.Number, lengths []int, arity int) (divergence, waste float64) {
	// The sum is taken as if the shortest codeword were empty, so that a float can hold it.
	shortest, base, sum := slices.Min(lengths), float64(arity), 0.0
	for _, length := range lengths {
		sum += math.Pow(base, float64(shortest-length))
	}
	waste = float64(shortest) - math.Log2(sum)/math.Log2(base)
	return max(0, code.Redundancy(weights, lengths, arity)-waste), waste
}
