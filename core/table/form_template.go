package table

import (
	"slices"
	"strings"
)

// cutTemplate cuts the lines that a program prints from one template, such as "Letter 'k' occurs 11 times".
// What differs from line to line is a cell, and the words before it name its column.
func cutTemplate(p page) []line {
	var pieces []string
	for i := len(p.lines) / 2; pieces == nil && i > 0 && i > len(p.lines)/2-3; i-- {
		pieces = template(p.lines[i-1].span, p.lines[i].span)
	}
	if pieces == nil {
		return nil
	}
	name := func(piece string) cell { return cell{text: strings.Trim(piece, " \t,;:=|()[]")} }
	header := line{separator: '\t', cells: each(pieces[:len(pieces)-1], name)}
	var lines []line
	for _, l := range p.lines {
		parts := l.between(pieces)
		if parts == nil {
			lines = append(lines, aside(l.number, l.text))
			continue
		} else if header.number == 0 {
			header.number, header.raw, header.heads = l.number, join(header.cells, ", "), true
			lines = append(lines, header)
		}
		row := l.cutInto('\t', parts)
		row.cells[0].blank = row.cells[0].isEmpty()
		lines = append(lines, row)
	}
	return lines
}

// template returns the text that two lines share before, between and after their cells. It is nil
// unless that text is plainly a sentence or a statement, since "light rain 3" is no template.
func template(a, b span) (pieces []string) {
	isMark := func(s span, at int) bool {
		return strings.IndexByte(" \t,;:=|()[]", s.mask[at]) >= 0 && !(s.mask[at] == ',' && s.betweenDigits(at))
	}
	words := func(s span) []span {
		return except(s.splitWhere(func(at int) bool { return isMark(s, at) }), func(w span) bool { return w.text == "" })
	}
	ours, theirs := words(a), words(b)
	if len(ours) != len(theirs) || len(ours) > maxColumns {
		return nil
	}
	quoted, start, at := false, 0, 0
	for i, word := range ours {
		at += strings.Index(a.mask[at:], word.mask)
		if word.text != theirs[i].text || isNumber(word.cell(false)) {
			pieces, start = append(pieces, a.text[start:at]), at+len(word.text)
			quoted = quoted || word.mask[0] == blot
		}
		at += len(word.mask)
	}
	pieces = append(pieces, strings.TrimRight(a.text[start:], " \t,;"))
	if len(pieces) < 3 {
		return nil
	}
	worded, inner := count(pieces, hasWord), pieces[1:len(pieces)-1]
	if worded == 0 || worded == 1 && !quoted && !some(inner, isKnownWord) || some(inner, func(piece string) bool { return strings.TrimSpace(piece) == "" }) {
		return nil
	}
	return pieces
}

// between returns what a line has between the pieces of a template, or nil if it lacks one.
func (s span) between(pieces []string) (parts []span) {
	s = s.trim(" \t")
	for i, piece := range pieces {
		piece = strings.TrimSpace(piece)
		at := strings.Index(s.mask[min(i, 1, len(s.mask)):], piece) + min(i, 1)
		if i == len(pieces)-1 {
			at = strings.LastIndex(s.trim(",;").mask, piece)
		}
		if at < min(i, 1) || i == 0 && at > 0 || at+len(piece) > len(s.mask) {
			return nil
		}
		parts, s = append(parts, s.slice(0, at)), s.from(at+len(piece))
	}
	if strings.Trim(s.mask, " ,;") != "" {
		return nil
	}
	return parts[1:]
}

// cutRecords cuts pairs whose names come round again, on one line or on several, as in
// "Character: a, Frequency: 5". The names become the header.
func cutRecords(p page) []line {
	// A long text is not cut at all if a name from its middle comes only once.
	before := strings.TrimRight(p.text[:max(0, strings.LastIndexAny(p.text[:len(p.text)/2], ":="))], " ")
	name := before[strings.LastIndexAny(before, " \t\n,;")+1:]
	if !strings.ContainsAny(p.text, ":=") || len(p.text) > sampleSize && strings.Count(p.text, name+p.text[len(before):len(before)+1]) < 2 {
		return nil
	}
	lines := cutPairs(p)
	start := slices.IndexFunc(lines, func(l line) bool { return l.separator == bound && len(l.cells) > 1 })
	if start < 0 {
		return nil
	}
	pairs := lines[start:]
	width := 1 + slices.IndexFunc(pairs[1:], func(l line) bool { return l.cells[0] == pairs[0].cells[0] })
	if width < 2 || width > maxColumns {
		return nil
	}
	rows := []line{{number: pairs[0].number, separator: '\t'}}
	for i, pair := range pairs {
		name := pairs[i%width].cells[0]
		if pair.separator != bound || pair.cells[0] != name || len(name.text) < 2 {
			return nil
		}
		if i < width {
			rows[0].cells = append(rows[0].cells, cell{text: name.text})
		}
		if i%width == 0 {
			rows = append(rows, line{number: pair.number, raw: pair.raw, separator: '\t'})
		}
		value := pair.cell(1)
		value.line, value.blank = int32(pair.number), value.isEmpty()
		rows[len(rows)-1].cells = append(rows[len(rows)-1].cells, value)
	}
	rows[0].raw = join(rows[0].cells, ", ")
	return append(lines[:start], rows...)
}
