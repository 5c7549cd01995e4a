package export

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// pageRows is the most rows of one tabular, which LaTeX cannot break across pages.
const pageRows = 40

// texScale gives a picture the size that it has in HTML, where a pixel is 0.75 points and not 0.8.
const texScale = report.PrintScale * 0.75 / 0.8

// LaTeX returns a report as a document.
func LaTeX(r report.Report) string {
	r.Parts = pages(r)
	return label.TeXDocument(`\documentclass[a4paper]{article}
\usepackage[margin=12mm]{geometry}
\usepackage{tikz}
\pagestyle{empty}
`, LaTeXBody(r))
}

// LaTeXBody returns a report's parts, for a document that has the package tikz.
func LaTeXBody(r report.Report) string {
	t := &latex{language: r.Language}
	t.line(`\par\begingroup\raggedright\setlength{\parindent}{0pt}\setlength{\parskip}{3pt}`, "\n",
		`\def\arraystretch{1.15}`)
	write(t, r.Language, r.Parts...)
	t.line(`\par\endgroup`)
	return label.TeXFragment(t.String())
}

// LaTeXSlide returns reports as the overlays of one Beamer frame, shrunk to fit
// under its title. Their first trees become one picture, which keeps its place.
func LaTeXSlide(reports []report.Report) string {
	var drawings []*figure.Drawing
	words := ""
	for i, r := range reports {
		t := &latex{language: r.Language, overlay: len(reports) > 1}
		write(t, r.Language, r.Parts...)
		if t.withheld != nil {
			drawings = append(drawings, t.withheld)
		}
		// Every overlay takes its room on each, or the scale would change from one to the next.
		box := `\parbox[t]{\linewidth}{\raggedright\small\setlength{\parskip}{3pt}\vspace{0pt}` + "\n" + t.String() + "}"
		if t.overlay {
			box = `\visible<` + strconv.Itoa(i+1) + ">{" + box + "}"
		}
		words += `\rlap{` + box + "}%\n"
	}
	body := `\noindent` + words
	if drawings != nil {
		body = `\centerline{` + fitted("1", figure.FittedTikZ(drawings)) + "}\\smallskip\n" + body
	}
	return label.TeXFragment(`\centerline{\resizebox*{!}{\ifdim\totalheight>.8\textheight.8\textheight\else\totalheight\fi}{` +
		"\\begin{minipage}{\\linewidth}\n" + body + "\\end{minipage}}}\n")
}

// LaTeXTable returns a tabular that needs no package. A long table goes on in further ones.
func LaTeXTable(t report.Table) string { return label.TeXFragment(strings.Join(tabulars(t), "\n")) }

func tabulars(t report.Table) (all []string) {
	const rule = `  \hline` + "\n"
	line := func(cells []string) string { return "  " + strings.Join(cells, " & ") + ` \\` + "\n" }
	var headings []string
	alignments := ""
	for _, column := range t.Columns {
		headings = append(headings, label.TeX(column.Heading))
		switch {
		case t.Form:
			alignments += "|p{23mm}"
		case column.Kind == report.Numbers:
			alignments += "r"
		default:
			alignments += "l"
		}
	}
	perPage := pageRows
	if t.Form {
		alignments, perPage = alignments+"|", pageRows*3/4
	}
	var lines []string
	for at, row := range rowsOf(t) {
		cells := make([]string, len(row.Cells))
		for i, cell := range row.Cells {
			cells[i] = texCell(cell, kindOf(t, row, i))
		}
		if last := len(cells) - 1; last < len(t.Columns)-1 {
			cells[last] = `\multicolumn{` + strconv.Itoa(len(t.Columns)-last) + `}{p{22em}}{` + cells[last] + "}"
		}
		if t.Form {
			cells[0] += `\rule[-2mm]{0pt}{6.5mm}`
		}
		lines = append(lines, line(cells))
		if at == len(t.Rows) || t.Form && at%perPage > 0 {
			lines[at] = rule + lines[at]
		}
	}
	for page := range slices.Chunk(lines, perPage) {
		all = append(all, `\begin{tabular}{`+alignments+"}\n"+rule+line(headings)+rule+
			strings.Join(page, "")+rule+`\end{tabular}`+"\n")
	}
	return all
}

