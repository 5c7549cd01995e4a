package huffman

import (
	"cmp"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// Replay returns a construction that arrives at c, or false if the algorithm cannot
// produce it. Digits lists the digits in their order, and so gives the arity. Where
// merges could come in either order, the one with the oldest tree comes first.
func Replay(c code.Code, weights []exact.Number, digits []string) (Tree, bool) {
	if !CanProduce(c, weights, len(digits)) {
		return Tree{}, false
	}
	var choices []Choice
	if len(c) > 1 {
		choices = mergesOf(c.Tree(weights), digits)
	}
	t := buildWith(digits, weights, choices...)
	if len(c) == 1 {
		t.Nodes[0].Digit = c[0]
	}
	return t, true
}

// buildWith is [Build] for a code with digits of its own, such as dots and dashes.
func buildWith(digits []string, weights []exact.Number, choices ...Choice) Tree {
	t := Build(weights, Options{Arity: len(digits)}, choices...)
	for _, node := range t.Nodes {
		for i, child := range node.Children {
			t.Nodes[child].Digit = digits[i]
		}
	}
	return t
}

// mergesOf lines up the families of a Huffman tree as the algorithm takes them.
func mergesOf(given code.Tree, digits []string) []Choice {
	families, depths := familiesOf(given, len(digits)), given.Depths()
	number := code.Order(len(given.Nodes), cmp.Compare) // in the construction; right for the symbols from the start
	oldest := func(f family) int {
		children := given.Nodes[f.parent].Children
		return number[slices.MinFunc(children, func(a, b int) int { return number[a] - number[b] })]
	}
	dummy, made := given.Symbols, given.Symbols+Dummies(given.Symbols, len(digits))
	var choices []Choice
	for len(families) > 0 {
		equal := 1
		for equal < len(families) && byTurn(families[0], families[equal]) == 0 {
			equal++
		}
		turns := code.Order(equal, func(i, j int) int {
			a, b := families[i], families[j]
			if given.Nodes[a.parent].Weight.Sign() == 0 { // only then can one of them be under another
				return depths[b.parent] - depths[a.parent]
			}
			return oldest(a) - oldest(b)
		})
		for _, at := range turns {
			f := families[at]
			children := make([]int, len(digits))
			for i, digit := range digits {
				if child := given.Child(f.parent, digit); child != code.None {
					children[i] = number[child]
				} else {
					children[i] = dummy
					dummy++
				}
			}
			number[f.parent] = made + len(choices)
			choices = append(choices, Choice{len(choices) + 1, children})
		}
		families = families[equal:]
	}
	return choices
}
