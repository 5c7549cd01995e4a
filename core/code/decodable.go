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
	rounds, ambiguous := r.rounds()
	if ambiguous {
		return Decodability{Rounds: rounds, Ambiguity: r.shortestAmbiguity()}
	}
	return Decodability{Rounds: rounds, Wait: r.endlessWait()}
}

// rounds searches the race breadth first, until the readings draw level.
func (r *race) rounds() (rounds [][]string, drawsLevel bool) {
	// Suffixes are numbered as they are found, so each round is a run of them.
	from := level + 1
	if drawsLevel = len(r.words.twins) > 0; drawsLevel {
		from = level
	}
	for from < len(r.suffixes) {
		round := make([]string, len(r.suffixes)-from)
		for i := range round {
			round[i] = r.suffixes[from].digits
			drawsLevel = drawsLevel || slices.ContainsFunc(r.moves(from), func(m move) bool { return m.to == level })
			from++
		}
		slices.Sort(round)
		if rounds = append(rounds, round); drawsLevel {
			break
		}
	}
	return rounds, drawsLevel
}

// shortestAmbiguity is Dijkstra's search for the level finish with the fewest
// digits, in a race that has one. Distances are small whole numbers, so its
// queue is a row of buckets.
func (r *race) shortestAmbiguity() *Ambiguity {
	// A route is the best way yet to a suffix: a move from another suffix or,
	// if from is None, an opening.
	type route struct{ digits, from, choice int }
	routes := make([]route, cap(r.suffixes))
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
	for i, o := range r.openings {
		offer(o.to, route{r.lengths[o.Long], None, i})
	}
	// The search is over when no suffix left to try is nearer than the finish.
	beaten := func(digits int) bool { return routes[level].digits != 0 && routes[level].digits <= digits }
	for digits := 1; !beaten(digits); digits++ {
		for i := 0; i < len(buckets[digits]) && !beaten(digits); i++ {
			from := buckets[digits][i]
			if routes[from].digits < digits {
				continue
			}
			for choice, m := range r.moves(from) {
				added := 0
				if m.overtakes {
					added = r.suffixes[m.to].length
				}
				offer(m.to, route{digits + added, from, choice})
			}
		}
	}
	var moves []move
	step := routes[level]
	for ; step.from != None; step = routes[step.from] {
		moves = append(moves, r.moves(step.from)[step.choice])
	}
	slices.Reverse(moves)
	a, b := replay(r.openings[step.choice], moves)
	return &Ambiguity{r.code.Encode(a), [2][]int{a, b}}
}

// endlessWait searches depth first for a cycle: a race that can go on for ever.
// The rounds must have found every suffix.
func (r *race) endlessWait() *Wait {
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
		for _, m := range r.moves(s) {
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
