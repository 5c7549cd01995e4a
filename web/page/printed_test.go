//go:build !js

package page_test

import (
	"encoding/base64"
	"fmt"
	"html"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/practice"
	"huffman-playground/web/export"
	"huffman-playground/web/link"
	"huffman-playground/web/page"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
	"huffman-playground/web/view/views"
)

const sections = "working,program,heap,chain,fixed,code,blocks,gzip," +
	"pairs,rounds,monoid,products,twin,siblings,split,recap,lengthen"

// randomLink returns a link with an input of its own, and no more symbols than a page lists.
func randomLink(r *rand.Rand) string {
	symbols := r.Perm(9)[:2+r.IntN(6)]
	var text, weights, code []string
	for i, symbol := range symbols {
		name := string(rune('a' + symbol))
		text = append(text, slices.Repeat([]string{name}, 1+r.IntN(4))...)
		weights = append(weights, name+":"+[]string{"%d", "0.%d", "%d/101"}[len(symbols)%3])
		weights[i] = fmt.Sprintf(weights[i], 1+r.IntN(99))
		code = append(code, fmt.Sprintf("%s:%0*b", name, 1+r.IntN(3), i))
	}
	r.Shuffle(len(text), func(i, j int) { text[i], text[j] = text[j], text[i] })
	message, table := "text="+strings.Join(text, ""), "weights="+strings.Join(weights, "%0A")
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	exam := fmt.Sprintf("&kind=%s&seed=%d", practice.Kinds()[r.IntN(len(practice.Kinds()))], r.IntN(100))
	return pick(message, message, table+"&"+message, table+"&code="+strings.Join(code, "%0A")) +
		pick("", "&lang=it") + pick("", "", "&arity=3") + pick("", "", "&step=0", "&step=1", "&step=2") +
		pick("", "&flip=2") + pick("", "&part=2", "&part=3", "&part=4") + pick("&embed=1", "&embed=1", "&slide=1", "") +
		pick("", "&unfold="+sections) + pick("", "", "", "&block=2", "&eof=1", "&ties=newest", "&width=7") +
		pick("", "", exam, exam+"&solution=1")
}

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

// absent returns the numbers of one text that another lacks. Their decimal marks and last
// zeros may differ, as they do from what was typed, and a long run of digits may be broken.
func absent(text, from string) (numbers []string) {
	const long = 12
	plain := func(n string) string {
		if n = strings.ReplaceAll(n, ",", "."); strings.Contains(n, ".") {
			return strings.TrimRight(n, "0")
		}
		return n
	}
	has, unbroken := map[string]bool{}, strings.Join(strings.Fields(from), "")
	for _, n := range number.FindAllString(from, -1) {
		has[plain(n)] = true
	}
	for _, n := range number.FindAllString(text, -1) {
		if !has[plain(n)] && (len(n) < long || !strings.Contains(unbroken, n)) {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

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

func TestEveryOutputHasTheNumbersOfThePage(t *testing.T) {
	r := rand.New(rand.NewPCG(21, 1))
	shows := append([]string{""}, link.PanelNames...)
	failures := 0
	for _, name := range link.Views {
		for _, method := range link.Methods {
			for _, show := range append(shows, strings.Join(link.PanelNames, ",")) {
				query := "view=" + name + "&method=" + method + "&" + randomLink(r)
				if show != "" {
					query += "&show=" + show
				}
				s := session.New(views.All, place, query)
				root := render(s, page.NoBrowser{})[0]
				results, anywhere := shown(root, false), shown(root, true)
				for format, text := range outputs(s.Editor.Screen) {
					missing, extra := absent(results, text), absent(text, anywhere)
					if missing != nil || extra != nil {
						t.Errorf("%s\n%s lacks %v, and has %v that the page does not", query, format, missing, extra)
						if failures++; failures == 10 {
							t.FailNow()
						}
						break
					}
				}
			}
		}
	}
}

func TestAFigureAtStepZeroKeepsItsTotal(t *testing.T) {
	// Its totals have three digits, as no weight and no codeword has.
	text := "text=" + strings.Repeat("mississippi+river", 4) + "&step=0&show=" + strings.Join(link.PanelNames, ",")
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
