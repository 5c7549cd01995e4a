package table

import (
	"slices"
	"strings"

	"huffman-playground/core/exact"
)

// Two kinds of row hold a number that is about the others: a count above them, and a total.

// countLine finds a number that stands alone on the first line, or under a title. It may be
// the number of symbols. If there is none, n is 0.
func (r *reader) countLine(lines []line) (at, n int) {
	column := widest(lines) == 1
	if !column && len(lines) > 2 && all(lines[0].cells, r.isWord) && len(lines[0].text()) > 3 && !r.isKnownHeader(lines[0]) {
		at = 1
	}
	l, below := lines[at], lines[at+1:]
	n, _ = wholeNumber(l.cells[0].text)
	// A number with blanks before or after it may be the weight of the blank.
	if len(l.cells) > 1 || len(below) == 0 || l.indent() > below[0].indent() || strings.HasSuffix(l.raw, "  ") ||
		column && (n != len(below) || !r.isCountOfColumn(n, lines)) {
		return 0, 0
	}
	return at, n
}

// isCountOfColumn decides on a first number that does count the values below it, but
// may be one of them: 5, 9, 12, 13, 16, 45 are six weights. A count is unlike the rest.
func (r *reader) isCountOfColumn(n int, lines []line) bool {
	texts := textsOf(lines, 0)
	switch r.kind {
	case OfCodewords:
		return n > 2 && !isBinary(texts[0]) && all(texts[1:], isBinary)
	case OfLengths:
		return n > 32
	}
	var values []int
	for _, text := range texts {
		value, whole := wholeNumber(text)
		if !whole {
			return n > 1 && all(texts[1:], func(text string) bool { return floatOf(text) < 1 })
		}
		values = append(values, value)
	}
	rising := slices.IsSorted(values)
	slices.Reverse(values)
	return !rising && !slices.IsSorted(values) && (n >= 10 || slices.Min(values[:n]) > 10*n)
}

// findTotal skips a last or a first row that sums up the others. That its weight is
// their sum is not enough, as in a 1, b 1, c 2: its label must set it apart too.
func (r *reader) findTotal(g *grid) {
	rows, symbol := g.used(), g.column(Symbol)
	if len(rows) < 2 || symbol < 0 {
		return
	}
	first, last := g.usedRange()
	if namesTotal(rows[0].cell(symbol).text) && areAlike(rows[1:], symbol) && r.isTotal(g, first, rows[1:]) {
		g.rows[first].skip = AsTotal
	} else if r.isTotal(g, last, rows[:len(rows)-1]) {
		g.rows[last].skip = AsTotal
	}
}

// usedRange returns the indices of the first and the last row that are used. There must be one.
func (g *grid) usedRange() (first, last int) {
	for last = len(g.rows) - 1; g.rows[last].isSkipped(); {
		last--
	}
	return slices.IndexFunc(g.rows, func(l line) bool { return !l.isSkipped() }), last
}

