package export

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// The measures of a picture, in pixels.
const (
	pictureWidth  = 660 // a column of notes
	widestPicture = 1100
	pictureMargin = 10
	textSize      = 13
	lineHeight    = 18
	partGap       = 8
)

// pictureStyle is short, since a picture may go inside a page of notes. The class p is the picture,
// b is bold, q quiet, m monospaced, a in the accent, c centred, e aligned to its end, l a line and d dashed.
const pictureStyle = `.p{background:%[1]v;font:13px ` + figure.SansFonts + `;fill:%[2]v}` +
	`.p .b{font-weight:600}.p .q{fill:%[3]v}.p .m{font-family:monospace}.p .a{fill:%[5]v}` +
	`.p .c{text-anchor:middle}.p .e{text-anchor:end}.p .l{fill:none;stroke:%[4]v;stroke-linejoin:round}` +
	`.p .d{stroke-dasharray:4 3}.p .rule{stroke-width:.5}.p .l.a{stroke:%[5]v}`

// Picture returns a report as one SVG image, with its parts one under another.
func Picture(r report.Report, theme figure.Theme) string {
	return pictureOf(r, theme, max(pictureWidth, min(widestPicture, widthOf(r.Parts))))
}

// pictureOf gives the parts a width. Those that cannot wrap are shrunk to it.
func pictureOf(r report.Report, theme figure.Theme, across float64) string {
	p := &picture{language: r.Language, theme: theme, width: across, y: pictureMargin}
	write(p, r.Language, r.Parts...)
	width, height := p.width+2*pictureMargin, math.Ceil(p.y-partGap+pictureMargin)
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" class="p" role="img" width="%v" height="%v" `+
		`viewBox="%v 0 %[1]v %[2]v"><title>%[4]s</title><style>%s</style>%s</svg>`,
		width, height, -pictureMargin, figure.Escape(r.Title), fmt.Sprintf(pictureStyle, theme.Colours()...), p.String())
}

// diagramPicture returns a diagram as an image of its own.
func diagramPicture(d report.Diagram) string {
	return pictureOf(report.Report{Title: d.Title, Parts: []report.Part{d}}, figure.Light, d.Width)
}

// widthOf returns the width of the widest drawing among some parts.
func widthOf(parts []report.Part) (width float64) {
	for _, part := range report.Shown(parts) {
		switch part := part.(type) {
		case report.Section:
			width = max(width, widthOf(part.Parts))
		case report.Beside:
			width = max(width, float64(len(part))*widthOf(part))
		case report.Tree:
			width = max(width, part.Drawing.Width)
		case report.Diagram:
			width = max(width, part.Width)
		}
	}
	return math.Ceil(width)
}

// A picture is filled from the top. Its left edge is at 0.
type picture struct {
	strings.Builder
	language lang.Language
	theme    figure.Theme
	width, y float64
}

// measure estimates a text's width from above, since no browser can be asked.
func measure(text string, style lang.Style) float64 {
	switch style {
	case lang.Code:
		return textSize * max(0.61*float64(len([]rune(text))), 0.9*label.Width(text))
	case lang.Strong:
		return textSize * 1.03 * label.Width(text)
	}
	return textSize * 0.92 * label.Width(text)
}

// put writes markup as a text on the line that starts at y. The blank at its end
// keeps it apart from the next when the picture is searched or copied.
func (p *picture) put(x, y float64, class, markup string) {
	if markup != "" {
		fmt.Fprintf(p, `<text x="%s" y="%s"%s>%s </text>`, decimal(x, 1), decimal(y+textSize, 1), classAttribute(class), markup)
	}
}

func (p *picture) path(class, format string, measures ...float64) {
	var texts []any
	for _, m := range measures {
		texts = append(texts, decimal(m, 1))
	}
	fmt.Fprintf(p, `<path class="%s" d="%s"/>`, strings.TrimSpace("l "+class), fmt.Sprintf(format, texts...))
}

