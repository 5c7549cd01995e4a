package decode

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// fixedPass shows, on demand, how the decoded symbols would be read in a fixed-length code.
func fixedPass(c widget.Env) app.UI {
	theory := describeTheory(c.Screen)
	return widget.Maybe(theory != nil, widget.Section("theory result", c.T(lang.TheoryTitle), c.Parts(theory)...))
}

func describeTheory(s *view.Screen) report.Part {
	if r := readingOf(s); r == nil || len(r.Symbols) == 0 || s.State.Embed && s.State.Unfold == "" {
		return nil
	}
	return s.Disclosure("fixed", false, lang.FixedPassTitle, describeFixedPass)
}

// A fixedGroup is a symbol in a fixed-length code: its digits, and the number that they spell.
type fixedGroup struct {
	symbol, number int
	digits         string
}

// inFixedLength writes a message in the fixed-length code, and says how that is read.
func inFixedLength(coding *model.Coding, message []int) (groups []fixedGroup, how lang.Message) {
	for _, symbol := range message {
		groups = append(groups, fixedGroup{symbol, coding.FixedNumber(symbol), coding.FixedCodeword(symbol)})
	}
	meaning := lang.NumberIsPlace
	if coding.FixedIsCharacterSet() {
		meaning = lang.NumberIsCodePoint
	}
	return groups, lang.FixedPassHow.With(coding.Amount(coding.FixedLength()), coding.Arity, meaning)
}

func describeFixedPass(s *view.Screen) report.Part {
	const most = 40
	coding, r := s.Coding, readingOf(s)
	count, length := len(r.Symbols), coding.FixedLength()
	written, how := inFixedLength(coding, r.Symbols[:min(count, most)])
	groups := report.Digits{}
	for _, g := range written {
		groups.Words = append(groups.Words,
			report.Word{Symbol: g.symbol, Label: strconv.Itoa(g.number) + " → " + coding.Labels.Inline(g.symbol), Digits: g.digits})
	}
	return report.Section{Class: "fixed-pass", Parts: []report.Part{
		report.Hint(how), groups, report.If(count > most, report.Hint(lang.FixedPassStart.With(most))),
		report.Say(lang.FixedPassCount.With(coding.Amount(count*length), count, r.Start(count))),
	}}
}
