package table

import (
	"slices"
	"strings"
)

// arrange finds the rows in lines of cells, whichever way the table lies.
func (r *reader) arrange(lines []line) ([]row, error) {
	if only := lines[0]; len(lines) == 1 && isKnownHeader(only) && mentions(only.cells[0].text, symbolWords) && !only.isCertain() {
		r.noteHeadings(lines) // the rows are yet to be typed
		return nil, nil
	}
	if start, found := r.findSideways(lines); found {
		r.noteHeadings(lines[:start])
		return r.sideways(lines[start:])
	}
	n := r.headings(lines)
	r.noteHeadings(lines[:n])
	body := lines[n:]
	if n > 1 && isUnits(lines[n-1]) && isKnownHeader(lines[n-2]) {
		n--
	}
	var header []cell
	if n > 0 && r.namesColumns(lines[n-1], body) {
		header = lines[n-1].cells
	}
	if cells := body[0].cells; !r.codewords && len(body) == 1 && header == nil && isDecimalList(body[0]) {
		return nil, Error{Problem: AmbiguousComma, Line: body[0].number, Text: join(cells[:2], ",")}
	}
	if rows := r.bare(body, header); rows != nil {
		return rows, nil
	}
	if rows := r.alternating(body, header); rows != nil {
		return rows, nil
	}
	return r.upright(body, header)
}

// namesColumns reports whether a heading has a cell for each column of the body.
// The words of a title such as "Frequency of letters" do not.
func (r *reader) namesColumns(heading line, body []line) bool {
	if len(heading.cells) < 2 || r.anyValue(heading.cells[1:]) && !isKnownHeader(heading) {
		return false
	}
	return heading.separator != ' ' || len(heading.cells) == usualWidth(body)
}

func (r *reader) noteHeadings(lines []line) {
	for _, l := range lines {
		r.note(Heading, l.number, l.text)
	}
}

// findSideways looks for a line of symbols above a line of values, and perhaps
// above a line or two more.
func (r *reader) findSideways(lines []line) (start int, found bool) {
	for start = max(0, len(lines)-4); start < len(lines)-1 && start < maxHeadings; start++ {
		top, below := lines[start], lines[start+1:]
		width := len(top.cells)
		switch {
		case width < 2 || top.separator == bound || r.headings(lines[:start+1]) < start:
		case start > 0 && r.isFirstRow(top, lines[start-1]):
		case slices.ContainsFunc(below, func(l line) bool { return len(l.cells) < 2 || l.separator == bound }):
		case isKnownHeader(top) || mentions(top.cells[0].text, titleWords):
		case len(below) > 1:
			// With more lines, only labels tell it from an upright table.
			if width > 2 && !slices.ContainsFunc(below, func(l line) bool { return !isLabel(l.cells[0]) }) {
				return start, true
			}
		case isLabel(below[0].cells[0]) && width > 2:
			return start, true
		case width == 2:
			if !r.anyValue(top.cells) && r.allValues(below[0].cells) && isOneChar(top.cells[0].text) == isOneChar(top.cells[1].text) {
				return start, true
			}
		case r.isValue(below[0].cells[0].text) && (r.allValues(below[0].cells) || !r.anyValue(top.cells)):
			if len(below[0].cells) > 2 || !r.anyValue(top.cells) && isOneChar(top.cells[width-1].text) {
				return start, true
			}
		case !r.anyValue(top.cells[1:]) && r.anyValue(below[0].cells[1:]) && len(below[0].cells) > 2:
			return start, true
		}
	}
	return 0, false
}

// isLabel reports a cell that names a line of values: "count", "p(x)".
func isLabel(c cell) bool { return namesValues(c) || strings.HasSuffix(c.text, ")") && len(c.text) > 3 }

