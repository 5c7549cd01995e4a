package huffman

import (
	"cmp"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// Optimum returns the least cost that any uniquely decodable code has.
func Optimum(weights []exact.Number, arity int) exact.Number {
	return code.Cost(weights, Build(weights, Options{Arity: arity}).Lengths())
}

// CanProduce reports whether the algorithm can arrive at c, under some way of
// breaking ties and of handing out digits.
//
// That is Gallager's sibling property: the families of siblings can be lined up
// so that nobody in a family is heavier than anybody in the next. The line is
// then the order of the merges.
func CanProduce(c code.Code, weights []exact.Number, arity int) bool {
	if _, clash := c.PrefixClash(); clash {
		return false
	}
	if len(c) < 2 {
		return code.Longest(c.Lengths()) <= 1
	}
	t := c.Tree(weights)
	_, crossed := crossing(t, arity)
	tooWide := slices.ContainsFunc(t.Nodes, func(n code.Node) bool { return len(n.Children) > arity })
	return !crossed && !tooWide && vacancies(t, arity) == Dummies(len(c), arity)
}

// Crossing returns two merges in the tree of a prefix code that the algorithm
// cannot both make: whichever comes first passes over a lighter node of the
// other. Each lists its weights, lightest first, with a 0 for an unused digit.
func Crossing(c code.Code, weights []exact.Number, arity int) (pair [2][]exact.Number, found bool) {
	return crossing(c.Tree(weights), arity)
}

func crossing(t code.Tree, arity int) (pair [2][]exact.Number, found bool) {
	families := familiesOf(t, arity)
	for i := 1; i < len(families); i++ {
		if before, after := families[i-1], families[i]; before.heaviest().Cmp(after.weights[0]) > 0 {
			return [2][]exact.Number{before.weights, after.weights}, true
		}
	}
	return pair, false
}

// Vacancies returns the number of unused branches in the tree of a prefix code.
// In a tree that the algorithm builds for two symbols or more, they are the [Dummies].
func Vacancies(c code.Code, arity int) int { return vacancies(c.Tree(nil), arity) }

func vacancies(t code.Tree, arity int) (unused int) {
	for _, inner := range t.Nodes[t.Symbols:] {
		unused += max(0, arity-len(inner.Children))
	}
	return unused
}

// A family is the children of one node.
type family struct {
	parent  int
	weights []exact.Number // lightest first. A vacancy is a dummy, of weight 0.
}

// familiesOf returns the families of a tree, in the order that the algorithm would have to take them.
func familiesOf(t code.Tree, arity int) []family {
	var families []family
	for parent := t.Symbols; parent < len(t.Nodes); parent++ {
		children := t.Nodes[parent].Children
		weights := make([]exact.Number, max(arity, len(children)))
		for i, child := range children {
			weights[i] = t.Nodes[child].Weight
		}
		families = append(families, family{parent, exact.Sorted(weights)})
	}
	sorted := make([]family, len(families))
	for i, at := range code.Order(len(families), func(a, b int) int { return byTurn(families[a], families[b]) }) {
		sorted[i] = families[at]
	}
	return sorted
}

func (f family) heaviest() exact.Number { return f.weights[len(f.weights)-1] }

func byTurn(a, b family) int {
	return cmp.Or(a.heaviest().Cmp(b.heaviest()), a.weights[0].Cmp(b.weights[0]))
}
