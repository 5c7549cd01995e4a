package source_test

import (
	"errors"
	"slices"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
)

func TestPowerUpToTheLimit(t *testing.T) {
	a, _ := source.Count("abcdefghijklmnopp", source.Char, 1)
	blocks, err := a.Power(4)
	if err != nil || len(blocks.Symbols) != source.MaxSymbols || !slices.IsSorted(blocks.Symbols) {
		t.Fatalf("got %d blocks, %v", len(blocks.Symbols), err)
	}
	check.Equal(t, "the sum of the probabilities", exact.Sum(blocks.Weights), exact.Int(1))
	check.Equal(t, "the probability of papa", blocks.Weights[source.Index(blocks.Symbols)["papa"]], exact.Int(17).Pow(-4).Times(4))

	a, _ = source.Count("abcdefghijklmnopq", source.Char, 1)
	if _, err := a.Power(4); !errors.Is(err, source.LimitError{}) {
		t.Errorf("17 symbols in blocks of 4 give %v", err)
	}
}
