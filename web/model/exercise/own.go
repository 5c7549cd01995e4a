package exercise

import (
	"slices"

	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// This file has the questions on the user's own text or weights.

// CheckOwn says why no question can be asked about an input, if that is so. Its error is a [lang.Message].
func CheckOwn(s model.Source) error {
	switch size, zero := len(s.Symbols), slices.IndexFunc(s.Weights, exact.Number{}.Equal); {
	case s.Doubtful:
		return lang.OwnDoubtful.With()
	case size < practice.MinSize:
		return lang.OwnTooSmall.With(practice.MinSize, size)
	case size > practice.MaxOwnSize:
		return lang.OwnTooLarge.With(practice.MaxOwnSize, size)
	case zero >= 0:
		return lang.OwnZeroWeight.With(s.Labels.Inline(zero))
	}
	return nil
}

// Unsuited says why a kind of question draws a table of its own in place of
// an input that passed [CheckOwn]. It is zero if the kind can use the input.
func Unsuited(spec practice.Spec, s model.Source) lang.Message {
	switch title := Title(spec.Kind); {
	case practice.Suits(spec, s.Alphabet):
		return lang.Message{}
	case spec.Kind == practice.Total:
		return lang.OwnNeedsCounts.With(title, Title(practice.Average))
	case spec.Kind == practice.IsHuffman, spec.Kind == practice.WrongMerge:
		return lang.OwnTooAlike.With(title)
	default:
		return lang.OwnNoWeights.With(title)
	}
}

// NewOwn words a problem that [practice.OwnProblem] gave for an input. The key follows a state's conventions.
func NewOwn(p practice.Problem, s model.Source, state link.State) *Exercise {
	return worded(p, s.Dealt(p.Weights, p.Arity, state))
}
