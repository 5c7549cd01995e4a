package check

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// answer leads with the reply to "is my code wrong?".
func answer(c widget.Env) app.UI {
	v := verdictOf(c.Screen)
	return c.Answer(lang.VerdictTitle, describeAnswer(c.Screen),
		c.Say(widget.When(!c.Screen.Asked.Code.Set, lang.SampleCode.With())),
		widget.Maybe(v.Improvement != nil && v.Ambiguity == nil && !c.Coding().OfLengths,
			c.Button("improve", "", Actions{c.Editor}.Improve).Text(c.T(lang.ApplyChange))),
	)
}

// describeAnswer is the headline, unless the code is only a sample. Nothing is called good while a table may have been misread.
func describeAnswer(s *view.Screen) report.Section {
	mood, sentence, reason := headline(s)
	more := report.Say(reason)
	switch {
	case !s.Asked.Code.Set:
		sentence, reason = sampleHeadline(s)
		mood, more = "sample", report.Say(reason)
	case s.Coding.Doubtful && mood == "good":
		more = report.Say(lang.AsItWasRead.With(), sentence, reason)
		mood, sentence = "unsure", lang.CheckTheReading.With()
	}
	return report.Section{Class: mood, Parts: []report.Part{report.In(report.Lead, sentence).WithID("verdict"), more}}
}

// headline puts a verdict in words. Its mood is "good", "fair" or "bad".
func headline(s *view.Screen) (mood string, sentence, more lang.Message) {
	coding, v := s.Coding, verdictOf(s)
	cost, optimal := s.Amount(coding.Total), lang.VerdictOptimal.With()
	switch possible := lang.LengthsPossible.With(s.Short(v.Kraft)); {
	case coding.OfLengths && !coding.Weighted:
		return "good", possible, lang.AddWeights.With()
	case coding.OfLengths && v.Optimal:
		return "good", possible, lang.LengthsOptimal.With(cost)
	case coding.OfLengths:
		return "fair", possible, lang.LengthsCostly.With(cost, s.Exactly(v.Optimum))
	case v.Tie != nil:
		return "good", lang.VerdictHuffman.With(), v.Tie.explain(s)
	case v.Ambiguity != nil:
		more = widget.When(coding.Weighted, lang.CostMeansNothing.With(cost, s.Exactly(v.Optimum)))
		return "bad", lang.VerdictAmbiguous.With(lang.Excerpt(v.Ambiguity.Digits)), more
	case !coding.Weighted && v.Prefix != nil:
		return "fair", lang.VerdictDecodable.With(), lang.AddWeights.With()
	case !coding.Weighted:
		return "good", lang.VerdictPrefix.With(), lang.AddWeights.With()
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
