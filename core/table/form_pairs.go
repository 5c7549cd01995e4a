package table

import "strings"

// cutPairs cuts what people type: pairs such as "a: 45", "a (45)" or "a 45, b 13", any number to a line.
// A line without pairs shows its own separator, so this form always fits.
func cutPairs(p page) []line {
	// Alone, "a: 1,234,567" may be a list. Among lines like it, it is one number.
	numbers := p.kind == OfWeights && len(p.lines) > 1 && strings.Contains(p.text, ",") && all(p.lines, func(l textLine) bool {
		pairs := l.boundPairs()
		return len(pairs) == 1 && !strings.Contains(pairs[0][1].mask, " ") && looksNumeric(pairs[0][1].text)
	})
	lines := make([]line, 0, len(p.lines))
	for i, l := range p.lines {
		if pairs := blankPairs(p.lines, i); pairs != nil {
			lines = append(lines, l.pairLines(pairs)...)
		} else if numbers {
			lines = append(lines, l.pairLines(l.boundPairs())...)
		} else {
			lines = append(lines, l.cutAlone(p.kind)...)
		}
	}
	return lines
}

// cutAlone cuts a line by what it holds itself.
func (l textLine) cutAlone(kind Kind) []line {
	s := l.trim(" \t").withoutProse()
	if label, pairs := s.labelledPairs(kind); pairs != nil {
		return append([]line{aside(l.number, label)}, l.pairLines(pairs)...)
	}
	pairs := s.pairs(kind)
	if strings.HasPrefix(l.text, " ,") || strings.HasPrefix(l.text, " ;") {
		s = l.span // the symbol is the space
	}
	if len(pairs) == 0 {
		return []line{l.cutInto(s.splitPlain())}
	}
	if name, value := pairs[0][0], pairs[0][1]; len(pairs) == 1 {
		if !strings.ContainsAny(value.mask, " ,;|") {
			return l.pairLines(pairs)
		}
		separator, values := value.splitPlain()
		isOne := separator != ' ' && len(values) < 3 && !strings.Contains(value.trim(" ,;").mask, " ") || // a: 0,45
			strings.Contains(value.mask, "^") && looksNumeric(value.text) // a: 1 - 2^-10
		if len(values) > 1 && !isOne { // weights: 45, 13, 12
			return []line{l.cutInto(separator, append([]span{name}, values...))}
		}
	}
	return l.pairLines(pairs)
}

// pairs returns the pairs of a line, in whichever way they are written, or nil.
func (s span) pairs(kind Kind) [][2]span {
	spaced := span{s.text, strings.ReplaceAll(s.mask, "\t", " ")}
	if pairs := spaced.boundPairs(); pairs != nil {
		return pairs
	} else if pairs := spaced.bracketPairs(); pairs != nil {
		return pairs
	}
	return s.listedPairs(kind)
}

// labelledPairs reads "Counts: k: 31, l: 8" and "Exercise 2: input = k 14, l 6". It returns nil for a line without a label.
func (s span) labelledPairs(kind Kind) (label string, pairs [][2]span) {
	for at, tried := 1, 0; at < len(s.mask) && tried < 2 && strings.IndexByte(",;\x01", s.mask[at-1]) < 0; at++ {
		if binderAt(s.mask, at) == 0 {
			continue
		}
		label, rest := s.text[:at], s.from(at+binderAt(s.mask, at)).trim(" ")
		pairs, tied := rest.pairs(kind), rest.boundPairs() != nil
		first, value := element(pairs, 0)[0].trim(" "), element(pairs, 0)[1]
		// In "sun: 5, rain: 3", "sun: , rain: 3" and "sun=5rain=3", what follows the first binder is a value.
		isSymbol := first.text != "" && !strings.ContainsAny(first.mask, " \t,;|") && (!isDigit(first.text[0]) || isWhole(first.text) && len(pairs) > 1)
		areBound := tied && !isOneChar(strings.TrimSpace(label)) && !strings.ContainsAny(value.mask, ":=") && len(pairs) > tried
		areListed := !strings.ContainsAny(rest.mask, ":=") && len(pairs) > 1
		if !isSymbol {
			break
		} else if areBound || areListed {
			return label, pairs
		}
		at, tried = at+binderAt(s.mask, at)-1, tried+1
	}
	return "", nil
}

// pairLines makes a line of each pair, and one of the words before them, as in "Given p:7, q:3".
func (l textLine) pairLines(pairs [][2]span) (lines []line) {
	if first := pairs[0][0].trim(" "); len(pairs) > 1 && strings.Contains(first.mask, " ") {
		at := strings.LastIndexByte(first.mask, ' ')
		isShort := func(pair [2]span) bool {
			symbol := pair[0].cell(false)
			return isPlainSymbol(symbol) || isCapital(first.text) && !isCapital(symbol.text) && !strings.Contains(symbol.text, " ")
		}
		if all(pairs[1:], isShort) && isShort([2]span{first.from(at)}) {
			lines, pairs[0][0] = append(lines, aside(l.number, first.text[:at])), first.from(at)
		}
	}
	for _, pair := range pairs {
		lines = append(lines, l.cutInto(bound, pair[:]))
	}
	return lines
}

