package table

import (
	"math"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/source"
)

// A score is a sum of costs, and the least wins. A cost of 1 is about the weight of one
// good reason: of two readings that differ by less than margin, neither is a clear winner.
const (
	margin    = 0.9
	slight    = 0.05 // it only breaks a tie
	named     = 3    // the header says what a column holds
	unusable  = 6    // for a whole column of cells that would be refused
	cannotUse = 1000
)

func when(holds bool, cost float64) float64 {
	if holds {
		return cost
	}
	return 0
}

// scores returns what a grid costs with each choice of a column of symbols and one of values.
// The first may be -1, for symbols that are made up.
func (r *reader) scores(g *grid, t *columns) func(symbol, value int) float64 {
	layout := r.layoutCost(g, t)
	var symbols, values []float64
	for column := range t.width {
		symbols, values = append(symbols, t.symbolCost(column)), append(values, r.valueCost(t, column))
		// Words that no header explains may be the symbols of a second table.
		layout += when(t.header == nil && column > 1, t.share(column, func(c cell) bool { return isPlainSymbol(c) && r.isWord(c) }))
	}
	onlyValues := !t.has(func(column int) bool { return !isValueName(t.name(column)) || math.IsNaN(t.sum(column)) })
	onlyNumbers := t.sideways && t.header != nil && !t.has(func(column int) bool { return math.IsNaN(t.sum(column)) })
	return func(symbol, value int) float64 {
		cost := layout + values[value]
		if symbol < 0 {
			return cost + 0.5 + when(t.width > 1 && !(onlyValues && (r.kind != OfWeights || t.width > 2)),
				2.2+when(!onlyNumbers, cannotUse))
		}
		if symbol > value {
			cost += r.exchangeCost(t, symbol, value)
		}
		return cost + symbols[symbol] + when(symbol == value, cannotUse)
	}
}

// exchangeCost is for values that stand before their symbols. Only a codeword is ever written before a colon,
// and only if the symbols after it could not be a code themselves.
func (r *reader) exchangeCost(t *columns, symbol, value int) float64 {
	symbols, values := t.texts(symbol), t.texts(value)
	spelt := func() bool {
		return !all(symbols, isOneChar) && len(code.Code(symbols).Digits()) < min(4, len(symbols))
	}
	leads := r.kind == OfCodewords && (all(values, isBinary) || all(values, isMorse)) &&
		!spelt() && !all(symbols, isWhole) && !all(symbols, isMorse)
	if leads && len(symbols) == 2 && t.header == nil && all(symbols, isOneChar) {
		// Any two characters are a code too. So the usual order wins, but only just.
		return t.codewordCost(symbol) + t.symbolCost(value) - t.codewordCost(value) - t.symbolCost(symbol) + margin/2
	}
	return 0.3 + when(!r.isValue(values[0]) || r.isValue("x"), 1) + when(r.kind == OfCodewords && t.header == nil && !leads, unusable) +
		when(t.lines[0].separator == bound, 0.7+when(!leads, cannotUse))
}

// layoutCost counts what a grid leaves unused, and how unusual its shape is.
func (r *reader) layoutCost(g *grid, t *columns) float64 {
	rows, first := float64(len(t.lines)), t.lines[0]
	cost := when(rows == 1, 2) + when(rows == 2, 0.4) + when(g.sideways && g.width > 1, 1) + when(g.tables > 1, 0.2) +
		when(g.err.Problem == UnevenLines, 1.5) + min(3, float64(max(0, g.width-2))*(0.5-when(t.header != nil, 0.35)))
	for _, l := range t.lines {
		cost += (when(len(l.cells) > t.width && r.isNumber(l.cells[len(l.cells)-1]), 3) + when(l.separator != first.separator, 1)) / rows
	}
	cost += when(rows == 2 && g.width > 2 && !g.sideways && t.header == nil && r.kind == OfCodewords, 0.6)
	cost += 2 * t.share(0, func(c cell) bool { return !c.quoted && isValueName(c.text) })
	isMisplaced := func(c cell) bool { return isOddSymbol(c) || isPlainSymbol(c) && !isFormula(c.text) }
	skipped := when(g.sideways && g.header != nil, 1.5*float64(count(g.header[min(1, len(g.header)):], isMisplaced)))
	for _, l := range g.rows {
		if l.isSkipped() && !l.heads && !l.comment {
			fields := strings.FieldsFunc(l.raw, isGap)
			symbols := count(fields, func(word string) bool { return isPlainSymbol(cell{text: word}) && (g.width == 1 || !isFormula(word)) })
			skipped += when(r.isUnexplained(l), 1.5+0.5*float64(count(fields, looksNumeric))) +
				when(symbols > 1 && 2*symbols >= len(fields), 2+when(g.width == 1, unusable)) +
				when(g.width == 1 && g.sideways && len(l.cells) == len(t.lines) && l.skip == AsHeading, 1.5) +
				when(l.skip == AsRemark && isPlainSymbol(l.cells[0]), 1) + when(r.isKnownHeader(l) && g.sideways, named)
		}
	}
	return cost + min(skipped, 2*unusable)
}

