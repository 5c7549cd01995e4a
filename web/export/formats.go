package export

import (
	"slices"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// A Subject is what an export shows.
type Subject int

// The subjects.
const (
	Tree Subject = iota
	Table
	Whole // all that the screen shows
)

// A Format is a kind of export.
type Format struct {
	Name       string
	Key        string // by which the command and the API know it; "" if only a browser can make it
	File, Type string
	Of         Subject
	write      func(*view.Screen) string
}

// Formats are the exports. A browser paints the PNG from its SVG.
var Formats = []*Format{
	{"SVG", "svg", "huffman.svg", svgType, Tree, svg},
	{"PNG", "", "huffman.png", "image/png", Tree, svg},
	{"TikZ", "tikz", "huffman-tree.tex", texType, Tree, func(s *view.Screen) string { return figure.TikZ(s.Drawing) }},
	{"DOT", "dot", "huffman.dot", "text/vnd.graphviz", Tree, func(s *view.Screen) string {
		return figure.DOT(s.Drawing)
	}},
	{"CSV", "csv", "huffman.csv", "text/csv", Table, func(s *view.Screen) string {
		return CSV(wholeTable(s), s.Language)
	}},
	{"Markdown", "md", "huffman.md", markdownType, Table, func(s *view.Screen) string {
		return MarkdownTable(wholeTable(s))
	}},
	{"LaTeX", "tex", "huffman-table.tex", texType, Table, func(s *view.Screen) string {
		return LaTeXTable(wholeTable(s))
	}},
	{"Beamer", "beamer", "huffman-slide.tex", texType, Tree, func(s *view.Screen) string {
		return figure.Beamer(Steps(s))
	}},
	{"SVG", "picture", "huffman-figure.svg", svgType, Whole, func(s *view.Screen) string {
		return Picture(s.Report(), false) + "\n"
	}},
	{"Markdown", "markdown", "huffman-figure.md", markdownType, Whole, func(s *view.Screen) string {
		return Markdown(s.Report())
	}},
	{"LaTeX", "latex", "huffman-figure.tex", texType, Whole, func(s *view.Screen) string { return LaTeX(s.Report()) }},
}

const svgType, texType, markdownType = "image/svg+xml", "application/x-tex", "text/markdown"

// FormatOf returns the format with a key, or nil.
func FormatOf(key string) *Format {
	if at := slices.IndexFunc(Formats, func(f *Format) bool { return f.Key == key }); at >= 0 && key != "" {
		return Formats[at]
	}
	return nil
}

func svg(s *view.Screen) string { return figure.SVG(s.Drawing, s.Title()) }

func wholeTable(s *view.Screen) report.Table { return s.CodeTable(view.TableOrder(s.Coding)) }

// MaxOverlays is the most steps that become the overlays of a slide.
const MaxOverlays = 64

// steps returns a screen at each of its steps, or just at its own if it has none.
func steps(s *view.Screen) (screens []*view.Screen) {
	for step := range min(s.Steps, MaxOverlays) + 1 {
		screens = append(screens, s.AtStep(step))
	}
	return screens
}

// Steps returns a screen's drawing at each of its steps.
func Steps(s *view.Screen) (drawings []*figure.Drawing) {
	for _, step := range steps(s) {
		drawings = append(drawings, step.Drawing)
	}
	return drawings
}

func checkOverlays(s *view.Screen) error {
	if s.Steps > MaxOverlays {
		return lang.TooManyOverlays.With(s.Steps, MaxOverlays)
	}
	return nil
}

// Check says why a screen cannot be written in the format, if it cannot.
func (f *Format) Check(s *view.Screen) error {
	switch {
	case s.Coding == nil, f.Of != Whole && s.Drawing == nil, f.Of == Table && s.Code == nil:
		return lang.NothingToExport.With()
	case f.Key == "beamer":
		return checkOverlays(s)
	}
	return nil
}

// Write returns a screen in the format, or "" if it fails Check.
func (f *Format) Write(s *view.Screen) string {
	if f.Check(s) != nil {
		return ""
	}
	return f.write(s)
}

// Preview returns a picture of what the format holds as a data: URL, or "" for a table.
func (f *Format) Preview(s *view.Screen) string {
	switch f.Of {
	case Tree:
		return dataURL(svg(s))
	case Whole:
		return dataURL(Picture(s.Report(), false))
	}
	return ""
}

// IsPicture reports whether the format is an image, whose source Write gives as SVG.
func (f *Format) IsPicture() bool { return f.Type == svgType || f.Type == "image/png" }