// place adds something of a known size in the middle of the width, shrunk if it is wider.
func (p *picture) place(markup string, left, width, height float64) {
	scale := min(1, p.width/width)
	fmt.Fprintf(p, `<g transform="translate(%s %s) scale(%s)">%s</g>`,
		decimal((p.width-scale*width)/2-scale*left, 1), decimal(p.y, 1), decimal(scale, 3), markup)
	p.y += scale*height + partGap
}

func svgSpan(text string, style lang.Style) string {
	if class := [...]string{lang.Strong: "b", lang.Code: "m"}[style]; class != "" {
		return `<tspan class="` + class + `">` + figure.Escape(text) + "</tspan>"
	}
	return figure.Escape(text)
}

// wrap cuts text into lines at its blanks, and inside a word that is longer than a line.
func wrap(text []lang.Span, width float64) (lines [][]lang.Span) {
	used := math.Inf(1)
	add := func(piece string, style lang.Style, mayBreak bool) {
		if size := measure(piece, style); lines == nil || mayBreak && used+size > width {
			lines, used = append(lines, nil), size
		} else {
			used += size
		}
		line := &lines[len(lines)-1]
		if last := len(*line) - 1; last >= 0 && (*line)[last].Style == style {
			(*line)[last].Text += piece
		} else {
			*line = append(*line, lang.Span{Text: piece, Style: style})
		}
	}
	afterBlank := true
	for _, span := range text {
		for _, word := range strings.SplitAfter(span.Text, " ") {
			if word == "" {
				continue
			}
			if measure(word, span.Style) <= width {
				add(word, span.Style, afterBlank)
			} else {
				for char := range source.Split(word, source.Char) {
					add(char, span.Style, true)
				}
			}
			afterBlank = strings.HasSuffix(word, " ")
		}
	}
	return lines
}

func (p *picture) lines(x float64, class string, text []lang.Span) {
	for _, line := range wrap(text, p.width-x) {
		p.put(x, p.y, class, styled(line, svgSpan))
		p.y += lineHeight
	}
}

func (p *picture) section(title []lang.Span, parts []report.Part) {
	for i := range title {
		title[i].Style = lang.Strong
	}
	if title != nil {
		if p.y > pictureMargin {
			p.y += partGap / 2
		}
		p.lines(0, "", title)
		p.y += 2
	}
	write(p, p.language, parts...)
}

func (p *picture) beside(parts []report.Part) {
	const gap = 16
	width, height := (p.width+gap)/float64(len(parts))-gap, 0.0
	for i, part := range parts {
		column := &picture{language: p.language, theme: p.theme, width: width}
		write(column, p.language, part)
		fmt.Fprintf(p, `<g transform="translate(%s %s)">%s</g>`, decimal(float64(i)*(width+gap), 1), decimal(p.y, 1),
			column.String())
		height = max(height, column.y)
	}
	p.y += height
}

func (p *picture) paragraph(voice report.Voice, text []lang.Span) {
	if top := p.y; voice == report.Warning {
		p.lines(10, "", text)
		p.path("", "M1 %sV%s", top, p.y)
	} else {
		p.lines(0, named(voice == report.Quiet, "q"), text)
	}
	p.y += partGap
}

func (p *picture) table(t report.Table) {
	const gap, rowHeight = 24, 21
	headings := report.Row{}
	for _, column := range t.Columns {
		headings.Cells = append(headings.Cells, report.Cell{Text: column.Heading})
	}
	rows := append([]report.Row{headings}, rowsOf(t)...)
	edges := make([]float64, len(t.Columns)+1) // where each column starts
	for i := range t.Columns {
		for _, row := range rows {
			if i < len(row.Cells)-1 || len(row.Cells) == len(t.Columns) {
				edges[i+1] = max(edges[i+1], measure(row.Cells[i].Text, lang.Strong))
			}
		}
		edges[i+1] += edges[i] + gap
	}
	grid := &picture{width: edges[len(t.Columns)] - gap}
	for at, row := range rows {
		top := grid.y
		for i, cell := range row.Cells {
			class := named(at == 0, "q") + named(row.Chosen || cell.Marked, "b") + named(cell.Marked, "a")
			switch kind := kindOf(t, row, i); {
			case i == len(row.Cells)-1 && i < len(t.Columns)-1:
				grid.lines(edges[i], "q", []lang.Span{{Text: cell.Text}})
			case kind == report.Numbers:
				grid.put(edges[i+1]-gap, top, class+" e", figure.Escape(cell.Text))
			default:
				grid.put(edges[i], top, class+named(at > 0 && kind == report.Codewords, "m"), figure.Escape(cell.Text))
			}
		}
		grid.y = max(top+rowHeight, grid.y+rowHeight-lineHeight)
		if at == 0 || at == len(t.Rows) {
			grid.path("rule", "M0 %sH%s", grid.y-2, grid.width)
		}
	}
	p.place(grid.String(), 0, max(grid.width, p.width), grid.y) // at the left, as the text is
}

