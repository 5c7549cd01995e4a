package table

import (
	"slices"
	"strconv"
	"strings"
)

// cutLiteral cuts what a program holds or prints: dictionaries, arrays, and lists of pairs or of
// records, in C, Java, Go, Python, R, MATLAB or JSON. Other statements are set aside.
func cutLiteral(p page) []line {
	if !strings.ContainsAny(p.text, "[{(") {
		return nil
	}
	s := scanner{span: newSpan(p.text, true), number: 1}
	list := s.mask[strings.LastIndexAny(s.mask, "{[")+1:] // the last one
	if end := strings.IndexAny(list, "}]"); end >= 0 {
		list = list[:end]
	}
	s.semicolons = strings.Contains(strings.TrimRight(list, "; \n"), ";") && strings.Count(list, "\n") < 2
	commented := some(p.asides, func(l line) bool { return l.trailing })
	found := lists{declared: commented || strings.Contains(p.text, "import ") || strings.Contains(s.mask, "]'")}
	for _, statement := range s.items(0, 0) {
		found.addStatement(statement)
	}
	inside := 0
	for _, l := range found.leaves {
		inside += count(l.items, func(n node) bool { return hasDigit(n.last().text) })
	}
	outside := count(found.asides, func(l line) bool { return !l.explained && hasDigit(l.raw) })
	if s.failed || len(found.leaves) == 0 && len(found.asides) > 0 || outside > 0 && outside >= inside {
		return nil
	}
	return found.lines()
}

// A list is a node that has no lists in it, with the name that it was given.
type list struct {
	name  cell
	items []node
	array bool // it is the value of a statement
}

// lists collects the innermost lists of a text, and what stands beside them.
type lists struct {
	leaves   []list
	asides   []line
	declared bool // the text is a program, and not just a literal
}

func (found *lists) addStatement(n node) {
	head, _, _ := strings.Cut(element(n.cells, 0).text, "[")
	if n.isList && len(n.cells) == 0 && !strings.HasSuffix(n.raw, "(") {
		head = n.maker
	} else if len(n.cells) > 2 || n.isList && len(n.cells) > 1 {
		head, _, _ = strings.Cut(n.raw[:max(0, strings.IndexAny(n.raw, "=<"))]+" "+head, "[")
	}
	name := cell{text: strings.TrimSpace(head)}
	if !strings.Contains(n.raw, ":") && !strings.HasSuffix(head, ")") || strings.Contains(n.raw, "=") {
		name.text = name.text[strings.LastIndexAny(name.text, " *.")+1:]
	}
	switch spelt := spelling(n, name.text); {
	case spelt != nil:
		found.leaves = append(found.leaves, list{name, spelt, true})
	case n.isList && (n.maker == "" || n.has(looksNumeric) || isKnownWord(n.maker) || len(n.cells) > 0 && len(n.items) > 1):
		found.declared = found.declared || strings.Contains(n.raw, "[") || strings.Contains(n.raw, "> ") && n.raw[0] != '>'
		found.add(n, name, len(n.cells) > 0 || isKnownWord(n.maker) && !n.has(isOneLetter))
	case strings.Trim(n.raw, "',.") != "":
		l := aside(n.number, n.raw)
		l.explained = len(n.cells) > 1 && (mentions(n.cells[0].text, sizeWords) || !some(wordsOf(n.raw), looksNumeric)) ||
			n.isList
		found.asides, found.declared = append(found.asides, l), found.declared || len(n.cells) > 1 && l.explained
	}
}

func isOneLetter(text string) bool { return isOneChar(text) && !hasDigit(text) }

// has reports whether a cell of a node, or of one inside it, passes a test.
func (n node) has(test func(string) bool) bool {
	return test(n.last().text) || some(n.items, func(item node) bool { return item.has(test) })
}

// spelling returns the items of symbols = "abc", list("abc") or symbols = 1:6, or else nil.
func spelling(n node, name string) (items []node) {
	value, listed := n.last(), false
	if inner, found := strings.CutPrefix(value.text, "list("); found && !value.quoted {
		value, listed = newSpan(strings.TrimSuffix(inner, ")"), true).cell(true), true
	}
	add := func(c cell) { items = append(items, node{cells: []cell{c}, number: n.number}) }
	switch {
	case n.isList || len(n.cells) < 2 || !listed && !mentions(name, symbolWords):
	case value.quoted:
		for _, char := range value.text {
			add(cell{text: string(char), quoted: true})
		}
	case len(n.cells) == 3 && wholeNumber(n.cells[1].text) >= 0 && wholeNumber(value.text) < 1000:
		for i := wholeNumber(n.cells[1].text); i <= wholeNumber(value.text); i++ {
			add(cell{text: strconv.Itoa(i)})
		}
	}
	return items
}

