package view

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/inside"
	"huffman-playground/web/report"
)

// Inside is the opened file that a screen's input was taken from: one of its codes, or its pixels.
type Inside struct {
	Name string

	Choice inside.Choice // its File is nil for pixels
	Bits   link.Text     // the first codewords of the chosen code

	Picture     *inside.Picture
	Differences bool
}

// withInside adds the panel of the file to those of a view, after the view's answer.
func withInside(s *Screen, panels []Panel) []Panel {
	panel := Panel{Of: link.TotalsPanel, Name: lang.InsideFindings, Area: Lead, Describe: describeInside, Needs: Nothing}
	if s.State.Slide {
		panel.Area = Side // a slide's answer has one line
	}
	after := slices.IndexFunc(panels, func(p Panel) bool { return p.Area != Lead })
	return slices.Insert(slices.Clone(panels), after, panel)
}

// describeInside says how good the file's code is, and where the file's bits go.
func describeInside(s *Screen) report.Part {
	const few = 3
	in, c := s.Inside, s.Inside.Choice
	if in.Picture != nil {
		return report.Styled("in-file", report.Said(report.Say(in.Picture.Sentences(in.Differences)...)))
	}
	verdict := c.Verdict()
	parts := []report.Part{
		report.In(report.Warning, inside.Faults(c.File, few)...),
		checkBrokenTable(s),
		report.Said(report.Say(append([]lang.Message{verdict.Headline}, verdict.Reasons...)...)),
	}
	if c.Code != nil {
		parts = append(parts, report.Hint(append([]lang.Message{c.About()}, verdict.Remarks...)...))
	}
	return report.Styled("in-file", append(parts,
		fileStrip(s),
		report.Hint(inside.Trailers(c.File, few)...),
		report.If(c.Code != nil, Fold(s, "stored", false, lang.InsideTableTitle, describeStorage)),
	)...)
}

// checkBrokenTable offers to Check the lengths of a table whose Kraft sum is wrong.
func checkBrokenTable(s *Screen) report.Part {
	check, found := inside.BrokenTable(s.Inside.Choice.File, s.Language)
	action := report.Do("check-lengths", "", func(state *link.State) { *state = check.With(link.Layout|link.Look, *state) })
	action.Anytime = true
	return report.If(found, report.Buttons(report.Button{Action: action, Label: lang.InsideCheckLengths.With()}))
}

// fileStrip is one bar, cut into the parts that the file spends its bits on.
func fileStrip(s *Screen) report.Part {
	bits := s.Inside.Choice.File.Bits
	bar := report.Bar{ID: "file", Name: s.Inside.Name, Value: s.T(lang.InsideSize, bits.Total())}
	var key []string
	for part, size := range bits {
		if size > 0 {
			share := lang.Percent{Share: float64(size) / float64(bits.Total()), Places: 1}
			bar.Segments = append(bar.Segments, float64(size))
			key = append(key, s.T(lang.Captioned, inside.PartNames[part], share))
		}
	}
	return report.Section{Class: "strip", Name: lang.InsideStrip.With(),
		Parts: []report.Part{report.Bars{Bars: []report.Bar{bar}, Key: key}}}
}

// describeStorage lists the chosen code's table as the file has it.
func describeStorage(s *Screen) report.Part {
	storage := s.Inside.Choice.Storage(s.Language)
	var items report.Digits
	for _, item := range storage.Items {
		word := report.Word{Label: item.Label, Digits: item.Value, Symbol: code.None}
		if item.Label == "" { // a run
			word = report.Word{Label: item.Value, Digits: "…", Symbol: code.None, Stage: report.Open}
		}
		items.Words = append(items.Words, word)
	}
	return report.Group(report.Say(storage.Sentences...), items)
}

// FileBits shows the bits of the file that the digits to decode were taken from, read as far as the step has got.
func FileBits(s *Screen) report.Part {
	in := s.Inside
	if in == nil || in.Choice.Code == nil || !in.Choice.Code.Used() || s.State.Bits != in.Bits || s.State.Flip != 0 {
		return nil
	}
	section := report.Section{Title: lang.InsideBitsTitle.With(), Class: "file-bits"}
	if !in.Bits.Set {
		section.Parts = []report.Part{report.Hint(lang.InsideBitsNone.With())}
		return section
	}
	stretch := in.Choice.Stretch()
	reached, begun := stretch.Reached(s.Step)
	var tape report.Digits
	for i, token := range stretch.Tokens {
		word := report.Word{Digits: token.Codeword, Spelling: token.Extra, Symbol: code.None, Stage: report.Open,
			Marked: i == reached && begun > 0}
		if i < reached {
			word.Label = stretch.Label(token, s.Language)
		}
		if i < reached && token.Code == stretch.Code {
			word.Stage = report.Whole
			word.Symbol = slices.Index(s.Coding.Symbols, stretch.Name(token.Code.Kind, token.Symbol, s.Language))
		}
		tape.Words = append(tape.Words, word)
	}
	title, order := lang.InsideOutNumbers, lang.InsideBitsOrder.With()
	switch stretch.Code.Kind {
	case inspect.Literals, inspect.Distances:
		title = lang.InsideOutText
	case inspect.DC, inspect.AC:
		order = lang.Message{}
	}
	output := report.Styled("output", report.Hint(title.With()))
	for line := range strings.Lines(stretch.Output(reached, s.Language)) {
		output.Parts = append(output.Parts, report.Say(lang.AsCode.With(strings.TrimSuffix(line, "\n"))))
	}
	section.Parts = []report.Part{report.Hint(lang.InsideBitsHint.With(), order), tape, output}
	return section
}
