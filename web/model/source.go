package model

import (
	"slices"
	"strings"

	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

// A Source is the input as it was understood: symbols and their weights.
type Source struct {
	source.Alphabet
	Labels label.Labels
	Sum    exact.Number

	Counted   bool // the weights are the counts of Message
	Weighted  bool // false for a code that came without weights
	Fractions bool // the weights are best written as fractions
	Named     bool // false if the table had no symbols, and got made-up ones

	Block  int
	Length exact.Number // the weight of all the symbols before they are put in blocks
	UTF8   exact.Number // the size in bits as UTF-8, or 0 if that means nothing
	ASCII  bool
	Raw    bool // UTF8 is the size of a file's own bytes

	Message   string
	OfMessage bool  // the weights of the user's own code are the counts of Message
	Unspelled error // why a table's symbols cannot spell Message
	message   []int // Message in a table's symbols
	Partial   bool  // Message is only the start of a file
	spelled   int   // the number of symbols in that start
	unit      source.Unit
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
func (s Source) Whole() bool {
	return !slices.ContainsFunc(s.Weights, func(w exact.Number) bool { return !w.IsInt() })
}

// Exactly returns a weight or a cost as an argument for a phrase, in the style
// of the user's table.
func (s Source) Exactly(n exact.Number) any {
	if s.Fractions {
		return lang.Fraction(n)
	}
	return n
}

// ReadSource reads the weights of a state: its table if it has one, or else
// the file if there is one, or else its text.
func ReadSource(state link.State, file *File) (Source, error) {
	s, err := ReadWeights(state, file)
	s.Labels = label.New(s.Symbols, s.Counted && s.unit == source.Byte)
	s.spellMessage()
	return s, err
}

// ReadWeights is ReadSource without the labels.
func ReadWeights(state link.State, file *File) (Source, error) {
	if err := CheckSizes(state); err != nil {
		return Source{}, err
	}
	var s Source
	var err error
	switch {
	case state.Weights.Set:
		s, err = tableSource(state)
	case file != nil && state.Reading().Plain():
		s, err = file.source(state.Block)
	case file != nil && file.Whole():
		reading := state.Reading()
		reading.Unit = file.Unit
		s, err = readText(file.Head, reading)
	case file != nil:
		err = lang.LargeFileIsPlain.With()
	default:
		s, err = readText(state.Text.Value, state.Reading())
	}
	if s.Block = state.Block; err == nil && state.EOF {
		err = s.addEnd()
	}
	if err != nil {
		return Source{}, lang.Explain(err)
	}
	s.Sum = exact.Sum(s.Weights)
	return s, nil
}

// CheckSizes refuses a state in which something typed is past the limit.
func CheckSizes(state link.State) error {
	for _, text := range []link.Text{state.Text, state.Weights, state.Code, state.Bits, state.Alphabet} {
		if len(text.Value) > link.MaxText {
			return lang.TextTooLong.With(len(text.Value))
		}
	}
	return nil
}

func textSource(text string, unit source.Unit, block int) (Source, error) {
	return readText(text, source.Reading{Unit: unit, Block: block})
}

func readText(text string, reading source.Reading) (Source, error) {
	alphabet, err := reading.Count(text)
	s := Source{
		Alphabet: alphabet, Counted: true, Weighted: true, Named: true, Message: text, unit: reading.Unit,
		reading: reading, Length: exact.Sum(alphabet.Weights), UTF8: exact.Int(8 * len(text)), ASCII: label.IsASCII(text),
	}
	if reading.Plain() {
		if reading.Block > 1 {
			s.Length = exact.Int(source.Length(text, reading.Unit))
		}
		return s, err
	}
	units, kept := 0, 0 // what is left out is not part of the size either
	reading.Block = 1
	for piece := range reading.Pieces(text) {
		units, kept = units+1, kept+len(piece.Symbol)
	}
	s.index, s.Length, s.UTF8 = source.Index(s.Symbols), exact.Int(units), exact.Int(8*kept)
	return s, err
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
		var err error
		if s.Alphabet, err = s.Power(state.Block); err != nil {
			return Source{}, lang.TooManyBlocks.With(len(t.Symbols), state.Block, source.MaxSymbols)
		}
		s.Length = exact.Int(state.Block)
		s.Fractions = s.Fractions || slices.ContainsFunc(s.Weights[:min(len(s.Weights), 64)], neverEnds)
	}
	s.measureUTF8(t.Symbols)
	return s, nil
}

// noticeWeights points out what may be a slip in a table's weights.
func (s *Source) noticeWeights() {
	if sum := exact.Sum(s.Weights); !s.Whole() && !sum.Equal(exact.Int(1)) {
		s.Notices = append(s.Notices, lang.SumNotOne.With(s.Exactly(sum)))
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
	s.ASCII = label.IsASCII(strings.Join(singles, ""))
}

func neverEnds(n exact.Number) bool { return strings.Contains(n.String(), "/") }