// withoutProse makes a plain list of "a = 1, b = 2 and c = 3.", which has a conjunction and a full stop.
func (s span) withoutProse() span {
	last := len(s.mask) - 1
	if !strings.Contains(s.mask, ", ") && !strings.Contains(s.mask, "; ") && !strings.Contains(s.mask, " and ") {
		return s
	} else if s.mask[last] == '.' && endsWithAny(s.mask[:last], "0123456789)%") {
		s = s.slice(0, last)
	}
	for _, and := range []string{", and ", " and ", " e "} {
		at := strings.LastIndex(s.mask, and)
		if at < 1 || !endsWithAny(s.mask[:at], "0123456789%") {
			continue
		}
		rest, items := s.from(at+len(and)), strings.Split(s.text[:at], ", ")
		isLastValue := looksNumeric(rest.text) && looksNumeric(items[len(items)-1]) && len(items) > 1
		isLastPair := !looksNumeric(rest.text) && binderAt(rest.mask, 0) == 0 && len(rest.fields()) <= 3 && (rest.boundPairs() != nil || len(items) > 1)
		if isLastValue || isLastPair {
			return span{s.text[:at] + ", " + rest.text, s.mask[:at] + ", " + rest.mask}
		}
	}
	return s
}

// listedPairs reads "a 45, b 13", "a,45; b,13", "a 45 | b 13" and "a-45, b-13". It returns nil for another line.
func (s span) listedPairs(kind Kind) (pairs [][2]span) {
	if !strings.ContainsAny(s.mask, ",;|\t-–—") {
		return nil
	}
	separator, parts := s.splitPlain()
	if separator == ' ' && len(parts) > 3 && len(parts)%3 == 0 && isDash(parts[1].text) && hasDigit(parts[2].text) {
		for _, three := range chunks(parts, 3) { // a - 45 b - 13
			pairs = append(pairs, [2]span{three[0], three[2]})
			if !isDash(three[1].text) {
				return nil
			}
		}
		return pairs
	}
	for _, part := range parts {
		if part.trim(" ").mask == "" {
			continue
		}
		halves := part.halves(len(parts) > 1)
		if len(halves) != 2 || separator == ' ' && len(part.fields()) > 1 {
			return nil
		}
		symbol, value, tabbed := halves[0].text, halves[1].text, separator == '\t'
		isOneNumber := isNumber(halves[0].cell(false)) && looksNumeric(part.text) && (kind != OfCodewords || len(parts) == 1)
		isValue := looksNumeric(value) || kind == OfCodewords && (!tabbed || isMorse(value))
		if isOneNumber || !isValue || tabbed && (isMorse(symbol) || hasDigit(symbol)) {
			return nil
		}
		pairs = append(pairs, [2]span(halves))
	}
	// "Exercise 2;" and "parola codice; nuova parola" are not pairs.
	if len(pairs) > 0 && len(pairs[0][0].text) > 3 && isKnownWord(pairs[0][0].text) {
		return nil
	}
	return pairs
}

// halves cuts a pair at its blank or its dash. One that is listed among others may have a comma instead.
func (s span) halves(listed bool) []span {
	fields := s.fields()
	dash := max(0, strings.LastIndexAny(s.mask, "-–—"))
	symbol, value := s.slice(0, dash), s.from(len(s.mask)-len(strings.TrimLeft(s.mask[dash:], "-–—")))
	switch {
	case len(fields) == 3 && isDash(fields[1].text) && hasDigit(fields[2].text):
		return []span{fields[0], fields[2]}
	case len(fields) == 1 && dash > 0 && digitRun(value.mask) > 0 && (isPlainSymbol(symbol.cell(false)) || listed && !hasDigit(symbol.text)):
		return []span{symbol, value}
	case listed && strings.Count(s.mask, ",") == 1 && len(s.split(',')[0].fields()) == 1:
		return s.split(',')
	}
	return fields
}

func isDash(text string) bool { return text == "-" || text == "–" || text == "—" }

// binderAt returns the length of the sign at a position that ties a symbol to its value, or 0.
func binderAt(mask string, at int) int {
	if at >= len(mask) || strings.IndexByte(":=-\xe2\xef", mask[at]) < 0 { // the first bytes of all
		return 0
	}
	for _, binder := range [...]string{":=", "==>", "=>", "-->", "->", "→", "↦", "⇒", "⟶", "：", ":", "="} {
		if strings.HasPrefix(mask[at:], binder) {
			return len(binder)
		}
	}
	return 0
}

// maxValue is how far the end of a value is sought. It keeps a long line of
// binders from taking quadratic time.
const maxValue = 256

