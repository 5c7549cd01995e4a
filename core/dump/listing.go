package dump

import (
	"strconv"
	"strings"
	"unicode"
)

// maxRepeated is the most bytes that a listing may come to by its lines of *.
const maxRepeated = 1 << 22

// A line of a listing has an offset and then bytes. An offset of * stands for repeats of the line before.
type line struct {
	offset span
	data   span
	ofXXD  bool // the offset ends in a colon
}

// isListing reports whether a text starts with an offset: "00000000:" in xxd,
// eight zeros and two blanks in hexdump -C, and six or seven zeros in hexdump and od.
func isListing(s span) bool {
	rest := strings.TrimLeft(s.text, "0")
	switch zeros := len(s.text) - len(rest); zeros {
	case 6, 7:
		return strings.HasPrefix(rest, " ") && strings.Contains(rest, "\n") || strings.HasPrefix(rest, ": ")
	case 8:
		return strings.HasPrefix(rest, "  ") || strings.HasPrefix(rest, ": ")
	}
	return false
}

// listing cuts a text into such lines, without the column that has the bytes again as characters.
func listing(s span) (lines []line, is bool) {
	if !isListing(s) {
		return nil, false
	}
	for _, row := range s.split(func(r rune) bool { return r == '\n' || r == '\r' }) {
		row = row.from(len(row.text) - len(strings.TrimLeft(row.text, " ")))
		offset, _, _ := strings.Cut(row.text, " ")
		data, column := row.from(len(offset)), -1
		offset, ofXXD := strings.CutSuffix(offset, ":")
		switch {
		case offset == "":
			continue
		case ofXXD:
			column = strings.Index(data.text, "  ")
		case len(offset) == 8:
			column = strings.Index(data.text, "  |")
		case strings.HasSuffix(data.text, "<") && !strings.HasSuffix(data.text, "   <"):
			column = strings.Index(data.text, "  >")
		}
		if column >= 0 {
			data = data.upTo(column)
		}
		lines = append(lines, line{row.upTo(len(offset)), data, ofXXD})
	}
	return lines, true
}

// readLines reads a listing whose offsets are in a base. Each must be the number of
// bytes before it, which tells most notations apart and shows a line that is missing.
func (n notation) readLines(lines []line, base int) (Reading, error) {
	r := Reading{Base: n.base}
	width, repeats := 0, false // of the last line with bytes
	for i, l := range lines {
		if l.offset.text == "*" {
			repeats = true
			continue
		}
		offset, err := strconv.ParseUint(l.offset.text, base, 31)
		if err != nil || repeats && offset > maxRepeated {
			return r, l.offset.fault()
		}
		for repeats && width > 0 && len(r.Bytes) < int(offset) {
			r.Bytes, r.At = append(r.Bytes, r.Bytes[len(r.Bytes)-width:]...), append(r.At, r.At[len(r.At)-width:]...)
		}
		cells, last := l.data.split(unicode.IsSpace), i == len(lines)-1
		switch before := len(r.Bytes); {
		case last && cells == nil && int(offset) < before && n.isFiller(r.Bytes[offset:]):
			return r.cut(int(offset)), nil
		case int(offset) != before:
			return r, l.offset.fault()
		}
		if n.base == 0 {
			cells = l.data.columns()
		}
		if err := n.fitsListing(l, cells); err != nil {
			return r, err
		}
		if err := n.readInto(&r, cells); err != nil {
			return r, err
		}
		width, repeats = len(r.Bytes)-int(offset), false
	}
	if repeats { // nothing says how many
		return r, lines[len(lines)-1].offset.fault()
	}
	return r, nil
}

// isFiller reports whether bytes only fill up the last line: a word with a zero, or hexdump -c with blanks.
func (n notation) isFiller(bytes []byte) bool {
	return n.words && string(bytes) == "\x00" || n.base == 0 && strings.Trim(string(bytes), " ") == ""
}

// fitsListing tells the two meanings of 8a6e apart: xxd writes the bytes in order, and hexdump and od the low one first.
func (n notation) fitsListing(l line, cells []span) error {
	for _, cell := range cells {
		if l.ofXXD && n.words || !l.ofXXD && !n.words && n.base == 16 && len(cell.text) != 2 {
			return cell.fault()
		}
	}
	return nil
}

// columns returns the cells of od -c, each of which is four characters wide, so that a blank is one too.
func (s span) columns() (cells []span) {
	const width = 4
	for ; len(s.text) >= width; s = s.from(width) {
		cell := s.upTo(width)
		cells = append(cells, cell.from(min(width-1, width-len(strings.TrimLeft(cell.text, " ")))))
	}
	if strings.TrimSpace(s.text) != "" {
		return append(cells, s)
	}
	return cells
}
