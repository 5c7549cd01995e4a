package dump

import (
	"slices"
	"strconv"
	"strings"
)

// A notation is a way to write bytes in cells, which blanks or commas keep apart.
type notation struct {
	base      int
	words     bool // a cell is two bytes, the low one first, as hexdump and od print by default
	backwards bool // a cell is any number of bytes, the last one first
	// next reads the start of a cell, and returns its length, or 0 if it cannot.
	next func(cell string) (value uint64, length int)
}

// notations returns the notations from the likeliest, for when several fit. A language prints a list in decimal.
func notations(isList bool) []notation {
	all := []notation{
		{base: 2, next: binary},
		{base: 16, next: hexadecimal},
		{base: 16, next: signExtended},
		{base: 16, next: fixedWidth(4, 16, 16), words: true},
		{base: 8, next: fixedWidth(6, 8, 16), words: true},
		{base: 8, next: fixedWidth(3, 8, 8)},
		{base: 2, next: shortBinary},
	}
	if isList {
		return slices.Insert(all, 1, notation{base: 10, next: decimal})
	}
	return slices.Insert(all, 3, notation{base: 10, next: decimal})
}

// characters is the notation of od -c, which only a listing can have: any single character would pass for it.
var characters = notation{next: character}

// backwards is the notation of xxd -e.
var backwards = notation{base: 16, next: hexadecimal, backwards: true}

func (n notation) readInto(r *Reading, cells []span) error {
	for _, cell := range cells {
		start := len(r.Bytes)
		for rest := cell; rest.text != ""; {
			value, length := n.next(rest.text)
			if length == 0 {
				return cell.fault()
			}
			r.add(rest.at, byte(value))
			if n.words {
				r.add(rest.at, byte(value>>8))
			}
			rest = rest.from(length)
		}
		if n.backwards {
			slices.Reverse(r.Bytes[start:])
			slices.Reverse(r.At[start:])
		}
	}
	return nil
}

// digits reads a number of so many digits that follows a prefix, and fits in so many bits.
func digits(cell string, prefix, count, base, bits int) (value uint64, length int) {
	if prefix+count > len(cell) {
		return 0, 0
	}
	value, err := strconv.ParseUint(cell[prefix:prefix+count], base, bits)
	if err != nil {
		return 0, 0
	}
	return value, prefix + count
}

func fixedWidth(width, base, bits int) func(string) (uint64, int) {
	return func(cell string) (uint64, int) {
		if len(cell) != width {
			return 0, 0
		}
		return digits(cell, 0, width, base, bits)
	}
}

// binary reads eight bits, or 0b and as many as a byte needs.
func binary(cell string) (uint64, int) {
	if rest, has := strings.CutPrefix(cell, "0b"); has {
		return digits(cell, len("0b"), len(rest), 2, 8)
	}
	return digits(cell, 0, 8, 2, 8)
}

// shortBinary reads a byte without its leading zeros.
func shortBinary(cell string) (uint64, int) { return digits(cell, 0, len(cell), 2, 8) }

// hexadecimal reads two digits, or one that stands alone, after 0x or the x of \x if there is one.
func hexadecimal(cell string) (uint64, int) {
	prefix := 0
	if x := strings.IndexAny(cell[:min(2, len(cell))], "xX"); x == 0 || x == 1 && cell[0] == '0' {
		prefix = x + 1
	}
	switch len(cell) - prefix {
	case 1:
		return digits(cell, prefix, 1, 16, 8)
	case 3: // an odd run has lost a zero, and nothing says where
		return 0, 0
	}
	return digits(cell, prefix, 2, 16, 8)
}

// signExtended also reads ffffff8a as one byte, which is what C and Java print for a negative one.
func signExtended(cell string) (uint64, int) {
	prefix := len(cell) - len(strings.TrimPrefix(strings.TrimPrefix(cell, "0x"), "0X"))
	if value, length := digits(cell, prefix, 16, 16, 64); value >= 0xffffffffffffff80 {
		return value, length
	}
	if value, length := digits(cell, prefix, 8, 16, 32); value >= 0xffffff80 {
		return value, length
	}
	return hexadecimal(cell)
}

// decimal reads a byte with or without a sign.
func decimal(cell string) (uint64, int) {
	if value, err := strconv.Atoi(cell); err == nil && -128 <= value && value <= 255 {
		return uint64(byte(value)), len(cell)
	}
	return 0, 0
}

// character reads a cell of od -c: a character, an escape, or three octal digits.
func character(cell string) (uint64, int) {
	if len(cell) == 3 {
		return digits(cell, 0, 3, 8, 8)
	}
	if len(cell) == 1 {
		return uint64(cell[0]), 1
	}
	if at := strings.IndexByte("0abtnvfr", cell[1]); len(cell) == 2 && cell[0] == '\\' && at >= 0 {
		return uint64("\x00\a\b\t\n\v\f\r"[at]), 2
	}
	return 0, 0
}

// bytesLiteral returns the text from the quote of Python's b'…', if that starts it or follows a label.
func bytesLiteral(s span) (span, bool) {
	quote := strings.IndexAny(s.text, `'"`)
	if quote < 1 || strings.Contains(s.text[:quote], "\n") {
		return s, false
	}
	before, is := strings.CutSuffix(s.text[:quote], "b")
	return s.from(quote), is && (before == "" || strings.ContainsAny(before[len(before)-1:], " (:=") && !isListing(s))
}

// readLiteral reads one literal, or the several in a row that pprint cuts a long one into.
func readLiteral(s span) (r Reading, err error) {
	for s.text != "" {
		quote, literal := s.text[0], s
		if quote != '\'' && quote != '"' {
			return r, s.fault()
		}
		for s = s.from(1); !strings.HasPrefix(s.text, string(quote)); {
			value, _, rest, err := strconv.UnquoteChar(s.text, quote)
			switch {
			case s.text == "":
				return r, literal.fault()
			case err != nil || s.text[0] >= 0x80 || value > 0xff:
				return r, s.fault()
			}
			r.add(s.at, byte(value))
			s = s.from(len(s.text) - len(rest))
		}
		s = s.from(len(s.text) - len(strings.TrimLeft(s.text[1:], "b) \r\n")))
	}
	return r, nil
}
