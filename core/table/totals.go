package table

import (
	"slices"
	"strings"

	"huffman-playground/core/exact"
)

// findTotal skips a last or a first row that sums up the others. That its weight is
// their sum is not enough, as in a 1, b 1, c 2: its label must set it apart too.
func (d *draft) findTotal() {
	rows, symbol := d.used(), d.column(Symbol)
	if len(rows) < 2 || symbol < 0 {
		return
	}
	first, last := d.usedRange()
	if namesTotal(rows[0].cell(symbol).text) && areAlike(rows[1:], symbol) && d.isTotal(first, rows[1:]) {
		d.rows[first].skip = AsTotal
	} else if d.isTotal(last, rows[:len(rows)-1]) {
		d.rows[last].skip = AsTotal
	}
}

func (d *draft) isTotal(at int, others []line) bool {
	row, symbol := d.rows[at], d.column(Symbol)
	label, value := row.cell(symbol), row.cell(d.column(d.kind.Role())).text
	named := namesTotal(label.text) || namesStatistic(label.text) && floatOf(value) == 1 // the sum of the probabilities
	bare := label.isEmpty() && !(label.blank && row.separator != ' ' && row.separator != '|')
	// Quotes promise a symbol, unless a program has put them round every one. So does a codeword.
	promised := row.kept || row.isCertain() || d.hasCodeword(row) || label.quoted && !all(others, func(l line) bool { return l.cell(symbol).quoted })
	if promised || !named && !bare && !mayBeTotal(label.text, others[0].cell(symbol).text) {
		return false
	}
	share, whole := d.shareOfSum(row, others)
	alike := areAlike(others, symbol)
	switch near := 0.99 <= share && share <= 1.01; { // rounded shares can be off by 1%
	case value == "" && (named || bare || share == 1 && len(others) > 1):
		return true
	case d.kind != OfWeights:
		return named && alike && (d.kind == OfLengths || share == 1 || len(row.cells) < d.width)
	case named && near && !alike && isWrittenLike(label.text, others[len(others)-1].cell(symbol).text):
		d.doubtRow(at, SkippedNumber, row.lineOf(symbol), label.text) // "sum" may be one more word
		return true
	case named && near && !alike && isTotalName(label.text):
		d.noteCell(TotalOfWords, row, symbol)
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
		d.doubtRow(at, SkippedNumber, row.lineOf(d.column(Weight)), value)
		return true
	} else if alike || !half && len(others) > 2 {
		d.doubtRow(at, MaybeTotal, row.number, label.text)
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
	return label != "" && !isCharacter(cell{text: label}) && !looksNumeric(label) && !(isNumbered(label) && stem(label) == stem(first))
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
func (d *draft) shareOfSum(row line, others []line) (share float64, whole bool) {
	if d.column(Weight) < 0 {
		return 0, false
	}
	trial := draft{candidate: d.candidate, roles: d.roles} // whose notes do not count
	weights, err := trial.numbers(append(slices.Clip(others), row))
	if err != nil || weights[len(others)].Sign() == 0 {
		return 0, false
	}
	total, sum := weights[len(others)], exact.Sum(weights[:len(others)])
	if sum.Equal(total) {
		return 1, false
	}
	return sum.Over(total), (total.Equal(exact.Int(1)) || total.Equal(exact.Int(100))) &&
		!all(weights, exact.Number.IsInt)
}
