package table

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
)

// doubt notes each reason to distrust a reading. It returns the choices that give its rivals.
func (d *draft) doubt(r Reading, close []candidate) (others []Choices) {
	if len(d.sample.lines) == 0 {
		return nil // every row is one that a person has brought back
	}
	if !d.choices.isChosen(d.kind.Role()) {
		d.doubtValues(r)
		others = d.doubtColumns(close)
	}
	if d.form == frozenForm {
		return nil
	}
	d.doubtEnds()
	d.doubtSkipped()
	d.doubtSymbols(r)
	for _, row := range d.doubted {
		choices := r.choices
		choices.Rows = put(maps.Clone(choices.Rows), row, d.rows[row].isSkipped())
		others = append(others, choices)
	}
	return others
}

// doubtColumns returns the choices for the close candidates that would give another code, and notes the first.
func (d *draft) doubtColumns(close []candidate) (others []Choices) {
	for _, rival := range except(close, d.agrees) {
		if others == nil {
			d.noteCell(OtherReading, rival.sample.lines[0], rival.value)
		}
		if pinned := rival.pinned(d.candidate); !some(others, func(o Choices) bool { return o.String() == pinned.String() }) {
			others = append(others, pinned)
		}
	}
	return others
}

// agrees reports a rival that would give the same code, or none: its values are the same, or
// in proportion as counts and their percentages are, or it would be refused.
func (c candidate) agrees(rival candidate) bool {
	a, b := *c.sample, *rival.sample
	if n := min(len(a.lines), len(b.lines)); len(c.used()) == len(rival.used()) {
		a.lines, b.lines = a.lines[:n], b.lines[:n] // one sample may lack the last row
	}
	ours, theirs := a.texts(c.value), b.texts(rival.value)
	switch {
	case len(theirs) == 0 || rival.err != nil || slices.Contains(theirs, "") || a.kind != OfCodewords && !b.isNumbers(rival.value),
		withoutBlanks(strings.Join(ours, ";")) == withoutBlanks(strings.Join(theirs, ";")):
		return true
	case a.kind == OfCodewords || len(ours) != len(theirs):
		return false
	}
	apart, ourSum, theirSum := 0.0, a.sum(c.value), b.sum(rival.value)
	for i := range ours {
		apart += math.Abs(a.floats[c.value][i]/ourSum - b.floats[rival.value][i]/theirSum)
	}
	return apart < 0.03
}

// pinned returns the choices that make a candidate win in place of the best.
func (c candidate) pinned(best candidate) Choices {
	choices := c.choices
	if c.grid != best.grid {
		choices.Rows, choices.Direction, choices.Tables = nil, Upright, c.tables
		if c.sideways {
			choices.Direction, choices.Tables = Sideways, 0
		}
	}
	if c.form != best.form {
		choices.Form = c.form
	}
	choices.Roles = map[int]Role{c.symbol: Symbol, c.value: c.sample.kind.Role()}
	delete(choices.Roles, -1) // made-up symbols have no column
	return choices
}

