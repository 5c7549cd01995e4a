package huffman

import (
	"cmp"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// Optimum returns the least cost that any uniquely decodable code has.
func Optimum(weights []exact.Number, arity int) exact.Number {
	return code.Cost(weights, Build(weights, Options{Arity: arity}).Depths()[:len(weights)])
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
	merges, vacancies := merges(c, weights, arity)
	_, crossed := firstCrossing(merges)
	return !crossed && vacancies == Dummies(len(c), arity) && len(slices.MaxFunc(merges, bySize)) == arity
}

// Crossing returns two merges in the tree of a prefix code that the algorithm
// cannot both make: whichever comes first passes over a lighter node of the
// other. Each lists its weights, lightest first, with a 0 for an unused digit.
func Crossing(c code.Code, weights []exact.Number, arity int) (pair [2][]exact.Number, found bool) {
	merges, _ := merges(c, weights, arity)
	return firstCrossing(merges)
}

// Vacancies returns the number of unused branches in the tree of a prefix code.
// In a tree that the algorithm builds for two symbols or more, they are the [Dummies].
func Vacancies(c code.Code, arity int) int {
	_, vacancies := merges(c, nil, arity)
	return vacancies
}

// merges returns the weights of each family of siblings, in the order that the
// algorithm would have to take them, and the number of unused digits.
func merges(c code.Code, weights []exact.Number, arity int) (families [][]exact.Number, vacancies int) {
	t := c.Tree(weights)
	for _, f := range familiesOf(t, arity) {
		families, vacancies = append(families, f.weights), vacancies+len(f.weights)-len(t.Nodes[f.parent].Children)
	}
	return families, vacancies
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

func byTurn(a, b family) int {
	return cmp.Or(a.weights[len(a.weights)-1].Cmp(b.weights[len(b.weights)-1]), a.weights[0].Cmp(b.weights[0]))
}

func bySize(a, b []exact.Number) int { return len(a) - len(b) }

func firstCrossing(merges [][]exact.Number) (pair [2][]exact.Number, found bool) {
	for i := 1; i < len(merges); i++ {
		if before, after := merges[i-1], merges[i]; before[len(before)-1].Cmp(after[0]) > 0 {
			return [2][]exact.Number{before, after}, true
		}
	}
	return pair, false
}
