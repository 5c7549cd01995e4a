package source

import (
	"bytes"
	"unicode/utf8"
)

// An Encoding is a way to read a file, by its name in the WHATWG Encoding Standard.
type Encoding string

// The encodings that [Sniff] tells apart. Binary means that the file is not text.
const (
	UTF8        Encoding = "utf-8"
	UTF16LE     Encoding = "utf-16le"
	UTF16BE     Encoding = "utf-16be"
	Windows1252 Encoding = "windows-1252"
	Binary      Encoding = "binary"
)

// Sniff tells the encoding of a file from its first bytes: by a byte-order mark
// if there is one, and else by the pattern of the bytes. For a start that is
// all ASCII, UTF8 is only a guess.
func Sniff(head []byte) Encoding {
	switch {
	case bytes.HasPrefix(head, []byte("\xef\xbb\xbf")):
		return UTF8
	case bytes.HasPrefix(head, []byte("\xff\xfe\x00\x00")):
		return Binary // UTF-32, which browsers do not read
	case bytes.HasPrefix(head, []byte("\xff\xfe")):
		return UTF16LE
	case bytes.HasPrefix(head, []byte("\xfe\xff")):
		return UTF16BE
	}
	controls := 0
	for _, b := range head {
		if isControl(rune(b)) {
			controls++
		}
	}
	isUTF8 := utf8.Valid(head[:wholeRunes(head)]) && (len(head) >= SniffSize || utf8.Valid(head))
	many := controls*50 > len(head)
	if bytes.IndexByte(head, 0) >= 0 || many && controls > 1 {
		little, big := utf16Evidence(head, 0), utf16Evidence(head, 1)
		switch {
		case isUTF8 && !many: // a stray zero, among digits that would pass for kana
		case little > big:
			return UTF16LE
		case big > little:
			return UTF16BE
		}
		return Binary
	}
	if isUTF8 || MostlyUTF8(head) {
		return UTF8
	}
	return Windows1252
}

// MostlyUTF8 reports whether data has more well-formed characters beyond ASCII
// than stray bytes. Text in another encoding forms few by chance.
func MostlyUTF8(data []byte) bool {
	lead := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if data = data[size:]; size > 1 {
			lead++
		} else if r == utf8.RuneError {
			lead--
		}
	}
	return lead > 0
}

// SniffSize is how much of a file [Sniff] wants to see.
const SniffSize = 1 << 16

// isControl reports a control character that has no place in a text file.
func isControl(r rune) bool { return r < ' ' && (r < '\t' || r > '\r') && r != 0x1a && r != 0x1b }

// utf16Evidence returns how strongly data looks like UTF-16 with the low byte
// of each unit at the given offset, or 0 if it cannot be.
func utf16Evidence(data []byte, low int) int {
	if len(data)%2 != 0 {
		return 0
	}
	common, wantsPartner := 0, false
	for i := 0; i < len(data); i += 2 {
		unit := rune(data[i+low]) | rune(data[i+1-low])<<8
		if isControl(unit) || unit >= 0xfffe || wantsPartner != (unit>>10 == 0xdc00>>10) {
			return 0
		}
		wantsPartner = unit>>10 == 0xd800>>10
		// Every script is written with some ASCII or with CJK punctuation and kana.
		if unit < 0x80 || 0x3001 <= unit && unit < 0x3100 {
			common++
		}
	}
	if common*32 < len(data) {
		return 0
	}
	return common
}

// wholeRunes returns the length of data without a code point that is cut off
// at its end.
func wholeRunes(data []byte) int {
	for at := len(data) - 1; at >= 0 && at > len(data)-utf8.UTFMax; at-- {
		if utf8.RuneStart(data[at]) {
			if !utf8.FullRune(data[at:]) {
				return at
			}
			break
		}
	}
	return len(data)
}
