package table

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
)

// values fills in the result of a reading from the cells
// that have roles. An Error without a Problem is no error.
func (r *reader) values(g *grid, t Reading) (Reading, Error) {
	rows := g.used()
	if last := element(g.rows, len(g.rows)-1); len(rows) == 0 && last.skip == AsHeading {
		return t, Error{Problem: NoRows, Line: last.number, Text: last.text()}
	} else if len(rows) == 0 {
		return t, Error{}
	}
	err := g.err
	if err.Problem == "" {
		err = r.checkWidths(g, rows)
	}
	if err.Problem == "" {
		t.Symbols, err = r.symbols(g, rows)
	}
	if err.Problem == "" && g.column(Codeword) >= 0 {
		t.Code, err = codewords(g, rows, t.Symbols)
	}
	if err.Problem == "" && g.column(Length) >= 0 {
		t.Lengths, err = lengths(g, rows, t.Symbols, t.Code)
	}
	if column := g.column(Weight); err.Problem == "" &&
		!all(rows, func(l line) bool { return l.cell(column).text == "" }) {
		t.Weights, err = r.weights(g, rows)
		t.Fractions = some(rows, func(l line) bool { return isFraction(l.cell(column).text) })
	}
	return t, err
}

// symbols returns the symbol of each row. It checks that each has one, and a value.
func (r *reader) symbols(g *grid, rows []line) ([]string, Error) {
	if len(rows) > source.MaxSymbols {
		return nil, Error{Problem: TooManySymbols, Line: rows[source.MaxSymbols].number}
	}
	column, value := g.column(Symbol), g.column(r.kind.Role())
	if length := g.column(Length); r.kind == OfCodewords && value < 0 && length >= 0 {
		return nil, Error{Problem: OnlyLengths, Line: rows[0].lineOf(length), Text: rows[0].cell(length).text}
	}
	symbols, cells := make([]string, len(rows)), withoutFunction(rows, column)
	seen := make(map[string]int, len(rows))
	for i, l := range rows {
		symbols[i] = cells[i].symbol()
		if column < 0 {
			symbols[i] = Name(i, len(rows))
		}
		switch earlier, repeated := seen[symbols[i]]; {
		case symbols[i] == "":
			return nil, Error{Problem: MissingSymbol, Line: l.lineOf(value), Text: l.cell(value).text}
		case l.cell(value).text == "":
			missing := [...]Problem{OfWeights: MissingWeight, OfCodewords: MissingCodeword, OfLengths: MissingLength}
			return nil, Error{Problem: missing[r.kind], Line: l.lineOf(value), Text: symbols[i]}
		case repeated:
			return nil, Error{Problem: RepeatedSymbol, Line: l.lineOf(column), Text: symbols[i], Earlier: earlier}
		}
		seen[symbols[i]] = l.lineOf(column)
	}
	if all(cells, isCharacter) && some(symbols, isOneChar) {
		for i, l := range rows {
			// A name stays a word where the table has the character too.
			if blank := blankNamed(symbols[i]); blank != "" && !cells[i].quoted && seen[blank] == 0 {
				symbols[i], seen[blank] = blank, l.number
			}
		}
	}
	return symbols, Error{}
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

func (r *reader) weights(g *grid, rows []line) ([]exact.Number, Error) {
	// A total such as 1,100,000 may be the one number that tells what the marks mean.
	n := len(rows)
	if at := slices.IndexFunc(g.rows, func(l line) bool { return l.skip == AsTotal }); at >= 0 &&
		r.kind == OfWeights && looksNumeric(g.rows[at].cell(g.column(Weight)).text) {
		rows = append(slices.Clip(rows), g.rows[at])
	}
	weights, err := r.numbers(g, rows)
	if err.Problem != "" {
		return nil, err
	}
	if all(weights[:n], func(w exact.Number) bool { return w.Sign() == 0 }) {
		return nil, Error{Problem: AllZero, Line: rows[0].lineOf(g.column(Weight))}
	}
	return weights[:n], Error{}
}

func codewords(g *grid, rows []line, symbols []string) (code.Code, Error) {
	column := g.column(Codeword)
	words := make(code.Code, len(rows))
	for i, l := range rows {
		words[i] = withoutBlanks(l.cell(column).text)
		if words[i] == "" {
			return nil, Error{Problem: MissingCodeword, Line: l.lineOf(column), Text: symbols[i]}
		}
	}
	if all(words, func(word string) bool { return strings.HasPrefix(word, "0b") && isBinary(word[2:]) }) {
		words = each(words, func(word string) string { return word[2:] })
	}
	// In a code of Greek letters, ε is a digit like the others.
	if at := slices.IndexFunc(words, isEmptyWord); at >= 0 &&
		all(words, func(word string) bool { return isEmptyWord(word) || !strings.ContainsFunc(word, isGreek) }) {
		return nil, Error{Problem: EmptyCodeword, Line: rows[at].lineOf(column), Text: words[at]}
	}
	if all(words, isMorse) {
		if at := unifyMorse(words); at >= 0 {
			g.note(MorseMarks, rows[at].lineOf(column), rows[at].cell(column).text)
		}
	}
	return words, Error{}
}

func isGreek(r rune) bool { return 'Α' <= r && r <= 'ϵ' }

// unifyMorse writes all dots like the first dot, and all dashes like the first dash.
// It returns the first word that it changes, or -1.
func unifyMorse(words []string) int {
	changed := -1
	var dot, dash rune
	for i, word := range words {
		words[i] = strings.Map(func(r rune) rune {
			first := &dash
			if strings.ContainsRune(morseDots, r) {
				first = &dot
			} else if r == '_' {
				return r // it may be a third digit, for the gap
			}
			if *first == 0 {
				*first = r
			}
			return *first
		}, strings.ReplaceAll(word, "…", "..."))
		if changed < 0 && words[i] != word {
			changed = i
		}
	}
	return changed
}

// lengths reads whole numbers. Beside codewords, it reports the first that is not
// the length of its codeword.
func lengths(g *grid, rows []line, symbols []string, words code.Code) ([]int, Error) {
	column, agree := g.column(Length), true
	found := make([]int, len(rows))
	for i, l := range rows {
		text := l.cell(column).text
		n, problem := parseWeight(tidyNumber(text), '.')
		switch {
		case text == "":
			return nil, Error{Problem: MissingLength, Line: l.lineOf(column), Text: symbols[i]}
		case problem != "" || !n.IsInt() || n.Float() > MaxLength || isAmbiguous(text) ||
			strings.ContainsAny(text, "%/"):
			return nil, Error{Problem: BadLength, Line: l.lineOf(column), Text: text}
		}
		found[i] = int(n.Float())
		if agree && words != nil && found[i] != len(code.Split(words[i])) {
			g.note(WrongLength, l.lineOf(column), text)
			agree = false
		}
	}
	if slices.Max(found) == 0 {
		return nil, Error{Problem: AllUnused, Line: rows[0].lineOf(column)}
	}
	return found, Error{}
}
