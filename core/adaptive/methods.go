package adaptive

// fgk walks from the symbol's leaf to the root. Each node swaps with the
// highest-numbered node of its weight, and can then grow by 1 without becoming
// heavier than a node with a higher number.
func (u update) fgk(symbol rune) {
	node := u.Leaf(symbol)
	if node == NYT {
		node = u.split(symbol)
	}
	for ; node != None; node = u.Parent(node) {
		weight := u.nodes[node].Weight
		leader := u.leader(node, func(n Node) bool { return n.Weight == weight })
		// Only NYT's sibling weighs as much as its parent. They cannot swap, and
		// need not: the parent has the very next number, and is the next to grow.
		if leader != u.Parent(node) {
			u.swap(node, leader)
		}
		u.raise(node)
	}
}

// vitter keeps one more invariant than fgk: among the nodes of one weight, the
// leaves have lower numbers than the inner nodes. Of all the Huffman trees for
// the counts, that gives one with the least height and the least sum of depths.
//
// A block is the leaves of one weight, or the inner nodes of one weight.
func (u update) vitter(symbol rune) {
	leaf := u.Leaf(symbol)
	if leaf == NYT {
		leaf = u.split(symbol)
	}
	weight := u.nodes[leaf].Weight
	u.swap(leaf, u.leader(leaf, func(n Node) bool { return n.IsLeaf() && n.Weight == weight }))

	// NYT's sibling weighs as much as its parent, and would slide past it. So it
	// waits until the parent has grown.
	node, waits := leaf, u.Parent(leaf) == u.Parent(NYT)
	if waits {
		node = u.Parent(leaf)
	}
	for node != None {
		node = u.slideAndRaise(node)
	}
	if waits {
		u.raise(leaf)
	}
}

// slideAndRaise takes the highest-numbered node of a block to where its new
// weight belongs. It returns the node that now weighs 1 less than it should.
func (u update) slideAndRaise(node int) (next int) {
	weight := u.nodes[node].Weight
	if u.nodes[node].IsLeaf() {
		// It passes nodes of its old weight, so only the place where it lands gains.
		u.slide(node, func(n Node) bool { return !n.IsLeaf() && n.Weight == weight })
		next = u.Parent(node)
	} else {
		// It passes nodes of its new weight, so only the place that it left gains.
		next = u.Parent(node)
		u.slide(node, func(n Node) bool { return n.IsLeaf() && n.Weight == weight+1 })
	}
	u.raise(node)
	return next
}
