package model

import (
	"cmp"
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
	read, err := readCode(state)
	if err != nil {
		return nil, err
	}
	own, notices, ofLengths := *read, lang.ExplainNotes(read.Notes), read.Code == nil && read.Lengths != nil
	if ofLengths {
		own, err = fromLengths(read, max(state.Arity, 2))
		if err != nil {
			return nil, err
		}
		if !state.Code.OfLengths {
			notices = append(notices, lang.TakenAsLengths.With())
		}
		if unused := len(read.Symbols) - len(own.Symbols); unused > 0 {
			notices = append(notices, lang.UnusedSymbols.With(unused))
		}
	}
	if err := CheckCode(own, state.Arity); err != nil {
		return nil, err
	}
	end := slices.Index(own.Symbols, link.EndSymbol)
	if state.EOF && end < 0 && len(own.Symbols) > 0 {
		return nil, lang.NoCodewordForEOF.With()
	}
	s, err := weigh(own, read, state)
	if err != nil {
		return nil, err
	}
	s.addUp()
	s.label()
	s.Block, s.Length, s.Notices, s.Doubtful = 1, s.Sum, append(notices, s.Notices...), s.Doubtful || read.Doubtful
	s.HasEnd, s.End, s.reading = state.EOF && end >= 0, end, state.Reading()
	s.measureUTF8(s.Symbols)
	s.spellMessage()

	state.Steer = "" // the code has settled every choice
	digits := digitsOf(own.Code, state.Arity)
	l := start(s, state, len(digits))
	l.Own, l.OfLengths, l.Digits, l.Built = true, ofLengths, digits, l.Measure(own.Code)
	return l, l.setWidth(state.Width)
}

// readCode returns the user's own code, from its table or from its flattened tree.
func readCode(state link.State) (*table.Reading, error) {
	if !state.Code.Flat {
		r := CodeTable(state.Code)
		if r.Err != nil {
			return nil, lang.ExplainTable(r.Err)
		}
		return r, checkCount(r.Symbols)
	}
	tree, symbols, err := state.Flat().Read(state.Code.Value)
	if err != nil {
		return nil, lang.Explain(err)
	} else if err := checkCount(symbols); err != nil { // before the codewords are spelt out, which for a deep tree are long
		return nil, err
	}
	return &table.Reading{Symbols: symbols, Code: tree.Code(), Named: true}, nil
}

func checkCount(symbols []string) error {
	if len(symbols) > MaxCodewords {
		return lang.TooManyCodewords.With(len(symbols), MaxCodewords)
	}
	return nil
}

func checkLengths(symbols []string, lengths []int) error {
	if at := slices.IndexFunc(lengths, func(n int) bool { return n > MaxOwnCodeword }); at >= 0 {
		return lang.CodewordTooLong.With(label.Visible(symbols[at]), lengths[at], MaxOwnCodeword)
	}
	return nil
}

// CheckCode holds a code that a user gave to the limits, and to an arity unless that is 0.
func CheckCode(r table.Reading, arity int) error {
	if err := cmp.Or(checkCount(r.Symbols), checkLengths(r.Symbols, r.Code.Lengths())); err != nil {
		return err
	}
	if digits, most := len(r.Code.Digits()), cmp.Or(arity, code.MaxArity); digits > most {
		return lang.TooManyDigits.With(digits, most)
	}
	return nil
}

// digitsOf returns the digits that c uses, and as many more as make up the arity.
func digitsOf(c code.Code, arity int) []string {
	digits := c.Digits()
	for _, spare := range code.Split(code.Digits) {
		if len(digits) < max(arity, 2) && !slices.Contains(digits, spare) {
			digits = append(digits, spare)
		}
	}
	slices.Sort(digits)
	return digits
}

// weigh finds the weights for a code, which is its table r without any symbols of length 0.
func weigh(t table.Reading, r *table.Reading, state link.State) (Source, error) {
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

// NoSuchCode is the answer for lengths that no prefix code has.
type NoSuchCode struct {
	lang.Message
	Kraft exact.Number
}

func (e NoSuchCode) Unwrap() error { return e.Message }

// fromLengths returns the canonical code of a table of lengths, without the
// symbols of length 0.
func fromLengths(r *table.Reading, arity int) (t table.Reading, err error) {
	if err := checkLengths(r.Symbols, r.Lengths); err != nil {
		return t, err
	}
	var lengths []int
	for i, length := range r.Lengths {
		if length == 0 && r.Weights != nil && r.Weights[i].Sign() > 0 {
			return t, lang.UnusedHasWeight.With(label.Visible(r.Symbols[i]))
		} else if length == 0 {
			continue
		}
		lengths, t.Symbols = append(lengths, length), append(t.Symbols, r.Symbols[i])
		if r.Weights != nil {
			t.Weights = append(t.Weights, r.Weights[i])
		}
	}
	if kraft := code.Kraft(lengths, arity); kraft.Cmp(exact.Int(1)) > 0 {
		return t, NoSuchCode{lang.LengthsImpossible.With(lang.Fraction(kraft), arity), kraft}
	}
	t.Code, t.Named = code.Canonical(lengths, arity), r.Named
	return t, nil
}

// withoutUnused drops from a table of weights the symbols that have length 0. It
// refuses one that has a weight all the same.
func withoutUnused(given Source, r *table.Reading) (Source, error) {
	inOrder := !given.Named || !r.Named
	if !slices.Contains(r.Lengths, 0) || r.Code != nil || inOrder && len(given.Symbols) != len(r.Symbols) {
		return given, nil
	}
	index, all := source.Index(r.Symbols), given.Alphabet
	given.Alphabet = source.Alphabet{}
	for i, symbol := range all.Symbols {
		at, listed := index[symbol]
		if inOrder {
			at, listed = i, true
		}
		if !listed || r.Lengths[at] > 0 {
			given.Symbols, given.Weights = append(given.Symbols, symbol), append(given.Weights, all.Weights[i])
		} else if all.Weights[i].Sign() > 0 {
			return given, lang.UnusedHasWeight.With(label.Visible(r.Symbols[at]))
		}
	}
	return given, nil
}
