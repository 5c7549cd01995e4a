package compare

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// A row is one method in the comparison. If Err is set, the method does not apply.
type row struct {
	Method  model.Method
	Total   exact.Number
	Longest int
	Kraft   exact.Number
	Err     error
}

// methods are the ones compared, in the order of their rows.
var methods = slices.DeleteFunc(slices.Clone(model.Methods), func(m model.Method) bool { return !m.Compared })

func measure(coding *model.Coding, method model.Method) row {
	lengths, err := coding.LengthsBy(method.Name)
	if err != nil {
		return row{Method: method, Err: err}
	}
	return row{
		Method: method, Total: code.Cost(coding.Weights, lengths), Longest: code.Longest(lengths),
		Kraft: code.Kraft(lengths, coding.Arity),
	}
}

// describeComparison says that no code beats Huffman's, and which ones equal it.
func describeComparison(s *view.Screen) report.Part {
	coding, rows := s.Coding, resultsOf(s).rows
	best, per := coding.HuffmanTotal(), lang.PerSymbolWord
	if coding.Block > 1 {
		per = lang.PerBlockWord
	}
	var equal lang.List
	for _, row := range rows {
		if row.Err == nil && row.Total.Equal(best) && !row.Method.Optimal {
			equal = append(equal, row.Method.Title)
		}
	}
	mean := coding.Amount(s.Rounded(best.Over(coding.Sum), 3))
	sentences := []lang.Message{lang.CompareEntropy.With(mean, s.Rounded(coding.Entropy, 3), per)}
	if equal != nil && len(rows) == len(methods) {
		sentences = append(sentences, lang.CompareEqual.With(equal, len(equal)))
	}
	return report.Styled("comparison",
		report.In(report.Lead, lang.CompareVerdict.With(coding.Amount(s.Brief(best)))),
		report.Hint(sentences...),
		report.If(len(rows) > 0, chart(s)),
	)
}

// chart gives each method a bar and a row. One that does not apply has no segments, and says why.
func chart(s *view.Screen) report.Chart {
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
	for i, row := range resultsOf(s).rows {
		bar := report.Bar{ID: row.Method.Name.String(), Name: s.T(row.Method.Title), Value: "–",
			Chosen: s.State.Method == row.Method.Name}
		if row.Method.HasLimit {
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
		table.Rows[i].Chosen, table.Rows[i].Action = bar.Chosen, choose(s, "method", bar.ID, codeFold)
		bars.Bars = append(bars.Bars, bar)
	}
	return report.Chart{Table: table, Bars: bars, Amount: 1}
}

// about says how the chosen code is built, and what that costs on this input.
func about(s *view.Screen) []lang.Message {
	sentences, priced := s.Coding.About()
	if excess := s.Coding.Total.Sub(s.Coding.HuffmanTotal()); priced && excess.Sign() > 0 {
		return append(sentences, lang.CostsMore.With(s.Amount(excess)))
	} else if priced {
		return append(sentences, lang.CostsNoMore.With())
	}
	return sentences
}

// describeMethod explains the chosen code.
func describeMethod(s *view.Screen) report.Part {
	method := model.MethodOf(s.Coding.Method)
	var more report.Part = report.Guide{Part: report.Hint(lang.ComparePick.With())}
	if method.Recipe {
		more = report.Styled("recipe", canonicalRecipe(s))
	}
	return report.Section{Class: "method-note", Title: method.Title.With(),
		Parts: []report.Part{report.Say(about(s)...), chosenMeasures(s), more}}
}

// chosenMeasures repeats the last columns of the chosen row, for a phone, where the chart has no room for them.
func chosenMeasures(s *view.Screen) report.Part {
	const first = 3
	var facts report.Facts
	table := chart(s).Table
	for _, row := range table.Rows {
		for i := first; row.Chosen && i < len(row.Cells); i++ {
			facts = append(facts, report.Fact{Text: lang.Measure.With(table.Columns[i].Heading, row.Cells[i].Text)})
		}
	}
	return report.Guide{Part: facts}
}

// canonicalRecipe shows that the lengths alone give the canonical codewords.
func canonicalRecipe(s *view.Screen) report.Table {
	const mostLengths, mostSymbols = 24, 12
	coding := s.Coding
	byLength := make([][]int, code.Longest(coding.Lengths)+1)
	for symbol, length := range coding.Lengths {
		byLength[length] = append(byLength[length], symbol)
	}
	t := report.Table{Name: s.T(lang.MethodCanonical), Columns: []report.Column{
		{Heading: s.T(lang.ColumnLength)}, {Heading: s.T(lang.ColumnSymbols), Kind: report.Words},
		{Heading: s.T(lang.ColumnCountUp), Kind: report.Codewords, Class: "coded"},
	}}
	for length, symbols := range byLength {
		if len(symbols) == 0 {
			continue
		} else if len(t.Rows) == mostLengths {
			t.More = true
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
