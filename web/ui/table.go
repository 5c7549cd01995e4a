package ui

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

func (p page) codeTable() *element {
	l, columns, symbols := p.lesson, p.lesson.Columns(), p.Rows()
	first, pager := p.pager("table", len(symbols), session.RowsPerPage)
	withFixed, finished := l.Method != link.Fixed || l.Own, p.state.View != link.Tree || p.shown.Step == p.shown.Steps
	// cells leaves out the columns that would say nothing.
	cells := func(symbol, weight, share, fixed, codeword, cost *element) []*element {
		if !l.Weighted {
			return []*element{symbol, fixed, codeword}
		}
		return []*element{symbol, weight, share, when(withFixed, fixed), codeword, cost}
	}
	var rows []*element
	for i, symbol := range symbols[first:min(len(symbols), first+session.RowsPerPage)] {
		weight, codeword := l.Weights[symbol], p.shown.Code[symbol]
		cost := weight.Times(l.Lengths[symbol])
		if !finished {
			cost, codeword = weight.Times(len(codeword)), "…"+codeword
		}
		id := itoa(symbol)
		rows = append(rows, el("tr", attrs{"data-s", id, "data-do", "pin", "data-arg", id, "tabindex", when(i == 0, "0")}, cells(
			el("th.symbol", attrs{"scope", "row"}, l.Labels.Inline(symbol)),
			el("td", p.language.Write(l.Exactly(weight))),
			el("td", p.language.Write(lang.Percent{Share: weight.Over(l.Sum), Places: 1})),
			el("td.digits.fixed", l.FixedCodeword(symbol)),
			el("td.digits.coded", codeword),
			el("td", p.language.Write(l.Exactly(cost))),
		)))
	}
	return el("section.code-table", attrs{"aria-labelledby", "table-title"},
		el("div.bar",
			el("h2", attrs{"id", "table-title"}, p.t(lang.TableTitle)),
			when(p.CanFind(), el("input", attrs{"type", "search", "data-field", "find", "aria-label", p.t(lang.FindSymbol), "placeholder", p.t(lang.FindSymbol), "autocapitalize", "off"})),
			pager,
		),
		el("div.scroller", el("table",
			el("thead", el("tr", cells(
				p.head(".symbol", columns.Symbol), p.head("", columns.Weight), p.head("", columns.Share),
				p.head(".words", columns.Fixed), p.head(".words", columns.Codeword), p.head("", columns.Cost),
			))),
			el("tbody", attrs{"data-rove", "tr"}, rows),
			when(l.Weighted && finished, el("tfoot", el("tr", cells(
				el("th.symbol", attrs{"scope", "row"}, p.t(lang.ColumnTotal)), el("td", p.language.Write(l.Exactly(l.Sum))),
				el("td"), el("td"), el("td"), el("td", p.language.Write(l.Exactly(l.Total))),
			)))),
		)),
		when(len(symbols) == 0, p.say(".hint", lang.NothingFound.With())),
	)
}

// head is the heading of a column.
func (p page) head(class string, name lang.Phrase) *element {
	return el("th"+class, attrs{"scope", "col"}, p.t(name))
}
