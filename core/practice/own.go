package practice

import (
	"fmt"
	"slices"

	"huffman-playground/core/exact"
	"huffman-playground/core/source"
)

// This file makes problems of a table that someone gives: from [MinSize] to
// [MaxOwnSize] symbols, each with a weight above 0.

// MaxOwnSize is the most symbols that a student works through by hand.
const MaxOwnSize = 32

// Suits reports whether a table can be the subject of a kind of problem, however its weights are dealt.
func Suits(spec Spec, table source.Alphabet) bool {
	switch spec.Kind {
	case PrefixFree, Decodable, Lengths:
		return false // they have no weights
	case Total:
		return !slices.ContainsFunc(table.Weights, func(w exact.Number) bool { return !w.IsInt() })
	case IsHuffman, WrongMerge:
		// They need a merge that is wrong. One that turns up in so few draws does in maxDraws for any seed.
		const fewDraws = 100
		g, p := newGenerator(""), ownProblem(spec, table)
		for range fewDraws {
			if p.drawOnWeights(g, false) {
				return true
			}
		}
		return false
	}
	return true
}

func ownProblem(spec Spec, table source.Alphabet) Problem {
	p := Problem{Spec: spec, Alphabet: table, Arity: 2, Own: true}
	p.Size, p.Ties = len(table.Symbols), AnyTies
	if spec.Kind == Ternary {
		p.Arity = 3
	}
	return p
}

// OwnProblem returns a problem on a table that [Suits] the Spec's kind and level. The
// seed draws what the table leaves open: a message, a code among the ties, a wrong merge.
func OwnProblem(seed string, spec Spec, table source.Alphabet) (Problem, error) {
	g := newGenerator(string(spec.Kind) + " " + seed)
	yes, p := g.below(2) == 0, ownProblem(spec, table)
	for range maxDraws {
		if p.drawOnWeights(g, yes) {
			return p, nil
		}
	}
	return Problem{}, ErrNoProblem
}

// AnyPrefixCode returns a binary prefix code with no branch to spare. It tells nothing about any weights.
func AnyPrefixCode(seed string, size int) []string { return newGenerator(seed).prefixCode(size, 0) }

// Deals returns different orders of some weights: count of them, or all if there are
// fewer. The first is the given order, and each is the same however many follow it.
func Deals(seed string, weights []exact.Number, count int) [][]exact.Number {
	g := newGenerator(seed)
	deals, seen := [][]exact.Number{weights}, map[string]bool{fmt.Sprint(weights): true}
	for count = orders(weights, count); len(deals) < count; {
		deal := shuffled(g, weights)
		if id := fmt.Sprint(deal); !seen[id] {
			deals, seen[id] = append(deals, deal), true
		}
	}
	return deals
}

// orders counts the different orders of some weights, as far as a limit.
func orders(weights []exact.Number, limit int) int {
	sorted := exact.Sorted(weights)
	count, equal := 1, 1 // the orders of sorted[:i], and how many of those weigh as much as the last
	for i := 1; i < len(sorted) && count < limit; i++ {
		equal++
		if !sorted[i].Equal(sorted[i-1]) {
			equal = 1
		}
		count = count * (i + 1) / equal
	}
	return min(count, limit)
}
