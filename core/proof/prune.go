package proof

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// Wasteful returns a code for at least one symbol whose tree has [Slack]: the fixed-length
// code, stretched by a digit if it has none. It is binary, unless an arity is given.
func Wasteful(symbols int, arity ...int) code.Code {
	c := code.Fixed(symbols, orBinary(arity))
	if len(Slack(c.Tree(nil), orBinary(arity))) == 0 {
		c[symbols-1] += "0"
	}
	return c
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
	return slices.MinFunc(nodes, func(a, b int) int { return len(t.Nodes[a].Children) - len(t.Nodes[b].Children) })
}

// Tighten removes the [Slack] at a node. One with a single child is pruned, and moved is
// [code.None]. Any other adopts the heaviest leaf of the smallest family at the bottom.
// Digits are those that the code may use.
func Tighten(t code.Tree, node int, digits []string) (c code.Code, moved int) {
	if len(t.Nodes[node].Children) == 1 {
		return Prune(t, node), code.None
	}
	family := t.LightestFirst(t.Nodes[smallest(t, deepest(t))].Children)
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
