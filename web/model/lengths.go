package model

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
)

// NoSuchCode is the answer for lengths that no prefix code has.
type NoSuchCode struct {
	lang.Message
	Kraft exact.Number
}

func (e NoSuchCode) Unwrap() error { return e.Message }

// fromLengths returns the canonical code of a table of lengths, without the
// symbols of length 0.
func fromLengths(r *table.Reading, arity int) (t table.Codewords, err error) {
	var lengths []int
	for i, length := range r.Lengths {
		if length > MaxOwnCodeword {
			return t, lang.CodewordTooLong.With(label.Visible(r.Symbols[i]), length, MaxOwnCodeword)
		} else if length == 0 && r.Weights != nil && r.Weights[i].Sign() > 0 {
			return t, lang.UnusedHasWeight.With(label.Visible(r.Symbols[i]))
		} else if length == 0 {
			continue
		}
		lengths, t.Symbols = append(lengths, length), append(t.Symbols, r.Symbols[i])
		if r.Weights != nil {
			t.Weights = append(t.Weights, r.Weights[i])
		}
	}
	if kraft := code.Kraft(lengths, arity); kraft.Cmp(exact.Int(1)) > 0 {
		return t, NoSuchCode{lang.LengthsImpossible.With(lang.Fraction(kraft), arity), kraft}
	}
	t.Code, t.Named = code.Canonical(lengths, arity), r.Named
	return t, nil
}

// withoutUnused drops from a table of weights the symbols that have length 0. It
// refuses one that has a weight all the same.
func withoutUnused(given Source, r *table.Reading) (Source, error) {
	inOrder := !given.Named || !r.Named
	if !slices.Contains(r.Lengths, 0) || r.Code != nil || inOrder && len(given.Symbols) != len(r.Symbols) {
		return given, nil
	}
	index, all := source.Index(r.Symbols), given.Alphabet
	given.Alphabet = source.Alphabet{}
	for i, symbol := range all.Symbols {
		at, listed := index[symbol]
		if inOrder {
			at, listed = i, true
		}
		if !listed || r.Lengths[at] > 0 {
			given.Symbols, given.Weights = append(given.Symbols, symbol), append(given.Weights, all.Weights[i])
		} else if all.Weights[i].Sign() > 0 {
			return given, lang.UnusedHasWeight.With(label.Visible(r.Symbols[at]))
		}
	}
	return given, nil
}
