package figure_test

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/report/figure"
)

func TestNeighboursDifferInColour(t *testing.T) {
	for seed := range uint64(500) {
		r := rand.New(rand.NewPCG(seed, 5))
		symbols := make([]string, 1+r.IntN(40))
		weights := make([]exact.Number, len(symbols))
		for i := range symbols {
			symbols[i], weights[i] = string(rune('a'+r.IntN(3)*figure.HueCount)), exact.Int(r.IntN(9)) // all want one colour
		}
		tree := huffman.Build(weights, huffman.Options{Arity: 2 + r.IntN(3)})
		hues, words := figure.Hues(symbols, weights, tree.Tree), tree.Code()
		for name, row := range map[string][]int{
			"input": code.Order(len(symbols), cmp.Compare),
			"table": exact.Falling(weights),
			"tree":  code.Order(len(symbols), func(a, b int) int { return cmp.Compare(words[a], words[b]) }),
		} {
			for i := 1; i < len(row); i++ {
				if hues[row[i-1]] == hues[row[i]] {
					t.Fatalf("seed %d: symbols %d and %d are alike in the %s", seed, row[i-1], row[i], name)
				}
			}
		}
		if different := len(slices.Compact(slices.Sorted(slices.Values(hues)))); len(symbols) <= figure.HueCount && different != len(symbols) {
			t.Fatalf("seed %d: %d colours for %d symbols", seed, different, len(symbols))
		}
	}
}
