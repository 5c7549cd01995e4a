package exercise

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
)

// This file has the questions that encode and decode a message.

// separators may stand between the parts of an answer, as blanks may.
const separators = ",;·•|-–—/." + wrappers

func (e *Exercise) encode() { e.giveCode(Encode(e.Coding, e.Code, e.Message)) }
func (e *Exercise) decode() { e.giveCode(Decode(e.Coding, e.Code, e.Message)) }

// giveCode gives the code as a table at the first level, and as a tree above it.
func (e *Exercise) giveCode(q Question) {
	e.Questions = []Question{q}
	if e.Level == 1 {
		e.Task, e.Given = lang.TaskPrefixCode.With(), Table{symbolRow(e.Coding), codeRow(e.Coding, e.Code)}
		return
	}
	e.Task, e.Figure = lang.TaskTree.With(), &Tree{Tree: e.Code.Tree(nil), coding: e.Coding}
	e.Solved = e.Figure.solved()
}

// spelling returns a message's symbols and their codewords, and both as a table.
func spelling(c *model.Coding, codewords code.Code, message []int) (names, words []string, t Table) {
	t = Table{{Heading: lang.ColumnSymbol}, {Heading: lang.ColumnCodeword}}
	for i, symbol := range message {
		names, words = append(names, c.Labels.Inline(symbol)), append(words, codewords[symbol])
		t[0].Cells, t[1].Cells = append(t[0].Cells, names[i]), append(t[1].Cells, words[i])
	}
	return names, words, t
}

// Encode asks for the digits of a message.
func Encode(c *model.Coding, codewords code.Code, message []int) Question {
	names, words, table := spelling(c, codewords, message)
	key := codewords.Encode(message)
	return Question{
		Ask: lang.AskEncode.With(strings.Join(names, " ")), Hint: lang.HintEncode.With(),
		Key: key, Answer: lang.AsCode.With(key), Working: []Step{{lang.WorkEncode.With(), table}},
		mark: func(answer string, _ lang.Language) Mark {
			return markDigits(withoutLabel(answer, strings.Join(names, " ")), words, c.Arity)
		},
	}
}

func markDigits(answer string, words []string, arity int) Mark {
	digits := strings.Map(func(r rune) rune {
		if strings.ContainsRune(separators+" _+", r) {
			return -1
		}
		return r
	}, plain(answer))
	if mark := foreignDigit(digits, arity); mark.Grade != Unanswered {
		return mark
	}
	switch key := strings.Join(words, ""); {
	case digits == key:
		return Mark{Grade: Right}
	case strings.HasPrefix(key, digits):
		return Mark{Unfinished, lang.SlipShort.With()}
	case digits == strings.Join(backwards(words), ""):
		return wrong(lang.SlipBackwards)
	case arity == 2 && digits == strings.NewReplacer("0", "1", "1", "0").Replace(key):
		return wrong(lang.SlipSwapped)
	}
	for i, word := range words {
		if !strings.HasPrefix(digits, word) {
			return wrong(lang.SlipAtSymbol, i+1)
		}
		digits = digits[len(word):]
	}
	return wrong(lang.SlipLong)
}

// foreignDigit names a character that is no digit of the code, if there is one.
func foreignDigit(digits string, arity int) Mark {
	for _, r := range digits {
		if !strings.ContainsRune(code.Digits[:arity], r) {
			return unreadable(lang.UnreadDigit, string(r), code.Digits[arity-1:arity])
		}
	}
	return Mark{}
}

// backwards returns each codeword as it is read from its leaf up to the root.
func backwards(codewords []string) (reversed code.Code) {
	for _, codeword := range codewords {
		digits := []byte(codeword)
		slices.Reverse(digits)
		reversed = append(reversed, string(digits))
	}
	return reversed
}

