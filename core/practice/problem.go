package practice

import (
	"cmp"
	"errors"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
)

// A Kind is a kind of exam question. Its value is its name in a link.
type Kind string

// The kinds.
const (
	Build      Kind = "build"     // give a Huffman code for Weights
	Encode     Kind = "encode"    // encode Message with Code
	Decode     Kind = "decode"    // read Message back from its digits
	Total      Kind = "total"     // the cost of a Huffman code
	Average    Kind = "average"   // its mean length
	Saving     Kind = "saving"    // what it saves against a fixed length
	PrefixFree Kind = "prefix"    // is Code prefix-free?
	Decodable  Kind = "decodable" // is Code uniquely decodable?
	Lengths    Kind = "lengths"   // is there a prefix code with these Lengths?
	IsHuffman  Kind = "huffman"   // could the algorithm give Code for Weights?
	WrongMerge Kind = "merge"     // which merge of Faulty was not greedy?
	Ternary    Kind = "ternary"   // Build, with three digits
	Entropy    Kind = "entropy"   // the entropy of Weights, and the efficiency of a Huffman code
)

// Kinds returns the kinds, in the order in which they are practised and printed.
func Kinds() []Kind {
	return []Kind{
		Build, Encode, Decode, Total, Average, Saving, PrefixFree, Decodable, Lengths, IsHuffman, WrongMerge, Ternary,
		Entropy,
	}
}

// The limits of a [Spec].
const (
	Levels  = 3
	MinSize = 3
	MaxSize = 12
)

// A TieRule says whether two trees in the queue may weigh the same.
type TieRule int

// The rules.
const (
	AnyTies TieRule = iota
	NoTies
	SomeTie
)

// A Spec says what sort of problem is wanted. Problems of one Spec with a Size
// have as many symbols, as long a message, and Huffman trees of the same depth.
type Spec struct {
	Kind  Kind
	Level int // from 1 to Levels
	Size  int // the number of symbols, or 0 to leave that to the level
	Ties  TieRule
}

func (s Spec) isValid() bool {
	return slices.Contains(Kinds(), s.Kind) && 1 <= s.Level && s.Level <= Levels &&
		(s.Size == 0 || MinSize <= s.Size && s.Size <= MaxSize)
}

// UsualSize returns the number of symbols at a level.
func UsualSize(level int) int {
	return 2 + 2*level
}

// A Problem is the data of one question. Each kind sets the fields that it names.
type Problem struct {
	Spec
	source.Alphabet // the weights are all 1 in a problem that is about a code alone
	Arity           int
	Own             bool // the table was given, and not drawn

	Code    code.Code
	Lengths []int
	Message []int
	Faulty  Attempt // finished, and dearer than Huffman's tree for its one merge that is not greedy
}

// ErrNoProblem reports a [Spec] that is past the limits, or that no draw met.
var ErrNoProblem = errors.New("practice: no problem meets the specification")

// maxDraws is hundreds of times what the rarest Spec needs on average.
const maxDraws = 100_000

// NewProblem returns the problem of a seed, which is the same for ever. It draws
// at random until the problem meets the Spec. Yes and no are equally likely answers.
func NewProblem(seed string, spec Spec) (Problem, error) {
	if !spec.isValid() {
		return Problem{}, ErrNoProblem
	}
	g := newGenerator(string(spec.Kind) + " " + seed)
	yes, p := g.below(2) == 0, Problem{Spec: spec, Arity: 2}
	p.Size = cmp.Or(spec.Size, UsualSize(spec.Level))
	if spec.Kind == Ternary {
		p.Arity = 3
		if spec.Size == 0 && g.below(3) == 0 {
			p.Size++ // so that there is not always a dummy
		}
	}
	p.Symbols, p.Weights = letters(p.Size), slices.Repeat(exact.Ints(1), p.Size)
	for range maxDraws {
		if p.draw(g, yes) {
			return p, nil
		}
	}
	return Problem{}, ErrNoProblem
}

