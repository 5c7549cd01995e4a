package tree

import (
	"cmp"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// This file has the construction as a question. Before each merge the forest waits, until
// the reader picks the trees that go next, or asks to be shown them.

// showPrediction draws the forest with nothing that tells the next merge, until that is guessed or shown.
func showPrediction(s *view.Screen) {
	t := s.Coding.Huffman
	next, roots := t.Taken(s.Step+1), t.Queue(s.Step)
	guess := guessOf(s)
	s.Predicts, s.Waits, s.Unfinished = true, !s.State.Hint && !isLightest(s, guess), true
	view.Play(s, view.Game{Size: len(next), Allows: func(node int) bool { return s.Waits && slices.Contains(roots, node) }})

	scene := s.Scene(s.Coding.Tree)
	// The queue is in order of weight, which would give the answer away.
	scene.Roots = slices.Clone(roots)
	drawn := scene.Roots
	if t.Symbols > figure.WholeSymbols {
		drawn = drawn[:min(len(drawn), figure.QueueHead)]
	}
	slices.SortFunc(drawn, func(a, b int) int { return cmp.Compare(firstLeaf(t.Tree, a), firstLeaf(t.Tree, b)) })
	switch picked := s.Game.Picked; {
	case !s.Waits:
		scene.Mark(figure.Next, next...)
	case picked != nil:
		scene.Mark(figure.Picked, picked...)
	default:
		scene.Mark(figure.Faulty, guess...)
	}
	s.Draw(scene)
}

// firstLeaf returns the leaf under a node that comes first in the input.
func firstLeaf(tree code.Tree, node int) int {
	first := node // a parent has a higher number than its children
	for _, child := range tree.Nodes[node].Children {
		first = min(first, firstLeaf(tree, child))
	}
	return first
}

// guessOf returns the trees that the reader has picked for the next merge, or nil until those are a whole merge.
func guessOf(s *view.Screen) []int {
	t, moves := s.Coding.Huffman, link.Groups(s.Of.Moves)
	if len(moves) != 1 {
		return nil
	}
	guess := slices.DeleteFunc(slices.Clone(t.Queue(s.Step)), func(root int) bool { return !slices.Contains(moves[0], root) })
	if len(guess) != len(t.Taken(s.Step+1)) {
		return nil
	}
	return guess
}

// isLightest reports whether some trees weigh as little as those of the next merge. At a tie, they may be others.
func isLightest(s *view.Screen, trees []int) bool {
	t := s.Coding.Huffman
	var weights []exact.Number
	for _, root := range trees {
		weights = append(weights, t.Nodes[root].Weight)
	}
	return trees != nil && exact.Sum(weights).Equal(t.Nodes[t.Made(s.Step+1)].Weight)
}

// tellPrediction asks for the next merge, judges a guess, or gives the answer.
func tellPrediction(s *view.Screen) []lang.Message {
	t, guess := s.Coding.Huffman, guessOf(s)
	next := t.Taken(s.Step + 1)
	answer := lang.PredictAnswer.With(view.MergeSize(s), s.Nodes(t.Tree, next...), s.Exactly(t.Nodes[t.Made(s.Step+1)].Weight))
	switch {
	case s.Waits && guess != nil && s.Game.Picked == nil:
		return []lang.Message{lang.PredictWrong.With(s.Nodes(t.Tree, guess...), view.MergeSize(s))}
	case s.Waits:
		return []lang.Message{lang.PredictAsk.With(s.Step+1, s.Steps, view.MergeSize(s))}
	case !isLightest(s, guess):
		return []lang.Message{answer}
	case slices.ContainsFunc(guess, func(root int) bool { return !slices.Contains(next, root) }):
		return []lang.Message{lang.PredictTie.With(s.Nodes(t.Tree, guess...), s.Nodes(t.Tree, next...))}
	}
	return []lang.Message{lang.PredictRight.With(), answer}
}
