package compare

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// comparison is the chart and the table in one: each row has its bar.
func comparison(c widget.Env) app.UI {
	bars, table := describeMethods(c.Screen)
	if len(table.Rows) == 0 {
		return widget.Nothing()
	}
	row := func(i int, heading app.HTMLTh) app.HTMLTr {
		bar := bars.Bars[i]
		pick := func() { c.Set("method", bar.ID); c.Unfold(codePart) }
		heading.Body(c.Button("set", "method="+bar.ID, pick).Aria("pressed", bar.Chosen).Class("radio").Text(bar.Name))
		return app.Tr().DataSet("do", "set").DataSet("arg", "method="+bar.ID).OnClick(c.Handle(pick))
	}
	return widget.Section("comparison result", c.T(lang.CompareView),
		widget.Div("scroller", c.Chart(table, bars, 1, row)))
}

// describeMethods gives each method a bar and a row. One that does not apply has no segments, and says why.
func describeMethods(s *view.Screen) (report.Bars, report.Table) {
	coding := s.Coding
	bars := report.Bars{Mark: coding.Entropy, MarkLabel: s.T(lang.EntropyWord),
		MarkTerm: report.Term{Name: "entropy", Meaning: lang.MeansEntropy}}
	table := report.Table{Name: s.T(lang.CompareView), Columns: []report.Column{
		{Heading: s.T(lang.ColumnCode), Kind: report.Words}, {Heading: s.T(coding.Columns().Cost)},
		{Heading: s.T(lang.ColumnMean)},
		{Heading: s.T(lang.ColumnEfficiency), Term: report.Term{Name: "efficiency", Meaning: lang.MeansEfficiency}},
		{Heading: s.T(lang.ColumnLongest)},
		{Heading: s.T(lang.ColumnKraft), Term: report.Term{Name: "kraft", Meaning: lang.MeansKraft}},
	}}
	for _, row := range resultsOf(s).rows {
		bar := report.Bar{ID: link.Methods[row.Method], Name: s.T(lang.Methods[row.Method]), Value: "–",
			Chosen: s.State.Method == row.Method}
		if row.Method == link.Limited {
			bar.Name += " ≤ " + strconv.Itoa(coding.Limit)
		}
		if mean := row.Total.Over(coding.Sum); row.Err != nil {
			table.Add(bar.Name, lang.Explain(row.Err).In(s.Language))
		} else {
			bar.Segments, bar.Data, bar.Value = []float64{mean}, row.Total.String(), s.Brief(row.Total)
			table.Add(bar.Name, bar.Value, s.Rounded(mean, 3),
				s.Language.Write(lang.Percent{Share: coding.Entropy / mean, Places: 1}), s.Language.Write(row.Longest),
				s.Short(row.Kraft))
		}
		table.Rows[len(table.Rows)-1].Chosen = bar.Chosen
		bars.Bars = append(bars.Bars, bar)
	}
	return bars, table
}
