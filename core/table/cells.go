package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"huffman-playground/core/source"
)

// A cell is a symbol or a value, with its quotes and blanks removed.
type cell struct {
	text   string
	quoted bool
	blank  bool  // the cell held nothing but a space, which may be its symbol
	line   int32 // where it stood before the table was turned, or 0
}

func (c cell) isEmpty() bool { return c.text == "" && !c.quoted }

// symbol returns a cell as a symbol.
func (c cell) symbol() string {
	if c.blank {
		return " "
	}
	return c.text
}

// A line is the cells of one line of text or of one pair on it, and later a row of the grid.
type line struct {
	number    int
	raw       string
	cells     []cell
	skip      Skip
	separator byte
	listed    bool // it is a program's array, and its first cell is the array's name
	heads     bool // it is the labels of a sideways table or of a template, which need no note
	comment   bool
	trailing  bool // it is a comment after other text
	explained bool // it is skipped, and its numbers are known to be no part of the table
	kept      bool // a person has said that it is a row
}

// bound is the separator of a line such as "a: 45", where the writer has said
// which cell is the symbol.
const bound = ':'

// aside returns a line of text that stands beside a table and is no part of it.
func aside(number int, text string) line {
	text = strings.TrimSpace(text)
	return line{number: number, raw: text, cells: []cell{{text: text}}, skip: AsRemark}
}

func (l line) isSkipped() bool { return l.skip != Used }

func (l line) text() string { return strings.Trim(l.raw, " \t,;|") }

func (l line) indent() int { return len(l.raw) - len(strings.TrimLeft(l.raw, " ")) }

// cell returns a line's cell in a column, which may be missing.
func (l line) cell(column int) cell { return element(l.cells, column) }

func (l line) last() cell { return l.cells[len(l.cells)-1] }

// label returns the words that a line starts with.
func (l line) label() string {
	n := slices.IndexFunc(l.cells, isNumber)
	if n < 0 {
		n = len(l.cells)
	}
	return strings.TrimSpace(join(l.cells[:min(n, maxHeadings)], " "))
}

// lineOf returns the line of the text that a cell comes from.
func (l line) lineOf(column int) int { return max(l.number, int(l.cell(column).line)) }

// isCertain reports a line such as `"total": 5`, which is a row whatever its
// symbol is called.
func (l line) isCertain() bool { return l.separator == bound && l.cells[0].quoted }

func (l line) isSpaced() bool { return l.separator == ' ' || l.separator == bound }

func hasRepeats(texts []string) bool { return len(source.Index(texts)) < len(texts) }

func join(cells []cell, separator string) string {
	return strings.Join(each(cells, func(c cell) string { return c.text }), separator)
}

const (
	decimalDigits = "0123456789 "
	lookalikes    = "OolI" // of 0 and 1
	morseDots     = ".·•∙⋅●・…"
	morseDigits   = morseDots + "-−–—‒―‐‑━▬－_ "
)

func madeOf(digits, text string) bool { return text != "" && strings.Trim(text, digits) == "" }

// lastByte returns 0 for an empty text.
func lastByte(text string) byte {
	if text == "" {
		return 0
	}
	return text[len(text)-1]
}

// startsWithAny and endsWithAny take a set of ASCII marks.
func startsWithAny(text, marks string) bool {
	return text != "" && strings.IndexByte(marks, text[0]) >= 0
}
func endsWithAny(text, marks string) bool { return strings.IndexByte(marks, lastByte(text)) >= 0 }

func hasLeadingZero(text string) bool { return len(text) > 1 && text[0] == '0' }

func isBinary(text string) bool { return madeOf("01 ", text) }

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// wholeNumber reads a text of digits alone. It returns -1 for any other, or if they are too many.
func wholeNumber(text string) int {
	if !isWhole(text) {
		return -1
	} else if n, err := strconv.Atoi(text); err == nil {
		return n
	}
	return -1
}

func isWhole(text string) bool { return text != "" && digitRun(text) == len(text) }

func isOneChar(text string) bool {
	return len(text) == 1 || len(text) < 64 && source.Length(text, source.Char) == 1
}

// isCharacter reports a single character, or the name of one that cannot be seen.
func isCharacter(c cell) bool {
	return isOneChar(c.symbol()) || blankNamed(c.text) != "" || slices.Contains(controlNames, bareName(c.text))
}

