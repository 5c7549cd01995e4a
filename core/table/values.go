package table

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
)

// read returns the grid and its values, or with an [Error] the grid alone.
func (d *draft) read(text string) (Reading, error) {
	grid := Reading{
		Rows:  each(d.rows, func(l line) Row { return Row{each(l.cells, cell.symbol), l.number, l.skip} }),
		Roles: d.roles, Sideways: d.sideways, Tables: d.tables, Named: len(d.rows) == 0 || d.column(Symbol) >= 0,
		text: text, form: d.form, kind: d.kind, choices: d.choices.fitting(len(d.rows), len(d.roles)), guessed: d.guessed, names: d.header,
	}
	rows, last := d.used(), element(d.rows, len(d.rows)-1)
	switch {
	case len(rows) == 0 && last.skip == AsHeading:
		return grid, Error{Problem: NoRows, Line: last.number, Text: last.text()}
	case len(rows) == 0:
		return grid, nil
	case d.err != nil:
		return grid, d.err
	}
	result := grid
	for _, step := range []func([]line, *Reading) error{d.checkWidths, d.readSymbols, d.readCodewords, d.readLengths, d.readWeights} {
		if err := step(rows, &result); err != nil {
			return grid, err
		}
	}
	return result, nil
}

// fault returns the error of a problem in a cell.
func (l line) fault(problem Problem, column int) Error {
	return Error{Problem: problem, Line: l.lineOf(column), Text: l.cell(column).text}
}

// checkWidths refuses the rows where a weight may have been cut in two.
func (d *draft) checkWidths(rows []line, _ *Reading) error {
	for _, l := range rows {
		if len(l.cells) <= max(2, len(d.header)) || d.sideways || d.choices.Separate {
			continue
		}
		if number := commaInDoubt(l, d.width); d.kind == OfWeights && number != "" {
			return Error{Problem: AmbiguousComma, Line: l.number, Text: number}
		}
		extra := l.cell(d.width)
		tooWide := len(l.cells) > d.width && (l.separator == ',' || isSlip(extra.text) || d.sample.holdsValue(extra))
		grouped := d.kind == OfWeights && l.separator == ' ' && len(l.last().text) == 3 && looksNumeric(join(l.cells[1:], " ")) // a 1 234
		if tooWide || grouped && len(d.choices.Roles) == 0 && !endInCodewords(rows) {
			return Error{Problem: ExtraCell, Line: l.number, Text: l.last().text}
		} else if grouped {
			break
		}
	}
	return nil
}

// endInCodewords reports rows such as "a 45 0" and "b 13 101", whose last cells are
// not all groups of three digits.
func endInCodewords(rows []line) bool {
	return all(rows, func(l line) bool { return len(l.cells) > 2 && isBinary(l.last().text) }) &&
		!all(rows, func(l line) bool { return len(l.last().text) == 3 })
}

// readSymbols checks that each row has a symbol of its own, and a value.
func (d *draft) readSymbols(rows []line, r *Reading) error {
	column, value, length := d.column(Symbol), d.column(d.kind.Role()), d.column(Length)
	if len(rows) > source.MaxSymbols {
		return Error{Problem: TooManySymbols, Line: rows[source.MaxSymbols].number}
	} else if d.kind == OfCodewords && value < 0 && length >= 0 {
		return rows[0].fault(OnlyLengths, length)
	}
	cells, seen := withoutFunction(rows, column), make(map[string]int, len(rows))
	r.Symbols = each(cells, cell.symbol)
	for i, l := range rows {
		if column < 0 {
			r.Symbols[i] = madeUpSymbol(i, len(rows))
		}
		switch symbol := r.Symbols[i]; {
		case symbol == "":
			return l.fault(MissingSymbol, value)
		case l.cell(value).text == "":
			missing := [...]Problem{OfWeights: MissingWeight, OfCodewords: MissingCodeword, OfLengths: MissingLength}
			return Error{Problem: missing[d.kind], Line: l.lineOf(value), Text: symbol}
		case seen[symbol] > 0:
			return Error{Problem: RepeatedSymbol, Line: l.lineOf(column), Text: symbol, Earlier: seen[symbol]}
		}
		seen[r.Symbols[i]] = l.lineOf(column)
	}
	if all(cells, isCharacter) && some(r.Symbols, isOneChar) {
		for i, l := range rows {
			// A name stays a word where the table has the character too.
			if blank := blankNamed(r.Symbols[i]); blank != "" && !cells[i].quoted && seen[blank] == 0 {
				r.Symbols[i], seen[blank] = blank, l.number
			}
		}
	}
	return nil
}

