package sheet

import (
	"strconv"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report/figure"
)

// pageStyle also makes the two check boxes work, so that the page needs no script.
const pageStyle = `
body { max-width: 186mm; margin: 0 auto; padding: 0 12px; font: 10pt/1.25 Georgia, "Times New Roman", serif; }
header { padding: 12px 0; font-family: system-ui, sans-serif; }
header label { margin-right: 16px; white-space: nowrap; }
body:has(#questions:not(:checked)) .questions, body:has(#key:not(:checked)) .key { display: none; }
.page { margin-top: 48px; break-before: page; }
.questions .page { display: flex; flex-direction: column; min-height: 272mm; }
h1 { margin: 0 0 8px; padding-bottom: 2px; border-bottom: 1px solid; font-size: 14pt; }
h1 + p { margin-bottom: 6px; overflow-wrap: anywhere; }
h2 { margin: 0 0 2px; font-size: 1.05em; }
section { padding-top: 4px; border-top: 1px solid #bbb; break-inside: avoid; }
.columns { display: flex; justify-content: space-between; gap: 5mm; }
.columns > :first-child { flex: 1; min-width: 0; }
p { margin: 1px 0; }
code { font-family: Consolas, "DejaVu Sans Mono", monospace; font-size: .92em; overflow-wrap: anywhere; }
table { margin: 3px 0; border-collapse: collapse; }
th, td { padding: 1px 6px; border: 1px solid #777; font-weight: normal; text-align: center; white-space: nowrap; }
th { text-align: left; }
.tree { max-width: 100%; }
svg { display: block; width: 100%; height: auto; }
.key section { padding-bottom: 4px; font-size: 9pt; line-height: 1.2; }
.key p { margin: 0; }
.key th, .key td { padding: 0 4px; }
@page { size: A4; margin: 12mm; }
@media print {
  header { display: none; }
  body { padding: 0; }
  .page { margin-top: 0; }
  .questions .page { height: 272mm; }
}
@media screen and (max-width: 600px) {
  .columns { display: block; }
  section { overflow-x: auto; }
}
`

func writeHTML(x exam) string {
	h := &htmlPen{language: x.language}
	say := func(p lang.Phrase) string { return escape(p.In(x.language)) }
	h.line(`<!doctype html>`, "\n", `<html lang="`, string(x.language), `">`, "\n", `<meta charset="utf-8">`)
	h.line(`<meta name="viewport" content="width=device-width, initial-scale=1">`)
	h.line(`<title>`, say(lang.ShareSheets), "</title>\n<style>", pageStyle, `</style>`)
	h.line(`<header><label><input type="checkbox" id="questions" checked> `, say(lang.SheetShowQuestions), `</label>`)
	h.line(`<label><input type="checkbox" id="key" checked> `, say(lang.SheetShowKey), `</label></header>`)
	h.line(`<main><div class="questions">`)
	x.questions(h)
	h.line(`</div><div class="key">`)
	x.key(h)
	h.line(`</div></main></html>`)
	return h.String()
}

type htmlPen struct {
	strings.Builder
	language lang.Language
}

var escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;").Replace

func (h *htmlPen) line(parts ...string) { h.WriteString(strings.Join(parts, "") + "\n") }

func (h *htmlPen) rich(m lang.Message) (html string) {
	for _, span := range m.Spans(h.language) {
		if tag := [...]string{lang.Strong: "strong", lang.Code: "code"}[span.Style]; tag != "" {
			html += "<" + tag + ">" + escape(span.Text) + "</" + tag + ">"
		} else {
			html += escape(span.Text)
		}
	}
	return html
}

func (h *htmlPen) within(start, end string, body func()) {
	h.line(start)
	body()
	h.line(end)
}

func (h *htmlPen) page(title, note lang.Message, body func()) {
	h.line(`<div class="page"><h1>`, h.rich(title), "</h1>")
	h.text(note)
	body()
	h.line("</div>")
}

func (h *htmlPen) exercise(body func()) { h.within("<section>", "</section>", body) }
func (h *htmlPen) title(m lang.Message) { h.line("<h2>", h.rich(m), "</h2>") }
func (h *htmlPen) text(m lang.Message)  { h.line("<p>", h.rich(m), "</p>") }

func (h *htmlPen) columns(left, right func(), _ int) {
	h.within(`<div class="columns"><div>`, "</div>", left)
	h.within("<div>", "</div></div>", right)
}

func (h *htmlPen) room(height int) {
	h.line(`<div class="room" style="flex: `, strconv.Itoa(height), " 1 ", strconv.Itoa(height), `mm"></div>`)
}

func (h *htmlPen) table(t exercise.Table) {
	if t == nil {
		return
	}
	h.line(`<table border="1" cellpadding="4">`) // for Moodle, which has no stylesheet of ours
	for _, row := range t {
		h.WriteString(`<tr><th scope="row">` + h.rich(row.Heading.With()) + "</th>")
		for i := range row.Cells {
			h.WriteString("<td>" + h.rich(cell(row, i)) + "</td>")
		}
		h.line("</tr>")
	}
	h.line("</table>")
}

func (h *htmlPen) tree(d *figure.Drawing, width int) {
	svg := figure.SVG(d, exercise.Describe(d).In(h.language))
	h.line(`<div class="tree" style="width: `, strconv.Itoa(width), `mm">`, svg[strings.Index(svg, "<svg"):], "</div>")
}
