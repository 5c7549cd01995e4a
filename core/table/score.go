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

// A scorer weighs the evidence for each way to read a grid, from the sample of its columns.
type scorer struct {
	*columns
	grid *grid
}

// scores returns what the grid costs with each choice of a column of symbols and one of values.
// The first may be -1, for symbols that are made up.
func (s scorer) scores() func(symbol, value int) float64 {
	layout := s.shapeCost() + min(s.skippedCost(), 2*unusable)
	var symbols, values []float64
	for column := range s.width {
		symbols, values = append(symbols, s.symbolCost(column)), append(values, s.valueCost(column))
		// Words that no header explains may be the symbols of a second table.
		layout += when(s.header == nil && column > 1, s.share(column, func(c cell) bool { return isPlainSymbol(c) && s.isWord(c) }))
	}
	madeUp := s.madeUpCost()
	return func(symbol, value int) float64 {
		cost := layout + values[value]
		switch {
		case symbol < 0:
			return cost + 0.5 + madeUp
		case symbol > value:
			cost += s.exchangeCost(symbol, value)
		}
		return cost + symbols[symbol] + when(symbol == value, cannotUse)
	}
}

// madeUpCost is for symbols that are made up, though the grid has columns to spare.
func (s scorer) madeUpCost() float64 {
	onlyNumbers := len(s.where(s.isNumbers)) == s.width
	onlyValues := onlyNumbers && !s.has(func(column int) bool { return !isValueName(s.name(column)) })
	if s.width == 1 || onlyValues && (s.kind != OfWeights || s.width > 2) {
		return 0
	}
	return 2.2 + when(!onlyNumbers || !s.grid.sideways || s.header == nil, cannotUse)
}

// exchangeCost is for values that stand before their symbols. Only a codeword is ever written before a colon,
// and only if the symbols after it could not be a code themselves.
func (s scorer) exchangeCost(symbol, value int) float64 {
	symbols, values := s.texts(symbol), s.texts(value)
	couldBeCode := func() bool {
		return all(symbols, isWhole) || all(symbols, isMorse) ||
			!all(symbols, isOneChar) && len(code.Code(symbols).Digits()) < min(4, len(symbols))
	}
	leads := s.kind == OfCodewords && (all(values, isBinary) || all(values, isMorse)) && !couldBeCode()
	if leads && len(symbols) == 2 && s.header == nil && all(symbols, isOneChar) {
		// Any two characters are a code too. So the usual order wins, but only just.
		return s.codewordCost(symbol) + s.symbolCost(value) - s.codewordCost(value) - s.symbolCost(symbol) + margin/2
	}
	return 0.3 +
		when(!s.isValue(values[0]) || s.anyWord, 1) +
		when(s.kind == OfCodewords && s.header == nil && !leads, unusable) +
		when(s.lines[0].separator == bound, 0.7+when(!leads, cannotUse))
}

// shapeCost says how unusual the grid's shape is.
func (s scorer) shapeCost() float64 {
	g, rows := s.grid, float64(len(s.lines))
	fault, _ := g.err.(Error)
	cost := when(rows == 1, 2) + when(rows == 2, 0.4) + when(g.sideways && g.width > 1, 1) + when(g.tables > 1, 0.2) +
		when(fault.Problem == UnevenLines, 1.5) +
		min(3, float64(max(0, g.width-2))*(0.5-when(s.header != nil, 0.35))) // for the columns to spare
	for _, l := range s.lines {
		cost += (when(len(l.cells) > s.width && s.isNumeric(l.last()), 3) + when(l.separator != s.lines[0].separator, 1)) / rows
	}
	cost += when(rows == 2 && g.width > 2 && !g.sideways && s.header == nil && s.kind == OfCodewords, 0.6)
	return cost + 2*s.share(0, isBareValueName) // the labels of a table that lies the other way
}

// skippedCost counts the symbols and the numbers that the grid leaves unused.
func (s scorer) skippedCost() (cost float64) {
	g := s.grid
	if g.sideways && len(g.header) > 0 {
		cost = 1.5 * float64(count(g.header[1:], func(c cell) bool { return isOddSymbol(c) || isPlainSymbol(c) && !isFormula(c.text) }))
	}
	isSymbol := func(word string) bool { return isPlainSymbol(cell{text: word}) && (g.width == 1 || !isFormula(word)) }
	for _, l := range g.rows {
		if !l.isSkipped() || l.heads || l.comment {
			continue
		}
		words := wordsOf(l.raw)
		symbols := count(words, isSymbol)
		cost += when(s.isUnexplained(l), 1.5+0.5*float64(count(words, looksNumeric))) +
			when(symbols > 1 && 2*symbols >= len(words), 2+when(g.width == 1, unusable)) +
			when(g.width == 1 && g.sideways && len(l.cells) == len(s.lines) && l.skip == AsHeading, 1.5) + // a name for each value
			when(l.skip == AsRemark && isPlainSymbol(l.cells[0]), 1) +
			when(g.sideways && s.isKnownHeader(l), named)
	}
	return cost
}

// isUnexplained reports a skipped line with a number that may belong to the table.
func (v valueTest) isUnexplained(l line) bool {
	switch label := l.label(); {
	case l.skip != AsHeading && l.skip != AsRemark || l.explained || l.comment || l.heads,
		l.skip == AsHeading && v.isKnownHeader(l),
		mentions(label, titleWords) || strings.HasPrefix(l.raw, "#") || namesTotal(label),
		namesStatistic(label) && (len(l.cells) != 2 || !isWhole(l.cells[1].text) || strings.Contains(label, " ")):
		return false
	}
	return some(wordsOf(l.raw), looksNumeric)
}

