// Package adaptive codes a message in one pass, with no table. Sender and
// receiver start from the same tree, and change it in the same way after every
// symbol, so that it is always a Huffman tree for the counts so far.
//
// The tree starts as one leaf, [NYT], which stands for every symbol that is
// "not yet transmitted". A new symbol is sent as the path to NYT and then its
// [Spelling]. Any other is sent as the path to its own leaf. Nothing marks the end.
//
// Both methods keep the sibling property: the nodes can be numbered so that
// siblings are neighbours, and weights never fall as numbers rise. A tree has
// that property just when it is a Huffman tree. Adding 1 to a weight could
// break it, so the node first moves above the others of its weight.
package adaptive

import (
	"maps"
	"slices"
)

// A Method is a way to update the tree.
type Method int

const (
	// FGK is the method of Faller, Gallager and Knuth.
	FGK Method = iota
	// Vitter is Vitter's method, which also keeps the tree as shallow as it can be.
	Vitter
)

const (
	// NYT is the node that stands for the symbols not yet transmitted. It weighs 0.
	NYT = 0
	// None is the parent of the root.
	None = -1
)

// A Node is a leaf or an inner node. Its index is its identity: it keeps that
// as it moves, and new nodes are added at the end.
type Node struct {
	Symbol rune // of a leaf other than NYT
	Weight int
	// Rank counts the nodes with higher numbers. Textbooks give the root the
	// highest number and count down, so a node's number is the root's less its rank.
	Rank int
	pair int // an inner node's children have ranks 2*pair - 1 and 2*pair; 0 for a leaf
}

// IsLeaf reports whether the node has no children.
func (n Node) IsLeaf() bool { return n.pair == 0 }

// A Tree is what both sides know after some symbols. Make one with [NewTree].
//
// The ranks give it its shape. Ranks 1 and 2 are siblings, as are 3 and 4, and
// so on: the odd one hangs on the digit 1, and the even one on 0. Each pair
// belongs to an inner node wherever that goes, so two nodes that exchange ranks
// take their subtrees with them.
type Tree struct {
	method  Method
	nodes   []Node
	ranked  []int        // the nodes by rank
	parents []int        // by pair; the root is alone in pair 0
	leaves  map[rune]int // by symbol
}

// NewTree returns the tree before the first symbol: NYT alone.
func NewTree(method Method) *Tree {
	return &Tree{
		method: method, nodes: []Node{NYT: {}}, ranked: []int{NYT}, parents: []int{None}, leaves: map[rune]int{},
	}
}

// Clone returns a tree that can be updated without changing t.
func (t *Tree) Clone() *Tree {
	return &Tree{t.method, slices.Clone(t.nodes), slices.Clone(t.ranked), slices.Clone(t.parents), maps.Clone(t.leaves)}
}

// Len returns the number of nodes.
func (t *Tree) Len() int { return len(t.nodes) }

// Node returns the node with an index.
func (t *Tree) Node(node int) Node {
	return t.nodes[node]
}

// Ranked returns the node that has a rank. The root has rank 0.
func (t *Tree) Ranked(rank int) int {
	return t.ranked[rank]
}

// Leaf returns the leaf of a symbol, which is NYT, node 0, if the symbol is new.
func (t *Tree) Leaf(symbol rune) int { return t.leaves[symbol] }

// Parent returns a node's parent, or None.
func (t *Tree) Parent(node int) int {
	return t.parents[(t.nodes[node].Rank+1)/2]
}

// Child returns the node that the digit 0 or 1 leads to, or None from a leaf.
func (t *Tree) Child(node, digit int) int {
	if t.nodes[node].IsLeaf() {
		return None
	}
	return t.ranked[2*t.nodes[node].pair-digit]
}

// Path returns the digits on the way from the root to a node.
func (t *Tree) Path(node int) string {
	return string(t.appendPath(nil, node))
}

func (t *Tree) appendPath(digits []byte, node int) []byte {
	start := len(digits)
	for ; t.nodes[node].Rank > 0; node = t.Parent(node) {
		digits = append(digits, "01"[t.nodes[node].Rank%2])
	}
	slices.Reverse(digits[start:])
	return digits
}
