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
	r := newRace(c)
	d := Decodability{Rounds: r.rounds(), Ambiguity: r.shortestAmbiguity(c)}
	if d.Ambiguity == nil {
		d.Wait = r.endlessWait()
	}
	return d
}

// rounds searches the race breadth first.
func (r race) rounds() [][]string {
	seen := make([]bool, len(r.suffixes))
	var next []int
	reach := func(s int) {
		if !seen[s] {
			seen[s], next = true, append(next, s)
		}
	}
	for _, o := range r.openings {
		reach(o.to)
	}
	var rounds [][]string
	for len(next) > 0 {
		round := next
		next = nil
		suffixes := make([]string, len(round))
		for i, s := range round {
			suffixes[i] = r.suffixes[s]
			for _, m := range r.moves[s] {
				reach(m.to)
			}
		}
		slices.Sort(suffixes)
		if rounds = append(rounds, suffixes); seen[level] {
			break
		}
	}
	return rounds
}

// shortestAmbiguity is Dijkstra's search for the level finish with the fewest
// digits. Distances are small whole numbers, so its queue is a row of buckets.
func (r race) shortestAmbiguity(c Code) *Ambiguity {
	type route struct {
		opening  opening
		last     move
		previous *route // nil for a route that is only an opening
	}
	best := slices.Repeat([]int{None}, len(r.suffixes))
	var buckets [][]*route
	offer := func(next route, digits int) {
		if to := next.last.to; best[to] == None || digits < best[to] {
			best[to] = digits
			for len(buckets) <= digits {
				buckets = append(buckets, nil)
			}
			buckets[digits] = append(buckets[digits], new(next))
		}
	}
	lengths, suffixLengths := c.Lengths(), Code(r.suffixes).Lengths()
	for _, o := range r.openings {
		offer(route{opening: o, last: move{to: o.to}}, lengths[o.Long])
	}
	for digits := 0; digits < len(buckets); digits++ {
		for i := 0; i < len(buckets[digits]); i++ {
			at := buckets[digits][i]
			if at.last.to == level {
				var moves []move
				for step := at; step.previous != nil; step = step.previous {
					moves = append(moves, step.last)
				}
				slices.Reverse(moves)
				a, b := replay(at.opening, moves)
				return &Ambiguity{c.Encode(a), [2][]int{a, b}}
			}
			if best[at.last.to] < digits {
				continue
			}
			for _, m := range r.moves[at.last.to] {
				added := 0
				if m.overtakes {
					added = suffixLengths[m.to]
				}
				offer(route{at.opening, m, at}, digits+added)
			}
		}
	}
	return nil
}

// endlessWait searches depth first for a cycle: a race that can go on for ever.
func (r race) endlessWait() *Wait {
	const laps = 3
	done := make([]bool, len(r.suffixes))
	entered := map[int]int{} // suffixes on the path, and the length of the path there
	var path []move
	var findCycle func(s int) bool
	findCycle = func(s int) bool {
		if start, onPath := entered[s]; onPath {
			path = append(path, slices.Repeat(path[start:], laps-1)...)
			return true
		}
		if done[s] {
			return false
		}
		done[s], entered[s] = true, len(path)
		for _, m := range r.moves[s] {
			if path = append(path, m); findCycle(m.to) {
				return true
			}
			path = path[:len(path)-1]
		}
		delete(entered, s)
		return false
	}
	for _, o := range r.openings {
		if findCycle(o.to) {
			behind, ahead := replay(o, path)
			return &Wait{[2][]int{behind, ahead}}
		}
	}
	return nil
}