// draw fills in the problem at random, and reports whether it will do. Yes is
// the answer wanted, if the question is one of yes or no.
func (p *Problem) draw(g *generator, yes bool) bool {
	switch p.Kind {
	case PrefixFree:
		return p.drawPrefixFree(g, yes)
	case Decodable:
		return p.drawDecodable(g, yes)
	case Lengths:
		return p.drawLengths(g, yes)
	}
	return p.drawWeights(g) && p.drawOnWeights(g, yes)
}

// drawOnWeights is draw for a problem that has its weights.
func (p *Problem) drawOnWeights(g *generator, yes bool) bool {
	switch p.Kind {
	case Encode, Decode:
		p.Code, p.Message = g.relabel(p.merged(g, code.None).Tree), nil
		for range 2 + 2*p.Level {
			p.Message = append(p.Message, g.below(p.Size))
		}
		return len(slices.Compact(slices.Sorted(slices.Values(p.Message)))) >= min(p.Size, 2+p.Level)
	case IsHuffman:
		wrong := code.None
		if !yes {
			wrong = g.below(p.Size - 2)
		}
		p.Code = g.relabel(p.merged(g, wrong).Tree)
		return huffman.CanProduce(p.Code, p.Weights, 2) == yes
	case Entropy:
		return p.Own || p.survivesRounding()
	case WrongMerge:
		wrong := g.below(p.Size - 2)
		p.Faulty = p.merged(g, wrong)
		sums := p.Faulty.Sums()
		dearer := exact.Sum(sums).Cmp(huffman.Optimum(p.Weights, 2)) > 0
		// A weight names a merge. A given table may force equal sums, so there it need name only the wrong one.
		if p.Own {
			return dearer && !slices.ContainsFunc(slices.Concat(sums[:wrong], sums[wrong+1:]), sums[wrong].Equal)
		}
		return dearer && len(slices.CompactFunc(exact.Sorted(sums), exact.Number.Equal)) == p.Size-1
	}
	return true
}

// depths gives the depth of every problem's Huffman tree, by arity and size.
var depths = [...][MaxSize + 1]int{
	2: {3: 2, 3, 3, 4, 4, 5, 5, 5, 5, 5},
	3: {3: 1, 2, 2, 3, 3, 3, 3, 3, 3, 3},
}

func (p *Problem) drawWeights(g *generator) bool {
	counts, unit := g.counts(p.Size, p.Size*(1+3*p.Level)), 1
	// These kinds give probabilities, but the top level leaves the dividing to the student.
	if (p.Kind == Average || p.Kind == Entropy) && p.Level < Levels {
		unit = 100
		if p.Size > 8 {
			unit = 1000
		}
		scale(counts, unit)
	}
	if p.Ties != AnyTies && hasTie(counts, p.Arity) != (p.Ties == SomeTie) {
		return false
	}
	for i, count := range counts {
		p.Weights[i] = exact.Int(count).Div(exact.Int(unit))
	}
	return code.Longest(huffman.Build(p.Weights, huffman.Options{Arity: p.Arity}).Depths()) == depths[p.Arity][p.Size]
}

// merged builds a binary tree, and breaks ties by lot. The merge of the given
// index passes over a lighter tree: by far at level 1, and by one place above it.
func (p *Problem) merged(g *generator, wrong int) Attempt {
	a := Start(p.Weights, 2)
	for !a.Done() {
		queue, second := a.LightestFirst(shuffled(g, a.Roots)), 1
		if len(a.Moves) == wrong {
			second = 2
			if p.Level == 1 {
				second = len(queue) - 1
			}
			for p.Own && second < len(queue)-1 && a.Compare(queue[1], queue[second]) == 0 {
				second++ // a text has many equal counts, and taking one for another is not wrong
			}
		}
		a, _ = a.Merge([]int{queue[0], queue[second]})
	}
	return a
}
