package code

import "slices"

// Take two readings of the same digits that start with different codewords. One
// is ahead of the other by the tail of its last codeword: a dangling suffix. The
// reading that is behind must go on with a codeword that agrees with that suffix,
// which leaves a new one. If that is ever empty, both readings end together and
// the digits are ambiguous. That is Sardinas and Patterson's test.

// A suffixGraph holds the dangling suffixes that can arise in a code. It grows
// as it is searched, so a search that ends early leaves the rest unbuilt.
type suffixGraph struct {
	code     Code
	lengths  []int
	words    dictionary
	openings []opening
	suffixes []suffix // with room for all there can be; suffixes[emptySuffix] is empty
	index    map[string]int
}

type suffix struct {
	digits   string
	length   int
	explored bool
	moves    []move // once explored
}

// emptySuffix is the index of the suffix that is left when both readings end together.
const emptySuffix = 0

// An opening starts two readings, with one codeword that is a prefix of another.
type opening struct {
	Clash
	to int
}

// A move adds a symbol to the reading that is behind.
type move struct {
	symbol    int
	to        int
	getsAhead bool
}

func newSuffixGraph(c Code) *suffixGraph {
	g := &suffixGraph{code: c, lengths: c.Lengths(), words: newDictionary(c)}
	most := 1 // there is at most a suffix for each digit, and the empty one
	for _, length := range g.lengths {
		most += length
	}
	g.suffixes, g.index = make([]suffix, 0, most), make(map[string]int, most)
	g.suffix("", 0)
	for _, duplicates := range g.words.duplicates {
		g.openings = append(g.openings, opening{duplicates, emptySuffix})
	}
	for _, long := range slices.Sorted(slices.Values(g.words.symbols)) {
		prefixes, _ := g.words.agreeing(c[long])
		for _, short := range prefixes[:len(prefixes)-1] { // the last is long itself
			to := g.suffix(c[long][len(c[short]):], g.lengths[long]-g.lengths[short])
			g.openings = append(g.openings, opening{Clash{short, long}, to})
		}
	}
	return g
}

// suffix returns the index of a suffix, which it adds if it is new.
func (g *suffixGraph) suffix(digits string, length int) int {
	at, known := g.index[digits]
	if !known {
		at = len(g.suffixes)
		g.index[digits] = at
		g.suffixes = append(g.suffixes, suffix{digits: digits, length: length})
	}
	return at
}

// moves returns the ways to go on from a suffix.
func (g *suffixGraph) moves(from int) []move {
	s := g.suffixes[from]
	if s.explored {
		return s.moves
	}
	prefixes, extensions := g.words.agreeing(s.digits)
	for _, symbol := range prefixes {
		to := g.suffix(s.digits[len(g.code[symbol]):], s.length-g.lengths[symbol])
		s.moves = append(s.moves, move{symbol, to, false})
	}
	for _, symbol := range extensions {
		to := g.suffix(g.code[symbol][len(s.digits):], g.lengths[symbol]-s.length)
		s.moves = append(s.moves, move{symbol, to, true})
	}
	s.explored = true
	g.suffixes[from] = s
	return s.moves
}

// replay returns the two readings that an opening and its moves make.
func replay(o opening, moves []move) (behind, ahead []int) {
	behind, ahead = []int{o.Short}, []int{o.Long}
	for _, m := range moves {
		behind = append(behind, m.symbol)
		if m.getsAhead {
			behind, ahead = ahead, behind
		}
	}
	return behind, ahead
}
