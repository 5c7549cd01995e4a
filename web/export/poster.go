package export

import (
	"fmt"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// Poster returns the picture that stands for an embed until it is live, and on
// paper, as a data: URL, and the gist of it in words.
func Poster(s *view.Screen) (url, alt string) {
	r := s.Report()
	r.Parts = report.AsOnScreen(r.Parts)
	return dataURL(Picture(r, figure.Theme(s.State.Theme == "dark"))), gist(r)
}

// gist returns a report's title, what it leads with, and its totals.
func gist(r report.Report) string {
	sentences := []string{r.Title}
	var add func(parts []report.Part)
	add = func(parts []report.Part) {
		for _, part := range parts {
			switch part := part.(type) {
			case report.Section:
				add(part.Parts)
			case report.Beside:
				add(part)
			case report.Paragraph:
				if part.Voice == report.Lead {
					sentences = append(sentences, styled(part.Spans(r.Language), unstyled))
				}
			case report.Bars:
				for _, bar := range part.Bars {
					sentences = append(sentences, bar.Name+": "+bar.Value)
				}
			}
		}
	}
	add(report.Shown(r.Parts))
	for i, sentence := range sentences {
		if strings.TrimRight(sentence, ".?!") == sentence {
			sentences[i] += "."
		}
	}
	return strings.Join(sentences, " ")
}

func unstyled(text string, _ lang.Style) string { return text }

// dataURL escapes what means something in a URL, an attribute, a CSS string, a
// Markdown text or a template. Attributes get single quotes, which need no escape there.
func dataURL(svg string) string {
	svg = strings.NewReplacer("'", "&#39;", `"`, "'").Replace(svg)
	out := []byte("data:image/svg+xml,")
	for _, b := range []byte(svg) {
		if b < ' ' || b > '~' || strings.IndexByte("%#<>\"&\\{}`*_[]|$", b) >= 0 {
			out = fmt.Appendf(out, "%%%02X", b)
		} else {
			out = append(out, b)
		}
	}
	return string(out)
}
