package why

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

const (
	// maxSymbols is the most symbols in the trees that the proof makes up.
	maxSymbols = 16
	// maxOwnSymbols and maxOwnNodes bound a tree of the user's, which is taken whole or not at all.
	maxOwnSymbols, maxOwnNodes = 40, 200
)

var opening = link.State{Weights: link.Typed(model.OpeningWeights)}

// prepare leaves out the user's code, unless the proof is to run on it.
func prepare(state link.State, file *model.File) link.State {
	if state.Own && state.Code.Set {
		state.Weights.Set = true // so that there is a box for them
		return state
	}
	if state.Code.Set && state.Weights.Value == "" {
		state.Weights = link.Text{} // that was the code's empty box
	}
	state.Code = link.Text{}
	return model.Fill(state, file, opening)
}

// A setup is what the experiments start from.
type setup struct {
	*model.Coding              // with Huffman's code
	optimum       exact.Number // of all the symbols, which the experiments may not have

	start      code.Code      // nil for trees that are made up
	digits     []string       // of that code
	carried    bool           // start comes from an earlier experiment, and is not the user's own
	departures []lang.Message // where all this is not the user's own
}

// setUp chooses the symbols, the digits and the tree of the experiments.
func setUp(given *model.Coding, state link.State) setup {
	var u setup
	whole := *given
	note := func(m lang.Message) { u.departures = append(u.departures, m) }
	if !state.Own && whole.Arity > 2 {
		note(lang.ProofInBits.With(whole.Arity))
		whole.Arity = 2
	}
	if !whole.Weighted {
		note(lang.ProofUnweighted.With())
		whole.Weights = slices.Repeat(exact.Ints(1), len(whole.Symbols))
		whole.Sum, whole.Weighted = exact.Int(len(whole.Symbols)), true
		whole.Length = whole.Sum
	}
	u.optimum = huffman.Optimum(whole.Weights, whole.Arity)
	most := maxSymbols
	if whole.Own {
		switch _, clash := whole.Code.PrefixClash(); {
		case clash:
			note(lang.ProofNeedsPrefix.With())
		case len(whole.Symbols) > maxOwnSymbols || len(whole.Tree.Nodes) > maxOwnNodes:
			note(lang.ProofTreeTooLarge.With(maxOwnSymbols, maxOwnNodes))
		default:
			most, u.start, u.digits = maxOwnSymbols, whole.Code, whole.Digits
		}
	}
	u.Coding = whole.Heaviest(most, state)
	if u.start == nil {
		u.digits = u.Coding.Digits
	}
	if carried := u.readStart(state.Start); carried != nil {
		u.start, u.carried = carried, true
	}
	return u
}

// writeStart writes a code for a link, with each digit as its place among the digits.
func (u setup) writeStart(c code.Code) string {
	groups := make([][]int, len(c))
	for symbol, codeword := range c {
		for _, digit := range code.Split(codeword) {
			groups[symbol] = append(groups[symbol], slices.Index(u.digits, digit))
		}
	}
	return link.WriteGroups(groups)
}

// readStart is the inverse of writeStart. It returns nil for all but a prefix code for the symbols.
func (u setup) readStart(written string) code.Code {
	groups := link.Groups(written)
	if len(groups) != len(u.Symbols) {
		return nil
	}
	c := make(code.Code, len(groups))
	for symbol, places := range groups {
		if len(places) > maxOwnSymbols || slices.Max(places) >= len(u.digits) {
			return nil
		}
		for _, place := range places {
			c[symbol] += u.digits[place]
		}
	}
	if _, clash := c.PrefixClash(); clash {
		return nil
	}
	return c
}

// tight returns the starting code as the first experiment leaves it.
func (u setup) tight() code.Code { return proof.Tight(u.start, u.Weights, u.digits) }

// tightened reports whether the later experiments start from another tree than the user's.
func (u setup) tightened() bool {
	return u.start != nil && len(proof.Slack(u.start.Tree(nil), u.Arity)) > 0
}