// isUnexplained reports a skipped line with a number that may belong to the table.
func (r *reader) isUnexplained(l line) bool {
	if l.skip != AsHeading && l.skip != AsRemark || l.explained || l.comment || l.heads {
		return false
	}
	label := r.label(l)
	if l.skip == AsHeading && r.isKnownHeader(l) || mentions(label, titleWords) || strings.HasPrefix(l.raw, "#") {
		return false
	}
	return !(namesStatistic(label) && (len(l.cells) != 2 || !isWhole(l.cells[1].text) || strings.Contains(label, " "))) &&
		!namesTotal(label) && some(strings.FieldsFunc(l.raw, isGap), looksNumeric)
}

// symbolCost says how unlike a column of symbols a column is.
func (t *columns) symbolCost(column int) float64 {
	name, texts := t.name(column), t.texts(column)
	cost := slight*float64(column) + unusable*t.share(column, func(c cell) bool { return c.symbol() == "" }) +
		unusable/2*(1-float64(len(source.Index(texts)))/float64(len(texts)))
	odd := 4 * t.share(column, isOddSymbol)
	switch {
	case mentions(name, symbolWords) && !isValueName(name):
		return cost + odd/2 - named
	case isValueName(name) && (!mentions(name, symbolWords) || t.share(column, isNumber) > 0.5): // as "code word" is
		cost += named
	case isValueName(name):
		cost -= 1
	}
	if numbers := t.share(column, func(c cell) bool { return isNumber(c) && !c.quoted }); t.lines[0].separator != bound {
		cost += numbers * (2 - when(t.isRun(column), 1.5) + when(column > 0 && name == "", 1))
	}
	plain := t.share(column, func(c cell) bool { return isPlainSymbol(c) || c.quoted })
	fractional := t.share(column, func(c cell) bool { return isNumber(c) && !isWhole(c.text) && !strings.Contains(c.text, "/") })
	return cost + odd + min(plain, 1-plain) + 3*fractional
}

// isOddSymbol reports a symbol that looks like several cells, or has a piece of their syntax in it.
func isOddSymbol(c cell) bool {
	if c.quoted || !strings.ContainsFunc(c.text, func(r rune) bool { return !isNamePart(r) }) || isPlainSymbol(c) || isNumber(c) {
		return false
	}
	words := strings.Fields(c.text)
	return strings.ContainsAny(c.text, ",;:|=\t{}$→") || strings.Count(c.text, "(") != strings.Count(c.text, ")") ||
		strings.Count(c.text, "[") != strings.Count(c.text, "]") || len(words) > 1 && (isDash(words[0]) ||
		some(words[1:], func(word string) bool {
			return isDash(word) || word == "->" || looksNumeric(word) && isOneChar(words[0])
		}))
}

func isValueName(name string) bool {
	return mentions(name, weightWords) || namesCodewords(name) || namesLengths(name)
}

