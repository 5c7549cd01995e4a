// Package export writes reports in the formats of other programs, one file to a
// format, and the snippets that embed the page. A writer works out no number and
// knows no view. Whatever the user typed stays text in every format.
package export

import (
	"slices"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// A pen writes each kind of part in one format.
type pen interface {
	section(title []lang.Span, parts []report.Part) // the title may be nil
	beside(parts []report.Part)
	paragraph(voice report.Voice, text []lang.Span)
	table(t report.Table)
	bars(b report.Bars)
	digits(title []lang.Span, d report.Digits)
	tree(t report.Tree)
	diagram(d report.Diagram)
	room(millimetres int)
}

// A paperPen also writes the parts of exam sheets, which come in HTML and LaTeX alone.
type paperPen interface {
	page(p report.Page)
	block(b report.Block)
	across(t report.Table)
}

// write hands parts to a pen.
func write(p pen, language lang.Language, parts ...report.Part) {
	for _, part := range report.Shown(parts) {
		switch part := part.(type) {
		case report.Section:
			p.section(spans(part.Title, language), part.Parts)
		case report.Beside:
			p.beside(part)
		case report.Paragraph:
			p.paragraph(part.Voice, part.Spans(language))
		case report.Facts:
			var text []lang.Span
			for _, fact := range part {
				text = append(append(text, lang.Span{Text: " · "}), fact.Text.Spans(language)...)
			}
			p.paragraph(report.Quiet, text[1:])
		case report.Formula:
			p.paragraph(report.Plain, part.Spans(language))
		case report.Set:
			p.paragraph(report.Plain, setSpans(part))
		case report.Table:
			if part.More {
				part.Rows = append(slices.Clip(part.Rows), report.Row{Cells: report.Cells(ellipsis)})
			}
			p.table(part)
		case report.Bars:
			p.bars(part)
		case report.Digits:
			if part.More {
				part.Words = append(slices.Clip(part.Words), report.Word{Digits: ellipsis})
			}
			title := spans(part.Title, language)
			for i := range title {
				title[i].Style = lang.Strong
			}
			if part.Note != "" {
				title = append(title, lang.Span{Text: " " + part.Note})
			}
			p.digits(title, part)
		case report.Tree:
			p.tree(part)
		case report.Diagram:
			p.diagram(part)
		case report.Room:
			p.room(int(part))
		case report.Page:
			p.(paperPen).page(part)
		case report.Block:
			p.(paperPen).block(part)
		case report.Across:
			p.(paperPen).across(part.Table)
		}
	}
}

// pages returns a report's pages. One that has none is a page under its own title.
func pages(r report.Report) []report.Part {
	if len(r.Parts) > 0 {
		if _, is := r.Parts[0].(report.Page); is {
			return r.Parts
		}
	}
	return []report.Part{report.Page{Title: lang.AsIs.With(r.Title), Parts: r.Parts}}
}

// ellipsis stands for rows or words that are left out.
const ellipsis = "…"

func spans(m lang.Message, language lang.Language) []lang.Span {
	if m.IsZero() {
		return nil
	}
	return m.Spans(language)
}

// styled joins spans, each as a function writes it.
func styled(text []lang.Span, write func(text string, style lang.Style) string) string {
	var out strings.Builder
	for _, span := range text {
		if span.Text != "" {
			out.WriteString(write(span.Text, span.Style))
		}
	}
	return out.String()
}

// rowsOf returns a table's rows, with its total as a last, chosen one.
func rowsOf(t report.Table) []report.Row {
	if t.Total == nil {
		return t.Rows
	}
	return append(slices.Clip(t.Rows), report.Row{Cells: t.Total, Chosen: true})
}

// kindOf returns the kind of a row's cell. The last cell of a short row is words.
func kindOf(t report.Table, row report.Row, column int) report.Kind {
	if column == len(row.Cells)-1 && len(row.Cells) < len(t.Columns) {
		return report.Words
	}
	return t.Columns[column].Kind
}

// strength returns how dark a segment of a bar is, in per cent. Neighbours differ most, and no two of five are alike.
func strength(segment int) int { return [...]int{100, 35, 70, 15, 50}[segment%5] }

// areaTint is how much of its colour fills an area, in per cent.
const areaTint = 18

// areaColour returns the colour of an area, in hexadecimal.
func areaColour(d report.Diagram, area report.Area) string {
	if area.Symbol < 0 {
		return "8a8f98"
	}
	return figure.HueValues[d.Hue(area.Symbol)]
}

// barLines says what bars show, for a format that cannot draw them.
func barLines(b report.Bars) (lines [][]lang.Span) {
	for _, bar := range b.Bars {
		line := []lang.Span{{Text: bar.Name + ": "}, {Text: bar.Value, Style: lang.Strong}}
		if bar.Note != "" {
			line = append(line, lang.Span{Text: " (" + bar.Note + ")"})
		}
		lines = append(lines, line)
	}
	for _, segment := range b.Key {
		if segment.Value != "" {
			lines = append(lines, []lang.Span{{Text: segment.Text()}})
		}
	}
	return lines
}

// wordTables sets codewords under their symbols, for a format that stacks text only in tables.
func wordTables(d report.Digits) (tables []report.Table) {
	const across = 10
	for words := range slices.Chunk(d.Words, across) {
		t := report.Table{Rows: make([]report.Row, 1)}
		for _, word := range words {
			t.Columns = append(t.Columns, report.Column{Heading: word.Label, Kind: report.Codewords})
			t.Rows[0].Cells = append(t.Rows[0].Cells, report.Cell{Text: word.Digits + word.Spelling, Marked: word.Marked})
		}
		tables = append(tables, t)
	}
	return tables
}

// setSpans writes a set in braces, with a pointer after each word that is marked.
func setSpans(set report.Set) []lang.Span {
	if len(set.Words) == 0 {
		return []lang.Span{{Text: "∅"}}
	}
	text := []lang.Span{{Text: "{"}}
	for i, word := range set.Words {
		if i > 0 {
			text = append(text, lang.Span{Text: ", "})
		}
		text = append(text, lang.Span{Text: word.Digits, Style: lang.Code})
		if word.Label != "" {
			text = append(text, lang.Span{Text: "\u00a0" + word.Label})
		} else if word.Marked {
			text = append(text, lang.Span{Text: "\u00a0←"})
		}
	}
	return append(text, lang.Span{Text: strings.TrimSpace("} " + set.More)})
}
