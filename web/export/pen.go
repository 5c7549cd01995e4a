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
	digits(title []lang.Span, d report.Digits)
	tree(t report.Tree)
	diagram(d report.Diagram)
	room(millimetres int)
}

// A paperPen also lays out sides of paper. Any other pen gets their parts one after another.
type paperPen interface {
	page(p report.Page)
	block(b report.Block)
	across(t report.Table)
}

// write hands parts to a pen.
func write(p pen, language lang.Language, parts ...report.Part) {
	for _, part := range report.Shown(parts) {
		paper, onPaper := p.(paperPen)
		if !onPaper {
			part = offPaper(part)
		}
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
		case report.Set:
			p.paragraph(report.Plain, setSpans(part))
		case report.Table:
			if part.More {
				part.Rows = append(slices.Clip(part.Rows), report.Row{Cells: report.Cells(ellipsis)})
			}
			p.table(part)
		case report.Bars:
			p.diagram(part.Diagram())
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
			paper.page(part)
		case report.Block:
			paper.block(part)
		case report.Across:
			paper.across(part.Table)
		}
	}
}

// offPaper turns a part that needs paper into one that any format has.
func offPaper(part report.Part) report.Part {
	switch part := part.(type) {
	case report.Page:
		return report.Titled(part.Title, part.Parts...)
	case report.Block:
		return report.Group(report.Group(part.Parts...), part.Aside)
	case report.Across:
		return part.Table
	}
	return part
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

// areaTint is how much of its colour fills an area, in per cent.
const areaTint = 18

// areaColour returns the colour of an area, in hexadecimal.
func areaColour(d report.Diagram, area report.Area) string {
	if area.Symbol < 0 {
		return "8a8f98"
	}
	return figure.HueValues[d.Hue(area.Symbol)]
}

// digitsInTables sets codewords under their symbols, for a format that stacks text only in tables.
func digitsInTables(p pen, title []lang.Span, d report.Digits) {
	const across = 10
	if title != nil {
		p.paragraph(report.Plain, title)
	}
	for words := range slices.Chunk(d.Words, across) {
		t := report.Table{Rows: make([]report.Row, 1)}
		for _, word := range words {
			t.Columns = append(t.Columns, report.Column{Heading: word.Label, Kind: report.Codewords})
			t.Rows[0].Cells = append(t.Rows[0].Cells, report.Cell{Text: word.Digits + word.Spelling, Marked: word.Marked})
		}
		p.table(t)
	}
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
