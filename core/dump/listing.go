package dump

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// maxRepeated is the most bytes that a listing may come to by its lines of *.
const maxRepeated = 1 << 22

// A line of a listing has an offset and then bytes. An offset of * stands for repeats of the line before.
type line struct {
	offset span
	data   span // the bytes, and in xxd the column that has them again as characters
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

// readListing tries each notation, with the offsets in each base.
func readListing(s span) ([]Reading, error) {
	lines, possible := linesOf(s), append(notations(false), characters)
	if lines[0].ofXXD {
		possible = notationsOfXXD(lines)
	}
	var all attempts
	for _, n := range possible {
		for _, base := range []int{16, 8, 10} {
			all.add(n.readLines(lines, base))
		}
	}
	return all.result(s)
}

func linesOf(s span) (lines []line) {
	for _, row := range s.split(func(r rune) bool { return r == '\n' || r == '\r' }) {
		row = row.from(len(row.text) - len(strings.TrimLeft(row.text, " ")))
		offset, _, _ := strings.Cut(row.text, " ")
		data, column := row.from(len(offset)), -1
		offset, ofXXD := strings.CutSuffix(offset, ":")
		switch {
		case offset == "":
			continue
		case ofXXD: // where its column starts depends on the notation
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
	return lines
}

// notationsOfXXD tells xxd -e, which writes the bytes of each group backwards, from xxd -g4. Only the
// column of characters and the place of a short group differ. Where they do not, both are possible.
func notationsOfXXD(lines []line) []notation {
	forwards := slices.DeleteFunc(notations(false), func(n notation) bool { return n.words })
	lead := 0 // how many more lines fit backwards than forwards
	for _, l := range lines {
		if _, fits := backwards.groups(l.data); fits {
			lead++
		}
		if _, fits := (notation{next: hexadecimal}).groups(l.data); fits {
			lead--
		}
	}
	first, _, _ := strings.Cut(lines[0].data.trim().text, " ")
	switch _, fits := backwards.groups(lines[0].data); {
	case lead > 0:
		return []notation{backwards}
	case lead == 0 && fits && len(first) >= 8:
		return slices.Insert(forwards, 0, backwards)
	}
	return forwards
}

// groups returns the groups of digits in a line of xxd, and whether the rest of the line shows their
// bytes as characters. One blank parts them, but xxd -e sets a short last group to the right.
func (n notation) groups(data span) (groups []span, fits bool) {
	const most = 256 // as xxd -c allows
	fields, r, width := data.split(unicode.IsSpace), Reading{}, 0
	for i, field := range fields[:min(len(fields), most)] {
		end := field.at + len(field.text) - data.at
		width = cmp.Or(width, end)
		inPlace := n.backwards && end == (i+1)*width || !n.backwards && !strings.Contains(data.text[:end], "  ")
		if !inPlace || n.readInto(&r, fields[i:i+1]) != nil {
			break
		}
		rest := strings.TrimRight(data.text[end:], " ")
		if rest == "" || strings.HasPrefix(rest, "  ") && strings.TrimSpace(rest) == strings.TrimSpace(printable(r.Bytes)) {
			return fields[:i+1], true
		}
	}
	digits, _, _ := strings.Cut(data.text, "  ")
	return data.upTo(len(digits)).split(unicode.IsSpace), false
}

// printable writes bytes as xxd's column does, with a dot for any that is no character of ASCII.
func printable(bytes []byte) string {
	shown := slices.Clone(bytes)
	for i, b := range shown {
		if b < ' ' || b > '~' {
			shown[i] = '.'
		}
	}
	return string(shown)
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
		notByte := slices.IndexFunc(cells, func(cell span) bool { return len(cell.text) != 2 })
		switch {
		case l.ofXXD:
			cells, _ = n.groups(l.data)
		case n.base == 0:
			cells = l.data.columns()
		case n.base == 16 && !n.words && notByte >= 0: // hexdump and od never write a word's bytes in order
			return r, cells[notByte].fault()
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
