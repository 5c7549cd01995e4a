// Package table reads tables of weights and of codewords as people type and
// paste them, and writes tables that read back exactly.
//
// [Read] works in stages, and none looks back into an earlier one:
//
//  1. Wrappers such as fences, quoting and comments come off (unwrap.go).
//  2. Each form of table cuts the text into lines of cells, or declines (form_*.go).
//  3. The lines become grids with a row for each symbol, upright or sideways (layout.go).
//  4. One function scores each grid with each choice of columns (score.go), and the best wins (rank.go).
//  5. Its columns get their roles, which a person's [Choices] override (draft.go), and
//     their cells are read as values (values.go, number.go).
//  6. A close rival, or anything left unexplained, makes the reading doubtful (doubt.go).
//
// Whatever the reader leaves out or has to assume comes back as a [Note], and what
// it cannot settle is an [Error]. A text in the frozen form (write.go) needs no guess.
package table

import "fmt"

const (
	// MaxDigits is the most digits that a weight may have, written out.
	MaxDigits = 100
	// MaxDenominatorDigits bounds the common denominator of a table's weights,
	// and with it the size of every sum.
	MaxDenominatorDigits = 1000
	// MaxLength is the greatest codeword length in a table of lengths.
	MaxLength = 1000
)

// A Problem is a reason to refuse a table.
type Problem string

// The problems. Text is the cell at fault, where there is one.
const (
	BadWeight       Problem = "unreadable weight"
	NegativeWeight  Problem = "negative weight"
	LongWeight      Problem = "weight with too many digits"
	BigDenominator  Problem = "common denominator too large"
	AllZero         Problem = "all weights are zero"
	NoRows          Problem = "header without rows"
	MissingWeight   Problem = "symbol without a weight"
	MissingCodeword Problem = "symbol without a codeword"
	MissingSymbol   Problem = "value without a symbol"
	RepeatedSymbol  Problem = "repeated symbol" // first seen on line Earlier
	ExtraCell       Problem = "more cells than the other rows"
	UnevenLines     Problem = "the two lines of a sideways table differ in length"
	AmbiguousNumber Problem = "decimal mark or thousands mark"
	AmbiguousComma  Problem = "decimal comma or separator"
	TooManySymbols  Problem = "too many symbols"
	EmptyCodeword   Problem = "the empty word as a codeword"
	OnlyLengths     Problem = "lengths in place of codewords" // Text is the first of them
	MissingLength   Problem = "symbol without a length"
	BadLength       Problem = "unreadable length" // not a whole number up to MaxLength
	AllUnused       Problem = "all lengths are zero"
)

// An Error says why a table was refused, and where.
type Error struct {
	Problem Problem
	Line    int // from 1
	Text    string
	Earlier int
}

func (e Error) Error() string {
	return fmt.Sprintf("table: line %d: %s: %q", e.Line, e.Problem, e.Text)
}

// An Assumption is a choice that the reader made.
type Assumption int

const (
	// Skipped means that the line, whose text is Text, is left out. Its [Row] says why.
	Skipped Assumption = iota + 1
	// DecimalPoint means that the point in Text does not mark thousands.
	DecimalPoint
	// TotalOfWords means that Text is left out as a total, though the symbols are words too.
	TotalOfWords

	// From here on, each is a reason for doubt.

	// MaybeTotal means that Text is taken as a symbol, though its weight is the sum of the others.
	MaybeTotal
	// MaybeCount means that Text is taken as a weight, though it is the number of the others.
	MaybeCount
	// MaybeLengths means that small numbers such as Text are taken as codewords.
	MaybeLengths
	// WrongLength means that Text is not the length of the codeword beside it.
	WrongLength
	// MorseMarks means that the dots or dashes in Text are taken for those above, in another type.
	MorseMarks
	// OtherReading means that the text can as well be read in another way, which starts with Text.
	OtherReading
	// SkippedNumber means that Text is left out, though it may belong to the table.
	SkippedNumber
	// OddSymbol means that Text is taken as a symbol, though it is unlike the others.
	OddSymbol
	// OddCodeword means that Text is taken as a codeword, though it has a stray character, as 1O1 has.
	OddCodeword
	// OtherKind means that the column holding Text is used, though it seems to hold values of another kind.
	OtherKind
	// OneSymbol means that Text is the only symbol, though the text has many numbers.
	OneSymbol
)

// A Note reports an Assumption.
type Note struct {
	Assumption Assumption
	Line       int
	Text       string
}

// IsDoubt reports a note that makes a reading doubtful.
func (n Note) IsDoubt() bool { return n.Assumption >= MaybeTotal }

// ReadWeights is [Read] for a table of weights, with no choices made.
func ReadWeights(text string) (Reading, error) {
	r := Read(text, OfWeights, Choices{})
	return r, r.Err
}

// ReadCodewords is [Read] for a table of codewords, with or without symbols and weights, with no choices made.
func ReadCodewords(text string) (Reading, error) {
	r := Read(text, OfCodewords, Choices{})
	return r, r.Err
}
