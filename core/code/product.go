package code

// A Term is a word of a product of sets, with the number of ways it arises.
type Term struct {
	Word string
	Ways int
}

// Product returns the words made of one word from each set in turn, in order
// of first appearance. The k-th power of a code is the product of k copies, and
// a code is uniquely decodable exactly when no word arises twice in any power.
func Product(sets ...Code) []Term {
	terms := []Term{{"", 1}}
	for _, set := range sets {
		var longer []Term
		index := map[string]int{}
		for _, term := range terms {
			for _, word := range set {
				joined := term.Word + word
				if _, seen := index[joined]; !seen {
					index[joined] = len(longer)
					longer = append(longer, Term{Word: joined})
				}
				longer[index[joined]].Ways += term.Ways
			}
		}
		terms = longer
	}
	return terms
}

// Star returns the words of c* that have at most length digits: those of all the
// powers of c, shortest first. The first is the empty word, and the rest are c⁺.
// It reports false if there are more than most, or one arises in more ways than an int holds.
func (c Code) Star(length, most int) (terms []Term, fits bool) {
	terms, lengths := []Term{{"", 1}}, c.Lengths()
	starts := []int{0, 1} // the words of n digits are terms[starts[n]:starts[n+1]]
	for n := 1; n <= length; n++ {
		index := map[string]int{}
		for i, first := range c {
			rest := n - lengths[i]
			if rest < 0 {
				continue
			}
			for _, term := range terms[starts[rest]:starts[rest+1]] {
				word := first + term.Word
				if _, seen := index[word]; !seen {
					index[word] = len(terms)
					terms = append(terms, Term{Word: word})
				}
				terms[index[word]].Ways += term.Ways
				if len(terms) > most || terms[index[word]].Ways < 0 {
					return nil, false
				}
			}
		}
		starts = append(starts, len(terms))
	}
	return terms, true
}
