package table

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
)

// doubt notes in g each reason to distrust a reading. It returns the choices that give its rivals.
func (c *candidate) doubt(g *grid, reading Reading, close []*candidate) (others []Choices) {
	if len(c.sample.lines) == 0 {
		return nil // every row is one that a person has brought back
	} else if !c.choices.isChosen(c.kind.Role()) {
		c.doubtValues(g, reading)
	}
	if c.form == frozenForm {
		return nil
	}
	for _, rival := range close {
		if c.choices.isChosen(c.kind.Role()) || c.agrees(rival) {
			continue
		} else if first := rival.sample.lines[0]; len(others) == 0 {
			g.note(OtherReading, first.lineOf(rival.value), first.cell(rival.value).text)
		}
		if pinned := rival.pinned(c); !some(others, func(o Choices) bool { return o.String() == pinned.String() }) {
			others = append(others, pinned)
		}
	}
	c.doubtEnds(g)
	c.doubtSkipped(g)
	for _, row := range g.doubted {
		choices := reading.choices
		choices.Rows = put(maps.Clone(choices.Rows), row, g.rows[row].isSkipped())
		others = append(others, choices)
	}
	c.doubtSymbols(g, reading)
	return others
}

// agrees reports a rival that would give the same code, or none: its values are the same, or
// in proportion as counts and their percentages are, or it would be refused.
func (c *candidate) agrees(rival *candidate) bool {
	a, b := *c.sample, *rival.sample
	if n := min(len(a.lines), len(b.lines)); len(c.grid.used()) == len(rival.grid.used()) {
		a.lines, b.lines = a.lines[:n], b.lines[:n] // one sample may lack the last row
	}
	if len(b.lines) == 0 || rival.grid.err.Problem != "" || withoutBlanks(strings.Join(a.texts(c.value), ";")) == withoutBlanks(strings.Join(b.texts(rival.value), ";")) ||
		slices.Contains(b.texts(rival.value), "") || c.kind != OfCodewords && math.IsNaN(b.sum(rival.value)) {
		return true
	} else if c.kind == OfCodewords || len(a.lines) != len(b.lines) {
		return false
	}
	apart, ours, theirs := 0.0, a.sum(c.value), b.sum(rival.value)
	for i, weight := range a.floats[c.value][:len(a.lines)] {
		apart += math.Abs(weight/ours - b.floats[rival.value][i]/theirs)
	}
	return apart < 0.03
}

// pinned returns the choices that make a candidate win in place of the best.
func (c *candidate) pinned(best *candidate) Choices {
	choices := c.choices
	if c.grid != best.grid {
		choices.Rows, choices.Direction, choices.Tables = nil, Upright, c.grid.tables
		if c.grid.sideways {
			choices.Direction, choices.Tables = Sideways, 0
		}
	}
	if c.form != best.form {
		choices.Form = c.form
	}
	choices.Roles = map[int]Role{c.symbol: Symbol, c.value: c.kind.Role()}
	delete(choices.Roles, -1) // made-up symbols have no column
	return choices
}

// doubtValues doubts a column that seems to hold values of another kind, and a stray character in a codeword.
func (c *candidate) doubtValues(g *grid, reading Reading) {
	t, first := c.sample, c.sample.lines[0]
	name, texts := t.name(c.value), t.texts(c.value)
	note := func(a Assumption, l line) { g.note(a, l.lineOf(c.value), l.cell(c.value).text) }
	if c.form == frozenForm && some(t.lines, func(l line) bool { return l.cell(c.value).quoted }) {
		return // the quotes promise that it is meant
	} else if at := oddCodeword(reading.Code); at >= 0 && c.kind == OfCodewords {
		note(OddCodeword, g.used()[at])
	}
	switch {
	case c.kind == OfWeights && t.isCumulative(c.value):
		note(OtherKind, first)
	case c.kind.isNamedBy(name):
	case c.kind == OfCodewords && t.mayBeLengths(c.value):
		note(MaybeLengths, first)
	case c.kind == OfCodewords:
		isPair := func(text string) bool { return strings.ContainsAny(text, " \t") && hasWord(text) }
		if mayBeWeights(texts) || c.symbol < 0 && some(texts, isPair) {
			note(OtherKind, first)
		}
	case isValueName(name) || t.mayBeCodewords(c.value) && (c.kind == OfWeights || c.form != frozenForm):
		note(OtherKind, first)
	}
}

