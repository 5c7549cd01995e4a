package model

import (
	"math"
	"math/rand/v2"
	"testing"

	"huffman-playground/core/exact"
)

func TestDraggedProbabilitiesKeepTheirSumAndProportions(t *testing.T) {
	r := rand.New(rand.NewPCG(1952, 0))
	for range 100 {
		s := Source{Fractions: r.IntN(2) == 0}
		counts := exact.Ints(r.Perm(3 + r.IntN(30))...)
		for _, count := range counts {
			s.Weights = append(s.Weights, count.Div(exact.Sum(counts)))
		}
		s.addUp()
		symbol := r.IntN(len(counts))
		moved := ScaleOf(s).Move(s, symbol, r.IntN(101))
		if !exact.Sum(moved).Equal(s.Sum) {
			t.Fatalf("%v became %v", s.Weights, moved)
		}
		factor := s.Sum.Sub(moved[symbol]).Over(s.Sum.Sub(s.Weights[symbol]))
		for i, weight := range s.Weights {
			if want := weight.Float() * factor; i != symbol && math.Abs(moved[i].Float()-want) > want/100 {
				t.Fatalf("%v became %v", s.Weights, moved)
			}
		}
	}
}
