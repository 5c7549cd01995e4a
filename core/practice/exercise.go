package practice

import (
	"slices"

	"huffman-playground/core/exact"
	"huffman-playground/core/source"
)

// A seed in a link must give the same exercise for ever, so the generator is
// spelt out here, where no library can change it: FNV-1a, then SplitMix64.
type generator uint64

func newGenerator(seed string) *generator {
	g := generator(14695981039346656037)
	for _, b := range []byte(seed) {
		g = (g ^ generator(b)) * 1099511628211
	}
	return &g
}

// below returns a number from 0 to n-1.
func (g *generator) below(n int) int {
	*g += 0x9e3779b97f4a7c15
	z := uint64(*g)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return int((z ^ z>>31) % uint64(n))
}

// usualWeights returns five to seven letters, with counts that are easy to add up.
func usualWeights(seed string) source.Alphabet {
	g := newGenerator(seed)
	var a source.Alphabet
	for letter := range 5 + g.below(3) {
		a.Symbols = append(a.Symbols, string(rune('a'+letter)))
		a.Weights = append(a.Weights, exact.Int(2+g.below(10+g.below(40))))
	}
	return a
}

// Message returns a message of the given length out of an alphabet of symbols,
// without repeats while there are symbols to spare. With no symbols it is empty.
func Message(seed string, symbols, length int) []int {
	g := newGenerator(seed)
	var message []int
	for symbols > 0 && len(message) < length {
		if next := g.below(symbols); len(message) >= symbols || !slices.Contains(message, next) {
			message = append(message, next)
		}
	}
	return message
}
