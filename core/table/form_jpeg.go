package table

import (
	"slices"
	"strconv"
	"strings"
)

// jpegLengths is the longest codeword of a JPEG file (ITU-T T.81, annex C).
const jpegLengths = 16

// cutJPEG reads JPEG's two lists: how many codewords have each length, and the symbols in the order of
// their codewords. It gives each symbol its length.
func cutJPEG(p page) []line {
	if p.kind == OfWeights || len(p.text) > 1<<14 {
		return nil
	}
	if lines := cutByLength(p); lines != nil {
		return lines
	}
	lists := numberLists(p.lines)
	if len(lists) != 2 {
		return nil
	}
	counts, symbols, lower := lists[0], lists[1], strings.ToLower(p.text)
	if len(counts) == jpegLengths+1 && strings.Trim(counts[0].text, "0x") == "" {
		counts = counts[1:] // libjpeg counts from length 0
	}
	named := strings.Contains(lower, "bits") && strings.Contains(lower, "val")
	if len(counts) > jpegLengths || !named && (len(counts) < jpegLengths || len(symbols) == jpegLengths || strings.ContainsAny(p.text, ".%")) {
		return nil
	}
	lines := []line{lengthsHeader(int(symbols[0].line))}
	for length, c := range counts {
		base := 0
		if some(counts, func(c cell) bool { return len(c.text) == 2 && c.text[0] == '0' }) {
			base = 16 // the bytes of a file
		}
		n, err := strconv.ParseUint(c.text, base, 8)
		if err != nil || int(n) > len(symbols) {
			return nil
		}
		lines = append(lines, each(symbols[:n], func(c cell) line { return lengthRow(int(c.line), c, length+1) })...)
		symbols = symbols[n:]
	}
	if len(symbols) > 0 {
		return nil
	}
	return lines
}

// cutByLength reads the listing of a JPEG tool, with lines such as "Codes of length 03 bits (2 total): 04 11".
// A long list goes on in the next line.
func cutByLength(p page) (lines []line) {
	length, lists, most := 0, 0, 0
	for _, l := range p.lines {
		head, rest, found := strings.Cut(l.text, ":")
		words := strings.Fields(head)
		if at := slices.IndexFunc(words, isWhole); found && at >= 0 && namesLengths(head) {
			length, lists = max(0, wholeNumber(words[at])), lists+1
		} else if found || length == 0 || some(words, func(word string) bool { return len(word) > 2 }) {
			remark := aside(l.number, l.text)
			remark.explained = true
			lines, length = append(lines, remark), 0
			continue
		} else {
			rest = head
		}
		symbols := newSpan(strings.ReplaceAll(rest, ", ", " "), false).fields()
		lines = append(lines, each(symbols, func(s span) line { return lengthRow(l.number, s.cell(false), length) })...)
		most = max(most, len(symbols))
	}
	// One list may be a label and its values, unless these are no lengths.
	alone := p.kind == OfLengths && len(p.lines) == 1 && !some(textsOf(lines, 0), looksNumeric)
	if lists < 2 && !alone || most < 2 || 2*lists < count(lines, line.isSkipped) {
		return nil
	}
	first := slices.IndexFunc(lines, func(l line) bool { return !l.isSkipped() })
	return slices.Insert(lines, first, lengthsHeader(lines[first].number))
}

func lengthsHeader(number int) line {
	return line{number: number, raw: "symbol, length", separator: '\t', cells: []cell{{text: "symbol"}, {text: "length"}}}
}

func lengthRow(number int, symbol cell, length int) line {
	return line{number: number, separator: '\t', cells: []cell{symbol, {text: strconv.Itoa(length)}}}
}

// numberLists returns the runs of numbers between the words of a text. A lone number, such as the
// size of an array, is no list.
func numberLists(lines []textLine) [][]cell {
	lists := [][]cell{nil}
	for _, l := range lines {
		before, values, assigned := strings.Cut(l.text, "=")
		if assigned && before != "" {
			l.text = "name " + values
		}
		for word := range strings.FieldsFuncSeq(l.text, func(r rune) bool { return !isNamePart(r) }) {
			if last := len(lists) - 1; isDigit(word[0]) || len(word) == 2 && madeOf("0123456789abcdefABCDEF", word) {
				lists[last] = append(lists[last], cell{text: word, line: int32(l.number)})
			} else {
				lists = append(lists, nil)
			}
		}
	}
	return except(lists, func(list []cell) bool { return len(list) < 2 })
}
