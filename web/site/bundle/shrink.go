package bundle

import (
	"regexp"
	"strings"
)

// A comment that starts a line cannot be inside a string, so long as no string
// spans lines. That holds for our own scripts and styles.
var leadingComment = regexp.MustCompile(`(?m)^[ \t]*(//.*|/\*(?s:.*?)\*/)`)

// shrink drops the indentation, blank lines and whole-line comments of a script
// or a stylesheet. The first paint waits for both.
func shrink(source string) string {
	var out strings.Builder
	for line := range strings.Lines(leadingComment.ReplaceAllString(source, "")) {
		if line = strings.TrimSpace(line); line != "" {
			out.WriteString(line + "\n")
		}
	}
	return out.String()
}
