package figure

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/web/lang/label"
)

const (
	// points is the size of a pixel. With it, the text of a drawing is about as
	// large as the 12 and 10 points that TeX has fonts for.
	points = 0.8
	// mostPoints keeps a picture well under TeX's largest length, 16,383 points.
	mostPoints = 10000
)

// tikzStyles takes the width of lines and the radii of corners, which the scale of a node leaves alone.
// No definition here takes a parameter, since a # cannot stand in a Beamer frame.
const tikzStyles = `\begin{tikzpicture}[
  line width=%spt, text=treeink, inner sep=0pt, font=\sffamily\fontsize{10}{12}\selectfont,
  round/.style={draw=treegrey, fill=treepaper, anchor=north, minimum height=22.4pt, rounded corners=%.2fpt},
  boxed/.style={round, minimum height=32pt, rounded corners=%.2fpt, align=center},
  leaf/.style={boxed, draw=treeblue, fill=treepaleblue},
  branch/.style={draw=treegrey, line join=round},
  digit/.style={text=treemuted, font=\ttfamily\fontsize{10}{10}\selectfont},
  codeword/.style={text=treeblue, anchor=base, font=\ttfamily\fontsize{10}{10}\selectfont}]
\def\treelabel{\fontsize{12}{12}\bfseries\rule[-3pt]{0pt}{13pt}}
\def\treename{\fontsize{10}{12}\bfseries\rule[-3pt]{0pt}{13pt}}
`

// TikZ returns the drawing as a document. The class that crops a page to its picture
// is not in a basic TeX, so the document ships the picture out by itself.
func TikZ(d *Drawing) string {
	return label.TeXDocument(`% The tikzpicture can be pasted into a document that has \usepackage{tikz}.
% If it is too wide there, wrap it in \resizebox.
\documentclass{article}
\usepackage{tikz}
\newsavebox{\tree}
`, `\begin{lrbox}{\tree}
`+TikZPicture(d)+`\end{lrbox}
\ifdefined\pagewidth \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\pdfpagewidth=\dimexpr\wd\tree+16pt\relax
\pdfpageheight=\dimexpr\ht\tree+\dp\tree+16pt\relax
\hoffset=\dimexpr8pt-1in\relax
\voffset=\hoffset
\shipout\hbox{\usebox{\tree}}
`)
}

// Beamer returns a document of one slide, with each drawing as an overlay.
func Beamer(drawings []*Drawing) string {
	return label.TeXDocument(`% The frame can be pasted into slides that have \usepackage{tikz}.
\documentclass{beamer}
\usepackage{tikz}
`, "\\begin{frame}\n\\centering\n"+FittedTikZ(drawings)+"\\end{frame}\n")
}

// TikZPicture returns the drawing at its natural size, to be pasted into a document.
func TikZPicture(d *Drawing) string { return picture([]*Drawing{d}, mostPoints, mostPoints) }

// FittedTikZ returns a picture that fits under the title of a Beamer slide, and so
// on any page. Several drawings become its overlays.
func FittedTikZ(drawings []*Drawing) string { return picture(drawings, 305, 205) }

// picture shrinks drawings to a size in points if they are larger.
func picture(drawings []*Drawing, mostWidth, mostHeight float64) string {
	placed, width, height := make([]Drawing, len(drawings)), 0.0, 0.0
	for i, d := range drawings {
		placed[i] = Drawing{Shapes: slices.Clone(d.Shapes), Roots: d.Roots}
		placed[i].place()
		width, height = max(width, placed[i].Width), max(height, placed[i].Height)
	}
	t := tikz{scale: min(1, mostWidth/points/width, mostHeight/points/height)}
	fmt.Fprintf(&t, tikzStyles, t.width(thin), 11.1*t.scale, 5.6*t.scale)
	for _, c := range palette {
		fmt.Fprintf(&t, "\\definecolor{%s}{HTML}{%s}\n", c.name, strings.ToUpper(c.hex))
	}
	if t.scale < 1 {
		fmt.Fprintf(&t, "\\tikzset{nodes={scale=%.4f}}\n", t.scale)
	}
	overlays := len(placed) > 1
	if overlays { // or the picture would move from one to the next
		fmt.Fprintf(&t, "\\useasboundingbox %s rectangle %s;\n", t.at(Point{-width / 2, 0}),
			t.at(Point{width / 2, height}))
	}
	for i := range placed {
		t.Drawing = placed[i]
		if overlays {
			fmt.Fprintf(&t, "\\only<%d>{\n", i+1)
		}
		for shape := range t.Shapes {
			t.edge(shape)
		}
		for _, s := range t.Shapes {
			t.node(s)
		}
		if overlays {
			t.WriteString("}\n")
		}
	}
	return label.TeXFragment(t.String() + "\\end{tikzpicture}\n")
}

