package exercise

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
)

// This file reads an answer that is a whole code. Any signs may stand between its names and its codewords.

// dummyNames stand for a dummy symbol.
var dummyNames = strings.Fields("dummy dummies fittizio fittizia unused inutilizzato inutilizzata ø")

// codeFillers may stand among the codewords.
var codeFillers = strings.Fields("and is has gets for the code codes codeword codewords symbol leaf answer " +
	"è per il codice parola parole simbolo foglia risposta")

// An item is a name or a codeword of an answer.
type item struct {
	codeword string // "" for a name
	symbol   int    // of a name; the number of symbols for a dummy
}

func (i item) isName() bool { return i.codeword == "" }

// readCode returns the symbols' codewords, followed by any that were given to
// dummies. If it cannot, the mark says why.
func readCode(answer string, c *model.Coding) (code.Code, Mark) {
	items, mark := readItems(answer, c)
	if mark.Grade != Unanswered {
		return nil, mark
	}
	symbols := len(c.Symbols)
	// A codeword goes to the name before it, or else to the next symbol in order.
	typed, next, waiting := make(code.Code, symbols), 0, false
	for _, it := range namesFirst(items) {
		switch {
		case it.isName() && waiting && next < symbols:
			return nil, unreadable(lang.UnreadNoCodeword, c.Labels.Inline(next))
		case it.isName():
			next = it.symbol
		case next >= symbols && waiting:
			typed = append(typed, it.codeword)
		case next >= symbols || typed[next] != "":
			return nil, unreadable(lang.UnreadExtraCodeword, lang.Excerpt(it.codeword))
		default:
			typed[next] = it.codeword
			next++
		}
		waiting = it.isName()
	}
	if missing := slices.Index(typed, ""); missing >= 0 {
		return nil, unreadable(lang.UnreadNoCodeword, c.Labels.Inline(missing))
	}
	if waiting && next < symbols {
		return nil, unreadable(lang.UnreadNoCodeword, c.Labels.Inline(next))
	}
	return typed, Mark{}
}

// namesFirst puts each name before its codeword, if the items are pairs in
// either order, or a row of names and a row of codewords.
func namesFirst(items []item) []item {
	names := slices.DeleteFunc(slices.Clone(items), func(i item) bool { return !i.isName() })
	codewords := slices.DeleteFunc(slices.Clone(items), item.isName)
	if len(names) != len(codewords) {
		return items
	}
	inPairs := true
	var ordered []item
	for i := range names {
		inPairs = inPairs && items[2*i].isName() != items[2*i+1].isName()
		ordered = append(ordered, names[i], codewords[i])
	}
	if half := items[:len(names)]; inPairs || slices.Equal(half, names) || slices.Equal(half, codewords) {
		return ordered
	}
	return items
}

// A name is a way to write a symbol.
type name struct {
	text    string
	symbol  int
	anyCase bool // the text is [plain], and stands for whatever comes to the same
}

// namesOf lists the ways to write each symbol, the longest first. Case is ignored wherever that confuses no two.
func namesOf(c *model.Coding) (names []name) {
	for symbol := range c.Symbols { // labels come first, since one symbol may be written like another's label
		names = append(names, name{text: seen(c.Labels.Of(symbol)), symbol: symbol})
	}
	var loose []name
	for symbol := range c.Symbols {
		for _, form := range formsOf(c, symbol, true) {
			if text := seen(form); text != "" && text == strings.TrimSpace(text) {
				names, loose = append(names, name{text, symbol, false}), append(loose, name{plain(text), symbol, true})
			}
		}
	}
	for _, n := range loose {
		if !slices.ContainsFunc(loose, func(other name) bool { return other.text == n.text && other.symbol != n.symbol }) {
			names = append(names, n)
		}
	}
	slices.SortStableFunc(names, func(a, b name) int { return utf8.RuneCountInString(b.text) - utf8.RuneCountInString(a.text) })
	return names
}

// A codeReader cuts an answer into items.
type codeReader struct {
	names        []name
	typed, plain []rune // the answer as it can be seen, and the same made [plain]
}

func (r codeReader) is(at int, test func(rune) bool) bool {
	return at >= 0 && at < len(r.plain) && test(r.plain[at])
}