// madeUpSymbol names row i of n, in a table without symbols.
func madeUpSymbol(i, n int) string {
	if n <= 26 {
		return string(rune('a' + i))
	}
	return "s" + strconv.Itoa(i+1)
}

// withoutFunction returns the cells of the symbols. If all are like P(a) or "Frequency of a", that is the a.
func withoutFunction(rows []line, column int) []cell {
	first := rows[0].cell(column).text
	name := first[:strings.IndexAny(first, "([")+1]
	isFunction := len(name) > 1 && (isValueName(name) || strings.Contains(" p pr f w n c l ", " "+strings.ToLower(name[:len(name)-1])+" "))
	if words := strings.Fields(first); len(words) == 3 && isValueName(words[0]) && slices.Contains(linkWords, words[1]) {
		name, isFunction = words[0]+" "+words[1]+" ", true
	}
	closer := map[string]string{"(": ")", "[": "]"}[name[max(0, len(name)-1):]]
	cells := each(rows, func(l line) cell { return l.cell(column) })
	if !isFunction || some(cells, func(c cell) bool { return c.quoted || !strings.HasPrefix(c.text, name) }) {
		return cells
	}
	inner := each(cells, func(c cell) cell { return newSpan(strings.TrimSuffix(c.text[len(name):], closer), false).cell(false) })
	if some(inner, func(c cell) bool { return c.symbol() == "" }) {
		return cells
	}
	return inner
}

func (d *draft) readCodewords(rows []line, r *Reading) error {
	column := d.column(Codeword)
	if column < 0 {
		return nil
	}
	r.Code = each(textsOf(rows, column), withoutBlanks)
	if at := slices.Index(r.Code, ""); at >= 0 {
		return Error{Problem: MissingCodeword, Line: rows[at].lineOf(column), Text: r.Symbols[at]}
	}
	if all(r.Code, func(word string) bool { return strings.HasPrefix(word, "0b") && isBinary(word[2:]) }) {
		r.Code = each(r.Code, func(word string) string { return word[2:] })
	}
	// In a code of Greek letters, ε is a digit like the others.
	isGreek := func(word string) bool {
		return !isEmptyWord(word) && strings.ContainsFunc(word, func(r rune) bool { return 'Α' <= r && r <= 'ϵ' })
	}
	if at := slices.IndexFunc(r.Code, isEmptyWord); at >= 0 && !some(r.Code, isGreek) {
		return Error{Problem: EmptyCodeword, Line: rows[at].lineOf(column), Text: r.Code[at]}
	}
	if all(r.Code, isMorse) {
		unified := unifyMorse(r.Code)
		if at := code.FirstDifference(unified, r.Code); at != code.None {
			d.noteCell(MorseMarks, rows[at], column)
		}
		r.Code = unified
	}
	return nil
}

// unifyMorse writes all dots like the first dot, and all dashes like the first dash.
func unifyMorse(words []string) []string {
	var dot, dash rune
	unify := func(r rune) rune {
		switch {
		case r == '_':
			return r // it may be a third digit, for the gap
		case strings.ContainsRune(morseDots, r):
			dot = cmp.Or(dot, r)
			return dot
		}
		dash = cmp.Or(dash, r)
		return dash
	}
	return each(words, func(word string) string { return strings.Map(unify, strings.ReplaceAll(word, "…", "...")) })
}

