package check

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/core/whatif"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// ExampleWeights returns small whole weights for which a code is optimal, or nil if no positive weights make it so.
func ExampleWeights(coding *model.Coding, v *Verdict) []exact.Number {
	if v.Ambiguity != nil || len(coding.Symbols) == 0 {
		return nil
	}
	weights, _ := whatif.WeightsFor(coding.Lengths, coding.Arity)
	return weights
}

// weightsOrWhyNot gives weights that suit a code that can be read back, or says why there are none.
func weightsOrWhyNot(s *view.Screen) lang.Message {
	const mostNamed = 12
	coding, v := s.Coding, verdictOf(s)
	weights := ExampleWeights(coding, v)
	switch {
	case weights == nil && (v.Prefix != nil || coding.OfLengths):
		return lang.NeverOptimalKraft.With(s.Short(v.Kraft))
	case weights == nil:
		return lang.NeverOptimal.With(lang.Excerpt(unusedBranch(coding)))
	case len(weights) > mostNamed:
		return lang.OptimalForSome.With()
	}
	named := make(lang.List, len(weights))
	for i, weight := range weights {
		named[i] = lang.LeafName.With(coding.Labels.Inline(i), weight)
	}
	return lang.OptimalFor.With(named)
}

// unusedBranch returns the shortest string that leads out of the tree of a prefix code, which must have one.
func unusedBranch(coding *model.Coding) string {
	t := coding.Tree
	for queue := []int{t.Root}; ; queue = slices.Concat(queue[1:], t.Nodes[queue[0]].Children) {
		for _, digit := range coding.Digits {
			if node := queue[0]; !t.IsSymbol(node) && t.Child(node, digit) == code.None {
				return t.Path(node) + digit
			}
		}
	}
}

// useWeights is the button that gives a code its [ExampleWeights], if it has any.
func useWeights(s *view.Screen) report.Part {
	weighed := source.Alphabet{Symbols: s.Coding.Symbols, Weights: ExampleWeights(s.Coding, verdictOf(s))}
	use := report.Do("use-weights", "", func(state *link.State) { state.Weights = link.Typed(table.WriteWeights(weighed)) })
	return report.If(weighed.Weights != nil, report.Button{Action: use, Label: lang.UseWeights.With()})
}
