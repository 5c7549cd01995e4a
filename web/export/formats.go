package export

import (
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
	"huffman-playground/web/view/sheet"
)

// A Subject is what an export shows.
type Subject int

// The subjects.
const (
	Tree Subject = iota
	Table
	Whole // all that the screen shows
)

// A Format is a kind of file that a report is written as.
type Format struct {
	Name       string
	Key        string // by which the command and the API know it; "" if only a browser can make it
	File, Type string
	Document   func(report.Report) string
	Of         Subject // for one of [Formats]
}

// Formats are the exports of a screen. A browser paints a PNG from its SVG.
var Formats = []*Format{
	{"SVG", "svg", "huffman.svg", svgType, treeSVG, Tree},
	{"PNG", "", "huffman.png", pngType, treeSVG, Tree},
	{"TikZ", "tikz", "huffman-tree.tex", texType, ofTree(figure.TikZ), Tree},
	{"DOT", "dot", "huffman.dot", "text/vnd.graphviz", ofTree(figure.DOT), Tree},
	{"CSV", "csv", "huffman.csv", "text/csv", tableCSV, Table},
	{"Markdown", "md", "huffman.md", markdownType, ofTable(MarkdownTable), Table},
	{"LaTeX", "tex", "huffman-table.tex", texType, ofTable(LaTeXTable), Table},
	{"Beamer", "beamer", "huffman-slide.tex", texType, beamer, Tree},
	{"SVG", "picture", "huffman-figure.svg", svgType, lightPicture, Whole},
	{"PNG", "", "huffman-figure.png", pngType, lightPicture, Whole},
	{"Markdown", "markdown", "huffman-figure.md", markdownType, Markdown, Whole},
	{"LaTeX", "latex", "huffman-figure.tex", texType, LaTeX, Whole},
}

// HandoutFormats are the formats of a handout. The first is the one to print.
var HandoutFormats = []*Format{
	{Name: "HTML", Key: "html", File: "huffman-handout.html", Type: htmlType, Document: HTML},
	{Name: "LaTeX", Key: "tex", File: "huffman-handout.tex", Type: texType, Document: LaTeX},
	{Name: "Markdown", Key: "md", File: "huffman-handout.md", Type: markdownType, Document: Markdown},
}

// The formats of exam sheets that course platforms import.
var (
	Moodle = &Format{Name: "Moodle", Key: "moodle", File: "huffman-moodle.xml", Type: "application/xml", Document: moodle}
	Canvas = &Format{Name: "Canvas (QTI)", Key: "qti", File: "huffman-qti.zip", Type: "application/zip", Document: qti}
)

// Quizzes says how each of those is imported.
var Quizzes = map[*Format]lang.Phrase{Moodle: lang.MoodleImport, Canvas: lang.CanvasImport}

// SheetFormats are the formats of exam sheets. The first is the one to print.
var SheetFormats = []*Format{
	{Name: "HTML", Key: "html", File: "huffman-exam.html", Type: htmlType, Document: HTML},
	{Name: "LaTeX", Key: "tex", File: "huffman-exam.tex", Type: texType, Document: LaTeX},
	Moodle, Canvas,
}

const (
	svgType      = "image/svg+xml"
	pngType      = "image/png"
	htmlType     = "text/html"
	texType      = "application/x-tex"
	markdownType = "text/markdown"
)

// Find returns the one of some formats that has a key, or the first for "". Its error lists the keys.
func Find(formats []*Format, key string) (*Format, error) {
	var keys []string
	for _, f := range formats {
		if f.Key == key || key == "" {
			return f, nil
		} else if f.Key != "" {
			keys = append(keys, f.Key)
		}
	}
	return nil, lang.NoSuchFormat.With(lang.Excerpt(key), strings.Join(keys, ", "))
}

// Sheets returns a link's exam: its questions, or its key. A quiz is for the teacher, and always has the answers.
func (f *Format) Sheets(state link.State, key bool) (string, error) {
	exam, err := sheet.New(state)
	switch {
	case err != nil:
		return "", err
	case Quizzes[f] != "":
		quiz, err := exam.Quiz()
		if err != nil {
			return "", err
		}
		return f.Document(quiz), nil
	case key:
		return f.Document(exam.Key()), nil
	}
	return f.Document(exam.Questions()), nil
}

func ofTree(write func(*figure.Drawing) string) func(report.Report) string {
	return func(r report.Report) string { return write(r.Parts[0].(report.Tree).Drawing) }
}

func ofTable(write func(report.Table) string) func(report.Report) string {
	return func(r report.Report) string { return write(r.Parts[0].(report.Table)) }
}

func treeSVG(r report.Report) string {
	tree := r.Parts[0].(report.Tree)
	return figure.SVG(tree.Drawing, tree.Title)
}

func beamer(r report.Report) string {
	var overlays []*figure.Drawing
	for _, part := range r.Parts {
		overlays = append(overlays, part.(report.Tree).Drawing)
	}
	return figure.Beamer(overlays)
}

func lightPicture(r report.Report) string { return Picture(r, figure.Light) + "\n" }

// subject returns the parts of a screen that the format shows.
func (f *Format) subject(s *view.Screen) report.Report {
	r := report.Report{Language: s.Language}
	switch {
	case f.Of == Whole:
		return s.Report()
	case f.Of == Table:
		r.Parts = append(r.Parts, view.CodeTable(s, view.TableOrder(s.Coding)))
	case f.Key == "beamer":
		for _, step := range view.EachStep(s, MaxOverlays) {
			r.Parts = append(r.Parts, step.Figure())
		}
	default:
		r.Parts = append(r.Parts, s.Figure())
	}
	return r
}

// MaxOverlays is the most steps that become the overlays of a slide.
const MaxOverlays = 64

func checkOverlays(s *view.Screen) error {
	if s.Steps > MaxOverlays {
		return lang.TooManyOverlays.With(s.Steps, MaxOverlays)
	}
	return nil
}

// Check says why a screen cannot be written in the format, if it cannot.
func (f *Format) Check(s *view.Screen) error {
	switch {
	case s.Coding == nil, f.Of != Whole && s.Drawing == nil, f.Of == Table && s.Code == nil,
		f.Key == "beamer" && s.Predicts: // whose overlays would have every merge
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
	return f.Document(f.subject(s))
}

// Preview returns a picture of what the format holds as a data: URL, or "" for a table.
func (f *Format) Preview(s *view.Screen) string {
	switch f.Of {
	case Tree:
		return dataURL(figure.SVG(s.Drawing, s.Title()))
	case Whole:
		return dataURL(lightPicture(onScreen(s))) // all of a long table would be too small to see
	}
	return ""
}

// IsPicture reports whether the format is an image, whose source Write gives as SVG.
func (f *Format) IsPicture() bool { return f.Type == svgType || f.Type == pngType }

// onScreen returns a screen's report with one page of each long list, as the live figure has it.
func onScreen(s *view.Screen) report.Report {
	r := s.Report()
	r.Parts = report.AsOnScreen(r.Parts)
	return r
}
