package table

import "strings"

// cutRows makes the form of rows with one separator: CSV, TSV, or cells between blanks.
// A line without it, such as a title, shows its own.
func cutRows(separator byte) func(page) []line {
	parted := func(l textLine) bool {
		return strings.IndexByte(l.mask, separator) >= 0 && (separator != ' ' || !strings.Contains(l.mask, "\t") && !isListed(l.mask))
	}
	return func(p page) []line {
		if n := count(p.lines, parted); n == 0 || n < 3 && 2*n < len(p.lines) || separator == ',' && hasDecimalCommas(p.lines) {
			return nil
		}
		lines := make([]line, 0, len(p.lines))
		for _, l := range p.lines {
			switch {
			case !parted(l):
				lines = append(lines, l.cutAlone(p.kind)...)
			case separator == ' ':
				lines = append(lines, l.cutInto(' ', l.fields()))
			default:
				lines = append(lines, l.cutInto(separator, l.split(separator)))
			}
		}
		return lines
	}
}

// isListed reports a line whose first word ends in a comma or a semicolon.
func isListed(mask string) bool {
	word, _, _ := strings.Cut(strings.TrimLeft(mask, " "), " ")
	return len(word) > 1 && endsWithAny(word, ",;")
}

// hasDecimalCommas reports lines such as "sun 0,45" or "0,45, 0,3", where a comma between digits parts nothing.
func hasDecimalCommas(lines []textLine) (found bool) {
	for _, l := range lines[:min(len(lines), sampleRows)] {
		hasOtherSeparator := strings.ContainsAny(l.trim(" \t").mask, " \t;")
		for at := 0; at < len(l.mask)-1; at++ {
			if l.mask[at] != ',' || l.mask[at+1] == ' ' {
				continue
			} else if !l.betweenDigits(at) {
				return false
			}
			found = found || hasOtherSeparator
		}
	}
	return found
}

// cutInto makes a line of some parts. Empty cells at its end go, but not the blank in "7, ".
func (l textLine) cutInto(separator byte, parts []span) line {
	cells := each(parts, func(part span) cell { return part.cell(false) })
	isBlankSymbol := len(cells) == 2 && parts[1].text == " " && separator != bound && isWhole(cells[0].text)
	for len(cells) > 1 && cells[len(cells)-1].text == "" && !isBlankSymbol {
		cells = cells[:len(cells)-1]
	}
	return line{number: l.number, raw: l.text, separator: separator, cells: cells}
}

// splitPlain cuts a line at its tabs, semicolons, bars, commas or blanks, whichever it has first.
func (s span) splitPlain() (byte, []span) {
	if strings.Contains(s.mask, "\t") {
		return '\t', s.split('\t')
	}
	fields := s.fields()
	if len(fields) == 2 && len(fields[0].mask) == 1 && s.mask[0] != ' ' && !startsWithAny(fields[1].mask, ",;|") {
		return ' ', []span{fields[0], fields[1].trim(",;")} // even if the symbol is a separator
	}
	for _, separator := range []byte{';', '|'} {
		if strings.IndexByte(s.mask, separator) >= 0 {
			return separator, s.split(separator)
		}
	}
	parts := s.splitWhere(func(at int) bool { return s.mask[at] == ',' && !s.betweenDigits(at) })
	switch tight := some(parts[1:], func(p span) bool { return p.mask != "" && p.mask[0] != ' ' }); {
	case tight || strings.Contains(s.mask, ",") && len(fields) == 1:
		return ',', s.split(',')
	case len(parts) > 1:
		return ',', parts
	}
	return ' ', fields
}

// cutMarkdown cuts rows that start with a bar. Other lines show their own separator.
func cutMarkdown(p page) []line {
	isRow := func(l textLine) bool {
		return strings.HasPrefix(strings.TrimLeft(l.mask, " \t"), "|") && strings.Count(l.mask, "|") > 1
	}
	if n := count(p.lines, isRow); n == 0 || n == 1 && len(p.lines) > 1 {
		return nil
	}
	lines := make([]line, 0, len(p.lines))
	for _, l := range p.lines {
		if !isRow(l) {
			lines = append(lines, l.cutAlone(p.kind)...)
			continue
		}
		s := l.trim(" \t")
		parts := s.splitWhere(func(at int) bool { return s.mask[at] == '|' && (at == 0 || s.mask[at-1] != '\\') })
		lines = append(lines, l.cutInto('|', parts[1:]))
	}
	return lines
}
