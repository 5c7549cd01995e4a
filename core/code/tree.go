package code

import (
	"slices"
	"strings"

	"huffman-playground/core/exact"
)

// A Tree shows a code as paths: the digits on the way from the root to a
// symbol's node are its codeword.
//
// A node's index is its identity. Node i, for i < Symbols, is symbol i's.
// The code is prefix-free when those nodes are all leaves. Any other leaf is
// a dummy, which holds a place that no symbol uses. The methods trust the
// links between nodes, so make those with [Code.Tree] or [Tree.Join].
type Tree struct {
	Nodes   []Node
	Symbols int
	Root    int // None if there are no symbols, or the tree is still in pieces
}

// A Node is a point in a Tree.
type Node struct {
	Weight   exact.Number // of all the symbols at or under the node
	Parent   int          // None for a root
	Digit    string       // on the edge from the parent
	Children []int        // from left to right
}

// IsSymbol reports whether a node is a symbol's.
func (t Tree) IsSymbol(node int) bool {
	return node < t.Symbols
}

// IsDummy reports whether a node is a leaf without a symbol.
func (t Tree) IsDummy(node int) bool {
	return node >= t.Symbols && len(t.Nodes[node].Children) == 0
}

// Depth returns the number of edges between a node and its root.
func (t Tree) Depth(node int) int {
	depth := 0
	for ; t.Nodes[node].Parent != None; node = t.Nodes[node].Parent {
		depth++
	}
	return depth
}

// Path returns the digits on the way down from a node's root to the node.
func (t Tree) Path(node int) string {
	var digits []string
	for ; t.Nodes[node].Parent != None; node = t.Nodes[node].Parent {
		digits = append(digits, t.Nodes[node].Digit)
	}
	slices.Reverse(digits)
	return strings.Join(digits, "")
}

// Child returns the node that a digit leads to from node, or None.
func (t Tree) Child(node int, digit string) int {
	for _, child := range t.Nodes[node].Children {
		if t.Nodes[child].Digit == digit {
			return child
		}
	}
	return None
}

// TopDown returns the nodes under the root, level by level.
func (t Tree) TopDown() []int {
	if t.Root == None {
		return nil
	}
	order := append(make([]int, 0, len(t.Nodes)), t.Root)
	for i := 0; i < len(order); i++ {
		order = append(order, t.Nodes[order[i]].Children...)
	}
	return order
}

// Depths returns the depth of every node under the root.
func (t Tree) Depths() []int {
	depths := make([]int, len(t.Nodes))
	for _, node := range t.TopDown() {
		if node != t.Root {
			depths[node] = depths[t.Nodes[node].Parent] + 1
		}
	}
	return depths
}

// Lengths returns the length of each symbol's codeword.
func (t Tree) Lengths() []int { return t.Depths()[:t.Symbols] }

// LightestFirst returns some nodes in order of weight, and equals in the order given.
func (t Tree) LightestFirst(nodes []int) []int {
	return slices.SortedStableFunc(slices.Values(nodes), t.Compare)
}

// Compare orders two nodes by weight.
func (t Tree) Compare(a, b int) int { return t.Nodes[a].Weight.Cmp(t.Nodes[b].Weight) }

// Code reads every symbol's codeword off the tree, which must have its root.
func (t Tree) Code() Code {
	paths := make([]string, len(t.Nodes))
	for _, node := range t.TopDown() {
		if n := &t.Nodes[node]; node != t.Root {
			paths[node] = paths[n.Parent] + n.Digit
		}
	}
	return slices.Clone(paths[:t.Symbols])
}

// Tree returns the tree of c. Weights may be nil. Equal codewords become
// siblings under the same digit.
func (c Code) Tree(weights []exact.Number) Tree {
	if len(c) == 0 {
		return Tree{Root: None}
	}
	t := Tree{Nodes: make([]Node, len(c)+1, 2*len(c)+1), Symbols: len(c), Root: len(c)}
	t.Nodes[t.Root].Parent = None
	attach := func(child, parent int, digit string) {
		t.Nodes[child].Parent, t.Nodes[child].Digit = parent, digit
		t.Nodes[parent].Children = append(t.Nodes[parent].Children, child)
	}
	// In dictionary order, a codeword is in place before those that pass
	// through it, and children arrive from left to right.
	for _, symbol := range Order(len(c), func(a, b int) int { return strings.Compare(c[a], c[b]) }) {
		node, read := t.Root, 0
		for digit := range eachDigit(c[symbol]) {
			read += len(digit)
			if read == len(c[symbol]) {
				attach(symbol, node, digit)
				break
			}
			if t.Child(node, digit) == None {
				t.Nodes = append(t.Nodes, Node{})
				attach(len(t.Nodes)-1, node, digit)
			}
			node = t.Child(node, digit)
		}
	}
	for symbol, weight := range weights {
		t.Nodes[symbol].Weight = weight
	}
	for _, node := range slices.Backward(t.TopDown()[1:]) {
		parent := &t.Nodes[t.Nodes[node].Parent]
		parent.Weight = parent.Weight.Add(t.Nodes[node].Weight)
	}
	return t
}

// Join adds a parent over the given roots, from left to right, and returns it.
func (t *Tree) Join(children []int) int {
	parent := Node{Parent: None, Children: children}
	for i, child := range children {
		t.Nodes[child].Parent, t.Nodes[child].Digit = len(t.Nodes), nthDigit(i)
		parent.Weight = parent.Weight.Add(t.Nodes[child].Weight)
	}
	t.Nodes = append(t.Nodes, parent)
	return len(t.Nodes) - 1
}

// nthDigit returns the digit of a node's child i. A code that is being checked
// may have more digits than [Digits] does, and its optimum needs as many, so
// the row goes on with ideographs: each is one character whatever is beside it.
func nthDigit(i int) string {
	if i < MaxArity {
		return Digits[i : i+1]
	}
	return string(rune(0x20000 + i))
}
