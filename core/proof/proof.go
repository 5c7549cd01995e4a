// Package proof has the moves of the proof that Huffman's code is optimal,
// as experiments on a code: prune, exchange and contract.
package proof

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
)

// Wasteful returns a code for at least one symbol whose tree has a node with
// one child: the fixed-length code, stretched by a digit if its tree is full.
func Wasteful(symbols int) code.Code {
	return WastefulIn(symbols, 2)
}

// Lone returns the nodes of t that have one child.
func Lone(t code.Tree) []int {
	return slices.DeleteFunc(t.TopDown(), func(node int) bool { return len(t.Nodes[node].Children) != 1 })
}

// Prune removes a node with one child, which takes its place. Every codeword
// below loses a digit, so the cost falls by the node's weight.
func Prune(t code.Tree, node int) code.Code {
	below := t.Nodes[node].Children
	c, path := t.Code(), t.Path(node)
	for i, codeword := range c {
		if strings.HasPrefix(codeword, path) {
			c[i] = path + codeword[len(path)+len(t.Nodes[below[0]].Digit):]
		}
	}
	return c
}

// UpsideDown returns a bad code for at least two symbols: a chain with the
// lightest symbol at the top and the heaviest at the bottom.
func UpsideDown(weights []exact.Number) code.Code {
	return UpsideDownIn(weights, 2)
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

// Contracted returns the cost of t once each of its first merges has been
// contracted: its two leaves replaced by their parent, as a leaf.
func Contracted(t huffman.Tree, merges int) exact.Number {
	var cost exact.Number
	for _, leaf := range t.Queue(merges) {
		cost = cost.Add(t.Nodes[leaf].Weight.Times(t.Depth(leaf)))
	}
	return cost
}

// Pigeonholes returns the number of messages of m bits, and the number of
// shorter strings that they could be given: 1 + 2 + ... + 2^(m-1).
func Pigeonholes(m int) (messages, shorter exact.Number) {
	messages = exact.Int(2).Pow(m)
	return messages, messages.Sub(exact.Int(1))
}