func (s span) boundPairs() [][2]span {
	var pairs [][2]span
	start := 0 // of what follows the last binder
	for at := 1; at < len(s.mask); at++ {
		size := binderAt(s.mask, at)
		if size == 0 {
			continue
		}
		between := s.slice(start, at)
		symbol := between
		if len(pairs) > 0 {
			cut := between.lastBreak(binderAt(s.mask, at+size) > 0)
			if cut < 0 && len(between.mask) > maxValue {
				break
			} else if cut < 0 {
				continue // this binder is the next symbol
			}
			pairs[len(pairs)-1][1], symbol = between.slice(0, cut).trim(" "), between.from(cut+1)
			if value := pairs[len(pairs)-1][1]; symbol.mask == " " {
				pairs[len(pairs)-1][1] = value.slice(0, len(strings.TrimRight(value.mask, ",;")))
			}
		} else if before := strings.TrimRight(between.mask, " "); len(before) > 1 &&
			strings.ContainsAny(before[1:], ",;") {
			return nil // the binder is a cell of a list
		}
		pairs = append(pairs, [2]span{symbol})
		start, at = at+size, at+size-1
	}
	if len(pairs) == 0 {
		return nil
	}
	last := s.from(start).trim(" ")
	if n := len(last.mask); n > 1 && endsWithAny(last.mask, ",;") {
		last = last.slice(0, n-1)
	}
	pairs[len(pairs)-1][1] = last
	return pairs
}

// lastBreak finds the separator in what lies between two binders: a value,
// then the next symbol. It returns -1 if no symbol follows one.
func (s span) lastBreak(binderFollows bool) int {
	body := strings.TrimRight(s.mask, " ")
	if body == "" {
		return -1
	}
	for _, separators := range []string{",;|", " "} {
		if at := strings.LastIndexAny(body[:len(body)-1], separators); at >= 0 {
			if separators != " " && s.betweenDigits(at) && strings.Contains(body[at:], " ") {
				continue // a:0,45 b:0,13
			}
			if separators != " " || strings.TrimSpace(body[:at]) != "" && !endsWithAny(body, ",;") {
				return at
			}
		}
	}
	last, spaces := len(body)-1, len(s.mask)-len(body)
	if !binderFollows && (spaces == 1 || spaces == 2) && endsWithAny(body, ",;") {
		return last + spaces - 1 // the symbol is a space
	}
	return -1
}

func (s span) bracketPairs() [][2]span {
	var pairs [][2]span
	for s = s.trim(" "); s.mask != ""; {
		open := strings.IndexByte(s.mask[1:], '(') + 1
		end := open + strings.IndexByte(s.mask[open:], ')')
		if open == 0 || end <= open+1 || strings.ContainsAny(s.mask[1:open], ",;^") ||
			strings.Contains(s.mask[open:end], ", ") ||
			!startsWithAny(s.mask[open+1:], "0123456789.-") {
			return nil
		}
		if words := s.slice(0, open).fields(); len(words) > 1 && looksNumeric(words[len(words)-1].text) {
			return nil // a 45 (0.45)
		}
		pairs = append(pairs, [2]span{s.slice(0, open), s.slice(open+1, end)})
		s = s.from(end + 1)
		if startsWithAny(s.mask, ",;") {
			s = s.from(1)
		}
		s = s.trim(" ")
	}
	return pairs
}

// blankPairs reads a line such as " : 4" among lines such as "a: 5". A program that prints
// its symbols bare gives that for a space or a tab, and for a line break an empty line and
// then ": 4". It returns nil for any other line.
func blankPairs(lines []textLine, i int) [][2]span {
	s := lines[i].trim(" \t")
	size := binderAt(s.mask, 0)
	if size == 0 || binderAt(s.from(size).trim(" ").mask, 0) > 0 {
		return nil
	}
	near := func(binder string) bool {
		return some(lines[max(0, i-2):min(len(lines), i+3)], func(l textLine) bool {
			pairs := l.trim(" \t").boundPairs()
			return pairs != nil && pairs[0][1].mask != "" && strings.Contains(l.trim(" \t").mask, binder)
		})
	}
	symbol, binder := span{" ", " "}, s.mask[:size]
	switch before := lines[i].text[:strings.Index(lines[i].mask, binder)]; {
	case before == "\t" || before == "\t ":
		symbol = span{`\t`, `\t`}
	case lines[i].afterGap && (before == "" || before == " " && near(" "+binder)):
		symbol = span{`\n`, `\n`}
	case before == "":
		return nil
	}
	pairs := span{" " + s.text, " " + strings.ReplaceAll(s.mask, "\t", " ")}.boundPairs()
	if len(pairs) == 0 || pairs[0][1].mask == "" || len(pairs) == 1 && !near(binder) {
		return nil
	}
	pairs[0][0] = symbol
	return pairs
}
