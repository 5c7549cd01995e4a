package lesson

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/proof"
	"huffman-playground/core/source"
	"huffman-playground/web/label"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

const (
	// MaxProofSymbols is the most symbols that the proof experiments on.
	MaxProofSymbols = 16
	// MaxPracticeSymbols is the most symbols that an exercise has.
	MaxPracticeSymbols = 32
)

// Heaviest returns the lesson of Huffman's code on the heaviest symbols alone,
// with a notice if that leaves any out.
func (l *Lesson) Heaviest(most, arity int, state link.State) *Lesson {
	s := l.Source
	if len(s.Symbols) > most {
		kept := proof.ByWeight(s.Weights)[len(s.Symbols)-most:]
		slices.Sort(kept)
		s.Notices = append(slices.Clip(s.Notices), lang.OnlyHeaviest.With(most, len(s.Symbols)))
		s.Alphabet = source.Alphabet{}
		for _, symbol := range kept {
			s.Symbols, s.Weights = append(s.Symbols, l.Symbols[symbol]), append(s.Weights, l.Weights[symbol])
		}
		s.Sum, s.Labels = exact.Sum(s.Weights), label.New(s.Symbols, s.Counted && s.unit == source.Byte)
	}
	if arity != l.Arity {
		s.Notices = append(slices.Clip(s.Notices), lang.ProofIsBinary.With())
	}
	small := start(s, state, arity)
	small.Digits = code.Split(code.Digits[:arity])
	return small.with(link.Huffman)
}

// An Experiment is a code that the user has changed, move by move.
type Experiment struct {
	Built
	Before Built   // before the last move
	Moves  [][]int // those that were valid
}

func (l *Lesson) experiment(c code.Code, moves string, apply func(Built, []int) code.Code) *Experiment {
	e := &Experiment{Built: l.measure(c, c.Tree(l.Weights))}
	for _, move := range link.Groups(moves) {
		next := apply(e.Built, move)
		if next == nil {
			break
		}
		e.Before, e.Built, e.Moves = e.Built, l.measure(next, next.Tree(l.Weights)), append(e.Moves, move)
	}
	return e
}

// Prunings starts from a wasteful code. A move is a node with one child.
func (l *Lesson) Prunings(moves string) *Experiment {
	return l.experiment(proof.Wasteful(len(l.Symbols)), moves, func(b Built, move []int) code.Code {
		if len(move) != 1 || !slices.Contains(proof.Lone(b.Tree), move[0]) {
			return nil
		}
		return proof.Prune(b.Tree, move[0])
	})
}

// Exchanges starts from a bad code. A move is two symbols, which swap leaves.
func (l *Lesson) Exchanges(moves string) *Experiment {
	return l.experiment(proof.UpsideDown(l.Weights), moves, func(b Built, move []int) code.Code {
		if len(move) != 2 || slices.Max(move) >= len(b.Code) {
			return nil
		}
		swapped, _ := proof.Exchange(b.Code, l.Weights, move[0], move[1])
		return swapped
	})
}
