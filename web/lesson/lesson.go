// Package lesson is the one path from a link's options to results. The page
// and the JavaScript API both take it. Its errors are [lang.Message] values.
package lesson

import (
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// MaxCodeword is the most digits that a codeword may have. Only long runs of
// zero weights under ties=newest come near it.
const MaxCodeword = 1024

// A Lesson is an input together with the code that its options choose.
type Lesson struct {
	Source
	Arity   int
	Digits  []string // that the code may use
	Entropy float64  // in digits per symbol
	Huffman huffman.Tree

	Method link.Method
	Limit  int  // for link.Limited
	Own    bool // the code is the user's, and Method means nothing
	Built       // the chosen code
}

// Built is a code with its tree and its cost.
type Built struct {
	Code    code.Code
	Lengths []int
	Tree    code.Tree
	Total   exact.Number
}

// New reads a state's input and builds its code.
func New(state link.State, file *File) (*Lesson, error) {
	if state.Code.Set {
		return withOwnCode(state)
	}
	s, err := ReadSource(state, file)
	if err != nil {
		return nil, err
	}
	l := start(s, state, max(state.Arity, 2))
	l.Digits = code.Split(code.Digits[:l.Arity])
	if code.Longest(l.Huffman.Depths()) > MaxCodeword {
		return nil, lang.TreeTooDeep.With(MaxCodeword)
	}
	if l.Limit == 0 {
		l.Limit = max(l.FixedLength(), code.Longest(l.HuffmanLengths())-1)
	}
	if l.Built, err = l.Build(l.Method); err != nil {
		return nil, MethodError{lang.Explain(err), l.with(link.Huffman)}
	}
	return l, nil
}

func start(s Source, state link.State, arity int) *Lesson {
	options := huffman.Options{Arity: min(arity, code.MaxArity), NewestFirst: state.NewestFirst, HeavierZero: state.HeavierZero}
	return &Lesson{
		Source: s, Arity: arity, Method: state.Method, Limit: state.Limit,
		Huffman: huffman.Build(s.Weights, options), Entropy: code.Entropy(s.Weights, arity),
	}
}

// A MethodError says why the chosen method does not apply to an input that is
// itself good. Instead is the lesson with Huffman's code.
type MethodError struct {
	lang.Message
	Instead *Lesson
}

func (e MethodError) Unwrap() error { return e.Message }

func (l Lesson) with(method link.Method) *Lesson {
	l.Method = method
	l.Built, _ = l.Build(method)
	return &l
}

// Build returns the code that a method gives.
func (l *Lesson) Build(method link.Method) (Built, error) {
	c, err := l.codeBy(method)
	if err != nil {
		return Built{}, err
	}
	if method == link.Huffman {
		return l.measure(c, l.Huffman.Tree), nil
	}
	return l.measure(c, c.Tree(l.Weights)), nil
}

func (l *Lesson) measure(c code.Code, tree code.Tree) Built {
	lengths := c.Lengths()
	return Built{Code: c, Lengths: lengths, Tree: tree, Total: code.Cost(l.Weights, lengths)}
}

func (l *Lesson) codeBy(method link.Method) (code.Code, error) {
	switch {
	case len(l.Symbols) == 0:
		return nil, nil
	case method == link.Huffman:
		return l.Huffman.Code(), nil
	case method == link.Fixed:
		return code.Fixed(len(l.Symbols), l.Arity), nil
	case method == link.Fano && l.Arity == 2:
		return code.Fano(l.Weights), nil
	}
	lengths, err := l.lengthsBy(method)
	if err != nil {
		return nil, err
	}
	return code.Canonical(lengths, l.Arity), nil
}

// lengthsBy returns a method's codeword lengths, without the codewords where
// the method does not need them.
func (l *Lesson) lengthsBy(method link.Method) ([]int, error) {
	switch method {
	case link.Fixed:
		lengths := make([]int, len(l.Symbols))
		for i, length := 0, l.FixedLength(); i < len(lengths); i++ {
			lengths[i] = length
		}
		return lengths, nil
	case link.Shannon:
		lengths, err := code.ShannonLengths(l.Weights, l.Arity)
		if zero, is := err.(code.ZeroWeightError); is {
			return nil, lang.NoShannonLength.With(l.Labels.Inline(zero.Symbol))
		}
		return lengths, err
	case link.Fano:
		if l.Arity != 2 {
			return nil, lang.FanoIsBinary.With()
		}
		return code.Fano(l.Weights).Lengths(), nil
	case link.Limited:
		lengths, err := huffman.LimitedLengths(l.Weights, l.Arity, min(l.Limit, MaxCodeword))
		if short, is := err.(huffman.LimitError); is {
			return nil, lang.LimitTooSmall.With(short.Limit, exact.Int(l.Arity).Pow(short.Limit), len(l.Symbols), short.Least)
		}
		return lengths, err
	}
	return l.HuffmanLengths(), nil
}

// HuffmanLengths returns the lengths of Huffman's codewords.
func (l *Lesson) HuffmanLengths() []int { return l.Huffman.Depths()[:len(l.Symbols)] }

// HuffmanTotal returns the cost of Huffman's code.
func (l *Lesson) HuffmanTotal() exact.Number {
	if l.Stepped() {
		return l.Total
	}
	return code.Cost(l.Weights, l.HuffmanLengths())
}

// FixedLength returns the length of the shortest fixed-length code.
func (l *Lesson) FixedLength() int { return code.FixedLength(len(l.Symbols), l.Arity) }

// FixedTotal returns the cost of that code.
func (l *Lesson) FixedTotal() exact.Number { return l.Sum.Times(l.FixedLength()) }

// FixedCodeword returns a symbol's codeword in that code.
func (l *Lesson) FixedCodeword(symbol int) string {
	codeword := ""
	for range l.FixedLength() {
		codeword, symbol = l.Digits[symbol%l.Arity]+codeword, symbol/l.Arity
	}
	return codeword
}

// Stepped reports whether the code is Huffman's, and so has steps.
func (l *Lesson) Stepped() bool { return !l.Own && l.Method == link.Huffman }

// Clamp returns the step of a timeline of the given length that a state's Step means.
func Clamp(step, last int) int {
	if step == link.Last {
		return last
	}
	return min(step, last)
}
