package table

import (
	"slices"
	"strings"
)

// mend joins again what a blank or a comma has cut apart: a symbol of two words, the digits
// of a codeword, a number, a remark. Only the whole table shows which. It changes the lines, and returns them.
func (y layout) mend(lines []line, header []cell) []line {
	splitBrackets(lines)
	y.placeBlanks(lines)
	for i, l := range lines {
		if l.separator == ' ' && len(l.cells) > 2 {
			lines[i].cells = y.joinWords(l.cells, header)
		}
	}
	y.joinBits(lines, header)
	width, mark := usualWidth(lines), y.choices.Mark
	for i, l := range lines {
		extra, separator := len(l.cells)-width, string(l.separator)
		switch {
		case len(l.cells) < 3:
		case i > 0 && join(l.cells, " ") == join(header, " "), y.kind != OfCodewords && all(l.cells, isEllipsis):
			lines[i].skip = AsRemark
		case extra > 0 && l.separator == ' ' && len(l.cells) != len(header) && all(l.cells[1:extra+1], y.isWord):
			lines[i].cells = joined(l.cells, 0, extra+1, " ") // Grand Total 70 100%
		case y.kind != OfWeights || y.choices.Separate || len(l.cells) <= len(header):
		case mark == ThousandsMark && (separator == "," || separator == " ") && isGrouped(join(l.cells[1:], separator)):
			lines[i].cells = joined(l.cells, 1, len(l.cells), separator)
		case mark == DecimalMark && commaInDoubt(l, width) != "":
			lines[i].cells = joined(l.cells, len(l.cells)-2, len(l.cells), ",")
		}
	}
	return lines
}

// splitBrackets makes three cells of each line such as "A (45): 1 0 1". It leaves
// "P(1) = 0.5" alone: the values must be binary, and the names must differ.
func splitBrackets(lines []line) {
	var rows [][]cell
	var symbols []string
	for _, l := range lines {
		name, weight, _ := strings.Cut(strings.TrimRight(l.cells[0].text, ": "), "(")
		weight, closed := strings.CutSuffix(weight, ")")
		codeword := join(l.cells[1:], "")
		if name == "" || l.cells[0].quoted || !closed || !looksNumeric(weight) || !isBinary(codeword) ||
			len(l.cells) > 2 && l.separator != ' ' {
			return
		}
		symbol := newSpan(name, false).cell(false)
		rows, symbols = append(rows, []cell{symbol, {text: weight}, {text: codeword}}), append(symbols, symbol.text)
	}
	if len(rows) > 1 && !hasRepeats(symbols) {
		for i, cells := range rows {
			lines[i].cells, lines[i].separator = cells, '\t'
		}
	}
}

// isGrouped reports a whole number in groups of three digits.
func isGrouped(text string) bool {
	n, problem := parseWeight(tidyNumber(text), '.')
	return problem == "" && n.IsInt() && len(text) > 4 && startsWithGroup(text[len(text)-3:])
}

// joined returns cells with those from one index up to another made into one.
func joined(cells []cell, from, to int, separator string) []cell {
	return slices.Concat(cells[:from], []cell{{text: join(cells[from:to], separator)}}, cells[to:])
}

// joinMarks mends Morse code that has a blank after each dot and dash: "A . - E .".
func (y layout) joinMarks(lines []line) {
	isMarks := func(c cell) bool { return isMorse(c.text) }
	isSpelt := func(c cell) bool { return isOneChar(c.text) || !isMarks(c) }
	for i, l := range lines {
		if y.kind != OfCodewords || l.separator != ' ' || len(l.cells) < 3 || !all(l.cells[1:], isSpelt) ||
			!isMarks(l.last()) || len(l.cells) > maxColumns {
			continue
		}
		cells := slices.Clone(l.cells[:2])
		for _, c := range l.cells[2:] {
			if last := &cells[len(cells)-1]; isMarks(*last) && isMarks(c) {
				last.text += c.text
			} else {
				cells = append(cells, c)
			}
		}
		lines[i].cells = cells
	}
}

