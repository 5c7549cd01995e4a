package notes

import (
	"bytes"
	"errors"
	"html"
	"strings"

	"huffman-playground/web/api"
)

// Render returns Markdown with each huffman block replaced by its snippet, and all
// else as it was. It reports every bad block, as a [LineError].
func Render(markdown []byte, site string) (out []byte, err error) {
	text, err := decode(string(markdown))
	if err != nil {
		return nil, err
	}
	markdown = []byte(text)
	var problems []error
	plain, copied := withLineFeeds(markdown), 0
	for _, f := range findFences(plain) {
		snippet, err := f.snippet(site)
		if err != nil {
			inner, is := err.(LineError)
			if !is {
				inner.Err = err
			}
			problems = append(problems, LineError{f.line + inner.Line, inner.Err})
			continue
		}
		opening := string(markdown[f.start:lineEnd(plain, f.start)])
		ending := opening[len(strings.TrimRight(opening, "\r\n")):]
		out = append(append(out, markdown[copied:f.start]...), snippet+ending...)
		if next := plain[f.end:lineEnd(plain, f.end)]; len(bytes.Trim(next, "> \t\r\n")) > 0 {
			out = append(out, strings.TrimRight(f.margin, " \t")+ending...) // only a blank line ends a block of HTML
		}
		copied = f.end
	}
	return append(out, markdown[copied:]...), errors.Join(problems...)
}

// snippet returns Share's default snippet for the block, for the playground at an address.
func (f fence) snippet(site string) (string, error) {
	if !f.closed {
		return "", errors.New("the block has no closing fence")
	}
	state, err := ReadBlock(f.body)
	if err != nil {
		return "", err
	}
	snippet, err := api.Embed(state, site)
	if f.id != "" {
		snippet = `<div id="` + html.EscapeString(f.id) + `">` + snippet + "</div>"
	}
	return snippet, err
}

// withLineFeeds returns a copy in which each CR that ends a line by itself is an
// LF. Every byte keeps its place.
func withLineFeeds(text []byte) []byte {
	text = bytes.Clone(text)
	for i, b := range text {
		if b == '\r' && !bytes.HasPrefix(text[i+1:], []byte("\n")) {
			text[i] = '\n'
		}
	}
	return text
}
