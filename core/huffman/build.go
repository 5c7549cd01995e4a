// Package huffman builds optimal prefix codes by Huffman's algorithm: merge the
// lightest trees until one is left.
//
// Arguments are trusted: an arity is at least 2, and there is a weight, never negative, for each symbol.
package huffman

import (
	"cmp"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// A Tree is a Huffman tree together with the story of its construction.
// Its nodes are the symbols, then the dummies, then one for each merge in turn.
type Tree struct {
	code.Tree
	Arity   int
	Dummies int
	Merges  int
	// Order lists the nodes as they left the queue: merge k, from 0, joined
	// Order[k×Arity : (k+1)×Arity]. The root is last.
	Order []int
	// Followed is how many of the choices given to [Build] were made.
	Followed int
}

// Dummies returns how many leaves of weight 0 must join the symbols so that
// every merge, the last above all, finds arity trees to take. A merge takes
// away arity-1 trees, and one must be left.
func Dummies(symbols, arity int) int {
	if symbols == 0 {
		return 0
	}
	return (arity - 1 - (symbols-1)%(arity-1)) % (arity - 1)
}

// Leaves returns the forest that the algorithm starts from: a node for each
// weight, and then the dummies.
func Leaves(weights []exact.Number, arity int) code.Tree {
	count := len(weights) + Dummies(len(weights), arity)
	t := code.Tree{Nodes: make([]code.Node, count, 2*count), Symbols: len(weights), Root: code.None}
	for i := range t.Nodes {
		t.Nodes[i].Parent = code.None
	}
	for i, weight := range weights {
		t.Nodes[i].Weight = weight
	}
	return t
}

// Build runs Huffman's algorithm, in O(n log n): it takes the lightest trees from
// the queue, joins them, and puts the result back, until one tree is left.
//
// Choices overrule the options, up to the first that the algorithm cannot make. Each
// must come at a later step than the one before it, and take the lightest trees.
func Build(weights []exact.Number, options Options, choices ...Choice) Tree {
	arity := cmp.Or(options.Arity, 2)
	t := Tree{Tree: Leaves(weights, arity), Arity: arity, Dummies: Dummies(len(weights), arity)}
	if len(weights) == 0 {
		return t
	}
	q := newQueue(t.Tree, options)
	for trees := len(t.Nodes); trees > 1; trees -= arity - 1 {
		var children []int // in the order of their digits
		if t.Followed < len(choices) && choices[t.Followed].Step == t.Merges+1 {
			children = slices.Clone(choices[t.Followed].Children)
			lightest := q.takeChosen(t.Nodes, children)
			if len(lightest) != arity {
				return Build(weights, options, choices[:t.Followed]...)
			}
			t.Order = append(t.Order, lightest...)
			t.Followed++
		} else {
			children = q.take(t.Nodes, arity)
			t.Order = append(t.Order, children...)
			if options.HeavierZero {
				slices.Reverse(children)
			}
		}
		parent := t.Join(children)
		q.push(t.Nodes, parent)
		t.Merges++
	}
	t.Root = q.front(t.Nodes)
	if len(weights) == 1 {
		// A codeword cannot be empty, so a lone symbol hangs from a root.
		t.Root = t.Join([]int{0})
	}
	t.Order = append(t.Order, t.Root)
	return t
}
