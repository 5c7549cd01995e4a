package table

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// A span is a piece of the table's text beside its mask: a copy of the same
// length with everything in quotes blotted out. Separators are sought in the
// mask, so that no later stage has to know about quoting.
type span struct{ text, mask string }

// blot stands in a mask for each quoted byte, and pad for each byte of an odd
// space between digits, which marks thousands and separates nothing.
const (
	blot = '\x01'
	pad  = '\x02'
)

var closers = map[rune]string{'"': `"`, '\'': `'`, '`': "`", '“': "”", '‘': "’", '«': "»", '„': "“"}

// separators may stand next to a quoted cell.
const separators = " \t\n,;:=|(){}[]-→"

// newSpan masks text. With backslashes, \" does not close a string, as in
// programs; without, a quote is doubled, as in CSV.
func newSpan(text string, backslashes bool) span {
	mask := []byte(text)
	before := '\n'
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRuneInString(text[at:])
		fill := byte(0)
		if isQuote(r) && strings.ContainsRune(separators+">", before) {
			if n := quotedLength(text[at:], backslashes); n > 0 {
				size, fill = n, blot
			}
		} else if r >= utf8.RuneSelf && isBlank(r) {
			fill, r = ' ', ' '
			if isDigit(before) && startsWithGroup(text[at+size:]) {
				fill = pad
			}
		}
		for i := at; fill != 0 && i < at+size; i++ {
			mask[i] = fill
		}
		at, before = at+size, r
	}
	return span{text, string(mask)}
}

func isQuote(r rune) bool {
	return r == '"' || r == '\'' || r == '`' || r >= utf8.RuneSelf && closers[r] != ""
}

// isBlank includes the spaces of no width that come along with pasted text.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) || r == '\u200b' || r == '\u2060' || r == '\ufeff'
}

func isDigit[C rune | byte](c C) bool { return '0' <= c && c <= '9' }

// digitRun returns how many digits s starts with.
func digitRun(s string) (n int) {
	for n < len(s) && isDigit(s[n]) {
		n++
	}
	return n
}

func startsWithGroup(s string) bool { return digitRun(s) == 3 }

// quotedLength returns the length of the quoted cell that text starts with, or
// 0 if the quote is just a character.
func quotedLength(text string, backslashes bool) int {
	opener, start := utf8.DecodeRuneInString(text)
	closer := closers[opener]
	for at := start; at < len(text); at++ {
		switch {
		case backslashes && text[at] == '\\':
			at++
		case text[at] == '\n' && (opener != '"' || at > start+1 && strings.IndexByte(separators, text[start]) >= 0):
			return 0 // only a CSV cell spans lines, and a lone " may be a symbol
		case closer != text[:start] && at > start && strings.HasPrefix(text[at:], text[:start]):
			return 0
		case strings.HasPrefix(text[at:], `""`) && closer == `"` && !backslashes:
			at++
		case strings.HasPrefix(text[at:], closer):
			end := at + len(closer)
			if next, _ := utf8.DecodeRuneInString(text[end:]); end == len(text) || isBlank(next) ||
				strings.ContainsRune(separators, next) {
				return end
			}
			if at > start {
				return 0
			}
		}
	}
	return 0
}

// unquote returns what a quoted cell stands for.
func unquote(quoted string, backslashes bool) string {
	opener, size := utf8.DecodeRuneInString(quoted)
	text := quoted[size : len(quoted)-len(closers[opener])]
	if opener == '"' && !backslashes {
		// A spreadsheet adds its own quotes around a cell such as ','.
		text = strings.ReplaceAll(text, `""`, `"`)
		if len(text) > 2 && text[0] == '\'' && text[len(text)-1] == '\'' {
			text = text[1 : len(text)-1]
		}
	}
	return unescape(text)
}

// unescape reads Go's escapes, such as \n, \u00e9 and \xff, and JSON's pairs of
// surrogates. Any other backslash is itself.
func unescape(text string) string {
	var plain []byte
	for text != "" {
		decoded, size := escape(text)
		if size == 0 {
			decoded, size = text[:1], 1
		}
		plain, text = append(plain, decoded...), text[size:]
	}
	return string(plain)
}

