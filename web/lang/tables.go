package lang

import (
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang/label"
)

var (
	tableProblems = map[table.Problem]Phrase{
		table.BadWeight:       badWeight,
		table.NegativeWeight:  negativeWeight,
		table.LongWeight:      longWeight,
		table.BigDenominator:  bigDenominator,
		table.AllZero:         allZero,
		table.NoRows:          noRows,
		table.MissingWeight:   missingWeight,
		table.MissingCodeword: missingCodeword,
		table.MissingSymbol:   missingSymbol,
		table.RepeatedSymbol:  repeatedSymbol,
		table.ExtraCell:       extraCell,
		table.UnevenLines:     unevenLines,
		table.AmbiguousNumber: ambiguousNumber,
		table.AmbiguousComma:  ambiguousComma,
		table.EmptyCodeword:   emptyCodeword,
		table.OnlyLengths:     onlyLengths,
		table.MissingLength:   missingLength,
		table.BadLength:       badLength,
		table.AllUnused:       allUnused,
		table.TooManySymbols:  tooManyRows,
	}
	// tableNotes words the doubts, and the one assumption that could change a weight. The other notes are
	// routine: the line under the box and its grid show them.
	tableNotes = map[table.Assumption]Phrase{
		table.DecimalPoint:  decimalPoint,
		table.TotalOfWords:  totalOfWords,
		table.MaybeTotal:    maybeTotal,
		table.MaybeCount:    maybeCount,
		table.MaybeLengths:  maybeLengths,
		table.WrongLength:   wrongLength,
		table.MorseMarks:    morseMarks,
		table.OtherReading:  otherReading,
		table.SkippedNumber: skippedNumber,
		table.OddSymbol:     oddSymbol,
		table.OddCodeword:   oddCodeword,
		table.OtherKind:     otherKind,
		table.OneSymbol:     oneSymbol,
	}
)

// ExplainTable words an error in a table of weights or of codewords.
func ExplainTable(err error) Message {
	e, is := err.(table.Error)
	if !is {
		return Explain(err)
	}
	phrase, text, number := tableProblems[e.Problem], Excerpt(e.Text), e.Earlier
	switch e.Problem {
	case table.RepeatedSymbol:
		text = label.Visible(e.Text)
	case table.LongWeight:
		number = table.MaxDigits
	case table.BigDenominator:
		number = table.MaxDenominatorDigits
	case table.BadLength:
		number = table.MaxLength
	case table.TooManySymbols:
		number = source.MaxSymbols
	}
	return phrase.With(e.Line, text, number)
}

// ExplainNotes words the notes that a person must see. A clear reading has none.
func ExplainNotes(notes []table.Note) []Message {
	var messages []Message
	for _, note := range notes {
		if phrase, found := tableNotes[note.Assumption]; found {
			messages = append(messages, phrase.With(note.Line, Excerpt(note.Text)))
		}
	}
	return messages
}
