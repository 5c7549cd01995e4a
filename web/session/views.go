package session

import "huffman-playground/web/link"

// An input is what goes from view to view: the symbols and the options, without
// the steps and moves that were made on them.
type input struct {
	state link.State
	file  bool // the upload is showing
}

// A visit is how a view was left, and the input that went on from it.
type visit struct {
	left  link.State
	input input
}

// A loan is the input that Check has borrowed, and the table that it made of it.
type loan struct {
	input   input
	weights link.Text
}

// goToView carries the input to another view. Coming back to a view with the
// same input finds it as it was left.
func (s *Session) goToView(view link.View) bool {
	if view == s.State.View || view < 0 {
		return false
	}
	s.keepDrafts()
	carried := s.input()
	if s.State.View == link.Check {
		carried = s.inputAfterCheck(view)
	}
	s.visits[s.State.View] = visit{s.State, carried}

	state := carried.state
	if before, known := s.visits[view]; known && before.input == carried {
		state = before.left
	}
	s.State = s.inFrame(state)
	s.State.View, s.State.Part = view, state.Part
	if carried.file && s.Upload != nil {
		s.Upload.Showing = true
	}
	s.Zoom, s.unfolded[Examples] = 0, false
	s.settle()
	if view == link.Check {
		s.refresh()
		s.loan = &loan{carried, s.Screen.State.Weights}
	}
	return true
}

func (s *Session) input() input {
	from, to := s.State, link.Default()
	to.Text, to.Weights, to.Code, to.Seed = from.Text, from.Weights, from.Code, from.Seed
	to.Unit, to.Block, to.Arity, to.Method, to.Limit = from.Unit, from.Block, from.Arity, from.Method, from.Limit
	to.NewestFirst, to.HeavierZero = from.NewestFirst, from.HeavierZero
	return input{to, s.file() != nil}
}

// inputAfterCheck returns what Check borrowed, unless it was given other
// weights. A code that was typed there goes on only to be decoded.
func (s *Session) inputAfterCheck(view link.View) input {
	now, shown := s.input(), s.Screen
	weights := shown.State.Weights
	if weights.Value == "" {
		now.state.Weights = link.Text{}
	}
	switch {
	case view == link.Decode && now.state.Code.Set && shown.Verdict != nil && shown.Verdict.Prefix == nil:
		return now
	case s.loan == nil:
	case s.loan.input.state.Code.Set: // the code was the input all along
		return now
	case weights == s.loan.weights || weights.Value == "":
		return s.loan.input
	}
	now.state.Code = link.Text{}
	return now
}
