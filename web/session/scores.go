package session

import (
	"math/rand/v2"

	"huffman-playground/core/practice"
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
