package session

import (
	"math/rand/v2"
	"strconv"

	"huffman-playground/core/practice"
	"huffman-playground/web/link"
)

// Scores are the student's results, which the browser keeps between visits.
type Scores struct {
	Tally practice.Tally
	Lot   *rand.Rand // draws the exercises
}

func newScores() *Scores { return &Scores{Lot: rand.New(rand.NewPCG(rand.Uint64(), rand.Uint64()))} }

// follow counts an exercise that the last action decided. One that came decided
// in a link, or out of the history, is not new work.
func (s *Scores) follow(c change) {
	if before, now := c.before.Outcome, c.after.Outcome; now.Decided && !before.Decided && now.ID == before.ID {
		s.Tally = s.Tally.With(c.after.Of.Kind, now.ID, now.Right)
	}
}

// Clear forgets the scores.
func (s *Scores) Clear() { s.Tally = practice.Tally{} }

// NextExercise draws an exam question by lot, of the kind that the tally says is due.
func (s *Scores) NextExercise(state *link.State) {
	*state = state.Only(^link.Progress)
	state.Kind, state.Seed = s.Tally.Next(state.Kind, state.Kinds.List()), strconv.Itoa(100_000+s.Lot.IntN(900_000))
	if state.Size < practice.MinSize || state.Size > practice.MaxSize {
		state.Size = 0
	}
}
