package lesson

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// A Verdict is everything that can be said of a code.
type Verdict struct {
	code.Decodability
	Prefix, Suffix *code.Clash // nil if the code is free of them
	Kraft          exact.Number

	// The rest needs weights.
	Optimum     exact.Number
	Optimal     bool
	Huffman     bool              // the algorithm can produce the code
	Likeness    Likeness          // of a Huffman code
	Crossing    [2][]exact.Number // the merges that keep an optimal prefix code from being one, if two do
	Improvement *huffman.Improvement
}

// A Likeness says how a Huffman code differs from the one that the page builds.
type Likeness int

// The likenesses, from the closest.
const (
	SameCode    Likeness = iota
	OtherDigits          // the same merges
	OtherTies
)

// Judge checks the lesson's code.
func (l *Lesson) Judge() *Verdict {
	v := &Verdict{Decodability: l.Code.Decodability(), Kraft: code.Kraft(l.Lengths, l.Arity)}
	if clash, found := l.Code.PrefixClash(); found {
		v.Prefix = &clash
	}
	if clash, found := l.Code.SuffixClash(); found {
		v.Suffix = &clash
	}
	if !l.Weighted {
		return v
	}
	v.Optimum = l.HuffmanTotal()
	v.Optimal = v.Ambiguity == nil && l.Total.Equal(v.Optimum)
	v.Huffman = v.Optimal && v.Prefix == nil && huffman.CanProduce(l.Code, l.Weights, l.Arity)
	if v.Huffman {
		v.Likeness = l.likeness()
	} else if v.Optimal && v.Prefix == nil {
		v.Crossing, _ = huffman.Crossing(l.Code, l.Weights, l.Arity)
	}
	if better, found := huffman.Improve(l.Code, l.Weights, l.Digits); found {
		v.Improvement = &better
	}
	return v
}

func (l *Lesson) likeness() Likeness {
	switch {
	case slices.Equal(l.Code, l.Huffman.Code()):
		return SameCode
	case shape(l.Tree, l.Tree.Root) == shape(l.Huffman.Tree, l.Huffman.Root):
		return OtherDigits
	}
	return OtherTies
}

// shape writes which symbols a tree groups together, whatever their order and digits.
func shape(t code.Tree, node int) string {
	if t.IsSymbol(node) {
		return strconv.Itoa(node)
	}
	var parts []string
	for _, child := range t.Nodes[node].Children {
		if !t.IsDummy(child) {
			parts = append(parts, shape(t, child))
		}
	}
	slices.Sort(parts)
	return "(" + strings.Join(parts, " ") + ")"
}

const (
	// MaxReadDigits is the most digits whose readings are counted.
	MaxReadDigits = 2000
	// MaxTerms is the most words that a product may have.
	MaxTerms      = 4096
	readingsShown = 6
)

// Readings counts the ways to read typed digits, and returns the first few.
func (l *Lesson) Readings(typed string) (exact.Number, [][]int, error) {
	digits := l.SplitDigits(typed)
	if len(digits) > MaxReadDigits {
		return exact.Number{}, nil, lang.TooManyToRead.With(len(digits), MaxReadDigits)
	}
	count, first := l.Code.Readings(digits, readingsShown)
	return count, first, nil
}

// Words reads a set of words, such as {0, 01}.
func Words(typed string) code.Code {
	var words code.Code
	seen := map[string]bool{}
	for _, word := range strings.FieldsFunc(typed, func(r rune) bool { return strings.ContainsRune("{},; \t\r\n\u00a0", r) }) {
		if !seen[word] {
			words, seen[word] = append(words, word), true
		}
	}
	return words
}

// Product multiplies sets of words, unless the result would be too large to show.
func Product(sets ...code.Code) ([]code.Term, error) {
	size := exact.Int(1)
	for _, set := range sets {
		if longest := code.Longest(set.Lengths()); longest > MaxOwnCodeword {
			return nil, lang.WordTooLong.With(longest, MaxOwnCodeword)
		}
		size = size.Times(len(set))
	}
	if size.Cmp(exact.Int(MaxTerms)) > 0 {
		return nil, lang.TooManyTerms.With(size, MaxTerms)
	}
	return code.Product(sets...), nil
}

// toCheck gives the Check view something to open on: the user's own weights,
// with Huffman's code for them mirrored, as a student's answer might be.
func toCheck(state link.State, file *File) link.State {
	plain := state
	plain.Code, plain.Method, plain.HeavierZero = link.Text{}, link.Huffman, !state.HeavierZero
	l, err := New(plain, file)
	if err != nil || len(l.Symbols) == 0 || len(l.Symbols) > MaxCodewords {
		state.Code.Set = true
		return state
	}
	if !state.Weights.Set || state.Block > 1 {
		state.Weights = link.Typed(table.WriteWeights(l.Alphabet))
	}
	state.Code, state.Text, state.Block = link.Typed(table.WriteCodewords(l.Symbols, l.Code)), link.Text{}, 1
	return state
}
