package table

import (
	"slices"
	"strings"
)

// cutLiteral reads what a program prints: a dictionary, a list of pairs or of
// records, or a set of values, perhaps after "name =" or inside "Counter(...)".
// It also returns the text above the literal, which is all of it if there is none.
func cutLiteral(text string) (above string, lines []line) {
	open := strings.IndexAny(text, "{[(")
	if open < 0 {
		return text, nil
	}
	above = text[:strings.LastIndexByte(text[:open], '\n')+1]
	if !isPreamble(text[len(above):open], text[open]) || text[open] == '(' && strings.HasSuffix(strings.TrimSpace(text[:open]), "=") && strings.TrimSpace(above) != "" {
		return text, nil
	}
	if lines, ok := literalLines(text, open); ok {
		return above, lines
	}
	return text, nil
}

// literalLines reads the lists that start at an opening bracket. It reports
// false unless they end with the text.
func literalLines(text string, open int) ([]line, bool) {
	s := newSpan(text, true)
	end := len(strings.TrimRight(s.mask, " \t\n;"))
	if end <= open+1 || s.mask[open] == blot || !strings.ContainsAny(s.mask[end-1:end], "}])") {
		return nil, false
	}

	// An item is the cells between two commas, or all those of an inner list.
	var lines, items []line // those finished, and those of the innermost list so far
	var item line
	depth, start, number := 0, open, 1+strings.Count(text[:open], "\n")
	endCell := func(at int) {
		if c := s.slice(start, at).trim(" \t\n"); c.mask != "" {
			after := s.mask[start+len(strings.TrimRight(s.mask[start:at], " \t\n")) : at]
			item.number, item.cells = number-strings.Count(after, "\n"), append(item.cells, c.cell(true))
		}
		start = at + 1
	}
	endItem := func(at int) {
		if endCell(at); len(item.cells) > 0 {
			items = append(items, item)
		}
		item = line{}
	}
	var lists [][]line
	semicolons := strings.Contains(s.mask[open:end], ";")
	for at := open; at < end; at++ {
		switch c := s.mask[at]; {
		case c == '\n':
			number++
		case c == '{' || c == '[' || c == '(':
			if depth == 0 && at > open && !isPreamble(strings.Trim(s.mask[start:at], " \t\n,;"), c) {
				return nil, false
			}
			depth, start, item, items = depth+1, at+1, line{}, nil // what came before was the list's name
		case c == '}' || c == ']' || c == ')':
			if endItem(at); len(items) > 0 {
				lists, items = append(lists, items), nil
			}
			if depth--; depth < 0 {
				return nil, false
			}
		case depth == 0: // between two lists
		case c == ':' || c == '=':
			endCell(at)
		case c == ';' || c == ',' && !(semicolons && s.betweenDigits(at)):
			endItem(at)
		}
	}
	if depth != 0 {
		return nil, false
	}
	if len(lists) == 1 && len(lists[0]) == 1 && len(lists[0][0].cells) == 1 {
		only := &lists[0][0] // [45 13 12], as Go and NumPy print it
		for _, field := range strings.Fields(only.cells[0].text) {
			lines = append(lines, line{number: only.number, cells: []cell{{text: field}}})
		}
		return lines, true
	}
	for _, list := range lists {
		lines = append(lines, listLines(list, len(lists) > 1, len(lines) == 0)...)
	}
	return lines, true
}

// isPreamble reports whether text can stand before a literal.
func isPreamble(text string, bracket byte) bool {
	text = strings.TrimSpace(text)
	return text == "" || strings.HasSuffix(text, "=") && !strings.ContainsAny(text, "\n,") ||
		bracket != '(' && strings.HasSuffix(text, ":") && isKnownWord(text) ||
		bracket == '(' && slices.ContainsFunc([]string{"Counter", "dict", "Dict", "dict_items", "array"},
			func(name string) bool { return strings.HasSuffix(text, name) })
}

// listLines turns the items of one list into lines: a dictionary has a line for
// each entry, while a pair, a record or a plain list is one line. The first of
// several records also gives a header.
func listLines(items []line, oneOfMany, first bool) []line {
	whole := line{number: items[0].number, separator: '\t'}
	header := whole
	for i, item := range items {
		items[i].separator = bound
		whole.cells = append(whole.cells, item.cells[len(item.cells)-1])
		header.cells = append(header.cells, cell{text: item.cells[0].text})
	}
	switch {
	case len(items[0].cells) == 1:
		return []line{whole}
	case !oneOfMany || len(items) == 1:
		return items
	case first:
		header.text = join(header.cells, ", ")
		return []line{header, whole}
	}
	return []line{whole}
}
