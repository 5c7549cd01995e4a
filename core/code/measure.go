package code

import (
	"math"
	"slices"

	"huffman-playground/core/exact"
)

// Cost returns the sum of weight times length. When the weights are a
// message's counts, that is the number of digits in the encoded message.
func Cost(weights []exact.Number, lengths []int) exact.Number {
	var cost exact.Number
	for i, weight := range weights {
		cost = cost.Add(weight.Times(lengths[i]))
	}
	return cost
}

// Entropy returns H = -Σ p log p, in digits of the given arity per symbol.
// No uniquely decodable code has a mean length below it.
func Entropy(weights []exact.Number, arity int) float64 {
	sum, bits := exact.Sum(weights), 0.0
	for _, weight := range weights {
		if p := weight.Over(sum); p > 0 {
			bits -= p * math.Log2(p)
		}
	}
	return bits / math.Log2(float64(arity))
}

// Variance returns the variance of the codeword length of a random symbol.
func Variance(weights []exact.Number, lengths []int) float64 {
	sum := exact.Sum(weights)
	mean, variance := Cost(weights, lengths).Over(sum), 0.0
	for i, weight := range weights {
		off := float64(lengths[i]) - mean
		variance += weight.Over(sum) * off * off
	}
	return variance
}

// Longest returns the greatest of lengths, or 0 if there are none.
func Longest(lengths []int) int {
	if len(lengths) == 0 {
		return 0
	}
	return slices.Max(lengths)
}

// CountByLength returns, for each length up to the longest, how many codewords have it.
func CountByLength(lengths []int) []int {
	counts := make([]int, Longest(lengths)+1)
	for _, length := range lengths {
		counts[length]++
	}
	return counts
}

// Kraft returns the sum of arity^-length: the share of all long strings of
// digits that start with a codeword. A prefix code with these lengths exists
// exactly when it is at most 1, and above 1 no code is uniquely decodable.
func Kraft(lengths []int, arity int) exact.Number {
	var sum exact.Number
	for _, count := range CountByLength(lengths) {
		sum = sum.Times(arity).Add(exact.Int(count))
	}
	return sum.Mul(exact.Int(arity).Pow(-Longest(lengths)))
}

// Efficiency returns the entropy over the mean length, or 0 if there is no weight.
func Efficiency(weights []exact.Number, lengths []int, arity int) float64 {
	if mean := Cost(weights, lengths).Over(exact.Sum(weights)); mean > 0 {
		return Entropy(weights, arity) / mean
	}
	return 0
}

// Redundancy returns the mean length less the entropy, in digits per symbol.
func Redundancy(weights []exact.Number, lengths []int, arity int) float64 {
	return Cost(weights, lengths).Over(exact.Sum(weights)) - Entropy(weights, arity)
}
