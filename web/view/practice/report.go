package practice

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// describe has the questions on the screen. It has their answers only while the worked solution shows.
func describe(s *view.Screen) []report.Part {
	if d := drillOf(s); d != nil {
		return []report.Part{
			describeTask(s, d), describeQuestions(d.Questions), s.Panel(link.TreePanel, view.TreeOf),
			report.If(d.Solution, describeSolution(s, d.Questions)),
		}
	} else if s.Of.Kind != "" {
		return nil // the question was refused
	}
	parts := []report.Part{
		s.Panel(link.TotalsPanel, func(s *view.Screen) report.Part { return describeStanding(s) }), s.Panel(link.TreePanel, view.TreeOf),
	}
	if e := exerciseOf(s); e != nil && e.Done() && s.Shows(link.StepsPanel) {
		parts = append(parts, report.Titled(lang.QuestionsTitle.With(), describeQuestions(e.Questions[:])),
			report.If(s.Of.Solution, describeSolution(s, e.Questions[:])))
	}
	return parts
}

// describeTask has what an exam question gives, but for its figure.
func describeTask(s *view.Screen, d *Drill) report.Section {
	return report.Titled(exercise.Title(d.Kind).With(), report.Say(d.Task), describeTable(s, d.Given))
}

func describeQuestions(questions []exercise.Question) report.Part {
	var parts []report.Part
	for i := range questions {
		parts = append(parts, report.Say(exercise.Lettered(questions, i, questions[i].Ask)))
	}
	return report.Group(parts...)
}

// describeSolution has a group for each question, with its working and its answer.
func describeSolution(s *view.Screen, questions []exercise.Question) report.Section {
	solution := report.Titled(lang.WorkedSolution.With())
	for _, q := range questions {
		parts := []report.Part{report.If(len(questions) > 1, report.Hint(q.Ask))}
		for _, step := range q.Working {
			parts = append(parts, report.Say(step.Text), describeTable(s, step.Table))
		}
		solution.Parts = append(solution.Parts, report.Group(append(parts, report.Say(lang.AnswerIs.With(q.Answer)))...))
	}
	return solution
}

// describeTable turns an exercise's table, so that it has a row for each symbol.
func describeTable(s *view.Screen, given exercise.Table) report.Part {
	if given == nil {
		return nil
	}
	t := report.Table{Rows: make([]report.Row, len(given[0].Cells))}
	for _, line := range given {
		column := report.Column{Heading: s.T(line.Heading)}
		if line.Digits {
			column.Kind = report.Codewords
		} else if line.Heading == lang.ColumnSymbol {
			column.Kind = report.Symbols
		}
		t.Columns = append(t.Columns, column)
		for i, cell := range line.Cells {
			t.Rows[i].Cells = append(t.Rows[i].Cells, report.Cell{Text: s.Language.Write(cell)})
		}
	}
	return t
}
