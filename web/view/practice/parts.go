package practice

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
	"huffman-playground/web/widget"
)

// This file draws the parts of a question.

// answerBox makes the box for the answer to a question, from 0.
func answerBox(e widget.Env, question int, mark exercise.Mark, hint lang.Phrase) app.HTMLInput {
	key := answerKey(question)
	invalid := mark.Grade == exercise.Wrong || mark.Grade == exercise.Unreadable
	return e.Line(key, hint).Class("digits").
		Aria("invalid", widget.When(invalid, "true")).Aria("describedby", key+"-mark")
}

// questionItem sets a question over its control and its mark. A wrong answer gets the slip, and then the hint.
func questionItem(e widget.Env, index int, q exercise.Question, mark exercise.Mark, hint bool, control app.UI) app.UI {
	class, verdict, key := "", lang.Message{}, answerKey(index)
	switch mark.Grade {
	case exercise.Right:
		class, verdict = "right", lang.AnswerRight.With()
	case exercise.Unfinished:
		verdict = lang.AnswerUnfinished.With()
	case exercise.Unreadable:
		class, verdict = "unread", mark.Why
	case exercise.Wrong:
		class, verdict, hint = "wrong", lang.AnswerWrong.With(mark.Why), true
	}
	var ask app.UI = app.Label().Class("ask").Attr("for", key).Body(e.Rich(q.Ask)...)
	if q.Form == exercise.OneOf {
		ask = app.P().Class("ask").Body(e.Rich(q.Ask)...)
	}
	return app.Li().Class(class).Body(ask, control,
		app.Div().ID(key+"-mark").Aria("live", "polite").Body(
			app.P().Class("mark").Body(e.Rich(verdict)...),
			e.Hint(widget.When(hint, lang.HintIs.With(q.Hint))),
		),
	)
}

// solution works through some questions.
func solution(e widget.Env, questions []exercise.Question) app.UI {
	section := describeSolution(e.Screen, questions)
	return widget.Titled("solution result", "solution-title", app.Text(section.Title.In(e.Language())), nil,
		drawParts(e, section.Parts))
}

// drawParts draws the parts of a task or a solution, with its tables turned to take little height.
func drawParts(e widget.Env, parts []report.Part) app.UI {
	parts = report.Shown(parts)
	return app.Range(parts).Slice(func(i int) app.UI {
		switch part := parts[i].(type) {
		case report.Section:
			return widget.Div("", drawParts(e, part.Parts))
		case report.Table:
			return table(part)
		}
		return e.Parts(parts[i])[0]
	})
}

// table draws each row as a column. The columns wrap, so that none is out of sight on a phone.
func table(t report.Table) app.UI {
	headings := app.Div().Role("row").Body(app.Range(t.Columns).Slice(func(i int) app.UI {
		return app.Span().Role("columnheader").Text(t.Columns[i].Heading)
	}))
	return app.Div().Class("given").Role("table").Body(headings, app.Range(t.Rows).Slice(func(row int) app.UI {
		cells := t.Rows[row].Cells
		return app.Div().Role("row").Body(app.Range(cells).Slice(func(i int) app.UI {
			return app.Span().Role("cell").Class(widget.When(t.Columns[i].Kind == report.Codewords, "digits")).
				Text(cells[i].Text)
		}))
	}))
}