// stem returns the s of s1.
func stem(text string) string { return strings.TrimRightFunc(text, isDigit) }

func isNumbered(text string) bool { return stem(text) != text && stem(text) != "" }

func withoutBlanks(text string) string {
	return strings.Join(strings.FieldsFunc(text, unicode.IsSpace), "")
}

// isPlainSymbol reports a character, or a name such as s1 or x_2.
func isPlainSymbol(c cell) bool {
	return isNumbered(c.text) && len(stem(c.text)) < 4 && strings.TrimFunc(c.text, isNamePart) == "" && !isNumber(c) || isCharacter(c)
}

func isMorse(text string) bool { return madeOf(morseDigits, text) }

func isEllipsis(c cell) bool {
	return !c.quoted && (c.text == "..." || c.text == "…" || c.text == "⋮")
}

func isASCIILetter(r rune) bool { return 'a' <= r|' ' && r|' ' <= 'z' }

func isNamePart(r rune) bool { return r == '_' || unicode.IsLetter(r) || isDigit(r) }

func isCapital(text string) bool { return text != "" && 'A' <= text[0] && text[0] <= 'Z' }

func isNumber(c cell) bool { return looksNumeric(c.text) }

func isBareNumber(c cell) bool { return isNumber(c) && !c.quoted }

func isGap(r rune) bool { return isBlank(r) || strings.ContainsRune(",;:|=&", r) }

// wordsOf cuts a text at blanks and at every separator.
func wordsOf(text string) []string { return strings.FieldsFunc(text, isGap) }

// A valueTest tells the values of a kind of table from its symbols and headers.
type valueTest struct {
	kind    Kind
	isValue func(text string) bool
	anyWord bool // the codewords have none of the usual digits, so nearly any word may be one
}

// newValueTest looks at the lines to find the digits of codewords. Other values are numbers.
func newValueTest(kind Kind, lines []line) valueTest {
	if kind != OfCodewords {
		return valueTest{kind: kind, isValue: looksNumeric}
	}
	lines = except(lines[:min(len(lines), sampleRows)], line.isSkipped)
	isDigits := func(text string) bool { return madeOf(decimalDigits, strings.TrimPrefix(text, "0b")) }
	for _, test := range []func(string) bool{isMorse, isDigits} {
		passes := func(c cell) bool { return test(c.text) }
		ends := func(l line) bool { return passes(l.last()) }
		n := count(lines, func(l line) bool {
			return ends(l) || some(l.cells, func(c cell) bool { return isDigits(c.text) && passes(c) })
		})
		inColumn := n > 1 && 3*n > len(lines) || n > 0 && ends(lines[len(lines)-1]) && 2*n >= len(lines)
		if inColumn || some(lines, func(l line) bool { return count(l.cells, passes) > 2 }) {
			return valueTest{kind, func(text string) bool { return test(text) || isEmptyWord(text) && len(lines) == 1 }, false}
		}
	}
	return valueTest{kind, func(text string) bool { return text != "" && (len(text) < 4 || !isKnownWord(text)) }, true}
}

func (v valueTest) holdsValue(c cell) bool { return v.isValue(c.text) }

// isWord reports a cell that is neither a value nor a number of any other kind.
func (v valueTest) isWord(c cell) bool { return !v.isNumeric(c) }

func (v valueTest) isNumeric(c cell) bool { return v.holdsValue(c) || isNumber(c) }

func (v valueTest) allValues(cells []cell) bool { return all(cells, v.holdsValue) }

func (v valueTest) anyValue(cells []cell) bool { return some(cells, v.holdsValue) }

// isOddSymbol reports a symbol that looks like several cells, or has a piece of their syntax in it.
func isOddSymbol(c cell) bool {
	if c.quoted || !strings.ContainsFunc(c.text, func(r rune) bool { return !isNamePart(r) }) || isPlainSymbol(c) || isNumber(c) {
		return false
	}
	words := strings.Fields(c.text)
	return strings.ContainsAny(c.text, ",;:|=\t{}$→") || strings.Count(c.text, "(") != strings.Count(c.text, ")") ||
		strings.Count(c.text, "[") != strings.Count(c.text, "]") || len(words) > 1 && (isDash(words[0]) ||
		some(words[1:], func(word string) bool {
			return isDash(word) || word == "->" || looksNumeric(word) && isOneChar(words[0])
		}))
}
