package model

import (
	"slices"
	"strings"
	"unicode/utf8"

	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

// A Source is the input as it was understood: symbols and their weights.
type Source struct {
	source.Alphabet
	Labels     label.Labels
	Sum        exact.Number
	fractional bool // some weight is no whole number

	Counted   bool // the weights are the counts of Message
	Weighted  bool // false for a code that came without weights
	Fractions bool // the weights are best written as fractions
	Named     bool // false if the table had no symbols, and got made-up ones

	Block  int
	Length exact.Number // the weight of all the symbols before they are put in blocks
	UTF8   exact.Number // the size in bits as UTF-8, or 0 if that means nothing
	ASCII  bool
	Raw    bool // the symbols are bytes of any kind, so UTF8 is just their size

	Message   string
	OfMessage bool  // the weights of the user's own code are the counts of Message
	Unspelled error // why a table's symbols cannot spell Message
	message   []int // Message in a table's symbols
	Partial   bool  // Message is only the start of a file
	spelled   int   // the number of symbols in that start
	reading   source.Reading
	index     map[string]int // of a counted message's symbols, unless they are sorted
	singles   []string       // the symbols of a table that its blocks are made of

	HasEnd   bool // the message ends with the symbol link.EndSymbol,
	End      int  // which is this one
	Doubtful bool // a person should look at how a table was read

	Notices []lang.Message
}

// Probabilities reports whether the weights are probabilities, so that a cost
// is a mean length.
func (s Source) Probabilities() bool { return s.Sum.Equal(exact.Int(1)) && !s.Whole() }

// Whole reports whether every weight is a whole number.
func (s Source) Whole() bool { return !s.fractional }

// addUp works out what follows from the weights as a whole.
func (s *Source) addUp() {
	s.Sum = exact.Sum(s.Weights)
	s.fractional = slices.ContainsFunc(s.Weights, func(w exact.Number) bool { return !w.IsInt() })
}

// label names the symbols.
func (s *Source) label() { s.Labels = label.New(s.Symbols, s.Counted && s.reading.Unit == source.Byte) }

// Exactly returns a weight or a cost as an argument for a phrase, in the style
// of the user's table.
func (s Source) Exactly(n exact.Number) any {
	if s.Fractions {
		return lang.Fraction(n)
	}
	return n
}

// Table writes the weights as a link holds them.
func (s Source) Table() link.Text { return link.Typed(table.WriteWeights(s.Alphabet)) }

// ReadSource reads the weights of a state: its table if it has one, or else
// the file if there is one, or else its text.
func ReadSource(state link.State, file *File) (Source, error) {
	s, err := ReadWeights(state, file)
	s.label()
	s.spellMessage()
	return s, err
}

// ReadWeights is ReadSource without the labels.
func ReadWeights(state link.State, file *File) (s Source, err error) {
	if err := CheckSizes(state); err != nil {
		return Source{}, err
	}
	switch {
	case state.Weights.Set:
		s, err = tableSource(state)
	case file != nil:
		s, err = file.source(state.Reading())
	default:
		s, err = count(state.Text.Value, state.Reading()).source(state.Text.Value, state.Reading())
	}
	s.Block = state.Block
	if err == nil && state.EOF {
		err = s.addEnd()
	}
	if err != nil {
		return Source{}, lang.Explain(err)
	}
	s.addUp()
	return s, nil
}

// source returns the counts as the source of a message. What the reading leaves out is not part of its size.
func (c counts) source(message string, reading source.Reading) (Source, error) {
	s := Source{
		Alphabet: c.Alphabet, Counted: true, Weighted: true, Named: true, Message: message,
		reading: reading, Length: exact.Int(c.units), UTF8: exact.Int(8 * c.bytes), ASCII: allASCII(c.Symbols),
	}
	if reading.First {
		s.index = source.Index(s.Symbols)
	}
	return s, c.err
}

func allASCII(symbols []string) bool {
	return !slices.ContainsFunc(symbols, func(symbol string) bool { return !label.IsASCII(symbol) })
}

// addEnd adds the symbol that ends a message, unless a table lists it already.
func (s *Source) addEnd() error {
	s.HasEnd, s.End = true, slices.Index(s.Symbols, link.EndSymbol)
	switch {
	case s.End >= 0 && s.Counted:
		return lang.TextHasEOF.With()
	case s.Block > 1 && !s.Counted:
		return lang.EOFInBlocks.With()
	case s.End < 0 && len(s.Symbols) == source.MaxSymbols:
		return source.LimitError{}
	case s.End < 0:
		one := exact.Int(1)
		s.End, s.Length = len(s.Symbols), s.Length.Add(one)
		s.Symbols, s.Weights = append(slices.Clip(s.Symbols), link.EndSymbol), append(slices.Clip(s.Weights), one)
	}
	return nil
}

func tableSource(state link.State) (Source, error) {
	t := WeightsTable(state.Weights)
	if t.Err != nil {
		return Source{}, lang.ExplainTable(t.Err)
	}
	s := Source{
		Alphabet: source.Alphabet{Symbols: t.Symbols, Weights: t.Weights}, Weighted: true, Fractions: t.Fractions,
		Message: state.Text.Value, Named: t.Named || len(t.Symbols) == 0,
		Notices: lang.ExplainNotes(t.Notes), Length: exact.Sum(t.Weights), Doubtful: t.Doubtful,
		reading: state.Reading(), singles: t.Symbols,
	}
	s.noticeWeights()
	if state.Block > 1 {
		blocks, err := s.Power(state.Block)
		if err != nil {
			return Source{}, lang.TooManyBlocks.With(len(t.Symbols), state.Block, source.MaxSymbols)
		}
		s.Alphabet, s.Length = blocks, exact.Int(state.Block)
		s.Fractions = s.Fractions || slices.ContainsFunc(s.Weights[:min(len(s.Weights), 64)], neverEnds)
	}
	s.measureUTF8(t.Symbols)
	return s, nil
}

// noticeWeights points out what may be a slip in a table's weights.
func (s *Source) noticeWeights() {
	s.addUp()
	if !s.Whole() && !s.Probabilities() {
		s.Notices = append(s.Notices, lang.SumNotOne.With(s.Exactly(s.Sum)))
	}
	var zeros []string
	for i, weight := range s.Weights {
		if weight.Sign() == 0 {
			zeros = append(zeros, s.Symbols[i])
		}
	}
	if len(zeros) == 1 {
		s.Notices = append(s.Notices, lang.ZeroWeight.With(label.Visible(zeros[0])))
	} else if len(zeros) > 1 {
		s.Notices = append(s.Notices, lang.ZeroWeights.With(label.Visible(zeros[0]), len(zeros)))
	}
}

// measureUTF8 gives the source its size in UTF-8, if what its symbols or blocks are
// made of is characters. Names such as s1 stand for something else.
func (s *Source) measureUTF8(singles []string) {
	s.UTF8 = exact.Number{}
	if !s.Named || slices.ContainsFunc(singles, func(symbol string) bool { return source.Length(symbol, source.Char) != 1 }) {
		return
	}
	for i, symbol := range s.Symbols {
		s.UTF8 = s.UTF8.Add(s.Weights[i].Times(8 * len(symbol)))
	}
	s.ASCII = allASCII(singles)
	s.Raw = slices.ContainsFunc(singles, func(symbol string) bool { return !utf8.ValidString(symbol) })
}

func neverEnds(n exact.Number) bool { return strings.Contains(n.String(), "/") }
