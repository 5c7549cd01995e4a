package view

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// RowsPerPage is how much of a long table shows at once.
const RowsPerPage = 32

// TableOrder returns the symbols as the code table lists them: those of a table
// in its own order, and those of a text from the most common.
func TableOrder(coding *model.Coding) []int {
	if coding.Counted {
		return exact.Falling(coding.Weights)
	}
	return code.Order(len(coding.Symbols), cmp.Compare)
}

// FindSymbols returns the symbols that match a text, the best first. For "" it returns them all, in the table's order.
func FindSymbols(s *Screen, text string) []int {
	order := s.Heaviest(len(s.Coding.Symbols))
	if s.Hand != nil {
		order = s.Hand.Order
	} else if !s.Coding.Counted {
		order = TableOrder(s.Coding)
	}
	if text == "" {
		return order
	}
	var found []int
	for _, symbol := range order {
		switch spelt := s.Coding.Symbols[symbol]; {
		case spelt == text:
			found = slices.Insert(found, 0, symbol)
		case strings.Contains(spelt, text),
			len(text) > 1 && len(spelt) <= 4 && strings.EqualFold(s.Coding.Labels.Of(symbol), text):
			found = append(found, symbol)
		}
	}
	return found
}

// CodeTableOf describes the panel of the code table.
func CodeTableOf(s *Screen) report.Part {
	if s.Code == nil {
		return nil
	}
	return report.Styled("code-table", chooseEquallyLikely(s), codeRows(s, ""), codeFacts(s))
}

// codeRows lists the symbols that match a text.
func codeRows(s *Screen, text string) report.Paged {
	symbols := FindSymbols(s, text)
	rows := report.Paged{Name: "table", Title: lang.TableTitle.With(), Length: len(symbols), Size: RowsPerPage,
		Items: func(first, end int) report.Part {
			t, inHand := withSliders(s, withSavings(s, CodeTable(s, symbols[first:end])))
			t.More = end < len(symbols)
			return report.Group(t, inHand, report.If(len(symbols) == 0, report.Hint(lang.NothingFound.With())))
		}}
	if len(s.Coding.Symbols) > RowsPerPage {
		rows.Search = func(text string) report.Paged { return codeRows(s, text) }
	}
	return rows
}

// CodeTable lists some symbols with their weights and codewords, as far as those
// are known. Its total is that of all the symbols.
func CodeTable(s *Screen, symbols []int) report.Table {
	coding, headings := s.Coding, s.Coding.Columns()
	t := report.Table{Name: s.T(lang.TableTitle), Rows: make([]report.Row, len(symbols))}
	for i, symbol := range symbols {
		t.Rows[i] = report.Row{Symbol: symbol, OfSymbol: true}
	}
	var totals []report.Cell
	add := func(column report.Column, total report.Cell, cell func(symbol int) report.Cell) {
		if column.Kind == report.Numbers && !coding.Weighted {
			return
		}
		t.Columns, totals = append(t.Columns, column), append(totals, total)
		for i, symbol := range symbols {
			t.Rows[i].Cells = append(t.Rows[i].Cells, cell(symbol))
		}
	}
	digits := func(codeword string) report.Cell { return report.Cell{Text: visibleDigits(codeword), Data: codeword} }
	codeword, cost, unknown := s.T(headings.Codeword), s.T(headings.Cost), ""
	if s.Unfinished {
		codeword, cost, unknown = s.T(lang.SoFar, codeword), s.T(lang.SoFar, cost), figure.Unknown
	}

	add(report.Column{Heading: s.T(headings.Symbol), Kind: report.Symbols}, report.Cell{Text: s.T(lang.ColumnTotal)},
		func(i int) report.Cell { return report.Cell{Text: coding.Labels.Inline(i), Data: coding.Symbols[i]} })
	add(report.Column{Heading: s.T(headings.Weight), Term: report.Term{Name: "weight", Meaning: lang.MeansWeight}},
		numberCell(s, coding.Sum), func(i int) report.Cell { return numberCell(s, coding.Weights[i]) })
	add(report.Column{Heading: s.T(headings.Share), Class: "share"}, report.Cell{}, func(i int) report.Cell {
		return report.Cell{Text: s.Language.Write(lang.Percent{Share: coding.Weights[i].Over(coding.Sum), Places: 1})}
	})
	if coding.Method != link.Fixed || coding.Own {
		add(report.Column{Heading: s.T(headings.Fixed), Kind: report.Codewords, Class: "fixed"}, report.Cell{},
			func(i int) report.Cell { return digits(coding.FixedCodeword(i)) })
	}
	add(report.Column{Heading: codeword, Kind: report.Codewords, Class: "coded"}, report.Cell{},
		func(i int) report.Cell {
			if coding.Stepped() { // merges add digits in front, and the other methods at the end
				return digits(unknown + s.Code[i])
			} else if s.Unfinished && s.Code[i] != coding.Code[i] {
				return digits(s.Code[i] + unknown)
			}
			return digits(s.Code[i])
		})
	add(report.Column{Heading: cost, Class: "bits"}, numberCell(s, coding.Total),
		func(i int) report.Cell { return numberCell(s, coding.Weights[i].Times(code.Length(s.Code[i]))) })
	if coding.Weighted && !s.Unfinished {
		t.Total = totals
	}
	return t
}

