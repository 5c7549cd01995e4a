package sheet

import (
	"math"
	"slices"
	"unicode/utf8"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// This file shares out the pages of a variant. Its lengths are in millimetres,
// and those of text are estimates: the room to work in stretches or shrinks to
// take up the difference, so a page never runs over.

const (
	headHeight   = 17 // of a page's title and the line for a name
	titleHeight  = 7
	lineHeight   = 4.5
	rowHeight    = 5.2
	letterWidth  = 1.8
	widestBeside = 110 // a table or a figure that is wider stands under the text
	pixel        = 25.4 / 96
)

// placed is an exercise with the measures that it has on a page of questions.
type placed struct {
	*exercise.Exercise
	width  int   // of its figure or its table
	rooms  []int // the least room under each question
	height float64
}

// beside reports whether the table or the figure stands beside the text, which leaves more room below.
func (b placed) beside() bool { return b.width <= widestBeside }

func (x *Exam) place(e *exercise.Exercise) placed {
	b := placed{Exercise: e}
	var given float64 // its height
	if e.Figure != nil {
		d := e.Figure.Draw(x.language)
		b.width = widthOf(d, report.PrintScale)
		given = float64(b.width) * d.Height / d.Width
	} else {
		b.width, given = x.tableWidth(e.Given), (rowHeight*float64(len(e.Given))+2)*float64(len(x.pieces(e.Given)))
	}
	text := func(width int, messages ...lang.Message) (height float64) {
		for _, m := range messages {
			height += lineHeight * math.Ceil(letterWidth*float64(utf8.RuneCountInString(m.In(x.language)))/float64(width))
		}
		return height
	}
	first := exercise.Lettered(e.Questions, 0, e.Questions[0].Ask)
	if b.beside() {
		b.height = max(titleHeight+text(report.PaperWidth-report.Gutter-b.width, e.Task, first), given+2)
	} else {
		b.height = titleHeight + text(report.PaperWidth, e.Task, first) + given
	}
	for i, q := range e.Questions {
		room := roomFor(e, i)
		if e.Figure != nil && b.beside() {
			room = 0 // there is enough under the text
		}
		b.rooms, b.height = append(b.rooms, room), b.height+float64(room)
		if i > 0 {
			b.height += text(report.PaperWidth, exercise.Lettered(e.Questions, i, q.Ask))
		}
	}
	return b
}

func widthOf(d *figure.Drawing, scale float64) int {
	return min(report.PaperWidth, int(d.Width*pixel*scale))
}

func (x *Exam) tableWidth(t exercise.Table) int {
	const padding, cellLetter = 4.6, 2.0
	column := func(text func(exercise.Row) lang.Message) float64 {
		widest := 0
		for _, row := range t {
			widest = max(widest, utf8.RuneCountInString(text(row).In(x.language)))
		}
		return padding + cellLetter*float64(widest)
	}
	width := column(func(row exercise.Row) lang.Message { return row.Heading.With() })
	for i := range t[0].Cells {
		width += column(func(row exercise.Row) lang.Message { return lang.AsIs.With(row.Cells[i]) })
	}
	return int(math.Ceil(width))
}

// pieces cuts a table into those that fit across the page.
func (x *Exam) pieces(t exercise.Table) (pieces []exercise.Table) {
	columns := func(from, to int) exercise.Table {
		piece := slices.Clone(t)
		for i := range piece {
			piece[i].Cells = piece[i].Cells[from:to]
		}
		return piece
	}
	for from, to := 0, 1; t != nil && to <= len(t[0].Cells); to++ {
		if to == len(t[0].Cells) || x.tableWidth(columns(from, to+1)) > report.PaperWidth {
			pieces, from = append(pieces, columns(from, to)), to
		}
	}
	return pieces
}

// fitsBeside reports whether a key's tables leave room for a tree of some width. Those of a drawn problem always do.
func (x *Exam) fitsBeside(e *exercise.Exercise, width int) bool {
	tables := []exercise.Table{e.Given}
	for _, q := range e.Questions {
		for _, step := range q.Working {
			tables = append(tables, step.Table)
		}
	}
	return !e.Own || !slices.ContainsFunc(tables, func(t exercise.Table) bool {
		return t != nil && x.tableWidth(t)+report.Gutter+width > report.PaperWidth
	})
}

// withTrees are the kinds whose last question is worked by drawing a tree.
var withTrees = []practice.Kind{
	practice.Build, practice.Total, practice.Average, practice.Saving, practice.IsHuffman, practice.Ternary,
	practice.Entropy,
}

// roomFor returns the least room in which a question can be worked by hand.
func roomFor(e *exercise.Exercise, question int) int {
	const perLeaf, leastTree, rounds, twoLines = 6, 50, 35, 14
	switch {
	case question == len(e.Questions)-1 && slices.Contains(withTrees, e.Kind):
		return max(leastTree, perLeaf*e.Size)
	case e.Kind == practice.Decodable, e.Kind == practice.Entropy:
		return rounds
	}
	return twoLines
}

// pageStarts returns the indices of the exercises that start a page. They are the
// same for all variants, so that every student gets as many pages.
func pageStarts(variants [][]placed) []int {
	starts := []int{0}
	for end := 1; end < len(variants[0]); end++ {
		overflows := func(variant []placed) bool {
			height := float64(headHeight)
			for _, b := range variant[starts[len(starts)-1] : end+1] {
				height += b.height
			}
			return height > report.PaperHeight
		}
		if slices.ContainsFunc(variants, overflows) {
			starts = append(starts, end)
		}
	}
	return starts
}