type tikz struct {
	Drawing
	strings.Builder
	scale float64
}

func (t *tikz) edge(shape int) {
	s := t.Shapes[shape]
	if s.Parent == code.None {
		return
	}
	edge, digit := t.Edge(shape)
	var path []string
	for _, p := range edge {
		path = append(path, t.at(p))
	}
	l := s.look()
	line, text := "branch, line width="+t.width(l.edgeWidth)+"pt", "digit"
	if s.Mark&Path != 0 {
		line += ", draw=" + l.edge.name
		text += ", text=" + l.digit.name
	}
	fmt.Fprintf(t, "\\draw[%s] %s %s node[%s] {%s};\n", line, strings.Join(path, " -- "), t.at(digit), text,
		label.TeX(s.Digit))
}

func (t *tikz) node(s Shape) {
	var lines []string
	if s.Label != "" {
		font := `\treename`
		if s.LabelSize() == labelSize {
			font = `\treelabel`
		}
		lines = append(lines, "{"+font+"{}"+label.TeX(s.Label)+"}")
	}
	if s.Weight != "" {
		lines = append(lines, label.TeX(s.Weight))
	}
	fmt.Fprintf(t, "\\node[%s] at %s {%s};\n", t.style(s), t.at(Point{s.X, s.Y}), strings.Join(lines, `\\`))
	if caption := s.Caption(); caption != "" {
		fmt.Fprintf(t, "\\node[codeword] at %s {%s};\n", t.at(Point{s.X, s.Y + boxHeight + captionDrop}),
			label.TeX(caption))
	}
	if s.Number != "" {
		fmt.Fprintf(t, "\\node[anchor=base, text=%s] at %s {%s};\n", muted.name, t.at(Point{s.X, s.Y + s.numberDrop()}), label.TeX(s.Number))
	}
}

// style names a shape's style, and adds whatever sets the shape apart from it.
func (t *tikz) style(s Shape) string {
	style, usual, l := "boxed", Shape{}.look(), s.look()
	switch s.Kind {
	case Inner:
		style = "round"
	case Symbol:
		style, usual = "leaf", Shape{Kind: Symbol}.look()
	}
	style += ", minimum width=" + length(s.Width) + "pt"
	if l.fill != usual.fill {
		style += ", fill=" + l.fill.name
	}
	if l.stroke != usual.stroke {
		style += ", draw=" + l.stroke.name
	}
	if l.text != usual.text {
		style += ", text=" + l.text.name
	}
	if l.strokeWidth != usual.strokeWidth {
		style += ", line width=" + t.width(l.strokeWidth) + "pt"
	}
	if l.dashed {
		style += ", densely dashed"
	}
	return style
}

func (t *tikz) at(p Point) string {
	return "(" + length(p.X*t.scale) + "pt," + length(-p.Y*t.scale) + "pt)"
}

// width writes the width of a line, which shrinks with the tree but stays visible.
func (t *tikz) width(pixels float64) string { return length(max(faint/2.0, pixels*t.scale)) }

// length writes pixels as points.
func length(pixels float64) string {
	return strings.TrimSuffix(strconv.FormatFloat(pixels*points, 'f', 1, 64), ".0")
}
