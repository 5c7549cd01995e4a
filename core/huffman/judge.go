package huffman

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// Optimum returns the least cost that any uniquely decodable code has.
func Optimum(weights []exact.Number, arity int) exact.Number {
	return code.Cost(weights, Build(weights, Options{Arity: arity}).Depths())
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
	type family struct{ lightest, heaviest exact.Number }
	var families []family
	t, vacancies := c.Tree(weights), 0
	for _, node := range t.Nodes[t.Symbols:] {
		if len(node.Children) > arity {
			return false
		}
		members := make([]exact.Number, arity) // a vacancy is a dummy, of weight 0
		for i, child := range node.Children {
			members[i] = t.Nodes[child].Weight
		}
		vacancies += arity - len(node.Children)
		families = append(families, family{slices.MinFunc(members, exact.Number.Cmp), slices.MaxFunc(members, exact.Number.Cmp)})
	}
	slices.SortFunc(families, func(a, b family) int {
		if byHeaviest := a.heaviest.Cmp(b.heaviest); byHeaviest != 0 {
			return byHeaviest
		}
		return a.lightest.Cmp(b.lightest)
	})
	for i := 1; i < len(families); i++ {
		if families[i-1].heaviest.Cmp(families[i].lightest) > 0 {
			return false
		}
	}
	return vacancies == Dummies(len(c), arity)
}
