package table

import (
	"slices"
	"strings"
)

// A line is the cells of one line of text, or of one pair on it.
type line struct {
	number    int
	text      string
	cells     []cell
	separator byte
}

// bound is the separator of a line such as "a: 45", where the writer has said
// which cell is the symbol.
const bound = ':'

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n")

// cut turns a text into lines of cells. It drops the lines that say nothing.
func (r *reader) cut(text string) []line {
	text = strings.TrimRight(lineEnds.Replace(strings.TrimPrefix(text, "\ufeff")), "\x1a\x00")
	text, literal := cutLiteral(withoutWrapping(text))
	spans := newSpan(text, false).split('\n')
	dropListMarks(spans)
	var lines []line
	var header line // once it has shown the separator, no other mark is one
	number := 1
	for _, s := range spans {
		switch {
		case r.isDecoration(s.mask):
		case header.cells != nil && strings.Count(s.mask, string(header.separator)) == len(header.cells)-1:
			lines = append(lines, newLine(s, number, header.separator, s.split(header.separator)))
		default:
			lines = append(lines, r.cutLine(s, number)...)
			if l := lines[len(lines)-1]; len(lines) <= maxHeadings && strings.IndexByte(",;\t", l.separator) >= 0 && isKnownHeader(l) {
				header = l
			}
		}
		number += 1 + strings.Count(s.text, "\n")
	}
	return append(lines, literal...)
}

func newLine(s span, number int, separator byte, parts []span) line {
	l := line{number: number, text: strings.Trim(s.text, " \t,;|"), separator: separator}
	for _, part := range parts {
		l.cells = append(l.cells, part.cell(false))
	}
	for len(l.cells) > 1 && l.cells[len(l.cells)-1].text == "" {
		l.cells = l.cells[:len(l.cells)-1]
	}
	return l
}

// cutLine tries the separators from the least to the most ambiguous.
func (r *reader) cutLine(s span, number int) []line {
	made := func(separator byte, parts []span) line { return newLine(s, number, separator, parts) }
	t := s.trim(" \t")
	if indented := strings.HasPrefix(s.mask, "\t") && strings.Contains(t.mask, " "); strings.Contains(s.mask, "\t") && !indented {
		parts := s.split('\t')
		allPairs := !slices.ContainsFunc(parts, func(p span) bool { return p.mask != "" && p.boundPairs() == nil })
		if l := made('\t', parts); len(l.cells) > 1 && !slices.ContainsFunc(l.cells, isBinder) && !allPairs {
			return []line{l}
		}
	}
	t.mask = strings.ReplaceAll(t.mask, "\t", " ")
	if bars := strings.Count(t.mask, "|"); bars > 1 && t.mask[0] == '|' {
		return []line{made('|', t.from(1).splitWhere(func(at int) bool { return t.mask[at+1] == '|' && t.mask[at] != '\\' }))}
	}
	pairs := t.pairs()
	if len(pairs) == 1 {
		separator, values := pairs[0][1].splitPlain()
		if separator != ' ' && !strings.Contains(pairs[0][1].trim(" ,;").mask, " ") && len(values) < 3 {
			values = []span{pairs[0][1].trim(" ,;")} // a: 0,45
		}
		if len(values) > 1 { // weights: 45, 13, 12
			return []line{made(separator, append(pairs[0][:1:1], values...))}
		}
	}
	if pairs == nil {
		if strings.HasPrefix(s.text, " ,") || strings.HasPrefix(s.text, " ;") {
			t = s // the symbol is the space
		}
		separator, parts := t.splitPlain()
		if pairs = r.spacedPairs(separator, parts); pairs == nil {
			return []line{made(separator, parts)}
		}
	}
	lines := make([]line, len(pairs))
	for i, pair := range pairs {
		lines[i] = made(bound, pair[:])
	}
	return lines
}

// isBinder reports a cell such as "a:" or "=", between tabs that only align.
func isBinder(c cell) bool {
	return !c.quoted && (c.text == "->" || c.text == "→" || len(c.text) == 2 && c.text[1] == ':')
}

// splitPlain cuts a line at its semicolons, bars, commas or blanks.
func (s span) splitPlain() (byte, []span) {
	if fields := s.fields(); len(fields) == 2 && len(fields[0].mask) == 1 && s.mask[0] != ' ' && !strings.ContainsAny(fields[1].mask[:1], ",;|") {
		return ' ', []span{fields[0], fields[1].trim(",;")} // even if the symbol is a separator
	}
	// One of these may be a symbol, in a sideways line or between commas.
	apart := func(separator byte) bool {
		at := strings.IndexByte(s.mask, separator)
		between := func(c byte) bool {
			return (at == 0 || s.mask[at-1] == c) && (at+1 == len(s.mask) || s.mask[at+1] == c)
		}
		return strings.Count(s.mask, string(separator)) == 1 && (between(' ') && len(s.fields()) > 3 || between(','))
	}
	for _, separator := range []byte{';', '|'} {
		if strings.IndexByte(s.mask, separator) >= 0 && !apart(separator) {
			return separator, s.split(separator)
		}
	}
	listed := func(at int) bool { return s.mask[at] == ',' && !s.betweenDigits(at) }
	parts := s.splitWhere(listed)
	tight := slices.ContainsFunc(parts[1:], func(p span) bool { return p.mask != "" && p.mask[0] != ' ' })
	switch {
	case tight || strings.Contains(s.mask, ",") && !strings.Contains(s.mask, " "):
		return ',', s.split(',')
	case len(parts) > 1 && !apart(','):
		return ',', parts
	}
	return ' ', s.fields()
}

// spacedPairs reads the parts of "a 45, b 13" or "a,45; b,13" as pairs, or
// returns nil.
func (r *reader) spacedPairs(separator byte, parts []span) [][2]span {
	var pairs [][2]span
	for _, part := range parts {
		fields := part.fields()
		if halves := part.split(','); len(halves) == 2 && len(halves[0].fields()) == 1 && len(parts) > 1 {
			fields = halves
		}
		switch {
		case len(fields) == 0:
		case separator == ' ' || len(fields) != 2 || !r.codewords && !looksNumeric(fields[1].text) || looksNumeric(part.text):
			return nil
		default:
			pairs = append(pairs, [2]span(fields))
		}
	}
	// "Exercise 2;" and "parola codice; nuova parola" are not pairs.
	if len(pairs) > 0 && len(pairs[0][0].text) > 3 && isKnownWord(pairs[0][0].text) {
		return nil
	}
	return pairs
}
