package api

import (
	"maps"
	"slices"
	"strconv"
	"unicode/utf8"

	"huffman-playground/core/adaptive"
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/whatif"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view/check"
	"huffman-playground/web/view/decode"
)

func analyze(l *model.Coding, state link.State) (object, error) {
	symbols := make([]any, len(l.Symbols))
	for i := range symbols {
		codeword := l.Code[i]
		if a := l.Adaptive; a != nil {
			codeword = a.Final.Path(a.Final.Leaf(a.Rune(i)))
		}
		symbols[i] = object{"symbol": name(l, i), "weight": l.Weights[i].String(), "code": codeword}
	}
	result := object{
		"symbols": symbols, "fixedTotal": l.FixedTotal().String(), "entropy": l.Entropy, "merges": []any{}, "dummies": 0,
	}
	if l.Adaptive != nil {
		return analyzeAdaptive(result, l, state)
	}
	result["total"], result["mean"] = l.Total.String(), l.Total.Over(l.Sum)
	result["variance"] = code.Variance(l.Weights, l.Lengths)
	if l.Stepped() {
		result["merges"] = list(l.Huffman.Sums(l.Huffman.Merges), func(n exact.Number) any { return n.String() })
		result["dummies"] = l.Huffman.Dummies
	}
	if !l.Own || l.Code.Decodability().Ambiguity == nil { // the entropy bounds only a code that can be read back
		result["efficiency"] = code.Efficiency(l.Weights, l.Lengths, l.Arity)
		result["redundancy"] = code.Redundancy(l.Weights, l.Lengths, l.Arity)
	}
	return result, nil
}

func analyzeAdaptive(result object, l *model.Coding, state link.State) (object, error) {
	if !model.HasInput(state, nil) { // digits alone will do only for decoding
		return nil, lang.NeedsInput.With()
	}
	a := l.Adaptive
	mean, efficiency := exact.Int(len(a.Digits)).Over(l.Sum), 0.0
	if mean > 0 {
		efficiency = l.Entropy / mean
	}
	maps.Copy(result, object{
		"total": strconv.Itoa(len(a.Digits)), "mean": mean, "efficiency": efficiency, "redundancy": mean - l.Entropy,
		"nyt": a.Final.Path(adaptive.NYT), "spelt": strconv.Itoa(a.Spelt),
		"staticTotal": strconv.Itoa(a.Static.Total()), "staticTable": strconv.Itoa(a.Static.Symbols),
	})
	return result, nil
}

func encode(l *model.Coding, _ link.State) (object, error) {
	if l.Adaptive != nil {
		return object{"bits": l.Adaptive.Digits}, nil
	}
	digits, err := l.Encode()
	return object{"bits": digits}, err
}

func decodeDigits(l *model.Coding, state link.State) (object, error) {
	if a := l.Adaptive; a != nil && !a.Fault.IsZero() {
		return nil, a.Fault
	} else if a != nil {
		return object{"symbols": list(a.Message, func(symbol rune) any { return name(l, a.Index(symbol)) })}, nil
	}
	reading, err := decode.Read(l, state)
	switch {
	case err != nil:
		return nil, err
	case reading.Fault != nil:
		return nil, *reading.Fault
	}
	symbols, notice := l.WithoutEnd(reading.Symbols)
	l.Notices = append(slices.Clip(l.Notices), notice)
	return object{"symbols": names(l, symbols)}, nil
}

func flat(l *model.Coding, state link.State) (object, error) {
	f, err := l.Flatten(state)
	l.Notices = append(slices.Clip(l.Notices), f.Notice)
	return object{"flat": f.Whole, "shape": f.Shape, "leaves": f.Leaves}, err
}

// checkLengthsOrCode answers even for lengths that no code has.
func checkLengthsOrCode(r request) (object, error) {
	result, err := onCoding(checkCode, model.New)(r)
	if none, is := err.(model.NoSuchCode); is {
		return object{"prefixFree": false, "suffixFree": false, "uniquelyDecodable": false,
			"kraft": none.Kraft.String()}, nil
	}
	return result, err
}

func checkCode(l *model.Coding, _ link.State) (object, error) {
	v := check.Judge(l)
	result := object{
		"prefixFree": v.Prefix == nil, "suffixFree": v.Suffix == nil,
		"uniquelyDecodable": v.Ambiguity == nil, "kraft": v.Kraft.String(),
	}
	if a := v.Ambiguity; a != nil {
		parses := []any{names(l, a.Readings[0]), names(l, a.Readings[1])}
		result["witness"] = object{"digits": a.Digits, "parses": parses}
	} else {
		result["boundedDelay"] = v.Wait == nil
	}
	if l.Weighted {
		result["total"], result["optimal"], result["huffman"] = l.Total.String(), v.Optimal, v.Huffman
	}
	addSource(result, l, v)
	return result, nil
}

// name returns a symbol itself, or its label if it is not UTF-8: JavaScript
// would turn all such bytes into the same character.
func name(l *model.Coding, symbol int) string {
	if utf8.ValidString(l.Symbols[symbol]) {
		return l.Symbols[symbol]
	}
	return l.Labels.Of(symbol)
}

func names(l *model.Coding, symbols []int) []any {
	return list(symbols, func(symbol int) any { return name(l, symbol) })
}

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
