package practice

import (
	"slices"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
)

// MaxLetters is the most symbols that [Sized] gives.
const MaxLetters = 26

// Sized returns so many letters, or five to seven for 0, with counts. Any text is a seed. With
// unique, no two trees in the queue ever weigh the same, dummies aside, when
// they are merged arity at a time.
func Sized(seed string, size int, unique bool, arity int) source.Alphabet {
	if size == 0 {
		if !unique {
			return usualWeights(seed)
		}
		size = len(usualWeights(seed).Symbols)
	}
	for g := newGenerator(seed); ; {
		// The range grows as the number of pairs does, so a few draws are enough.
		if counts := g.counts(size, max(40, size*size)); !unique || !hasTie(counts, arity) {
			return source.Alphabet{Symbols: letters(size), Weights: exact.Ints(counts...)}
		}
	}
}

func letters(size int) []string {
	symbols := make([]string, size)
	for i := range symbols {
		symbols[i] = string(rune('a' + i))
	}
	return symbols
}

// counts draws numbers from 2 to about top. Small ones are likelier, as in a real text.
func (g *generator) counts(size, top int) []int {
	counts := make([]int, size)
	for i := range counts {
		counts[i] = 2 + g.below(top/4+g.below(top))
	}
	return counts
}

// scale changes counts, nearly in proportion, so that they add up to total.
func scale(counts []int, total int) {
	before := sum(counts)
	for i, count := range counts {
		counts[i] = max(1, count*total/before)
	}
	counts[slices.Index(counts, slices.Max(counts))] += total - sum(counts)
}

func sum(counts []int) (total int) {
	for _, count := range counts {
		total += count
	}
	return total
}

// hasTie reports whether two trees in Huffman's queue ever weigh the same.
func hasTie(counts []int, arity int) bool {
	queue := slices.Clone(counts)
	for take := arity - huffman.Dummies(len(counts), arity); len(queue) > 1; take = arity {
		slices.Sort(queue)
		for i := 1; i < len(queue); i++ {
			if queue[i-1] == queue[i] {
				return true
			}
		}
		queue[take-1] = sum(queue[:take])
		queue = queue[take-1:]
	}
	return false
}
