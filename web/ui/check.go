package ui

import (
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

func (p page) checkView() []*element {
	return []*element{
		p.top(p.panel(link.TotalsPanel, p.verdict)),
		el("div.details.findings.result", p.panel(link.StepsPanel, p.findings), p.figure(nil)),
		el("div.details.result", p.panel(link.BitsPanel, p.readDigits), p.panel(link.BitsPanel, p.theory)),
		when(p.state.Show != 0, p.panel(link.TablePanel, p.codeTable)),
	}
}

// verdict leads with the answer to "is my code wrong?".
func (p page) verdict() *element {
	l, v := p.lesson, p.shown.Verdict
	mood, sentence, more := "good", lang.VerdictPrefix.With(), lang.AddWeights.With()
	switch {
	case v.Ambiguity != nil:
		mood, sentence, more = "bad", lang.VerdictAmbiguous.With(lang.Excerpt(v.Ambiguity.Digits)), lang.Message{}
		if l.Weighted {
			more = lang.CostMeansNothing.With(p.amount(l.Total), l.Exactly(v.Optimum))
		}
	case !l.Weighted && v.Prefix != nil:
		mood, sentence = "fair", lang.VerdictDecodable.With()
	case !l.Weighted:
	case v.Huffman:
		sentence, more = lang.VerdictHuffman.With(), lang.Likenesses[v.Likeness].With(p.amount(l.Total))
	case v.Optimal && v.Prefix != nil:
		mood, sentence, more = "fair", lang.VerdictOptimal.With(), lang.OptimalNotPrefix.With(p.amount(l.Total))
	case v.Optimal && v.Crossing[0] != nil:
		sentence, more = lang.VerdictOptimal.With(), lang.OptimalCrossed.With(p.amount(l.Total), lang.List(p.exactly(v.Crossing[0]...)), lang.List(p.exactly(v.Crossing[1]...)))
	case v.Optimal:
		sentence, more = lang.VerdictOptimal.With(), lang.OptimalNotGreedy.With(p.amount(l.Total))
	default:
		mood, sentence = "fair", lang.VerdictWasteful.With(p.amount(l.Total), l.Exactly(l.Total.Sub(v.Optimum)), l.Exactly(v.Optimum))
		more = p.improvement()
	}
	var apply *element
	if better := v.Improvement; better != nil && v.Ambiguity == nil {
		apply = button("", does("improve"), p.t(lang.ApplyChange))
	}
	return el("section.answer.result."+mood, attrs{"aria-label", p.t(lang.VerdictTitle)},
		el("p.verdict", attrs{"id", "verdict"}, p.rich(sentence)), p.say("", more), apply)
}

func (p page) improvement() lang.Message {
	better := p.shown.Verdict.Improvement
	if better == nil {
		return lang.Message{}
	}
	phrase := map[huffman.Change]lang.Phrase{
		huffman.Shorten: lang.ImproveShorten, huffman.Move: lang.ImproveMove, huffman.Swap: lang.ImproveSwap, huffman.Rebuild: lang.ImproveRebuild,
	}[better.Change]
	return phrase.With(p.branch(better.From), p.branch(better.To), p.amount(better.Saving))
}

// branch names a path: by its symbol if it is a codeword.
func (p page) branch(path string) lang.Message {
	for symbol, codeword := range p.lesson.Code {
		if codeword == path {
			return p.codeword(symbol)
		}
	}
	if path == "" {
		return lang.TheRoot.With()
	}
	return lang.Branch.With(lang.Excerpt(path))
}

func (p page) codeword(symbol int) lang.Message {
	return lang.LeafName.With(p.lesson.Labels.Inline(symbol), lang.Excerpt(p.lesson.Code[symbol]))
}

func (p page) findings() *element {
	v := p.shown.Verdict
	finding := func(holds bool, yes, no lang.Phrase, parts ...any) *element {
		switch {
		case holds:
			return el("li.yes", el("h3", icon("M3 8.5l3.5 3.5L13 4.5"), p.t(yes)), el("div", parts...))
		case no == lang.NotSuffixFree: // which is no fault
			return el("li", el("h3", icon("M4 8h8"), p.t(no)), el("div", parts...))
		}
		return el("li.no", el("h3", icon("M4 4l8 8M12 4l-8 8"), p.t(no)), el("div", parts...))
	}
	clash := func(c *code.Clash, free, clashes lang.Phrase) *element {
		switch {
		case c == nil:
			return p.say("", free.With())
		case p.lesson.Code[c.Short] == p.lesson.Code[c.Long]:
			clashes = lang.SameCodeword
		}
		return p.say("", clashes.With(p.codeword(c.Short), p.codeword(c.Long)))
	}
	var decodable []any
	switch {
	case v.Ambiguity != nil:
		decodable = []any{p.say("", lang.ShortestAmbiguous.With(lang.Excerpt(v.Ambiguity.Digits))), p.readings(lang.TwoReadings, v.Ambiguity.Readings[:]...)}
	case v.Wait != nil:
		decodable = []any{p.say("", lang.MustWait.With()), p.readings(lang.TwoMessages, v.Wait.Messages[:]...)}
	case v.Prefix != nil:
		decodable = []any{p.say("", lang.BoundedDelay.With())}
	default:
		decodable = []any{p.say("", lang.Instantaneous.With())}
	}
	return el("section.checklist", attrs{"aria-labelledby", "findings-title"},
		el("h2.unseen", attrs{"id", "findings-title"}, p.t(lang.FindingsTitle)),
		el("ul",
			finding(v.Prefix == nil, lang.PrefixFree, lang.NotPrefixFree, clash(v.Prefix, lang.NoPrefix, lang.IsPrefixOf)),
			finding(v.Ambiguity == nil, lang.Decodable, lang.NotDecodable, decodable...),
			finding(v.Suffix == nil, lang.SuffixFree, lang.NotSuffixFree, clash(v.Suffix, lang.NoSuffix, lang.IsSuffixOf)),
			p.kraft(),
		),
	)
}

func (p page) kraft() *element {
	const mostSegments = 64
	l, sum := p.lesson, p.shown.Verdict.Kraft
	scale := max(1, sum.Float())
	segments := []*element{el("i", attrs{"style", "width:" + percent(sum.Float()/scale)})}
	if len(l.Lengths) <= mostSegments {
		segments = nil
		for symbol, length := range l.Lengths {
			segments = append(segments, el("i", lights(symbol), attrs{"style", "width:" + percent(exact.Int(l.Arity).Pow(-length).Float()/scale)}))
		}
	}
	order := sum.Cmp(exact.Int(1))
	return el("li", attrs{"class", "kraft" + when(order > 0, " over")},
		el("h3", p.t(lang.KraftSum, p.short(sum))),
		el("div",
			el("div.segments", attrs{"style", "--bound:" + percent(1/scale)}, segments),
			p.say("", lang.KraftMeans[order+1].With(l.Arity)),
		),
	)
}
