package api

import (
	"slices"
	"strconv"

	"huffman-playground/core/adaptive"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// orAdaptive gives a call another way to read and to answer, for an adaptive method.
func orAdaptive(
	static func(link.State) (object, error),
	read func(link.State, *model.File) (*model.Coding, error),
	answer func(*model.Coding, link.State) (object, error),
) func(link.State) (object, error) {
	return func(state link.State) (object, error) {
		if model.IsAdaptive(state) {
			return onCodingBy(read, answer)(state)
		}
		return static(state)
	}
}

// digitsSuffice reports whether a call decodes an adaptive code, which needs no input but its digits.
func digitsSuffice(state link.State, needs []string) bool {
	drawsDecoder := len(needs) == 0 && link.Views[state.View] == "decode"
	return model.IsAdaptive(state) && state.Bits.Set && (slices.Contains(needs, "bits") || drawsDecoder)
}

func analyzeAdaptive(l *model.Coding, state link.State) (object, error) {
	if !model.HasInput(state, nil) {
		return nil, lang.NeedsInput.With()
	}
	a := l.Adaptive
	symbols, total := make([]any, len(l.Symbols)), exact.Int(len(a.Digits))
	for i := range symbols {
		codeword := a.Final.Path(a.Final.Leaf(a.Rune(i)))
		symbols[i] = object{"symbol": name(l, i), "weight": l.Weights[i].String(), "code": codeword}
	}
	mean, efficiency := total.Over(l.Sum), 0.0
	if mean > 0 {
		efficiency = l.Entropy / mean
	}
	return object{
		"efficiency": efficiency, "redundancy": mean - l.Entropy,
		"symbols": symbols, "total": total.String(), "fixedTotal": l.FixedTotal().String(),
		"merges": []any{}, "dummies": 0, "mean": mean, "entropy": l.Entropy,
		"nyt": a.Final.Path(adaptive.NYT), "spelt": strconv.Itoa(a.Spelt),
		"staticTotal": strconv.Itoa(a.Static.Total()), "staticTable": strconv.Itoa(a.Static.Symbols),
	}, nil
}

func encodeAdaptive(l *model.Coding, _ link.State) (object, error) {
	return object{"bits": l.Adaptive.Digits}, nil
}

func decodeAdaptive(l *model.Coding, _ link.State) (object, error) {
	a := l.Adaptive
	if !a.Fault.IsZero() {
		return nil, a.Fault
	}
	return object{"symbols": list(a.Message, func(symbol rune) any { return name(l, a.Index(symbol)) })}, nil
}
