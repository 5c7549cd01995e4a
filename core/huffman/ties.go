package huffman

import (
	"iter"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// Alternatives yields the other sets of trees that a step could have merged, each
// lightest first. Those that change the fewest trees come first. Dummies are all
// alike, so no set only exchanges one for another. A wide tie has very many sets.
func (t Tree) Alternatives(step int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		before := t.Queue(step - 1)
		tied := func(node int) bool { return t.Nodes[node].Weight.Equal(t.Nodes[before[t.Arity-1]].Weight) }
		first, end := slices.IndexFunc(before, tied), t.Arity
		for end < len(before) && tied(before[end]) {
			end++
		}
		taken, left := slices.Clone(before[first:t.Arity]), before[t.Arity:end]
		slices.Reverse(taken) // the last to be taken is the first to give way
		for changes := 1; changes <= min(len(taken), len(left)); changes++ {
			for out := range subsets(taken, changes) {
				kept := slices.DeleteFunc(slices.Clone(before[:t.Arity]), func(n int) bool { return slices.Contains(out, n) })
				for in := range subsets(left, changes) {
					repeats := slices.ContainsFunc(out, t.IsDummy) && slices.ContainsFunc(in, t.IsDummy) ||
						t.skipsDummy(taken, out) || t.skipsDummy(left, in)
					if !repeats && !yield(slices.Concat(kept, in)) {
						return
					}
				}
			}
		}
	}
}

// skipsDummy reports whether some of the nodes include a dummy, but not the one before it.
func (t Tree) skipsDummy(nodes, some []int) bool {
	skipped := false
	for _, node := range nodes {
		if t.IsDummy(node) && !slices.Contains(some, node) {
			skipped = true
		} else if t.IsDummy(node) && skipped {
			return true
		}
	}
	return false
}

// subsets yields each way to pick so many of the items, in their order.
func subsets(items []int, count int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if count == 0 {
			yield(nil)
			return
		}
		for i := range len(items) - count + 1 {
			for rest := range subsets(items[i+1:], count-1) {
				if !yield(append([]int{items[i]}, rest...)) {
					return
				}
			}
		}
	}
}

// Evenness says how a Huffman tree stands among all those for its weights, which cost the same.
type Evenness struct {
	LeastVariance bool // of the codeword lengths
	LeastHeight   bool // no other has a shorter longest codeword
}

// Evenness compares t with the tree of [Oldest], which has both the least variance and
// the least height, since it never deepens a merged tree while a leaf would do.
func (t Tree) Evenness() Evenness {
	weights := make([]exact.Number, t.Symbols)
	for symbol := range weights {
		weights[symbol] = t.Nodes[symbol].Weight
	}
	own, least := t.Lengths(), Build(weights, Options{Arity: t.Arity}).Lengths()
	return Evenness{
		// The means are equal, so the variances differ as the weighted squares do.
		LeastVariance: code.Cost(weights, squares(own)).Equal(code.Cost(weights, squares(least))),
		LeastHeight:   code.Longest(own) == code.Longest(least),
	}
}

func squares(numbers []int) []int {
	squared := make([]int, len(numbers))
	for i, n := range numbers {
		squared[i] = n * n
	}
	return squared
}
