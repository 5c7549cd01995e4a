package huffman_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
)

func TestHeapHoldsTheQueueAtEveryStep(t *testing.T) {
	check.Property(t, 200, func(t *rapid.T) {
		options := huffman.Options{Arity: rapid.IntRange(2, 4).Draw(t, "arity"),
			Ties: rapid.SampledFrom([]huffman.Ties{huffman.Oldest, huffman.Newest}).Draw(t, "ties")}
		tree := huffman.Build(exact.Ints(check.Counts(t, 2, 60, 0)...), options)
		step := rapid.IntRange(0, tree.Merges).Draw(t, "step")
		run, queue := tree.Heap(step), tree.Queue(step)
		held, want := slices.Sorted(slices.Values(run.Nodes)), slices.Sorted(slices.Values(queue))
		if run.Nodes[0] != queue[0] || !slices.Equal(held, want) {
			t.Fatalf("the heap is %v, and the queue %v", run.Nodes, queue)
		}
		for at, node := range run.Nodes {
			if tree.Nodes[node].Weight.Cmp(tree.Nodes[run.Nodes[max(0, at-1)/2]].Weight) < 0 {
				t.Fatalf("place %d of %v is lighter than its parent", at, run.Nodes)
			}
		}
		n := float64(tree.Symbols + tree.Dummies)
		if total := float64(run.Comparisons[tree.Merges]); total < n-1 || total > 2*n+5*n*math.Log2(n) {
			t.Fatalf("%v leaves take %v comparisons", n, total)
		}
	})
}

func ExampleTree_Heap() {
	run := huffman.Build(exact.Ints(3, 2, 1), huffman.Options{}).Heap(0)
	fmt.Println(run.Nodes, run.Comparisons, run.Scanning)
	// Output: [2 1 0] [2 4 4] 4
}
