package view

import (
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
)

// Cost writes what the tree on the screen costs. If that has only the heaviest symbols of the input, it says so.
func (s *Screen) Cost(n exact.Number) lang.Message {
	if shown := len(s.Coding.Symbols); shown < len(s.Whole.Symbols) {
		return lang.OfHeaviest.With(s.Amount(n), shown)
	}
	return s.Amount(n)
}
