package export

import (
	"fmt"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// Poster returns the picture that stands for an embed until it is live, and on
// paper, as a data: URL, and the gist of it in words.
func Poster(s *view.Screen) (url, alt string) {
	r := onScreen(s)
	return dataURL(Picture(r, figure.Theme(s.State.Theme == "dark"))), gist(r)
}

// gist returns a report's title, what it leads with, and its totals.
func gist(r report.Report) string {
	sentences := []string{r.Title}
	for _, part := range report.Find[report.Part](report.Shown(r.Parts)...) {
		switch part := part.(type) {
		case report.Paragraph:
			if part.Voice == report.Lead {
				sentences = append(sentences, styled(part.Spans(r.Language), unstyled))
			}
		case report.Bars:
			sentences = append(sentences, part.String())
		}
	}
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

// Heights returns how many pixels an embed needs in a column of notes, and on a
// phone. They are estimates from above: the app fills the room that it is given.
func Heights(s *view.Screen) (wide, narrow int) {
	add := func(panels link.Panels, w, n int) {
		if h, has := s.View.Heights[panels]; has && s.Variant == nil {
			w, n = h.Wide, h.Narrow
		}
		if s.Shows(panels) {
			wide, narrow = wide+w, narrow+n
		}
	}
	rows := 0
	if s.Coding != nil {
		rows = min(len(s.Coding.Symbols), view.RowsPerPage)
	}
	add(link.AllPanels, 32, 56)
	add(link.InputPanel|link.TotalsPanel, 175, 0) // side by side
	add(link.InputPanel, 0, 130)
	add(link.TotalsPanel, 0, 190)
	if d := s.Drawing; d != nil {
		const room = 248 // as in the stylesheet
		upright := max(room, int(d.Height*figure.LeastScale))
		onPhone := upright
		if turned := d.InColumn(); turned.Sideways {
			onPhone = int(turned.Height) + 14
		}
		add(link.TreePanel, upright+8, onPhone+48)
	}
	if s.Variant != nil {
		add(link.StepsPanel, 150, 200)
	} else {
		add(link.StepsPanel, 120, 170)
	}
	add(link.TablePanel, 130+28*rows, 150+28*rows)
	add(link.BitsPanel, 230, 310)
	add(link.AreaPanel, 410, 420)
	return wide, narrow
}

// heightRule is the CSS height that goes from one of two heights to the other, as a
// width passes that of the stylesheet's phone layout. Inline styles have no @media.
func heightRule(wide, narrow int, width string) string {
	return fmt.Sprintf("height:clamp(%dpx,(%dpx - %s)*999,%dpx)", wide, figure.NarrowColumn+1, width, max(wide, narrow))
}
