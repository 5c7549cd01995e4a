package model

import (
	"math"
	"math/big"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// MaxWhatIf is the most symbols whose weights can be dragged, and whose optimal codes are counted.
const MaxWhatIf = 128

// A Scale is that of the sliders of some weights. Position n stands for n × Step.
type Scale struct {
	Step   exact.Number
	Most   int  // the last position
	Shares bool // the weights are probabilities, and keep adding up to 1
}

// ScaleOf returns a scale with a round end, on which any symbol can reach a codeword of one digit.
func ScaleOf(s Source) Scale {
	ten := exact.Int(10)
	if s.Probabilities() {
		return Scale{Step: ten.Pow(-2), Most: 100, Shares: true}
	}
	// A symbol can have one digit from two fifths of the total on. The heaviest needs room to grow.
	reach := s.Sum.Times(2).Div(exact.Int(3))
	if room := slices.MaxFunc(s.Weights, exact.Number.Cmp).Times(5).Div(exact.Int(4)); room.Cmp(reach) > 0 {
		reach = room
	}
	step := exact.Int(1)
	for reach.Over(step) > 1000 {
		step = step.Mul(ten)
	}
	for !s.Whole() && reach.Over(step) <= 100 {
		step = step.Div(ten)
	}
	ends := []int{10, 20, 30, 50, 80, 100, 200, 300, 500, 800, 1000}
	at, _ := slices.BinarySearch(ends, int(math.Ceil(reach.Over(step))))
	return Scale{Step: step, Most: ends[at]}
}

// Position returns the one nearest to a weight.
func (s Scale) Position(weight exact.Number) int { return int(math.Round(weight.Over(s.Step))) }

// Move returns weights with one of them at a position. It stops a step short of leaving
// no weight at all, or no probability for the others.
func (s Scale) Move(from Source, symbol, position int) []exact.Number {
	weights, others := slices.Clone(from.Weights), from.Sum.Sub(from.Weights[symbol])
	position = max(0, min(position, s.Most))
	switch {
	case position == s.Position(weights[symbol]): // which keeps a weight that lies between two positions
		return weights
	case others.Sign() == 0:
		position = max(position, 1)
	case s.Shares:
		position = min(position, s.Most-1)
	}
	moved := s.Step.Times(position)
	if s.Shares {
		weights[symbol] = exact.Number{}
		weights = scaleTo(weights, exact.Int(1).Sub(moved), from.Fractions)
	}
	weights[symbol] = moved
	return weights
}

// scaleTo returns weights in the same proportions that have a given sum, which has two decimals.
// Unless they come out as short fractions in a table of fractions, each is rounded to the place
// that leaves the lightest three digits, up or down as the sum demands.
func scaleTo(weights []exact.Number, sum exact.Number, fractions bool) []exact.Number {
	factor, scaled, unit := sum.Div(exact.Sum(weights)), make([]exact.Number, len(weights)), exact.Int(10).Pow(-3)
	for i, weight := range weights {
		scaled[i] = weight.Mul(factor)
		fractions = fractions && len(scaled[i].Fraction()) <= len("999/1000")
		for weight.Sign() > 0 && scaled[i].Over(unit) < 100 {
			unit = unit.Div(exact.Int(10))
		}
	}
	if fractions {
		return scaled
	}
	lost := make([]exact.Number, len(scaled))
	for i, weight := range scaled {
		units := weight.Div(unit).Rat()
		scaled[i] = unit.Mul(exact.FromRat(new(big.Rat).SetInt(new(big.Int).Quo(units.Num(), units.Denom()))))
		lost[i] = weight.Sub(scaled[i])
	}
	for _, i := range exact.Falling(lost)[:int(exact.Sum(lost).Div(unit).Float())] {
		scaled[i] = scaled[i].Add(unit)
	}
	return scaled
}

// Kept returns the codewords that a code from another input has for these symbols, or why it cannot serve.
func (l *Coding) Kept(kept string) (Built, error) {
	if len(kept) > link.MaxText {
		return Built{}, lang.TextTooLong.With(len(kept))
	}
	r := table.Read(kept, table.OfCodewords, table.Choices{})
	if r.Err != nil {
		return Built{}, lang.KeptUnread.With(lang.ExplainTable(r.Err))
	}
	if _, clash := r.Code.PrefixClash(); clash || code.Longest(r.Code.Lengths()) > MaxCodeword {
		return Built{}, lang.KeptNotPrefix.With(MaxCodeword)
	}
	if digits := len(r.Code.Digits()); digits > l.Arity {
		return Built{}, lang.KeptDigits.With(digits, l.Arity)
	}
	const mostNamed = 8
	c, index, lacking := make(code.Code, len(l.Symbols)), source.Index(r.Symbols), lang.List{}
	for i, symbol := range l.Symbols {
		if at, has := index[symbol]; has {
			c[i] = r.Code[at]
		} else {
			lacking = append(lacking, l.Labels.Inline(i))
		}
	}
	if len(lacking) > mostNamed+1 {
		lacking = append(lacking[:mostNamed], lang.Others.With(len(lacking)-mostNamed))
	}
	if len(lacking) > 0 {
		return Built{}, lang.KeptLacks.With(lacking)
	}
	return l.Measure(c), nil
}
