package api

import (
	"huffman-playground/core/whatif"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view/check"
)

func whatIf(l *model.Coding, _ link.State) (object, error) {
	switch {
	case len(l.Symbols) > model.MaxWhatIf:
		return nil, lang.TooManyToCount.With(model.MaxWhatIf, len(l.Symbols))
	case len(l.Symbols) == 0 || !l.Weighted:
		return nil, lang.NeedsKey.With("weights")
	}
	ranges := make([]any, len(l.Symbols))
	for symbol := range ranges {
		entry := object{"symbol": name(l, symbol)}
		r, found := whatif.OptimalRange(whatif.Pieces(l.Weights, symbol, l.Arity), l.Weights, l.Lengths, symbol)
		if found {
			entry["from"] = r.From.String()
		}
		if found && !r.Endless {
			entry["to"] = r.To.String()
		}
		ranges[symbol] = entry
	}
	optima := whatif.FindOptima(l.Weights, l.Arity)
	count := optima.Codes.String()
	if optima.Endless {
		count = "Infinity"
	}
	return object{"ranges": ranges, "optimalCodes": count}, nil
}

// addSource adds to the result of check how far the weights are from the code's own probabilities, or else weights that suit it.
func addSource(result object, l *model.Coding, v *check.Verdict) {
	if len(l.Symbols) == 0 {
		return
	}
	if l.Weighted {
		result["divergence"], _ = whatif.Divergence(l.Weights, l.Lengths, l.Arity)
		return
	}
	var examples []any
	for symbol, weight := range check.ExampleWeights(l, v) {
		examples = append(examples, object{"symbol": name(l, symbol), "weight": weight.String()})
	}
	if examples == nil {
		result["neverOptimal"] = true
	} else {
		result["exampleWeights"] = examples
	}
}
