package api

import (
	"slices"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view/check"
	"huffman-playground/web/view/decode"
)

func analyze(l *model.Coding, _ link.State) (object, error) {
	symbols := make([]any, len(l.Symbols))
	for i := range symbols {
		symbols[i] = object{"symbol": name(l, i), "weight": l.Weights[i].String(), "code": l.Code[i]}
	}
	var merges []exact.Number
	dummies := 0
	if l.Stepped() {
		merges, dummies = l.Huffman.Sums(l.Huffman.Merges), l.Huffman.Dummies
	}
	result := object{
		"symbols": symbols, "total": l.Total.String(), "fixedTotal": l.FixedTotal().String(),
		"merges": list(merges, func(n exact.Number) any { return n.String() }), "dummies": dummies,
		"mean": l.Total.Over(l.Sum), "entropy": l.Entropy, "variance": code.Variance(l.Weights, l.Lengths),
		"efficiency": code.Efficiency(l.Weights, l.Lengths, l.Arity),
		"redundancy": code.Redundancy(l.Weights, l.Lengths, l.Arity),
	}
	if l.Own && l.Code.Decodability().Ambiguity != nil { // the entropy bounds only a code that can be read back
		delete(result, "efficiency")
		delete(result, "redundancy")
	}
	return result, nil
}

func encode(l *model.Coding, _ link.State) (object, error) {
	digits, err := l.Encode()
	return object{"bits": digits}, err
}

func decodeDigits(l *model.Coding, state link.State) (object, error) {
	reading, err := decode.Read(l, state)
	switch {
	case err != nil:
		return nil, err
	case reading.Fault != nil:
		return nil, *reading.Fault
	}
	symbols, notice := l.WithoutEnd(reading.Symbols)
	addNotice(l, notice)
	return object{"symbols": names(l, symbols)}, nil
}

func flat(l *model.Coding, state link.State) (object, error) {
	f, err := l.Flatten(state)
	addNotice(l, f.Notice)
	return object{"flat": f.Whole, "shape": f.Shape, "leaves": f.Leaves}, err
}

func addNotice(l *model.Coding, notice lang.Message) {
	if !notice.IsZero() {
		l.Notices = append(slices.Clip(l.Notices), notice)
	}
}

// checkLengthsOrCode answers even for lengths that no code has.
func checkLengthsOrCode(state link.State) (object, error) {
	result, err := onCoding(checkCode)(state)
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
