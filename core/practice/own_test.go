package practice_test

import (
	"fmt"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
)

func TestDealsAreAllTheDifferentOrders(t *testing.T) {
	for want, counts := range map[int][]int{1: {2, 2, 2}, 6: {3, 1, 2}, 30: {5, 2, 2, 1, 1}, 105: {1, 1, 1, 1, 2, 2, 3}, 200: {1, 2, 3, 4, 5, 6}} {
		weights, seen := exact.Ints(counts...), map[string]bool{}
		deals := practice.Deals("seed", weights, 200)
		for _, deal := range deals {
			seen[fmt.Sprint(deal)] = true
			if fmt.Sprint(exact.Sorted(deal)) != fmt.Sprint(exact.Sorted(weights)) {
				t.Errorf("%v is no order of %v", deal, weights)
			}
		}
		if len(deals) != want || len(seen) != want || fmt.Sprint(deals[0]) != fmt.Sprint(weights) {
			t.Errorf("%v has %d deals, %d different, and the first is %v", counts, len(deals), len(seen), deals[0])
		}
	}
}
