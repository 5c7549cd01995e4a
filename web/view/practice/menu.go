package practice

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/widget"
)

// kindsMenu names the menu of the kinds of exam question.
const kindsMenu = "scores"

// topics sorts the kinds for the menu.
var topics = []struct {
	title lang.Phrase
	kinds []practice.Kind
}{
	{lang.TopicTrees, []practice.Kind{practice.Build, practice.Ternary, practice.WrongMerge}},
	{lang.TopicMessages, []practice.Kind{practice.Encode, practice.Decode}},
	{lang.TopicCosts, []practice.Kind{practice.Total, practice.Average, practice.Saving, practice.Entropy}},
	{lang.TopicCodes, []practice.Kind{practice.PrefixFree, practice.Decodable, practice.Lengths, practice.IsHuffman}},
}

// menu lists the kinds by topic, each with the student's score.
func menu(e widget.Env) app.UI {
	groups := app.Range(topics).Slice(func(i int) app.UI {
		title, kinds := e.T(topics[i].title), topics[i].kinds
		return widget.Group("topic", title, app.P().Class("hint").Aria("hidden", true).Text(title),
			app.Range(kinds).Slice(func(j int) app.UI { return kindButton(e, kinds[j]) }))
	})
	all := e.Button("kind", "", choose(e, 0)).Aria("pressed", e.State.Kind != "" && e.State.Kinds == 0).
		Text(e.T(lang.AllKinds))
	clear := e.Button("clear-progress", "", widget.When(e.Scores().Tally.Sum().Tried > 0, e.Scores().Clear))
	return widget.Section("scores", e.T(lang.ChooseExercise),
		widget.Div("topics", groups),
		widget.Bar(all, e.Hint(lang.ProgressNote.With()), clear.Class("quiet").Text(e.T(lang.ClearProgress))))
}

func kindButton(e widget.Env, kind practice.Kind) app.UI {
	score, bit := e.Scores().Tally.Scores[kind], link.KindsOf(kind)
	text, share := lang.ScoreNone, 0.0
	if score.Tried > 0 {
		text, share = lang.ScoreIs, float64(score.Right)/float64(score.Tried)
	}
	if score.Missed {
		text = lang.ScoreMissed
	}
	return e.Button("kind", string(kind), choose(e, bit)).Class(widget.When(score.Missed, "missed")).
		Aria("pressed", e.State.Kind != "" && e.State.Kinds&bit != 0).
		Style("--right", widget.Percent(share)).Body(
		app.Span().Text(e.T(exercise.Title(kind))), app.Text(" "), app.Small().Text(e.T(text, score.Right, score.Tried)))
}

// choose returns the action that goes on with some kinds, or with all for none.
func choose(e widget.Env, kinds link.Kinds) func() {
	return func() {
		actionsOf(e).ChooseKinds(kinds.String())
		e.CloseMenu(kindsMenu)
	}
}
