package table

import "strings"

// binderAt returns the length of the sign at a position that ties a symbol to
// its value, or 0.
func binderAt(mask string, at int) int {
	for _, binder := range [...]string{":=", "=>", "->", "→", "↦", "：", ":", "="} {
		if strings.HasPrefix(mask[at:], binder) {
			return len(binder)
		}
	}
	return 0
}

// pairs reads a line such as "a:45, b:13", "a = 0,45" or "A (45) B (13)" as
// symbols and values. It returns nil for a line of another kind.
func (s span) pairs() [][2]span {
	if pairs := s.boundPairs(); pairs != nil {
		return pairs
	}
	return s.bracketPairs()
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
		} else if before := strings.TrimRight(between.mask, " "); len(before) > 1 && strings.ContainsAny(before[1:], ",;") {
			return nil // the binder is a cell of a list
		}
		pairs = append(pairs, [2]span{symbol})
		start, at = at+size, at+size-1
	}
	if len(pairs) == 0 {
		return nil
	}
	last := s.from(start).trim(" ")
	if n := len(last.mask); n > 1 && (last.mask[n-1] == ',' || last.mask[n-1] == ';') {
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
			if separators != " " || strings.TrimSpace(body[:at]) != "" && !strings.ContainsAny(body[len(body)-1:], ",;") {
				return at
			}
		}
	}
	if last := len(body) - 1; !binderFollows && last+2 == len(s.mask) && (body[last] == ',' || body[last] == ';') {
		return last // the symbol is a space
	}
	if word := strings.TrimLeft(body, " "); word != body && !strings.ContainsAny(word, " ,;") && !looksNumeric(word) {
		return 0 // Weights: a: 45
	}
	return -1
}

func (s span) bracketPairs() [][2]span {
	var pairs [][2]span
	for s = s.trim(" "); s.mask != ""; {
		open := strings.IndexByte(s.mask[1:], '(') + 1
		end := open + strings.IndexByte(s.mask[open:], ')')
		if open == 0 || end <= open+1 || strings.ContainsAny(s.mask[1:open], ",;^") || strings.Contains(s.mask[open:end], ", ") ||
			!strings.ContainsAny(s.mask[open+1:open+2], "0123456789.-") {
			return nil
		}
		if words := s.slice(0, open).fields(); len(words) > 1 && looksNumeric(words[len(words)-1].text) {
			return nil // a 45 (0.45)
		}
		pairs = append(pairs, [2]span{s.slice(0, open), s.slice(open+1, end)})
		if s = s.from(end + 1); s.mask != "" && (s.mask[0] == ',' || s.mask[0] == ';') {
			s = s.from(1)
		}
		s = s.trim(" ")
	}
	return pairs
}
