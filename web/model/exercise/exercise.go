// Package exercise words, marks and solves questions. The Practice view and the
// exam sheets both draw on it, so that they always agree.
package exercise

import (
	"slices"

	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
)

// An Exercise is a problem as it is put to a student.
type Exercise struct {
	practice.Problem
	Coding *model.Coding // of the problem's weights

	Task      lang.Message
	Given     Table
	Figure    *Tree // goes with the task, and gives nothing away; it may be nil
	Questions []Question
	Solved    *Tree // goes with the working; it may be nil
}

// A Table has a column for each symbol.
type Table []Row

// A Row is a line of a Table. Its cells are arguments for a phrase.
type Row struct {
	Heading lang.Phrase
	Cells   []any
}

// In writes the table in a language, turned so that it has a row for each symbol.
func (t Table) In(language lang.Language) (written report.Table) {
	for _, line := range t {
		column := report.Column{Heading: line.Heading.In(language)}
		switch line.Heading {
		case lang.ColumnCodeword:
			column.Kind = report.Codewords
		case lang.ColumnSymbol:
			column.Kind = report.Symbols
		}
		written.Columns = append(written.Columns, column)
		for i, cell := range line.Cells {
			if i == len(written.Rows) {
				written.Rows = append(written.Rows, report.Row{})
			}
			written.Rows[i].Cells = append(written.Rows[i].Cells, report.Cell{Text: language.Write(cell)})
		}
	}
	return written
}

func row(c *model.Coding, heading lang.Phrase, cell func(symbol int) any) Row {
	r := Row{Heading: heading}
	for symbol := range c.Symbols {
		r.Cells = append(r.Cells, cell(symbol))
	}
	return r
}

func symbolRow(c *model.Coding) Row {
	return row(c, lang.ColumnSymbol, func(i int) any { return c.Labels.Inline(i) })
}

func weightRow(c *model.Coding) Row {
	return row(c, c.Columns().Weight, func(i int) any { return c.Exactly(c.Weights[i]) })
}

func codeRow(c *model.Coding, codewords []string) Row {
	return row(c, lang.ColumnCodeword, func(i int) any { return codewords[i] })
}

func lengthRow(c *model.Coding, lengths []int) Row {
	return row(c, lang.ColumnLength, func(i int) any { return lengths[i] })
}

// kinds has the title of each of [practice.Kinds], and what words it.
var kinds = map[practice.Kind]struct {
	title lang.Phrase
	word  func(*Exercise)
}{
	practice.Build:      {lang.KindBuild, (*Exercise).build},
	practice.Encode:     {lang.KindEncode, (*Exercise).encode},
	practice.Decode:     {lang.KindDecode, (*Exercise).decode},
	practice.Total:      {lang.KindTotal, (*Exercise).total},
	practice.Average:    {lang.KindAverage, (*Exercise).average},
	practice.Saving:     {lang.KindSaving, (*Exercise).saving},
	practice.PrefixFree: {lang.KindPrefix, (*Exercise).prefixFree},
	practice.Decodable:  {lang.KindDecodable, (*Exercise).decodable},
	practice.Lengths:    {lang.KindLengths, (*Exercise).lengths},
	practice.IsHuffman:  {lang.KindHuffman, (*Exercise).isHuffman},
	practice.WrongMerge: {lang.KindMerge, (*Exercise).wrongMerge},
	practice.Ternary:    {lang.KindTernary, (*Exercise).ternary},
	practice.Entropy:    {lang.KindEntropy, (*Exercise).entropy},
}

// Title names one of [practice.Kinds].
func Title(kind practice.Kind) lang.Phrase { return kinds[kind].title }

// Menu names the section of Practice in which kinds are chosen.
const Menu = "scores"

// Topics sorts the kinds for the menu.
var Topics = []struct {
	Title lang.Phrase
	Kinds []practice.Kind
}{
	{lang.TopicTrees, []practice.Kind{practice.Build, practice.Ternary, practice.WrongMerge}},
	{lang.TopicMessages, []practice.Kind{practice.Encode, practice.Decode}},
	{lang.TopicCosts, []practice.Kind{practice.Total, practice.Average, practice.Saving, practice.Entropy}},
	{lang.TopicCodes, []practice.Kind{practice.PrefixFree, practice.Decodable, practice.Lengths, practice.IsHuffman}},
}

// Levels names the levels, from the first.
var Levels = []lang.Phrase{lang.LevelEasy, lang.LevelStandard, lang.LevelHard}

// SpecOf returns what a link asks of a problem.
func SpecOf(state link.State) practice.Spec {
	spec := practice.Spec{Kind: state.Kind, Level: state.Level, Size: state.Size}
	if state.Unique {
		spec.Ties = practice.NoTies
	}
	return spec
}

// Draw returns the problem of a seed. Its error is a [lang.Message].
func Draw(seed string, spec practice.Spec) (practice.Problem, error) {
	if spec.Size != 0 && (spec.Size < practice.MinSize || spec.Size > practice.MaxSize) {
		return practice.Problem{}, lang.ExerciseSize.With(practice.MinSize, practice.MaxSize, spec.Size)
	}
	problem, err := practice.NewProblem(seed, spec)
	if err != nil {
		return problem, lang.Explain(err)
	}
	return problem, nil
}

// Input returns a state whose input is a problem's weights.
func Input(p practice.Problem) link.State {
	state := link.Default()
	state.Weights, state.Arity = link.Typed(table.WriteWeights(p.Alphabet)), p.Arity
	return state
}

// New words a problem that [Draw] gave.
func New(p practice.Problem) (*Exercise, error) {
	coding, err := model.New(Input(p), nil)
	if err != nil {
		return nil, err
	}
	return worded(p, coding), nil
}

func worded(p practice.Problem, coding *model.Coding) *Exercise {
	e := &Exercise{Problem: p, Coding: coding}
	kinds[p.Kind].word(e)
	return e
}

// CheckOwn says why no question can be asked about an input, if that is so. Its error is a [lang.Message].
func CheckOwn(s model.Source) error {
	switch size, zero := len(s.Symbols), slices.IndexFunc(s.Weights, exact.Number{}.Equal); {
	case s.Doubtful:
		return lang.OwnDoubtful.With()
	case size < practice.MinSize:
		return lang.OwnTooSmall.With(practice.MinSize, size)
	case size > practice.MaxOwnSize:
		return lang.OwnTooLarge.With(practice.MaxOwnSize, size)
	case zero >= 0:
		return lang.OwnZeroWeight.With(s.Labels.Inline(zero))
	}
	return nil
}

// Unsuited says why a kind of question draws a table of its own in place of
// an input that passed [CheckOwn]. It is zero if the kind can use the input.
func Unsuited(spec practice.Spec, s model.Source) lang.Message {
	switch title := Title(spec.Kind); {
	case practice.Suits(spec, s.Alphabet):
		return lang.Message{}
	case spec.Kind == practice.Total:
		return lang.OwnNeedsCounts.With(title, Title(practice.Average))
	case spec.Kind == practice.IsHuffman, spec.Kind == practice.WrongMerge:
		return lang.OwnTooAlike.With(title)
	default:
		return lang.OwnNoWeights.With(title)
	}
}

// NewOwn words a problem that [practice.OwnProblem] gave for an input. The key follows a state's conventions.
func NewOwn(p practice.Problem, s model.Source, state link.State) *Exercise {
	return worded(p, s.Dealt(p.Weights, p.Arity, state))
}
