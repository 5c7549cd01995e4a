// Package handout makes a document of the problem on a screen: a blank form, or the
// worked solution. Both are choices of parts from the panels of the screen's own view.
package handout

import (
	"cmp"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// Of returns the handout of a screen, whatever its step and the panels that it shows.
// A question that is still open has only its blank form, until its link asks for the solution.
func Of(shown *view.Screen, blank bool) (report.Report, error) {
	state := shown.Asked.Only(^link.Layout)
	state.Step, state.Predict, state.Picked, state.Hint = link.Last, false, "", false
	s := shown.With(state)
	switch {
	case !s.Refusal.IsZero():
		return report.Report{}, s.Refusal
	case !s.HasCode():
		return report.Report{}, lang.HandoutNoProblem.With()
	case !blank && s.View.Asks && shown.HidesCode && !state.Solution:
		return report.Report{}, lang.HandoutStillOpen.With()
	case s.Variant != nil && s.State.View != link.DecodeView && !view.PrintsMessage(s.Coding):
		return report.Report{}, lang.HandoutTooLong.With()
	}
	solved := s
	if s.View.Solved != nil {
		solved = s.View.Solved(s)
	}
	state.Step, state.Moves, state.Solution, state.Answers, state.Checked = 0, "", false, [4]string{}, ""
	start := s.With(state)

	r := report.Report{Title: s.T(lang.SolutionTitle), Language: s.Language, Parts: []report.Part{problem(start)}}
	if blank {
		r.Title = s.T(lang.ProblemTitle)
		r.Parts = slices.Concat([]report.Part{report.Say(lang.HandoutName.With())}, r.Parts, form(solved))
	} else {
		r.Parts = append(r.Parts, solution(solved, start)...)
	}
	return r, nil
}

// without returns parts less some of them, at any depth of sections.
func without(parts []report.Part, unwanted func(report.Part) bool) (rest []report.Part) {
	for _, part := range slices.DeleteFunc(slices.Clone(parts), unwanted) {
		if section, is := part.(report.Section); is {
			section.Parts = without(section.Parts, unwanted)
			part = section
		}
		rest = append(rest, part)
	}
	return rest
}

// solution has the panels of a solved screen, less what the problem has said, and every step in place of the last.
func solution(s, start *view.Screen) []report.Part {
	parts := []report.Part{report.In(report.Warning, s.Remarks()[len(s.Coding.Notices):]...)}
	var totals report.Part // which end a solution, where on the page they open it
	table := 0             // its place in parts, once it has one
	drawn := false
	for _, panel := range s.Panels() {
		if !s.Has(&panel) {
			continue
		}
		content := []report.Part{panel.Describe(s)}
		if start.Has(&panel) && len(givens(panel.Describe(start))) > 0 {
			content = without(content, func(part report.Part) bool {
				_, isTree := part.(report.Tree)
				return isGiven(part) && !(isTree && s.View.Solved != nil) // whose solution may change the tree
			})
		}
		part := headed(panel.Name, content)
		switch hasSteps := report.Find[report.Timeline](content...) != nil; {
		case hasSteps && s.Quick: // a digit at a time, which the tape shows all at once
		case hasSteps:
			drawn = s.Steps <= mostDrawn && s.Drawing != nil
			parts = append(parts, report.Titled(lang.StepsHeading.With(), steps(s, panel, drawn)...))
		case panel.Of == link.TreePanel && drawn:
		case !builds(s):
			parts = append(parts, part)
		case panel.Of == link.TotalsPanel:
			totals = report.If(s.Coding.Weighted, report.Titled(lang.VersusFixed.With(), content...))
		case panel.Of == link.TablePanel:
			table = len(parts)
			parts = append(parts, part)
		case panel.Of == link.BitsPanel && encodes(s) && table > 0 && len(s.Coding.Symbols) <= 12:
			parts[table] = report.Beside{parts[table], message(s, content)}
		case panel.Of == link.BitsPanel && encodes(s):
			parts = append(parts, message(s, content))
		default:
			parts = append(parts, part)
		}
	}
	return append(parts, totals)
}

// headed puts a panel's name over its content, unless that starts with a heading of its own.
func headed(name lang.Phrase, content []report.Part) report.Part {
	for first := report.Shown(content); first != nil; {
		section, is := first[0].(report.Section)
		if !is {
			break
		} else if !section.Title.IsZero() {
			return report.Group(content...)
		}
		first = section.Parts
	}
	return report.Titled(name.With(), content...)
}

// message gives the encoded message as one string, and word by word if it is short.
func message(s *view.Screen, panel []report.Part) report.Part {
	const mostWords = 40
	section := report.Titled(lang.MessageTitle.With())
	for i, stream := range report.Find[report.Digits](report.Shown(panel)...) {
		if i == 0 && len(stream.Words) <= mostWords {
			section.Parts = append(section.Parts, stream)
		} else if stream.Note != "" { // its size is enough
			section.Parts = append(section.Parts, report.Say(lang.Captioned.With(stream.Title, stream.Note)))
		}
		if i > 0 {
			continue
		}
		digits, _ := s.Coding.Encode() // a message that is printed is not too long for that
		if s.Coding.Adaptive != nil {
			digits = s.Coding.Adaptive.Digits
		}
		section.Parts = append(section.Parts, report.Say(lang.AsCode.With(digits)))
	}
	return section
}

// The most steps that are drawn, and that are told in words.
const mostDrawn, mostTold = 40, 300

// steps tells what each step of a panel's timeline did. Drawn steps stand in as many columns as fit.
func steps(s *view.Screen, panel view.Panel, drawn bool) (parts []report.Part) {
	told := func(at *view.Screen) report.Part {
		return report.Say(report.Find[report.Timeline](panel.Describe(at))[0].Sentences...)
	}
	if !drawn {
		parts = append(parts, report.If(s.Steps > mostDrawn, report.Hint(lang.TooManyToDraw.With(s.Steps))),
			report.If(s.Steps > mostTold, report.Hint(lang.TooManyToTell.With(mostTold))))
		for _, at := range view.EachStep(s, mostTold)[1:] {
			parts = append(parts, told(at))
		}
		return parts
	}
	var cells []report.Part
	var drawings []*figure.Drawing
	width := 0.0
	for _, at := range view.EachStep(s, mostDrawn) {
		d := at.Drawing.Cropped()
		drawings, width = append(drawings, d), max(width, d.Width)
		cells = append(cells, report.Group(told(at), report.Tree{Title: at.Title(), Drawing: d}))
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

// form has room for each part of a screen's solution, and for each section that its link unfolds.
func form(s *view.Screen) (parts []report.Part) {
	room := func(title lang.Phrase, millimetres int) report.Part {
		return report.Titled(title.With(), report.Room(millimetres))
	}
	switch {
	case builds(s):
		parts = append(parts, room(lang.TreeHeading, min(220, 60+5*len(s.Coding.Symbols))))
		if s.Code != nil {
			inOrder := code.Order(len(s.Coding.Symbols), cmp.Compare) // of the input, since that of the solution would tell their counts
			parts = append(parts, report.Titled(lang.TableTitle.With(), emptied(view.CodeTable(s, inOrder))))
		}
		parts = append(parts, report.If(encodes(s), room(lang.MessageTitle, 16)),
			report.If(s.Coding.Weighted, room(lang.VersusFixed, 16)))
	default:
		for _, chart := range report.Find[report.Chart](s.Parts()...) { // its table names what is to be compared
			parts = append(parts, emptied(chart.Table))
		}
		parts = append(parts, report.Room(100))
	}
	for _, section := range report.Find[report.Disclosure](s.Parts()...) {
		parts = append(parts, report.If(section.Open && !section.Usual, room(section.Title, 60)))
	}
	return parts
}

// emptied returns a table with only its first column filled in.
func emptied(t report.Table) report.Table {
	keepFirst := func(cells []report.Cell) []report.Cell {
		return append([]report.Cell{cells[0]}, make([]report.Cell, len(t.Columns)-1)...)
	}
	form := report.Table{Name: t.Name, Columns: t.Columns, Form: true}
	for _, row := range t.Rows {
		form.Rows = append(form.Rows, report.Row{Cells: keepFirst(row.Cells)})
	}
	if t.Total != nil {
		form.Total = keepFirst(t.Total)
	}
	return form
}

// OfTalk returns a page for each screen of a talk, as Present first shows it, and with its input.
func OfTalk(screens []*view.Screen) report.Report {
	r := report.Report{Title: screens[0].T(lang.ShareTalk), Language: screens[0].Language}
	for i, s := range screens {
		state := s.Asked
		state.Presenting = true
		s = s.With(state)
		page := report.Page{Title: lang.NumberedScreen.With(i+1, s.View.Title), Parts: s.Report().Parts}
		if s.HasCode() && !s.HasInput() && s.State.Kind == "" && !(s.Coding.Counted && s.State.View == link.TreeView && s.Variant == nil) {
			page.Parts = append([]report.Part{view.Given(s)}, page.Parts...) // the first view quotes a text itself
		}
		r.Parts = append(r.Parts, page)
	}
	return r
}
