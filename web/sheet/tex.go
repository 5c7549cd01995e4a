package sheet

import (
	"strconv"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report/figure"
)

const texOpening = `\documentclass[a4paper]{article}
\usepackage[margin=12mm]{geometry}
\usepackage{tikz}
\newif\ifquestions \questionstrue
\newif\ifkey \keytrue
\pagestyle{empty}
\setlength{\parindent}{0pt}
\newsavebox{\fitted}
\newcommand{\fit}{\par\vspace{2pt}\ifdim\wd\fitted>\linewidth
  \resizebox{\linewidth}{!}{\usebox{\fitted}}\else\usebox{\fitted}\fi\par\vspace{2pt}}
\newcommand{\variant}[1]{\clearpage{\Large\bfseries #1}\par\smallskip\hrule\medskip}
\newenvironment{column}[1]{\begin{minipage}[t]{#1}\vspace{0pt}\raggedright}{\end{minipage}}
\newenvironment{exercise}{\par\smallskip\begin{column}{\linewidth}{\color{lightgray}\hrule}\smallskip}%
  {\end{column}\par\smallskip}
\newcommand{\room}[1]{\par\nobreak\vspace{#1mm plus #1fill minus #1mm}\nobreak\hrule height 0pt\nobreak}
\begin{document}
\raggedright
`

func writeTeX(x exam) string {
	t := &texPen{language: x.language}
	t.line("% ", lang.SheetTeXSwitches.In(x.language))
	t.line(texOpening, `\ifquestions`)
	x.questions(t)
	t.line(`\fi`, "\n", `\ifkey\small`)
	x.key(t)
	t.line(`\fi`, "\n", `\end{document}`)
	return t.String()
}

type texPen struct {
	strings.Builder
	language lang.Language
}

func (t *texPen) line(parts ...string) { t.WriteString(strings.Join(parts, "") + "\n") }

func (t *texPen) rich(m lang.Message) (tex string) {
	for _, span := range m.Spans(t.language) {
		text := label.TeX(span.Text)
		switch span.Style {
		case lang.Strong:
			text = `\textbf{` + text + "}"
		case lang.Code: // a long link may break after any of its keys and kinds
			text = `\texttt{` + strings.NewReplacer(`\&`, `\&\allowbreak{}`, ",", `,\allowbreak{}`).Replace(text) + "}"
		}
		tex += text
	}
	return tex
}

func (t *texPen) page(title, note lang.Message, body func()) {
	t.line("\n", `\variant{`, t.rich(title), "}")
	t.text(note)
	body()
}

func (t *texPen) exercise(body func()) {
	t.line(`\begin{exercise}`)
	body()
	t.line(`\end{exercise}`)
}

func (t *texPen) columns(left, right func(), rightWidth int) {
	t.line(`\begin{column}{`, strconv.Itoa(pageWidth-gutter-rightWidth), "mm}")
	left()
	t.line(`\end{column}\hfill\begin{column}{`, strconv.Itoa(rightWidth), `mm}\raggedleft`)
	right()
	t.line(`\end{column}`)
}

func (t *texPen) title(m lang.Message) { t.line(`\textbf{`, t.rich(m), `}\par`) }
func (t *texPen) text(m lang.Message)  { t.line(t.rich(m), `\par`) }
func (t *texPen) room(height int)      { t.line(`\room{`, strconv.Itoa(height), "}") }

// fit sets something at its own size, or smaller if it would be wider than its column.
func (t *texPen) fit(content string) {
	t.line(`\begin{lrbox}{\fitted}`, "\n", content, "\n", `\end{lrbox}\fit`)
}

func (t *texPen) table(table exercise.Table) {
	if table == nil {
		return
	}
	tex := `\begin{tabular}{|l|` + strings.Repeat("c|", len(table[0].Cells)) + "}\\hline\n"
	for _, row := range table {
		tex += t.rich(row.Heading.With())
		for i := range row.Cells {
			tex += " & " + t.rich(cell(row, i))
		}
		tex += " \\\\\\hline\n"
	}
	t.fit(tex + `\end{tabular}`)
}

func (t *texPen) tree(d *figure.Drawing, width int) {
	t.fit(`\resizebox{` + strconv.Itoa(width) + "mm}{!}{%\n" + strings.TrimSpace(figure.TikZPicture(d)) + "}")
}