// symbolCost says how unlike a column of symbols a column is.
func (s scorer) symbolCost(column int) float64 {
	name, texts := s.name(column), s.texts(column)
	repeated := 1 - float64(len(source.Index(texts)))/float64(len(texts))
	cost := slight*float64(column) + unusable*s.share(column, func(c cell) bool { return c.symbol() == "" }) + unusable/2*repeated
	odd := 4 * s.share(column, isOddSymbol)
	switch {
	case namesSymbols(name):
		return cost + odd/2 - named
	case isValueName(name) && (!mentions(name, symbolWords) || s.share(column, isNumber) > 0.5): // as "code word" is
		cost += named
	case isValueName(name):
		cost -= 1
	}
	if s.lines[0].separator != bound {
		cost += s.share(column, isBareNumber) * (2 - when(s.isRun(column), 1.5) + when(column > 0 && name == "", 1))
	}
	plain := s.share(column, func(c cell) bool { return isPlainSymbol(c) || c.quoted })
	fractional := s.share(column, func(c cell) bool { return isNumber(c) && !isWhole(c.text) && !strings.Contains(c.text, "/") })
	return cost + odd + min(plain, 1-plain) + 3*fractional
}

// valueCost says how unlike a column of the values of the table's kind a column is.
func (s scorer) valueCost(column int) float64 {
	isNamed := func(column int) bool { return s.kind.isNamedBy(s.name(column)) }
	numbersRows := (s.width > 2 || s.width == 2 && column == 0) && len(s.lines) > 2 && s.isIndex(column)
	cost := when(namesSymbols(s.name(column)), named) + when(s.isCodePoints(column), 2) + when(numbersRows, 1.5) +
		when(!isNamed(column) && s.has(isNamed), 1)
	if s.kind == OfCodewords {
		return cost + s.codewordCost(column)
	}
	unread := 1 - s.share(column, isNumber)
	cost += unusable*unread + when(unread > 0, 0.5)
	if s.kind == OfLengths {
		return cost + s.lengthCost(column)
	}
	return cost + s.weightCost(column)
}

func (s scorer) weightCost(column int) float64 {
	name := s.name(column)
	// Counts come before the shares that are worked out from them.
	isFirst := !s.has(func(other int) bool { return other < column && other > 0 && s.sum(other) > 0 && !s.isIndex(other) })
	cost := slight*float64(column) - when(s.isDistribution(column) && isFirst, 0.5) + when(s.isCumulative(column), 2*named)
	switch {
	case mentions(name, weightWords):
		return cost - named + when(s.width > 2 && mentions(name, lengthWords), 1.5)
	case isShareName(name):
		return cost - named/2.0
	}
	return cost + when(isValueName(name), named) + when(mayBeCodewords(s.texts(column)), 2) + when(s.width > 3 && s.measuresAny(column), 1.5)
}

// measuresAny reports a column that has the lengths of another.
func (s scorer) measuresAny(column int) bool {
	return s.has(func(codeword int) bool { return s.isLengthOf(column, codeword) })
}

func (s scorer) lengthCost(column int) float64 {
	name, miss := s.name(column), math.Abs(s.kraft(column)-1)
	isNoLength := func(c cell) bool { return floatOf(c.text) != math.Trunc(min(floatOf(c.text), MaxLength)) }
	cost := min(miss, 0.5) - when(miss == 0, 1) - slight*float64(column) +
		when(mayBeCodewords(s.texts(column)), 2) - when(s.measuresAny(column), 1.5) + 2*s.share(column, isNoLength)
	return cost - when(namesLengths(name), named) + when(isValueName(name) && !namesLengths(name), named)
}

func (s scorer) codewordCost(column int) float64 {
	name, texts, missing := s.name(column), s.texts(column), unusable*s.share(column, cell.isEmpty)
	if OfCodewords.isNamedBy(name) {
		// A fixed-length code is there to be compared with. Of several others, the last column or the first line wins.
		isBetter := func(other int) bool {
			return OfCodewords.isNamedBy(s.name(other)) && (other > column || !mentions(s.name(other), fixedWords))
		}
		return missing - named + when(mentions(name, fixedWords) && s.has(isBetter), 1.5) + (when(s.grid.sideways, 2*slight)-slight)*float64(column)
	}
	digits := max(2, len(code.Code(texts).Digits()))
	numeric := s.share(column, func(c cell) bool {
		return madeOf(decimalDigits+lookalikes, c.text) && hasDigit(c.text) || strings.HasPrefix(c.text, "0b")
	})
	morse := s.share(column, func(c cell) bool { return isMorse(c.text) })
	punctuated := s.share(column, func(c cell) bool {
		return !c.quoted && !isMorse(c.text) && strings.ContainsAny(c.text, ".,/%;:=|()[]{}$")
	})
	isMeasured := s.width > 2 && s.has(func(length int) bool { return s.isLengthOf(length, column) })
	return missing + when(hasRepeats(texts), 1) + when(len(texts) > 2 && all(texts, isDash), unusable) - slight*float64(column) +
		4*punctuated + when(!all(texts, isBinary) && morse < 1, min(2, 0.9+0.1*float64(digits))) + 2*(1-max(numeric, morse)) -
		when(isMeasured, 1) + when(mentions(name, weightWords) || isShareName(name), 2*named) +
		when(namesLengths(name) && !mentions(name, bitWords), 1)
}
