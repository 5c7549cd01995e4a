package model

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

const (
	// MaxCodewords is the most codewords that a user's own code may have.
	MaxCodewords = 1000
	// MaxOwnCodeword is the most digits that one of them may have.
	MaxOwnCodeword = 256
)

// withOwnCode returns the coding of the code in a state. The weights come from
// the state's table, or the code's own column, or the counts of the message.
func withOwnCode(state link.State) (*Coding, error) {
	if err := CheckSizes(state); err != nil {
		return nil, err
	}
	r, err := readCode(state)
	if err != nil {
		return nil, err
	}
	t, ofLengths := table.Codewords{Symbols: r.Symbols, Code: r.Code, Named: r.Named, Weights: r.Weights}, false
	notices := lang.ExplainNotes(r.Notes)
	if r.Code == nil && r.Lengths != nil {
		t, err = fromLengths(r, max(state.Arity, 2))
		if err != nil {
			return nil, err
		}
		ofLengths = true
		if !state.Code.OfLengths {
			notices = append(notices, lang.TakenAsLengths.With())
		}
		if unused := len(r.Symbols) - len(t.Symbols); unused > 0 {
			notices = append(notices, lang.UnusedSymbols.With(unused))
		}
	}
	lengths := t.Code.Lengths()
	if at := slices.IndexFunc(lengths, func(n int) bool { return n > MaxOwnCodeword }); at >= 0 {
		return nil, lang.CodewordTooLong.With(label.Visible(t.Symbols[at]), lengths[at], MaxOwnCodeword)
	}
	digits, err := digitsOf(t.Code, state.Arity)
	if err != nil {
		return nil, err
	}
	end := slices.Index(t.Symbols, link.EndSymbol)
	if state.EOF && end < 0 && len(t.Symbols) > 0 {
		return nil, lang.NoCodewordForEOF.With()
	}
	s, err := weigh(t, r, state)
	if err != nil {
		return nil, err
	}
	s.Block, s.Message, s.Sum = 1, state.Text.Value, exact.Sum(s.Weights)
	s.Length, s.Labels, s.Notices = s.Sum, label.New(s.Symbols, false), append(notices, s.Notices...)
	s.HasEnd, s.End, s.reading, s.Doubtful = state.EOF && end >= 0, end, state.Reading(), s.Doubtful || r.Doubtful
	s.measureUTF8(s.Symbols)
	s.spellMessage()

	state.Steer = "" // the code has settled every choice
	l := start(s, state, len(digits))
	l.Own, l.OfLengths, l.Digits = true, ofLengths, digits
	l.Built = l.Measure(t.Code)
	return l, l.setWidth(state.Width)
}

// digitsOf returns the digits that c uses, and as many more as make up the arity.
func digitsOf(c code.Code, arity int) ([]string, error) {
	digits := c.Digits()
	switch {
	case arity != 0 && len(digits) > arity:
		return nil, lang.TooManyDigits.With(len(digits), arity)
	case len(digits) > code.MaxArity:
		return nil, lang.TooManyDigits.With(len(digits), code.MaxArity)
	}
	for _, spare := range code.Split(code.Digits) {
		if len(digits) < max(arity, 2) && !slices.Contains(digits, spare) {
			digits = append(digits, spare)
		}
	}
	slices.Sort(digits)
	return digits, nil
}

func weigh(t table.Codewords, r *table.Reading, state link.State) (Source, error) {
	s := Source{Alphabet: source.Alphabet{Symbols: t.Symbols, Weights: make([]exact.Number, len(t.Code))},
		Named: t.Named, Message: state.Text.Value, reading: state.Reading()}
	state.Block = 1
	given, err := tableSource(state)
	switch {
	case err != nil:
		return s, lang.InWeights.With(lang.Explain(err))
	case len(given.Symbols) > 0 && len(t.Code) > 0:
		if state.EOF && (given.Named || len(given.Symbols) < len(t.Code)) {
			if err := given.addEnd(); err != nil {
				return s, err
			}
		}
		given, err = withoutUnused(given, r)
		if err != nil {
			return s, err
		}
		s, err = match(s, given)
		if err == nil && t.Weights != nil && !slices.EqualFunc(t.Weights, s.Weights, exact.Number.Equal) {
			s.Notices = append(s.Notices, lang.TwoSetsOfWeights.With())
		}
		return s, err
	case t.Weights != nil:
		s.Weights, s.Fractions = t.Weights, r.Fractions
		s.noticeWeights()
	default:
		message, _ := s.spellIn(t.Symbols) // spellMessage reports an unknown symbol
		if end := slices.Index(t.Symbols, link.EndSymbol); state.EOF && len(message) > 0 && message[len(message)-1] != end {
			message = append(message, end)
		}
		s.OfMessage = true
		for _, symbol := range message {
			s.Weights[symbol] = s.Weights[symbol].Add(exact.Int(1))
		}
	}
	s.Weighted = exact.Sum(s.Weights).Sign() > 0
	return s, nil
}

// match gives each codeword its weight: by symbol, or in order if either table
// has no symbols.
func match(coded, given Source) (Source, error) {
	if !coded.Named || !given.Named {
		if len(coded.Symbols) != len(given.Symbols) {
			return coded, lang.CountsDiffer.With(len(coded.Symbols), len(given.Symbols))
		}
		if coded.Named {
			given.Symbols, given.Named = coded.Symbols, true
		}
		return given, nil
	}
	weighed, hasCodeword := source.Index(given.Symbols), source.Index(coded.Symbols)
	for _, symbol := range given.Symbols {
		if _, found := hasCodeword[symbol]; !found {
			return coded, lang.NoCodewordFor.With(label.Visible(symbol))
		}
	}
	for i, symbol := range coded.Symbols {
		at, found := weighed[symbol]
		if !found {
			return coded, lang.NoWeightFor.With(label.Visible(symbol))
		}
		coded.Weights[i] = given.Weights[at]
	}
	given.Alphabet = coded.Alphabet
	return given, nil
}
