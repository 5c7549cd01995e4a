// Package practice is the view in which a student builds the tree of the input
// by hand, or answers exam questions.
package practice

import (
	"slices"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// View is "Practice".
var View = &view.View{
	Name: "practice", Title: lang.PracticeView, Show: show, Report: describe, Prepare: prepare,
	Opening: link.State{Weights: link.Typed(model.OpeningWeights)}, BuildsCode: true, HuffmanOnly: true,
	Asks: true,
}

// prepare lets an exam question or a seed stand in front of any other input,
// which stays in the link for the other views.
func prepare(state link.State, _ *model.File) link.State {
	if state.Kind != "" {
		if problem, err := exercise.Draw(state.Seed, exercise.SpecOf(state)); err == nil {
			input := exercise.Input(problem)
			input.Seed, input.Size, input.Unique = state.Seed, state.Size, state.Unique
			return state.With(link.Input|link.Convention, input)
		}
	}
	if state.Seed != "" || state.Kind != "" {
		state.Text, state.Weights = link.Text{}, model.SeedWeights(state)
	}
	return state
}

func show(s *view.Screen) {
	if s.State.Kind != "" {
		showDrill(s)
	} else {
		showExercise(s)
	}
}

// Actions are what the view's controls do.
type Actions struct {
	*session.Editor
	*session.Scores
}

func actionsOf(e widget.Env) Actions { return Actions{e.Editor, e.Scores()} }

// ToggleHint shows a hint, or takes it away.
func (a Actions) ToggleHint() { a.State.Hint = !a.State.Hint }

// ToggleSolution shows the worked solution, or takes it away.
func (a Actions) ToggleSolution() { a.State.Solution, a.State.Hint = !a.State.Solution, false }

// NextExercise draws an exam question of the kind that the tally says is due.
func (a Actions) NextExercise() {
	a.start(a.Tally.Next(a.State.Kind, a.State.Kinds.List()))
}

func (a Actions) start(kind practice.Kind) {
	a.State.Kind, a.State.Seed = kind, a.NewSeed()
	if size := a.State.Size; size < practice.MinSize || size > practice.MaxSize {
		a.State.Size = 0
	}
	a.Restart()
}

// ChooseKinds goes on with exam questions of some kinds, or of all for "". The present one stays if it fits.
func (a Actions) ChooseKinds(names string) {
	a.Set("kinds", names)
	if kinds := a.State.Kinds.List(); a.State.Kind == "" || kinds != nil && !slices.Contains(kinds, a.State.Kind) {
		a.NextExercise()
	}
}

// ChooseLevel draws a question of the same kind at a level, from 1.
func (a Actions) ChooseLevel(level int) {
	if level != a.State.Level {
		a.State.Level = level
		a.start(a.State.Kind)
	}
}

// Write changes the answer to a question, from 0, which is then no longer handed in.
func (a Actions) Write(question int, answer string) {
	a.Set(answerKey(question), answer)
	others := slices.DeleteFunc(link.Numbers(a.State.Checked), func(n int) bool { return n == question+1 })
	a.State.Checked = link.WriteNumbers(others)
}

// Check hands in every answer that has been written.
func (a Actions) Check() {
	var written []int
	for i, answer := range a.State.Answers {
		if answer != "" {
			written = append(written, i+1)
		}
	}
	a.State.Checked, a.State.Hint = link.WriteNumbers(written), false
}

// Choose answers a question of choices, and hands it in.
func (a Actions) Choose(question int, choice string) {
	a.Write(question, choice)
	a.Check()
}

func answerKey(question int) string { return "answer" + string(rune('1'+question)) }
