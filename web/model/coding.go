// Package model turns a link's input into symbols, weights and a code. The page
// and the JavaScript API both start here. Its errors are [lang.Message] values.
package model

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// MaxCodeword is the most digits that a codeword may have. Only long runs of zero weights
// under ties=newest come near it, and Shannon's lengths for blocks of very unequal weights.
const MaxCodeword = 1024

// A Coding is an input together with the code that its options choose.
type Coding struct {
	Source
	Arity   int
	Digits  []string // that the code may use
	Entropy float64  // in digits per symbol
	Huffman huffman.Tree
	// Conventions gave Huffman, but for the merges in Steered, which were chosen by hand.
	Conventions huffman.Options
	Steered     []huffman.Choice

	Method      link.Method
	Limit       int  // for a method that has one
	Width       int  // of the fixed-length code, or 0 for the least
	ByCodePoint bool // that code is as wide as a character set that has all the symbols, and gives each its code point
	OfLengths   bool // the user gave lengths, and the code is their canonical one
	Own         bool // the code is the user's, and Method means nothing
	Replayed    bool // Huffman is the construction of the user's code: see [Coding.Replay]
	Built            // the chosen code

	Adaptive *Adaptive // nil unless the coding comes from [Send] or [Receive]
}

// Built is a code with its tree and its cost.
type Built struct {
	Code    code.Code
	Lengths []int
	Tree    code.Tree
	Total   exact.Number
}

// New reads a state's input and builds its code.
func New(state link.State, file *File) (*Coding, error) {
	if state.Code.Set {
		return withOwnCode(state)
	}
	s, err := ReadSource(state, file)
	if err != nil {
		return nil, err
	}
	l := start(s, state, max(state.Arity, 2))
	if code.Longest(l.Huffman.Depths()) > MaxCodeword {
		return nil, lang.TreeTooDeep.With(MaxCodeword)
	}
	if l.Limit == 0 {
		l.Limit = max(l.LeastLength(), code.Longest(l.HuffmanLengths())-1)
	}
	tooNarrow := l.setWidth(state.Width)
	l.Built, err = l.Build(l.Method)
	if err != nil {
		return nil, MethodError{lang.Explain(err), withHuffman(*l)}
	}
	return l, tooNarrow
}

func start(s Source, state link.State, arity int) *Coding {
	l := &Coding{
		Source: s, Arity: arity, Digits: code.Split(code.Digits[:arity]), Method: state.Method, Limit: state.Limit,
		Conventions: s.TreeOptions(state, arity), Entropy: code.Entropy(s.Weights, arity),
	}
	choices := state.Choices()
	l.Huffman = huffman.Build(s.Weights, l.Conventions, choices...)
	l.Steered = choices[:l.Huffman.Followed]
	if followed := len(l.Steered); followed < len(choices) {
		l.Notices = append(slices.Clip(l.Notices), lang.SteeringEnds.With(choices[followed].Step))
	}
	return l
}

// A MethodError says why the chosen method or width does not apply to an input
// that is itself good. Instead is the input with the usual one.
type MethodError struct {
	lang.Message
	Instead *Coding
}

func (e MethodError) Unwrap() error { return e.Message }

// withHuffman returns a copy of a coding that has Huffman's code.
func withHuffman(l Coding) *Coding {
	l.Method = link.Huffman
	l.Built = built(l.Huffman.Code(), l.Huffman.Tree, l.Weights)
	return &l
}

// Measure returns any code for the symbols with its tree and its cost.
func (l *Coding) Measure(c code.Code) Built { return built(c, c.Tree(l.Weights), l.Weights) }

func built(c code.Code, tree code.Tree, weights []exact.Number) Built {
	lengths := c.Lengths()
	return Built{Code: c, Lengths: lengths, Tree: tree, Total: code.Cost(weights, lengths)}
}

// HuffmanLengths returns the lengths of Huffman's codewords.
func (l *Coding) HuffmanLengths() []int { return l.Huffman.Depths()[:len(l.Symbols)] }

