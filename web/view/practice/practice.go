// Package practice is the view in which a student builds the tree of the input
// by hand, or answers exam questions.
package practice

import (
	"strconv"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// View is "Practice".
var View = &view.View{
	Title: lang.PracticeView, Show: show, Prepare: prepare,
	Asks: true, BuildsCode: true, HuffmanOnly: true,
	Panels: []view.Panel{
		{Of: link.AllPanels, Name: lang.ChooseExercise, Area: view.Lead, Describe: describeSettings, Needs: view.Nothing},
		{Of: link.TotalsPanel, Name: lang.VerdictTitle, Area: view.Lead, Describe: describeStanding, Needs: view.ThisInput},
		{Of: link.AllPanels, Name: lang.TheQuestion, Area: view.Side, Describe: describeTask},
		{Of: link.TreePanel, Name: lang.TreeView, Area: view.Main, Describe: describeTree},
		{Of: link.AllPanels, Name: lang.YourAnswer, Area: view.Side, Describe: describeQuestions},
		{Of: link.AllPanels, Name: lang.YourMerges, Area: view.Main, Describe: describeMerges},
		{Of: link.AllPanels, Name: lang.WorkedSolution, Area: view.Main, Describe: describeSolution},
	},
	Opening: link.State{Weights: link.Typed(model.OpeningWeights)},
	Heights: map[link.Panels]view.Height{link.StepsPanel: {Wide: 100, Narrow: 240}},
	Task:    task, Solved: solved,
}

// prepare lets an exam question or a seed stand in front of any other input,
// which stays in the link for the other views. With own, the questions are on that input.
func prepare(state link.State, _ *model.File) link.State {
	if state.Own {
		return state
	}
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

func task(s *view.Screen) []lang.Message {
	if s.Of.Kind != "" {
		return nil // an exam question has its own
	}
	return []lang.Message{lang.TaskHuffman.With()}
}

// solved shows the worked solution. A tree to build from the input is first built rightly.
func solved(s *view.Screen) *view.Screen {
	state := s.Asked
	state.Solution = true
	if e := exerciseOf(s); e != nil && !e.Greedy() {
		state.Moves = ""
	}
	return view.Finished(s.With(state))
}

// describeSettings has what goes on from one exercise to the next: the menu of kinds, the level and the tally.
func describeSettings(s *view.Screen) report.Part {
	asking := s.State.Kind != ""
	if s.State.Embed && !asking {
		return nil
	}
	var menu, levels, tally, way report.Part
	if s.Shows(link.InputPanel) {
		fromOpeningPage := !asking && s.State.Text.Value == model.FirstText
		menu = view.Fold(s, exercise.Menu, fromOpeningPage, lang.ChooseExercise,
			func(*view.Screen) report.Part { return report.Group(ownTick(s), report.Kinds) })
	}
	if s.Shows(link.InputPanel) && asking {
		levels = describeLevels(s)
	}
	if s.Shows(link.TotalsPanel) {
		tally = report.Tally
	}
	if asking && drillOf(s) == nil { // the question was refused
		way = nextExercise(true)
	}
	if asking && !s.HasCode() && s.Refusal.IsZero() { // the input is empty, and its box is not there to show it
		way = report.In(report.Warning, lang.OwnMissing.With())
	}
	return report.Styled("settings", menu, levels, tally, way)
}

// ownTick turns the exam questions to the user's input, or to the table on the screen if there is none.
func ownTick(s *view.Screen) report.Part {
	toggle := report.Do("own", "", func(state *link.State) {
		if !state.Own && !model.HasInput(*state, s.File) {
			state.Weights = s.State.Weights // or the next seed would stand for another table
		}
		*state = state.Only(^link.Progress)
		state.Own = !state.Own
	})
	return report.Buttons(report.Button{Action: toggle, Label: lang.AskAboutOwn.With(), Look: report.Tick, On: s.State.Own})
}

// describeLevels offers the same kind of question at each level, and a way back to the user's own input.
func describeLevels(s *view.Screen) report.Part {
	levels := report.Switch(lang.LevelLabel)
	for i, name := range exercise.Levels {
		choose := report.Do("level", strconv.Itoa(i+1), func(state *link.State) {
			if state.Level != i+1 {
				*state = state.Only(^link.Progress)
				state.Level = i + 1
			}
		})
		levels.Parts = append(levels.Parts, report.Button{Action: choose, Label: name.With(), Look: report.Toggle, On: s.State.Level == i+1})
	}
	leave := report.Do("own-input", "", func(state *link.State) {
		*state = state.Only(^link.Progress)
		state.Kind, state.Seed, state.Size, state.Unique = "", "", 0, false
	})
	back := lang.OwnInput
	if s.State.Own {
		back = lang.BackToOwn // the question uses it already
	}
	return report.Styled("buttons levels", levels,
		report.If(!s.State.Embed, report.Button{Action: leave, Label: back.With(), Look: report.Subtle}))
}

// describeTree has the figure. While there is a tree to build, the moves can be taken back.
func describeTree(s *view.Screen) report.Part {
	tree := s.Figure()
	tree.Given = s.Of.Kind != "" && s.Game == nil
	if s.Game == nil {
		return tree
	}
	undo, restart := s.Game.TakeBackButtons()
	tree.Controls = report.Buttons(undo, restart)
	if e := exerciseOf(s); e != nil {
		tree.Controls = report.Buttons(undo, hintButton(s, !e.Done()), restart, nextExercise(e.allRight()))
	}
	return tree
}

func hintButton(s *view.Screen, enabled bool) report.Part {
	toggle := report.Do("hint", "", func(state *link.State) { state.Hint = !state.Hint })
	return report.Button{Action: toggle.If(enabled), Label: lang.Hint.With(), Look: report.Toggle, On: s.State.Hint && enabled}
}

func nextExercise(due bool) report.Part {
	if due {
		return report.DueExercise
	}
	return report.NextExercise
}
