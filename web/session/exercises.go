package session

import (
	"strconv"

	"huffman-playground/core/practice"
	"huffman-playground/web/link"
)

// NextExercise draws an exam question by lot, of the kind that the tally says is due.
func (s *Scores) NextExercise(state *link.State) {
	*state = state.Only(^link.Progress)
	state.Kind, state.Seed = s.Tally.Next(state.Kind, state.Kinds.List()), strconv.Itoa(100_000+s.Lot.IntN(900_000))
	if state.Size < practice.MinSize || state.Size > practice.MaxSize {
		state.Size = 0
	}
}
