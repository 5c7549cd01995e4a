package session

import "huffman-playground/web/link"

// A visit is how a view was entered, and how it was left.
type visit struct {
	entered, left link.State
	weights       link.Text // that the view opened on
}

// goToView carries the input to another view. Coming back to a view with the
// same input finds it as it was left.
func (s *Session) goToView(view link.View) bool {
	from := s.State.View
	if view == from || view < 0 {
		return false
	}
	here, wasEntered := s.visits[from]
	here.left = s.State
	if from == link.Check {
		// Check borrows the input as a table, and gives it back unless it was edited.
		s.drafts.code = s.State.Code
		if wasEntered && here.weights == s.Screen.State.Weights && (view != link.Decode || !s.State.Code.Set) {
			s.State = s.inFrame(here.entered)
		} else if view != link.Decode || s.Screen.Verdict == nil || s.Screen.Verdict.Prefix != nil {
			s.State.Code = link.Text{}
		}
		if s.State.Weights == link.Typed("") {
			s.State.Weights = link.Text{}
		}
	}
	s.restart()
	s.State.View, s.State.Bits, s.State.Left, s.State.Right, s.State.Power = view, link.Text{}, link.Text{}, link.Text{}, link.Default().Power
	s.State.Part, s.State.M = link.Default().Part, link.Default().M
	if here.entered = s.State; from != link.Check || !wasEntered {
		here.entered.View = from // as it would be entered from here
	} else {
		here.entered = s.visits[from].entered
	}
	s.visits[from] = here

	entered := s.State
	there, known := s.visits[view]
	if known && s.inFrame(there.entered) == entered {
		s.State = s.inFrame(there.left)
		s.State.Part = there.left.Part
	}
	s.Zoom, s.unfolded[Examples] = 0, false
	s.refresh()
	if !known || s.State == entered {
		there.weights = s.Screen.State.Weights
	}
	there.entered, there.left = entered, s.State // Back can leave a view without coming through here
	s.visits[view] = there
	return true
}
