package exercise

import (
	"slices"
	"strings"
	"unicode"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
)

// This file reads an answer that is a whole code. Any signs may stand between its names and its codewords.

// dummyNames stand for a dummy symbol.
var dummyNames = words("dummy dummies fittizio fittizia unused inutilizzato inutilizzata ∅ ø * #")

// codeFillers may stand among the codewords. None is a word of the symbols' letters alone.
var codeFillers = words("and is has gets for the code codes codeword codewords symbol leaf answer " +
	"è per il codice parola parole simbolo foglia risposta")

// An item is a name or a codeword of an answer.
type item struct {
	codeword string // "" for a name
	symbol   int    // of a name; the number of symbols for a dummy
}

func (i item) isName() bool { return i.codeword == "" }

// readCode returns the symbols' codewords, followed by any that were given to
// dummies. If it cannot, the mark says why.
func readCode(answer string, letters []string, arity, dummies int) (code.Code, Mark) {
	items, mark := readItems(answer, letters, arity, dummies)
	if mark.Grade != Unanswered {
		return nil, mark
	}
	// A codeword goes to the name before it, or else to the next symbol in order.
	typed, next, waiting := make(code.Code, len(letters)), 0, false
	for _, it := range namesFirst(items) {
		switch {
		case it.isName() && waiting && next < len(letters):
			return nil, unreadable(lang.UnreadNoCodeword, letters[next])
		case it.isName():
			next = it.symbol
		case next >= len(letters) && waiting:
			typed = append(typed, it.codeword)
		case next >= len(letters) || typed[next] != "":
			return nil, unreadable(lang.UnreadExtraCodeword, lang.Excerpt(it.codeword))
		default:
			typed[next] = it.codeword
			next++
		}
		waiting = it.isName()
	}
	if missing := slices.Index(typed, ""); missing >= 0 {
		return nil, unreadable(lang.UnreadNoCodeword, letters[missing])
	}
	if waiting && next < len(letters) {
		return nil, unreadable(lang.UnreadNoCodeword, letters[next])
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

func readItems(answer string, letters []string, arity, dummies int) (items []item, _ Mark) {
	for _, word := range cutWords(answer) {
		isSymbols := strings.Trim(word, strings.Join(letters, "")) == ""
		switch {
		case strings.ContainsFunc(word, unicode.IsNumber):
			if mark := foreignDigit(word, arity); mark.Grade != Unanswered {
				return nil, mark
			}
			items = append(items, item{codeword: word})
		case isSymbols:
			for _, letter := range word {
				items = append(items, item{symbol: slices.Index(letters, string(letter))})
			}
		case slices.Contains(codeFillers, word):
		case slices.Contains(dummyNames, word), dummies > 0 && len(word) == 1: // any spare letter may name a dummy
			items = append(items, item{symbol: len(letters)})
		default:
			return nil, unreadable(lang.UnreadSymbol, lang.Excerpt(word))
		}
	}
	return items, Mark{}
}

// cutWords cuts an answer into runs of letters, runs of digits, and the signs that name a dummy.
func cutWords(answer string) []string {
	var spaced strings.Builder
	runes := []rune(plain(answer))
	is := func(at int, test func(rune) bool) bool { return at >= 0 && at < len(runes) && test(runes[at]) }
	sign := func(signs string) func(rune) bool { return func(r rune) bool { return strings.ContainsRune(signs, r) } }
	for i, r := range runes {
		switch {
		case !is(i-1, unicode.IsLetter) && is(i+1, sign("(")) && is(i+2, unicode.IsLetter) && is(i+3, sign(")")) &&
			unicode.IsLetter(r): // the name of the code, in c(a) = 01
			spaced.WriteByte(' ')
		case unicode.IsLetter(r) && is(i-1, unicode.IsLetter), unicode.IsNumber(r) && is(i-1, unicode.IsNumber):
			spaced.WriteRune(r)
		case unicode.IsLetter(r), unicode.IsNumber(r):
			spaced.WriteString(" " + string(r))
		case r == '∅', (r == '*' || r == '#') && (is(i+1, sign(links)) || is(i-1, sign(links))):
			spaced.WriteString(" " + string(r) + " ")
		default:
			spaced.WriteByte(' ')
		}
	}
	return strings.Fields(spaced.String())
}