// add collects the innermost lists of a node. One that is alone in another has that one's name.
func (found *lists) add(n node, name cell, array bool) {
	inner := count(n.items, func(item node) bool { return item.isList })
	if inner == 0 && len(n.items) > 0 {
		found.leaves = append(found.leaves, list{name, withFieldsApart(n.items), array})
	}
	for i, item := range n.items {
		switch {
		case inner == 0:
		case item.isList && len(item.cells) > 0:
			found.add(item, item.cells[0], false)
		case item.isList && len(item.items) == 1 && inner > 1: // a (45)
			found.add(item, cell{text: item.maker}, false)
		case item.isList && inner == 1:
			found.add(item, name, array)
		case item.isList:
			found.add(item, cell{}, false)
		case i == 0 && len(n.items) == 2 && len(item.cells) == 1: // ('a', [1, 0])
			name, array = item.cells[0], false
		default:
			l := aside(item.number, join(item.cells, ": "))
			l.explained = len(item.cells) > 1 && !isPlainSymbol(item.cells[0])
			found.asides = append(found.asides, l)
		}
	}
}

// withFieldsApart cuts [45 13 12], as MATLAB, Go and NumPy write it, at its blanks.
func withFieldsApart(items []node) (apart []node) {
	if len(items) > 1 || len(items[0].cells) > 1 || items[0].cells[0].quoted {
		return items
	}
	for _, field := range newSpan(strings.Join(strings.Fields(items[0].last().text), " "), true).fields() {
		if field.text != "..." { // MATLAB's line goes on
			apart = append(apart, node{cells: []cell{field.value()}, number: items[0].number})
		}
	}
	return append(apart, items[:1-min(1, len(apart))]...)
}

// lines makes a line of each entry of a lone dictionary, and otherwise a line of each list:
// a pair, a record or an array.
func (found lists) lines() (lines []line) {
	leaves := found.leaves
	if len(leaves) == 0 {
		return []line{}
	}
	calls := len(leaves) > 2 && leaves[1].name == leaves[2].name // of one function
	haveNames := !calls && all(leaves, func(l list) bool { return !l.name.isEmpty() }) && (len(leaves) > 1 || found.declared)
	arrays := haveNames && areArrays(leaves)
	// A name is the first cell of its line if it names an array, a symbol or a kind of value.
	named := arrays || haveNames && len(leaves) > 1 &&
		(all(leaves, list.lacksSymbol) || some(leaves, func(l list) bool { return namesValues(l.name) }))
	lines = slices.Grow(found.asides, len(leaves[0].items))
	var keys []cell // of the first record, which give the header
	for _, l := range leaves {
		row := line{number: l.items[0].number, separator: '\t', listed: arrays}
		if named {
			row.cells = []cell{l.name}
		}
		keyed := len(l.items[0].cells) > 1
		if keyed && (len(leaves) == 1 || len(l.items) == 1 && !named) {
			for _, item := range l.items {
				lines = append(lines, line{number: item.number, raw: item.raw, cells: item.cells, separator: bound})
			}
			continue
		} else if keyed && keys == nil {
			keys = each(l.items, func(item node) cell { return cell{text: item.cells[0].text} })
			header := slices.Concat(make([]cell, len(row.cells)), keys)
			lines = append(lines, line{number: row.number, separator: '\t', cells: header, raw: join(keys, ", ")})
		}
		row.cells = append(row.cells, l.values(keys)...)
		if named && !keyed && !arrays && all(row.cells[1:], isBit) {
			row.cells = joined(row.cells, 1, len(row.cells), "") // "a": [1, 0, 1]
		}
		row.raw = join(row.cells, ", ")
		lines = append(lines, row)
	}
	return lines
}

func isBit(c cell) bool { return c.text == "0" || c.text == "1" }

// areArrays tells {"symbols": [...], "weights": [...]} from {"a": [45, "0"], "b": [13, "10"]}.
func areArrays(leaves []list) bool {
	if len(leaves) > maxSideways || !all(leaves, func(l list) bool { return len(l.items[0].cells) == 1 }) {
		return false
	}
	first := leaves[0].values(nil)
	return some(leaves, func(l list) bool { return namesValues(l.name) || namesLengths(l.name.text) }) ||
		all(leaves, func(l list) bool { return l.array }) && !all(leaves, list.lacksSymbol) || len(leaves) == 1 ||
		len(leaves) == 2 && len(first) > 2 && len(first) == len(leaves[1].items) && !all(first, isBit)
}

// lacksSymbol reports a list such as [45, "0"] or {"count": 45}, whose symbol must be its name.
func (l list) lacksSymbol() bool {
	return all(l.items, func(item node) bool {
		return isNumber(item.last()) && !(len(item.cells) > 1 && mentions(item.cells[0].text, symbolWords))
	})
}

// values returns the values of a list. A record's come in the order of keys, whatever its own.
func (l list) values(keys []cell) []cell {
	values := each(l.items, node.last)
	if len(keys) > maxColumns || len(l.items[0].cells) == 1 {
		return values
	}
	ordered := make([]cell, len(keys))
	for i, item := range l.items {
		if at := slices.IndexFunc(keys, func(key cell) bool { return key.text == item.cells[0].text }); at >= 0 &&
			ordered[at].isEmpty() {
			ordered[at] = values[i]
		} else {
			ordered = append(ordered, values[i])
		}
	}
	return ordered
}
