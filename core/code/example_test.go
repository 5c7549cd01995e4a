package code_test

import (
	"fmt"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

func ExampleTree_Decode() {
	c := code.Code{"0", "10", "11"}
	decoding, err := c.Tree(nil).Decode(code.Split("011101"), c.Digits())
	fmt.Println(decoding.Symbols, err)
	// Output: [0 2 1] code: message cut short at digit 6
}

// The lengths alone rebuild the code. These are the ones of RFC 1951, section 3.2.2.
func ExampleCanonical() {
	fmt.Println(code.Canonical([]int{3, 3, 3, 3, 3, 2, 4, 4}, 2))
	// Output: [010 011 100 101 110 00 1110 1111]
}

// Huffman's code for these weights costs 87.
func ExampleFano() {
	weights := exact.Ints(15, 7, 6, 6, 5)
	c := code.Fano(weights)
	fmt.Println(c, code.Cost(weights, c.Lengths()))
	// Output: [00 01 10 110 111] 89
}

// Shannon spends ten digits where one would do.
func ExampleShannonLengths() {
	lengths, _ := code.ShannonLengths(exact.Ints(1, 1023), 2)
	fmt.Println(lengths)
	// Output: [10 1]
}

// A Kraft sum of 1 does not make a code uniquely decodable.
func ExampleCode_Decodability() {
	c := code.Code{"0", "01", "10"}
	d := c.Decodability()
	fmt.Println("Kraft sum:", code.Kraft(c.Lengths(), 2))
	fmt.Println("rounds:", d.Rounds)
	fmt.Println(d.Ambiguity.Digits, "reads as", d.Ambiguity.Readings[0], "and as", d.Ambiguity.Readings[1])
	// Output:
	// Kraft sum: 1
	// rounds: [[1] [0]]
	// 010 reads as [1 0] and as [0 2]
}

// Morse code needs its gaps. Here are E, T and A without them.
func ExampleCode_Readings() {
	fmt.Println(code.Code{".", "-", ".-"}.Readings(code.Split(".-.-"), 3))
	// Output: 4 [[2 2] [2 0 1] [0 1 2]]
}

func ExampleProduct() {
	fmt.Println(code.Product(code.Code{"0", "01"}, code.Code{"0", "10"}))
	// Output: [{00 1} {010 2} {0110 1}]
}
