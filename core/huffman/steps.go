package huffman

import (
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// Every step of the construction is read off the finished tree, so keeping
// them all costs no memory. Steps count from 1, and step 0 is the start.

// Made returns the node that a step made. For step 0 it is the last leaf.
func (t Tree) Made(step int) int {
	return t.Symbols + t.Dummies + step - 1
}

// Taken returns the trees that a step merged, lightest first.
func (t Tree) Taken(step int) []int {
	return t.Order[(step-1)*t.Arity : step*t.Arity]
}

// Queue returns the roots of the forest after a step, in the order in which
// they will be taken.
func (t Tree) Queue(step int) []int {
	if step == t.Merges && t.Root != code.None {
		return []int{t.Root}
	}
	var roots []int
	for _, node := range t.Order[step*t.Arity:] {
		if node <= t.Made(step) {
			roots = append(roots, node)
		}
	}
	return roots
}

// Sums returns the weight made by each step up to the given one. A symbol's
// weight is in one sum for each digit of its codeword, so all the sums
// together are the cost of the code.
func (t Tree) Sums(step int) []exact.Number {
	sums := make([]exact.Number, step)
	for i := range sums {
		sums[i] = t.Nodes[t.Made(i+1)].Weight
	}
	return sums
}

// A Term is a number of an addition chain.
type Term struct {
	Value  exact.Number
	Merged bool         // it is the sum of earlier terms, and not one of the weights
	Total  exact.Number // of the terms up to this one
}

// Chain returns the addition chain of a tree: its weights and all its merged sums, in
// rising order. No order of merges gives a smaller Total than Huffman's, at any place.
func Chain(t code.Tree) []Term {
	var chain []Term
	var total exact.Number
	for _, node := range code.Order(len(t.Nodes), t.Compare) {
		n := t.Nodes[node]
		total = total.Add(n.Weight)
		chain = append(chain, Term{n.Weight, len(n.Children) > 0, total})
	}
	return chain
}
