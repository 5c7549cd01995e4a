package why

import (
	"huffman-playground/core/exact"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

func describe(s *view.Screen) []report.Part {
	return []report.Part{
		s.Panel(link.TotalsPanel, describePlan), s.Panel(link.StepsPanel, describeBench),
		s.Panel(link.TreePanel, view.TreeOf),
		report.If(s.Of.Part == countPart, s.Panel(link.TreePanel, describePigeonholes)),
	}
}

// describePlan states the theorem for the weights on a screen, and the idea of its proof.
func describePlan(s *view.Screen) report.Part {
	return report.Group(report.In(report.Lead, lang.ProofVerdict.With(s.Amount(resultsOf(s).Optimum))),
		report.Say(lang.ProofPlan.With(s.MergeSize())))
}

// describeClaim states what the screen's part of the proof shows, and why.
func describeClaim(s *view.Screen) report.Section {
	r, part := resultsOf(s), s.Of.Part
	claim, reason, property := statement(s, part)
	var notes []lang.Message
	if part == exchangePart || part == contractPart {
		if r.tightened() {
			notes = append(notes, lang.StartsTight.With())
		}
		if r.Huffman.Dummies > 0 {
			notes = append(notes, lang.DummiesCount.With(r.Huffman.Dummies))
		}
	}
	if part != countPart && len(s.Coding.Symbols) < 2 {
		notes = append(notes, lang.NeedsTwoSymbols.With())
	}
	return report.Titled(claim, report.Say(reason, property), report.Hint(notes...))
}

func describeBench(s *view.Screen) report.Part {
	bench := describeClaim(s)
	switch r := resultsOf(s); {
	case s.Of.Part == countPart:
		bench.Parts = append(bench.Parts,
			report.Slot{Name: "m", Instead: report.Say(lang.MessageLength.With(s.State.M))},
			report.Section{Class: "outcome", Live: true, Parts: []report.Part{report.Say(tooFew(s.State.M))}},
			theory(s.Disclosure("lengthen", false, lang.LengthenTitle, describeLengthening)))
	case r.contraction != nil:
		bench.Parts = append(bench.Parts, describeContraction(s))
	case r.experiment != nil:
		t := turnOf(s)
		bench.Parts = append(bench.Parts,
			report.Slot{Name: "turn", Instead: report.Group(report.Say(t.cost), report.Say(t.last, t.next))})
	}
	return bench
}

// theory holds some disclosures.
func theory(parts ...report.Part) report.Part { return report.Section{Class: "theory", Parts: parts} }

// tooFew counts the messages of m bits, and the strings that are shorter.
func tooFew(m int) lang.Message {
	messages, shorter := proof.Pigeonholes(m)
	return lang.TooFewStrings.With(m, messages, lang.SumOf(m, func(i int) any { return exact.Int(2).Pow(i) }), shorter)
}
