package figure

import (
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// HueCount is the number of colours that symbols have. No more stay apart in
// every kind of colour blindness.
const HueCount = 6

// Hues gives each symbol of an input one of the colours. It takes the input's
// Huffman tree and no drawing, so a symbol has the same colour in every view.
//
// Two symbols differ if they are next to each other in the input, among the
// tree's leaves, or in the order of falling weight. Where that leaves a choice, a
// symbol takes the colour that its own text gives it, and so keeps it as one types.
func Hues(symbols []string, weights []exact.Number, huffman code.Tree) []int {
	if len(symbols) == 0 {
		return nil
	}
	// Each symbol has at most five neighbours that come before it, so a colour is always free.
	earlier := make([][]int, len(symbols))
	for _, row := range [][]int{SymbolsUnder(huffman, huffman.Root), exact.Falling(weights)} {
		for i := 1; i < len(row); i++ {
			first, second := min(row[i-1], row[i]), max(row[i-1], row[i])
			earlier[second] = append(earlier[second], first)
		}
	}
	hues := make([]int, len(symbols))
	for symbol, text := range symbols {
		var taken [HueCount]bool
		for _, other := range earlier[symbol] {
			taken[hues[other]] = true
		}
		from := max(symbol-1, 0)
		if len(symbols) <= HueCount {
			from = 0 // there is a colour for each
		}
		for _, hue := range hues[from:symbol] {
			taken[hue] = true
		}
		hue := 0
		for _, r := range text {
			hue = (hue + int(r)) % HueCount
		}
		for taken[hue] {
			hue = (hue + 1) % HueCount
		}
		hues[symbol] = hue
	}
	return hues
}
