// Package dump reads bytes as programs print them: in hexadecimal, as a list of
// numbers, as a Python literal, or in the lines of xxd, hexdump and od.
package dump

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// A Reading is one way to take a text as bytes.
type Reading struct {
	Bytes []byte
	At    []int // for each byte, the offset in the text at which it is written
	Base  int   // of the numbers, or 0 if the bytes are written as characters
}

// An Error names the part of a text that could not be read.
type Error struct {
	At   int // its offset
	Text string
}

func (e Error) Error() string { return fmt.Sprintf("dump: cannot read %q at offset %d", e.Text, e.At) }

// Read returns every way to read a text as bytes, the likeliest first: "10 20" may be
// hexadecimal or decimal. If there is none, the [Error] is from the one that got furthest.
func Read(text string) ([]Reading, error) {
	whole := span{text, 0}.trim()
	if literal, is := bytesLiteral(whole); is {
		r, err := readLiteral(literal)
		if err != nil {
			return nil, err
		}
		return []Reading{r}, nil
	}
	if isListing(whole) {
		return readListing(whole)
	}
	var all attempts
	cells := withoutLabel(whole).cells()
	for _, n := range notations(strings.ContainsAny(text, ",[")) {
		r := Reading{Base: n.base}
		err := n.readInto(&r, cells)
		all.add(r, err)
		if last := len(r.Bytes) - 1; err == nil && n.words && last > 0 && r.Bytes[last] == 0 {
			all.add(r.cut(last), nil) // a last odd byte is filled up to a word
		}
	}
	return all.result(whole)
}

func (r Reading) cut(length int) Reading { return Reading{r.Bytes[:length], r.At[:length], r.Base} }

func (r *Reading) add(at int, b byte) { r.Bytes, r.At = append(r.Bytes, b), append(r.At, at) }

// attempts gathers the readings that differ, and the furthest failure.
type attempts struct {
	readings []Reading
	furthest Error
}

func (a *attempts) add(r Reading, err error) {
	known := slices.ContainsFunc(a.readings, func(other Reading) bool { return slices.Equal(other.Bytes, r.Bytes) })
	if fault, failed := err.(Error); failed && fault.At >= a.furthest.At {
		a.furthest = fault
	} else if !failed && !known && len(r.Bytes) > 0 {
		a.readings = append(a.readings, r)
	}
}

func (a attempts) result(whole span) ([]Reading, error) {
	switch {
	case a.readings != nil:
		return a.readings, nil
	case a.furthest.Text == "": // there is nothing but punctuation
		return nil, whole.fault()
	}
	return nil, a.furthest
}

// A span is a part of the text, with its offset.
type span struct {
	text string
	at   int
}

func (s span) from(start int) span { return span{s.text[start:], s.at + start} }
func (s span) upTo(end int) span   { return span{s.text[:end], s.at} }
func (s span) fault() error        { return Error{s.at, s.text} }

func (s span) trim() span {
	rest := strings.TrimLeftFunc(s.text, func(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' })
	return span{strings.TrimRightFunc(rest, unicode.IsSpace), s.at + len(s.text) - len(rest)}
}

// split returns the parts of the span between separators.
func (s span) split(separates func(rune) bool) (parts []span) {
	for part := range strings.FieldsFuncSeq(s.text, separates) {
		s = s.from(strings.Index(s.text, part))
		parts = append(parts, s.upTo(len(part)))
		s = s.from(len(part))
	}
	return parts
}

// cells returns the numbers of a list. A hyphen is a sign where a number starts, and else stands between two.
func (s span) cells() (cells []span) {
	for _, word := range s.split(func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;:|[]{}()<>'"\`, r) }) {
		if word.text[0] == '-' {
			cells = append(cells, word)
		} else {
			cells = append(cells, word.split(func(r rune) bool { return r == '-' })...)
		}
	}
	return cells
}

// withoutLabel takes off what a program prints around its bytes, as in "Encoded: 6e 8a",
// "unsigned char a[] = {0x6e, 0x8a}; …", "Uint8Array(2) [ 110, 138 ]" and "<Buffer 6e 8a>".
func withoutLabel(s span) span {
	isLabel := func(text string) bool {
		return strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) && !strings.ContainsRune("abcdefxABCDEFX", r) })
	}
	open, end := strings.LastIndexAny(s.text, "[{"), strings.LastIndexAny(s.text, "]}")
	if colon := strings.IndexAny(s.text, ":="); colon > 0 && isLabel(s.text[:colon]) && open < colon {
		return s.from(colon + 1)
	}
	if 0 < open && open < end && isLabel(s.text[:open]) && strings.Count(s.text, "[") <= 1 {
		return s.upTo(end).from(open)
	}
	return s.from(len(s.text) - len(strings.TrimPrefix(s.text, "<Buffer")))
}
