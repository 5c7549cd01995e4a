package proof_test

import (
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/proof"
)

func cost(c code.Code, weights []exact.Number) exact.Number { return code.Cost(weights, c.Lengths()) }

func TestWastefulHasANodeToPrune(t *testing.T) {
	for symbols := 2; symbols <= 70; symbols++ {
		c := proof.Wasteful(symbols)
		check.PrefixFree(t, c)
		if len(c) != symbols || len(proof.Lone(c.Tree(nil))) == 0 {
			t.Errorf("Wasteful(%d) = %v", symbols, c)
		}
	}
}

func TestPruningSavesTheNodesWeightUntilTheTreeIsFull(t *testing.T) {
	check.Property(t, 1000, func(t *rapid.T) {
		weights := exact.Ints(check.Counts(t, 2, 12, 0)...)
		c := code.Code(check.PrefixCode(t, len(weights), 2))
		for tree := c.Tree(weights); len(proof.Lone(tree)) > 0; tree = c.Tree(weights) {
			node, before := rapid.SampledFrom(proof.Lone(tree)).Draw(t, "node"), cost(c, weights)
			c = proof.Prune(tree, node)
			check.PrefixFree(t, c)
			check.Equal(t, "saving", before.Sub(cost(c, weights)), tree.Nodes[node].Weight)
		}
		check.Equal(t, "Kraft sum", code.Kraft(c.Lengths(), 2), exact.Int(1))
	})
}

// After any swaps of the user's, two more bring the lightest pair together.
func TestExchangesSinkTheTwoLightest(t *testing.T) {
	check.Property(t, 2000, func(t *rapid.T) {
		weights := exact.Ints(check.Counts(t, 2, 9, 0)...)
		c := proof.UpsideDown(weights)
		check.PrefixFree(t, c)
		exchange := func(a, b int) exact.Number {
			swapped, change := proof.Exchange(c, weights, a, b)
			check.Equal(t, "change", change, cost(swapped, weights).Sub(cost(c, weights)))
			c = swapped
			return change
		}
		symbol := rapid.IntRange(0, len(c)-1)
		for range rapid.IntRange(0, 4).Draw(t, "swaps") {
			exchange(symbol.Draw(t, "a"), symbol.Draw(t, "b"))
		}
		for swaps := 1; ; swaps++ {
			light, deep, found := proof.NextExchange(c, weights)
			if !found {
				break
			}
			if change := exchange(light, deep); change.Sign() > 0 || swaps > 2 {
				t.Fatalf("swap %d costs %v", swaps, change)
			}
		}
		order, tree := exact.Rising(weights), c.Tree(nil)
		if x, y := order[0], order[1]; tree.Nodes[x].Parent != tree.Nodes[y].Parent || len(c[x]) != code.Longest(c.Lengths()) {
			t.Fatalf("%d and %d are not the deepest siblings of %v", x, y, c)
		}
	})
}

// B(T) = B(T') + f(x) + f(y), and each T' is optimal for its own leaves.
func TestContraction(t *testing.T) {
	check.Property(t, 1000, func(t *rapid.T) {
		weights := exact.Ints(check.Counts(t, 2, 12, 0)...)
		tree := huffman.Build(weights, huffman.Options{Ties: rapid.SampledFrom([]huffman.Ties{huffman.Oldest, huffman.Newest}).Draw(t, "ties")})
		for step := 1; step <= tree.Merges; step++ {
			var leaves []exact.Number
			for _, node := range tree.Queue(step - 1) {
				leaves = append(leaves, tree.Nodes[node].Weight)
			}
			before := proof.Contracted(tree, step-1)
			check.Equal(t, "cost", before, huffman.Optimum(leaves, 2))
			check.Equal(t, "saving", before.Sub(proof.Contracted(tree, step)), leaves[0].Add(leaves[1]))
		}
		check.Equal(t, "cost of one node", proof.Contracted(tree, tree.Merges), exact.Int(0))
	})
}

func TestOnePigeonIsLeftOver(t *testing.T) {
	for m := range 100 {
		messages, shorter := proof.Pigeonholes(m)
		check.Equal(t, "messages", messages, exact.Int(2).Pow(m))
		check.Equal(t, "shorter strings", shorter, messages.Sub(exact.Int(1)))
	}
}
