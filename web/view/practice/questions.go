package practice

import (
	"slices"
	"strconv"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// This file has the questions, whether an exam's or those on the student's own tree.

// questionsOf returns the questions on the screen, with their marks.
func questionsOf(s *view.Screen) ([]exercise.Question, []exercise.Mark) {
	if d := drillOf(s); d != nil {
		return d.Questions, d.Marks
	} else if e := exerciseOf(s); e != nil && e.Done() && s.Shows(link.StepsPanel) {
		return e.Questions[:], e.Marks[:]
	}
	return nil, nil
}

func describeQuestions(s *view.Screen) report.Part {
	questions, marks := questionsOf(s)
	if questions == nil {
		return nil
	}
	d, section := drillOf(s), report.Styled("questions")
	if s.Drawing != nil {
		section.Parts = append(section.Parts, report.Guide{Part: report.Styled("unseen", report.Say(lang.DigitOrder.With()))})
	}
	for i := range questions {
		hint := d != nil && s.State.Hint && i == d.open()
		section.Parts = append(section.Parts, describeQuestion(s, questions, i, marks[i], hint))
	}
	toggle := report.Do("solution", "", func(state *link.State) { state.Solution, state.Hint = !state.Solution, false })
	solution := report.Button{Action: toggle, Label: lang.WorkedSolution.With(), Look: report.Toggle, On: s.State.Solution}
	if d == nil {
		section.Title, section.Controls = lang.QuestionsTitle.With(), solution
		return section
	}
	check := report.Button{Action: report.Do("check", "", handIn), Label: lang.CheckAnswer.With()}
	if !d.Over() {
		check.Look = report.Primary
	}
	section.Parts = append(section.Parts, report.Buttons(
		report.If(questions[0].Form != exercise.OneOf, check), hintButton(s, !d.Over()), solution, nextExercise(d.Over())))
	return section
}

// describeQuestion sets a question over its control and its mark. A wrong answer gets the slip, and then the hint.
func describeQuestion(s *view.Screen, questions []exercise.Question, index int, mark exercise.Mark, hint bool) report.Part {
	class, verdict := "", report.Say()
	switch mark.Grade {
	case exercise.Right:
		class, verdict = "right", report.Say(lang.AnswerRight.With())
	case exercise.Unfinished:
		verdict = report.Say(lang.AnswerUnfinished.With())
	case exercise.Unreadable:
		class, verdict = "unread", report.Say(mark.Why)
	case exercise.Wrong:
		class, verdict, hint = "wrong", report.Say(lang.AnswerWrong.With(mark.Why)), true
	}
	q, key := questions[index], "answer"+strconv.Itoa(index+1)
	box := report.Field{
		Name: key, Label: q.Ask, Value: s.State.Answers[index], Digits: true, DescribedBy: key + "-mark",
		Invalid: mark.Grade == exercise.Wrong || mark.Grade == exercise.Unreadable,
		Instead: report.Say(exercise.Lettered(questions, index, q.Ask)),
		Edit: func(state *link.State, answer string) error {
			s.Set(state, key, answer)
			state.Checked = link.WriteNumbers(slices.DeleteFunc(link.Numbers(state.Checked), func(n int) bool { return n == index+1 }))
			return nil
		},
	}
	if s.Of.Kind != "" {
		box.Enter = report.Do("check", "", handIn)
	}
	if q.Form == exercise.Codewords && s.Of.Own {
		box.Hint = lang.OwnCodewordsHint
	} else if q.Form == exercise.Codewords {
		box.Hint = lang.CodewordsHint
	}
	var control report.Part = box
	if q.Form == exercise.OneOf {
		control = report.Group(box.Instead, describeChoices(s, q, index))
	}
	return report.Styled("question "+class, report.Given(control), report.Section{
		ID: box.DescribedBy, Class: "mark", Live: true,
		Parts: []report.Part{verdict, report.If(hint, report.Hint(lang.HintIs.With(q.Hint)))},
	})
}

// describeChoices has a button for each answer, which hands it in.
func describeChoices(s *view.Screen, q exercise.Question, index int) report.Part {
	choices := report.Section{Class: "buttons choices", Name: q.Ask}
	for _, choice := range q.Choices {
		choose := report.Do("choose", choice.Value, func(state *link.State) {
			state.Answers[index] = choice.Value
			handIn(state)
		})
		choices.Parts = append(choices.Parts,
			report.Button{Action: choose, Label: choice.Name, Look: report.Radio, On: s.State.Answers[index] == choice.Value})
	}
	return choices
}

// handIn has every answer marked that has been written.
func handIn(state *link.State) {
	var written []int
	for i, answer := range state.Answers {
		if answer != "" {
			written = append(written, i+1)
		}
	}
	state.Checked, state.Hint = link.WriteNumbers(written), false
}

// describeSolution has the working and the answer of each question, once they were asked for.
func describeSolution(s *view.Screen) report.Part {
	questions, _ := questionsOf(s)
	if questions == nil || !s.Of.Solution {
		return nil
	}
	solution := report.Section{Class: "solution", Title: lang.WorkedSolution.With()}
	for _, q := range questions {
		parts := []report.Part{report.If(len(questions) > 1, report.Hint(q.Ask))}
		for _, step := range q.Working {
			parts = append(parts, report.Say(step.Text), describeTable(s, step.Table))
		}
		solution.Parts = append(solution.Parts, report.Styled("worked", append(parts, report.Say(lang.AnswerIs.With(q.Answer)))...))
	}
	return solution
}

// describeTable has an exercise's table, which the page turns so that it takes little height.
func describeTable(s *view.Screen, t exercise.Table) report.Part {
	written := t.In(s.Language)
	written.Name = s.T(lang.TableTitle)
	return report.If(t != nil, report.Styled("turned", written))
}
