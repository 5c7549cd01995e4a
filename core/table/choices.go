package table

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A Direction says how a table lies in its text.
type Direction int

// The directions.
const (
	Automatic Direction = iota
	Upright             // a line for each symbol
	Sideways            // a column for each symbol
)

// A Mark says what the comma or point in a number such as 4,500 is for.
type Mark int

// The meanings of a mark.
const (
	AnyMark Mark = iota
	DecimalMark
	ThousandsMark
)

// Choices are what a person overrides in a reading. The zero value leaves
// everything to the reader. Rows and columns are those of a [Reading], from 0.
type Choices struct {
	Direction Direction
	Tables    int          // how many tables stand side by side, or 0
	Roles     map[int]Role // by column
	Rows      map[int]bool // true brings a row back, false leaves it out
	Mark      Mark
	Separate  bool   // the comma in "a,0,45" and the blank in "a 1 234" separate two cells
	Form      string // the name of the form to read the text as, or ""
	Sure      bool   // a person has confirmed the reading, so it is not doubtful
}

// These words are in links, so they never change.
var (
	directionNames = []string{Upright: "upright", Sideways: "sideways"}
	markNames      = []string{DecimalMark: "decimal", ThousandsMark: "thousands"}
	rowVerbs       = map[bool]string{true: "keep", false: "skip"}
	roleNames      = []string{"ignored", "symbol", "weight", "codeword", "length"}
)

// ErrChoices is the error of [ParseChoices].
var ErrChoices = errors.New("table: unreadable choices")

// String writes choices as "sideways,c2:weight,keep:1,thousands", with rows and
// columns counted from 1. Equal choices give equal texts.
func (c Choices) String() string {
	var words []string
	if c.Direction != Automatic {
		words = append(words, directionNames[c.Direction])
	}
	if c.Tables > 0 {
		words = append(words, "tables:"+strconv.Itoa(c.Tables))
	}
	for _, column := range indices(c.Roles) {
		words = append(words, "c"+strconv.Itoa(column+1)+":"+roleNames[c.Roles[column]])
	}
	for _, row := range indices(c.Rows) {
		words = append(words, rowVerbs[c.Rows[row]]+":"+strconv.Itoa(row+1))
	}
	if c.Mark != AnyMark {
		words = append(words, markNames[c.Mark])
	}
	if c.Separate {
		words = append(words, "separate")
	}
	if isForm(c.Form) {
		words = append(words, "form:"+c.Form)
	}
	if c.Sure {
		words = append(words, "sure")
	}
	return strings.Join(words, ",")
}

// indices returns the rows or the columns of some choices, in order.
func indices[V any](m map[int]V) []int { return slices.Sorted(maps.Keys(m)) }

// ParseChoices reads what [Choices.String] writes, in any order. Of two words
// about the same thing, the later holds.
func ParseChoices(text string) (Choices, error) {
	var c Choices
	for word := range strings.SplitSeq(text, ",") {
		name, value, _ := strings.Cut(word, ":")
		column, isColumn := strings.CutPrefix(name, "c")
		switch n := wholeNumber(value); {
		case word == "":
		case slices.Contains(directionNames, word):
			c.Direction = Direction(slices.Index(directionNames, word))
		case slices.Contains(markNames, word):
			c.Mark = Mark(slices.Index(markNames, word))
		case word == "separate":
			c.Separate = true
		case word == "sure":
			c.Sure = true
		case name == "form" && isForm(value):
			c.Form = value
		case name == "tables" && n > 0:
			c.Tables = n
		case (name == "keep" || name == "skip") && n > 0:
			c.Rows = put(c.Rows, n-1, name == "keep")
		case isColumn && wholeNumber(column) > 0 && slices.Contains(roleNames, value):
			c.Roles = put(c.Roles, wholeNumber(column)-1, Role(slices.Index(roleNames, value)))
		default:
			return Choices{}, ErrChoices
		}
	}
	return c, nil
}

// put sets a key of a map that may be nil.
func put[V any](m map[int]V, key int, value V) map[int]V {
	if m == nil {
		m = map[int]V{}
	}
	m[key] = value
	return m
}

// fitting returns a copy of c without the rows and columns that a grid lacks.
func (c Choices) fitting(rows, columns int) Choices {
	c.Roles, c.Rows = maps.Clone(c.Roles), maps.Clone(c.Rows)
	maps.DeleteFunc(c.Roles, func(column int, _ Role) bool { return column >= columns })
	maps.DeleteFunc(c.Rows, func(row int, _ bool) bool { return row >= rows })
	return c
}

// candidates returns the readings between which a refusal could not decide.
func (c Choices) candidates(err Error) []Candidate {
	var all []Candidate
	offer := func(mark Mark, separate bool, sample string) {
		other := c
		other.Mark, other.Separate = mark, separate
		all = append(all, Candidate{Choices: other, Sample: sample})
	}
	number := tidyNumber(err.Text)
	at := strings.LastIndexAny(number, ".,")
	if at < 0 || strings.Contains(number, "/") || err.Problem != AmbiguousNumber && err.Problem != AmbiguousComma {
		return nil
	}
	if value, problem := parseWeight(number, number[at]); problem == "" {
		offer(DecimalMark, c.Separate, value.String())
	}
	if isAmbiguous(number) {
		offer(ThousandsMark, c.Separate, number[:at]+number[at+1:])
	}
	if err.Problem == AmbiguousComma {
		offer(c.Mark, true, strings.ReplaceAll(err.Text, ",", ", "))
	}
	return all
}

