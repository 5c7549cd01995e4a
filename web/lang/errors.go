package lang

import (
	"errors"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/dump"
	"huffman-playground/core/source"
	"huffman-playground/web/lang/label"
)

// Explain words an error of core/, or returns the message that err already is.
func Explain(err error) Message {
	if message, is := errors.AsType[Message](err); is {
		return message
	}
	switch err := err.(type) {
	case source.LimitError:
		if err.LongSymbol {
			return symbolTooLong.With()
		}
		return tooManySymbols.With(source.MaxSymbols)
	case source.UnknownSymbolError:
		return unknownSymbol.With(label.Visible(err.Symbol), err.Position)
	case code.FlatError:
		faults := map[code.FlatFault]Phrase{code.NoMark: flatNoMark, code.TreeCutShort: flatCutShort,
			code.LeftOver: flatLeftOver, code.NoChildren: flatNoChildren, code.Repeated: flatRepeated}
		return faults[err.Fault].With(err.Position, label.Visible(err.Text))
	case code.DecodeError:
		path := strings.Join(err.Digits, "")
		switch err.Fault {
		case code.WrongDigit:
			return wrongDigit.With(err.Position, label.Visible(err.Digits[len(err.Digits)-1]))
		case code.UnusedBranch:
			return unusedBranch.With(err.Position, Excerpt(path))
		}
		return cutShort.With(err.Position, Excerpt(path))
	}
	return Unexpected.With(err.Error())
}

// ExplainDump words the error of [dump.Read] on a text.
func ExplainDump(text string, err error) Message {
	fault, _ := err.(dump.Error)
	return NotBytes.With(Excerpt(fault.Text), Position(text, fault.At))
}

// Position names the place of an offset in a text: its character, and its line if the text has several.
func Position(text string, offset int) Message {
	before := text[:offset]
	character := source.Length(before[strings.LastIndexByte(before, '\n')+1:], source.Char) + 1
	if !strings.Contains(strings.TrimRight(text, "\r\n"), "\n") {
		return AtCharacter.With(character)
	}
	return atLine.With(strings.Count(before, "\n")+1, character)
}

// Excerpt shortens something that the user wrote, for quoting in a sentence.
func Excerpt(text string) string {
	const most = 40
	for start := range (source.Reading{Unit: source.CodePoint, Block: most}).Pieces(text) {
		if start.To < len(text) {
			return label.Isolate(start.Symbol) + "…"
		}
	}
	return label.Isolate(text)
}
