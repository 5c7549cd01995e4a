package whatif

import (
	"iter"
	"math/big"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
)

// Optima are all the optimal prefix codes for some weights. Codes that differ only in
// their digits count as different.
type Optima struct {
	// Endless is set if a weight is 0, since that symbol's codeword can be as long as one
	// likes. Codes and Sets are then 0.
	Endless bool
	Codes   exact.Number
	Sets    exact.Number // of lengths, whichever symbols have them

	weights []exact.Number
	arity   int
	order   []int          // the symbols, heaviest first
	rest    []exact.Number // rest[i] is in proportion to the weight of order[i:]
	best    map[level]*completion
}

// A level is how a tree stands at some depth, when it is built from the root down. An optimal
// code never has a heavier symbol below a lighter one, so two numbers say it all.
type level struct {
	placed int // symbols, above this depth
	nodes  int // at this depth
}

// A completion has the cheapest ways to finish a tree from some level.
type completion struct {
	cost   exact.Number
	leaves []int // the numbers of leaves that they have at that level
}

// FindOptima finds the optimal codes, in O(n³).
func FindOptima(weights []exact.Number, arity int) *Optima {
	o := &Optima{weights: weights, arity: arity, order: exact.Falling(weights), best: map[level]*completion{}}
	o.Endless = slices.ContainsFunc(weights, exact.Number{}.Equal)
	if o.Endless {
		return o
	}
	common := exact.Int(1) // a denominator of all the weights. Whole numbers add far faster than fractions.
	for _, weight := range weights {
		common = common.Mul(exact.FromRat(new(big.Rat).SetInt(weight.Mul(common).Rat().Denom())))
	}
	o.rest = make([]exact.Number, len(weights)+1)
	for i, symbol := range slices.Backward(o.order) {
		o.rest[i] = o.rest[i+1].Add(weights[symbol].Mul(common))
	}
	o.Sets = o.count(func(level, int) exact.Number { return exact.Int(1) })
	o.Codes = o.count(func(l level, leaves int) exact.Number {
		return o.tiedChoices(l, leaves).Mul(arrangements(l.nodes, leaves))
	})
	return o
}

func (o *Optima) top() level { return level{0, o.arity} }

func (o *Optima) below(l level, leaves int) level {
	return level{l.placed + leaves, (l.nodes - leaves) * o.arity}
}

func (o *Optima) complete(l level) *completion {
	if known, has := o.best[l]; has {
		return known
	}
	best, left := new(completion), len(o.order)-l.placed
	o.best[l] = best
	if left <= l.nodes {
		best.cost, best.leaves = o.rest[l.placed], []int{left}
		return best
	}
	for leaves := range l.nodes {
		next := o.below(l, leaves)
		if next.nodes >= left-leaves+o.arity { // a whole family would be unused
			continue
		}
		cost := o.rest[l.placed].Add(o.complete(next).cost)
		if best.leaves == nil || cost.Cmp(best.cost) < 0 {
			best.cost, best.leaves = cost, []int{leaves}
		} else if cost.Equal(best.cost) {
			best.leaves = append(best.leaves, leaves)
		}
	}
	return best
}

// count adds up, over the optimal sets of lengths, the product of the ways to fill each level.
func (o *Optima) count(ways func(l level, leaves int) exact.Number) exact.Number {
	known := map[level]exact.Number{}
	var from func(level) exact.Number
	from = func(l level) exact.Number {
		if l.placed == len(o.order) {
			return exact.Int(1)
		}
		if _, has := known[l]; !has {
			var sum exact.Number
			for _, leaves := range o.complete(l).leaves {
				sum = sum.Add(ways(l, leaves).Mul(from(o.below(l, leaves))))
			}
			known[l] = sum
		}
		return known[l]
	}
	return from(o.top())
}

// tiedChoices returns the ways to choose a level's leaves: more than one if the last is tied with a symbol below.
func (o *Optima) tiedChoices(l level, leaves int) exact.Number {
	tied, taken := 0, 0
	for i, symbol := range o.order[l.placed:] {
		if leaves > 0 && o.weights[symbol].Equal(o.weights[o.order[l.placed+leaves-1]]) {
			tied++
			if i < leaves {
				taken++
			}
		}
	}
	return choices(tied, taken)
}

// A Set is an optimal set of lengths. Its codes number Ties times all of Places.
type Set struct {
	Lengths []int          // by symbol; of two that tie, the first has the shorter
	Ties    exact.Number   // the ways to share the lengths among symbols that tie
	Places  []exact.Number // for each length in use, the ways to give its symbols their codewords
}

// Codes returns how many optimal codes have this set of lengths.
func (s Set) Codes() exact.Number {
	product := s.Ties
	for _, ways := range s.Places {
		product = product.Mul(ways)
	}
	return product
}

// EachSet yields the optimal sets of lengths, the most even first. There can be very many.
func (o *Optima) EachSet() iter.Seq[Set] { return o.sets(func(level) bool { return true }) }

// sets yields optimal sets. From a level at which it may not branch, it takes only the first way on.
func (o *Optima) sets(branches func(level) bool) iter.Seq[Set] {
	return func(yield func(Set) bool) {
		var descend func(l level, path []int) bool
		descend = func(l level, path []int) bool {
			if l.placed == len(o.order) {
				return yield(o.setOf(path))
			}
			ways := o.complete(l).leaves
			if !branches(l) {
				ways = ways[:1]
			}
			for _, leaves := range ways {
				if !descend(o.below(l, leaves), append(path, leaves)) {
					return false
				}
			}
			return true
		}
		if !o.Endless {
			descend(o.top(), nil)
		}
	}
}

