package sheet

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report/figure"
)

// A pen writes the parts of an exercise in one format. This file says which
// parts there are and in what order, so that all formats have the same. Lengths are in millimetres.
type pen interface {
	page(title, note lang.Message, body func()) // starts a new page
	exercise(body func())                       // is not split between pages
	columns(left, right func(), rightWidth int)
	title(m lang.Message)
	text(m lang.Message)
	table(t exercise.Table)
	tree(d *figure.Drawing, width int)
	room(height int) // to work in; it takes its share of what is left of the page
}

func (x exam) questions(p pen) {
	variants := make([][]block, len(x.variants))
	for number, variant := range x.variants {
		for _, e := range variant {
			variants[number] = append(variants[number], x.block(e))
		}
	}
	starts := pageStarts(variants)
	for number, blocks := range variants {
		for page, start := range starts {
			title, end := lang.SheetVariant.With(number+1), len(blocks)
			if len(starts) > 1 {
				title = lang.SheetPageOf.With(title, page+1, len(starts))
			}
			if page+1 < len(starts) {
				end = starts[page+1]
			}
			p.page(title, lang.SheetName.With(), func() {
				for i := start; i < end; i++ {
					ask(p, blocks[i], lang.SheetQuestion.With(i+1, exercise.Title(blocks[i].Kind)))
				}
			})
		}
	}
}

// ask writes an exercise, with room under each of its questions.
func ask(p pen, b block, title lang.Message) {
	task := func() { p.title(title); p.text(b.Task) }
	first := func() { p.text(exercise.Lettered(b.Questions, 0, b.Questions[0].Ask)) }
	given := func() {
		p.table(b.Given)
		if b.drawing != nil {
			p.tree(b.drawing, b.width)
		}
	}
	p.exercise(func() {
		if b.beside() {
			p.columns(func() { task(); first() }, given, b.width)
		} else {
			task()
			given()
			first()
		}
	})
	for i, q := range b.Questions {
		if i > 0 {
			p.text(exercise.Lettered(b.Questions, i, q.Ask))
		}
		p.room(b.rooms[i])
	}
}

func (x exam) key(p pen) {
	for number, variant := range x.variants {
		p.page(lang.SheetKey.With(number+1), lang.SheetAgain.With(x.keys()), func() {
			for i, e := range variant {
				p.exercise(func() { x.solve(p, e, lang.SheetExercise.With(i+1, exercise.Title(e.Kind), number+1)) })
			}
		})
	}
}

// solve writes an exercise with its answers and its working.
func (x exam) solve(p pen, e *exercise.Exercise, title lang.Message) {
	text := func() {
		p.title(title)
		p.table(e.Given)
		for i, q := range e.Questions {
			p.text(exercise.Lettered(e.Questions, i, q.Ask))
			working(p, q)
		}
	}
	if e.Solved == nil {
		text()
		return
	}
	d := e.Solved.Draw(x.language)
	if width := widthOf(d, keyScale); width <= pageWidth/2 {
		p.columns(text, func() { p.tree(d, width) }, width)
	} else {
		text()
		p.tree(d, width)
	}
}

func working(p pen, q exercise.Question) {
	p.text(lang.AnswerIs.With(q.Answer))
	for _, step := range q.Working {
		p.text(step.Text)
		p.table(step.Table)
	}
}

func cell(row exercise.Row, index int) lang.Message {
	if row.Digits {
		return lang.AsCode.With(row.Cells[index])
	}
	return lang.AsIs.With(row.Cells[index])
}
