package proof_test

import (
	"fmt"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/proof"
)

func ExamplePrune() {
	tree := proof.Wasteful(3).Tree(nil)
	fmt.Println(tree.Code(), proof.Prune(tree, proof.Lone(tree)[0]))
	// Output: [00 01 10] [00 01 1]
}

// Two swaps take the lightest symbols to the bottom of a bad tree.
func ExampleExchange() {
	weights := exact.Ints(45, 13, 12, 16, 9, 5)
	c := proof.UpsideDown(weights)
	fmt.Println("cost", code.Cost(weights, c.Lengths()))
	for range 2 {
		light, deep, _ := proof.NextExchange(c, weights)
		var change exact.Number
		c, change = proof.Exchange(c, weights, light, deep)
		fmt.Println("swap", weights[light], "and", weights[deep], "for", change)
	}
	// Output:
	// cost 416
	// swap 5 and 45 for -160
	// swap 9 and 16 for -21
}

func ExampleContracted() {
	tree := huffman.Build(exact.Ints(45, 13, 12, 16, 9, 5), huffman.Options{})
	var costs []exact.Number
	for merges := range tree.Merges + 1 {
		costs = append(costs, proof.Contracted(tree, merges))
	}
	fmt.Println(costs)
	// Output: [224 210 185 155 100 0]
}