func mayBeWeights(words []string) bool {
	return strings.ContainsAny(strings.Join(words, ""), "456789.") && all(words, looksNumeric)
}

// oddCodeword returns the first word that does not go with the others, or -1. The digits of a code are letters,
// or decimal digits, or dots and dashes. Letters go with decimal digits only by following on from 9.
func oddCodeword(words code.Code) int {
	digits := strings.Join(words.Digits(), "")
	mixed := hasDigit(digits) && !strings.Contains(code.Digits, strings.ToLower(digits)) && !strings.Contains(digits, "23456789")
	morse := 2*count(words, isMorse) > len(words)
	return slices.IndexFunc(words, func(word string) bool {
		return strings.ContainsAny(word, "()[]{}$\\,;:=|→") || mixed && !isWhole(word) || morse && !isMorse(word)
	})
}

// doubtSkipped doubts the first rows that may be wrongly left out.
func (c *candidate) doubtSkipped(g *grid) {
	first, last := g.usedRange()
	// Several headers with numbers in them may be records that name their own fields.
	isRecord := func(l line) bool { return l.skip == AsHeading && !l.heads && hasDigit(l.raw) && c.isKnownHeader(l) }
	records := count(g.rows[:first], isRecord) > 1
	for i, l := range g.rows {
		if !l.isSkipped() || l.skip == ByChoice || len(g.doubted) > 2 {
			continue
		}
		inside := g.rows[first].number < l.number && l.number <= g.rows[last].number && !g.sideways
		dropped := inside && l.skip == AsRemark && !l.trailing && !l.explained && (hasDigit(l.raw) || !l.comment)
		// Outside a list, "# 3" may be a symbol and its weight.
		dropped = dropped || l.comment && !l.trailing && c.form != "literal" && digitRun(strings.TrimLeft(l.raw, "#%/ ")) > 0
		if dropped || records && isRecord(l) || c.isUnexplained(l) && mayBeRow(l, i >= first-1) ||
			l.skip == AsCount && g.width == 1 && !g.sideways || l.skip == AsHeading && c.mayBeSlip(l, g.rows[first]) {
			g.doubtRow(i, SkippedNumber, l.number, l.text())
		}
	}
}

// doubtEnds doubts a first or a last row that may be no row: a count, a title, a header or a result.
func (c *candidate) doubtEnds(g *grid) {
	rows, symbol := g.used(), g.column(Symbol)
	if len(rows) < 3 || g.sideways && g.width == 1 {
		return
	}
	first, last := g.usedRange()
	top, bottom, value := rows[0], rows[len(rows)-1], rows[0].cell(c.value).text
	isOpen := func(l line) bool { return symbol >= 0 && !l.kept && !g.hasCodeword(l) }
	standsOut := func(label cell, others []line) bool {
		return !label.quoted && !isCharacter(label) && areAlike(others, symbol) && isUnlike(label.text, others, symbol)
	}
	apart := g.width == 1 && len(rows) > 3 || top.cell(symbol).text == "n" && top.separator != rows[1].separator
	if c.kind == OfWeights && !top.kept && first == 0 && apart && value == strconv.Itoa(len(rows)-1) {
		g.doubtRow(first, MaybeCount, top.number, value)
	} else if label := top.cell(symbol); isOpen(top) && (isCapital(label.text) && !label.quoted && mentions(label.text, titleWords) ||
		(isCapital(label.text) || mentions(label.text, symbolWords)) && standsOut(label, rows[1:])) {
		g.doubtRow(first, OddSymbol, top.number, label.text)
	}
	label := bottom.cell(symbol)
	if isOpen(bottom) && !slices.Contains(g.doubted, last) && mayBeTotal(label.text, top.cell(symbol).text) &&
		(label.quoted == top.cell(symbol).quoted && (namesTotal(label.text) || namesStatistic(label.text)) || standsOut(label, rows[:len(rows)-1])) {
		g.doubtRow(last, OddSymbol, bottom.lineOf(symbol), label.text)
	}
}

