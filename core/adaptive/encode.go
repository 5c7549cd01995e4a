package adaptive

import "errors"

// MaxSymbols is the most distinct symbols that a message may have. A slide takes
// time for each node that it passes, and this bounds it.
const MaxSymbols = 4096

// ErrTooManySymbols reports a message with more than [MaxSymbols].
var ErrTooManySymbols = errors.New("adaptive: too many distinct symbols")

// A Run is a message as it was sent. [Run.At] goes back to any moment of it.
type Run struct {
	Digits string
	Spelt  int   // how many of the digits spell new symbols; the others are paths
	Final  *Tree // after the last symbol

	message []rune
	marks   []mark  // before each symbol, and after the last
	saved   []*Tree // before every stride-th symbol
	stride  int
}

// A mark counts what came before a symbol.
type mark struct{ digits, spelt, steps int32 }

// Encode sends a message of at most 2^24 symbols, which must stay as it is while the Run
// is in use. A symbol that has no spelling gives a [SymbolError].
func Encode(method Method, spelling Spelling, message []rune) (*Run, error) {
	tree, steps := NewTree(method), stepCounter{}
	r := &Run{Final: tree, message: message, marks: make([]mark, 1, len(message)+1), stride: strideFor(len(message))}
	var digits []byte
	for i, symbol := range message {
		if i%r.stride == 0 {
			r.saved = append(r.saved, tree.Clone())
		}
		leaf := tree.Leaf(symbol)
		digits = tree.appendPath(digits, leaf)
		if leaf == NYT {
			spelt := spelling.Spell(symbol)
			if spelt == "" {
				return nil, SymbolError{symbol, i + 1}
			} else if len(tree.leaves) == MaxSymbols {
				return nil, ErrTooManySymbols
			}
			digits, r.Spelt = append(digits, spelt...), r.Spelt+len(spelt)
		}
		steps.add(Change{Kind: Send})
		tree.Update(symbol, steps.add)
		r.marks = append(r.marks, mark{int32(len(digits)), int32(r.Spelt), int32(steps.count)})
	}
	r.Digits = string(digits)
	return r, nil
}

// Len returns the number of symbols in the message.
func (r *Run) Len() int { return len(r.message) }

// A Word is what was sent for one symbol.
type Word struct {
	Symbol   rune
	Path     string // to the symbol's leaf, or to NYT
	Spelling string // "" unless the symbol was new
	Start    int    // the number of digits before it
	Step     int    // at which it is sent
}

// Word returns what was sent for symbol i of the message, from 0.
func (r *Run) Word(i int) Word {
	from, to := r.marks[i], r.marks[i+1]
	middle := to.digits - (to.spelt - from.spelt)
	return Word{
		Symbol: r.message[i], Path: r.Digits[from.digits:middle], Spelling: r.Digits[middle:to.digits],
		Start: int(from.digits), Step: int(from.steps) + 1,
	}
}
