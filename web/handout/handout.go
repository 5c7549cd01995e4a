// Package handout makes a document of one problem: its worked solution, or a blank
// form. The solution is what the Tree view shows at each of its steps, so whatever
// that view can build, a handout has.
package handout

import (
	"slices"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

const (
	mostDrawn = 40  // steps
	mostTold  = 300 // steps, and rows of the code table
)

// Of returns the handout for the input and the conventions of a state, whatever its view and step.
func Of(views *view.List, state link.State, file *model.File, language lang.Language, blank bool) (report.Report, error) {
	s := finished(views, state, file, language)
	switch {
	case !s.Refusal.IsZero():
		return report.Report{}, s.Refusal
	case len(s.Coding.Symbols) == 0:
		return report.Report{}, lang.HandoutNoProblem.With()
	case blank:
		parts := append(form(s), sections(s, state, true)...)
		return report.Report{Title: s.T(lang.ProblemTitle), Language: language, Parts: parts}, nil
	}
	parts := append(solution(s), sections(s, state, false)...)
	return report.Report{Title: s.T(lang.SolutionTitle), Language: language, Parts: parts}, nil
}

// sections returns the sections of the finished screen that a state has unfolded, or room for each.
func sections(s *view.Screen, state link.State, blank bool) (parts []report.Part) {
	for _, section := range pick[report.Disclosure](report.Group(s.Parts()...)) {
		if section.Open = state.Unfolded(section.Name, false); section.Open && blank {
			parts = append(parts, report.Titled(section.Title.With(), report.Room(60)))
		} else if section.Open {
			parts = append(parts, section)
		}
	}
	return parts
}

// finished returns the first view's screen for the input that a state has in its own view.
func finished(views *view.List, state link.State, file *model.File, language lang.Language) *view.Screen {
	state = views[state.View].Fill(state, file).Only(link.Input | link.Convention)
	return view.NewScreen(views[link.TreeView], state, file, language, new(memo.Cache))
}

// panel returns what one panel of a screen shows.
func panel(s *view.Screen, which link.Panels) report.Part {
	only := *s
	only.State.Show = which
	return report.Group(report.Shown(only.Parts())...)
}

// pick returns the parts of one type, from any depth of sections.
func pick[T report.Part](part report.Part) (found []T) {
	if section, is := part.(report.Section); is {
		for _, inner := range section.Parts {
			found = append(found, pick[T](inner)...)
		}
	} else if one, is := part.(T); is {
		found = append(found, one)
	}
	return found
}

func hasMessage(s *view.Screen) bool {
	_, length, err := s.Coding.Spell(0, 0)
	return err == nil && length > 0
}

// problem states the input, the task, and the conventions that make its answer unique.
func problem(s *view.Screen) report.Part {
	coding, task := s.Coding, []lang.Message{lang.TaskMethod.With(lang.Methods[s.Coding.Method])}
	switch {
	case coding.Own && coding.Adaptive == nil:
		task[0] = lang.TaskOwn.With()
	case coding.Stepped():
		task[0] = lang.TaskHuffman.With()
	case coding.Method == link.Limited:
		task = append(task, lang.TaskLimit.With(coding.Limit))
	}
	if hasMessage(s) {
		task = append(task, lang.TaskEncode.With())
	}
	if coding.Weighted {
		task = append(task, lang.TaskCompare.With())
	}
	return report.Titled(lang.ProblemHeading.With(), view.Given(s), report.Say(task...), report.Hint(conventions(s)...))
}

func solution(s *view.Screen) []report.Part {
	parts := []report.Part{problem(s), report.In(report.Warning, s.Remarks()...)}
	tree := report.Titled(lang.TreeHeading.With(), view.TreeOf(s))
	if s.Steps > 0 {
		parts = append(parts, report.Titled(lang.StepsHeading.With(), steps(s)...))
	}
	if s.Steps == 0 || s.Steps > mostDrawn { // or the last step has drawn it
		parts = append(parts, tree)
	}
	table := panel(s, link.TablePanel)
	if s.Code != nil {
		table = report.Titled(lang.TableTitle.With(), codeTable(s), s.CodeFacts())
	}
	totals := report.Titled(lang.VersusFixed.With())
	if s.Coding.Weighted {
		totals.Parts = append(totals.Parts, panel(s, link.TotalsPanel))
	}
	if s.Steps > 0 {
		totals.Parts = append(totals.Parts, told(s)[1:]...)
	}
	if len(s.Coding.Symbols) <= 12 && s.Coding.Weighted {
		return append(parts, report.Beside{table, totals}, message(s))
	}
	return append(parts, table, message(s), totals)
}

func codeTable(s *view.Screen) report.Table {
	order := view.TableOrder(s.Coding)
	t := s.CodeTable(order[:min(len(order), mostTold)])
	t.More = len(order) > mostTold
	return t
}

// told returns what is said of a screen's step: what it did, and then the sums so far.
func told(s *view.Screen) (parts []report.Part) {
	for _, paragraph := range pick[report.Paragraph](panel(s, link.StepsPanel)) {
		parts = append(parts, paragraph)
	}
	return parts
}

// message gives the encoded message as one string, and word by word if it is short.
func message(s *view.Screen) report.Part {
	const mostDigits, mostWords = 4000, 40
	if !hasMessage(s) {
		return nil
	}
	digits, err := s.Coding.Encode()
	if s.Coding.Adaptive != nil {
		digits = s.Coding.Adaptive.Digits
	}
	section := report.Titled(lang.MessageTitle.With())
	for i, stream := range pick[report.Digits](panel(s, link.BitsPanel)) {
		if i > 0 || stream.More || len(stream.Words) > mostWords { // of the fixed-length code, the size is enough
			section.Parts = append(section.Parts, report.If(stream.Note != "",
				report.Say(lang.Captioned.With(stream.Title, stream.Note))))
		} else {
			section.Parts = append(section.Parts, stream)
		}
		if i == 0 && err == nil && len(digits) <= mostDigits && !s.Coding.Partial {
			section.Parts = append(section.Parts, report.Say(lang.AsCode.With(digits)))
		}
	}
	return section
}

// steps shows the forest at each step, under what the step did, in as many columns as fit.
func steps(s *view.Screen) (parts []report.Part) {
	if s.Steps > mostDrawn {
		parts = append(parts, report.Hint(lang.TooManyToDraw.With(s.Steps)))
		if s.Steps > mostTold {
			parts = append(parts, report.Hint(lang.TooManyToTell.With(mostTold)))
		}
		for step := 1; step <= min(s.Steps, mostTold); step++ {
			parts = append(parts, told(s.AtStep(step))[0])
		}
		return parts
	}
	var cells []report.Part
	var drawings []*figure.Drawing
	width := 0.0
	for step := range s.Steps + 1 {
		at := s.AtStep(step)
		d := at.Drawing.Cropped()
		drawings, width = append(drawings, d), max(width, d.Width)
		cells = append(cells, report.Group(told(at)[0], report.Tree{Title: at.Title(), Drawing: d}))
	}
	for _, d := range drawings {
		d.Width = width // so that all are drawn to one scale
	}
	across := 1
	switch {
	case len(s.Coding.Symbols) <= 6 || width <= 380:
		across = 3
	case width <= 580:
		across = 2
	}
	for row := range slices.Chunk(cells, across) {
		parts = append(parts, append(report.Beside(row), slices.Repeat([]report.Part{report.Room(0)}, across-len(row))...))
	}
	return parts
}

// form has the problem, and room for each part of the solution.
func form(s *view.Screen) []report.Part {
	coding := s.Coding
	parts := []report.Part{report.Say(lang.HandoutName.With()), problem(s), report.In(report.Warning, coding.Notices...)}
	heading := lang.TreeHeading
	if s.Steps > 0 {
		heading = lang.StepsHeading
	}
	parts = append(parts, report.Titled(heading.With(), report.Room(min(220, 68+5*len(coding.Symbols)))))
	if s.Code != nil {
		parts = append(parts, report.Titled(lang.TableTitle.With(), emptyTable(s)))
	}
	if hasMessage(s) {
		parts = append(parts, report.Titled(lang.MessageTitle.With(), report.Room(16)))
	}
	return append(parts, report.If(coding.Weighted, report.Titled(lang.VersusFixed.With(), report.Room(16))))
}

// emptyTable is the code table with only its symbols filled in. They are in the
// order of the input, since that of the solution would tell their counts.
func emptyTable(s *view.Screen) report.Table {
	symbols := make([]int, min(len(s.Coding.Symbols), mostTold))
	for i := range symbols {
		symbols[i] = i
	}
	t := s.CodeTable(symbols)
	t.Form, t.More = true, len(symbols) < len(s.Coding.Symbols)
	for _, row := range append(t.Rows, report.Row{Cells: t.Total}) {
		for i := 1; i < len(row.Cells); i++ {
			row.Cells[i] = report.Cell{}
		}
	}
	return t
}
