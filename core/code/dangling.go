package code

// Two readings of the same digits that start with different codewords run a
// race. At any moment one is ahead by the tail of its last codeword: a dangling
// suffix. The reading that is behind must go on with a codeword that agrees
// with that suffix. It then stays behind, overtakes, or draws level; and if it
// draws level the digits have two readings. That is Sardinas and Patterson's test.

// A race is the graph of the dangling suffixes that can arise in a code.
type race struct {
	suffixes []string // suffixes[level] is empty
	openings []opening
	moves    [][]move // from each suffix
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

func newRace(c Code) race {
	r := race{suffixes: []string{""}, moves: [][]move{nil}}
	known := map[string]int{"": level}
	suffix := func(s string) int {
		if _, ok := known[s]; !ok {
			known[s] = len(r.suffixes)
			r.suffixes = append(r.suffixes, s)
		}
		return known[s]
	}
	words := newLookup(c)
	for long, codeword := range c {
		prefixes, _ := words.agreeing(codeword)
		for _, short := range prefixes {
			if short != long {
				r.openings = append(r.openings, opening{Clash{short, long}, suffix(codeword[len(c[short]):])})
			}
		}
	}
	for from := 1; from < len(r.suffixes); from++ {
		s := r.suffixes[from]
		prefixes, extensions := words.agreeing(s)
		moves := make([]move, 0, len(prefixes)+len(extensions))
		for _, symbol := range prefixes {
			moves = append(moves, move{symbol, suffix(s[len(c[symbol]):]), false})
		}
		for _, symbol := range extensions {
			moves = append(moves, move{symbol, suffix(c[symbol][len(s):]), true})
		}
		r.moves = append(r.moves, moves)
	}
	return r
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

// A lookup finds the codewords that agree with a string of digits.
type lookup struct {
	tree  Tree
	here  [][]int // the symbols whose codeword ends at each node
	below [][]int // the symbols whose codeword passes through each node
}

func newLookup(c Code) lookup {
	t := c.Tree(nil)
	l := lookup{t, make([][]int, len(t.Nodes)), make([][]int, len(t.Nodes))}
	for symbol := range c {
		parent := t.Nodes[symbol].Parent
		twin := t.Child(parent, t.Nodes[symbol].Digit) // the first of equal codewords
		l.here[twin] = append(l.here[twin], symbol)
		for node := parent; node != None; node = t.Nodes[node].Parent {
			l.below[node] = append(l.below[node], symbol)
		}
	}
	return l
}

// agreeing returns the symbols whose codeword is a prefix of digits or equal
// to them, and those whose codeword starts with digits and goes on.
func (l lookup) agreeing(digits string) (prefixes, extensions []int) {
	node := l.tree.Root
	for digit := range eachDigit(digits) {
		if node = l.tree.Child(node, digit); node == None {
			return prefixes, nil
		}
		prefixes = append(prefixes, l.here[node]...)
	}
	return prefixes, l.below[node]
}