func (r *reader) sideways(lines []line) ([]row, error) {
	symbols, values := lines[0], lines[1]
	var weights []cell
	for _, l := range slices.Backward(lines[1:]) {
		if mentions(l.cells[0].text, r.valueWords) {
			values = l
		} else if r.codewords && mentions(l.cells[0].text, weightWords) {
			weights = l.cells[1:]
		}
	}
	if len(lines) > 2 {
		r.note(Column, values.number, values.cells[0].text)
	}
	// A label may be several words, and the symbols' line may have none.
	for len(values.cells) > 1 && (!r.isValue(values.cells[0].text) || isLabel(values.cells[0])) {
		if values.cells = values.cells[1:]; len(symbols.cells) > len(values.cells) {
			symbols.cells = symbols.cells[1:]
		}
		if values.separator != ' ' {
			break
		}
	}
	if len(symbols.cells) == len(values.cells)+1 && mentions(symbols.cells[0].text, symbolWords) {
		symbols.cells = symbols.cells[1:]
	}
	if len(symbols.cells) != len(values.cells) {
		return nil, Error{Problem: UnevenLines, Line: values.number, Earlier: symbols.number}
	}
	if r.allValues(symbols.cells) {
		r.note(DigitSymbols, symbols.number, symbols.cells[0].text)
	}
	rows := make([]row, len(symbols.cells))
	for i, c := range symbols.cells {
		rows[i] = row{symbol: c.symbol(), quoted: c.quoted, value: values.cells[i].text, line: values.number}
		if len(weights) == len(rows) {
			rows[i].weight = weights[i].text
		}
	}
	return rows, nil
}

// bare reads one line or one column of values without symbols. It returns nil
// for a table of another shape.
func (r *reader) bare(lines []line, header []cell) []row {
	var rows []row
	commas := !r.codewords && len(header) < 2 && isDecimalColumn(lines)
	for _, l := range lines {
		cells := l.cells
		if commas {
			cells = []cell{{text: join(cells, ",")}}
		}
		if len(lines) == 1 && len(cells) > 2 && len(cells) != len(header) && (isLabel(cells[0]) || !r.isValue(cells[0].text) && len(cells) > 3 && r.allValues(cells[1:])) {
			r.note(Heading, l.number, cells[0].text)
			cells = cells[1:]
		}
		oneRow := len(cells) > 1 && (len(lines) > 1 || len(header) == len(cells) || l.separator == bound || cells[0].quoted && !r.codewords ||
			!r.isValue(cells[0].text) || r.codewords && len(cells) == 2 && !r.isValue(cells[1].text))
		if oneRow {
			return nil
		}
		for _, c := range cells {
			rows = append(rows, row{value: c.text, line: l.number})
		}
	}
	if !r.isValue(rows[0].value) {
		return nil
	}
	for i := range rows {
		rows[i].symbol = Name(i, len(rows))
	}
	r.madeUpNames = true
	r.note(MadeUpNames, rows[0].line, "")
	return rows
}

// isDecimalColumn reports lines such as "0,45" and "0,13", which cannot be
// symbols with weights because a symbol would repeat.
func isDecimalColumn(lines []line) bool {
	zeros := 0
	for _, l := range lines {
		if len(l.cells) > 2 || len(l.cells) == 2 && (l.separator != ',' || strings.Contains(l.text, " ")) || !looksNumeric(join(l.cells, ",")) {
			return false
		}
		if len(l.cells) == 2 && l.cells[0].text == "0" {
			zeros++
		}
	}
	return zeros > 1
}

// isDecimalList reports a line such as "0,5,0,25,0,25".
func isDecimalList(l line) bool {
	for pair := range slices.Chunk(l.cells, 2) {
		if len(pair) < 2 || pair[0].text != "0" || pair[0].quoted || !looksNumeric(join(pair, ",")) {
			return false
		}
	}
	return l.separator == ',' && strings.HasPrefix(l.text, join(l.cells[:2], ","))
}

// alternating reads lines such as "a 45 b 13". It returns nil for a table of
// another shape.
func (r *reader) alternating(lines []line, header []cell) []row {
	if len(lines[0].cells) < 4 || len(header) > 2 && header[0].text != header[2].text {
		return nil
	}
	var rows []row
	for _, l := range lines {
		if len(l.cells)%2 != 0 {
			return nil
		}
		for pair := range slices.Chunk(l.cells, 2) {
			if r.isValue(pair[0].text) && !pair[0].quoted {
				return nil
			}
			rows = append(rows, row{symbol: pair[0].symbol(), quoted: pair[0].quoted, value: pair[1].text, line: l.number})
		}
	}
	if !r.isValue(rows[0].value) {
		return nil
	}
	return rows
}
