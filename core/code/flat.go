package code

import "slices"

// Flat is a way to write a binary tree on one line, as programs store it: a mark
// for each node, and after a leaf's mark its symbol. The first child is the 0.
// The zero value is pre-order with 1 for a leaf, so 001a1b1c is a=00, b=01, c=1.
//
// Nothing here recurses, so a tree may be as deep as its text is long.
type Flat struct {
	PostOrder bool // a node comes after its children
	ZeroLeaf  bool // 0 marks a leaf, and 1 an inner node
	// Named is a symbol of several characters that reading takes whole, such as "EOF", or "".
	// Its second character must not be a mark or a blank.
	Named string
}

func (f Flat) marks() (leaf, inner byte) {
	if f.ZeroLeaf {
		return '0', '1'
	}
	return '1', '0'
}

// Walk returns the nodes of a tree in the order in which they are written. A lone symbol
// is a leaf without a root. For any other tree it reports false, unless every
// inner node is no symbol and has two children, and every leaf is a symbol.
func (f Flat) Walk(t Tree) (nodes []int, full bool) {
	if t.Symbols == 0 {
		return nil, true
	} else if t.Symbols == 1 && t.Depth(0) == 1 {
		return []int{0}, true
	}
	// Post-order is the reverse of a pre-order that takes the second child first.
	for stack := []int{t.Root}; len(stack) > 0; {
		node := stack[len(stack)-1]
		children := t.Nodes[node].Children
		stack, nodes = stack[:len(stack)-1], append(nodes, node)
		switch {
		case t.IsSymbol(node) && len(children) == 0:
		case t.IsSymbol(node) || len(children) != 2 || t.Nodes[children[0]].Digit == t.Nodes[children[1]].Digit:
			return nil, false
		case f.PostOrder:
			stack = append(stack, children[0], children[1])
		default:
			stack = append(stack, children[1], children[0])
		}
	}
	if f.PostOrder {
		slices.Reverse(nodes)
	}
	return nodes, true
}

// A Flattened tree is given whole, and with its shape and its leaves apart.
type Flattened struct {
	Whole  string
	Shape  string // the marks alone
	Leaves []int  // the symbols from left to right
}

// Write flattens a tree, or reports false as [Flat.Walk] does. The result can
// be read back if every symbol is one character.
func (f Flat) Write(t Tree, symbols []string) (flat Flattened, full bool) {
	nodes, full := f.Walk(t)
	leaf, inner := f.marks()
	var whole, shape []byte
	for _, node := range nodes {
		if t.IsSymbol(node) {
			whole, shape = append(append(whole, leaf), symbols[node]...), append(shape, leaf)
			flat.Leaves = append(flat.Leaves, node)
		} else {
			whole, shape = append(whole, inner), append(shape, inner)
		}
	}
	flat.Whole, flat.Shape = string(whole), string(shape)
	return flat, full
}
