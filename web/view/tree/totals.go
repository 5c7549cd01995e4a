package tree

import (
	"math"
	"strings"

	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// A bar is one code's total.
type bar struct {
	hook   string // its data-total
	name   lang.Message
	total  exact.Number
	digits float64 // the total in the code's digits
	text   lang.Message
}

// divisor returns what a total is divided by on the screen. Weights that are not
// counts give a total that counts nothing, unless they add up to 1.
func divisor(coding *model.Coding) exact.Number {
	if coding.Whole() {
		return exact.Int(1)
	}
	return coding.Sum
}

// shown writes a total: of bits for counts, and otherwise as a mean length.
func shown(s *view.Screen, total exact.Number) string {
	if by := divisor(s.Coding); !by.Equal(exact.Int(1)) {
		return s.Rounded(total.Over(by), 2)
	}
	return s.Brief(total)
}

// average works out the mean length of Huffman's code.
func average(s *view.Screen) lang.Message {
	total, length := s.Coding.HuffmanTotal(), s.Coding.Length
	division := s.Brief(total) + "/" + s.Brief(length) + " = "
	if length.Equal(exact.Int(1)) {
		division = ""
	} else if strings.Count(division, "/") > 1 {
		division = s.Brief(total) + " ÷ " + s.Brief(length) + " = "
	}
	fact := lang.AverageFact
	if !total.Equal(s.Coding.Total) { // the tree on the screen has another
		fact = lang.HuffmansAverage
	}
	return fact.With(division, s.Rounded(total.Over(length), 2))
}

func bars(s *view.Screen, own lang.Phrase) []bar {
	coding := s.Coding
	coded := func(hook string, name lang.Phrase, total exact.Number) bar {
		return bar{hook, name.With(coding.Width), total, total.Float(), coding.Amount(shown(s, total))}
	}
	bars := []bar{coded("huffman", lang.MethodHuffman, coding.HuffmanTotal())}
	switch {
	case coding.Own:
		bars = append(bars, coded("own", own, coding.Total))
	case coding.Method != link.Huffman && coding.Method != link.Fixed:
		bars = append(bars, coded(coding.Method.String(), model.MethodOf(coding.Method).Title, coding.Total))
	}
	fixed := lang.FixedShort
	if coding.Width > 0 {
		fixed = lang.FixedWidth
	}
	bars = append(bars, coded("fixed", fixed, coding.FixedTotal()))
	if coding.UTF8.Sign() == 0 || coding.Block > 1 && !coding.Counted { // a table's blocks are no text
		return bars
	}
	digits := coding.UTF8.Float() / math.Log2(float64(coding.Arity))
	plain := bar{"utf8", lang.UTF8.With(), coding.UTF8, digits, lang.Bits.With(shown(s, coding.UTF8))}
	if coding.ASCII && coding.Width > 0 { // beside another width, ASCII's own is in question
		plain.name = lang.ASCIIInBytes.With()
	} else if coding.ASCII {
		plain.name = lang.ASCII.With()
	} else if coding.Raw {
		plain.name = lang.RawBytes.With()
	}
	if coding.Arity != 2 {
		plain.text = lang.Converted.With(plain.text, lang.About(digits/divisor(coding).Float()))
	}
	return append(bars, plain)
}

// saving says in words what Huffman's code gains.
func saving(s *view.Screen, last bar) lang.Message {
	coding := s.Coding
	total, fixed := coding.HuffmanTotal(), coding.FixedTotal()
	cost, needs := coding.Amount(shown(s, total)), lang.HuffmanNeeds
	switch {
	case coding.Probabilities() && coding.Block > 1:
		needs = lang.HuffmanMeanBlock
	case !coding.Whole():
		needs = lang.HuffmanMean
	case !coding.Counted && !coding.OfMessage && coding.Message != "":
		needs = lang.TableNeeds
	}
	against := lang.SameAsFixed.With()
	if !total.Equal(fixed) {
		against = lang.UnderFixed.With(lang.Percent{Share: fixed.Sub(total).Over(fixed)})
	}
	share, ofText := 1-total.Float()/last.digits, coding.Counted || coding.OfMessage
	if last.hook == "utf8" && share > 0 && ofText && !coding.Raw && !s.State.Embed {
		return lang.SavingTwice.With(cost, needs, against, lang.Percent{Share: share}, last.name)
	}
	return lang.Saving.With(cost, needs, against)
}

// describeTotals sets the costs of the codes side by side.
func describeTotals(s *view.Screen) report.Part {
	return report.Styled("totals", totalsOf(s, lang.YourCode))
}

// totalsOf has a name for a code that was given.
func totalsOf(s *view.Screen, own lang.Phrase) report.Part {
	coding := s.Coding
	if !coding.Weighted {
		return report.In(report.Lead, lang.NoWeights.With())
	}
	all, bound, length := bars(s, own), coding.Entropy*coding.Sum.Float(), coding.Length.Float()
	var chart report.Bars
	for i, b := range all {
		shown := report.Bar{ID: b.hook, Data: b.total.String(), Name: b.name.In(s.Language), Chosen: i == 0,
			Segments: []float64{b.digits}, Value: b.text.In(s.Language)}
		if coding.Whole() || coding.Block > 1 {
			shown.Note = s.T(lang.PerSymbol, s.Rounded(b.digits/length, 2))
		}
		chart.Bars = append(chart.Bars, shown)
	}
	if s.HoldsBackTotal() { // and the entropy too, which is the mean length or near it
		for i := 0; all[i].hook != "fixed"; i++ { // Huffman's, and that of the code being built
			chart.Bars[i] = chart.Bars[i].HeldBack()
		}
		return report.Group(report.In(report.Lead, lang.TotalHeldBack.With()), chart,
			facts(lang.AverageFact.With("", "?"), "?"))
	}
	chart.Mark, chart.MarkLabel = bound, s.T(lang.EntropyWord)
	mean := average(s)
	if coding.Block > 1 {
		mean = lang.PerSymbol.With(mean)
	}
	return report.Group(report.In(report.Lead, saving(s, all[len(all)-1])), chart,
		facts(mean, coding.Amount(s.Rounded(bound/length, 2))))
}

func facts(mean lang.Message, entropy any) report.Facts {
	return report.Facts{
		{Class: "average", Text: mean},
		{Class: "entropy", Text: lang.EntropyFact.With(entropy), Term: report.Term{Name: "entropy", Meaning: lang.MeansEntropy}},
	}
}
