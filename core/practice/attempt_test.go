package practice_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/practice"
)

func TestAnyAttempt(t *testing.T) {
	verdicts := map[bool]int{}
	check.Property(t, 3000, func(t *rapid.T) {
		counts, arity := check.Counts(t, 2, 7, 0), rapid.IntRange(2, 3).Draw(t, "arity")
		weights := exact.Ints(counts...)
		a := practice.Start(weights, arity)
		for !a.Done() {
			picked := rapid.Permutation(a.Roots).Draw(t, "roots")
			greedy := true
			for _, taken := range picked[:arity] {
				for _, left := range picked[arity:] {
					greedy = greedy && a.Nodes[taken].Weight.Cmp(a.Nodes[left].Weight) <= 0
				}
			}
			before := fmt.Sprint(a)
			next, err := a.Merge(picked[:arity])
			if err != nil || next.Moves[len(a.Moves)].Greedy != greedy {
				t.Fatalf("merging %v gives %+v, %v; want greedy %v", picked[:arity], next.Moves, err, greedy)
			}
			if fmt.Sprint(a) != before {
				t.Fatal("Merge changed the attempt that undo returns to")
			}
			a = next
		}
		c := a.Code()
		check.PrefixFree(t, c)
		check.Equal(t, "the chain of sums", exact.Sum(a.Sums()), code.Cost(weights, c.Lengths()))
		if verdicts[a.Greedy()]++; a.Greedy() && !huffman.CanProduce(c, weights, arity) {
			t.Fatalf("%v is greedy, yet not Huffman's", c)
		}
	})
	if min(verdicts[true], verdicts[false]) < 300 {
		t.Errorf("the cases are lopsided: %v", verdicts)
	}
}

func TestHintsLeadToTheOptimum(t *testing.T) {
	check.Property(t, 1000, func(t *rapid.T) {
		counts, arity := check.Counts(t, 1, 9, 0), rapid.IntRange(2, 4).Draw(t, "arity")
		a := practice.Start(exact.Ints(counts...), arity)
		for !a.Done() {
			var err error
			if a, err = a.Merge(a.Lightest()); err != nil {
				t.Fatal(err)
			}
		}
		if !a.Greedy() {
			t.Fatalf("a hint is not greedy: %+v", a.Moves)
		}
		check.Equal(t, "cost", code.Cost(exact.Ints(counts...), a.Code().Lengths()), check.Optimum(counts, arity, len(counts)))
	})
}

func TestAMergeTakesThePlaceOfItsLeftmostTree(t *testing.T) {
	a, _ := practice.Start(exact.Ints(9, 4, 7, 2), 2).Merge([]int{1, 3})
	if !slices.Equal(a.Roots, []int{0, 4, 2}) || !slices.Equal(a.Nodes[4].Children, []int{3, 1}) {
		t.Errorf("roots %v, children %v", a.Roots, a.Nodes[4].Children)
	}
}

func TestNotAMerge(t *testing.T) {
	a, _ := practice.Start(exact.Ints(1, 2, 3, 4), 2).Merge([]int{0, 1})
	for _, roots := range [][]int{nil, {2}, {2, 2}, {2, 3, 4}, {0, 2}, {2, 99}, {-1, 2}} {
		if same, err := a.Merge(roots); !errors.Is(err, practice.ErrNotAMerge) || len(same.Moves) != 1 {
			t.Errorf("merging %v gives %v", roots, err)
		}
	}
}
