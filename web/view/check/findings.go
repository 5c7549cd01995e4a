package check

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// describeFindings says whether the code is prefix-free and uniquely decodable, and what its Kraft sum is.
func describeFindings(s *view.Screen) report.Part {
	v := verdictOf(s)
	prefix := finding("yes", lang.PrefixFree, report.Say(lang.NoPrefix.With()))
	if v.Prefix != nil {
		prefix = finding("no", lang.NotPrefixFree, report.Say(explainClash(s.Coding, v.Prefix, lang.IsPrefixOf)))
	}
	prefix.Term = report.Term{Name: "prefix-free", Meaning: lang.MeansPrefixFree}

	decodable := finding("yes", lang.Decodable, report.Say(lang.Instantaneous.With()))
	switch {
	case v.Ambiguity != nil:
		decodable = finding("no", lang.NotDecodable, report.Say(lang.ShortestAmbiguous.With(lang.Excerpt(v.Ambiguity.Digits))),
			inCodewords(s, lang.TwoReadings, v.Ambiguity.Readings[:]))
	case v.Wait != nil:
		decodable.Parts = []report.Part{report.Say(lang.MustWait.With()), inCodewords(s, lang.TwoMessages, v.Wait.Messages[:])}
	case v.Prefix != nil:
		decodable.Parts = []report.Part{report.Say(lang.BoundedDelay.With())}
	}
	decodable.Term = report.Term{Name: "decodable", Meaning: lang.MeansDecodable}
	return report.Styled("checklist", prefix, decodable, describeKraft(s, v.Kraft))
}

func finding(class string, title lang.Phrase, reasons ...report.Part) report.Section {
	return report.Section{Class: class, Title: title.With(), Parts: reasons}
}

// explainClash names two codewords of which one is part of the other, unless they are the same.
func explainClash(coding *model.Coding, clash *code.Clash, phrase lang.Phrase) lang.Message {
	if coding.Code[clash.Short] == coding.Code[clash.Long] {
		phrase = lang.SameCodeword
	}
	return phrase.With(codeword(coding, clash.Short), codeword(coding, clash.Long))
}

// describeKraft sets the Kraft sum against 1, and says what it means.
func describeKraft(s *view.Screen, sum exact.Number) report.Part {
	class, meaning := "kraft", lang.KraftIsOne
	switch sum.Cmp(exact.Int(1)) {
	case -1:
		meaning = lang.KraftBelowOne
	case 1:
		class, meaning = "kraft over", lang.KraftAboveOne
	}
	bar := report.Bar{Name: s.T(lang.ColumnKraft), Segments: []float64{sum.Float()}, Value: s.Short(sum)}
	return report.Section{
		Class: class, Title: lang.KraftSum.With(s.Short(sum)), Term: report.Term{Name: "kraft", Meaning: lang.MeansKraft},
		Parts: []report.Part{
			report.Guide{Part: report.Bars{Bars: []report.Bar{bar}, Mark: 1, MarkLabel: "1"}},
			report.Say(meaning.With(s.Coding.Arity)),
		},
	}
}

// inCodewords cuts short messages into their codewords, one under another.
func inCodewords(s *view.Screen, name lang.Phrase, messages [][]int) report.Part {
	const most = 60
	lines := report.Section{Class: "readings", Name: name.With()}
	for _, symbols := range messages {
		line := report.Digits{Class: "reading", More: len(symbols) > most}
		for _, symbol := range symbols[:min(len(symbols), most)] {
			line.Words = append(line.Words,
				report.Word{Label: s.Coding.Labels.Of(symbol), Digits: s.Coding.Code[symbol], Symbol: symbol})
		}
		lines.Parts = append(lines.Parts, line)
	}
	return lines
}

// describeReadings takes digits, and lists the ways to read them in the user's code.
func describeReadings(s *view.Screen) report.Part {
	typed := s.State.Bits.Value
	if !view.Keeps(s, link.BitsPanel, typed != "") {
		return nil
	}
	box := view.KeyField(s, "bits", report.OneLine, lang.ReadingsTitle.With())
	box.Hint, box.Digits = lang.ReadingsHint, true
	box.Instead = report.If(typed != "", report.Say(lang.CaptionedCode.With(lang.ReadingsTitle, lang.Excerpt(typed))))
	return report.Styled("read-digits", box,
		report.Section{ID: "readings", Parts: readings(s, s.Coding.SplitDigits(typed))},
		report.Hint(s.Coding.DigitsNotice(typed)))
}

// readings counts the ways to read some digits, and gives the first few.
func readings(s *view.Screen, digits []string) []report.Part {
	const mostDigits, mostShown = 2000, 6
	wrong := slices.IndexFunc(digits, func(digit string) bool { return !slices.Contains(s.Coding.Digits, digit) })
	switch {
	case len(digits) == 0:
		return nil
	case len(digits) > mostDigits:
		return []report.Part{report.In(report.Warning, lang.TooManyToRead.With(len(digits), mostDigits))}
	case wrong >= 0:
		fault := code.DecodeError{Fault: code.WrongDigit, Position: wrong + 1, Digits: digits[wrong : wrong+1]}
		return []report.Part{report.Say(lang.NoReading.With(), lang.Explain(fault))}
	}
	count, first := s.Coding.Code.Readings(digits, mostShown)
	if count.Sign() == 0 {
		return []report.Part{report.Say(lang.NoReading.With())}
	}
	said := report.Say(lang.ReadingCount.With(count))
	if !count.Equal(exact.Int(len(first))) {
		said.Sentences = append(said.Sentences, lang.FirstReadings.With(len(first)))
	}
	return []report.Part{said, inCodewords(s, lang.ReadingsTitle, first)}
}
