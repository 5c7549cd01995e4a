package table

import (
	"slices"
	"strings"
)

// A form is one way to write a table down. Its parser cuts a whole page into
// lines of cells, or declines with nil.
type form struct {
	name string // it is in links, so it never changes
	cut  func(p page) []line
	sole bool // its syntax cannot be mistaken, so where it fits the later forms are not tried
	// Choices of rows and columns hold for the grid that they were made in. So that a new form
	// does not take over the text of an old link, it gives way to choices that do not name it.
	named bool
}

// frozenForm names the frozen form of write.go, which is tried before anything is unwrapped.
const frozenForm = "frozen"

func isForm(name string) bool { return some(forms, func(f form) bool { return f.name == name }) }

// forms lists the other forms. Of two readings that score the same, the earlier wins.
var forms = []form{
	{name: "latex", cut: cutLaTeX, sole: true},
	{name: "codebook", cut: cutCodebook, sole: true},
	{name: "markdown", cut: cutMarkdown, sole: true},
	{name: "jpeg", cut: cutJPEG, sole: true, named: true},
	{name: "literal", cut: cutLiteral, sole: true},
	{name: "cells", cut: cutCells, sole: true, named: true},
	{name: "tabs", cut: cutRows('\t')},
	{name: "semicolons", cut: cutRows(';')},
	{name: "bars", cut: cutRows('|')},
	{name: "commas", cut: cutRows(',')},
	{name: "blanks", cut: cutRows(' ')},
	{name: "pairs", cut: cutPairs},
	{name: "records", cut: cutRecords},
	{name: "template", cut: cutTemplate, named: true},
}

// A candidate is one way to read a text: a form, a grid, and its columns of symbols and of values.
type candidate struct {
	*grid
	form          string
	choices       Choices
	outdated      bool // the choices may have been made in another grid
	sample        *columns
	symbol, value int    // symbol is -1 if the symbols are made up
	stated        []Role // by the frozen form, or nil
	cost          float64
}

// rank returns the best way to read a text, and then those that are nearly as good.
func rank(text string, kind Kind, choices Choices) []candidate {
	if rows, roles := cutFrozen(text, kind); rows != nil && choices.Direction == Automatic && choices.Tables < 2 {
		g := &grid{rows: rows, width: len(roles), tables: 1}
		return []candidate{{
			grid: g, form: frozenForm, choices: choices, sample: g.sample(valueTest{kind: kind, isValue: looksNumeric}),
			symbol: slices.Index(roles, Symbol), value: slices.Index(roles, kind.Role()), stated: roles,
		}}
	}
	p := unwrap(text, kind)
	ranked := candidatesIn(choices.Form, p, choices)
	if ranked == nil {
		ranked = candidatesInAnyForm(p, choices)
	}
	best := cheapest(ranked)
	rivals := except(slices.Delete(slices.Clone(ranked), best, best+1), func(c candidate) bool { return c.cost >= ranked[best].cost+margin })
	return append([]candidate{ranked[best]}, rivals...)
}

// cheapest returns the index of the first candidate of the least cost, but for the rounding of floats.
func cheapest(candidates []candidate) int {
	costs := each(candidates, func(c candidate) int { return int(1000*c.cost + 0.5) })
	return slices.Index(costs, slices.Min(costs))
}

// candidatesInAnyForm returns the candidates of the first sole form that fits, or else those of all the others.
// These compete on the start of a long text, and only the winner cuts the rest.
func candidatesInAnyForm(p page, choices Choices) (found []candidate) {
	start, partial := p.start()
	for _, f := range forms {
		switch {
		case f.named && choices.namesCells():
		case !f.sole:
			found = append(found, f.candidates(start, choices)...)
		default:
			if sole := f.candidates(p, choices); sole != nil {
				return sole
			}
		}
	}
	if !partial {
		return found
	} else if whole := candidatesIn(found[cheapest(found)].form, p, choices); whole != nil {
		return whole
	}
	return candidatesIn("pairs", p, choices)
}

// candidatesIn returns nil if there is no form of that name, or if it does not fit.
func candidatesIn(name string, p page, choices Choices) []candidate {
	if at := slices.IndexFunc(forms, func(f form) bool { return f.name == name }); at >= 0 {
		return forms[at].candidates(p, choices)
	}
	return nil
}

// start returns the first lines of a long page, or the first items of its one long line.
func (p page) start() (start page, partial bool) {
	if len(p.lines) > 2*sampleRows {
		p.lines, partial = p.lines[:sampleRows], true
	} else if l := element(p.lines, 0); len(p.lines) == 1 && len(l.mask) > 2*sampleSize {
		end := strings.LastIndexAny(l.mask[:sampleSize], ",;\t")
		if end > 0 {
			p.lines, partial = []textLine{{span: l.slice(0, end), number: l.number}}, true
		}
	}
	return p, partial
}

// candidates returns, for each grid of a form and each column of values, the best column of symbols.
func (f form) candidates(p page, choices Choices) (found []candidate) {
	lines := f.cut(p)
	if lines == nil {
		return nil
	}
	test, c := newValueTest(p.kind, lines), candidate{form: f.name, choices: choices}
	if f.named || p.isRecut() {
		c.outdated, c.choices.Form = choices.Form == "" && choices.namesCells(), f.name
	}
	for _, g := range (layout{test, choices}).grids(lines, p.asides) {
		c.grid, c.sample = g, g.sample(test)
		if len(c.sample.lines) == 0 { // a header alone
			c.symbol, c.value, c.cost = 0, 1, when(len(p.lines) > 1, unusable)-named
			found = append(found, c)
			continue
		}
		score := scorer{c.sample, g}.scores()
		for value := range c.sample.width {
			c.symbol, c.value, c.cost = -1, value, score(-1, value)
			for symbol := range c.sample.width {
				if cost := score(symbol, value); cost < c.cost {
					c.symbol, c.cost = symbol, cost
				}
			}
			found = append(found, c)
		}
	}
	return found
}
