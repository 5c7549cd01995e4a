package table

import "strings"

// maxHeadings is how far into a table the reader looks for its header, and for its footers.
const maxHeadings = 12

// margins finds the lines above and below the rows of an upright table, by how they differ from
// a typical row. It leaves out only a line that cannot well be a row with a slip in it.
type margins struct {
	valueTest
	model line // of the commonest shape among those that have a value
}

func newMargins(v valueTest, lines []line) margins {
	m, most, counts := margins{v, lines[len(lines)-1]}, 0, map[[2]int]int{}
	for _, l := range lines[:min(len(lines), 4*maxHeadings)] {
		if label := l.label(); v.anyValue(l.cells) && !namesTotal(label) && !namesStatistic(label) {
			shape := [2]int{int(l.separator), len(l.cells)}
			counts[shape]++
			if counts[shape] >= most {
				m.model, most = l, counts[shape]
			}
		}
	}
	return m
}

// headings returns the number of lines above the first row.
func (m margins) headings(lines []line) (n int) {
	top, headed := lines[:min(len(lines), maxHeadings)], false
	for i, l := range top {
		first, last := l.cells[0], i == len(lines)-1
		switch {
		case l.isCertain():
			return n
		case m.isKnownHeader(l) && (!last || i == 0 && mentions(first.text, symbolWords) && !hasDigit(l.raw)):
			n, headed = i+1, l.isCutLike(m.model)
		case last:
		case headed && m.isSubheader(l), !headed && (m.isHeader(l) || m.isTitle(l)):
			n = i + 1
		case headed || isOneChar(first.symbol()) || m.holdsValue(first) || !some(top[i:], m.isKnownHeader):
			return n
		}
	}
	return n
}

// isCutLike reports lines with the same separator and, if blanks may lie within their cells, as many cells.
func (l line) isCutLike(other line) bool {
	return l.separator == other.separator && (!l.isSpaced() || len(l.cells) == len(other.cells))
}

// isKnownHeader reports a line such as "symbol, count", "x, Code 1, Code 2" or "letter, 2023, 2024".
func (v valueTest) isKnownHeader(l line) bool {
	n, first, second := len(l.cells), l.cells[0], l.cell(1).text
	if l.heads || n > 2 && all(l.cells[1:], isYear) && mentions(first.text, symbolWords) {
		return true
	}
	hasName := some(l.cells[1:], namesValues) || n == 2 && namesValues(first) && mentions(second, symbolWords) ||
		(namesLengths(second) || isShareName(second) && len(second) > 1) && isKnownWord(first.text)
	switch {
	case !hasName:
		return false
	case !v.anyValue(l.cells), n > 4 && l.cells[n-2].text == l.cells[n-4].text: // x Code 1 Code 2
		return true
	case mentions(first.text, symbolWords):
		return l.separator == ' ' || v.anyWord
	}
	return v.anyWord && !v.holdsValue(l.last())
}

// isSubheader reports a second line of a header: units, notation such as x_i, or the parts of a wide cell.
func (m margins) isSubheader(l line) bool {
	first := l.cells[0]
	isNotation := func(c cell) bool { return c.isEmpty() || !c.quoted && isFormula(c.text) }
	switch {
	case l.separator == ' ' && l.indent() > m.model.indent()+2 && len(first.text) > 2 && m.isWord(first):
		return true // per 1000
	case hasDigit(l.raw) || first.quoted || m.anyValue(l.cells):
		return false
	case first.isEmpty() && !first.blank, len(first.text) > 2 && startsWithAny(first.text, "(["):
		return true
	}
	return len(l.cells) > 1 && (all(l.cells[1:], isNotation) ||
		len(l.cells) < len(m.model.cells) && all(l.cells, func(c cell) bool { return len(c.text) > 3 }))
}

// isHeader reports a line that has words where the rows below have values.
func (m margins) isHeader(l line) bool {
	first, second := l.cells[0].text, l.cell(1).text
	switch {
	case len(l.cells) < 2 || some(l.cells[1:], m.isNumeric) || m.isValue(first) && (m.kind == OfCodewords || !m.anyValue(m.model.cells[1:])):
		return false
	case m.kind == OfCodewords && (l.separator == bound && m.model.separator == bound || isEmptyWord(second)):
		return false // any word may be a codeword
	case isNumbered(first) && stem(first) == stem(m.model.cells[0].text) || isSlip(second):
		return false // s1 above s2
	}
	// "a two" above "b 1" is a slip, but "x p" and "x p(x)" are headers.
	return len(first) != 1 || len(l.cells) > 2 || isFormula(second) || first == "#" && len(m.model.cells) != len(l.cells) ||
		m.kind == OfLengths && (strings.Contains("lLℓ", second) || namesLengths(second))
}

func isYear(c cell) bool { return 1900 <= wholeNumber(c.text) && wholeNumber(c.text) < 2100 }

// isSlip reports a mistyped number, such as 4x, l2 or 1O.
func isSlip(text string) bool {
	return startsWithAny(text, "0123456789-") || hasDigit(text) && madeOf(lookalikes+decimalDigits+".,%", text)
}

// isFormula reports what a textbook writes above a column of values: p, n, p(x).
func isFormula(text string) bool {
	return strings.ContainsAny(text, "(_%") || len(text) == 1 && strings.ContainsAny(text, "pPfFwWnNc") || text == "pi"
}

