package code

import (
	"fmt"
	"math/big"
	"strings"

	"huffman-playground/core/exact"
)

// A ZeroWeightError reports a symbol that has no Shannon length, because the
// logarithm of its probability does not exist.
type ZeroWeightError struct{ Symbol int }

func (e ZeroWeightError) Error() string {
	return fmt.Sprintf("code: symbol %d has weight 0 and no Shannon length", e.Symbol)
}

// ShannonLengths returns ceil(log(1/p)) in base arity for each symbol, and at
// least 1. It finds the least length with weight × arity^length >= the sum of
// the weights, so no rounded logarithm can put it off by one.
func ShannonLengths(weights []exact.Number, arity int) ([]int, error) {
	sum := exact.Sum(weights)
	lengths := make([]int, len(weights))
	for symbol, weight := range weights {
		if weight.Sign() == 0 {
			return nil, ZeroWeightError{symbol}
		}
		lengths[symbol] = 1
		for scaled := weight.Times(arity); scaled.Cmp(sum) < 0; scaled = scaled.Times(arity) {
			lengths[symbol]++
		}
	}
	return lengths, nil
}

// A Share is a step of Shannon's cumulative construction: one symbol gets its codeword.
type Share struct {
	Symbol   int
	Before   exact.Number // the sum of the probabilities of the symbols before it
	Codeword string       // the first digits of Before
}

// Cumulative returns the code of Shannon's paper of 1948. It sorts the symbols by
// falling weight, equal ones in order. A symbol's codeword is the first digits of the
// sum of the probabilities before it, as many as [ShannonLengths] says. It fails as that does.
func Cumulative(weights []exact.Number, arity int) (Code, error) {
	shares, err := Shares(weights, arity)
	if err != nil {
		return nil, err
	}
	c := make(Code, len(shares))
	for _, share := range shares {
		c[share.Symbol] = share.Codeword
	}
	return c, nil
}

// Shares returns the steps of [Cumulative], heaviest symbol first.
func Shares(weights []exact.Number, arity int) ([]Share, error) {
	lengths, err := ShannonLengths(weights, arity)
	if err != nil {
		return nil, err
	}
	order := exact.Falling(weights)
	before, shares := sumsBefore(weights, order), make([]Share, len(order))
	for i, symbol := range order {
		sum := before[i].Div(before[len(order)])
		shares[i] = Share{symbol, sum, Expansion(sum, arity, lengths[symbol])}
	}
	return shares, nil
}

// Expansion returns the first digits after the point of a number from 0 up to, but
// not including, 1.
func Expansion(n exact.Number, arity, digits int) string {
	scaled := n.Mul(exact.Int(arity).Pow(digits)).Rat()
	whole := new(big.Int).Quo(scaled.Num(), scaled.Denom()).Text(arity)
	return strings.Repeat("0", digits-len(whole)) + whole
}
