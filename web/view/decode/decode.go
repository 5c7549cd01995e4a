// Package decode is the view that follows digits down the tree.
package decode

import (
	"slices"
	"strconv"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// View is "Decode".
var View = &view.View{
	Title: lang.DecodeView, Show: show, TakesCode: true, Encodes: true,
	Panels: []view.Panel{
		{Of: link.TotalsPanel, Name: lang.DigitsLabel, Area: view.Lead, Describe: describeDigits},
		{Of: link.StepsPanel, Name: lang.StepsTitle, Area: view.Main, Describe: describeStep},
		{Of: link.TreePanel, Name: lang.TreeView, Area: view.Main, Describe: describeTree},
		{Of: link.BitsPanel, Name: lang.TapeTitle, Area: view.Side, Describe: describeTape},
		{Of: link.BitsPanel, Name: lang.InsideBitsTitle, Area: view.Below, Describe: view.FileBits},
		{Of: link.TablePanel, Name: lang.TableTitle, Area: view.Below, Describe: view.CodeTableOf, OnRequest: true},
		{Of: link.BitsPanel, Name: lang.TheoryTitle, Area: view.Below, Describe: describeFolds},
	},
	Task:        func(*view.Screen) []lang.Message { return []lang.Message{lang.TaskDecodeDigits.With()} },
	EmbedPanels: link.TotalsPanel | link.TreePanel | link.StepsPanel | link.BitsPanel,
	Heights:     map[link.Panels]view.Height{link.BitsPanel: {Wide: 115, Narrow: 170}},
}

// digits are all that a reading depends on.
type digits struct {
	coding *model.Coding
	typed  link.Text
	flip   int
}

var readings memo.Fallible[digits, *Reading]

// readingOf returns a screen's digits, or nil and the reason if its code cannot be decoded.
func readingOf(s *view.Screen) (*Reading, error) {
	return readings.Get(s.Cache, digits{s.Coding, s.Of.Bits, s.Of.Flip}, func() (*Reading, error) { return Read(s.Coding, s.Of) })
}

func show(s *view.Screen) {
	view.ExplainDummies(s)
	if s.State.Bits.Set {
		s.Notices = append(s.Notices, s.Coding.DigitsNotice(s.State.Bits.Value))
	} else {
		s.Notices = append(s.Notices, s.Coding.SampleNotice())
	}
	scene := s.Scene(s.Coding.Tree)
	r, err := readingOf(s)
	if err != nil {
		s.Refusal = lang.Explain(err)
		s.Draw(scene)
		return
	}
	s.Quick = true
	s.SetSteps(r.Steps(), r.Steps())
	node, _ := r.At(scene.Tree, s.Step)
	scene.Trace(node)
	if r.Fault != nil && s.Step == s.Steps {
		scene.Mark(figure.Faulty, node)
	} else {
		scene.Mark(figure.Made, node)
	}
	s.Draw(scene)
}

// describeDigits takes the digits, and says what they decode to.
func describeDigits(s *view.Screen) report.Part {
	r, err := readingOf(s)
	if err != nil || s.Stale {
		return view.DigitsBox(s, s.Coding.SampleDigits)
	}
	_, emitted := r.At(s.Tree, s.Step)
	_, noEOF := s.Coding.WithoutEnd(r.Symbols)
	fault := report.In(report.Warning, noEOF)
	if r.Fault != nil {
		fault = report.In(report.Warning, lang.Explain(*r.Fault), lang.DecodedBefore.With(r.length()))
	}
	return view.DigitsBox(s, s.Coding.SampleDigits,
		view.Readout(s, emitted, len(r.Symbols), func(at int) int { return r.Symbols[at] }),
		view.Flipped(lang.DigitIsFlipped, r.Digits, r.Flipped), fault)
}

func describeTree(s *view.Screen) report.Part {
	tree := s.Figure()
	tree.Given = !s.Coding.Own // a code that was typed is among the givens already
	return tree
}

// describeStep says what the digit of the screen's step did.
func describeStep(s *view.Screen) report.Part {
	r, err := readingOf(s)
	if err != nil {
		return nil
	}
	step, digits := s.Step, len(r.Digits)
	node, _ := r.At(s.Tree, step)
	var said lang.Message
	switch path := lang.Excerpt(s.Tree.Path(node)); {
	case step == 0:
		said = lang.DecodeStart.With(s.Coding.Amount(digits))
	case step == r.Steps() && r.Fault != nil:
		said = lang.Explain(*r.Fault)
	case !s.Tree.IsSymbol(node):
		said = lang.DecodeDown.With(step, digits, r.Digits[step-1], path)
	case step == r.Steps() && r.AtEOF:
		said = lang.DecodeEOF.With(step, digits, path, r.length(), digits-step)
	case step == r.Steps():
		said = lang.DecodeEnd.With(step, digits, path, s.Coding.Labels.Inline(node), r.length())
	default:
		said = lang.DecodeLeaf.With(step, digits, path, s.Coding.Labels.Inline(node))
	}
	return report.Styled("steps", report.Timeline{Sentences: []lang.Message{said}})
}

// describeTape has the digits, cut into codewords as far as they have been read. A press flips one.
func describeTape(s *view.Screen) report.Part {
	r, err := readingOf(s)
	if err != nil || len(r.Digits) == 0 {
		return nil
	}
	tape := report.Paged{
		Name: view.StepPages, Title: lang.TapeTitle.With(), Length: len(r.Digits), Size: 160, Focus: r.focus(s.Step),
		Term: report.Term{Name: "codeword", Meaning: lang.MeansCodeword, Word: lang.Codewords},
		Items: func(first, end int) report.Part {
			return report.Digits{Words: cut(s, r, first, end), More: end < len(r.Digits)}
		},
	}
	if s.State.Embed {
		tape.Size = 48
	}
	var damage report.Part = report.Guide{Part: report.Hint(lang.FlipHint.With())}
	if r.Flipped > 0 {
		damage = report.Hint(r.damage()...)
	}
	return report.Styled("tape", tape, report.Said(damage))
}

// cut divides some of the digits into codewords, the start of one, and those not read yet.
func cut(s *view.Screen, r *Reading, from, end int) (words []report.Word) {
	for at, _ := slices.BinarySearch(r.Ends, from+1); from < end; at++ {
		word, to := report.Word{Stage: report.Unread}, end
		switch {
		case at < len(r.Ends) && r.Ends[at] <= s.Step:
			word, to = report.Word{Symbol: r.Symbols[at], Label: s.Coding.Labels.Of(r.Symbols[at])}, min(end, r.Ends[at])
			if r.damages(at) {
				word.Stage, word.Marked = report.Damaged, true
			}
		case from < s.Step:
			word, to = report.Word{Stage: report.Open, Label: "?"}, min(end, s.Step)
		}
		var digits []report.Digit
		for position := from + 1; position <= to; position++ {
			digits = append(digits, report.Digit{
				Text: label.Visible(r.Digits[position-1]), Position: position, Action: view.Flip(position),
				Current: position == s.Step, Flipped: position == r.Flipped,
				Faulty: r.Fault != nil && position == r.Fault.Position,
			})
		}
		words, from = append(words, word.OfDigits(digits)), to
	}
	return words
}

func describeFolds(s *view.Screen) report.Part {
	if r, err := readingOf(s); err != nil || len(r.Symbols) == 0 {
		return nil
	}
	return view.Folds(s, link.BitsPanel, view.Fold(s, "fixed", false, lang.FixedPassTitle, describeFixedPass))
}

// describeFixedPass shows how the decoded symbols would be read in a fixed-length code.
func describeFixedPass(s *view.Screen) report.Part {
	const most = 40
	r, _ := readingOf(s)
	coding, count := s.Coding, len(r.Symbols)
	var groups report.Digits
	for _, symbol := range r.Symbols[:min(count, most)] {
		groups.Words = append(groups.Words, report.Word{Symbol: symbol, Digits: coding.FixedCodeword(symbol),
			Label: strconv.Itoa(coding.FixedNumber(symbol)) + " → " + coding.Labels.Inline(symbol)})
	}
	meaning := lang.NumberIsPlace
	if coding.ByCodePoint {
		meaning = lang.NumberIsCodePoint
	}
	return report.Styled("fixed-pass",
		report.Hint(lang.FixedPassHow.With(coding.Amount(coding.FixedLength()), coding.Arity, meaning)),
		groups,
		report.If(count > most, report.Hint(lang.FixedPassStart.With(most))),
		report.Say(lang.FixedPassCount.With(coding.Amount(count*coding.FixedLength()), count, r.Start(count))),
	)
}
