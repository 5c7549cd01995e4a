package notes

import (
	"bytes"
	"errors"
	"html"
	"strings"

	"huffman-playground/web/api"
)

// Snippet returns Share's default snippet for a block, for the playground at an address.
func Snippet(block, site string) (string, error) {
	state, err := ReadBlock(block)
	if err != nil {
		return "", err
	}
	return api.Embed(state, site)
}

// Render returns Markdown with each huffman block replaced by its snippet, and all
// else as it was. It reports every doubtful table and every bad block, as a [LineError].
func Render(markdown []byte, site string) (out []byte, doubts []error, err error) {
	text, err := decode(string(markdown))
	if err != nil {
		return nil, nil, err
	}
	markdown = []byte(text)
	var problems []error
	plain, copied := withLineFeeds(markdown), 0
	for _, f := range findFences(plain) {
		snippet, warnings, err := f.snippet(site)
		if err != nil {
			inner, is := err.(LineError)
			if !is {
				inner.Err = err
			}
			problems = append(problems, LineError{f.line + inner.Line, inner.Err})
			continue
		}
		for _, warning := range warnings {
			doubts = append(doubts, LineError{f.line, errors.New(warning)})
		}
		opening := string(markdown[f.start:lineEnd(plain, f.start)])
		ending := opening[len(strings.TrimRight(opening, "\r\n")):]
		out = append(append(out, markdown[copied:f.start]...), snippet+ending...)
		if next := plain[f.end:lineEnd(plain, f.end)]; len(bytes.Trim(next, "> \t\r\n")) > 0 {
			out = append(out, strings.TrimRight(f.margin, " \t")+ending...) // only a blank line ends a block of HTML
		}
		copied = f.end
	}
	return append(out, markdown[copied:]...), doubts, errors.Join(problems...)
}

func (f fence) snippet(site string) (snippet string, doubts []string, err error) {
	if !f.closed {
		return "", nil, errors.New("the block has no closing fence")
	}
	state, err := ReadBlock(f.body)
	if err != nil {
		return "", nil, err
	}
	doubts = Doubts(state)
	if snippet, err = api.Embed(state, site); f.id != "" {
		snippet = `<div id="` + html.EscapeString(f.id) + `">` + snippet + "</div>"
	}
	return snippet, doubts, err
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
