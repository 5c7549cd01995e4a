package model

import (
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/web/link"
)

// Dealt returns Huffman's code for the source's symbols with its weights in another order. The coding
// names and writes them as the source does, and follows a state's conventions, but has no message.
func (s Source) Dealt(weights []exact.Number, arity int, state link.State) *Coding {
	dealt := Source{
		Alphabet: source.Alphabet{Symbols: s.Symbols, Weights: weights}, Labels: s.Labels, Sum: s.Sum, Length: s.Sum,
		Weighted: true, Named: true, Fractions: s.Fractions, Block: 1, HasEnd: s.HasEnd, End: s.End,
	}
	state.Steer = "" // its nodes are those of the given order
	l := start(dealt, state, arity)
	l.Digits = code.Split(code.Digits[:arity])
	return withHuffman(*l)
}
