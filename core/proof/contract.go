package proof

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
)

// A Contraction is the tree of a prefix code in which some families of sibling
// leaves have been replaced by their parents. Start with no Parents.
type Contraction struct {
	Tree    code.Tree
	Parents []int // the nodes that have become leaves, in turn
}

func (c Contraction) isLeaf(node int) bool {
	return len(c.Tree.Nodes[node].Children) == 0 || slices.Contains(c.Parents, node)
}

// Leaves returns the leaves that are left, dummies included, lightest first.
func (c Contraction) Leaves() []int {
	return c.Tree.LightestFirst(slices.DeleteFunc(c.Tree.TopDown(), func(node int) bool {
		return !c.isLeaf(node) || slices.Contains(c.Parents, c.Tree.Nodes[node].Parent)
	}))
}

// Choices returns the nodes whose children are all leaves, lightest first and equals
// by number. In a Huffman tree, always taking the first repeats the merges.
func (c Contraction) Choices() []int {
	var parents []int
	for node, n := range c.Tree.Nodes {
		if !c.isLeaf(node) && !slices.ContainsFunc(n.Children, func(child int) bool { return !c.isLeaf(child) }) {
			parents = append(parents, node)
		}
	}
	return c.Tree.LightestFirst(parents)
}

// Contract makes a leaf of one of the Choices, which lowers the cost by its weight.
func (c Contraction) Contract(parent int) Contraction {
	return Contraction{c.Tree, append(slices.Clip(c.Parents), parent)}
}

// Greedy reports whether no other leaf is lighter than a child of parent.
func (c Contraction) Greedy(parent int) bool {
	nodes := c.Tree.Nodes
	var least exact.Number
	for _, leaf := range c.Leaves()[:len(nodes[parent].Children)] {
		least = least.Add(nodes[leaf].Weight)
	}
	return least.Equal(nodes[parent].Weight)
}

// Cost returns the sum of weight times depth over the leaves that are left.
func (c Contraction) Cost() exact.Number {
	var cost exact.Number
	for _, leaf := range c.Leaves() {
		cost = cost.Add(c.Tree.Nodes[leaf].Weight.Times(c.Tree.Depth(leaf)))
	}
	return cost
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
