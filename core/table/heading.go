package table

import (
	"slices"
	"strings"
)

// The reader leaves out only a line that cannot well be a row with a slip in it.

// maxHeadings is how far down a table the reader looks for its header.
const maxHeadings = 12

// typical returns a line of the commonest shape among those that have a value.
func (r *reader) typical(lines []line) line {
	model, most, counts := lines[len(lines)-1], 0, map[[2]int]int{}
	for _, l := range lines[:min(len(lines), 4*maxHeadings)] {
		if label := r.label(l); r.anyValue(l.cells) && !namesTotal(label) && !namesStatistic(label) {
			shape := [2]int{int(l.separator), len(l.cells)}
			if counts[shape]++; counts[shape] >= most {
				model, most = l, counts[shape]
			}
		}
	}
	return model
}

// headings returns the number of lines above the first row.
func (r *reader) headings(lines []line, model line) (n int) {
	headed := false
	for i, l := range lines[:min(len(lines), maxHeadings)] {
		first, last := l.cells[0], i == len(lines)-1
		switch {
		case l.isCertain():
			return n
		case r.isKnownHeader(l) && (!last || i == 0 && mentions(first.text, symbolWords) && !hasDigit(l.raw)):
			n, headed = i+1, l.separator == model.separator && (!l.isSpaced() || len(l.cells) == len(model.cells))
		case last:
		case headed && r.isSubheader(l, model), !headed && (r.isHeader(l, model) || r.isTitle(l, model)):
			n = i + 1
		case headed || isOneChar(first.symbol()) || r.isValue(first.text) || !some(lines[i:min(len(lines), maxHeadings)], r.isKnownHeader):
			return n
		}
	}
	return n
}

// isKnownHeader reports a line such as "symbol, count", "x, Code 1, Code 2" or "letter, 2023, 2024".
func (r *reader) isKnownHeader(l line) bool {
	n := len(l.cells)
	named := some(l.cells[1:], namesValues) || n > 1 && (namesLengths(l.cells[1].text) || isShareName(l.cells[1].text) && len(l.cells[1].text) > 1) && isKnownWord(l.cells[0].text) ||
		n == 2 && namesValues(l.cells[0]) && mentions(l.cells[1].text, symbolWords)
	dated := n > 2 && all(l.cells[1:], isYear) && mentions(l.cells[0].text, symbolWords)
	return l.heads || dated || named && (!r.anyValue(l.cells) || mentions(l.cells[0].text, symbolWords) && l.separator == ' ' ||
		n > 4 && l.cells[n-2].text == l.cells[n-4].text || r.isValue("x") && (!r.isValue(l.cells[n-1].text) || mentions(l.cells[0].text, symbolWords)))
}

// isSubheader reports a second line of a header: units, notation such as x_i, or the parts of a wide cell.
func (r *reader) isSubheader(l, model line) bool {
	first := l.cells[0]
	if l.separator == ' ' && l.indent() > model.indent()+2 && len(first.text) > 2 && r.isWord(first) {
		return true // per 1000
	}
	isNotation := func(c cell) bool { return c.isEmpty() || !c.quoted && isFormula(c.text) }
	return !hasDigit(l.raw) && !first.quoted && !r.anyValue(l.cells) && (first.isEmpty() && !first.blank ||
		len(first.text) > 2 && strings.ContainsAny(first.text[:1], "([") || len(l.cells) > 1 && all(l.cells[1:], isNotation) ||
		len(l.cells) > 1 && len(l.cells) < len(model.cells) && all(l.cells, func(c cell) bool { return len(c.text) > 3 }))
}

// isHeader reports a line that has words where the rows below have values.
func (r *reader) isHeader(l, model line) bool {
	first, second := l.cells[0].text, l.cell(1).text
	switch {
	case len(l.cells) < 2 || some(l.cells[1:], r.isNumber) || r.isValue(first) && (r.kind == OfCodewords || !r.anyValue(model.cells[1:])):
		return false
	case r.kind == OfCodewords && (l.separator == bound && model.separator == bound || isEmptyWord(second)):
		return false // any word may be a codeword
	case isNumbered(first) && stem(first) == stem(model.cells[0].text) || isSlip(second):
		return false // s1 above s2
	}
	// "a two" above "b 1" is a slip, but "x p" and "x p(x)" are headers.
	return len(first) != 1 || len(l.cells) > 2 || isFormula(second) || first == "#" && len(model.cells) != len(l.cells) ||
		r.kind == OfLengths && (strings.Contains("lLℓ", second) || namesLengths(second))
}

func isYear(c cell) bool { return 1900 <= ordinal(c.text) && ordinal(c.text) < 2100 }

