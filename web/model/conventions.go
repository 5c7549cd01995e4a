package model

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// TreeOptions returns a state's rules for building the tree of the source.
func (s Source) TreeOptions(state link.State, arity int) huffman.Options {
	c := huffman.Options{Arity: min(arity, code.MaxArity), Ties: state.Ties, HeavierZero: state.HeavierZero}
	if c.Ties == huffman.Smallest || c.Ties == huffman.Largest {
		c.Rising = code.Order(len(s.Symbols), func(a, b int) int { return strings.Compare(s.Symbols[a], s.Symbols[b]) })
		if s.HasEnd {
			c.Rising = append(slices.DeleteFunc(c.Rising, func(symbol int) bool { return symbol == s.End }), s.End)
		}
	}
	return c
}

// Rules lists what fixes the answer, in the words of the options. With all false, it
// leaves out the rules that are the usual ones.
func (l *Coding) Rules(state link.State, all bool) (rules []lang.Message) {
	choice := func(key string) {
		if option := link.OptionOf(key); all || option.Changed(state) {
			rules = append(rules, lang.TaskConvention.With(option.Label, option.Chosen(state).Words))
		}
	}
	if l.Counted {
		choice("unit")
		choice("order")
	}
	if state.Ignore != 0 && l.Message != "" {
		rules = append(rules, lang.RuleIgnore.With(link.OptionOf("ignore").Chosen(state).Words))
	}
	if l.HasEnd {
		rules = append(rules, lang.EndWithEOF.With())
	}
	if l.Stepped() && !l.Own {
		choice("ties")
		choice("zero")
		if len(l.Steered) > 0 {
			rules = append(rules, lang.RuleSteered.With(len(l.Steered)))
		}
	}
	return rules
}

// Replay returns the coding with the merges that lead to the user's own code, if Huffman's
// algorithm can produce that for the weights. Otherwise it returns the coding as it is.
func (l *Coding) Replay() *Coding {
	if !l.Own || !l.Weighted || l.Adaptive != nil || l.Replayed {
		return l
	}
	replayed := *l
	if !slices.Equal(l.Huffman.Code(), l.Code) { // or the conventions' own order of merges is the one to show
		var possible bool
		replayed.Huffman, possible = huffman.Replay(l.Code, l.Weights, l.Digits)
		if !possible {
			return l
		}
	}
	replayed.Replayed, replayed.Tree = true, replayed.Huffman.Tree
	return &replayed
}
