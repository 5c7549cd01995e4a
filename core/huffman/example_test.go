package huffman_test

import (
	"fmt"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
)

// Count, merge, assign, encode, decode.
func Example() {
	const text = "abracadabra"
	alphabet, _ := source.Count(text, source.Char, 1)
	tree := huffman.Build(alphabet.Weights, huffman.Options{})
	codewords := tree.Code()
	for i, symbol := range alphabet.Symbols {
		fmt.Println(symbol, alphabet.Weights[i], codewords[i])
	}

	message, _ := source.Spell(text, alphabet.Symbols)
	bits := codewords.Encode(message)
	fmt.Println(bits)

	decoding, _ := tree.Decode(code.Split(bits), codewords.Digits())
	for _, symbol := range decoding.Symbols {
		fmt.Print(alphabet.Symbols[symbol])
	}
	// Output:
	// a 5 0
	// b 2 110
	// c 1 100
	// d 1 101
	// r 2 111
	// 01101110100010101101110
	// abracadabra
}

func ExampleTree_Taken() {
	tree := huffman.Build(exact.Ints(45, 13, 12, 16, 9, 5), huffman.Options{})
	weight := func(node int) exact.Number { return tree.Nodes[node].Weight }
	for step := 1; step <= tree.Merges; step++ {
		taken := tree.Taken(step)
		fmt.Println(weight(taken[0]), "+", weight(taken[1]), "=", weight(tree.Made(step)))
	}
	fmt.Println("cost", exact.Sum(tree.Sums(tree.Merges)))
	// Output:
	// 5 + 9 = 14
	// 12 + 13 = 25
	// 14 + 16 = 30
	// 25 + 30 = 55
	// 45 + 55 = 100
	// cost 224
}

func ExampleLimitedLengths() {
	weights := exact.Ints(1, 1, 5, 7, 10, 14)
	for _, limit := range []int{4, 3} {
		lengths, _ := huffman.LimitedLengths(weights, 2, limit)
		fmt.Println(lengths, code.Cost(weights, lengths))
	}
	// Output:
	// [4 4 3 2 2 2] 85
	// [3 3 3 3 2 2] 90
}

// Every Huffman code is optimal, but not every optimal code is Huffman's.
func ExampleCanProduce() {
	weights := exact.Ints(45, 13, 12, 16, 9, 5)
	c := code.Code{"0", "110", "100", "111", "1011", "1010"}
	fmt.Println(code.Cost(weights, c.Lengths()), huffman.Optimum(weights, 2), huffman.CanProduce(c, weights, 2))
	// Output: 224 224 false
}

func ExampleImprove() {
	edit, _ := huffman.Improve(code.Code{"0", "10", "11"}, exact.Ints(1, 2, 7), []string{"0", "1"})
	fmt.Println("swap", edit.From, "and", edit.To, "to save", edit.Saving, edit.Code)
	// Output: swap 11 and 0 to save 6 [11 10 0]
}
