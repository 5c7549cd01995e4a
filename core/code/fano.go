package code

import "huffman-playground/core/exact"

// A Cut is a step of Fano's method. In the symbols sorted by falling weight, it
// divides those from From up to To into the ones before At, which get a 0, and the rest.
type Cut struct {
	From, At, To int
	Depth        int             // the number of digits that they all had before
	Weights      [2]exact.Number // of the two parts
}

// Fano returns the binary Shannon-Fano code. It sorts the symbols, heaviest
// first, cuts the list where the two parts are closest in weight, gives the
// parts 0 and 1, and treats each in the same way. Of equally good cuts it takes
// the first, and a part that weighs nothing is cut in the middle.
func Fano(weights []exact.Number) Code {
	order, cuts := FanoCuts(weights)
	lengths := make([]int, len(weights))
	if len(weights) == 1 {
		lengths[0] = 1
	}
	for _, cut := range cuts { // the last cut beside a symbol is the one that leaves it alone
		lengths[order[cut.At-1]], lengths[order[cut.At]] = cut.Depth+1, cut.Depth+1
	}
	return leftToRight(order, lengths, 2)
}

// FanoCuts returns the symbols by falling weight, and the cuts that [Fano] makes, level by level.
func FanoCuts(weights []exact.Number) (order []int, cuts []Cut) {
	order = exact.Falling(weights)
	before := sumsBefore(weights, order)
	divide := func(from, to, depth int) {
		if to-from < 2 {
			return
		}
		at, ends := from+1, before[from].Add(before[to])
		// Moving the cut helps while the middle of the symbol that it
		// passes lies before the middle of the whole part.
		for at+1 < to && before[at].Add(before[at+1]).Cmp(ends) < 0 {
			at++
		}
		if before[from].Equal(before[to]) {
			at = (from + to) / 2
		}
		parts := [2]exact.Number{before[at].Sub(before[from]), before[to].Sub(before[at])}
		cuts = append(cuts, Cut{from, at, to, depth, parts})
	}
	divide(0, len(order), 0)
	for i := 0; i < len(cuts); i++ {
		cut := cuts[i]
		divide(cut.From, cut.At, cut.Depth+1)
		divide(cut.At, cut.To, cut.Depth+1)
	}
	return order, cuts
}

// sumsBefore returns, for each i up to len(order), the weight of order[:i].
func sumsBefore(weights []exact.Number, order []int) []exact.Number {
	before := make([]exact.Number, len(order)+1)
	for i, symbol := range order {
		before[i+1] = before[i].Add(weights[symbol])
	}
	return before
}