// isSlip reports a mistyped number, such as 4x, l2 or 1O.
func isSlip(text string) bool {
	return text != "" && (isDigit(text[0]) || text[0] == '-') || hasDigit(text) && madeOf(lookalikes+decimalDigits+".,%", text)
}

// isFormula reports what a textbook writes above a column of values: p, n, p(x).
func isFormula(text string) bool {
	return strings.ContainsAny(text, "(_%") || len(text) == 1 && strings.ContainsAny(text, "pPfFwWnNc") || text == "pi"
}

// isTitle reports a line of prose, which may well end in a number.
func (r *reader) isTitle(l, model line) bool {
	first, symbol := l.cells[0], model.cells[0]
	switch {
	case len(l.cells) == 3 && blankNamed(join(l.cells[:2], " ")) != "":
		return false // new line 5
	case len(l.cells) < 3 && strings.HasSuffix(l.raw, " =") && model.separator != bound:
		return true // as MATLAB prints a vector
	case len(l.cells) == 1:
		return !isOneChar(first.text) && !r.isValue(first.text)
	case isCaption(l):
		return true
	case first.quoted || first.isEmpty() || isCharacter(first) && len(l.cells) < 5 || r.isNumber(first) && r.kind != OfCodewords:
		return false
	case mentions(first.text, titleWords): // "Exercise 2" is a row only among rows like it
		return l.separator != model.separator || isPlainSymbol(symbol) || len(l.cells) != len(model.cells) || isNumber(symbol)
	}
	return l.isSpaced() && !model.isSpaced() || isPlainSymbol(symbol) && count(l.cells, r.isWord) > 2 && r.isWord(l.cells[1])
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
	if n > 1 && names(headings[n-2]) && !names(headings[n-1]) && headings[n-2].separator == headings[n-1].separator &&
		(!headings[n-2].isSpaced() || len(headings[n-2].cells) == len(headings[n-1].cells)) {
		return headings[n-2]
	} else if n > 0 {
		return headings[n-1]
	}
	return line{}
}

// columnNames returns the cells of a heading if it has one for each column. The
// words of a title such as "Frequency of letters" do not.
func (r *reader) columnNames(heading line, body []line) []cell {
	width, names := usualWidth(body), heading.cells
	if len(names) < 2 || some(names[1:], r.isNumber) && !r.isKnownHeader(heading) {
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
// It leaves the totals, which only their sums can tell.
func (r *reader) footers(lines []line, model line) int {
	end := len(lines)
	for i := end - 1; i > 0 && i >= len(lines)-maxHeadings; i-- {
		l, above := lines[i], r.label(lines[i-1])
		// "Average 4" may be one more symbol among words, but not among characters, or under their total.
		isResult := isCapital(l.cells[0].text) && !l.cells[0].quoted && namesStatistic(r.label(l)) && l.number != model.number &&
			(namesTotal(above) || i > 1 && areAlike(lines[:i], 0))
		if isResult || r.isFooter(l, model) {
			l.explained = l.explained || isResult
			copy(lines[i:], lines[i+1:end])
			end--
			lines[end] = l
		} else if !namesTotal(r.label(lines[i])) {
			break
		}
	}
	return end
}

func (r *reader) isFooter(l, model line) bool {
	first, label := l.cells[0], r.label(l)
	apart := l.separator != model.separator
	plain := isPlainSymbol(model.cells[0]) || isNumber(model.cells[0])
	switch {
	case l.isCertain() || first.quoted && !model.cells[0].quoted || l.number == model.number:
		return false
	case namesStatistic(label):
		return apart || (plain || isCapital(label) && !isCapital(model.cells[0].text)) &&
			(strings.Contains(label, " ") || !isWhole(l.cells[len(l.cells)-1].text))
	case len(first.text) == 1 && strings.Contains("HL", first.text), strings.HasPrefix(first.text, "H("):
		return l.separator != '\t' && strings.Contains(l.raw, "=") && strings.Contains(l.raw, ".") && model.separator != bound ||
			strings.Contains(l.raw, " bit") && !strings.Contains(model.raw, " bit")
	case isPlainSymbol(first) && len(l.cells) < 4 || namesTotal(label):
		return false
	}
	words := count(newSpan(l.raw, false).fields(), func(s span) bool { return len(s.text) > 1 && r.isWord(s.cell(false)) })
	return isEllipsis(first) && len(l.cells) == 1 && r.kind != OfCodewords ||
		plain && (words > 2 && (apart || l.isSpaced()) && !r.isNumber(l.cell(1)) || apart && words > 1 && (!hasDigit(l.raw) || l.separator == bound))
}

// label returns the words that a line starts with.
func (r *reader) label(l line) string {
	n := slices.IndexFunc(l.cells, isNumber)
	if n < 0 {
		n = len(l.cells)
	}
	return strings.TrimSpace(join(l.cells[:min(n, maxHeadings)], " "))
}
