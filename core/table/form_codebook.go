package table

import "strings"

// cutCodebook cuts a code in the layout of RFC 7541, appendix B. A row has a character
// if it can be printed, its number, the bits in groups, the same in hexadecimal, and the length:
//
//	'x' (120)  |11110000|01     3c1  [10]
//
// Other lines, such as page headers, are set aside. It returns nil for a text of another kind.
func cutCodebook(p page) []line {
	text := p.text
	if !strings.ContainsAny(text, "|]") || !strings.Contains(text, ")") {
		return nil
	}
	var lines []line
	rows := 0
	for i, source := range strings.Split(text, "\n") {
		cells, broken := codebookRow(source)
		switch {
		case cells != nil:
			lines, rows = append(lines, line{number: i + 1, raw: source, cells: cells, separator: '\t'}), rows+1
		case broken:
			lines = append(lines, line{number: i + 1, raw: source, cells: []cell{{text: strings.TrimSpace(source)}}})
		case strings.TrimSpace(source) != "":
			header := aside(i+1, source)
			header.explained = true
			lines = append(lines, header)
		}
	}
	if rows == 0 || 4*rows < len(lines) {
		return nil
	}
	return lines
}

// codebookRow returns the cells of a row. It reports a line that only starts like one, and
// so must not be skipped.
func codebookRow(source string) (cells []cell, broken bool) {
	before, after, found := strings.Cut(source, ") ")
	open := strings.LastIndexByte(before, '(')
	if !found || open < 0 {
		return nil, false
	}
	number := strings.TrimSpace(before[open+1:])
	n := wholeNumber(number)
	fields := strings.FieldsFunc(after, func(r rune) bool { return isBlank(r) || r == '[' || r == ']' })
	if n < 0 || len(fields) == 0 || !madeOf("01|", fields[0]) || !hasDigit(fields[0]) ||
		fields[0][0] != '|' && !(len(fields) > 1 && strings.Contains(after, " [")) {
		return nil, n >= 0
	}
	symbol := cell{text: strings.TrimSpace(before[:open])}
	if last := len(symbol.text) - 1; last > 1 && symbol.text[0] == '\'' && symbol.text[last] == '\'' {
		symbol = cell{text: symbol.text[1:last], quoted: true}
	} else if last < 0 && n < 256 {
		symbol = cell{text: string([]byte{byte(n)}), quoted: true}
	}
	cells = []cell{symbol, {text: number}, {text: strings.ReplaceAll(fields[0], "|", "")}}
	return append(cells, each(fields[1:], func(field string) cell { return cell{text: field} })...), false
}
