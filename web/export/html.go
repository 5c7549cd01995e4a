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
body { max-width: 186mm; margin: 0 auto; padding: 12px; color: #1c1f24; background: #fff; font: 10pt/1.25 system-ui, sans-serif; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
h1 { margin: 0 0 6px; padding-bottom: 3px; border-bottom: 1px solid; font-size: 14pt; }
h2 { margin: 9px 0 3px; font-size: 10.5pt; break-after: avoid; }
p { margin: 3px 0; overflow-wrap: anywhere; }
code { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; font-size: .95em; }
.quiet { color: #565d68; font-size: 9pt; }
.warning { padding-left: 8px; border-left: 3px solid #858b96; }
.beside { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 14px; margin-bottom: 4px; font-size: 8.5pt; break-inside: avoid; }
.beside:has(> :first-child table) { grid-template-columns: fit-content(65%); }
.beside .quiet { font-size: 8pt; }
svg { display: block; max-width: 100%; max-height: 230mm; height: auto; margin: 0 auto; }
table { margin: 4px 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 1px 7px; border-bottom: 1px solid #dcdee2; font-weight: 400; text-align: left; }
td code, td[colspan] { overflow-wrap: anywhere; }
thead th { border-color: #858b96; color: #565d68; }
.form { width: 100%; table-layout: fixed; }
.form td { height: 6.5mm; border: 1px solid #aaa; }
.form th { text-align: left; }
tr { break-inside: avoid; }
.number { text-align: right; }
.chosen > *, .marked { font-weight: 600; }
.marked { text-decoration: underline; }
.words { display: flex; flex-wrap: wrap; align-items: end; gap: 2px 8px; direction: ltr; font-size: 8.5pt; text-align: center; }
.words code { display: block; overflow-wrap: anywhere; }
.page + .page { margin-top: 48px; break-before: page; }
.one-side { display: flex; flex-direction: column; min-height: 272mm; }
.one-side p, .small p { margin: 1px 0; }
.small { font-size: 8.5pt; line-height: 1.2; }
.block { display: flex; gap: 5mm; padding: 4px 0; border-top: 1px solid #bbb; break-inside: avoid; }
.block > :first-child { flex: 1; min-width: 0; }
.block h2 { margin: 0 0 2px; font-size: 1.05em; }
.across tr > * { padding: 1px 5px; border: 1px solid #777; white-space: nowrap; }
.across td { text-align: center; }
aside .across { margin-left: auto; }
@page { size: A4; margin: 12mm; }
@media print { body { padding: 0; } .page + .page { margin-top: 0; } .one-side { height: 272mm; } }
@media screen and (max-width: 600px) { .beside { grid-auto-flow: row; } .block { display: block; overflow-x: auto; } }
`

// HTML returns a report as a page to print. It has no script, and needs no other file.
func HTML(r report.Report) string {
	h := &html{language: r.Language}
	h.line("<!doctype html>\n", `<html lang="`, string(cmp.Or(r.Language, lang.English)), `">`, "\n", `<meta charset="utf-8">`)
	h.line(`<meta name="viewport" content="width=device-width, initial-scale=1">`)
	h.line("<title>", figure.Escape(r.Title), "</title>\n<style>", printStyle, "</style>")
	h.line("<main>")
	write(h, r.Language, pages(r)...)
	h.line("</main>\n</html>")
	return h.String()
}

type html struct {
	strings.Builder
	language lang.Language
	link     func(svg string) (url string) // keeps a tree outside the page; if nil, trees are inline
}

func (h *html) line(parts ...string) { h.WriteString(strings.Join(parts, "") + "\n") }

// element writes a tag, with a class unless that is blank, around some markup.
func element(tag, class, markup string) string {
	return "<" + tag + classAttribute(class) + ">" + markup + "</" + tag + ">"
}

func classAttribute(class string) string {
	class = strings.TrimSpace(class)
	return named(class != "", `class="`+class+`"`)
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
	h.line("<section>")
	if title != nil {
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
			td := htmlCell(cell, kindOf(t, row, i))
			if rest := len(t.Columns) - i; i == len(row.Cells)-1 && rest > 1 {
				td = `<td colspan="` + strconv.Itoa(rest) + `"` + strings.TrimPrefix(td, "<td")
			}
			cells += td
		}
		h.line(element("tr", named(row.Chosen, "chosen"), cells))
	}
	h.line("</table>")
}

func htmlCell(cell report.Cell, kind report.Kind) string {
	style := lang.Plain
	if kind == report.Codewords {
		style = lang.Code
	}
	return element("td", named(kind == report.Numbers, "number")+named(cell.Marked, "marked"), htmlSpan(cell.Text, style))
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
	d := t.Drawing.Cropped()
	svg := figure.SVG(d, t.Title)
	if h.link != nil {
		h.line(`<p><img src="`, h.link(svg), `" alt="`, figure.Escape(t.Title), `" style="max-width: 100%; height: auto"></p>`)
		return
	}
	h.printed(svg, d.Width)
}

func (h *html) diagram(d report.Diagram) { h.printed(diagramPicture(d), d.Width) }

// printed writes an image of some width at the scale of print.
func (h *html) printed(svg string, width float64) {
	h.line(`<svg style="width:`, decimal(report.PrintScale*width, 1), `px"`, strings.TrimPrefix(svg, "<svg"))
}

func (h *html) room(millimetres int) {
	size := strconv.Itoa(millimetres)
	h.line(`<div class="room" style="height:`, size, `mm;flex-grow:`, size, `"></div>`)
}

func (h *html) page(p report.Page) {
	h.line(`<div class="page`, named(p.OneSide, "one-side"), named(p.Small, "small"), `">`)
	h.line(element("h1", "", styled(p.Title.Spans(h.language), htmlSpan)))
	write(h, h.language, p.Parts...)
	h.line("</div>")
}

func (h *html) block(b report.Block) {
	h.line(`<div class="block">`)
	h.section(nil, b.Parts)
	if b.Aside != nil {
		h.line(`<aside style="width:`, strconv.Itoa(b.AsideWidth), `mm;min-width:min-content">`)
		write(h, h.language, b.Aside)
		h.line("</aside>")
	}
	h.line("</div>")
}

func (h *html) across(t report.Table) {
	h.line(`<table class="across" border="1" cellpadding="4">`) // the attributes are for Moodle, which has no style of ours
	for i, column := range t.Columns {
		cells := `<th scope="row">` + figure.Escape(column.Heading) + "</th>"
		for _, row := range rowsOf(t) {
			cells += htmlCell(row.Cells[i], column.Kind)
		}
		h.line(element("tr", "", cells))
	}
	h.line("</table>")
}