// valueCost says how unlike a column of the values of the reader's kind a column is.
func (r *reader) valueCost(t *columns, column int) float64 {
	cost := when(mentions(t.name(column), symbolWords) && !isValueName(t.name(column)), named) +
		when(t.isCodePoints(column), 2) + when((t.width > 2 || t.width == 2 && column == 0) && len(t.lines) > 2 && t.isIndex(column), 1.5)
	isNamed := func(column int) bool { return r.kind.isNamedBy(t.name(column)) }
	cost += when(!isNamed(column) && t.has(isNamed), 1)
	if r.kind == OfCodewords {
		return cost + t.codewordCost(column)
	}
	unread := 1 - t.share(column, isNumber)
	cost += unusable*unread + when(unread > 0, 0.5)
	if r.kind == OfLengths {
		return cost + t.lengthCost(column)
	}
	return cost + t.weightCost(column)
}

func (t *columns) weightCost(column int) float64 {
	name := t.name(column)
	// Counts come before the shares that are worked out from them.
	isFirst := !t.has(func(other int) bool { return other < column && other > 0 && t.sum(other) > 0 && !t.isIndex(other) })
	cost := slight*float64(column) - when(t.isDistribution(column) && isFirst, 0.5) +
		when(t.isCumulative(column), 2*named)
	switch {
	case mentions(name, weightWords):
		return cost - named + when(t.width > 2 && mentions(name, lengthWords), 1.5)
	case isShareName(name):
		return cost - named/2.0
	}
	return cost + when(isValueName(name), named) + when(t.mayBeCodewords(column), 2) +
		when(t.width > 3 && t.has(func(codeword int) bool { return t.isLengthOf(column, codeword) }), 1.5)
}

// mayBeCodewords reports numbers that are likelier to be codewords.
func (t *columns) mayBeCodewords(column int) bool {
	texts := t.texts(column)
	return len(texts) > 2 && areCodewords(texts) ||
		all(texts, isBinary) && some(texts, func(text string) bool { return len(text) > 1 && text[0] == '0' })
}

func (t *columns) lengthCost(column int) float64 {
	name, miss := t.name(column), math.Abs(t.kraft(column)-1)
	cost := min(miss, 0.5) - when(miss == 0, 1) - slight*float64(column) + when(t.mayBeCodewords(column), 2) -
		when(t.has(func(codeword int) bool { return t.isLengthOf(column, codeword) }), 1.5) +
		2*t.share(column, func(c cell) bool { return floatOf(c.text) != math.Trunc(min(floatOf(c.text), MaxLength)) })
	return cost - when(namesLengths(name), named) + when(isValueName(name) && !namesLengths(name), named)
}

func (t *columns) codewordCost(column int) float64 {
	name, texts := t.name(column), t.texts(column)
	isFixed := func(column int) bool { return mentions(t.name(column), fixedWords) }
	isBetter := func(other int) bool {
		return OfCodewords.isNamedBy(t.name(other)) && (other > column || !isFixed(other))
	}
	if OfCodewords.isNamedBy(name) {
		// A fixed-length code is there to be compared with. Of several others, the last column or the first line wins.
		return unusable*t.share(column, cell.isEmpty) - named + when(isFixed(column) && t.has(isBetter), 1.5) +
			(when(t.sideways, 2*slight)-slight)*float64(column)
	}
	digits := max(2, len(code.Code(texts).Digits()))
	numeric := t.share(column, func(c cell) bool {
		return madeOf(decimalDigits+lookalikes, c.text) && hasDigit(c.text) || strings.HasPrefix(c.text, "0b")
	})
	morse := t.share(column, func(c cell) bool { return isMorse(c.text) })
	cost := unusable*t.share(column, cell.isEmpty) + when(hasRepeats(texts), 1) + when(len(texts) > 2 && all(texts, isDash), unusable) - slight*float64(column) +
		4*t.share(column, func(c cell) bool {
			return !c.quoted && !isMorse(c.text) && strings.ContainsAny(c.text, ".,/%;:=|()[]{}$")
		}) +
		when(!all(texts, isBinary) && morse < 1, min(2, 0.9+0.1*float64(digits))) + 2*(1-max(numeric, morse)) -
		when(t.width > 2 && t.has(func(length int) bool { return t.isLengthOf(length, column) }), 1)
	return cost + when(mentions(name, weightWords) || isShareName(name), 2*named) + when(namesLengths(name) && !mentions(name, bitWords), 1)
}
