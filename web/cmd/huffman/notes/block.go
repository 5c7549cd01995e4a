// Package notes turns the huffman blocks of a document into figures, with no
// browser. The command and the build use it, and the page does not.
package notes

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	encoding "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"huffman-playground/web/link"
)

// A LineError is a fault at a line of a block or of a document, from 1.
type LineError struct {
	Line int
	Err  error
}

func (e LineError) Error() string { return fmt.Sprintf("%d: %v", e.Line, e.Err) }

// ReadLink reads a whole link, or just its keys. Unlike the page, it refuses any
// problem, and any key that it does not know: an author wants to hear of a slip.
func ReadLink(text string) (link.State, error) {
	query, fragment := "", strings.TrimSpace(text)
	if at := strings.IndexAny(fragment, "#?="); at >= 0 && fragment[at] != '=' ||
		at < 0 && strings.Contains(fragment, "://") {
		_, query, fragment = link.SplitAddress(fragment)
	}
	for pair := range strings.SplitSeq(fragment, "&") {
		if key, _, _ := strings.Cut(strings.TrimPrefix(pair, "amp;"), "="); pair != "" && !link.IsKey(key) {
			return link.State{}, unknownKey(key)
		}
	}
	state, problems := link.Parse(query, fragment)
	return state, errors.Join(problems...)
}

func unknownKey(key string) error {
	return fmt.Errorf("%.40q is not a key of a link, such as text or weights", key)
}

var errNotUTF8 = errors.New("this line is not UTF-8: save the file as UTF-8")

var keyLine = regexp.MustCompile(`^(\w+):[ \t]*(.*)`)

// ReadBlock reads what is between the fences: a link, or a key and its value on
// each line. Indented lines go on with a value. embed.js reads blocks in the same way.
func ReadBlock(text string) (link.State, error) {
	text, err := decode(text)
	if err != nil {
		return link.Default(), err
	}
	text = strings.ReplaceAll(string(withLineFeeds([]byte(text))), "\r", "")
	first := 1 + strings.Count(text[:len(text)-len(strings.TrimLeftFunc(text, unicode.IsSpace))], "\n")
	lines := strings.Split(strings.TrimSpace(text), "\n")
	for at, line := range lines {
		if !utf8.ValidString(line) {
			return link.Default(), LineError{first + at, errNotUTF8}
		}
	}
	_, rest, _ := strings.Cut(lines[0], ":")
	if isLink := !keyLine.MatchString(lines[0]) || strings.HasPrefix(rest, "//"); isLink && len(lines) == 1 {
		state, err := ReadLink(lines[0])
		if err != nil {
			return state, LineError{first, err}
		}
		return state, nil
	}
	state := link.Default()
	for at := 0; at < len(lines); {
		line, match := first+at, keyLine.FindStringSubmatch(lines[at])
		if match == nil {
			return state, LineError{line, fmt.Errorf("%.40q is not of the form key: value", lines[at])}
		} else if !link.IsKey(match[1]) || match[1] == "z" {
			return state, LineError{line, unknownKey(match[1])}
		}
		end := at + 1
		for end < len(lines) && (lines[end] == "" || lines[end][0] == ' ' || lines[end][0] == '\t') {
			end++
		}
		if err := state.Set(match[1], value(match[2], lines[at+1:end])); err != nil {
			return state, LineError{line, err}
		}
		at = end
	}
	return state, nil
}

// value joins the start of a value to its further lines, without their common indentation.
func value(start string, more []string) string {
	var lines []string
	start = strings.TrimSpace(start)
	if start != "" && start != "|" {
		lines = append(lines, start)
	}
	indent := math.MaxInt
	for _, line := range more {
		if rest := strings.TrimLeft(line, " \t"); rest != "" {
			indent = min(indent, len(line)-len(rest))
		}
	}
	for _, line := range more {
		lines = append(lines, strings.TrimRight(line[min(indent, len(line)):], " \t"))
	}
	return strings.TrimRight(strings.Join(lines, "\n"), "\n")
}

// decode returns a file's text, which is UTF-8 unless a byte-order mark says UTF-16. The mark is dropped.
func decode(file string) (string, error) {
	text, _, err := transform.String(encoding.BOMOverride(transform.Nop), file)
	if before, _, found := strings.Cut(text, "\x00"); found {
		return "", LineError{1 + strings.Count(before, "\n"), errZeroBytes}
	}
	return text, err
}

var errZeroBytes = errors.New("this line has zero bytes, as UTF-16 with no byte-order mark does: save the file as UTF-8")
