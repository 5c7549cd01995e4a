package inside

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
)

// Costs are the bits that a code's counts take, under more and more of the file's
// constraints. Each is at least the one before, so the steps explain the whole gap.
type Costs struct {
	Huffman int
	Limited int // the best code whose codewords are no longer than the format allows
	NoOnes  int // the best that also leaves the word of all ones free, if this code does so for JPEG
	Actual  int
	Longest int // of Huffman's codewords
}

// Costs measures the chosen code, which must be Used.
func (c Choice) Costs() Costs {
	var costs Costs
	var weights []exact.Number
	for _, s := range c.rows() {
		weights = append(weights, exact.Int(s.Count))
		costs.Actual += s.Count * len(s.Codeword)
	}
	cost := func(lengths []int) int { return int(code.Cost(weights, lengths[:len(weights)]).Float()) }
	limited := func(weights []exact.Number) int {
		lengths, _ := huffman.LimitedLengths(weights, 2, c.Code.Kind.MaxLength()) // the file's own code shows that there is room
		return cost(lengths)
	}
	free := huffman.Build(weights, huffman.Options{}).Depths()[:len(weights)]
	costs.Huffman, costs.Longest, costs.Limited = cost(free), code.Longest(free), limited(weights)
	costs.NoOnes = costs.Limited
	allOnes := func(s inspect.Symbol) bool { return !strings.Contains(s.Codeword, "0") }
	if c.File.Format == inspect.JPEG && !slices.ContainsFunc(c.Code.Symbols(), allOnes) {
		costs.NoOnes = limited(append(slices.Clip(weights), exact.Int(0))) // a symbol that never occurs holds the place
	}
	return costs
}

// A Verdict says how good a code is.
type Verdict struct {
	Headline lang.Message
	Reasons  []lang.Message // for the gap between it and Huffman's own
	Remarks  []lang.Message
}

// Verdict judges the chosen code, or says why there is nothing to judge.
func (c Choice) Verdict() Verdict {
	hasCodes := func(e *inspect.Entry) bool {
		return slices.ContainsFunc(e.Blocks, func(b *inspect.Block) bool { return len(b.Codes) > 0 })
	}
	switch {
	case c.Code == nil && !slices.ContainsFunc(c.File.Entries, hasCodes):
		return Verdict{Headline: lang.InsideNoCodes.With()}
	case c.Code == nil:
		return Verdict{Headline: lang.InsideNothingHere.With()}
	case len(c.rows()) == 0:
		return Verdict{Headline: lang.InsideEmpty.With()}
	case !c.Code.Used() && len(c.File.Faults) > 0:
		return Verdict{Headline: lang.InsideNotReached.With()}
	case !c.Code.Used():
		return Verdict{Headline: lang.InsideUnused.With()}
	}
	costs := c.Costs()
	v := Verdict{Headline: lang.InsideOptimal.With(costs.Actual)}
	if gap := costs.Actual - costs.Huffman; gap > 0 {
		share := lang.Percent{Share: float64(gap) / float64(costs.Actual), Places: 1}
		v.Headline = lang.InsideDearer.With(costs.Actual, costs.Huffman, share)
	}
	rest := lang.InsideForWriter
	switch {
	case c.Block.Type == inspect.FixedBlock:
		rest = lang.InsideForFixed
	case c.Code.Standard:
		rest = lang.InsideForStandard
	case c.Code.Partial:
		rest = lang.InsideForCut
	}
	explain := func(bits int, reason lang.Phrase, details ...any) {
		if bits > 0 {
			v.Reasons = append(v.Reasons, reason.With(append([]any{bits}, details...)...))
		}
	}
	explain(costs.Actual-costs.NoOnes, rest)
	explain(costs.NoOnes-costs.Limited, lang.InsideForOnes)
	explain(costs.Limited-costs.Huffman, lang.InsideForLimit, c.Code.Kind.MaxLength(), costs.Longest)

	if c.Block.Type == inspect.Progressive {
		v.Remarks = append(v.Remarks, lang.InsideAboutBand.With(c.Code.Scan, bandName(c.Code.Band)))
	}
	if all, used := len(c.Code.Symbols()), len(c.rows()); used < all {
		v.Remarks = append(v.Remarks, lang.InsideLeftOut.With(all-used, all))
	}
	if c.Code.Partial {
		v.Remarks = append(v.Remarks, lang.InsidePartial.With())
	}
	return v
}
