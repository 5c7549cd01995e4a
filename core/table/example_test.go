package table_test

import (
	"fmt"

	"huffman-playground/core/source"
	"huffman-playground/core/table"
)

// Whatever the reader leaves out comes back as a note.
func ExampleReadWeights() {
	t, _ := table.ReadWeights("Simbolo;Probabilità\na;0,5\nb;25%\n' ';1/4")
	fmt.Printf("%q %v\n", t.Symbols, t.Weights)
	for _, note := range t.Notes {
		fmt.Println("skipped line", note.Line, note.Text)
	}
	// Output:
	// ["a" "b" " "] [0.5 0.25 0.25]
	// skipped line 1 Simbolo;Probabilità
}

// What can be read in two ways is refused, with its line.
func ExampleError() {
	_, err := table.ReadWeights("a 56\nb 1,234")
	fmt.Println(err)
	// Output: table: line 2: decimal mark or thousands mark: "1,234"
}

func ExampleReadCodewords() {
	t, _ := table.ReadCodewords("{0, 01, 11}")
	fmt.Println(t.Symbols, t.Code, t.Named)
	// Output: [a b c] [0 01 11] false
}

func ExampleWriteWeights() {
	alphabet, _ := source.Count("a, a\n", source.Char, 1)
	fmt.Println(table.WriteWeights(alphabet))
	// Output:
	// "\n": 1
	// " ": 1
	// ",": 1
	// a: 2
}
