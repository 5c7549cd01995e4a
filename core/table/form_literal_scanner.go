package table

import "strings"

// A node is an item of a list, or a statement.
type node struct {
	cells  []cell // its keys, and then its value unless that is a list
	maker  string // what stands before the bracket of a list: a type or a function
	items  []node
	isList bool
	number int
	raw    string
}

func (n node) last() cell { return element(n.cells, len(n.cells)-1) }

// A scanner reads nested lists.
type scanner struct {
	span
	at, number int  // the byte being read, and its line
	semicolons bool // they part the items, so a comma between digits is a decimal mark
	failed     bool
}

// maxDepth bounds the nesting of lists.
const maxDepth = 20

// items reads up to a closing bracket, or the statements of the whole text if that is 0.
func (s *scanner) items(closer byte, depth int) (items []node) {
	flat := max(0, strings.IndexAny(s.mask[s.at:], "()[]{}")) // how far off the next bracket is
	items = make([]node, 0, strings.Count(s.mask[s.at:s.at+flat], ",")+1)
	var item node
	start, from := s.at, s.at // of the cell, and of the item
	end := func() {
		s.endCell(&item, start)
		item.raw = strings.TrimSpace(s.text[from:s.at])
		if len(item.cells) > 0 {
			items = append(items, item)
		}
		item, start, from = node{}, s.at+1, s.at+1
	}
	for ; s.at < len(s.mask) && !s.failed; s.at++ {
		switch c, rest := s.mask[s.at], s.mask[s.at+1:]; {
		case c == blot || isDigit(c): // most bytes are
		case depth > 0 && strings.HasPrefix(rest, "=") && len(item.cells) == 0 &&
			(s.mask[start:s.at] == " " || s.mask[s.at-1] == '{'): // a bare mark as a key, as in Java's {,=3}
		case s.innerLength(depth) > 0:
			s.at += s.innerLength(depth)
		case c == '(' || c == '[' || c == '{':
			item.maker, item.isList, item.number = strings.Trim(s.text[start:s.at], " \t\n,"), true, s.number
			item.raw, s.at = strings.TrimSpace(s.text[from:s.at]), s.at+1
			s.failed = depth > maxDepth || some(wordsOf(item.maker), looksNumeric)
			item.items = s.items(")]}"[strings.IndexByte("([{", c)], depth+1)
			items, item, start, from = append(items, item), node{}, s.at+1, s.at+1
		case c == ')' || c == ']' || c == '}':
			// What a value follows was a symbol, and no bracket.
			next := strings.TrimLeft(rest, " \t,;:=|")
			s.failed = c != closer || depth == 1 && digitRun(next) > 0
			end()
			return items
		case c == ':' || c == '=' || c == '<' && depth == 0 && strings.HasPrefix(rest, "-"):
			s.endKey(&item, start, depth)
			start = s.at + 1
		case c == ';', c == ',' && depth > 0 && !(s.semicolons && s.betweenDigits(s.at)),
			c == '\n' && depth > 0 && len(item.cells) > 0 && strings.TrimSpace(s.mask[start:s.at]) != "",
			c == '\n' && depth == 0 && !strings.HasSuffix(strings.TrimSpace(s.mask[from:s.at]), "="):
			end()
		}
		if s.at < len(s.mask) && s.mask[s.at] == '\n' {
			s.number++
		}
	}
	s.failed = s.failed || depth > 0
	if !s.failed && start <= len(s.mask) {
		end()
	}
	return items
}

// innerLength returns how far on a bracket closes that is part of a cell and no list, or 0: that of
// P(a), 2^(-3), Fraction(1, 2), freq[6] or []int.
func (s *scanner) innerLength(depth int) int {
	kind := strings.IndexByte("([", s.mask[s.at])
	if kind < 0 {
		return 0
	}
	inner, after, closed := strings.Cut(s.mask[s.at+1:min(len(s.mask), s.at+maxValue)], ")]"[kind:kind+1])
	if !closed || strings.ContainsAny(inner, "([{=\n") {
		return 0
	}
	before := s.mask[:s.at]
	attached := isNamePart(rune(lastByte(before))) || endsWithAny(before, "^]")
	isPart := attached || strings.HasPrefix(after, " =") || after != "" && isASCIILetter(rune(after[0]))
	if s.mask[s.at] == '(' {
		// Only R's c(4,5) has two items where "a (4,5)" has one number.
		isDecimal := depth == 0 && !strings.Contains(inner, " ") && looksNumeric(inner) &&
			!strings.HasSuffix(before, "- c") && !strings.HasSuffix(before, "= c") && strings.Trim(before, " \n") != ""
		single := !strings.Contains(inner, ",") || strings.HasSuffix(before, "Fraction") || isDecimal
		lisp := s.mask[0] == '(' && strings.Contains(inner, " ") // (a 45) (b 13)
		isPart = (attached || depth == 0 && !lisp) && single && !strings.Contains(inner, ":")
	}
	if !isPart {
		return 0
	}
	return len(inner) + 1
}

// endKey ends the cell before a binder. It may be a bare blank, as in { =7}.
func (s *scanner) endKey(item *node, start, depth int) {
	raw, value := s.text[start:s.at], strings.TrimLeft(s.mask[s.at+1:], " ")
	s.endCell(item, start)
	if len(item.cells) == 0 && depth > 0 && raw != "" && !startsWithAny(value, ",;:=)]}") {
		blank := strings.TrimPrefix(raw, " ") // the first only follows a comma
		if len(blank) != 1 {
			blank = " "
		}
		item.number, item.cells = s.number, []cell{{text: blank, quoted: true}}
	} else if len(item.cells) == 0 && depth > 0 && raw == "" && strings.HasPrefix(value, "=") {
		item.number, item.cells = s.number, []cell{{text: s.text[s.at : s.at+1]}}
	}
	if strings.HasPrefix(s.mask[s.at:], "=>") || s.mask[s.at] == '<' {
		s.at++
	}
}

func (s *scanner) endCell(item *node, start int) {
	part := s.slice(start, s.at)
	if c := part.trim(" \t\n"); c.mask != "" {
		after := part.mask[len(strings.TrimRight(part.mask, " \t\n")):]
		item.number, item.cells = s.number-strings.Count(after, "\n"), append(item.cells, c.value())
	}
}

// value returns a cell of a literal, without the type that Python prints round it.
func (s span) value() cell {
	if bare := strings.TrimRight(s.mask, "fF"); bare != s.mask && strings.Contains(bare, ".") && looksNumeric(bare) {
		return cell{text: bare} // 0.5f
	}
	name, _, _ := strings.Cut(s.mask, "(")
	if !strings.HasSuffix(s.mask, ")") || len(name) == len(s.mask) {
		return s.cell(true)
	}
	switch inner := s.slice(len(name)+1, len(s.mask)-1); {
	case name == "Fraction":
		return cell{text: strings.Replace(withoutBlanks(inner.text), ",", "/", 1)}
	case name == "Decimal" || strings.HasPrefix(name, "np."):
		return inner.cell(true)
	}
	return s.cell(true)
}
