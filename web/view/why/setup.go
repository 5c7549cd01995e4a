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
	if state.OwnProof && state.Code.Set {
		state.Weights.Set = true // so that there is a box for them
		return state
	}
	if state.Code.Set && state.Weights.Value == "" {
		state.Weights = link.Text{} // that was the code's empty box
	}
	state.Code = link.Text{}
	return model.Fill(state, file, opening)
}

// A Setup is what the experiments start from.
type Setup struct {
	*model.Coding           // with Huffman's code
	Start         code.Code // the user's, or nil for trees that are made up
	StartDigits   []string
	Departures    []lang.Message // where all this is not the user's own
	Optimum       exact.Number   // of all the symbols, which the experiments may not have
}

// setUp chooses the symbols, the digits and the tree of the experiments.
func setUp(given *model.Coding, state link.State) Setup {
	whole := *given
	var notes []lang.Message
	note := func(m lang.Message) { notes = append(notes, m) }
	if !state.OwnProof && whole.Arity > 2 {
		note(lang.ProofInBits.With(whole.Arity))
		whole.Arity = 2
	}
	if !whole.Weighted {
		note(lang.ProofUnweighted.With())
		whole.Weights = slices.Repeat(exact.Ints(1), len(whole.Symbols))
		whole.Sum, whole.Weighted = exact.Int(len(whole.Symbols)), true
		whole.Length = whole.Sum
	}
	optimum := huffman.Optimum(whole.Weights, whole.Arity)
	if whole.Own {
		switch _, clash := whole.Code.PrefixClash(); {
		case clash:
			note(lang.ProofNeedsPrefix.With())
		case len(whole.Symbols) > maxOwnSymbols || len(whole.Tree.Nodes) > maxOwnNodes:
			note(lang.ProofTreeTooLarge.With(maxOwnSymbols, maxOwnNodes))
		default:
			return Setup{whole.Heaviest(maxOwnSymbols, whole.Arity, state), whole.Code, whole.Digits, notes, optimum}
		}
	}
	coding := whole.Heaviest(maxSymbols, whole.Arity, state)
	return Setup{Coding: coding, StartDigits: coding.Digits, Departures: notes, Optimum: optimum}
}

// tight returns the user's code as the first experiment leaves it.
func (u Setup) tight() code.Code { return proof.Tight(u.Start, u.Weights, u.StartDigits) }

// tightened reports whether the later experiments start from another tree than the user's.
func (u Setup) tightened() bool {
	return u.Start != nil && len(proof.Slack(u.Start.Tree(nil), u.Arity)) > 0
}
