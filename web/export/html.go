package export

import (
	"cmp"
	"strconv"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

const printStyle = `
body { max-width: 180mm; margin: 0 auto; padding: 12px; color: #1c1f24; background: #fff; font: 10pt/1.3 system-ui, sans-serif; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
h1 { margin: 0 0 6px; padding-bottom: 3px; border-bottom: 1px solid; font-size: 14pt; }
h2 { margin: 9px 0 3px; font-size: 10.5pt; break-after: avoid; }
p { margin: 3px 0; overflow-wrap: anywhere; }
code { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; font-size: .95em; }
.quiet { color: #565d68; font-size: 9pt; }
.warning { padding-left: 8px; border-left: 3px solid #858b96; }
.beside { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 14px; margin-bottom: 4px; font-size: 8.5pt; break-inside: avoid; }
.beside .quiet { font-size: 8pt; }
svg { display: block; max-width: 100%; max-height: 230mm; height: auto; margin: 0 auto; }
table { margin: 4px 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 1px 7px; border-bottom: 1px solid #dcdee2; font-weight: 400; text-align: left; overflow-wrap: anywhere; }
thead th { border-color: #858b96; color: #565d68; overflow-wrap: normal; }
.form { width: 100%; table-layout: fixed; }
.form td { height: 6.5mm; border: 1px solid #aaa; }
.form th { text-align: left; }
tr { break-inside: avoid; }
.number { text-align: right; }
.chosen > *, .marked { font-weight: 600; }
.marked { text-decoration: underline; }
.bars { display: grid; grid-template-columns: auto minmax(40px, 1fr) auto auto; align-items: center; gap: 0 8px; margin: 4px 0; break-inside: avoid; }
.track { position: relative; display: flex; align-items: center; height: 17px; }
.bars i { height: 10px; background: #858b96; }
.bars .chosen i { background: #2458a6; }
.track b { position: absolute; height: 100%; border-left: 1px solid; }
.track + strong { white-space: nowrap; }
.mark { display: grid; min-width: 0; }
.mark span { width: max-content; margin: 0 0 2px var(--at); translate: -50%; }
.key { grid-column: 2 / -1; }
.key i { display: inline-block; width: 10px; margin: 0 4px 0 8px; }
.words { display: flex; flex-wrap: wrap; align-items: end; gap: 2px 8px; direction: ltr; font-size: 8.5pt; text-align: center; }
.words code { display: block; overflow-wrap: anywhere; }
@page { size: A4; margin: 14mm 15mm; }
@media print { body { padding: 0; } }
@media screen and (max-width: 560px) { .beside { grid-auto-flow: row; } }
`

// HTML returns a report as a page to print. It has no script, and needs no other file.
func HTML(r report.Report) string {
	h := &html{language: r.Language}
	h.line("<!doctype html>\n", `<html lang="`, string(cmp.Or(r.Language, lang.English)), `">`, "\n", `<meta charset="utf-8">`)
	h.line(`<meta name="viewport" content="width=device-width, initial-scale=1">`)
	h.line("<title>", figure.Escape(r.Title), "</title>\n<style>", printStyle, "</style>")
	h.line("<main>\n<h1>", figure.Escape(r.Title), "</h1>")
	write(h, r.Language, r.Parts...)
	h.line("</main>\n</html>")
	return h.String()
}

type html struct {
	strings.Builder
	language lang.Language
}

func (h *html) line(parts ...string) { h.WriteString(strings.Join(parts, "") + "\n") }

// element writes a tag, with a class unless that is blank, around some markup.
func element(tag, class, markup string) string {
	if class = strings.TrimSpace(class); class != "" {
		class = ` class="` + class + `"`
	}
	return "<" + tag + class + ">" + markup + "</" + tag + ">"
}

// named returns a class name if the condition holds.
func named(condition bool, class string) string {
	if condition {
		return " " + class
	}
	return ""
}

func htmlSpan(text string, style lang.Style) string {
	if tag := [...]string{lang.Strong: "strong", lang.Code: "code"}[style]; tag != "" {
		return element(tag, "", figure.Escape(text))
	}
	return figure.Escape(text)
}

func (h *html) section(title []lang.Span, parts []report.Part) {
	if h.line("<section>"); title != nil {
		h.line(element("h2", "", styled(title, htmlSpan)))
	}
	write(h, h.language, parts...)
	h.line("</section>")
}

func (h *html) beside(parts []report.Part) {
	h.line(`<div class="beside">`)
	for _, part := range parts {
		h.section(nil, []report.Part{part})
	}
	h.line("</div>")
}

func (h *html) paragraph(voice report.Voice, text []lang.Span) {
	h.line(element("p", [...]string{report.Quiet: "quiet", report.Warning: "warning"}[voice], styled(text, htmlSpan)))
}

func (h *html) table(t report.Table) {
	headings := ""
	for _, column := range t.Columns {
		headings += element("th", named(column.Kind == report.Numbers, "number"), figure.Escape(column.Heading))
	}
	h.line(`<table class="`, named(t.Form, "form"), `">`, "\n<thead><tr>", headings, "</tr></thead>")
	for _, row := range rowsOf(t) {
		cells := ""
		for i, cell := range row.Cells {
			kind, style := kindOf(t, row, i), lang.Plain
			if kind == report.Codewords {
				style = lang.Code
			}
			td := element("td", named(kind == report.Numbers, "number")+named(cell.Marked, "marked"),
				htmlSpan(cell.Text, style))
			if rest := len(t.Columns) - i; i == len(row.Cells)-1 && rest > 1 {
				td = `<td colspan="` + strconv.Itoa(rest) + `"` + strings.TrimPrefix(td, "<td")
			}
			cells += td
		}
		h.line(element("tr", named(row.Chosen, "chosen"), cells))
	}
	h.line("</table>")
}

func (h *html) bars(b report.Bars) {
	percent := func(amount float64) string { return decimal(100*b.Share(amount), 1) + "%" }
	block := func(segment int, style string) string {
		return `<i style="opacity:` + strconv.Itoa(strength(segment)) + "%" + style + `"></i>`
	}
	h.line(`<div class="bars">`)
	for _, bar := range b.Bars {
		track := ""
		for i, segment := range bar.Segments {
			track += block(i, ";width:"+percent(segment))
		}
		if b.MarkLabel != "" {
			track += `<b style="left:` + percent(b.Mark) + `"></b>`
		}
		h.line(element("span", "", figure.Escape(bar.Name)), element("span", "track"+named(bar.Chosen, "chosen"), track))
		h.line(element("strong", "number", figure.Escape(bar.Value)))
		h.line(element("span", "number quiet", figure.Escape(bar.Note)))
	}
	if b.MarkLabel != "" {
		h.line(`<span></span><span class="mark quiet" style="--at:`, percent(b.Mark), `">`,
			element("span", "", figure.Escape(b.MarkLabel)), "</span>")
	}
	key := ""
	for i, segment := range b.Key {
		key += block(i, "") + figure.Escape(segment.Text())
	}
	h.line(element("span", "key quiet", key), "</div>")
}

func (h *html) digits(title []lang.Span, d report.Digits) {
	if title != nil {
		h.paragraph(report.Plain, title)
	}
	h.line(`<div class="words">`)
	for _, word := range d.Words {
		digits := figure.Escape(word.Digits)
		if word.Spelling != "" {
			digits += element("u", "", figure.Escape(word.Spelling))
		}
		h.line(element("span", named(word.Marked, "marked"), figure.Escape(word.Label)+" "+element("code", "", digits)))
	}
	h.line("</div>")
}

func (h *html) tree(t report.Tree) {
	const scale = 0.68 // makes a node's weight about as large as small print
	d := t.Drawing.Cropped()
	svg := figure.SVG(d, t.Title)
	_, svg, _ = strings.Cut(svg, "<svg")
	h.WriteString(`<svg style="width:` + decimal(scale*d.Width, 1) + `px"` + svg)
}

func (h *html) diagram(d report.Diagram) {
	h.line(diagramPicture(d))
}

func (h *html) room(millimetres int) {
	h.line(`<div style="height:`, strconv.Itoa(millimetres), `mm"></div>`)
}
