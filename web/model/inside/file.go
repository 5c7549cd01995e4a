package inside

import (
	"errors"

	"huffman-playground/core/dump"
	"huffman-playground/core/exact"
	"huffman-playground/core/inspect"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// HasCodes tells from its size and its first few KiB whether a file is worth looking inside.
func HasCodes(head []byte, size int) bool {
	head = head[:min(len(head), 4096)]
	switch format := inspect.Sniff(head); {
	case format != "" && format != inspect.Zlib:
		return true
	case isText(head): // which can start as zlib does, or be a stream by chance
		return false
	}
	_, err := inspect.Read(head, inspect.Options{})
	refusal, refused := errors.AsType[inspect.FormatError](err)
	return err == nil || refused && refusal.AsDeflate.Cause == inspect.CutOff && len(head) < size
}

// FromDump returns the bytes that a text lists, as a hex dump does, and whether they have
// codes inside. Of several ways to read it, it takes one that has. Any other text gives nil.
func FromDump(text string) (data []byte, hasCodes bool) {
	start, digits := text[:min(len(text), 200)], 0
	for _, r := range start {
		if '0' <= r && r <= '9' {
			digits++
		}
	}
	if 10*digits < len(start) || !isText([]byte(start)) { // so that prose costs nothing as it is typed
		return nil, false
	}
	readings, err := dump.Read(text)
	if err != nil {
		return nil, false
	}
	for _, r := range readings {
		if HasCodes(r.Bytes, len(r.Bytes)) {
			return r.Bytes, true
		}
	}
	return readings[0].Bytes, false
}

// Read is [inspect.Read], with a refusal that can be shown.
func Read(data []byte, options inspect.Options) (*inspect.File, error) {
	f, err := inspect.Read(data, options)
	if refusal, refused := errors.AsType[inspect.FormatError](err); refused {
		return nil, lang.ExplainFormat(refusal)
	}
	return f, err
}

// Faults words the first few of a file's faults, and counts the rest.
func Faults(f *inspect.File, most int) []lang.Message {
	var messages []lang.Message
	for i, fault := range f.Faults {
		// The last may be what ended all reading.
		if i >= most-1 && i < len(f.Faults)-1 {
			continue
		}
		name := ""
		if fault.Entry != nil {
			name = EntryName(fault.Entry)
		}
		messages = append(messages, lang.ExplainFault(fault, name))
	}
	if rest := len(f.Faults) - len(messages); rest > 0 {
		messages = append(messages, lang.InsideMoreFaults.With(rest))
	}
	return messages
}

// Trailers names the first few stretches that follow the end of a file's data, and counts the rest.
func Trailers(f *inspect.File, most int) (messages []lang.Message) {
	for i, trailer := range f.Trailers {
		if i == most {
			return append(messages, lang.InsideMoreTrailers.With(len(f.Trailers)-most))
		}
		messages = append(messages, lang.ExplainTrailer(trailer))
	}
	return messages
}

// BrokenTable returns the Check view of the first table whose lengths have the wrong Kraft sum.
func BrokenTable(f *inspect.File, l lang.Language) (state link.State, found bool) {
	for _, fault := range f.Faults {
		var lengths source.Alphabet
		for symbol, length := range fault.Lengths {
			if length > 0 {
				name := Choice{File: f}.WithEntry(fault.Entry).Name(fault.Kind, symbol, l)
				lengths.Symbols, lengths.Weights = append(lengths.Symbols, name), append(lengths.Weights, exact.Int(length))
			}
		}
		if len(lengths.Symbols) > 0 {
			state = link.Default()
			state.View = link.CheckView
			state.Code = link.Text{Value: table.WriteWeights(lengths), Set: true, OfLengths: true}
			return state, true
		}
	}
	return state, false
}
