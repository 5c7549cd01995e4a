package session

import (
	"slices"

	"huffman-playground/web/link"
	"huffman-playground/web/screen"
)

// doMove plays the experiments of the proof, and the exercise.
func (s *Session) doMove(action, arg string) {
	shown := s.Screen
	var moves [][]int
	size := 2
	switch {
	case shown.Stale:
		return
	case shown.Exercise != nil:
		moves, size = shown.Exercise.Played, shown.Lesson.Arity
	case shown.Experiment == nil:
		return
	case s.State.Part == screen.PrunePart:
		moves, size = shown.Experiment.Moves, 1
	default:
		moves = shown.Experiment.Moves
	}
	moves, picked := slices.Clone(moves), shown.Picked()
	switch node := atoi(arg); {
	case action == "hint":
		s.State.Hint = !s.State.Hint
		return
	case action == "restart":
		moves, picked = nil, nil
	case action == "undo" && len(picked) > 0:
		picked = nil
	case action == "undo":
		moves = moves[:max(0, len(moves)-1)]
	case action == "move":
		moves, picked = append(moves, link.Numbers(arg)), nil
	case slices.Contains(picked, node):
		picked = slices.DeleteFunc(picked, func(n int) bool { return n == node })
	case shown.CanPick(node):
		if picked = append(picked, node); len(picked) == size {
			moves, picked = append(moves, picked), nil
		}
	}
	if written := link.WriteGroups(moves); written != s.State.Moves {
		s.State.Moves, s.State.Hint = written, false
	}
	s.Gliding = size > 1
	s.State.Picked = link.WriteNumbers(picked)
}
