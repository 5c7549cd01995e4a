// Package whatif answers the questions that run backwards, from a code to its weights:
// how far a weight can move, which weights suit a code, and which other codes are as good.
//
// Arguments are trusted: an arity is from 2 to [code.MaxArity], there is at least one
// symbol, and no weight is negative.
package whatif

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
)

// As one weight x moves, the cost of any code is a line, whose slope is the length of that
// symbol's codeword. The least cost is the lowest of all those lines: a few pieces, each
// flatter than the one before.

// A Piece is a stretch of one symbol's weight in which one length of its codeword is best.
// It ends where the next begins, and the last has no end.
type Piece struct {
	From   exact.Number
	Length int
	others exact.Number // the cost of the other symbols
}

func (p Piece) cost(weight exact.Number) exact.Number { return p.others.Add(weight.Times(p.Length)) }

// lineOf returns the cost of some lengths as one weight moves.
func lineOf(weights []exact.Number, lengths []int, symbol int) Piece {
	own := weights[symbol].Times(lengths[symbol])
	return Piece{Length: lengths[symbol], others: code.Cost(weights, lengths).Sub(own)}
}

// Pieces returns the best lengths for a symbol as its weight rises from 0, with the others
// fixed. The last has length 1. It runs Huffman's algorithm about twice for each piece.
func Pieces(weights []exact.Number, symbol, arity int) []Piece {
	weights = slices.Clone(weights)
	bestAt := func(weight exact.Number) Piece {
		weights[symbol] = weight
		return lineOf(weights, huffman.Build(weights, huffman.Options{Arity: arity}).Lengths(), symbol)
	}
	pieces := []Piece{bestAt(exact.Number{})}
	// Ahead has lines that are lowest somewhere further on, with the nearest last.
	ahead := []Piece{bestAt(exact.Sum(weights).Add(exact.Int(1)))}
	for len(ahead) > 0 {
		last, next := pieces[len(pieces)-1], ahead[len(ahead)-1]
		if last.Length == next.Length {
			break
		}
		// Two lines are neighbours unless a third is lower where they cross.
		next.From = next.others.Sub(last.others).Div(exact.Int(last.Length - next.Length))
		if between := bestAt(next.From); between.cost(next.From).Cmp(next.cost(next.From)) < 0 {
			ahead = append(ahead, between)
			continue
		}
		if next.From.Equal(last.From) { // the last was lowest at that point alone
			pieces = pieces[:len(pieces)-1]
		}
		pieces, ahead = append(pieces, next), ahead[:len(ahead)-1]
	}
	return pieces
}

// A Range is the weights from From to To, with both ends.
type Range struct {
	From, To exact.Number
	Endless  bool // and then To means nothing
}

// OptimalRange returns the weights of a symbol for which the lengths of a code are optimal,
// or false if there are none. Pieces are that symbol's.
func OptimalRange(pieces []Piece, weights []exact.Number, lengths []int, symbol int) (r Range, found bool) {
	line := lineOf(weights, lengths, symbol)
	for i, piece := range pieces {
		if !line.cost(piece.From).Equal(piece.cost(piece.From)) {
			continue
		}
		if !found {
			r.From, found = piece.From, true
		}
		r.To, r.Endless = piece.From, i == len(pieces)-1 && line.Length == piece.Length
	}
	return r, found
}
