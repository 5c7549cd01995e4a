// Package practice follows a student who builds a tree by hand, and makes
// exercises for them.
package practice

import (
	"errors"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
)

// An Attempt is a forest that is being merged by hand.
type Attempt struct {
	code.Tree
	Arity int
	Roots []int // from left to right; a merge takes the place of its leftmost tree
	Moves []Move
}

// A Move is one merge, with what the algorithm would have done in its place.
type Move struct {
	Made     int
	Taken    []int // lightest first
	Lightest []int
	Greedy   bool // Taken weighs the same as Lightest, so any tie is accepted
}

// ErrNotAMerge reports a choice other than Arity different roots.
var ErrNotAMerge = errors.New("practice: a merge takes as many different roots as there are digits")

// Start returns an attempt with no merges made.
func Start(weights []exact.Number, arity int) Attempt {
	a := Attempt{Tree: huffman.Leaves(weights, arity), Arity: arity}
	for node := range a.Nodes {
		a.Roots = append(a.Roots, node)
	}
	if len(weights) == 1 { // there is nothing to merge, but the symbol has its codeword
		a.Tree = huffman.Build(weights, huffman.Options{Arity: arity}).Tree
		a.Roots = []int{a.Root}
	}
	return a
}

// Done reports whether there is nothing left to merge.
func (a Attempt) Done() bool { return len(a.Roots) <= 1 }

// Lightest returns the roots that the algorithm would merge next.
func (a Attempt) Lightest() []int { return a.LightestFirst(a.Roots)[:min(a.Arity, len(a.Roots))] }

// Merge returns the attempt after merging the given roots, greedy or not. The
// lightest of them gets the digit 0.
func (a Attempt) Merge(roots []int) (Attempt, error) {
	chosen := func(node int) bool { return slices.Contains(roots, node) }
	others := slices.DeleteFunc(slices.Clone(a.Roots), chosen)
	if a.Done() || len(roots) != a.Arity || len(others) != len(a.Roots)-a.Arity {
		return a, ErrNotAMerge
	}
	move := Move{Taken: a.LightestFirst(roots), Lightest: a.Lightest()}
	move.Greedy = slices.CompareFunc(move.Taken, move.Lightest, a.Compare) == 0
	a.Nodes = slices.Clone(a.Nodes)
	move.Made = a.Join(move.Taken)
	a.Roots = slices.Insert(others, slices.IndexFunc(a.Roots, chosen), move.Made)
	a.Moves = append(slices.Clip(a.Moves), move)
	if a.Done() {
		a.Root = move.Made
	}
	return a, nil
}

// Sums returns the weight made by each merge. Together they are the cost so far.
func (a Attempt) Sums() []exact.Number {
	sums := make([]exact.Number, len(a.Moves))
	for i, move := range a.Moves {
		sums[i] = a.Nodes[move.Made].Weight
	}
	return sums
}

// Greedy reports whether every merge was one that the algorithm could make.
func (a Attempt) Greedy() bool {
	return !slices.ContainsFunc(a.Moves, func(m Move) bool { return !m.Greedy })
}
