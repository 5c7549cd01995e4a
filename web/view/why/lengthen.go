package why

import (
	"slices"

	"huffman-playground/core/exact"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// describeLengthening shows that a code which shortens one message must lengthen another.
func describeLengthening(s *view.Screen) report.Part {
	messages, shorter := proof.Pigeonholes(s.State.M)
	return report.Group(report.Say(lang.LengthenProof.With(s.State.M, shorter, messages)), report.Say(trade(s.Whole)))
}

// trade says what Huffman's code gives up, against a fixed length, for what it gains.
func trade(coding *model.Coding) lang.Message {
	lengths := coding.HuffmanLengths()
	fixed, shortest, longest := coding.FixedLength(), slices.Min(lengths), slices.Max(lengths)
	name := func(length int) string { return coding.Labels.Inline(slices.Index(lengths, length)) }
	switch {
	case shortest == fixed:
		return lang.TradeNone.With()
	case longest > fixed:
		return lang.TradeBoth.With(coding.Amount(fixed), name(shortest), shortest, name(longest), longest)
	}
	return lang.TradeSpare.With(coding.Amount(fixed), name(shortest), shortest,
		len(coding.Symbols), exact.Int(coding.Arity).Pow(fixed))
}
