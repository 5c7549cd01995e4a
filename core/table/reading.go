package table

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
)

// A Kind says which values a table must have.
type Kind int

// The kinds. A table of codewords or of lengths may have weights as well.
const (
	OfWeights Kind = iota
	OfCodewords
	OfLengths
)

// Role returns the role of the column that a table of this kind cannot lack.
func (k Kind) Role() Role { return Weight + Role(k) }

// A Role says what a column holds. Only Ignored is given to more than one.
type Role int

// The roles.
const (
	Ignored Role = iota
	Symbol
	Weight
	Codeword
	Length
)

// A Skip says whether a row is left out, and why.
type Skip int

// The states of a row.
const (
	Used      Skip = iota
	AsHeading      // a title or a header
	AsTotal
	AsCount // the number of symbols
	ByChoice
	AsRemark // a comment, a footer, or other text beside the table
)

// A Row is a row of the grid. It may have fewer cells than the grid has columns.
type Row struct {
	Cells []string
	Line  int // where it starts in the text, from 1
	Skip  Skip
}

func (r Row) isUsed() bool { return r.Skip == Used }

// A Candidate is one way to settle a refusal or a doubt.
type Candidate struct {
	Choices Choices
	Sample  string // the text at fault as it is then read: "4.5", "4, 500", or "a: 45, b: 13, …"
	Symbols int    // how many a rival reading has
}

// A Reading is what was understood of a text.
type Reading struct {
	// Rows is the grid with a row for each symbol: a sideways table is already
	// turned, and tables side by side are already stacked.
	Rows     []Row
	Roles    []Role // one for each column
	Sideways bool
	Tables   int // how many stand side by side in the text; at least 1

	// The result, in the order of the rows. It is empty if there is an Err, and
	// a slice is nil if no column has its role.
	Symbols   []string
	Weights   []exact.Number
	Code      code.Code
	Lengths   []int
	Named     bool // false if the symbols were made up
	Fractions bool // some weight was written as a fraction or a power

	Notes      []Note
	Doubtful   bool        // the result may be wrong: a Note or the Err says why
	Err        error       // nil, or an [Error]
	Candidates []Candidate // the ways to settle the Err
	Rivals     []Candidate // the ways to settle a doubt; the first confirms this reading

	text    string
	form    string
	kind    Kind
	choices Choices // those that fit the grid
	guessed []Role  // the roles before any choice
	names   []cell  // the header, if there is one
}

// Read reads a table. An empty text is an empty table. Choices that do not fit
// the grid are ignored.
func Read(text string, kind Kind, choices Choices) Reading {
	if refusal, refused := refuseByStart(text, kind, choices); refused {
		return refusal
	}
	ranked := rank(text, kind, choices)
	d := newDraft(ranked[0])
	r, err := d.read(text)
	switch {
	case err != nil:
		r.Err, r.Candidates = err, r.choices.candidates(err.(Error))
		r.Doubtful = r.Candidates != nil || err.(Error).Problem == OnlyLengths
	case choices.Sure || len(r.Symbols) == 0:
		d.notes = except(d.notes, Note.IsDoubt)
	default:
		others := d.doubt(r, ranked[1:])
		if some(d.notes, Note.IsDoubt) {
			r.Doubtful, r.Rivals = true, r.rivals(others)
		}
	}
	for _, l := range d.rows {
		if l.isSkipped() && l.skip != ByChoice && !l.heads {
			r.Notes = append(r.Notes, Note{Skipped, l.number, l.text()})
		}
	}
	r.Notes = append(r.Notes, d.notes...)
	if d.outdated {
		return r.unchosen()
	}
	return r
}

// refuseByStart spares the reading of a text that plainly has too many rows. Its items are its lines, or the
// parts of its only line. Each of the first is a row, and items with numbers go on well past the limit.
// The refusal has the grid of that start.
func refuseByStart(text string, kind Kind, choices Choices) (start Reading, refused bool) {
	const plainly = source.MaxSymbols + sampleRows // more than totals and remarks could make up
	separators := []string{"\n"}
	if !strings.Contains(strings.TrimRight(text, "\r\n"), "\n") {
		separators = []string{";", ",", "\t", " "}
	}
	at := slices.IndexFunc(separators, func(separator string) bool { return strings.Count(text, separator) >= plainly })
	if at < 0 {
		return start, false
	}
	separator := separators[at]
	items := strings.Split(text, separator)
	start = Read(strings.Join(items[:sampleRows], separator), kind, choices)
	rows := only(start.Rows, Row.isUsed)
	if fault, _ := start.Err.(Error); len(rows) == 0 || start.Err != nil && fault.Problem != RepeatedSymbol {
		return start, false
	}
	var places []int // of the items that are rows
	for i := rows[0].Line - 1; i < len(items) && len(places) < plainly; i++ {
		if hasDigit(items[i]) {
			places = append(places, i)
		} else if strings.TrimSpace(items[i]) != "" {
			break
		}
	}
	if len(places) < plainly || len(rows) != count(places, func(i int) bool { return i < sampleRows }) {
		return start, false
	}
	err := Error{Problem: TooManySymbols, Line: 1 + places[source.MaxSymbols]*strings.Count(separator, "\n")}
	return Reading{Rows: start.Rows, Roles: start.Roles, Sideways: start.Sideways, Tables: 1, Err: err,
		text: text, form: start.form, kind: kind, choices: start.choices, guessed: start.guessed, names: start.names}, true
}

// Kind returns the kind of table that the text was read as.
func (r Reading) Kind() Kind { return r.kind }