// joinWords mends "new york 5", "a - 45", "e 17 (most common)" and JPEG's "0/0 (EOB) 4 1010".
func (y layout) joinWords(cells, header []cell) []cell {
	last := len(cells) - 1
	opens := slices.IndexFunc(cells[2:], func(c cell) bool { return strings.HasPrefix(c.text, "(") && y.isWord(c) }) + 2
	switch {
	case opens > 1 && opens < last && strings.HasSuffix(cells[last].text, ")"):
		return joined(cells, opens, last+1, " ")
	case strings.Contains(cells[0].text, "/") && strings.HasPrefix(cells[1].text, "(") && y.isWord(cells[1]),
		all(cells[:2], y.isWord) && mentions(join(cells[:2], " "), totalWords) && len(cells) <= len(header):
		return joined(cells, 0, 2, " ")
	case isDash(cells[1].text) && y.isWord(cells[1]) && y.isNumeric(cells[2]):
		return slices.Concat(cells[:1], cells[2:])
	case len(cells) == len(header) || !y.holdsValue(cells[last]) || !all(cells[:last], y.isWord):
		return cells
	}
	return joined(cells, 0, last, " ")
}

// joinBits mends codewords that are written a bit at a time, or four or eight at a
// time, at the end of each line.
func (y layout) joinBits(lines []line, header []cell) {
	width := widest(lines)
	if width < 3 || width == len(header) {
		return
	}
	ragged := !all(lines, func(l line) bool { return len(l.cells) == width })
	for _, size := range []int{1, 4, 8} {
		start, short := 1, false // where the codewords start; whether one ends in a short group
		for _, l := range lines {
			at := len(l.cells) - 1
			if at < 1 || !isBinary(l.cells[at].text) || len(l.cells[at].text) > size ||
				len(l.cells) > 2 && !l.isSpaced() {
				start = width
				break
			}
			short = short || len(l.cells[at].text) < size
			for at > 1 && len(l.cells[at-1].text) == size && isBinary(l.cells[at-1].text) {
				at--
			}
			start = max(start, at)
		}
		// "a 1 0" above "b 1 1" may be two weights and two codewords.
		twoColumns := !ragged && (short || size == 1 && width-start == 2 && len(lines) < 3)
		if start >= width-1 || twoColumns || y.kind != OfCodewords && (start == 1 || !ragged) {
			continue
		}
		for i, l := range lines {
			if len(l.cells) > start {
				lines[i].cells = joined(l.cells, start, len(l.cells), "")
			}
		}
		return
	}
}

// placeBlanks gives its symbol to a line such as "  7", which is a value with a blank
// where the other lines have a character.
func (y layout) placeBlanks(lines []line) {
	width := usualWidth(lines)
	at := slices.IndexFunc(lines, func(l line) bool { return len(l.cells) == width && l.separator == ' ' })
	if at < 0 {
		return
	}
	model, space := lines[at], []cell{{blank: true}}
	countFirst := y.holdsValue(model.cells[0]) && !y.holdsValue(model.cells[1])
	isStray := func(c cell) bool { return y.isWord(c) && !(c.text == "-" && model.cells[1].text == "-") }
	for i, l := range lines {
		switch past := l.indent() - model.indent(); {
		case len(l.cells) != width-1 || l.separator != ' ' || some(l.cells, isStray):
		case countFirst && width == 2 && strings.HasSuffix(l.raw, " "):
			lines[i].cells = slices.Concat(l.cells, space)
		case !countFirst && (past > len(model.cells[0].text) || past > 0 && width == 2 && isCharacter(model.cells[0])):
			lines[i].cells = slices.Concat(space, l.cells)
		}
	}
}

// commaInDoubt returns the last two cells of a line such as "a,0,45", as the one
// number that they may be, or else "".
func commaInDoubt(l line, width int) string {
	if n := len(l.cells); l.separator == ',' && n > 2 && (n > width || width == 3) && l.cells[n-2].text != "" {
		if number := join(l.cells[n-2:], ","); looksNumeric(number) && strings.Contains(l.raw, number) {
			return number
		}
	}
	return ""
}
