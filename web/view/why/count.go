package why

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"huffman-playground/core/exact"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// This file has the last part, which shows by counting that no code shortens every message.

// describeCount counts the messages of m bits, and the strings that are shorter.
func describeCount(s *view.Screen) report.Part {
	m := s.State.M
	slider := view.KeyField(s, "m", report.Slider, lang.MessageLength.With(m))
	slider.Value, slider.Least, slider.Most, slider.Instead = strconv.Itoa(m), 1, link.MaxM, report.Say(slider.Label)
	messages, shorter := proof.Pigeonholes(m)
	powers := lang.SumOf(m, func(i int) any { return exact.Int(2).Pow(i) })
	return report.Group(slider, report.Section{Class: "outcome", Live: true,
		Parts: []report.Part{report.Say(lang.TooFewStrings.With(m, messages, powers, shorter))}})
}

// describePigeonholes pairs messages with shorter strings, until those run out.
func describePigeonholes(s *view.Screen) report.Part {
	const head, tail = 4, 3 // the pairs that are shown at each end
	m := s.State.M
	last := ^uint64(0) >> (64 - m)
	t := report.Table{Name: s.T(lang.PairsTitle), Columns: []report.Column{
		{Heading: s.T(lang.ColumnMessage), Kind: report.Codewords}, {Heading: s.T(lang.ColumnShorter), Kind: report.Codewords},
	}}
	for n := uint64(0); n < last; n++ {
		if n == head && last > head+tail {
			t.Add("⋮", "⋮")
			n = last - tail
		}
		// Without its leading 1, n+1 in binary is the nth string in order of length.
		t.Add(fmt.Sprintf("%0*b", m, n), cmp.Or(strconv.FormatUint(n+1, 2)[1:], "ε"))
	}
	t.Rows = append(t.Rows, report.Row{Cells: []report.Cell{{Text: strconv.FormatUint(last, 2)}, {Text: s.T(lang.NoneLeft), Marked: true}}})
	return report.Section{Class: "pigeonholes", Title: lang.PairsTitle.With(), Parts: []report.Part{t, report.Hint(lang.EmptyString.With())}}
}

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