// HuffmanTotal returns the cost of Huffman's code.
func (l *Coding) HuffmanTotal() exact.Number {
	if l.Stepped() {
		return l.Total
	}
	return code.Cost(l.Weights, l.HuffmanLengths())
}

// Stepped reports whether the code is Huffman's, and so has merges to step through.
func (l *Coding) Stepped() bool { return l.Replayed || !l.Own && MethodOf(l.Method).Steps == Merges }

// Heaviest returns the coding of Huffman's code on the heaviest symbols alone,
// with a notice if that leaves any out.
func (l *Coding) Heaviest(most int, state link.State) *Coding {
	s := l.Source
	if len(s.Symbols) > most {
		kept := exact.Rising(s.Weights)[len(s.Symbols)-most:]
		slices.Sort(kept)
		s.Notices = append(slices.Clip(s.Notices), lang.OnlyHeaviest.With(most, len(s.Symbols)))
		s.Alphabet, s.message, s.index = source.Alphabet{}, nil, map[string]int{}
		s.End = slices.Index(kept, s.End)
		s.HasEnd = s.HasEnd && s.End >= 0
		for _, symbol := range kept {
			s.index[l.Symbols[symbol]] = len(s.Symbols)
			s.Symbols, s.Weights = append(s.Symbols, l.Symbols[symbol]), append(s.Weights, l.Weights[symbol])
		}
		s.addUp()
		s.label()
	}
	if len(s.Symbols) < len(l.Symbols) || l.Own || len(l.Steered) < len(state.Choices()) {
		state.Steer = "" // its nodes are not these
	}
	return withHuffman(*start(s, state, l.Arity))
}

// Dealt returns Huffman's code for the source's symbols with its weights in another order. The coding
// names and writes them as the source does, and follows a state's conventions, but has no message.
func (s Source) Dealt(weights []exact.Number, arity int, state link.State) *Coding {
	dealt := Source{
		Alphabet: source.Alphabet{Symbols: s.Symbols, Weights: weights}, Labels: s.Labels, Sum: s.Sum, Length: s.Sum,
		Weighted: true, Named: true, Fractions: s.Fractions, fractional: s.fractional, Block: 1, HasEnd: s.HasEnd, End: s.End,
	}
	state.Steer = "" // its nodes are those of the given order
	return withHuffman(*start(dealt, state, arity))
}

// Columns are the headings of the code table, on the page and in its exports.
type Columns struct{ Symbol, Weight, Share, Fixed, Codeword, Cost lang.Phrase }

// Columns returns the headings that suit the coding.
func (l *Coding) Columns() Columns {
	c := Columns{lang.ColumnSymbol, lang.ColumnCount, lang.ColumnShare, lang.ColumnFixed, lang.ColumnCodeword,
		lang.ColumnBits}
	switch {
	case l.Probabilities():
		c.Weight = lang.ColumnProbability
	case !l.Whole():
		c.Weight = lang.ColumnWeight
	}
	if l.Stepped() {
		c.Codeword = lang.MethodHuffman
	}
	if l.Arity != 2 {
		c.Cost = lang.ColumnDigits
	}
	return c
}

// Amount writes a number of the code's digits, which are bits if there are two.
func (l *Coding) Amount(n any) lang.Message {
	if l.Arity == 2 {
		return lang.Bits.With(n)
	}
	return lang.Digits.With(n)
}

// CodeAfter returns Huffman's codewords as far as they are known after a step.
// They grow from right to left, and a symbol that is still on its own has none.
func (l *Coding) CodeAfter(step int) code.Code {
	t := l.Huffman
	if step == t.Merges {
		return t.Code()
	}
	paths := make([]string, t.Made(step)+1)
	for node := len(paths) - 1; node >= 0; node-- { // a parent comes after its children
		if n := t.Nodes[node]; n.Parent < len(paths) {
			paths[node] = paths[n.Parent] + n.Digit
		}
	}
	return paths[:t.Symbols]
}
