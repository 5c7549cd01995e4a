package huffman

import (
	"slices"

	"huffman-playground/core/code"
)

// Ties is a rule for which of the trees that weigh the same leaves the queue first.
type Ties int

const (
	// Oldest takes leaves first, in order, and then merged nodes, oldest first.
	Oldest Ties = iota
	// Newest takes merged nodes first, the latest first, and then leaves in order.
	Newest
	// Smallest takes the tree that holds the smallest symbol. A dummy is smaller than any symbol.
	Smallest
	// Largest takes the tree that holds the largest symbol.
	Largest
	// High is the rule of a list in falling order that is merged at its foot, where each
	// sum goes as high as it can. It is Oldest, with the last symbol taken first.
	High
	// Low puts each sum as low in that list as it can go. It is Newest, with the last symbol taken first.
	Low
)

// Options are the conventions that the algorithm leaves open. The zero value is the
// binary code of the textbooks. Only Arity can change the cost.
type Options struct {
	// Arity is the number of digits, and 0 means 2. Digits past [code.MaxArity] are ideographs.
	Arity int
	Ties  Ties
	// Rising lists the symbols from the smallest to the largest, for Smallest
	// and Largest. If it is nil, that is their own order.
	Rising []int
	// HeavierZero gives the digit 0 to a node's heaviest child. Otherwise
	// children get 0, 1, ... in the order in which they left the queue.
	HeavierZero bool
}

// A Choice overrules the options at one step of the construction.
type Choice struct {
	Step     int   // from 1
	Children []int // the trees to merge, in the order of their digits
}

// Digits returns trees that one step merges, in the order in which the options give them their digits.
func (o Options) Digits(t Tree, trees []int) []int {
	ranks := o.ranksOf(t)
	ordered := slices.SortedFunc(slices.Values(trees), func(a, b int) int { return compareTurns(t.Nodes, ranks, a, b) })
	if o.HeavierZero {
		slices.Reverse(ordered)
	}
	return ordered
}

// Choices returns what must be overruled for the options to give the tree t, merge for merge.
func (o Options) Choices(t Tree) []Choice {
	leaves := t.Symbols + t.Dummies
	q := newQueue(code.Tree{Nodes: t.Nodes[:leaves], Symbols: t.Symbols}, o)
	var choices []Choice
	for step := 1; step <= t.Merges; step++ {
		children := t.Nodes[t.Made(step)].Children
		usual := slices.Clone(children)
		if o.HeavierZero {
			slices.Reverse(usual)
		}
		overruled := false
		for _, node := range usual {
			overruled = overruled || q.front(t.Nodes) != node
			q.gone[node] = true
		}
		if overruled {
			choices = append(choices, Choice{step, slices.Clone(children)})
		}
		q.push(t.Nodes, t.Made(step))
	}
	return choices
}

// leafRanks returns the rank of each leaf. Of trees that weigh the same, the one of least rank goes first.
func (o Options) leafRanks(symbols, dummies int) []int {
	ranks := make([]int, symbols+dummies, 2*(symbols+dummies))
	for dummy := range dummies {
		ranks[symbols+dummy] = dummy
	}
	for place := range symbols {
		symbol := place
		switch {
		case o.Ties == High || o.Ties == Low:
			symbol = symbols - 1 - place
		case o.Rising != nil && (o.Ties == Smallest || o.Ties == Largest):
			symbol = o.Rising[place]
		}
		ranks[symbol] = dummies + place
	}
	if o.Ties == Largest {
		for leaf := range ranks {
			ranks[leaf] = -ranks[leaf]
		}
	}
	return ranks
}

// mergedRank returns the rank of the next node, given those of all the nodes before it.
func (o Options) mergedRank(ranks, children []int) int {
	switch o.Ties {
	case Oldest, High:
		return len(ranks)
	case Newest, Low:
		return -len(ranks)
	}
	return ranks[slices.MinFunc(children, func(a, b int) int { return ranks[a] - ranks[b] })]
}

func (o Options) ranksOf(t Tree) []int {
	ranks := o.leafRanks(t.Symbols, t.Dummies)
	for _, n := range t.Nodes[len(ranks):] {
		ranks = append(ranks, o.mergedRank(ranks, n.Children))
	}
	return ranks
}
