package code

import "slices"

// Two readings of the same digits that start with different codewords run a
// race. At any moment one is ahead by the tail of its last codeword: a dangling
// suffix. The reading that is behind must go on with a codeword that agrees
// with that suffix. It then stays behind, overtakes, or draws level; and if it
// draws level the digits have two readings. That is Sardinas and Patterson's test.

// A race is the graph of the dangling suffixes that can arise in a code. It
// grows as it is searched, so a search that ends early leaves the rest unbuilt.
type race struct {
	code     Code
	lengths  []int
	words    dictionary
	openings []opening
	suffixes []suffix // with room for all there can be; suffixes[level] is empty
	index    map[string]int
}

type suffix struct {
	digits   string
	length   int
	explored bool
	moves    []move // once explored
}

// level is the suffix that is left when both readings end together.
const level = 0

// An opening starts a race with one codeword that is a prefix of another.
type opening struct {
	Clash
	to int
}

// A move adds a symbol to the reading that is behind.
type move struct {
	symbol    int
	to        int
	overtakes bool
}

func newRace(c Code) *race {
	r := &race{code: c, lengths: c.Lengths(), words: newDictionary(c)}
	most := 1 // there is at most a suffix for each digit, and the empty one
	for _, length := range r.lengths {
		most += length
	}
	r.suffixes, r.index = make([]suffix, 0, most), make(map[string]int, most)
	r.suffix("", 0)
	for _, twins := range r.words.twins {
		r.openings = append(r.openings, opening{twins, level})
	}
	for _, long := range slices.Sorted(slices.Values(r.words.symbols)) {
		prefixes, _ := r.words.agreeing(c[long])
		for _, short := range prefixes[:len(prefixes)-1] { // the last is long itself
			to := r.suffix(c[long][len(c[short]):], r.lengths[long]-r.lengths[short])
			r.openings = append(r.openings, opening{Clash{short, long}, to})
		}
	}
	return r
}

// suffix returns the index of a suffix, which it adds if it is new.
func (r *race) suffix(digits string, length int) int {
	at, known := r.index[digits]
	if !known {
		at = len(r.suffixes)
		r.index[digits] = at
		r.suffixes = append(r.suffixes, suffix{digits: digits, length: length})
	}
	return at
}

// moves returns the ways to go on from a suffix.
func (r *race) moves(from int) []move {
	s := r.suffixes[from]
	if s.explored {
		return s.moves
	}
	prefixes, extensions := r.words.agreeing(s.digits)
	for _, symbol := range prefixes {
		to := r.suffix(s.digits[len(r.code[symbol]):], s.length-r.lengths[symbol])
		s.moves = append(s.moves, move{symbol, to, false})
	}
	for _, symbol := range extensions {
		to := r.suffix(r.code[symbol][len(s.digits):], r.lengths[symbol]-s.length)
		s.moves = append(s.moves, move{symbol, to, true})
	}
	s.explored = true
	r.suffixes[from] = s
	return s.moves
}

// replay returns the two readings that an opening and its moves make.
func replay(o opening, moves []move) (behind, ahead []int) {
	behind, ahead = []int{o.Short}, []int{o.Long}
	for _, m := range moves {
		if behind = append(behind, m.symbol); m.overtakes {
			behind, ahead = ahead, behind
		}
	}
	return behind, ahead
}