// isTitle reports a line of prose, which may well end in a number.
func (m margins) isTitle(l line) bool {
	first, symbol := l.cells[0], m.model.cells[0]
	switch {
	case len(l.cells) == 3 && blankNamed(join(l.cells[:2], " ")) != "":
		return false // new line 5
	case len(l.cells) < 3 && strings.HasSuffix(l.raw, " =") && m.model.separator != bound:
		return true // as MATLAB prints a vector
	case len(l.cells) == 1:
		return !isOneChar(first.text) && !m.holdsValue(first)
	case isCaption(l):
		return true
	case first.quoted || first.isEmpty() || isCharacter(first) && len(l.cells) < 5 || m.isNumeric(first) && m.kind != OfCodewords:
		return false
	case mentions(first.text, titleWords): // "Exercise 2" is a row only among rows like it
		return l.separator != m.model.separator || isPlainSymbol(symbol) || len(l.cells) != len(m.model.cells) || isNumber(symbol)
	}
	return l.isSpaced() && !m.model.isSpaced() || isPlainSymbol(symbol) && count(l.cells, m.isWord) > 2 && m.isWord(l.cells[1])
}

// isCaption reports a sentence, a comment or a heading in Markdown.
func isCaption(l line) bool {
	mark, text, _ := strings.Cut(l.raw, " ")
	word, _, _ := strings.Cut(text, " ")
	return (madeOf("#", mark) || mark == "//") && len(word) > 1 && hasWord(word) ||
		len(l.raw) < sampleSize && isProse(newSpan(strings.TrimSpace(l.raw), false)) && !namesValues(l.cells[0]) &&
			!(l.separator == bound && isMorse(l.cell(1).text))
}

// namingLine returns the heading that names the columns: the last, unless it only gives their units.
func namingLine(headings []line) line {
	n := len(headings)
	names := func(l line) bool { return some(l.cells[1:], namesValues) }
	if n > 1 && names(headings[n-2]) && !names(headings[n-1]) && headings[n-2].isCutLike(headings[n-1]) {
		return headings[n-2]
	}
	return element(headings, n-1)
}

// columnNames returns the cells of a heading if it has one for each column. The
// words of a title such as "Frequency of letters" do not.
func (m margins) columnNames(heading line, body []line) []cell {
	width, names := usualWidth(body), heading.cells
	if len(names) < 2 || some(names[1:], m.isNumeric) && !m.isKnownHeader(heading) {
		return nil
	} else if heading.separator != ' ' || len(names) == width {
		return names
	}
	// Wider gaps may part names of several words.
	var apart []cell
	for name := range strings.SplitSeq(heading.raw, "  ") {
		name = strings.TrimSpace(name)
		if name != "" {
			apart = append(apart, cell{text: name})
		}
	}
	for i := len(names) - 2; i >= 0 && len(names) < maxColumns; i-- {
		if namesCodewords(names[i].text) && (namesLengths(names[i+1].text) || namesCodewords(names[i+1].text) ||
			strings.EqualFold(names[i+1].text, "word")) {
			names = joined(names, i, i+2, " ") // Code length
		}
	}
	isName := func(c cell) bool { return isValueName(c.text) || isShareName(c.text) }
	if len(apart) == width {
		return apart
	} else if len(names) == width || len(names) > width && all(names[1:width], isName) && (mentions(names[0].text, symbolWords) || len(names) == widest(body)) {
		return names // the last columns may be left for the student to fill
	}
	return nil
}

// footers returns the number of lines above the remarks that end a table, such as "Entropy: 1.74 bits".
// It moves them below any totals, which it leaves, since only their sums can tell them.
func (m margins) footers(lines []line) int {
	end := len(lines)
	for i := end - 1; i > 0 && i >= len(lines)-maxHeadings; i-- {
		l := lines[i]
		// "Average 4" may be one more symbol among words, but not among characters, or under their total.
		isResult := isCapital(l.cells[0].text) && !l.cells[0].quoted && namesStatistic(l.label()) && l.number != m.model.number &&
			(namesTotal(lines[i-1].label()) || i > 1 && areAlike(lines[:i], 0))
		if isResult || m.isFooter(l) {
			l.explained = l.explained || isResult
			copy(lines[i:], lines[i+1:end])
			end--
			lines[end] = l
		} else if !namesTotal(l.label()) {
			break
		}
	}
	return end
}

func (m margins) isFooter(l line) bool {
	first, label, symbol := l.cells[0], l.label(), m.model.cells[0]
	apart, plain := l.separator != m.model.separator, isPlainSymbol(symbol) || isNumber(symbol)
	switch {
	case l.isCertain() || first.quoted && !symbol.quoted || l.number == m.model.number:
		return false
	case namesStatistic(label):
		standsOut := plain || isCapital(label) && !isCapital(symbol.text)
		return apart || standsOut && (strings.Contains(label, " ") || !isWhole(l.last().text))
	case first.text == "H" || first.text == "L" || strings.HasPrefix(first.text, "H("): // the entropy or the mean length
		isEquation := l.separator != '\t' && strings.Contains(l.raw, "=") && strings.Contains(l.raw, ".") && m.model.separator != bound
		return isEquation || strings.Contains(l.raw, " bit") && !strings.Contains(m.model.raw, " bit")
	case isPlainSymbol(first) && len(l.cells) < 4 || namesTotal(label):
		return false
	case isEllipsis(first) && len(l.cells) == 1 && m.kind != OfCodewords:
		return true
	}
	words := count(newSpan(l.raw, false).fields(), func(s span) bool { return len(s.text) > 1 && m.isWord(s.cell(false)) })
	isSentence := words > 2 && (apart || l.isSpaced()) && m.isWord(l.cell(1))
	return plain && (isSentence || apart && words > 1 && (!hasDigit(l.raw) || l.separator == bound))
}
