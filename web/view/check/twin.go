package check

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// prefixTwin returns the canonical prefix code with a code's lengths and digits.
// Their Kraft sum must be at most 1.
func prefixTwin(coding *model.Coding) code.Code {
	twin := code.Canonical(coding.Lengths, coding.Arity)
	for i, word := range twin {
		twin[i] = ""
		for _, digit := range word {
			twin[i] += coding.Digits[strings.IndexRune(code.Digits, digit)]
		}
	}
	return twin
}

// hasTwin reports whether a code is not a prefix code, though one with its lengths exists.
func (v *Verdict) hasTwin() bool { return v.Prefix != nil && v.Kraft.Cmp(exact.Int(1)) <= 0 }

// UseTwin replaces the code by the prefix code with the same lengths.
func (a Actions) UseTwin() {
	if coding := a.Screen.Coding; verdictOf(a.Screen).hasTwin() && !a.Screen.Stale {
		a.ReplaceCode(prefixTwin(coding))
	}
}

// describeTwin shows that giving up the prefix rule gains nothing.
func describeTwin(s *view.Screen) report.Part {
	v, how := verdictOf(s), report.Hint(lang.TwinHow.With())
	if !v.hasTwin() {
		why := lang.TwinNone
		if v.Prefix == nil {
			why = lang.TwinItself
		}
		return report.Group(how, report.Say(why.With(s.Short(v.Kraft))))
	}
	outcome := lang.TwinSame
	if v.Ambiguity != nil {
		outcome = lang.TwinMends
	}
	return report.Group(how, report.Slot{Name: "twin-table", Instead: twinTable(s, 0)}, report.Say(outcome.With()),
		report.Slot{Name: "use-twin"})
}

const twinsPerPage = 16

// twinTable sets a page of the codewords beside those of the prefix code.
func twinTable(s *view.Screen, first int) report.Table {
	coding, twin := s.Coding, prefixTwin(s.Coding)
	t := report.Table{Name: s.T(lang.TwinTitle), More: first+twinsPerPage < len(twin), Columns: []report.Column{
		{Heading: s.T(lang.ColumnSymbol), Kind: report.Symbols}, {Heading: s.T(lang.ColumnLength)},
		{Heading: s.T(lang.ColumnYours), Kind: report.Codewords},
		{Heading: s.T(lang.ColumnPrefix), Kind: report.Codewords, Class: "coded"},
	}}
	for i := first; i < min(first+twinsPerPage, len(twin)); i++ {
		t.Add(coding.Labels.Inline(i), strconv.Itoa(coding.Lengths[i]), coding.Code[i], twin[i])
	}
	return t
}

func twinPages(c widget.Env) app.UI {
	first, pager := c.Pager("twin", len(c.Coding().Code), twinsPerPage, 0)
	return widget.Div("", append(c.Parts(twinTable(c.Screen, first)), pager)...)
}

func useTwin(c widget.Env) app.UI {
	return widget.Div("buttons", c.Action("twin", "", Actions{c.Editor}.UseTwin, "", c.T(lang.UseTwin)))
}
