//go:build !js

package page_test

import (
	"encoding/base64"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"huffman-playground/web/export"
	"huffman-playground/web/link"
	"huffman-playground/web/page"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
	"huffman-playground/web/view/views"
)

var (
	number = regexp.MustCompile(`\d+(?:[.,/]\d+)*`)
	// What is no part of the text that a reader sees: an SVG's title is its name.
	markup   = regexp.MustCompile(`(?s)<style>.*?</style>|<title>.*?</title>|<h1>.*?</h1>|<[^>]*>`)
	fullLine = regexp.MustCompile(`\b(\d{72})\s+`) // of digits, which go on in the next
	inline   = regexp.MustCompile(`</?(tspan|u)\b[^>]*>`)
	// Options, raised and lowered digits, lengths and colours.
	texMeasures = regexp.MustCompile(`(?m)\\(resizebox|definecolor|def|tikzset).*$|\[[^]]*\]|\$[_^]\d\$|\{T1\}|` +
		`[\d.]+(pt|mm|em|\\linewidth)|!\d+|\\multicolumn\{\d+\}|\\char\d+|\\allowbreak\{\}|\\underline\{`)
	tikz       = regexp.MustCompile(`(?s)\\begin\{tikzpicture\}.*?\\end\{tikzpicture\}`)
	coordinate = regexp.MustCompile(`\([-\d.pt]+,[-\d.pt]+\)`) // outside a picture, (0,13) is an Italian weight
)

func withoutMarkup(text string) string {
	return html.UnescapeString(markup.ReplaceAllString(inline.ReplaceAllString(text, ""), " "))
}

func inLaTeX(source string) string {
	source = tikz.ReplaceAllStringFunc(source, func(picture string) string { return coordinate.ReplaceAllString(picture, "") })
	return texMeasures.ReplaceAllString(source, "")
}

// inPandoc returns the text of some of Pandoc's blocks, and of the pictures in them.
func inPandoc(value any) (text string) {
	switch value := value.(type) {
	case string:
		if encoded, is := strings.CutPrefix(value, "data:image/svg+xml;base64,"); is {
			svg, _ := base64.StdEncoding.DecodeString(encoded)
			return withoutMarkup(string(svg))
		}
		return value + " "
	case map[string]any:
		if value["t"] == "Image" {
			return inPandoc(value["c"].([]any)[2])
		}
		return inPandoc(value["c"])
	case []any:
		for _, part := range value {
			text += inPandoc(part)
		}
	}
	return text
}

// outputs returns the text that a reader sees in each format.
func outputs(s *view.Screen) map[string]string {
	r := s.Report()
	_, markdown, _ := strings.Cut(export.Markdown(r), "\n")
	block, _ := export.Pandoc(s, "docx")
	return map[string]string{
		"picture":  fullLine.ReplaceAllString(withoutMarkup(export.Picture(r, false)), "$1"),
		"HTML":     withoutMarkup(export.HTML(r)),
		"Markdown": html.UnescapeString(markdown),
		"LaTeX":    inLaTeX(export.LaTeXBody(r)),
		"Pandoc":   inPandoc(block),
	}
}

// controls are the classes of what only works the page, or is only for screen readers.
var controls = strings.Fields("transport pager buttons unseen pseudocode keys zoom methods parts own sizes fold " +
	"onward factors choice settings")

// shown returns the text that an element shows, with that of its boxes and of its labels. Without
// the input, it leaves out the panel that has it, since a document words that in its own way.
func shown(e *element, input bool) string {
	classes := strings.Fields(e.attrs["class"])
	if e.tag == "select" { // which shows its chosen option
		at := slices.IndexFunc(e.children, func(option *element) bool { return option.attrs["value"] == e.attrs["value"] })
		if !input || at < 0 {
			return " "
		}
		return " " + e.children[at].text + " "
	}
	if slices.Contains(strings.Fields("header footer title style"), e.tag) || !input && slices.Contains(classes, "input") ||
		!input && slices.ContainsFunc(classes, func(class string) bool { return slices.Contains(controls, class) }) {
		return " "
	}
	if e.tag == "button" && slices.Contains(classes, "ahead") { // a word that is not sent yet only holds its room
		return " "
	}
	text, at := "", 0
	for _, child := range e.children {
		text, at = text+e.text[at:child.offset]+shown(child, input), child.offset+len(child.text)
	}
	rest := e.text[at:]
	if e.attrs["data-do"] == "flip" || slices.Contains(classes, "spelt") { // a digit of a word
		return text + rest
	}
	return " " + e.attrs["data-label"] + " " + e.attrs["value"] + " " + text + rest + " "
}

func TestAFigureAtStepZeroKeepsItsTotalInEveryOutput(t *testing.T) {
	// Its totals have three digits, as no weight and no codeword has.
	text := "text=" + strings.Repeat("mississippi+river", 4) + "&step=0&unfold=working,program,heap,chain,copy&show=" + strings.Join(link.OptionOf("show").Names(), ",")
	for _, keys := range []string{"method=huffman", "method=fano", "method=cumulative", "method=fgk", "method=vitter", "arity=3"} {
		for _, layout := range []string{"&embed=1&", "&slide=1&"} {
			s := session.New(views.All, place, text+layout+keys)
			coding := s.Editor.Screen.Coding
			total := coding.Total.String()
			if coding.Adaptive != nil {
				total = fmt.Sprint(len(coding.Adaptive.Digits))
			}
			all := outputs(s.Editor.Screen)
			all["page"] = shown(render(s, page.NoBrowser{})[0], true)
			_, all["alt"] = export.Poster(s.Editor.Screen)
			for format, said := range all {
				if slices.Contains(number.FindAllString(said, -1), total) {
					t.Errorf("%s%s: the %s gives away %s", layout, keys, format, total)
				}
			}
		}
	}
}
