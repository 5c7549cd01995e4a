package table

import (
	"slices"
	"strings"
)

// A candidate is one way to read a text: a form, a grid, and its columns of symbols and of values.
type candidate struct {
	reader
	form          string
	grid          *grid
	sample        *columns
	symbol, value int
	cost          float64
}

// rank returns the best way to read a text, and then those that are nearly as good.
func (r *reader) rank(text string) []*candidate {
	if rows, roles := cutFrozen(text, r.kind); rows != nil && r.choices.Direction == Automatic && r.choices.Tables < 2 {
		g := &grid{rows: rows, roles: roles, width: len(roles), tables: 1}
		return []*candidate{{*r, frozenForm, g, r.columnsOf(g), g.column(Symbol), g.column(r.kind.Role()), 0}}
	}
	p := unwrap(text, r.kind)
	ranked := r.rankForms(p, r.choices.Form)
	if ranked == nil {
		ranked = r.rankForms(p, "")
	}
	return ranked
}

// rankForms ranks the readings of a page in one form, or in every form if the name is "".
func (r *reader) rankForms(p page, name string) (ranked []*candidate) {
	// The plain forms compete on the start of a long text, and only the winner cuts the rest.
	start, partial := p, false
	if name == "" {
		start, partial = p.start()
	}
	for _, f := range forms {
		if name != "" && f.name != name || name == "" && f.named && r.choices.namesCells() {
			continue
		} else if !f.sole {
			ranked = append(ranked, r.candidates(f, start)...)
		} else if found := r.candidates(f, p); found != nil {
			ranked, partial = found, false
			break
		}
	}
	if ranked == nil {
		return nil
	}
	best := slices.MinFunc(ranked, func(a, b *candidate) int { return int(1000*a.cost+0.5) - int(1000*b.cost+0.5) })
	if partial {
		if whole := r.rankForms(p, best.form); whole != nil {
			return whole
		}
		return r.rankForms(p, "pairs")
	}
	return append([]*candidate{best}, except(ranked, func(c *candidate) bool { return c == best || c.cost >= best.cost+margin })...)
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

// candidates returns the readings of a page in one form.
func (r reader) candidates(f form, p page) (found []*candidate) {
	lines := f.cut(p, r.kind)
	if lines == nil {
		return nil
	} else if r.kind == OfCodewords {
		r.isValue = codewordTest(lines)
	}
	if f.named || p.isRecut() {
		r.outdated, r.choices.Form = r.choices.Form == "" && r.choices.namesCells(), f.name
	}
	for _, g := range r.layouts(lines, p.asides) {
		t := r.columnsOf(g)
		if len(t.lines) == 0 {
			found = append(found, &candidate{r, f.name, g, t, 0, 1, when(len(p.lines) > 1, unusable) - named})
			continue
		}
		score := r.scores(g, t)
		for value := range t.width {
			best := &candidate{r, f.name, g, t, -1, value, score(-1, value)}
			for symbol := range t.width {
				if cost := score(symbol, value); cost < best.cost {
					best.symbol, best.cost = symbol, cost
				}
			}
			found = append(found, best)
		}
	}
	return found
}

// settle returns the candidate's grid with the roles of its rows and columns, a person's choices included.
func (c *candidate) settle() *grid {
	g := *c.grid
	if g.roles == nil {
		g.roles = c.roles()
	}
	g.guessed = slices.Clone(g.roles)
	for row, used := range c.choices.Rows {
		if row < len(g.rows) && used {
			g.rows[row].skip, g.rows[row].kept = Used, true
			g.roles = append(g.roles, make([]Role, max(0, len(g.rows[row].cells)-len(g.roles)))...)
		} else if row < len(g.rows) {
			g.rows[row].skip = ByChoice
		}
	}
	g.guessed = append(g.guessed, g.roles[len(g.guessed):]...)
	for _, column := range indices(c.choices.Roles) {
		if column < len(g.roles) {
			give(g.roles, column, c.choices.Roles[column])
		}
	}
	c.findTotal(&g)
	return &g
}

// roles gives the candidate's columns their roles, and finds among the others the weights and
// the lengths that go with codewords.
func (c *candidate) roles() []Role {
	t := c.sample
	roles := make([]Role, max(widest(c.grid.used()), len(c.grid.header), c.grid.width))
	if len(t.lines) == 0 {
		roles = make([]Role, max(2, widest(c.grid.rows)))
	}
	roles[c.value] = c.kind.Role()
	if c.symbol >= 0 {
		roles[c.symbol] = Symbol
	}
	if len(t.lines) == 0 || c.kind == OfWeights {
		return roles
	} else if c.kind == OfCodewords && t.areLengths(c.value) {
		roles[c.value] = Length
	} else if name := t.name(c.value); !c.kind.isNamedBy(name) &&
		(c.kind == OfCodewords && mentions(name, weightWords) || c.kind == OfLengths && namesCodewords(name)) {
		roles[c.value] = Ignored
	}
	free := func(column int) bool {
		return roles[column] == Ignored && t.share(column, isNumber) > 0.5 && !t.isCodePoints(column) && (column > c.symbol || !t.isIndex(column))
	}
	// Most lengths must agree, and all of them under a name as vague as "bits".
	if lengths := t.where(func(column int) bool {
		name := t.name(column)
		return free(column) && roles[c.value] == Codeword && !mentions(name, weightWords) && (t.isLengthOf(column, c.value) ||
			namesLengths(name) && !mentions(name, bitWords) && 2*t.measures(column, c.value) > len(t.lines))
	}); lengths != nil {
		roles[lengths[0]] = Length
	}
	weights := t.where(func(column int) bool {
		return roles[column] == Ignored && mentions(t.name(column), weightWords) && !mentions(t.name(column), cumulativeWords)
	})
	// Or else the one column of numbers that is left has the weights, unless it is something else.
	if left := t.where(free); weights == nil && len(left) > 0 && (isShareName(t.name(left[0])) ||
		len(left) == 1 && t.header == nil && t.width < 5 && t.measures(c.value, left[0]) < len(t.lines)) {
		weights = left
	}
	if weights != nil {
		roles[weights[0]] = Weight
	}
	return roles
}

// isChosen reports whether a person has said which column has a role.
func (c Choices) isChosen(role Role) bool {
	return some(indices(c.Roles), func(column int) bool { return c.Roles[column] == role })
}

// A form is one way to write a table down. Its parser cuts a whole page into
// lines of cells, or declines with nil.
type form struct {
	name string // it is in links, so it never changes
	cut  func(p page, kind Kind) []line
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
