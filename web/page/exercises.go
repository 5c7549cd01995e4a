package page

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
)

// This file has the tools of Practice, which need the student's scores.

// kindsMenu lists the kinds of exam question by topic, to be ticked.
func kindsMenu(e Env) app.UI {
	var topics []app.UI
	for _, topic := range exercise.Topics {
		body := []app.UI{app.P().Class("hint").Aria("hidden", true).Text(e.T(topic.Title))}
		for _, kind := range topic.Kinds {
			body = append(body, kindButton(e, kind))
		}
		topics = append(topics, namedGroup("topic", e.T(topic.Title), body...))
	}
	scores, label := e.session.Scores, lang.StartTicked
	if e.State.Kinds == 0 {
		label = lang.AllKinds
	}
	start := func() {
		e.State.SetUnfolded(exercise.Menu, false, false)
		if kinds := e.State.Kinds.List(); e.State.Kind == "" || kinds != nil && !slices.Contains(kinds, e.State.Kind) {
			scores.NextExercise(&e.State)
		}
	}
	tried := scores.Tally.Sum().Tried > 0
	return div("", div("topics", topics...), toolbar(
		e.Button("start", "", start).Class("primary").Text(e.T(label)),
		maybe(tried, e.Hint(lang.ProgressNote.With())),
		maybe(tried, e.Button("clear-progress", "", scores.Clear).Class("quiet").Text(e.T(lang.ClearProgress))),
	))
}

// kindButton ticks a kind, and has the student's score in it.
func kindButton(e Env, kind practice.Kind) app.UI {
	score, bit, text := e.session.Scores.Tally.Scores[kind], link.KindsOf(kind), lang.ScoreIs
	if score.Missed {
		text = lang.ScoreMissed
	}
	return e.Button("kind", string(kind), func() { e.State.Kinds ^= bit }).Class("check", when(score.Missed, "missed")).
		Aria("pressed", e.State.Kinds&bit != 0).Body(
		app.Span().Text(e.T(exercise.Title(kind))+" "),
		maybe(score.Tried > 0, app.Small().Text(e.T(text, score.Right, score.Tried))))
}

func tally(e Env) app.UI {
	all := e.session.Scores.Tally.Sum()
	return maybe(all.Tried > 0, app.Span().ID("tally").Text(e.T(lang.TallyIs, all.Right, all.Tried)))
}

// nextExercise returns the tool that draws an exam question, as a button of a class.
func nextExercise(class string) func(Env) app.UI {
	return func(e Env) app.UI {
		return e.Button("next-exercise", "", func() { e.session.Scores.NextExercise(&e.State) }).Class(class).Text(e.T(lang.NextExercise))
	}
}