func (p *picture) digits(title []lang.Span, d report.Digits) {
	const gap, wordHeight, longest = 10, 2*lineHeight + 2, 72
	p.lines(0, "", title)
	var words []report.Word
	for _, word := range d.Words { // a long run of digits goes on in further words
		for piece := range slices.Chunk([]rune(word.Digits), longest) {
			words = append(words, report.Word{Label: word.Label, Digits: string(piece), Marked: word.Marked})
			word.Label = ""
		}
		if word.Digits == "" {
			words = append(words, word)
		}
		words[len(words)-1].Spelling = word.Spelling
	}
	x := 0.0
	for _, word := range words {
		width := max(measure(word.Label, lang.Plain), measure(word.Digits+word.Spelling, lang.Code))
		if x > 0 && x+width > p.width {
			x, p.y = 0, p.y+wordHeight
		}
		digits := figure.Escape(word.Digits)
		if word.Spelling != "" {
			digits += `<tspan text-decoration="underline">` + figure.Escape(word.Spelling) + "</tspan>"
		}
		p.put(x+width/2, p.y, "c"+named(word.Marked, "b"), figure.Escape(word.Label))
		p.put(x+width/2, p.y+lineHeight-2, "c m"+named(word.Label != "", "a")+named(word.Marked, "b"), digits)
		if word.Marked {
			p.path("", "M%s %sh%sv%sh-%[3]sz", x-2, p.y, width+4, wordHeight-3)
		}
		x += width + gap
	}
	p.y += wordHeight + partGap
}

func (p *picture) tree(t report.Tree) {
	d := t.Drawing.Cropped()
	p.place(figure.SVGGroup(d, p.theme), -d.Width/2, d.Width, d.Height)
}

func (p *picture) diagram(d report.Diagram) {
	drawn := &picture{}
	for _, area := range d.Areas {
		colour, outline := "#"+areaColour(d, area), ""
		if !area.Faint {
			outline = ` stroke="` + colour + `"`
		}
		fmt.Fprintf(drawn, `<path d="M%sz" fill="%s" fill-opacity=".%d"%s/>`, svgPoints(area.Points), colour, areaTint, outline)
	}
	for _, line := range d.Lines {
		class := named(line.Marked, "a")
		drawn.path(class+named(line.Dashed, "d"), "M"+svgPoints(line.Points))
		if head := line.Head(); head != nil {
			drawn.path(class, "M"+svgPoints(head))
		}
	}
	anchors := map[report.Align]string{report.Middle: "c", report.End: "e"}
	for _, l := range d.Labels {
		drawn.put(l.At.X, l.At.Y-lineHeight/2, anchors[l.Align]+named(l.Kind == report.Codewords, "m")+named(l.Marked, "b a"),
			figure.Escape(l.Text))
	}
	p.place(drawn.String(), 0, d.Width, d.Height)
}

func svgPoints(points []figure.Point) string {
	var measures []string
	for _, p := range points {
		measures = append(measures, decimal(p.X, 1), decimal(p.Y, 1))
	}
	return strings.Join(measures, " ")
}

func (p *picture) room(millimetres int) { p.y += float64(millimetres) * 96 / 25.4 }
