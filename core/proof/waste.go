package proof

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// WastefulIn is [Wasteful] for any arity up to [code.MaxArity]: its tree has [Slack].
func WastefulIn(symbols, arity int) code.Code {
	c := code.Fixed(symbols, arity)
	if len(Slack(c.Tree(nil), arity)) == 0 {
		c[symbols-1] += "0"
	}
	return c
}

// Slack returns the nodes at which the tree of a prefix code can be tightened at no
// extra cost: those with one child, and those with an unused branch that a leaf from
// the bottom could take. With two digits they are the same. A tree without slack is
// full but for one family at the bottom, whose unused branches are Huffman's dummies.
func Slack(t code.Tree, arity int) []int {
	if t.Symbols == 0 {
		return nil
	}
	last := smallest(t, deepest(t))
	return slices.DeleteFunc(t.TopDown(), func(node int) bool {
		children := len(t.Nodes[node].Children)
		if node == last {
			return children > 1 || node == t.Root // a lone symbol needs its one digit
		}
		return children == 0 || children >= arity
	})
}

// deepest returns the parents of the deepest leaves.
func deepest(t code.Tree) []int {
	depths := t.Depths()
	bottom := slices.Max(depths)
	return slices.DeleteFunc(t.TopDown(), func(node int) bool {
		return depths[node] != bottom-1 || len(t.Nodes[node].Children) == 0
	})
}

// smallest returns the first of some nodes that has the fewest children.
func smallest(t code.Tree, nodes []int) int {
	best := nodes[0]
	for _, node := range nodes {
		if len(t.Nodes[node].Children) < len(t.Nodes[best].Children) {
			best = node
		}
	}
	return best
}

// Tighten removes the [Slack] at a node. One with a single child is pruned, and moved is
// [code.None]. Any other adopts the heaviest leaf of the smallest family at the bottom.
// Digits are those that the code may use.
func Tighten(t code.Tree, node int, digits []string) (c code.Code, moved int) {
	if len(t.Nodes[node].Children) == 1 {
		return Prune(t, node), code.None
	}
	family := LightestFirst(t, t.Nodes[smallest(t, deepest(t))].Children)
	c, moved = t.Code(), family[len(family)-1]
	c[moved] = t.Path(node) + unused(t, node, digits)[0]
	return c, moved
}

func unused(t code.Tree, node int, digits []string) []string {
	return slices.DeleteFunc(slices.Clone(digits), func(digit string) bool { return t.Child(node, digit) != code.None })
}

// Tight returns a prefix code with all its [Slack] removed. It costs no more than c.
func Tight(c code.Code, weights []exact.Number, digits []string) code.Code {
	for {
		t := c.Tree(weights)
		slack := Slack(t, len(digits))
		if len(slack) == 0 {
			return c
		}
		c, _ = Tighten(t, slack[0], digits)
	}
}

// Padded returns a copy of t with a dummy on every unused branch. The other nodes keep their numbers.
func Padded(t code.Tree, digits []string) code.Tree {
	t.Nodes = slices.Clone(t.Nodes)
	for node := t.Symbols; node < len(t.Nodes) && !t.IsDummy(node); node++ {
		children := slices.Clone(t.Nodes[node].Children)
		for _, digit := range unused(t, node, digits) {
			before := slices.IndexFunc(children, func(n int) bool { return t.Nodes[n].Digit > digit })
			if before < 0 {
				before = len(children)
			}
			children = slices.Insert(children, before, len(t.Nodes))
			t.Nodes = append(t.Nodes, code.Node{Parent: node, Digit: digit})
		}
		t.Nodes[node].Children = children
	}
	return t
}

// LightestFirst returns nodes of t in order of weight, and equals in the order given.
func LightestFirst(t code.Tree, nodes []int) []int {
	order := code.Order(len(nodes),
		func(a, b int) int { return t.Nodes[nodes[a]].Weight.Cmp(t.Nodes[nodes[b]].Weight) })
	for i, at := range order {
		order[i] = nodes[at]
	}
	return order
}
