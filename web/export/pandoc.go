package export

import (
	"encoding/base64"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// A node is an element of Pandoc's JSON document.
type node = map[string]any

// Pandoc returns a screen as one block of Pandoc's JSON, for a target format that
// has no live figures. LaTeX and Beamer get their own source, which needs the
// package tikz. PowerPoint gets one picture, since it would give each table and
// each tree a slide. Any other format gets paragraphs, tables and pictures of trees.
func Pandoc(s *view.Screen, format string) (map[string]any, error) {
	rawTeX := func(source string) node { return node{"t": "RawBlock", "c": []any{"latex", source}} }
	r := onScreen(s)
	switch format {
	case "latex", "pdf":
		return rawTeX(LaTeXBody(r)), nil
	case "beamer":
		if !s.State.Slide {
			return rawTeX(LaTeXSlide([]report.Report{r})), nil
		}
		var overlays []report.Report
		for _, step := range view.EachStep(s, MaxOverlays) {
			overlays = append(overlays, onScreen(step))
		}
		return rawTeX(LaTeXSlide(overlays)), checkOverlays(s)
	case "pptx":
		return image(Picture(r, figure.Light), gist(r)), nil
	}
	p := &pandoc{language: r.Language, blocks: []any{}}
	write(p, r.Language, r.Parts...)
	return node{"t": "Div", "c": []any{attributes("huffman-figure"), p.blocks}}, nil
}

type pandoc struct {
	blocks   []any
	language lang.Language
}

func attributes(classes ...any) []any { return []any{"", append([]any{}, classes...), []any{}} }

func inlines(text ...lang.Span) []any {
	all := []any{}
	for _, span := range text {
		words := []any{}
		for i, word := range strings.Split(span.Text, " ") {
			if i > 0 {
				words = append(words, node{"t": "Space"})
			}
			if word != "" {
				words = append(words, node{"t": "Str", "c": word})
			}
		}
		switch {
		case span.Text == "":
		case span.Style == lang.Strong:
			all = append(all, node{"t": "Strong", "c": words})
		case span.Style == lang.Code:
			all = append(all, node{"t": "Code", "c": []any{attributes(), span.Text}})
		default:
			all = append(all, words...)
		}
	}
	return all
}

func image(svg, alt string) node {
	url := "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString([]byte(svg)) // the one form that Pandoc 2 reads
	picture := node{"t": "Image", "c": []any{attributes(), inlines(lang.Span{Text: alt}), []any{url, ""}}}
	return node{"t": "Para", "c": []any{picture}}
}

// A figure's headings are strong paragraphs, which stay out of the document's contents.
func (p *pandoc) section(title []lang.Span, parts []report.Part) {
	if title != nil {
		p.paragraph(report.Plain, []lang.Span{{Text: styled(title, unstyled), Style: lang.Strong}})
	}
	write(p, p.language, parts...)
}

func (p *pandoc) beside(parts []report.Part) { write(p, p.language, parts...) }
func (p *pandoc) room(int)                   {}

func (p *pandoc) paragraph(_ report.Voice, text []lang.Span) {
	p.blocks = append(p.blocks, node{"t": "Para", "c": inlines(text...)})
}

func (p *pandoc) table(t report.Table) {
	cell := func(text lang.Span, columns int) any {
		return []any{attributes(), node{"t": "AlignDefault"}, 1, columns, []any{node{"t": "Plain", "c": inlines(text)}}}
	}
	var columns, headings []any
	for _, column := range t.Columns {
		alignment := "AlignLeft"
		if column.Kind == report.Numbers {
			alignment = "AlignRight"
		}
		columns = append(columns, []any{node{"t": alignment}, node{"t": "ColWidthDefault"}})
		headings = append(headings, cell(lang.Span{Text: column.Heading}, 1))
	}
	rows := []any{}
	for _, row := range rowsOf(t) {
		var cells []any
		for i, c := range row.Cells {
			text, span := lang.Span{Text: c.Text}, 1
			if kindOf(t, row, i) == report.Codewords {
				text.Style = lang.Code
			} else if row.Chosen || c.Marked {
				text.Style = lang.Strong
			}
			if i == len(row.Cells)-1 {
				span = len(t.Columns) - i
			}
			cells = append(cells, cell(text, span))
		}
		rows = append(rows, []any{attributes(), cells})
	}
	caption, head := []any{nil, []any{}}, []any{attributes(), []any{[]any{attributes(), headings}}}
	body, foot := []any{attributes(), 0, []any{}, rows}, []any{attributes(), []any{}}
	p.blocks = append(p.blocks, node{"t": "Table", "c": []any{attributes(), caption, columns, head, []any{body}, foot}})
}

func (p *pandoc) digits(title []lang.Span, d report.Digits) { digitsInTables(p, title, d) }

func (p *pandoc) tree(t report.Tree) {
	p.blocks = append(p.blocks, image(figure.SVG(t.Drawing.Cropped(), t.Title), t.Title))
}

func (p *pandoc) diagram(d report.Diagram) {
	p.blocks = append(p.blocks, image(diagramPicture(d), d.Title))
}