// WithRole returns the choices that give a column a role, and take that role from
// the column that had it.
func (r Reading) WithRole(column int, role Role) Choices {
	c := r.choices
	roles := slices.Clone(r.Roles)
	give(roles, column, role)
	c.Roles = nil
	for i, now := range roles {
		// A column whose role has gone to another needs no word of its own.
		implied := now == r.guessed[i] || now == Ignored && slices.Contains(roles, r.guessed[i]) &&
			r.guessed[i] != Ignored
		if !implied || i == column && role != Ignored {
			c.Roles = put(c.Roles, i, now)
		}
	}
	return c
}

// give sets the role of a column, which no other column keeps.
func give(roles []Role, column int, role Role) {
	if holder := slices.Index(roles, role); holder >= 0 {
		roles[holder] = Ignored
	}
	roles[column] = role
}

// WithRow returns the choices that bring a row back, or leave it out.
func (r Reading) WithRow(row int, used bool) Choices {
	c := r.choices
	c.Rows = put(maps.Clone(c.Rows), row, used)
	// A choice that is undone needs no word of its own.
	if was, chosen := r.choices.Rows[row]; chosen && was != used {
		delete(c.Rows, row)
		if again := Read(r.text, r.kind, c); again.Rows[row].isUsed() != used {
			c.Rows[row] = used
		}
	}
	return c
}

// Turned returns the choices that read the table the other way. The grid is then
// another one, so the choices of rows and columns go.
func (r Reading) Turned() Choices {
	c := Choices{Direction: Sideways, Mark: r.choices.Mark, Separate: r.choices.Separate, Form: r.choices.Form}
	if r.Sideways {
		c.Direction = Upright
	}
	return c
}

// Edited returns the choices that read a text after one edit. A row that was left out or brought back
// stays so, wherever it has moved to. The reading is no longer confirmed: the edit may bring a slip of its own.
func (r Reading) Edited(text string) Choices {
	c := r.choices
	c.Rows, c.Sure = nil, c.Sure && text == r.text
	if len(r.choices.Rows) == 0 {
		return c
	}
	before, after := r.Rows, Read(text, r.kind, c).Rows
	// The edit changed before[start:end] into after[start:end+added].
	start, end, added := 0, len(before), len(after)-len(before)
	for start < min(end, end+added) && slices.Equal(before[start].Cells, after[start].Cells) {
		start++
	}
	for start < min(end, end+added) && slices.Equal(before[end-1].Cells, after[end+added-1].Cells) {
		end--
	}
	symbol := max(0, slices.Index(r.Roles, Symbol))
	for row, used := range r.choices.Rows {
		isIt := func(other Row) bool { return element(other.Cells, symbol) == element(before[row].Cells, symbol) }
		switch at := slices.IndexFunc(after[start:end+added], isIt); {
		case row >= end:
			c.Rows = put(c.Rows, row+added, used)
		case row >= start && at >= 0:
			c.Rows = put(c.Rows, start+at, used)
		case row < start || added == 0 && end == start+1:
			c.Rows = put(c.Rows, row, used)
		}
	}
	return c
}

// Choices of rows and columns name the cells of the grid that they were made in. The first release made
// another grid of a few texts, and its links hold choices that mend that grid. Choices made now in such
// a text name their form, which tells the two apart.

// isRecut reports such a text: one whose lines have a prefix, or that has words beside a margin
// of tabs or beside a program with comments.
func (p page) isRecut() bool {
	prose := some(p.asides, func(l line) bool { return !l.comment || strings.HasPrefix(l.raw, "##") })
	trailing := some(p.asides, func(l line) bool { return l.trailing })
	return p.prefixed || prose && (strings.Contains("\n"+p.text, "\n\t") || trailing && isProgram(p.text))
}

// isChosen reports whether a person has said which column has a role.
func (c Choices) isChosen(role Role) bool {
	return slices.Contains(slices.Collect(maps.Values(c.Roles)), role)
}

func (c Choices) namesCells() bool { return len(c.Roles)+len(c.Rows) > 0 }

// unchosen returns the reading that a text has without the outdated choices of r. It is doubtful if
// those choices give another.
func (r Reading) unchosen() Reading {
	plain := Read(r.text, r.kind, Choices{Mark: r.choices.Mark, Separate: r.choices.Separate})
	if len(plain.Symbols) == 0 || r.Frozen() == plain.Frozen() {
		return r
	} else if len(r.Symbols) > 0 {
		first := slices.IndexFunc(plain.Rows, Row.isUsed)
		plain.Notes = append(plain.Notes, Note{OtherReading, plain.Rows[first].Line, r.frozenValues()[0]})
		plain.Doubtful, plain.Rivals = true, plain.rivals([]Choices{r.choices})
	}
	return plain
}
