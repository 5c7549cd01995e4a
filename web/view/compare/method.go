package compare

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// methodNotes say how each code is built, in the order of link.Methods. {0} is
// the fixed length, {1} the limit and {2} the number of digits.
var methodNotes = []lang.Phrase{
	lang.AboutHuffman, lang.HowFixed, lang.HowShannon, lang.HowFano, lang.AboutCanonical, lang.HowLimited,
	link.Cumulative: lang.HowCumulative,
}

// about says how the chosen code is built, and what that costs on this input.
func about(s *view.Screen) (how, detail, price lang.Message) {
	coding := s.Coding
	excess, method := coding.Total.Sub(coding.HuffmanTotal()), coding.Method
	how, price = methodNotes[method].With(coding.Amount(coding.FixedLength()), coding.Limit, coding.Arity), lang.CostsNoMore.With()
	if excess.Sign() > 0 {
		price = lang.CostsMore.With(s.Amount(excess))
	}
	switch {
	case method == link.Huffman || method == link.Canonical:
		price = lang.Message{}
	case method == link.Limited && code.Longest(coding.HuffmanLengths()) <= coding.Limit:
		how.Phrase, price = lang.LimitIsLoose, lang.Message{}
		if !slices.Equal(coding.Lengths, coding.HuffmanLengths()) { // the limited code ignores the option for ties
			how.Phrase = lang.LimitBreaksTies
		}
	case method != link.Shannon:
	case len(coding.Symbols) == 1:
		detail.Phrase = lang.ShannonAlone
	case code.Kraft(coding.Lengths, coding.Arity).Equal(exact.Int(1)):
		detail = lang.ShannonExact.With(coding.Arity)
	default:
		detail.Phrase = lang.ShannonRounds
	}
	return how, detail, price
}

func methodNote(c widget.Env) app.UI {
	return widget.Section("method-note result", c.T(lang.Methods[c.Coding().Method]), c.Parts(describeMethod(c.Screen))...)
}

// describeMethod explains the chosen code.
func describeMethod(s *view.Screen) report.Part {
	note := report.Titled(lang.Methods[s.Coding.Method].With(), report.Say(about(s)))
	if s.Coding.Method != link.Canonical {
		return note
	}
	return report.Group(note, report.Section{Class: "recipe", Parts: []report.Part{canonicalRecipe(s)}})
}

// canonicalRecipe shows that the lengths alone give the canonical codewords.
func canonicalRecipe(s *view.Screen) report.Table {
	const mostLengths, mostSymbols = 24, 12
	coding := s.Coding
	byLength := make([][]int, code.Longest(coding.Lengths)+1)
	for symbol, length := range coding.Lengths {
		byLength[length] = append(byLength[length], symbol)
	}
	t := report.Table{Name: s.T(lang.Methods[link.Canonical]), Columns: []report.Column{
		{Heading: s.T(lang.ColumnLength)}, {Heading: s.T(lang.ColumnSymbols), Kind: report.Words},
		{Heading: s.T(lang.ColumnCountUp), Kind: report.Codewords, Class: "coded"},
	}}
	for length, symbols := range byLength {
		if len(symbols) == 0 {
			continue
		} else if t.More = len(t.Rows) == mostLengths; t.More {
			break
		}
		var names []string
		for _, symbol := range symbols[:min(len(symbols), mostSymbols)] {
			names = append(names, coding.Labels.Inline(symbol))
		}
		if len(symbols) > mostSymbols {
			names = append(names, "…")
		}
		span := coding.Code[symbols[0]]
		if len(symbols) > 1 {
			span += " → " + coding.Code[symbols[len(symbols)-1]]
		}
		t.Add(s.Language.Write(length), strings.Join(names, " "), span)
	}
	return t
}
