package exercise_test

import (
	"math"
	"slices"
	"strings"
)

// These solvers try everything, and share no code with the product.

// cheapest returns the least cost of a prefix code, over all lengths that fit
// in a tree. Sorting lets it skip those that give a heavier symbol a longer codeword.
func cheapest(weights []float64, arity int) float64 {
	weights = slices.Sorted(slices.Values(weights))
	// try places the lightest left symbols, given some free nodes at a depth.
	var try func(left, depth, free int) float64
	try = func(left, depth, free int) float64 {
		if left == 0 {
			return 0
		} else if free == 0 {
			return math.Inf(1)
		}
		best := weights[left-1]*float64(depth) + try(left-1, depth, free-1)
		if free < left { // otherwise all can stay at this depth
			best = min(best, try(left, depth+1, free*arity))
		}
		return best
	}
	return try(len(weights), 1, arity)
}

func prefixFree(words []string) bool {
	for i, a := range words {
		for j, b := range words {
			if i != j && strings.HasPrefix(b, a) {
				return false
			}
		}
	}
	return true
}

// ambiguous searches the pairs of messages, by how far one is ahead of the other.
func ambiguous(words []string) bool {
	seen := map[string]bool{}
	var catchesUp func(ahead string) bool
	catchesUp = func(ahead string) bool {
		if ahead == "" || seen[ahead] {
			return ahead == ""
		}
		seen[ahead] = true
		return slices.ContainsFunc(words, func(word string) bool {
			return strings.HasPrefix(ahead, word) && catchesUp(ahead[len(word):]) ||
				strings.HasPrefix(word, ahead) && catchesUp(word[len(ahead):])
		})
	}
	for i, a := range words {
		for j, b := range words {
			if i != j && strings.HasPrefix(b, a) && catchesUp(b[len(a):]) {
				return true
			}
		}
	}
	return false
}

// placeable hands out free nodes of the tree level by level.
func placeable(lengths []int) bool {
	free := 1
	for depth := 1; depth <= slices.Max(lengths); depth++ {
		free *= 2
		for _, length := range lengths {
			if length == depth {
				free--
			}
		}
		if free < 0 {
			return false
		}
	}
	return true
}

// greedy reports whether some run of Huffman's algorithm joins binary trees, by their paths, into one.
func greedy(trees map[string]float64) bool {
	if _, done := trees[""]; done {
		return len(trees) == 1
	}
	for path, weight := range trees {
		parent := path[:len(path)-1]
		other, has := trees[parent+"1"]
		if !has || path != parent+"0" {
			continue
		}
		next, lightest := map[string]float64{parent: weight + other}, true
		for rest, w := range trees {
			if rest != path && rest != parent+"1" {
				next[rest], lightest = w, lightest && w >= max(weight, other)
			}
		}
		if lightest && greedy(next) {
			return true
		}
	}
	return false
}

// readings returns every message that gives some digits.
func readings(digits string, words []string) (all [][]int) {
	if digits == "" {
		return [][]int{nil}
	}
	for i, word := range words {
		if rest, found := strings.CutPrefix(digits, word); found {
			for _, tail := range readings(rest, words) {
				all = append(all, append([]int{i}, tail...))
			}
		}
	}
	return all
}
