package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
)

// The frozen form is what links and exports hold. Nothing in it is guessed, and
// its meaning never changes:
//
//	table  = entries | "[" values "]"    (parted by commas or line breaks)
//	entry  = symbol ":" value
//	symbol = a letter or digit, then any digits | a string in double quotes
//	value  = weight | length | codeword, the last two perhaps with " (weight 45)"
//
// A weight is 45, 0.45 or 9/20. A codeword is binary or a string. Strings have
// Go's escapes, and no quote of either kind inside.

const weightLabel = " (weight "

// Frozen returns the table as it was read, in the form whose meaning never changes.
// Read as the same kind, with no choices, it gives the same symbols and values. A
// text that is in that form already, or is refused, or has no symbols, comes back as it is.
func (r Reading) Frozen() string {
	if len(r.Symbols) == 0 || r.form == frozenForm && r.choices.String() == "" {
		return r.text
	}
	values := r.frozenValues()
	if !r.Named {
		return "[" + strings.Join(values, ", ") + "]"
	}
	for i, symbol := range r.Symbols {
		if !isBareSymbol(symbol) {
			symbol = `"` + Escape(symbol) + `"`
		}
		values[i] = symbol + ":" + values[i]
	}
	return strings.Join(values, "\n")
}

func (r Reading) frozenValues() []string {
	values, binary := make([]string, len(r.Symbols)), all(r.Code, isBinary)
	for i := range values {
		switch {
		case r.kind == OfWeights:
			values[i] = r.frozenWeight(i)
			continue
		case r.kind == OfLengths:
			values[i] = strconv.Itoa(r.Lengths[i])
		case binary:
			values[i] = r.Code[i]
		default:
			values[i] = `"` + Escape(r.Code[i]) + `"`
		}
		if r.Weights != nil {
			values[i] += weightLabel + r.frozenWeight(i) + ")"
		}
	}
	if r.kind == OfWeights {
		unlikeCodewords(values)
	}
	return values
}

// frozenWeight keeps fractions as fractions, since results are shown in the table's style.
func (r Reading) frozenWeight(i int) string {
	if r.Fractions {
		return r.Weights[i].Rat().String()
	}
	return WriteNumber(r.Weights[i])
}

// isBareSymbol reports a symbol such as a, 7 or s12. A sigma may stand for a sum, so it needs quotes.
func isBareSymbol(text string) bool {
	first, size := utf8.DecodeRuneInString(text)
	return (unicode.IsLetter(first) || isDigit(first)) && unicode.ToLower(first) != 'σ' &&
		size+digitRun(text[size:]) == len(text)
}

// cutFrozen returns the rows of a text in the frozen form and the roles of its columns, or nil.
func cutFrozen(text string, kind Kind) (rows []line, roles []Role) {
	const gaps = " \r\n"
	rest, number := strings.TrimRight(text, gaps), 1
	roles = []Role{Symbol, kind.Role()}
	if strings.HasPrefix(rest, "[") && strings.HasSuffix(rest, "]") {
		rest, roles = rest[1:len(rest)-1], roles[1:]
	}
	if _, after := frozenEntry(rest, roles); kind != OfWeights && strings.HasPrefix(after, weightLabel) {
		roles = append(roles, Weight)
	}
	for rest != "" {
		cells, after := frozenEntry(rest, roles)
		next := strings.TrimLeft(strings.TrimPrefix(after, ","), gaps)
		gap := after[:len(after)-len(next)]
		// Between two digits, the comma of a list may be a decimal mark.
		if cells == nil || after != "" && !strings.ContainsAny(gap, ",\n") || gap == "," && roles[0] != Symbol {
			return nil, nil
		}
		rows = append(rows, line{number: number, raw: rest[:len(rest)-len(after)], cells: cells, separator: bound})
		rest, number = next, number+strings.Count(gap, "\n")
	}
	return rows, roles
}

// frozenEntry reads the entry that a text starts with. Its cells are nil if there is none.
func frozenEntry(text string, roles []Role) (cells []cell, rest string) {
	cells = make([]cell, len(roles))
	for i, role := range roles {
		before, after := "", ""
		if role == Symbol {
			after = ":"
		} else if role == Weight && i > 0 && roles[i-1] != Symbol {
			before, after = weightLabel, ")"
		}
		var opened, closed bool
		text, opened = strings.CutPrefix(text, before)
		cells[i], text = frozenCell(text)
		text, closed = strings.CutPrefix(text, after)
		if !opened || !closed || !isFrozen(cells[i], role) {
			return nil, ""
		}
		if role == Symbol {
			text = strings.TrimPrefix(text, " ")
		}
	}
	return cells, text
}

