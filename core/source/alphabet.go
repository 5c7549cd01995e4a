package source

import (
	"errors"
	"fmt"
	"math"

	"huffman-playground/core/exact"
)

const (
	// MaxSymbols is the most distinct symbols that an alphabet may have.
	MaxSymbols = 65536
	// MaxSymbolBytes is the size of the longest single symbol.
	MaxSymbolBytes = 1 << 20
)

// An Alphabet lists symbols and their weights. A symbol's index is its
// identity everywhere else: in a tree, in a code and in a message.
type Alphabet struct {
	Symbols []string
	Weights []exact.Number
}

// A LimitError reports an alphabet of more than MaxSymbols symbols or, if
// LongSymbol is set, a symbol of more than MaxSymbolBytes.
type LimitError struct{ LongSymbol bool }

func (e LimitError) Error() string {
	if e.LongSymbol {
		return fmt.Sprintf("source: a symbol of more than %d bytes", MaxSymbolBytes)
	}
	return fmt.Sprintf("source: more than %d distinct symbols", MaxSymbols)
}

// Index maps each of symbols to its position, or to its last if it is repeated.
func Index(symbols []string) map[string]int {
	index := make(map[string]int, len(symbols))
	for i, symbol := range symbols {
		index[symbol] = i
	}
	return index
}

// Power returns the alphabet of all blocks of size symbols, for a source that
// draws each symbol independently. A block's weight is the product of its
// symbols' probabilities. Blocks are in dictionary order, so the block
// (i, j) of an alphabet of n symbols has the index i×n + j.
// It fails with a [LimitError], or with a plain error if the weights are all 0.
func (a Alphabet) Power(size int) (Alphabet, error) {
	if math.Pow(float64(len(a.Symbols)), float64(size)) > MaxSymbols {
		return Alphabet{}, LimitError{}
	}
	sum := exact.Sum(a.Weights)
	if len(a.Symbols) == 0 {
		return Alphabet{}, nil
	} else if sum.Sign() == 0 {
		return Alphabet{}, errors.New("source: all the weights are 0")
	}
	probabilities := make([]exact.Number, len(a.Weights))
	for i, weight := range a.Weights {
		probabilities[i] = weight.Div(sum)
	}
	blocks := Alphabet{Symbols: []string{""}, Weights: exact.Ints(1)}
	for range size {
		var longer Alphabet
		for b, block := range blocks.Symbols {
			for s, symbol := range a.Symbols {
				longer.Symbols = append(longer.Symbols, block+symbol)
				longer.Weights = append(longer.Weights, blocks.Weights[b].Mul(probabilities[s]))
			}
		}
		blocks = longer
	}
	return blocks, nil
}
