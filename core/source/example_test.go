package source_test

import (
	"fmt"
	"slices"

	"huffman-playground/core/exact"
	"huffman-playground/core/source"
)

func ExampleCount() {
	alphabet, _ := source.Count("abracadabra", source.Char, 1)
	fmt.Println(alphabet.Symbols, alphabet.Weights)
	// Output: [a b c d r] [5 2 1 1 2]
}

func ExampleSplit() {
	fmt.Printf("%q\n", slices.Collect(source.Split("to be, or", source.Word)))
	// Output: ["to" " " "be" "," " " "or"]
}

// A piece may end anywhere, even inside a character.
func ExampleCounter() {
	counter := source.NewCounter(source.Char, 1)
	counter.Write([]byte("pi\xc3"))
	counter.Write([]byte("\xb9p"))
	alphabet, _ := counter.Finish()
	fmt.Println(alphabet.Symbols, alphabet.Weights)
	// Output: [i p ù] [1 2 1]
}

func ExampleAlphabet_Power() {
	pairs, _ := source.Alphabet{Symbols: []string{"a", "b"}, Weights: exact.Ints(9, 1)}.Power(2)
	fmt.Println(pairs.Symbols, pairs.Weights)
	// Output: [aa ab ba bb] [0.81 0.09 0.09 0.01]
}

func ExampleSpell() {
	fmt.Println(source.Spell("s10 s1, s2", []string{"s1", "s2", "s10"}))
	// Output: [2 0 1] <nil>
}