func among(signs string) func(rune) bool {
	return func(r rune) bool { return strings.ContainsRune(signs, r) }
}

// skip returns the first place from at on that fails a test.
func (r codeReader) skip(at int, test func(rune) bool) int {
	for r.is(at, test) {
		at++
	}
	return at
}

// afterLink returns the end of the sign that joins a name to a codeword, or the end of the name if there is none.
func (r codeReader) afterLink(from, to int) int {
	start := to
	if r.is(from-1, among(wrappers)) && r.is(to, among(wrappers)) {
		start++
	}
	start = r.skip(start, among(" "))
	for _, link := range append([]string{"->", "=>"}, strings.Split(links, "")...) {
		end := start + utf8.RuneCountInString(link)
		if strings.HasPrefix(string(r.plain[start:]), link) && r.is(r.skip(end, among(" "+wrappers)), unicode.IsNumber) {
			return end
		}
	}
	return to
}

// nameAt returns the symbol whose name starts at a place, and where the name and its link end. A name that
// could be a codeword or a separator counts only before a link.
func (r codeReader) nameAt(at int) (symbol, end int, found bool) {
	for _, n := range r.names {
		text, end := r.typed, at+utf8.RuneCountInString(n.text)
		if n.anyCase {
			text = r.plain
		}
		if end > len(text) || string(text[at:end]) != n.text {
			continue
		}
		runsOn := func(test func(rune) bool) bool { return r.is(end-1, test) && r.is(end, test) }
		needsLink := strings.Trim(plain(n.text), "0123456789 >"+separators+links) == ""
		if !runsOn(unicode.IsLetter) && !runsOn(unicode.IsNumber) && (!needsLink || r.afterLink(at, end) > end) {
			return n.symbol, r.afterLink(at, end), true
		}
	}
	return 0, at, false
}

// namesCode reports whether the letter at a place is the name of the code, as in c(a) = 01.
func (r codeReader) namesCode(at int) bool {
	if !r.is(at, unicode.IsLetter) || !r.is(at+1, among("(")) {
		return false
	}
	_, end, found := r.nameAt(at + 2)
	return found && slices.Contains(r.plain[at+3:min(end+1, len(r.plain))], ')')
}

// letters reads a word as the names of symbols with nothing between them.
func (r codeReader) letters(from, to int) (items []item) {
	for at := from; at < to; at++ {
		symbol, _, found := codeReader{r.names, r.typed[at : at+1], r.plain[at : at+1]}.nameAt(0)
		if !found {
			return nil
		}
		items = append(items, item{symbol: symbol})
	}
	return items
}

func readItems(answer string, c *model.Coding) (items []item, _ Mark) {
	r := codeReader{namesOf(c), []rune(seen(answer)), []rune(plain(answer))}
	dummy := item{symbol: len(c.Symbols)}
	for at, end := 0, 0; at < len(r.plain); at = end {
		symbol, afterName, isName := r.nameAt(at)
		end = at + 1
		switch {
		case r.namesCode(at):
			end++
		case isName:
			items, end = append(items, item{symbol: symbol}), afterName
		case r.is(at, unicode.IsNumber):
			end = r.skip(at, unicode.IsNumber)
			codeword := string(r.plain[at:end])
			if mark := foreignDigit(codeword, c.Arity); mark.Grade != Unanswered {
				return nil, mark
			}
			items = append(items, item{codeword: codeword})
		case r.is(at, unicode.IsLetter):
			end = r.skip(at, unicode.IsLetter)
			switch word, letters := string(r.plain[at:end]), r.letters(at, end); {
			case slices.Contains(codeFillers, word):
			case slices.Contains(dummyNames, word), c.Huffman.Dummies > 0 && len(word) == 1: // any spare letter may name one
				items = append(items, dummy)
			case letters != nil:
				items = append(items, letters...)
			default:
				return nil, unreadable(lang.UnreadSymbol, lang.Excerpt(word))
			}
		case r.is(at, among("∅")), r.is(at, among("*#")) && (r.is(at+1, among(links)) || r.is(at-1, among(links))):
			items = append(items, dummy)
		}
	}
	return items, Mark{}
}
