package view

import "huffman-playground/web/link"

// A Timeline is the steps that a view can go through.
type Timeline struct {
	Step, Steps int
	Usual       int   // the step of a link that gives none
	Quick       bool  // a step is little to take in, so they play twice as fast
	Glides      bool  // nodes keep their identity from step to step, and can move smoothly
	Merged      []int // the trees that the step has joined, if it is a merge that glides
	Predicts    bool  // the next merge is a question to the reader
	Waits       bool  // and its answer is not on the screen yet
}

// SetSteps gives the screen a timeline, at the state's step or else the usual one.
func (s *Screen) SetSteps(steps, usual int) {
	s.Step, s.Steps, s.Usual = min(s.State.Step, steps), steps, usual
	if s.State.Step == link.Last {
		s.Step = usual
	}
}

// GoToStep shows the nearest step that there is.
func (t Timeline) GoToStep(state *link.State, step int) {
	state.Step = max(0, min(step, t.Steps))
	if state.Step == t.Usual {
		state.Step = link.Last
	}
	if t.Predicts { // a guess and its answer belong to one step
		state.Moves, state.Picked, state.Hint = "", "", false
	}
}

// EachStep returns a screen at each of its steps, from 0 up to the most that are wanted.
func EachStep(s *Screen, most int) (screens []*Screen) {
	state := s.Of
	for state.Step = range min(s.Steps, most) + 1 {
		screens = append(screens, s.With(state))
	}
	return screens
}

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
		s.Game.Move(&state, s.Game.Next)
	case !forwards && len(s.Game.Moves) > 0:
		s.Game.Save(&state, s.Game.Moves[:len(s.Game.Moves)-1], nil)
	}
	return state, state != s.Asked
}

// Finished returns the screen once the clicker has taken all its steps and moves.
func Finished(s *Screen) *Screen {
	state := s.Asked
	if s.Step < s.Steps {
		s.GoToStep(&state, s.Steps)
	}
	for moved := true; moved; state, moved = s.Advanced(1) {
		s = s.With(state)
	}
	return s
}
