package model

import (
	"slices"
	"strings"
	"unicode/utf8"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
)

// spellMessage cuts the message beside a table into its symbols. Whatever in it
// gets no codeword is reported: by a notice, or else by Unspelled.
func (s *Source) spellMessage() {
	if s.Counted || s.Message == "" {
		return
	}
	var err error
	s.message, err = s.spellIn(s.Symbols)
	switch {
	case err != nil && s.Block > 1:
		s.message, s.Unspelled = s.spellInBlocks()
	case err != nil:
		s.Unspelled = lang.Explain(err)
	case !s.reading.Tokens:
		skipped := len(s.reading.Ignore.Clean(s.Message)) // only blanks and commas can be, and each is a byte
		for _, symbol := range s.message {
			skipped -= len(s.Symbols[symbol])
		}
		if skipped > 0 {
			s.Notices = append(s.Notices, lang.SeparatorsSkipped.With(skipped))
		}
	}
	if s.HasEnd && len(s.message) > 0 && s.message[len(s.message)-1] != s.End {
		s.message = append(s.message, s.End)
	}
}

// spellIn writes the message in some symbols, without what is to be ignored.
func (s *Source) spellIn(symbols []string) (message []int, err error) {
	units := source.Reading{Tokens: s.reading.Tokens, Ignore: s.reading.Ignore}
	place := func(piece source.Piece) int { return source.Length(s.Message[:piece.From], source.Char) + 1 }
	if units.Ignore&source.Case != 0 {
		symbols = inLowerCase(symbols)
	}
	if units.Tokens {
		index := source.Index(symbols)
		for piece := range units.Pieces(s.Message) {
			symbol, known := index[piece.Symbol]
			if !known {
				return nil, source.UnknownSymbolError{Symbol: piece.Symbol, Position: place(piece)}
			}
			message = append(message, symbol)
		}
		return message, nil
	}
	message, err = source.Spell(units.Ignore.Clean(s.Message), symbols)
	if unknown, is := err.(source.UnknownSymbolError); is && units.Ignore != 0 {
		for piece := range units.Pieces(s.Message) { // its position is among the characters that were kept
			unknown.Position--
			if unknown.Position == 0 {
				return nil, source.UnknownSymbolError{Symbol: unknown.Symbol, Position: place(piece)}
			}
		}
	}
	return message, err
}

// inLowerCase returns symbols as a message without case has them. Of A and a, only the second can occur in it.
func inLowerCase(symbols []string) []string {
	lower, taken := slices.Clone(symbols), source.Index(symbols)
	for i, symbol := range symbols {
		symbol = source.Case.Clean(symbol)
		if _, is := taken[symbol]; !is {
			lower[i], taken[symbol] = symbol, i
		}
	}
	return lower
}

// spellInBlocks reads the message in the table's own symbols, and then groups them.
func (s *Source) spellInBlocks() ([]int, error) {
	singles, err := s.spellIn(s.singles)
	if err != nil {
		return nil, lang.NotInBlocks.With(lang.Explain(err), s.Block)
	} else if len(singles)%s.Block != 0 {
		return nil, lang.BlockCutShort.With(len(singles), s.Block)
	}
	blocks := make([]int, len(singles)/s.Block)
	for i, symbol := range singles {
		blocks[i/s.Block] = blocks[i/s.Block]*len(s.singles) + symbol // as source.Alphabet.Power numbers them
	}
	return blocks, nil
}

// find returns a symbol of a counted message.
func (s Source) find(symbol string) (index int, found bool) {
	if s.index != nil {
		index, found = s.index[symbol]
		return index, found
	} else if s.HasEnd {
		return slices.BinarySearch(s.Symbols[:len(s.Symbols)-1], symbol)
	}
	return slices.BinarySearch(s.Symbols, symbol)
}

// Spell returns up to count symbols of the message, after the first skip, and
// the length of the whole message.
func (s Source) Spell(skip, count int) (symbols []int, length int, err error) {
	if !s.Counted {
		all := s.message
		skip = min(skip, len(all))
		return all[skip : skip+min(count, len(all)-skip)], len(all), s.Unspelled
	}
	length = s.spelled
	if !s.Partial {
		length = int(s.Sum.Float())
	}
	read := 0
	for piece := range s.reading.Pieces(s.Message) {
		if read == length || len(symbols) == count {
			break
		}
		read++
		if read > skip {
			if index, found := s.find(piece.Symbol); found {
				symbols = append(symbols, index)
			}
		}
	}
	if s.HasEnd && !s.Partial && len(symbols) < count && skip < length {
		symbols = append(symbols, s.End)
	}
	return symbols, length, nil
}

// Spans returns where a symbol starts and ends in the first most bytes of a
// counted message.
func (s Source) Spans(symbol, most int) [][2]int {
	var spans [][2]int
	for piece := range s.reading.Pieces(s.Message) {
		if piece.Symbol == s.Symbols[symbol] {
			spans = append(spans, [2]int{piece.From, piece.To})
		}
		if piece.To > most {
			break
		}
	}
	return spans
}

// SymbolAt returns the symbol that holds a byte of a counted message.
func (s Source) SymbolAt(offset int) (symbol int, found bool) {
	for piece := range s.reading.Pieces(s.Message) {
		if offset < piece.From {
			break
		} else if offset < piece.To {
			return s.find(piece.Symbol)
		}
	}
	return 0, false
}

// WithoutEnd returns decoded symbols without the one that ends them. If that is missing, it has a notice.
func (s Source) WithoutEnd(symbols []int) (message []int, notice lang.Message) {
	switch last := len(symbols) - 1; {
	case !s.HasEnd:
		return symbols, lang.Message{}
	case last >= 0 && symbols[last] == s.End:
		return symbols[:last], lang.Message{}
	}
	return symbols, lang.NoEOFInDigits.With()
}

// Transcribe writes the symbols of a message from one place up to another. The function gives
// each by its place. Single characters read as a text. Anything longer is set apart
// from the symbol before it, so that 1 and 0 do not look like 10, and one of several words is in brackets.
func (s Source) Transcribe(from, to int, symbolAt func(place int) int) string {
	apart := slices.ContainsFunc(s.Symbols, func(symbol string) bool {
		return !utf8.ValidString(symbol) || len(symbol) > 1 && source.Length(symbol, source.Char) > 1
	})
	var text strings.Builder
	for place := from; place < to; place++ {
		symbol := symbolAt(place)
		switch {
		case apart:
			name := s.Labels.Inline(symbol)
			if strings.Contains(name, " ") {
				name = "[" + name + "]"
			}
			if place > 0 {
				name = " " + name
			}
			text.WriteString(name)
		case s.Symbols[symbol] == " ":
			text.WriteString(" ")
		default:
			text.WriteString(s.Labels.Of(symbol))
		}
	}
	return text.String()
}
