package check

import (
	"slices"

	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// describeAnswer replies to "is my code wrong?". Nothing is called good while a table may have been misread.
func describeAnswer(s *view.Screen) report.Part {
	mood, sentence, reason := headline(s)
	more := report.Say(reason)
	var offer report.Part
	switch {
	case !s.Asked.Code.Set:
		sentence, reason = sampleHeadline(s)
		mood, more, offer = "sample", report.Say(reason), report.Guide{Part: report.Say(lang.SampleCode.With())}
	case s.Coding.Doubtful && mood == "good":
		more = report.Say(lang.AsItWasRead.With(), sentence, reason)
		mood, sentence = "unsure", lang.CheckTheReading.With()
	case !s.Coding.Weighted:
		offer = useWeights(s)
	case suggests(s):
		offer = report.Button{Action: replaceCode(s, "improve", verdictOf(s).Improvement.Code), Label: lang.ApplyChange.With()}
	}
	return report.Styled("answer "+mood, report.In(report.Lead, sentence).WithID("verdict"), more, offer)
}

// suggests reports whether the verdict names a change that makes the code cheaper.
func suggests(s *view.Screen) bool {
	v := verdictOf(s)
	return v.Improvement != nil && v.Ambiguity == nil && !s.Coding.OfLengths
}

// headline puts a verdict in words. Its mood is "good", "fair" or "bad".
func headline(s *view.Screen) (mood string, sentence, more lang.Message) {
	coding, v := s.Coding, verdictOf(s)
	cost, optimal := s.Amount(coding.Total), lang.VerdictOptimal.With()
	switch possible := lang.LengthsPossible.With(s.Short(v.Kraft)); {
	case coding.OfLengths && !coding.Weighted:
		return "good", possible, weightsOrWhyNot(s)
	case coding.OfLengths && v.Optimal:
		return "good", possible, lang.LengthsOptimal.With(cost)
	case coding.OfLengths:
		return "fair", possible, lang.LengthsCostly.With(cost, s.Exactly(v.Optimum))
	case v.Tie != nil:
		return "good", lang.VerdictHuffman.With(), v.Tie.explain(s)
	case v.Ambiguity != nil:
		if coding.Weighted {
			more = lang.CostMeansNothing.With(cost, s.Exactly(v.Optimum))
		}
		return "bad", lang.VerdictAmbiguous.With(lang.Excerpt(v.Ambiguity.Digits)), more
	case !coding.Weighted && v.Prefix != nil:
		return "fair", lang.VerdictDecodable.With(), weightsOrWhyNot(s)
	case !coding.Weighted:
		return "good", lang.VerdictPrefix.With(), weightsOrWhyNot(s)
	case v.Huffman:
		likeness := []lang.Phrase{SameCode: lang.OurVeryCode, OtherDigits: lang.OtherDigits}
		return "good", lang.VerdictHuffman.With(), likeness[v.Likeness].With(cost)
	case v.Optimal && v.Prefix != nil:
		return "fair", optimal, lang.OptimalNotPrefix.With(cost)
	case v.Optimal:
		return "good", optimal, whyNotHuffman(s, v)
	}
	if better := v.Improvement; better != nil {
		more = changes[better.Change].With(branch(coding, better.From), branch(coding, better.To),
			s.Amount(better.Saving))
	}
	return "fair", lang.VerdictWasteful.With(cost, s.Exactly(coding.Total.Sub(v.Optimum)), s.Exactly(v.Optimum)), more
}

// sampleHeadline is the headline for the code that the view opens on. It names the
// sample and takes no side, so that it cannot pass for a verdict on the user's work.
func sampleHeadline(s *view.Screen) (sentence, more lang.Message) {
	switch v := verdictOf(s); {
	case v.Huffman:
		sentence = lang.SampleIsHuffman.With()
	case v.Optimal:
		sentence, more = lang.SampleIsOptimal.With(), whyNotHuffman(s, v)
	default: // its weights are all 0
		sentence = lang.SampleIsPrefix.With()
	}
	return sentence, more
}

var changes = []lang.Phrase{
	huffman.Shorten: lang.ImproveShorten, huffman.Move: lang.ImproveMove,
	huffman.Swap: lang.ImproveSwap, huffman.Rebuild: lang.ImproveRebuild,
}

// branch names a path: by its symbol if it is a codeword.
func branch(coding *model.Coding, path string) lang.Message {
	if symbol := slices.Index(coding.Code, path); symbol >= 0 {
		return codeword(coding, symbol)
	} else if path == "" {
		return lang.TheRoot.With()
	}
	return lang.Branch.With(lang.Excerpt(path))
}

func codeword(coding *model.Coding, symbol int) lang.Message {
	return lang.LeafName.With(coding.Labels.Inline(symbol), lang.Excerpt(coding.Code[symbol]))
}

// whyNotHuffman says what keeps the algorithm from producing an optimal prefix code.
// Either its tree has more unused branches than dummies, or two of its merges cross.
func whyNotHuffman(s *view.Screen, v *Verdict) lang.Message {
	coding := s.Coding
	cost, unused := s.Amount(coding.Total), huffman.Vacancies(coding.Code, coding.Arity)
	if unused > coding.Huffman.Dummies {
		return lang.OptimalUnused.With(cost, unused, coding.Huffman.Dummies)
	}
	crossed := lang.OptimalCrossed.With(cost, s.Exactly(v.Crossing[0]...), s.Exactly(v.Crossing[1]...))
	if unused > 0 {
		return lang.UnusedIsZero.With(crossed)
	}
	return crossed
}
