package table

import (
	"slices"
	"strings"
)

// A title or a header is never dropped in silence: each gives a Note. Still, the
// reader drops only a line that cannot well be a row with a slip in it.

// maxHeadings is how far down a table the reader looks for its header.
const maxHeadings = 12

// headings returns the number of lines above the first row.
func (r *reader) headings(lines []line) int {
	n := 0
	for i := 0; i < len(lines)-1 && i < maxHeadings; i++ {
		switch l := lines[i]; {
		case n > 0 && r.isFirstRow(l, lines[n-1]):
			return n
		case n > 0 && isUnits(l) && !lines[n-1].isSpaced() || r.isHeader(l, lines[i+1:]) || r.isTitle(l, lines[i+1:]):
			n = i + 1
		case isOneChar(l.cells[0].symbol()) || l.isCertain() || r.isValue(l.cells[0].text):
			return n
		case !slices.ContainsFunc(lines[i+1:min(len(lines)-1, maxHeadings)], isKnownHeader):
			return n
		}
	}
	return n
}

func isKnownHeader(l line) bool {
	return len(l.cells) > 1 && slices.ContainsFunc(l.cells[1:], namesValues)
}

// isFirstRow reports a line that fits the known header above it.
func (r *reader) isFirstRow(l, above line) bool {
	if !isKnownHeader(above) || l.separator != above.separator || isKnownHeader(l) && !r.anyValue(l.cells[1:]) || isUnits(l) {
		return false
	}
	// Between blanks, what passed for a header may have been a title.
	return !l.isSpaced() || len(l.cells) == len(above.cells) && r.anyValue(l.cells[1:])
}

// isUnits reports a second line of a header, such as ",%" or "(char),(count)".
func isUnits(l line) bool {
	first := l.cells[0]
	noSymbol := first.isEmpty() && !first.blank || !first.quoted && len(first.text) > 2 && strings.ContainsAny(first.text[:1], "([")
	return noSymbol && !strings.ContainsFunc(l.text, isDigit[rune])
}

func (l line) isSpaced() bool { return l.separator == ' ' || l.separator == bound }

// isHeader reports a line that has words where the rows below have values.
func (r *reader) isHeader(l line, below []line) bool {
	first := l.cells[0]
	if len(l.cells) < 2 || l.isCertain() {
		return false
	}
	if isKnownHeader(l) && (!r.isValue(l.cells[len(l.cells)-1].text) || mentions(first.text, symbolWords)) {
		return true
	}
	if r.anyValue(l.cells[1:]) || r.isValue(first.text) && (r.codewords || !r.anyValue(below[len(below)-1].cells[1:])) {
		return false
	}
	if r.codewords && l.separator == bound && below[0].separator == bound {
		return false // any word may be a codeword
	}
	if stem := strings.TrimRight(first.text, "0123456789"); stem != first.text && stem == strings.TrimRight(below[0].cells[0].text, "0123456789") {
		return false // s1 above s2
	}
	// "a two" and "a 4x" above "b 1" are slips, but "x p" and "x p(x)" are headers.
	second := l.cells[1].text
	if second != "" && (isDigit(second[0]) || second[0] == '-') {
		return false
	}
	formula := strings.ContainsAny(second, "(_%") || len(second) == 1 && strings.ContainsAny(second, "pPfFwWnNc")
	return len(first.text) != 1 || formula || first.text == "#" && len(below[0].cells) != len(l.cells) || len(l.cells) > 2
}

// isTitle reports a line of prose, which may well end in a number.
func (r *reader) isTitle(l line, below []line) bool {
	first, last := l.cells[0], below[len(below)-1]
	switch {
	case len(l.cells) == 1:
		return !isOneChar(first.text) && !r.isValue(first.text) && !l.isCertain()
	case first.quoted || isOneChar(first.text) && first.text != "#" || r.isValue(first.text) && !r.codewords:
		return false
	case first.text == "#":
		return len(l.cells) > len(last.cells)
	case mentions(first.text, titleWords):
		return l.separator != last.separator || isOneChar(last.cells[0].text) || !r.isValue(l.cells[len(l.cells)-1].text)
	}
	return l.isSpaced() && !last.isSpaced() && !below[0].isSpaced() ||
		!r.codewords && len(l.cells) > len(last.cells) && isOneChar(last.cells[0].text) && isOneChar(below[0].cells[0].text)
}