// escape decodes the escape that text starts with. Its size is 0 if there is none.
func escape(text string) (decoded string, size int) {
	if len(text) < 2 || text[0] != '\\' {
		return "", 0
	}
	if strings.IndexByte(`'"/`, text[1]) >= 0 {
		return text[1:2], 2
	}
	if len(text) >= 12 && text[1] == 'u' && text[6:8] == `\u` {
		high, _ := strconv.ParseUint(text[2:6], 16, 16)
		low, _ := strconv.ParseUint(text[8:12], 16, 16)
		if r := utf16.DecodeRune(rune(high), rune(low)); r != utf8.RuneError {
			return string(r), 12
		}
	}
	r, multibyte, rest, err := strconv.UnquoteChar(text, 0)
	switch {
	case err != nil:
		return "", 0
	case multibyte:
		return string(r), len(text) - len(rest)
	}
	return string([]byte{byte(r)}), len(text) - len(rest)
}

// Escape writes a symbol so that it can stand between single quotes, or between
// double ones, on one line.
func Escape(symbol string) string {
	var b strings.Builder
	for at, r := range symbol {
		switch {
		case r == utf8.RuneError && !strings.HasPrefix(symbol[at:], "\ufffd"):
			fmt.Fprintf(&b, `\x%02X`, symbol[at])
		case r == '\'' || r == '"':
			fmt.Fprintf(&b, `\x%02X`, r)
		case r == '\u200d' && at > 0: // the joiner inside an emoji
			b.WriteRune(r)
		default:
			quoted := strconv.QuoteRune(r)
			b.WriteString(quoted[1 : len(quoted)-1])
		}
	}
	return b.String()
}

func (s span) slice(from, to int) span { return span{s.text[from:to], s.mask[from:to]} }

func (s span) from(at int) span { return s.slice(at, len(s.text)) }

// trim drops the given characters from both ends.
func (s span) trim(cutset string) span {
	s = s.slice(0, len(strings.TrimRight(s.mask, cutset)))
	return s.from(len(s.mask) - len(strings.TrimLeft(s.mask, cutset)))
}

// splitWhere cuts s at each byte for which isSeparator holds.
func (s span) splitWhere(isSeparator func(at int) bool) []span {
	parts, start := make([]span, 0, 4), 0
	for at := range len(s.mask) {
		if isSeparator(at) {
			parts, start = append(parts, s.slice(start, at)), at+1
		}
	}
	return append(parts, s.from(start))
}

func (s span) split(separator byte) []span {
	parts := make([]span, 0, strings.Count(s.mask, string(separator))+1)
	for at := strings.IndexByte(s.mask, separator); at >= 0; at = strings.IndexByte(s.mask, separator) {
		parts, s = append(parts, s.slice(0, at)), s.from(at+1)
	}
	return append(parts, s)
}

// fields cuts s at runs of blanks, but leaves "45 %", "1 / 3" and "1 - 2^-10" whole.
func (s span) fields() []span {
	var fields []span
	percents := strings.Count(s.mask, "%")
	start, glue := 0, false // where the last field starts, and whether it wants more
	for at := 0; at < len(s.mask); at++ {
		if s.mask[at] == ' ' {
			continue
		}
		word, _, _ := strings.Cut(s.mask[at:], " ")
		end := at + len(word)
		operator := len(fields) > 1 && (word == "%" || word == "/") && isDigit(fields[len(fields)-1].mask[0]) &&
			(word == "/" || end == len(s.mask) || percents > 1)
		minus := len(fields) > 1 && word == "-" && fields[len(fields)-1].mask == "1" &&
			strings.HasPrefix(s.mask[end:], " 2^")
		if operator || minus || glue {
			fields[len(fields)-1] = s.slice(start, end)
		} else {
			fields, start = append(fields, s.slice(at, end)), at
		}
		at, glue = end, minus || operator && word == "/"
	}
	return fields
}

// betweenDigits reports whether the byte at a position could be a decimal mark.
func (s span) betweenDigits(at int) bool {
	return at > 0 && at+1 < len(s.mask) && isDigit(s.mask[at-1]) && isDigit(s.mask[at+1])
}

// cell removes the quotes, blanks and bold type round a span.
func (s span) cell(backslashes bool) cell {
	t := s.trim(" \t")
	if t.mask != "" && strings.Trim(t.mask, string(blot)) == "" && quotedLength(t.text, backslashes) == len(t.text) {
		return cell{text: unquote(t.text, backslashes), quoted: true}
	}
	if decoded, size := escape(t.text); size > 0 && size == len(t.text) && strings.IndexByte("ntruUx", t.text[1]) >= 0 {
		return cell{text: decoded}
	}
	if t.text == `\|` {
		return cell{text: "|"}
	}
	return cell{text: t.text, blank: t.text == "" && s.text != "" && strings.Trim(s.text, " ") == ""}
}