func numberCell(s *Screen, n exact.Number) report.Cell {
	cell := report.Cell{Text: s.Language.Write(s.Coding.Exactly(n)), Data: table.WriteNumber(n)}
	if s.Coding.Fractions {
		cell.Data = n.Fraction()
	}
	return cell
}

// withSavings adds to a code table what each symbol saves against the fixed-length code, or pays.
func withSavings(s *Screen, t report.Table) report.Table {
	coding, fixed := s.Coding, s.Coding.FixedLength()
	if !coding.Weighted || coding.Method == link.Fixed && !coding.Own {
		return t
	}
	share := func(symbol int) float64 {
		return coding.Weights[symbol].Over(coding.Sum) * float64(fixed-coding.Lengths[symbol])
	}
	most := math.SmallestNonzeroFloat64
	for symbol := range coding.Symbols {
		most = max(most, math.Abs(share(symbol)))
	}
	t.Columns = append(t.Columns, report.Column{Heading: s.T(lang.ColumnSaved), Class: "saves", Bars: true})
	for i, row := range t.Rows {
		var cell report.Cell
		if !s.Unfinished {
			cell = numberCell(s, coding.Weights[row.Symbol].Times(fixed-coding.Lengths[row.Symbol]))
			cell.Bar = math.Round(50*share(row.Symbol)/most) / 50 // finer would not show, and would redraw every row at each keystroke
		}
		t.Rows[i].Cells = append(row.Cells, cell)
	}
	if t.Total != nil {
		t.Total = append(t.Total, numberCell(s, coding.FixedTotal().Sub(coding.Total)))
	}
	return t
}

// codeFacts are what stands under the code table, once the code is known.
func codeFacts(s *Screen) report.Facts {
	if s.Unfinished {
		return nil
	}
	coding, counted := s.Coding, lang.Symbols
	if coding.Block > 1 {
		counted = lang.DistinctBlocks
	}
	var facts report.Facts
	if len(coding.Symbols) > RowsPerPage || coding.Block > 1 { // or they can be counted by eye
		facts = append(facts, report.Fact{Text: counted.With(len(coding.Symbols))},
			report.Fact{Text: lang.LongestFact.With(code.Longest(coding.Lengths))})
	}
	if coding.Weighted {
		mean := lang.MeanFact.With(s.Rounded(coding.Total.Over(coding.Length), 2))
		if coding.Block > 1 {
			mean = lang.PerSymbol.With(mean)
		}
		facts = append(facts, report.Fact{Class: "average", Text: mean}, report.Fact{
			Text: lang.VarianceFact.With(s.Rounded(code.Variance(coding.Weights, coding.Lengths), 2)),
			Term: report.Term{Name: "variance", Meaning: lang.MeansVariance},
		})
	}
	return facts
}

var falling memo.Slot[*model.Coding, []int]

// Heaviest returns at most so many symbols, from the heaviest down.
func (s *Screen) Heaviest(most int) []int {
	order := falling.Get(s.Cache, s.Coding, func() []int { return exact.Falling(s.Coding.Weights) })
	return order[:min(len(order), most)]
}
