package tree

import (
	"strconv"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/course"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// This section has the code as a programming assignment stores it, and checks a program's output against that.
const (
	programPart = "program"
	arrayRows   = 64
	mostWritten = 3000 // bytes of a line. The check still compares all of it.
)

func describeProgram(s *view.Screen) report.Part {
	return report.Group(report.Beside{report.Group(describeFlat(s), describeBytes(s), describeOutput(s)), describeArray(s)})
}

// written sets what a program would write, after its name.
func written(name lang.Phrase, text string) report.Part {
	if len(text) > mostWritten {
		text = strings.ToValidUTF8(text[:mostWritten], "") + "…"
	}
	return report.Styled("written", report.Say(lang.CaptionedCode.With(name, text)))
}

// unseen shows the blanks that a document would drop or join.
var unseen = strings.NewReplacer(" ", "␣", "\n", "↵", "\t", "⇥", "\r", "␍")

func describeFlat(s *view.Screen) report.Part {
	flat, err := s.Coding.Flatten(s.Of)
	if err != nil {
		return report.Hint(lang.Explain(err))
	}
	form := report.Styled("flat-form", view.KeyMenu(s, "walk"), view.KeyMenu(s, "leaf"))
	if !flat.Notice.IsZero() {
		return report.Group(form, report.Hint(flat.Notice), written(lang.FlatShape, flat.Shape), written(lang.FlatLeaves, flat.Leaves))
	}
	whole := report.Field{Name: "flat", Form: report.ToCopy, Label: lang.FlatTree.With(), Value: flat.Whole,
		Instead: written(lang.FlatTree, unseen.Replace(flat.Whole))}
	return report.Group(form, whole, written(lang.FlatShape, flat.Shape), written(lang.FlatLeaves, unseen.Replace(flat.Leaves)))
}

func describeBytes(s *view.Screen) report.Part {
	bits, err := course.Bits(s.Coding)
	if err != nil {
		return report.Hint(lang.Explain(err))
	}
	hex, padding := course.PaddedHex(bits)
	return report.Group(written(lang.OutputHex, hex),
		report.Hint(lang.PaddingNote.With(len(bits), padding, (len(bits)+padding)/8)))
}

func describeArray(s *view.Screen) report.Part {
	cells, err := course.Array(s.Coding)
	if err != nil {
		return nil
	}
	rows := func(first, end int) report.Part {
		t := report.Table{Name: s.T(lang.ArrayTitle), More: end < len(cells), Columns: []report.Column{
			{Heading: s.T(lang.NodeInner)}, {Heading: s.T(lang.ColumnSymbol), Kind: report.Symbols},
			{Heading: s.T(lang.ColumnWeight)}, {Heading: s.T(lang.ColumnParent)},
			{Heading: s.T(lang.ColumnLeft)}, {Heading: s.T(lang.ColumnRight)},
		}}
		for node := first; node < end; node++ {
			cell, row, label := cells[node], report.Row{Symbol: node, OfSymbol: node < len(s.Coding.Symbols)}, ""
			if row.OfSymbol {
				label = s.Coding.Labels.Inline(node)
			}
			row.Cells = report.Cells(strconv.Itoa(node+1), label, s.Brief(cell.Weight),
				strconv.Itoa(cell.Parent), strconv.Itoa(cell.Left), strconv.Itoa(cell.Right))
			t.Rows = append(t.Rows, row)
		}
		return t
	}
	return report.Group(
		report.Paged{Name: "array", Title: lang.ArrayTitle.With(), Length: len(cells), Size: arrayRows, Items: rows},
		report.Hint(lang.ArrayHow.With()))
}

// describeOutput compares what the student's program wrote with the page's.
func describeOutput(s *view.Screen) report.Part {
	output := s.State.Output.Value
	box := report.Field{Name: "output", Form: report.Lines, Label: lang.OutputTitle.With(), Hint: lang.OutputHint,
		Digits: true, Value: output, Edit: typeOutput}
	form := view.KeyMenu(s, "outputof")
	if output == "" {
		form.Instead = nil
		return report.Styled("output", box, form, report.Said())
	}
	box.Instead = written(lang.OutputTheirs, unseen.Replace(output))
	verdict, err := checkOutput(s)
	if err != nil {
		return report.Styled("output", box, form, report.Said(report.Hint(lang.Explain(err))))
	}
	// The student's flattened tree can become the code. The weights stay if it is for the same symbols.
	showTree := report.Do("output-tree", "", func(state *link.State) { *state = course.WithFlatTree(s.Coding, s.State, output) })
	return report.Styled("output", box, form, report.Said(report.Say(verdict.Sentences...)),
		report.If(verdict.OtherTree, report.Button{Action: showTree, Label: lang.OutputShowTree.With()}))
}

// An outputCheck is all that a verdict depends on.
type outputCheck struct {
	coding *model.Coding
	state  link.State
}

var outputChecks memo.Fallible[outputCheck, course.Verdict]

// checkOutput remembers its verdict, since a long output takes long to read.
func checkOutput(s *view.Screen) (course.Verdict, error) {
	check := outputCheck{s.Coding, s.State.Only(link.Input | link.Convention | link.Setting)}
	return outputChecks.Get(s.Cache, check, func() (course.Verdict, error) { return course.CheckOutput(check.coding, check.state) })
}

// typeOutput takes what the student's program wrote. The section stays open when its box is emptied.
func typeOutput(state *link.State, output string) error {
	state.Output = link.Text{}
	if output != "" {
		state.Output = link.Typed(output)
	}
	state.SetUnfolded(programPart, true, false)
	return nil
}
