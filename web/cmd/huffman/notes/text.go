package notes

import (
	"errors"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// decode returns a file's text, which is UTF-8 unless a byte-order mark says UTF-16. The mark is dropped.
func decode(file string) (string, error) {
	text, _, err := transform.String(unicode.BOMOverride(transform.Nop), file)
	if before, _, found := strings.Cut(text, "\x00"); found {
		return "", LineError{1 + strings.Count(before, "\n"), errZeroBytes}
	}
	return text, err
}

var errZeroBytes = errors.New("this line has zero bytes, as UTF-16 with no byte-order mark does: save the file as UTF-8")
