package practice_test

import (
	"fmt"

	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
)

// A wrong merge usually costs something, but not always.
func ExampleAttempt() {
	for _, merges := range [][][]int{
		{{0, 1}, {2, 3}, {6, 4}, {7, 8}, {5, 9}},
		{{0, 1}, {2, 3}, {6, 7}, {4, 5}, {8, 9}},
		{{0, 1}, {2, 6}, {3, 4}, {7, 8}, {5, 9}},
	} {
		a := practice.Start(exact.Ints(5, 9, 12, 13, 16, 45), 2)
		for _, roots := range merges {
			a, _ = a.Merge(roots)
		}
		fmt.Println(a.Sums(), "cost", exact.Sum(a.Sums()), "greedy", a.Greedy())
	}
	// Output:
	// [14 25 30 55 100] cost 224 greedy true
	// [14 25 39 61 100] cost 239 greedy false
	// [14 26 29 55 100] cost 224 greedy false
}