// doubtValues doubts a column that seems to hold values of another kind, and a stray character in a codeword.
func (d *draft) doubtValues(r Reading) {
	t, frozen := d.sample, d.form == frozenForm
	if frozen && some(t.lines, func(l line) bool { return l.cell(d.value).quoted }) {
		return // the quotes promise that it is meant
	} else if at := oddCodeword(r.Code); at >= 0 && d.kind == OfCodewords {
		d.noteCell(OddCodeword, d.used()[at], d.value)
	}
	name, texts := t.name(d.value), t.texts(d.value)
	isPair := func(text string) bool { return strings.ContainsAny(text, " \t") && hasWord(text) }
	switch {
	case d.kind == OfWeights && !frozen && t.isCumulative(d.value):
		d.noteCell(OtherKind, t.lines[0], d.value)
	case d.kind.isNamedBy(name):
	case d.kind == OfCodewords && t.mayBeLengths(d.value):
		d.noteCell(MaybeLengths, t.lines[0], d.value)
	case d.kind == OfCodewords && (mayBeWeights(texts) || d.symbol < 0 && some(texts, isPair)),
		d.kind != OfCodewords && (isValueName(name) || mayBeCodewords(texts) && (d.kind == OfWeights || !frozen)):
		d.noteCell(OtherKind, t.lines[0], d.value)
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
func (d *draft) doubtSkipped() {
	first, last := d.usedRange()
	// Several headers with numbers in them may be records that name their own fields.
	isRecord := func(l line) bool {
		return l.skip == AsHeading && !l.heads && hasDigit(l.raw) && d.sample.isKnownHeader(l)
	}
	records := count(d.rows[:first], isRecord) > 1
	for i, l := range d.rows {
		inside := d.rows[first].number < l.number && l.number <= d.rows[last].number && !d.sideways
		switch {
		case !l.isSkipped() || l.skip == ByChoice || len(d.doubted) > 2:
		case inside && l.skip == AsRemark && !l.trailing && !l.explained && (hasDigit(l.raw) || !l.comment),
			l.comment && !l.trailing && d.form != "literal" && digitRun(strings.TrimLeft(l.raw, "#%/ ")) > 0, // "# 3" may be a row
			records && isRecord(l),
			d.sample.isUnexplained(l) && mayBeRow(l, i >= first-1),
			l.skip == AsCount && d.width == 1 && !d.sideways,
			l.skip == AsHeading && mayBeSlip(l, d.rows[first]):
			d.doubtRow(i, SkippedNumber, l.number, l.text())
		}
	}
}

// doubtEnds doubts a first or a last row that may be no row: a count, a title, a header or a result.
func (d *draft) doubtEnds() {
	rows, symbol := d.used(), d.column(Symbol)
	if len(rows) < 3 || d.sideways && d.width == 1 {
		return
	}
	first, last := d.usedRange()
	top, bottom := d.rows[first], d.rows[last]
	head, foot, value := top.cell(symbol), bottom.cell(symbol), top.cell(d.value).text
	isOpen := func(l line) bool { return symbol >= 0 && !l.kept && !d.hasCodeword(l) }
	standsOut := func(label cell, others []line) bool {
		return !label.quoted && !isCharacter(label) && areAlike(others, symbol) && isUnlike(label.text, others, symbol)
	}
	apart := d.width == 1 && len(rows) > 3 || head.text == "n" && top.separator != rows[1].separator
	isTitle := isCapital(head.text) && !head.quoted && mentions(head.text, titleWords)
	switch {
	case d.kind == OfWeights && !top.kept && first == 0 && apart && value == strconv.Itoa(len(rows)-1):
		d.doubtRow(first, MaybeCount, top.number, value)
	case isOpen(top) && (isTitle || (isCapital(head.text) || mentions(head.text, symbolWords)) && standsOut(head, rows[1:])):
		d.doubtRow(first, OddSymbol, top.number, head.text)
	}
	isResult := foot.quoted == head.quoted && (namesTotal(foot.text) || namesStatistic(foot.text))
	if isOpen(bottom) && !slices.Contains(d.doubted, last) && mayBeTotal(foot.text, head.text) && (isResult || standsOut(foot, rows[:len(rows)-1])) {
		d.doubtRow(last, OddSymbol, bottom.lineOf(symbol), foot.text)
	}
}

// mayBeRow reports a skipped line that is more than a title or a remark with a number in it.
func mayBeRow(l line, adjacent bool) bool {
	fields := wordsOf(l.raw)
	numbers := count(fields, looksNumeric)
	return numbers > 1 && 3*numbers > len(fields) || len(fields) < 5 && (adjacent || isOneChar(fields[0]))
}

// mayBeSlip reports a header such as "red two" above "green 7", which has nothing of a header but its words.
func mayBeSlip(l, first line) bool {
	isWord := func(c cell) bool { return madeOf("abcdefghijklmnopqrstuvwxyz ", c.text) && len(c.text) > 1 }
	return !l.heads && l.separator == first.separator && len(l.cells) == len(first.cells) && len(l.cells) > 1 &&
		isWord(l.cells[0]) && isWord(first.cells[0]) && !isKnownWord(l.raw) && !isFormula(l.cells[1].text)
}

// doubtSymbols doubts symbols that may be something else, and numbers that no column accounts for.
func (d *draft) doubtSymbols(r Reading) {
	t, rows, symbol := d.sample, d.used(), d.column(Symbol)
	odd := slices.IndexFunc(rows, func(l line) bool { return !l.kept && isOddSymbol(l.cell(symbol)) })
	wide := slices.IndexFunc(rows, func(l line) bool { // as "b 2 million" is
		extra := l.cell(t.width).text
		return extra != "" && l.isSpaced() && !isUnit(extra)
	})
	guessed := t.header == nil && !d.choices.isChosen(Symbol) // nothing says which column has the symbols
	numbers := count(wordsOf(r.text[:min(len(r.text), sampleSize)]), hasDigit)
	switch {
	case guessed && odd >= 0:
		d.noteCell(OddSymbol, rows[odd], symbol)
	case guessed && t.lines[0].separator != bound && len(t.lines) > 1 && t.share(d.symbol, isBareNumber) > 0.5 && !t.isIndex(d.symbol):
		d.noteCell(OddSymbol, rows[0], symbol)
	case wide >= 0 && !d.sideways:
		d.note(SkippedNumber, rows[wide].number, join(rows[wide].cells[t.width:], " "))
	case d.width == 1 && t.alternates():
		d.note(OtherReading, rows[1].number, rows[1].cell(0).text)
	case len(rows) == 1 && len(d.choices.Rows) == 0 && t.header == nil && (numbers > 2 || slices.Contains(d.roles, Ignored)):
		d.note(OneSymbol, rows[0].number, r.Symbols[0])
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
