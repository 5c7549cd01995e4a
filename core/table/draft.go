package table

import "slices"

// A draft is the best candidate on its way to becoming a [Reading].
type draft struct {
	candidate
	kind    Kind
	roles   []Role
	guessed []Role // the roles before any choice
	notes   []Note
	doubted []int // the rows that may be wrongly used or wrongly left out
}

// newDraft settles which rows are used and what each column holds, a person's choices included.
func newDraft(c candidate) *draft {
	d := &draft{candidate: c, kind: c.sample.kind, guessed: c.stated}
	if d.guessed == nil {
		d.guessed = c.guessRoles()
	}
	for row, used := range c.choices.Rows {
		if row < len(d.rows) && used {
			d.rows[row].skip, d.rows[row].kept = Used, true
			d.guessed = append(d.guessed, make([]Role, max(0, len(d.rows[row].cells)-len(d.guessed)))...)
		} else if row < len(d.rows) {
			d.rows[row].skip = ByChoice
		}
	}
	d.roles = slices.Clone(d.guessed)
	for _, column := range indices(c.choices.Roles) {
		if column < len(d.roles) {
			give(d.roles, column, c.choices.Roles[column])
		}
	}
	d.findTotal()
	return d
}

// column returns the column that has a role, or -1.
func (d *draft) column(role Role) int { return slices.Index(d.roles, role) }

func (d *draft) note(assumption Assumption, line int, text string) {
	d.notes = append(d.notes, Note{assumption, line, text})
}

func (d *draft) noteCell(assumption Assumption, l line, column int) {
	d.note(assumption, l.lineOf(column), l.cell(column).text)
}

// doubtRow notes a doubt that another choice for one row would settle.
func (d *draft) doubtRow(row int, assumption Assumption, line int, text string) {
	d.note(assumption, line, text)
	d.doubted = append(d.doubted, row)
}

// guessRoles gives the candidate's columns their roles, and finds among the others the weights and
// the lengths that go with codewords.
func (c candidate) guessRoles() []Role {
	t := c.sample
	roles := make([]Role, max(widest(c.used()), len(c.header), c.width))
	if len(t.lines) == 0 {
		roles = make([]Role, max(2, widest(c.rows)))
	}
	roles[c.value] = t.kind.Role()
	if c.symbol >= 0 {
		roles[c.symbol] = Symbol
	}
	switch name := t.name(c.value); {
	case len(t.lines) == 0 || t.kind == OfWeights:
		return roles
	case t.kind == OfCodewords && t.areLengths(c.value):
		roles[c.value] = Length
	case t.kind.isNamedBy(name):
	case t.kind == OfCodewords && mentions(name, weightWords), t.kind == OfLengths && namesCodewords(name):
		roles[c.value] = Ignored
	}
	isSpareNumbers := func(column int) bool {
		return roles[column] == Ignored && t.share(column, isNumber) > 0.5 && !t.isCodePoints(column) && (column > c.symbol || !t.isIndex(column))
	}
	lengths := t.where(func(column int) bool {
		name := t.name(column)
		// Most lengths must agree, and all of them under a name as vague as "bits".
		return roles[c.value] == Codeword && isSpareNumbers(column) && !mentions(name, weightWords) && (t.isLengthOf(column, c.value) ||
			namesLengths(name) && !mentions(name, bitWords) && 2*t.measures(column, c.value) > len(t.lines))
	})
	if lengths != nil {
		roles[lengths[0]] = Length
	}
	weights := t.where(func(column int) bool {
		return roles[column] == Ignored && mentions(t.name(column), weightWords) && !mentions(t.name(column), cumulativeWords)
	})
	// Or else the one column of numbers that is left has the weights, unless it is something else.
	if spare := t.where(isSpareNumbers); weights == nil && spare != nil && (isShareName(t.name(spare[0])) ||
		len(spare) == 1 && t.header == nil && t.width < 5 && t.measures(c.value, spare[0]) < len(t.lines)) {
		weights = spare
	}
	if weights != nil {
		roles[weights[0]] = Weight
	}
	return roles
}
