package tree

import (
	"strconv"

	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// symbolsPerPage is how much of a message shows at once.
const symbolsPerPage = 80

// describeCopy gives the whole encoded message, as digits or in hexadecimal.
func describeCopy(s *view.Screen) report.Part {
	digits, err := s.Coding.Encode()
	if err != nil {
		return report.In(report.Warning, lang.Explain(err))
	}
	hex := s.State.Unfolded("hex", false) && s.Coding.IsBinary()
	form := func(label lang.Phrase, isHex bool) report.Part {
		action := report.Do("hex", strconv.FormatBool(isHex), func(state *link.State) { state.SetUnfolded("hex", isHex, false) })
		return report.Button{Action: action, Label: label.With(), Look: report.Toggle, On: hex == isHex}
	}
	leftOver := hex && len(digits)%4 > 0
	if hex {
		digits = model.Hex(digits)
	}
	return report.Group(
		report.If(s.Coding.IsBinary(), report.Switch(lang.CopyMessage, form(lang.AsDigits, false), form(lang.AsHex, true))),
		report.Field{Name: "encoded", Form: report.ToCopy, Label: lang.MessageTitle.With(), Value: digits,
			Instead: written(lang.MessageTitle, digits)},
		report.If(leftOver, report.Hint(lang.HexLeftOver.With())),
	)
}

// describeMessage shows the message in the chosen code and in the fixed-length one.
func describeMessage(s *view.Screen) report.Part {
	const mostOnPaper = 1000
	_, length, err := s.Coding.Spell(0, 0)
	if err != nil {
		return report.Styled("message", report.Titled(lang.MessageTitle.With(), report.In(report.Warning, lang.Explain(err))))
	} else if length == 0 {
		return nil
	}
	return report.Styled("message",
		report.Paged{Name: "message", Title: lang.MessageTitle.With(), Length: length, Size: symbolsPerPage, Most: mostOnPaper,
			Items: func(first, end int) report.Part { return streams(s, first, end) }},
		report.If(!s.Coding.Partial && !s.HoldsBackTotal(), view.Fold(s, "copy", false, lang.CopyMessage, describeCopy)),
	)
}

// streams returns a stretch of the message in the chosen code, and in the fixed-length one.
func streams(s *view.Screen, first, end int) report.Part {
	coding := s.Coding
	symbols, length, _ := coding.Spell(first, end-first)
	stream := func(hook string, name lang.Phrase, total exact.Number, codeword func(symbol int) string) report.Digits {
		size := s.Amount(total)
		if !coding.Counted {
			size = lang.ForThisMessage.With(size)
		}
		d := report.Digits{Class: hook, Title: name.With(), Note: size.In(s.Language), More: first+len(symbols) < length}
		for _, symbol := range symbols {
			d.Words = append(d.Words, report.Word{Label: coding.Labels.Of(symbol), Digits: codeword(symbol), Symbol: symbol})
		}
		return d
	}
	total, fixedTotal := coding.Total, coding.FixedTotal()
	if !coding.Counted {
		spelled, _, _ := coding.Spell(0, length)
		total, fixedTotal = exact.Int(coding.EncodedLength(spelled)), exact.Int(length*coding.FixedLength())
	}
	var coded, fixed report.Part
	if !s.HoldsBackTotal() {
		coded = stream("coded", view.CodeName(s), total, func(symbol int) string { return coding.Code[symbol] })
	}
	if coding.Own || coding.Method != link.Fixed {
		fixed = stream("fixed", lang.MethodFixed, fixedTotal, coding.FixedCodeword)
	}
	return report.Group(coded, fixed, report.If(coding.Partial, report.Hint(lang.OnlyFileStart.With())))
}
