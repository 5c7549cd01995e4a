package ui

import (
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/lesson"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

func (p page) compareView() []*element {
	blocks, gzip := p.panel(link.StepsPanel, p.blocks), p.panel(link.BitsPanel, p.gzip)
	if p.lesson == nil && p.Tab() != session.TableTab && p.Refusal().IsZero() {
		gzip = p.gzip() // an empty file can be packed too
	}
	return []*element{
		p.top(p.panel(link.TotalsPanel, p.compareVerdict)),
		p.panel(link.TotalsPanel, p.comparison),
		p.panel(link.TreePanel, p.methodNote),
		p.figure(p.limitControl()),
		el("div.details.result", p.panel(link.TablePanel, p.codeTable), when(blocks != nil || gzip != nil, el("div.stack", blocks, gzip))),
	}
}

func (p page) compareVerdict() *element {
	l := p.lesson
	best := l.HuffmanTotal()
	var equal lang.List
	for _, row := range p.shown.Rows {
		if row.Err == nil && row.Total.Equal(best) && row.Method != link.Huffman && row.Method != link.Canonical {
			equal = append(equal, lang.Methods[row.Method])
		}
	}
	return el("section.answer.result", attrs{"aria-label", p.t(lang.TotalsTitle)},
		p.say(".verdict", lang.CompareVerdict.With(l.Amount(p.shown.Brief(best)))),
		p.say("", lang.CompareEntropy.With(l.Amount(p.rounded(best.Over(l.Sum), 3)), p.rounded(l.Entropy, 3), p.perWhat()), when(equal != nil, lang.CompareEqual.With(equal, len(equal)))),
		p.say(".hint", lang.ComparePick.With()),
	)
}

// perWhat is what a mean length is counted by.
func (p page) perWhat() lang.Phrase {
	if p.lesson.Block > 1 {
		return lang.PerBlockWord
	}
	return lang.PerSymbolWord
}

// comparison is the chart and the table in one: each row has its bar.
func (p page) comparison() *element {
	l, widest := p.lesson, 0.0
	for _, row := range p.shown.Rows {
		widest = max(widest, row.Total.Over(l.Sum))
	}
	var rows []*element
	for _, row := range p.shown.Rows {
		name, chosen := link.Methods[row.Method], p.state.Method == row.Method
		cells := []*element{el("th", attrs{"scope", "row"}, button(".radio", does("set", "method", name), pressed(chosen), p.t(lang.Methods[row.Method]),
			when(row.Method == link.Limited, " ≤ "+itoa(l.Limit))))}
		if mean := row.Total.Over(l.Sum); row.Err != nil {
			cells = append(cells, el("td.why-not", attrs{"colspan", "6"}, p.rich(lang.Explain(row.Err))))
		} else {
			cells = append(cells,
				el("td.chart", el("div.track", el("i", attrs{"style", "width:" + percent(mean/widest)}))),
				el("td.value", attrs{"data-total", name, "data-value", row.Total.String()}, p.shown.Brief(row.Total)),
				el("td", p.rounded(mean, 3)),
				el("td", p.language.Write(lang.Percent{Share: l.Entropy / mean, Places: 1})),
				el("td", itoa(row.Longest)),
				el("td", p.short(row.Kraft)),
			)
		}
		rows = append(rows, el("tr", does("set", "method", name), attrs{"class", name + when(chosen, " chosen")}, cells))
	}
	return el("section.comparison.result", attrs{"aria-label", p.t(lang.Views[link.Compare])},
		el("div.scroller", el("table", attrs{"style", "--bound:" + percent(l.Entropy/widest)},
			el("thead", el("tr",
				p.head("", lang.ColumnCode), el("th.chart", attrs{"scope", "col"}, el("span.bound", p.t(lang.EntropyWord))), p.head("", l.Columns().Cost),
				p.head("", lang.ColumnMean), p.head("", lang.ColumnEfficiency), p.head("", lang.ColumnLongest), p.head("", lang.ColumnKraft),
			)),
			el("tbody", rows),
		)),
	)
}

// short writes a number exactly, as a decimal or a fraction, if either is short.
func (p page) short(n exact.Number) string {
	const most = 9
	for _, form := range []any{n, lang.Fraction(n)} {
		if text := p.language.Write(form); len(text) <= most {
			return text
		}
	}
	return p.language.Write(lang.About(n.Float()))
}

func (p page) methodNote() *element {
	l := p.lesson
	return el("section.method-note.result", attrs{"aria-labelledby", "method-title"},
		el("div",
			el("h2", attrs{"id", "method-title"}, p.t(lang.Methods[l.Method])),
			p.say("", lang.MethodNotes[l.Method].With(l.FixedLength(), l.Limit, p.amount(l.Total.Sub(l.HuffmanTotal())))),
		),
		drawIf(l.Method == link.Canonical, p.canonicalRecipe),
	)
}

// canonicalRecipe shows that the lengths alone give the codewords.
func (p page) canonicalRecipe() *element {
	const mostLengths, mostSymbols = 24, 12
	l := p.lesson
	byLength := make([][]int, code.Longest(l.Lengths)+1)
	for symbol, length := range l.Lengths {
		byLength[length] = append(byLength[length], symbol)
	}
	var rows []*element
	for length, symbols := range byLength {
		if len(symbols) == 0 || len(rows) == mostLengths {
			continue
		}
		var names []string
		for _, symbol := range symbols[:min(len(symbols), mostSymbols)] {
			names = append(names, l.Labels.Inline(symbol))
		}
		rows = append(rows, el("tr",
			el("td", itoa(length)),
			el("td.words", strings.Join(names, " ")+when(len(symbols) > mostSymbols, " …")),
			el("td.digits.coded", l.Code[symbols[0]]+when(len(symbols) > 1, " → "+l.Code[symbols[len(symbols)-1]])),
		))
	}
	return el("table.recipe",
		el("thead", el("tr", el("th", p.t(lang.ColumnLength)), el("th.words", p.t(lang.ColumnSymbols)), el("th.words", p.t(lang.ColumnCountUp)))),
		el("tbody", rows),
	)
}

// limitControl sets the longest codeword. It starts below what is possible, so
// that a student can find out why.
func (p page) limitControl() *element {
	l := p.lesson
	if l == nil || p.state.Method != link.Limited {
		return nil
	}
	most := min(max(code.Longest(l.HuffmanLengths()), l.FixedLength()), lesson.MaxCodeword)
	options := numbered(1, most)
	if l.Limit > most {
		options = append(options, option(itoa(l.Limit), itoa(l.Limit)))
	}
	return p.choice("limit", lang.LimitLabel, options)
}