func texCell(cell report.Cell, kind report.Kind) string {
	text := label.TeX(cell.Text)
	switch {
	case text == "":
		return ""
	case kind == report.Symbols:
		text = `\textsf{` + text + "}"
	case kind == report.Codewords:
		text = `\texttt{` + text + "}"
	case text[0] == '[' || text[0] == '*': // which the end of the row before would take for its own
		text = "{}" + text
	}
	if cell.Marked {
		return `\underline{` + text + "}"
	}
	return text
}

type latex struct {
	strings.Builder
	language lang.Language
	oneSide  bool // rooms stretch and shrink
	overlay  bool
	withheld *figure.Drawing // the first tree of an overlay, which is not written
}

func (t *latex) line(parts ...string) { t.WriteString(strings.Join(parts, "") + "\n") }

func texSpan(text string, style lang.Style) string {
	switch style {
	case lang.Strong:
		return `\textbf{` + label.TeX(text) + "}"
	case lang.Code:
		return `\texttt{` + breakable(text) + "}"
	}
	return label.TeX(text)
}

// breakable lets a line end inside a long run of digits or letters.
func breakable(text string) string {
	const run = 16
	var pieces []string
	for piece := range slices.Chunk([]rune(text), run) {
		pieces = append(pieces, label.TeX(string(piece)))
	}
	return strings.Join(pieces, `\allowbreak{}`)
}

// fitted sets something at a scale, or smaller if it would be wider than the line.
func fitted(scale, content string) string {
	return `\resizebox{\ifdim` + scale + `\width>\linewidth\linewidth\else` + scale + `\width\fi}{!}{%` + "\n" +
		strings.TrimSuffix(content, "\n") + "}"
}

func (t *latex) section(title []lang.Span, parts []report.Part) {
	if title != nil {
		t.line(`\medskip\pagebreak[1]{\bfseries `, styled(title, texSpan), `}\par\nopagebreak`)
	}
	write(t, t.language, parts...)
}

func (t *latex) beside(parts []report.Part) {
	width := decimal(1/float64(len(parts))-0.02, 3)
	for i, part := range parts {
		if i > 0 {
			t.WriteString(`\hfill`)
		}
		t.line(`\begin{minipage}[t]{`, width, `\linewidth}\vspace{0pt}\raggedright\small\setlength{\parskip}{3pt}`)
		write(t, t.language, part)
		t.line(`\end{minipage}%`)
	}
	t.line(`\par\smallskip`)
}

func (t *latex) paragraph(voice report.Voice, text []lang.Span) {
	font := [...]string{report.Quiet: `\small `, report.Warning: `\itshape `}[voice]
	t.line("{", font, styled(text, texSpan), `\par}`)
}

func (t *latex) table(table report.Table) {
	for _, tabular := range tabulars(table) {
		t.line(fitted("1", tabular), `\par`)
	}
}

func (t *latex) digits(title []lang.Span, d report.Digits) {
	if title != nil {
		t.line(styled(title, texSpan), `\par\nopagebreak`)
	}
	t.line(`{\small\setlength{\lineskip}{2pt}`)
	for _, word := range d.Words {
		if word.Label == "" {
			t.line(texSpan(word.Digits, lang.Code))
			continue
		}
		digits := label.TeX(word.Digits)
		if word.Spelling != "" {
			digits += `\underline{` + label.TeX(word.Spelling) + "}"
		}
		stack := `\shortstack{\strut\textsf{` + label.TeX(word.Label) + `}\\\smash{\texttt{` + digits + `}}\rule{0pt}{6pt}}`
		if word.Marked {
			stack = `\fbox{` + stack + "}"
		}
		t.line(stack, `\hspace{2pt}`)
	}
	t.line(`\par}`)
}

