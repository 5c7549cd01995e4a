package code

import "slices"

// Decodability says whether encoded messages can be read back, and how soon.
// A code with neither an Ambiguity nor a Wait is uniquely decodable with
// bounded delay.
type Decodability struct {
	// Rounds are the sets of the Sardinas-Patterson test, each without the
	// suffixes of earlier rounds. They end with one that holds a codeword, or
	// when nothing is new. Equal codewords leave the empty suffix in the first.
	Rounds [][]string
	// Ambiguity is set if the code is not uniquely decodable.
	Ambiguity *Ambiguity
	// Wait is set if the code is uniquely decodable, but a decoder may have to
	// reach the end of a message to know its first symbol.
	Wait *Wait
}

// An Ambiguity is a shortest string of digits that has two readings.
type Ambiguity struct {
	Digits   string
	Readings [2][]int
}

// A Wait is two messages with different first symbols, where the digits of
// the first are the start of the second's. Repeating their middle makes such
// pairs of any length.
type Wait struct{ Messages [2][]int }

// Decodability runs the Sardinas-Patterson test on c.
func (c Code) Decodability() Decodability {
	g := newSuffixGraph(c)
	rounds, ambiguous := g.rounds()
	if ambiguous {
		return Decodability{Rounds: rounds, Ambiguity: g.shortestAmbiguity()}
	}
	return Decodability{Rounds: rounds, Wait: g.endlessWait()}
}

// rounds searches the graph breadth first, until it reaches the empty suffix.
func (g *suffixGraph) rounds() (rounds [][]string, ambiguous bool) {
	// Suffixes are numbered as they are found, so each round is a run of them.
	from := emptySuffix + 1
	ambiguous = len(g.words.duplicates) > 0
	if ambiguous {
		from = emptySuffix
	}
	for from < len(g.suffixes) {
		round := make([]string, len(g.suffixes)-from)
		for i := range round {
			round[i] = g.suffixes[from].digits
			ambiguous = ambiguous || slices.ContainsFunc(g.moves(from), func(m move) bool {
				return m.to == emptySuffix
			})
			from++
		}
		slices.Sort(round)
		rounds = append(rounds, round)
		if ambiguous {
			break
		}
	}
	return rounds, ambiguous
}

// shortestAmbiguity is Dijkstra's search for the way to the empty suffix with the
// fewest digits, in a graph that has one. Distances are small whole numbers, so its
// queue is a row of buckets.
func (g *suffixGraph) shortestAmbiguity() *Ambiguity {
	// A route is the best way yet to a suffix: a move from another suffix or,
	// if from is None, an opening.
	type route struct{ digits, from, choice int }
	routes := make([]route, cap(g.suffixes))
	var buckets [][]int
	offer := func(to int, next route) {
		if routes[to].digits == 0 || next.digits < routes[to].digits {
			routes[to] = next
			for len(buckets) <= next.digits {
				buckets = append(buckets, nil)
			}
			buckets[next.digits] = append(buckets[next.digits], to)
		}
	}
	for i, o := range g.openings {
		offer(o.to, route{g.lengths[o.Long], None, i})
	}
	// The search is over when no suffix left to try is nearer than the empty one.
	finished := func(digits int) bool { return routes[emptySuffix].digits != 0 && routes[emptySuffix].digits <= digits }
	for digits := 1; !finished(digits); digits++ {
		for i := 0; i < len(buckets[digits]) && !finished(digits); i++ {
			from := buckets[digits][i]
			if routes[from].digits < digits {
				continue
			}
			for choice, m := range g.moves(from) {
				added := 0
				if m.getsAhead {
					added = g.suffixes[m.to].length
				}
				offer(m.to, route{digits + added, from, choice})
			}
		}
	}
	var moves []move
	step := routes[emptySuffix]
	for ; step.from != None; step = routes[step.from] {
		moves = append(moves, g.moves(step.from)[step.choice])
	}
	slices.Reverse(moves)
	a, b := replay(g.openings[step.choice], moves)
	return &Ambiguity{g.code.Encode(a), [2][]int{a, b}}
}

// endlessWait searches depth first for a cycle: two readings that can go on for ever.
// The rounds must have found every suffix.
func (g *suffixGraph) endlessWait() *Wait {
	const repeats = 3
	done := make([]bool, len(g.suffixes))
	entered := map[int]int{} // suffixes on the path, and the length of the path there
	var path []move
	var findCycle func(s int) bool
	findCycle = func(s int) bool {
		if start, onPath := entered[s]; onPath {
			path = append(path, slices.Repeat(path[start:], repeats-1)...)
			return true
		}
		if done[s] {
			return false
		}
		done[s], entered[s] = true, len(path)
		for _, m := range g.moves(s) {
			path = append(path, m)
			if findCycle(m.to) {
				return true
			}
			path = path[:len(path)-1]
		}
		delete(entered, s)
		return false
	}
	for _, o := range g.openings {
		if findCycle(o.to) {
			behind, ahead := replay(o, path)
			return &Wait{[2][]int{behind, ahead}}
		}
	}
	return nil
}
