package view

import (
	"cmp"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// Advanced returns the state that a press of the clicker leads to, forwards for 1 and back
// for -1: the next step, or the next move of a game. It reports whether there is one.
func (s *Screen) Advanced(by int) (state link.State, moved bool) {
	state = s.Asked
	switch forwards, to := by > 0, s.Step+by; {
	case s.Stale:
	case s.Waits && forwards:
		state.Hint, state.Picked = true, ""
	case s.Predicts && !s.Waits && !forwards:
		s.GoToStep(&state, s.Step)
	case 0 <= to && to <= s.Steps:
		s.GoToStep(&state, to)
		if !forwards && s.State.Predict && s.State.View == link.TreeView {
			state.Hint = true // as that step was left
		}
	case s.Game == nil || s.Predicts:
	case forwards && s.Game.Next != nil:
		s.Move(&state, s.Game.Next)
	case !forwards && len(s.Game.Moves) > 0:
		play(&state, s.Game.Moves[:len(s.Game.Moves)-1], nil)
	}
	return state, state != s.Asked
}

// Finished returns the screen once the clicker has taken all its steps and moves.
func (s *Screen) Finished() *Screen {
	state := s.Asked
	if s.Step < s.Steps {
		s.GoToStep(&state, s.Steps)
	}
	for moved := true; moved; state, moved = s.Advanced(1) {
		s = s.With(state)
	}
	return s
}

// NameOf tells a screen of a talk from the others: by its view, the start of its input, and its settings.
func (v *View) NameOf(state link.State) lang.Message {
	const mostCharacters = 28
	input := cmp.Or(state.Code.Value, state.Weights.Value, state.Text.Value)
	input = Excerpt(strings.Join(strings.Fields(input[:min(len(input), 1000)]), " "), mostCharacters)
	name := v.Title.With()
	add := func(has bool, detail any) {
		if has {
			name = lang.WithDetail.With(name, detail)
		}
	}
	add(state.Kind != "", lang.TheQuestion)
	add(state.Kind == "" && input != "", label.Isolate(input))
	add(state.Method != link.Huffman, model.MethodOf(state.Method).Title)
	add(state.View == link.WhyView, state.Part)
	add(state.Step != link.Last, lang.StepNumber.With(state.Step))
	add(state.Predict, lang.PredictOn)
	return name
}
