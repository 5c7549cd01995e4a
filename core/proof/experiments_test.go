package proof_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/proof"
)

// The three experiments, on any tree and any number of digits, do what the proof says.
func TestExperimentsOnAnyTree(t *testing.T) {
	check.Property(t, 400, func(t *rapid.T) {
		weights, arity := exact.Ints(check.Counts(t, 2, 12, 0)...), rapid.IntRange(2, 5).Draw(t, "arity")
		digits, dummies := code.Split(code.Digits[:arity]), huffman.Dummies(len(weights), arity)
		c := rapid.SampledFrom([]code.Code{
			check.PrefixCode(t, len(weights), arity), proof.Wasteful(len(weights), arity),
			proof.UpsideDown(weights, arity),
		}).Draw(t, "start")
		change := func(next code.Code) {
			check.PrefixFree(t, next)
			if code.Cost(weights, next.Lengths()).Cmp(code.Cost(weights, c.Lengths())) > 0 {
				t.Fatalf("%v costs more than %v", next, c)
			}
			c = next
		}

		if slack := proof.Slack(c.Tree(weights), arity); len(slack) > 0 {
			next, _ := proof.Tighten(c.Tree(weights), rapid.SampledFrom(slack).Draw(t, "node"), digits)
			change(next)
		}
		change(proof.Tight(c, weights, digits))
		if huffman.Vacancies(c, arity) != dummies {
			t.Fatalf("%v has unused branches other than its %d dummies", c, dummies)
		}

		bottom := proof.BottomOf(c.Tree(weights), arity)
		for swaps := 1; bottom.Missing != nil; swaps++ {
			next, _ := proof.Exchange(c, weights, bottom.Missing[0], bottom.Others[len(bottom.Others)-1])
			change(next)
			if swaps > arity {
				t.Fatalf("%v still needs swaps", c)
			}
			bottom = proof.BottomOf(c.Tree(weights), arity)
		}
		now := proof.Contraction{Tree: proof.Padded(c.Tree(weights), digits)}
		parent, built := now.Tree.Nodes[bottom.Present[0]].Parent, huffman.Build(weights, huffman.Options{Arity: arity})
		check.Equal(t, "the family at the bottom", now.Tree.Nodes[parent].Weight, built.Sums(1)[0])
		if !now.Greedy(parent) || len(c[bottom.Present[0]]) != code.Longest(c.Lengths()) {
			t.Fatalf("in %v, %v are not the lightest and the deepest", c, bottom.Present)
		}

		check.Equal(t, "the cost", now.Cost(), code.Cost(weights, c.Lengths()))
		for len(now.Choices()) > 0 {
			parent := rapid.SampledFrom(now.Choices()).Draw(t, "parent")
			next := now.Contract(parent)
			check.Equal(t, "the fall in cost", now.Cost().Sub(next.Cost()), now.Tree.Nodes[parent].Weight)
			now = next
		}
		if len(now.Parents) != built.Merges || !slices.Equal(now.Leaves(), []int{now.Tree.Root}) {
			t.Fatalf("%v leave %v", now.Parents, now.Leaves())
		}
	})
}

func TestFirstChoicesRepeatTheMerges(t *testing.T) {
	check.Property(t, 200, func(t *rapid.T) {
		options := huffman.Options{Arity: rapid.IntRange(2, 4).Draw(t, "arity"),
			Ties: rapid.SampledFrom([]huffman.Ties{huffman.Oldest, huffman.Newest}).Draw(t, "ties")}
		built := huffman.Build(exact.Ints(check.Counts(t, 2, 12, 0)...), options)
		now := proof.Contraction{Tree: built.Tree}
		for step := 1; step <= built.Merges; step++ {
			if first := now.Choices()[0]; first != built.Made(step) || !now.Greedy(first) {
				t.Fatalf("step %d contracts %d", step, first)
			}
			now = now.Contract(built.Made(step))
			check.Equal(t, "the cost", now.Cost(), proof.Contracted(built, step))
		}
	})
}