// Decode asks for the message that some digits stand for.
func Decode(c *model.Coding, codewords code.Code, message []int) Question {
	names, _, table := spelling(c, codewords, message)
	slices.Reverse(table)
	key := ""
	for _, symbol := range message {
		key += c.Labels.Of(symbol)
	}
	return Question{
		Ask: lang.AskDecode.With(codewords.Encode(message)), Hint: lang.HintDecode.With(),
		Key: key, Answer: lang.AsCode.With(strings.Join(names, " ")), Working: []Step{{lang.WorkDecode.With(), table}},
		mark: func(answer string, _ lang.Language) Mark {
			// The signs of a label may be symbols, so the answer is first read whole.
			whole := markSymbols(answer, message, c)
			if rest := withoutLabel(answer, codewords.Encode(message)); whole.Grade == Unreadable && rest != answer {
				return markSymbols(rest, message, c)
			}
			return whole
		},
	}
}

// markSymbols marks an answer in which each symbol is itself or its label. A
// blank is either a symbol or a separator, but the same throughout the answer.
func markSymbols(answer string, message []int, c *model.Coding) Mark {
	if !slices.ContainsFunc(c.Symbols, func(s string) bool { return s != strings.ToLower(s) }) {
		answer = strings.ToLower(answer) // no symbol has a capital, so case tells nothing
	}
	between := strings.Map(func(r rune) rune {
		if slices.Contains(c.Symbols, string(r)) {
			return -1
		}
		return r
	}, separators) + "\u2068\u2069" // these come along with a label that is copied from the page
	best := Mark{}
	reached := -1
	for _, between := range []string{between, between + " \t\u00a0"} {
		forms := func(symbol int) []string { return formsOf(c, symbol, strings.Contains(between, " ")) }
		count, mark := follow(answer, message, forms, between)
		if mark.Grade == Right {
			return mark
		}
		if count > reached || count == reached && mark.Grade == Unfinished {
			best, reached = mark, count
		}
	}
	if best.Grade == Wrong {
		known := between + " \t\u00a0"
		for symbol := range c.Symbols {
			known += strings.Join(formsOf(c, symbol, true), "")
		}
		for _, r := range answer {
			if !strings.ContainsRune(known, r) {
				return unreadable(lang.UnreadSymbol, string(r))
			}
		}
	}
	return best
}

// formsOf lists the ways to write a symbol. Among blanks that separate, a blank must stand out.
func formsOf(c *model.Coding, symbol int, blanksSeparate bool) []string {
	name := c.Labels.Of(symbol)
	forms := []string{c.Symbols[symbol], name, strings.ToLower(name)}
	if name == c.Symbols[symbol] {
		return forms[:1]
	}
	if forms[0] == " " {
		forms = append(forms, "space", "spazio", `" "`, "' '")
		if !slices.Contains(c.Symbols, "_") {
			forms = append(forms, "_")
		}
		if blanksSeparate {
			forms[0] = "  "
		}
	}
	return forms
}

// follow reads an answer along a message in every way that it can, and returns
// how many symbols were right. Any characters of between may come between them.
func follow(answer string, message []int, forms func(symbol int) []string, between string) (int, Mark) {
	// The places where the next symbol could start, after separators.
	starts := []int{0, len(answer) - len(strings.TrimLeft(answer, " "))}
	for i, symbol := range message {
		var ends []int
		short := false
		for _, start := range afterSeparators(answer, starts, between) {
			for _, form := range forms(symbol) {
				if strings.HasPrefix(answer[start:], form) {
					ends = append(ends, start+len(form))
				}
				short = short || strings.HasPrefix(form, answer[start:])
			}
		}
		starts = ends
		if ends == nil && short {
			return i, Mark{Unfinished, lang.SlipShort.With()}
		} else if ends == nil {
			return i, wrong(lang.SlipAtSymbol, i+1)
		}
	}
	if strings.Trim(answer[slices.Max(starts):], between+" ") != "" {
		return len(message), wrong(lang.SlipLong)
	}
	return len(message), Mark{Grade: Right}
}

// afterSeparators adds to some places in a text those that only separators keep from one of them.
func afterSeparators(text string, places []int, between string) (all []int) {
	given, open := make([]bool, len(text)+1), false
	for _, at := range places {
		given[at] = true
	}
	for at, r := range text + "\x00" {
		open = open || given[at]
		if open {
			all = append(all, at)
		}
		open = open && strings.ContainsRune(between, r)
	}
	return all
}