// mayBeRow reports a skipped line that is more than a title or a remark with a number in it.
func mayBeRow(l line, adjacent bool) bool {
	fields := strings.FieldsFunc(l.raw, isGap)
	numbers := count(fields, looksNumeric)
	return numbers > 1 && 3*numbers > len(fields) || len(fields) < 5 && (adjacent || isOneChar(fields[0]))
}

// mayBeSlip reports a header such as "red two" above "green 7", which has nothing of a header but its words.
func (c *candidate) mayBeSlip(l, first line) bool {
	isWord := func(x cell) bool { return madeOf("abcdefghijklmnopqrstuvwxyz ", x.text) && len(x.text) > 1 }
	return !l.heads && l.separator == first.separator && len(l.cells) == len(first.cells) && len(l.cells) > 1 &&
		isWord(l.cells[0]) && isWord(first.cells[0]) && !isKnownWord(l.raw) && !isFormula(l.cells[1].text)
}

// doubtSymbols doubts symbols that may be something else, and numbers that no column accounts for.
func (c *candidate) doubtSymbols(g *grid, reading Reading) {
	t, rows, symbol := c.sample, g.used(), g.column(Symbol)
	isOdd := func(l line) bool { return !l.kept && isOddSymbol(l.cell(symbol)) }
	hasExtra := func(l line) bool { // as in "b 2 million"
		extra := l.cell(t.width).text
		return extra != "" && l.isSpaced() && !isUnit(extra) && !slices.Contains(unitWords, extra)
	}
	// Nothing may say that a column of numbers holds the symbols: no header, no colon and no person.
	unmarked := c.symbol >= 0 && !c.choices.isChosen(Symbol) && t.header == nil && t.lines[0].separator != bound && len(t.lines) > 1
	numbers := count(strings.FieldsFunc(reading.text[:min(len(reading.text), sampleSize)], isGap), hasDigit)
	if at := slices.IndexFunc(rows, isOdd); at >= 0 && !c.choices.isChosen(Symbol) && t.header == nil {
		g.note(OddSymbol, rows[at].lineOf(symbol), rows[at].cell(symbol).text)
	} else if unmarked && t.share(c.symbol, func(x cell) bool { return isNumber(x) && !x.quoted }) > 0.5 && !t.isIndex(c.symbol) {
		g.note(OddSymbol, rows[0].lineOf(symbol), rows[0].cell(symbol).text)
	} else if at := slices.IndexFunc(rows, hasExtra); at >= 0 && !g.sideways {
		g.note(SkippedNumber, rows[at].number, join(rows[at].cells[t.width:], " "))
	} else if g.width == 1 && t.alternates() {
		g.note(OtherReading, rows[1].number, rows[1].cell(0).text)
	} else if len(rows) == 1 && len(c.choices.Rows) == 0 && t.header == nil && (numbers > 2 || slices.Contains(g.roles, Ignored)) {
		g.note(OneSymbol, rows[0].number, reading.Symbols[0])
	}
}

// maxRivals is the most readings that a person is asked to choose from.
const maxRivals = 4

// rivals returns the reading itself, and those that other choices give, if they differ and are not refused.
func (r Reading) rivals(others []Choices) (rivals []Candidate) {
	var seen []string
	for i, choices := range append([]Choices{r.choices}, others[:min(len(others), 2*maxRivals)]...) {
		choices.Sure = true
		rival := r
		if i > 0 {
			rival = Read(r.text, r.kind, choices)
		}
		if len(rival.Symbols) == 0 || len(rivals) == maxRivals {
			continue
		}
		rows := rival.frozenValues()
		for row, symbol := range rival.Symbols {
			rows[row], _, _ = strings.Cut(Quote(symbol)+": "+rows[row], weightLabel)
		}
		if whole := strings.Join(rows, ", "); !slices.Contains(seen, whole) {
			seen = append(seen, whole)
			if len(rows) > 3 {
				whole = rows[0] + ", " + rows[1] + ", …, " + rows[len(rows)-1]
			}
			rivals = append(rivals, Candidate{choices, whole, len(rows)})
		}
	}
	return rivals
}