// readLengths reads whole numbers. Beside codewords, it notes the first that is not the length of its codeword.
func (d *draft) readLengths(rows []line, r *Reading) error {
	column := d.column(Length)
	if column < 0 {
		return nil
	}
	for i, text := range textsOf(rows, column) {
		n, problem := parseWeight(tidyNumber(text), '.')
		switch {
		case text == "":
			return Error{Problem: MissingLength, Line: rows[i].lineOf(column), Text: r.Symbols[i]}
		case problem != "" || !n.IsInt() || n.Float() > MaxLength || isAmbiguous(text) || strings.ContainsAny(text, "%/"):
			return rows[i].fault(BadLength, column)
		}
		r.Lengths = append(r.Lengths, int(n.Float()))
	}
	if at := code.FirstDifference(r.Lengths, r.Code.Lengths()); r.Code != nil && at != code.None {
		d.noteCell(WrongLength, rows[at], column)
	}
	if slices.Max(r.Lengths) == 0 {
		return Error{Problem: AllUnused, Line: rows[0].lineOf(column)}
	}
	return nil
}

func (d *draft) readWeights(rows []line, r *Reading) error {
	column, n := d.column(Weight), len(rows)
	if all(rows, func(l line) bool { return l.cell(column).text == "" }) {
		return nil
	}
	r.Fractions = some(textsOf(rows, column), isFraction)
	// A total such as 1,100,000 may be the one number that tells what the marks mean.
	totals := only(d.rows, func(l line) bool { return l.skip == AsTotal && d.kind == OfWeights && isNumber(l.cell(column)) })
	weights, err := d.numbers(append(slices.Clip(rows), totals...))
	if err != nil {
		return err
	} else if all(weights[:n], exact.Number{}.Equal) {
		return Error{Problem: AllZero, Line: rows[0].lineOf(column)}
	}
	r.Weights = weights[:n]
	return nil
}

// numbers reads the weights of rows.
func (d *draft) numbers(rows []line) ([]exact.Number, error) {
	column := d.column(Weight)
	texts := textsOf(rows, column)
	if at := slices.Index(texts, ""); at >= 0 {
		return nil, Error{Problem: MissingWeight, Line: rows[at].lineOf(column), Text: rows[at].cell(d.column(Symbol)).symbol()}
	}
	texts = each(texts, tidyNumber)
	decimal, err := d.decimalOf(rows, texts)
	if err != nil {
		return nil, err
	}
	weights, common := make([]exact.Number, len(rows)), big.NewInt(1)
	for i, row := range rows {
		weight, problem := parseWeight(texts[i], decimal)
		if problem != "" {
			return nil, row.fault(problem, column)
		} else if !weight.IsInt() {
			den := weight.Rat().Denom()
			common.Mul(common, new(big.Int).Quo(den, new(big.Int).GCD(nil, nil, common, den)))
		}
		if common.BitLen() > MaxDenominatorDigits*3322/1000 { // a digit is 3.322 bits
			return nil, row.fault(BigDenominator, column)
		}
		weights[i] = weight
	}
	return weights, nil
}

// decimalOf returns the decimal mark of the tidied weights of rows, or 0 where it does not matter. One number
// can tell what the marks in another mean: beside 0,5 the weight 1.234 is a thousand and more.
func (d *draft) decimalOf(rows []line, texts []string) (byte, error) {
	at := slices.IndexFunc(texts, isAmbiguous)
	if at < 0 {
		return 0, nil
	}
	shown := slices.IndexFunc(texts, func(text string) bool { return !isAmbiguous(text) && decimalMark(text) != 0 })
	switch mark := decimalMark(texts[at]); {
	case d.choices.Mark == DecimalMark:
		return mark, nil
	case d.choices.Mark == ThousandsMark:
		return '.' + ',' - mark, nil
	case shown >= 0:
		return decimalMark(texts[shown]), nil
	case mark == ',' || some(texts, isWhole):
		return 0, rows[at].fault(AmbiguousNumber, d.column(Weight))
	}
	d.noteCell(DecimalPoint, rows[at], d.column(Weight))
	return '.', nil
}