func frozenCell(text string) (c cell, rest string) {
	if quoted, err := strconv.QuotedPrefix(text); err == nil && text[0] == '"' && !strings.Contains(quoted, "'") {
		c.text, _ = strconv.Unquote(quoted)
		return cell{text: c.text, quoted: true}, text[len(quoted):]
	}
	end := strings.IndexAny(text, ":,) \r\n")
	if end < 0 {
		end = len(text)
	}
	return cell{text: text[:end]}, text[end:]
}

func isFrozen(c cell, role Role) bool {
	switch {
	case c.text == "":
		return false
	case role == Symbol:
		return c.quoted || isBareSymbol(c.text)
	case role == Codeword:
		return c.quoted || isBinary(c.text)
	}
	n := digitRun(c.text)
	return !c.quoted && n > 0 && (n == 1 || c.text[0] != '0') && (n == len(c.text) ||
		role == Weight && (c.text[n] == '.' || c.text[n] == '/') && isWhole(c.text[n+1:]) && !isAmbiguous(c.text))
}

// Quote writes a symbol or a codeword as a cell, in quotes if it needs them.
func Quote(symbol string) string {
	plain := utf8.ValidString(symbol) && !strings.ContainsFunc(symbol, func(r rune) bool {
		return !unicode.IsLetter(r) && !isDigit(r) && !(r > unicode.MaxLatin1 && unicode.Is(unicode.So, r))
	})
	switch {
	case plain:
		return symbol
	case symbol == `'`:
		return `"'"`
	case symbol == `"`:
		return `'"'`
	}
	return `"` + Escape(symbol) + `"`
}

// WriteWeights writes a table that [ReadWeights] reads back as a.
func WriteWeights(a source.Alphabet) string {
	r := Reading{Symbols: a.Symbols, Weights: a.Weights, Named: true, kind: OfWeights}
	return r.write(r.frozenValues())
}

// unlikeCodewords rewrites the 0 among weights such as 0, 10 and 11, which would be doubted as codewords.
func unlikeCodewords(weights []string) {
	if len(weights) > 2 && areCodewords(weights) {
		weights[slices.Index(weights, "0")] = "0.0"
	}
}

// WriteNumber writes a weight so that it can be read in one way only.
func WriteNumber(n exact.Number) string {
	text := n.String()
	switch {
	case isAmbiguous(text):
		return text + "0"
	case len(strings.TrimPrefix(text, "0")) > MaxDigits+len("."):
		return n.Fraction() // 2^-300 has 300 decimals, but a denominator of 91 digits
	}
	return text
}

// WriteCodewords writes a table that [ReadCodewords] reads back.
func WriteCodewords(symbols []string, c code.Code) string {
	values, numbers := make([]string, len(symbols)), mayBeLengths(c)
	for i := range values {
		values[i] = Quote(c[i])
		if numbers {
			values[i] = `"` + c[i] + `"`
		} else if strings.Trim(c[i], ".-") == "" {
			values[i] = c[i]
		}
	}
	return Reading{Symbols: symbols, Code: c[:len(symbols)], Named: true, kind: OfCodewords}.write(values)
}

// write makes a row of each symbol. One that might pass for a title, a total or the name of a blank is
// quoted. If the reader would still have something to say of the text, the frozen form is written instead.
func (r Reading) write(values []string) string {
	rows := make([]string, len(r.Symbols))
	for i, symbol := range r.Symbols {
		name := Quote(symbol)
		if name == symbol && ((i == 0 || i == len(rows)-1) && isKnownWord(symbol) || blankNamed(symbol) != "") {
			name = `"` + symbol + `"`
		}
		rows[i] = name + ": " + values[i]
	}
	text := strings.Join(rows, "\n")
	if frozen, _ := cutFrozen(text, r.kind); frozen != nil {
		return text
	} else if back := Read(text, r.kind, Choices{}); back.Notes == nil && slices.Equal(back.Symbols, r.Symbols) && slices.Equal(back.Code, r.Code) {
		return text
	}
	return r.Frozen()
}