func (r *reader) isTotal(g *grid, at int, others []line) bool {
	row, symbol := g.rows[at], g.column(Symbol)
	label, value := row.cell(symbol), row.cell(g.column(r.kind.Role())).text
	named := namesTotal(label.text) || namesStatistic(label.text) && floatOf(value) == 1 // the sum of the probabilities
	bare := label.isEmpty() && !(label.blank && row.separator != ' ' && row.separator != '|')
	// Quotes promise a symbol, unless a program has put them round every one. So does a codeword.
	if row.kept || row.isCertain() || label.quoted && !all(others, func(l line) bool { return l.cell(symbol).quoted }) ||
		g.hasCodeword(row) || !named && !bare && !mayBeTotal(label.text, others[0].cell(symbol).text) {
		return false
	}
	share, whole := r.shareOfSum(g, row, others)
	alike := areAlike(others, symbol)
	switch near := 0.99 <= share && share <= 1.01; { // rounded shares can be off by 1%
	case value == "" && (named || bare || share == 1 && len(others) > 1):
		return true
	case r.kind != OfWeights:
		return named && alike && (r.kind == OfLengths || share == 1 || len(row.cells) < g.width)
	case named && near && !alike && isWrittenLike(label.text, others[len(others)-1].cell(symbol).text):
		g.doubtRow(at, SkippedNumber, row.lineOf(symbol), label.text) // "sum" may be one more word
		return true
	case named && near && !alike && isTotalName(label.text):
		g.note(TotalOfWords, row.lineOf(symbol), label.text)
		return true
	case named:
		return near && (isTotalName(label.text) || alike || len(others) > 1) || alike && !looksNumeric(value) // Sum = 1
	case len(others) < 2 || share != 1 && !(near && whole):
		return false
	}
	// A weight of 1/2 or of 50% is the sum of the others in any table of shares. And a
	// plain word may have the sum by chance, in a short table or one that was typed.
	half := floatOf(value) == 0.5 || floatOf(value) == 50
	word := madeOf("abcdefghijklmnopqrstuvwxyz", label.text) && (row.separator == bound || len(others) < 3)
	if bare || alike && !half && !word && isUnlike(label.text, others, symbol) {
		g.doubtRow(at, SkippedNumber, row.lineOf(g.column(Weight)), value)
		return true
	} else if alike || !half && len(others) > 2 {
		g.doubtRow(at, MaybeTotal, row.number, label.text)
	}
	return false
}

// hasCodeword reports a row with a codeword under a header that names them, which no title or total has.
func (g *grid) hasCodeword(l line) bool {
	for column, name := range g.header {
		if c := l.cell(column); c.quoted && OfCodewords.isNamedBy(name.text) || isBinary(c.text) && namesCodewords(name.text) {
			return true
		}
	}
	return false
}

// isWrittenLike reports one word with capitals where another has them.
func isWrittenLike(word, other string) bool {
	return !strings.Contains(word, " ") && isCapital(word) == isCapital(other) && isCapital(word[1:]) == isCapital(other[min(1, len(other)):])
}

// mayBeTotal reports a label that is not plainly one more symbol like the first.
func mayBeTotal(label, first string) bool {
	return label != "" && (!isCharacter(cell{text: label}) && !looksNumeric(label) &&
		!(isNumbered(label) && stem(label) == stem(first)))
}

// areAlike reports rows whose symbols are all characters, all numbers, or like s1 and s2.
func areAlike(rows []line, symbol int) bool {
	first := stem(rows[0].cell(symbol).text)
	return all(rows, func(l line) bool { return isCharacter(l.cell(symbol)) }) ||
		all(rows, func(l line) bool { text := l.cell(symbol).text; return stem(text) == first && text != first })
}

// isUnlike reports a label that is a word, and is not spelt with the symbols of the other rows.
func isUnlike(label string, others []line, symbol int) bool {
	spelt := strings.Trim(label, strings.Join(textsOf(others, symbol), "")) == ""
	return len(label) > 3 && (!spelt || len(others) > 12) && !mentions(label, restWords)
}

// shareOfSum returns the sum of the weights of some rows over the weight of another, or 0
// if they cannot be read. It also reports whether that weight is 1 or 100 among fractions.
func (r *reader) shareOfSum(g *grid, row line, others []line) (share float64, whole bool) {
	if g.column(Weight) < 0 {
		return 0, false
	}
	weights, err := r.numbers(&grid{roles: g.roles}, append(slices.Clip(others), row))
	if err.Problem != "" || weights[len(others)].Sign() == 0 {
		return 0, false
	}
	total, sum := weights[len(others)], exact.Sum(weights[:len(others)])
	if sum.Equal(total) {
		return 1, false
	}
	return sum.Over(total), (total.Equal(exact.Int(1)) || total.Equal(exact.Int(100))) &&
		!all(weights, exact.Number.IsInt)
}