// setOf returns the set that has so many leaves on each level.
func (o *Optima) setOf(path []int) Set {
	s, l := Set{Lengths: make([]int, len(o.order)), Ties: exact.Int(1)}, o.top()
	for depth, leaves := range path {
		for _, symbol := range o.order[l.placed : l.placed+leaves] {
			s.Lengths[symbol] = depth + 1
		}
		if leaves > 0 {
			s.Ties, s.Places = s.Ties.Mul(o.tiedChoices(l, leaves)), append(s.Places, arrangements(l.nodes, leaves))
		}
		l = o.below(l, leaves)
	}
	return s
}

// HuffmanCode returns a code that the algorithm can produce, with the lengths of an optimal set.
func (o *Optima) HuffmanCode(s Set) code.Code { return o.build(s, func([]subtree) {}) }

// NotHuffman returns an optimal code that the algorithm cannot produce, if there is one.
//
// Nodes of one level can change places at no cost. If any such change puts two merges out of
// order, then so does that of the heaviest node with one of the two lightest. The weights on a
// level follow from its two numbers, so it is enough to see each level once.
func (o *Optima) NotHuffman() (c code.Code, found bool) {
	if o.Endless {
		c = huffman.Build(o.weights, huffman.Options{Arity: o.arity}).Code()
		c[o.order[len(o.order)-1]] += "0"
		return c, true
	}
	seen := map[level]bool{}
	firstVisit := func(l level) bool {
		first := !seen[l]
		seen[l] = true
		return first
	}
	for s := range o.sets(firstVisit) {
		for light := range 2 {
			c = o.build(s, func(nodes []subtree) {
				if last := len(nodes) - 1; last >= o.arity {
					nodes[light], nodes[last] = nodes[last], nodes[light]
				}
			})
			if !huffman.CanProduce(c, o.weights, o.arity) {
				return c, true
			}
		}
	}
	return nil, false
}

type subtree struct {
	weight  exact.Number
	symbols []int
}

// build makes a tree from the bottom up. It lines up each level from the lightest node, lets
// rearrange change that, and joins neighbours.
func (o *Optima) build(s Set, rearrange func([]subtree)) code.Code {
	c, nodes := make(code.Code, len(o.order)), []subtree(nil)
	for length := code.Longest(s.Lengths); length > 0; length-- {
		var row []subtree
		for symbol, weight := range o.weights {
			if s.Lengths[symbol] == length {
				row = append(row, subtree{weight, []int{symbol}})
			}
		}
		row, nodes = append(row, nodes...), nil
		for len(row)%o.arity != 0 {
			row = append(row, subtree{})
		}
		slices.SortStableFunc(row, func(a, b subtree) int { return a.weight.Cmp(b.weight) })
		rearrange(row)
		for family := range slices.Chunk(row, o.arity) {
			var parent subtree
			for digit, child := range family {
				parent = subtree{parent.weight.Add(child.weight), append(parent.symbols, child.symbols...)}
				for _, symbol := range child.symbols {
					c[symbol] = code.Digits[digit:digit+1] + c[symbol]
				}
			}
			nodes = append(nodes, parent)
		}
	}
	return c
}

// HuffmanCodes returns how many codes the algorithm can produce, over all ways of breaking
// ties and of handing out digits.
//
// Ties never change the weights in a merge, but only which of the equal nodes stands where.
// So the count is the ways to order the weights of each merge, times the ways to put the nodes
// of each weight in its places, over the orders of merges that are all alike.
func HuffmanCodes(weights []exact.Number, arity int) exact.Number {
	if len(weights) == 1 {
		return exact.Int(arity)
	}
	t := huffman.Build(weights, huffman.Options{Arity: arity})
	inOrder := make([]exact.Number, len(t.Order))
	for i, node := range t.Order {
		inOrder[i] = t.Nodes[node].Weight
	}
	count := exact.Int(1)
	for merge := range slices.Chunk(inOrder[:len(inOrder)-1], arity) {
		count = count.Mul(factorial(arity))
		for start, end := range runs(merge) {
			count = count.Div(factorial(end - start))
		}
	}
	for start, end := range runs(inOrder) {
		nodes, alike := end-start, max(0, end/arity-(start+arity-1)/arity)
		switch {
		case inOrder[start].Sign() == 0:
			// Zeros add up to zero, so they make any forest, and Raney's formula counts those.
			forests := choices(nodes, alike).Times(nodes - alike*arity).Div(exact.Int(nodes))
			count = count.Mul(forests).Mul(arrangements(nodes-alike, nodes-alike-t.Dummies))
		case start%arity == arity-1 && inOrder[start-1].Sign() == 0:
			// One of these is merged with zeros alone, and cannot be the node that this makes.
			count = count.Mul(factorial(nodes - 1)).Times(nodes - 1).Div(factorial(alike))
		default:
			count = count.Mul(factorial(nodes)).Div(factorial(alike))
		}
	}
	return count
}

// runs yields the bounds of each stretch of equal numbers.
func runs(numbers []exact.Number) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		start := 0
		for end := 1; end <= len(numbers); end++ {
			if end < len(numbers) && numbers[end].Equal(numbers[start]) {
				continue
			}
			if !yield(start, end) {
				return
			}
			start = end
		}
	}
}

// arrangements returns the ways to put k different things in n places.
func arrangements(n, k int) exact.Number {
	return exact.FromRat(new(big.Rat).SetInt(new(big.Int).MulRange(int64(n-k+1), int64(n))))
}

func factorial(n int) exact.Number { return arrangements(n, n) }

func choices(n, k int) exact.Number { return arrangements(n, k).Div(factorial(k)) }