func (t *latex) tree(tree report.Tree) {
	if t.overlay && t.withheld == nil {
		t.withheld = tree.Drawing
		return
	}
	scale := decimal(min(texScale, 560/0.8/tree.Drawing.Height), 2) // a page has room for some 560 points
	t.line(`\smallskip\makebox[\linewidth]{`, fitted(scale, figure.TikZPicture(tree.Drawing)), `}\par`)
}

func (t *latex) diagram(d report.Diagram) {
	at := func(p figure.Point) string { return "(" + decimal(p.X, 1) + "," + decimal(p.Y, 1) + ")" }
	picture := `\begin{tikzpicture}[x=0.8pt, y=-0.8pt, inner sep=0pt, font=\fontsize{10}{12}\selectfont]` + "\n"
	path := func(points []figure.Point) string {
		var places []string
		for _, p := range points {
			places = append(places, at(p))
		}
		return strings.Join(places, " -- ")
	}
	for _, area := range d.Areas {
		style := "fill=area!" + strconv.Itoa(areaTint)
		if !area.Faint {
			style += ", draw=area"
		}
		picture += `\definecolor{area}{HTML}{` + strings.ToUpper(areaColour(d, area)) + "}\n" +
			`\path[` + style + "] " + path(area.Points) + " -- cycle;\n"
	}
	for _, line := range d.Lines {
		style := "black!60"
		if line.Marked {
			style = "blue!60!black, thick"
		}
		if line.Arrow {
			style += ", ->"
		}
		if line.Dashed {
			style += ", densely dashed"
		}
		picture += `\draw[` + style + "] " + path(line.Points) + ";\n"
	}
	anchors := map[report.Align]string{report.Start: "[anchor=west]", report.End: "[anchor=east]"}
	for _, l := range d.Labels {
		picture += `\node` + anchors[l.Align] + " at " + at(l.At) + " {" + texCell(report.Cell{Text: l.Text, Marked: l.Marked}, l.Kind) + "};\n"
	}
	t.line(fitted(decimal(texScale, 2), picture+`\end{tikzpicture}`), `\par`)
}

func (t *latex) room(millimetres int) {
	size := strconv.Itoa(millimetres)
	if t.oneSide {
		t.line(`\par\nobreak\vspace{`, size, "mm plus ", size, "fill minus ", size, `mm}\nobreak\hrule height 0pt\nobreak`)
	} else {
		t.line(`\rule{0pt}{`, size, `mm}\par`)
	}
}

func (t *latex) page(p report.Page) {
	t.line(`\clearpage{\Large\bfseries `, styled(p.Title.Spans(t.language), texSpan), `}\par\smallskip\hrule\medskip`)
	if p.Small {
		t.line(`\small\def\arraystretch{1}`)
	}
	t.oneSide = p.OneSide
	write(t, t.language, p.Parts...)
}

func (t *latex) block(b report.Block) {
	column := func(width int, parts ...report.Part) {
		t.line(`\begin{minipage}[t]{`, strconv.Itoa(width), `mm}\vspace{0pt}\raggedright\medskipamount=0pt`)
		write(t, t.language, parts...)
		t.line(`\end{minipage}%`)
	}
	t.line(`\par\smallskip{\color{lightgray}\hrule}\nobreak\smallskip`)
	if b.Aside == nil {
		column(report.PaperWidth, b.Parts...)
	} else {
		column(report.PaperWidth-report.Gutter-b.AsideWidth, b.Parts...)
		t.WriteString(`\hfill`)
		column(b.AsideWidth, b.Aside)
	}
	t.line(`\par`)
}

func (t *latex) across(table report.Table) {
	rows := rowsOf(table)
	tex := `\begin{tabular}{|l|` + strings.Repeat("c|", len(rows)) + "}\\hline\n"
	for i, column := range table.Columns {
		tex += label.TeX(column.Heading)
		for _, row := range rows {
			tex += " & " + texCell(row.Cells[i], column.Kind)
		}
		tex += ` \\\hline` + "\n"
	}
	t.line(`\smallskip`, fitted("1", tex+`\end{tabular}`), `\par\smallskip`)
}

// decimal writes a measure, without the zeros at its end.
func decimal(x float64, places int) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', places, 64), "0"), ".")
}
