package figure

import (
	"slices"

	"huffman-playground/core/code"
)

const (
	// WholeSymbols is the most symbols of a tree that is drawn whole: a page of
	// prose. A larger one folds down to about as many tips as fit on a screen.
	WholeSymbols = 80
	foldedTips   = 28
	// mostShapes bounds what is drawn unasked: long chains count too.
	mostShapes = 320
	// mostOpened bounds what a link can ask for.
	mostOpened = 900
	// opening a folded node shows about this many tips under it.
	openedTips = 8
	// QueueHead is how many trees are drawn of a forest that is too large to draw whole.
	QueueHead = foldedTips - openedTips
)

// unfolded returns the nodes whose children are drawn.
func (s Scene) unfolded(roots []int) map[int]bool {
	u := unfolder{Scene: s, open: map[int]bool{}, shapes: len(roots)}
	if s.Tree.Symbols <= WholeSymbols {
		u.spread(roots, mostShapes, mostShapes)
	} else {
		u.spread(roots, foldedTips, mostShapes)
	}
	for _, node := range s.Reveal {
		u.reveal(node)
	}
	for _, node := range s.Open {
		if node < len(s.Tree.Nodes) {
			u.reveal(node)
			u.spread([]int{node}, openedTips, mostOpened)
		}
	}
	return u.open
}

type unfolder struct {
	Scene
	open   map[int]bool
	shapes int
}

func (u *unfolder) unfold(node int) {
	if !u.open[node] {
		u.open[node] = true
		u.shapes += len(u.Tree.Nodes[node].Children)
	}
}

func (u *unfolder) reveal(node int) {
	for _, above := range slices.Backward(ancestors(u.Tree, node)) {
		if u.shapes < mostOpened {
			u.unfold(above)
		}
	}
}

func ancestors(t code.Tree, node int) []int {
	var above []int
	for node = t.Nodes[node].Parent; node != code.None; node = t.Nodes[node].Parent {
		above = append(above, node)
	}
	return above
}

// spread opens the heaviest closed node under roots, again and again, until
// there are enough tips. Among equals, the one found first goes first.
func (u *unfolder) spread(roots []int, tips, shapes int) {
	var closed []int
	add := func(nodes []int) {
		for _, node := range nodes {
			if len(u.children(node)) > 0 {
				closed = append(closed, node)
			}
		}
	}
	add(roots)
	for count := len(roots); len(closed) > 0 && count < tips && u.shapes < shapes; {
		heaviest := 0
		for i := 1; i < len(closed); i++ {
			if u.Tree.Nodes[closed[i]].Weight.Cmp(u.Tree.Nodes[closed[heaviest]].Weight) > 0 {
				heaviest = i
			}
		}
		node := closed[heaviest]
		closed = slices.Delete(closed, heaviest, heaviest+1)
		u.unfold(node)
		add(u.children(node))
		count += len(u.children(node)) - 1
	}
}

func (s Scene) children(node int) []int {
	if s.isNamed(node) {
		return nil
	}
	return s.Tree.Nodes[node].Children
}

func (s Scene) isNamed(node int) (is bool) {
	if s.Leaf != nil {
		_, is = s.Leaf(node)
	}
	return is
}

// SymbolsUnder lists the symbols at or under a node, from left to right.
func SymbolsUnder(t code.Tree, node int) (symbols []int) {
	var visit func(node int)
	visit = func(node int) {
		if t.IsSymbol(node) {
			symbols = append(symbols, node)
		}
		for _, child := range t.Nodes[node].Children {
			visit(child)
		}
	}
	visit(node)
	return symbols
}

// queueHead returns the roots that are drawn, and how many are left out. Marked
// roots are drawn wherever they are in the queue.
func (s Scene) queueHead() (roots []int, rest int) {
	if len(s.Roots) <= WholeSymbols+code.MaxArity && s.Tree.Symbols <= WholeSymbols || len(s.Roots) <= foldedTips {
		return s.Roots, 0
	}
	for i, root := range s.Roots {
		if i < QueueHead || s.Marks[root] != 0 {
			roots = append(roots, root)
		}
	}
	return roots, len(s.Roots) - len(roots)
}
