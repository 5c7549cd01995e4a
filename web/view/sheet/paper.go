package sheet

import (
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// Questions returns the pages that students get. They have no answer and no seed.
func (x *Exam) Questions() report.Report {
	variants := make([][]placed, len(x.variants))
	for number, variant := range x.variants {
		for _, e := range variant {
			variants[number] = append(variants[number], x.place(e))
		}
	}
	r := x.document(lang.ShareSheets)
	starts := pageStarts(variants)
	for number, variant := range variants {
		for side, start := range starts {
			page := report.Page{Title: lang.SheetVariant.With(number + 1), OneSide: true}
			if len(starts) > 1 {
				page.Title = lang.SheetPageOf.With(page.Title, side+1, len(starts))
			}
			end := len(variant)
			if side+1 < len(starts) {
				end = starts[side+1]
			}
			page.Parts = append(page.Parts, report.Say(lang.SheetName.With()))
			for i := start; i < end; i++ {
				page.Parts = append(page.Parts, x.ask(variant[i], i+1)...)
			}
			r.Parts = append(r.Parts, page)
		}
	}
	return r
}

// ask poses an exercise, with room under each of its questions.
func (x *Exam) ask(e placed, number int) []report.Part {
	title := lang.SheetQuestion.With(number, exercise.Title(e.Kind))
	task, given, first := report.Say(e.Task), x.given(e.Exercise), question(e.Exercise, 0)
	block := report.Block{Parts: []report.Part{report.Titled(title, task, given, first)}}
	if e.beside() {
		block = report.Block{Parts: []report.Part{report.Titled(title, task, first)}, Aside: given, AsideWidth: e.width}
	}
	parts := []report.Part{block, report.Room(e.rooms[0])}
	for i := 1; i < len(e.Questions); i++ {
		parts = append(parts, question(e.Exercise, i), report.Room(e.rooms[i]))
	}
	return parts
}

// Key returns the answers with their working, and the keys of the link that gives the exam again.
func (x *Exam) Key() report.Report {
	again := report.Say(lang.SheetAgain.With(x.request.String()))
	r := x.document(lang.SheetKeyTitle)
	for number, variant := range x.variants {
		page := report.Page{Title: lang.SheetKey.With(number + 1), Parts: []report.Part{again}, Small: true}
		for i, e := range variant {
			page.Parts = append(page.Parts, x.solve(e, lang.SheetExercise.With(i+1, exercise.Title(e.Kind), number+1)))
		}
		r.Parts = append(r.Parts, page)
	}
	return r
}

// solve gives an exercise with its answers and its working.
func (x *Exam) solve(e *exercise.Exercise, title lang.Message) report.Part {
	const treeScale = 0.62 // a key's trees are smaller than a question's, so that a variant's key is one side
	text := report.Titled(title, x.table(e.Given))
	for i, q := range e.Questions {
		text.Parts = append(text.Parts, question(e, i), x.working(q))
	}
	if e.Solved == nil {
		return report.Block{Parts: []report.Part{text}}
	}
	d := e.Solved.Draw(x.language)
	if e.Size > practice.MaxSize { // the working may be longer than a page, and a block is never split
		return report.Group(text, x.tree(d))
	}
	if width := widthOf(d, treeScale); width <= report.PaperWidth/2 && x.fitsBeside(e, width) {
		return report.Block{Parts: []report.Part{text}, Aside: x.tree(d), AsideWidth: width}
	}
	return report.Block{Parts: []report.Part{text, x.tree(d)}}
}

func (x *Exam) document(title lang.Phrase) report.Report {
	return report.Report{Title: title.In(x.language), Language: x.language}
}

func question(e *exercise.Exercise, index int) report.Part {
	return report.Say(exercise.Lettered(e.Questions, index, e.Questions[index].Ask))
}

// given returns the figure or the table that goes with a task.
func (x *Exam) given(e *exercise.Exercise) report.Part {
	if e.Figure == nil {
		return x.table(e.Given)
	}
	return report.Group(x.table(e.Given), x.tree(e.Figure.Draw(x.language)))
}

func (x *Exam) working(q exercise.Question) report.Part {
	parts := []report.Part{report.Say(lang.AnswerIs.With(q.Answer))}
	for _, step := range q.Working {
		parts = append(parts, report.Say(step.Text), x.table(step.Table))
	}
	return report.Group(parts...)
}

func (x *Exam) tree(d *figure.Drawing) report.Part {
	return report.Tree{Title: exercise.Describe(d).In(x.language), Drawing: d}
}

func (x *Exam) table(lines exercise.Table) report.Part {
	var parts []report.Part
	for _, piece := range x.pieces(lines) {
		parts = append(parts, report.Across{Table: piece.In(x.language)})
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return report.If(parts != nil, report.Group(parts...))
}
