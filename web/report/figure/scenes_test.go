package figure_test

import (
	"math/rand/v2"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/report/figure"
)

// awkward are symbols that mean something to XML, TeX or Graphviz, or that
// their fonts lack.
var awkward = []string{
	`\`, "{", "}", "%", "&", "#", "_", "$", `"`, "<", ">", "~", "^", "|", "]", "[", "'", `\N`, "--", "&lt;", "]]>",
	" ", "\n", "\t", "\x00", "\xff", "é", "e\u0301", "ß", "ł", "ð", "α", "🍕", "🇮🇹", "中", "שלום", "word", "WWW",
}

func sceneOf(tree code.Tree, roots []int, symbols []string) figure.Scene {
	return figure.Scene{
		Tree: tree, Roots: roots, Label: label.New(symbols, false).Of, Marks: map[int]figure.Mark{},
		Weight: func(node int) string { return tree.Nodes[node].Weight.String() },
	}
}

// sceneAt returns the forest of symbols after a step, with the page's marks.
func sceneAt(symbols []string, arity, step int) figure.Scene {
	weights := make([]exact.Number, len(symbols))
	for i := range weights {
		weights[i] = exact.Int(3 + i*i)
	}
	t := huffman.Build(weights, huffman.Options{Arity: arity})
	step = min(step, t.Merges)
	s := sceneOf(t.Tree, t.Queue(step), symbols)
	if 0 < step && step < t.Merges {
		s.Marks[t.Made(step)] |= figure.Made
		for i := range arity {
			s.Marks[t.Taken(step)[i]] |= figure.Path
			s.Marks[t.Taken(step + 1)[i]] |= figure.Next
		}
	}
	return s
}

// randomScene returns a Huffman forest at any step, or the tree of any
// codewords, with labels and weights of any length.
func randomScene(r *rand.Rand) figure.Scene {
	arity := []int{2, 2, 2, 3, 4, 2 + r.IntN(35)}[r.IntN(6)]
	symbols := make([]string, 1+r.IntN([]int{6, 30, 120}[r.IntN(3)]))
	weights, words := make([]exact.Number, len(symbols)), make(code.Code, len(symbols))
	longest, heaviest := []int{1, 1, 4, 20}[r.IntN(4)], []int{2, 8, 30}[r.IntN(3)]
	for i := range symbols {
		symbols[i] = strings.Repeat([]string{"i", "a", "W", "中"}[r.IntN(4)], 1+r.IntN(longest))
		weights[i] = exact.Int(r.IntN(2 << r.IntN(heaviest)))
		for range 1 + r.IntN(8) {
			words[i] += string(code.Digits[r.IntN(arity)])
		}
	}
	if r.IntN(3) == 0 {
		tree := words.Tree(weights)
		return sceneOf(tree, []int{tree.Root}, symbols)
	}
	t := huffman.Build(weights, huffman.Options{Arity: arity, Ties: huffman.Ties(r.IntN(2)), HeavierZero: r.IntN(2) == 0})
	return sceneOf(t.Tree, t.Queue(min(r.IntN(2*t.Merges+1), t.Merges)), symbols)
}
