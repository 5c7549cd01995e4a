package practice

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/widget"
)

// card draws an exam question: its task, its figure, the answers and the solution.
func card(c widget.Env) app.UI {
	d := drillOf(c.Screen)
	if d == nil {
		return widget.Div("buttons", nextButton(c, true))
	}
	task := describeTask(c.Screen, d)
	var controls app.UI
	if c.Screen.Game != nil {
		controls = app.Div().Class("buttons").Body(undoButtons(c))
	}
	return widget.Div("drill",
		app.Section().Class("task").Aria("labelledby", "task-title").Aria("live", "polite").Body(
			app.H2().ID("task-title").Text(task.Title.In(c.Language())), drawParts(c, task.Parts),
			widget.Maybe(d.Figure != nil || d.Building != nil, app.P().Class("unseen").Text(c.T(lang.DigitOrder))),
		),
		widget.Div("board", c.Figure(controls), mergeVerdict(c, d)),
		answers(c, d),
		app.If(d.Solution, func() app.UI { return solution(c, d.Questions) }).Else(widget.Nothing),
	)
}

// mergeVerdict judges the merges, while there is a tree to build.
func mergeVerdict(c widget.Env, d *Drill) app.UI {
	if c.Screen.Game == nil || d.Over() {
		return widget.Nothing()
	}
	mood, sentence, more := d.Building.feedback(c.Screen)
	if more.IsZero() {
		more = lang.NowTheCodewords.With()
	}
	return widget.Section("answer "+mood, c.T(lang.VerdictTitle), c.Parts(feedback(sentence, more))...)
}

func answers(c widget.Env, d *Drill) app.UI {
	items := app.Range(d.Questions).Slice(func(i int) app.UI {
		hint := c.State.Hint && i == d.open()
		return questionItem(c, i, d.Questions[i], d.Marks[i], hint, answerControl(c, d, i))
	})
	check := c.Button("check", "", actionsOf(c).Check).Class(widget.When(!d.Over(), "primary")).
		Text(c.T(lang.CheckAnswer))
	return widget.Section("questions", c.T(lang.YourAnswer), app.Ol().Body(items), widget.Div("buttons",
		widget.Maybe(d.Questions[0].Form != exercise.OneOf, check),
		hintButton(c, !d.Over()), solutionButton(c), nextButton(c, d.Over()),
	))
}

// answerControl makes the buttons or the box that a question is answered with.
func answerControl(c widget.Env, d *Drill, index int) app.UI {
	q, actions, answer := d.Questions[index], actionsOf(c), c.State.Answers[index]
	if q.Form == exercise.OneOf {
		return widget.Group("buttons choices", q.Ask.In(c.Language()), app.Range(q.Choices).Slice(func(i int) app.UI {
			value := q.Choices[i].Value
			return c.Button("choose", value, func() { actions.Choose(index, value) }).Class("radio").
				Aria("pressed", answer == value).Text(q.Choices[i].Name.In(c.Language()))
		}))
	}
	box := answerBox(c, index, d.Marks[index], widget.When(q.Form == exercise.Codewords, lang.CodewordsHint))
	return c.Field(answerKey(index), box.On("keydown", checkOnEnter(c)), answer,
		func(typed string) { actions.Write(index, typed) })
}

// checkOnEnter handles the keys of an answer's box.
func checkOnEnter(c widget.Env) app.EventHandler {
	return func(ctx app.Context, event app.Event) {
		if event.Get("key").String() == "Enter" && !event.Get("isComposing").Truthy() {
			c.Do(actionsOf(c).Check)
		} else {
			ctx.PreventUpdate()
		}
	}
}
