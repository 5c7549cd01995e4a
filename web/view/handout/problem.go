package handout

import (
	"math/bits"
	"slices"

	"huffman-playground/core/adaptive"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// builds reports whether a screen's problem is to build a code, as it is unless the view has a task of its own.
func builds(s *view.Screen) bool { return s.View.Task == nil }

// problem states all that the solution depends on. The screen must be at its start.
func problem(s *view.Screen) report.Part {
	if !s.HasInput() { // an exam question, which says all this itself
		return report.Group(givens(s.Parts()...)...)
	}
	return report.Titled(lang.ProblemHeading.With(), input(s), report.In(report.Warning, s.Coding.Notices...),
		report.Group(givens(s.Parts()...)...), report.Say(task(s)...), report.Hint(conventions(s)...))
}

// givens returns the sections and the trees that a view marks as given.
func givens(parts ...report.Part) []report.Part {
	return slices.DeleteFunc(report.Find[report.Part](parts...), func(part report.Part) bool { return !isGiven(part) })
}

func isGiven(part report.Part) bool {
	switch part := part.(type) {
	case report.Section:
		return part.Given
	case report.Tree:
		return part.Given && part.Drawing != nil
	}
	return false
}

// input gives the screen's input. A decoder gets the code alone, since the text may be what its digits say.
func input(s *view.Screen) report.Part {
	switch {
	case s.State.View != link.DecodeView:
		return view.Given(s)
	case s.Variant == nil && (s.Coding.Own || len(s.Coding.Symbols) > figure.WholeSymbols): // or the tree is the code
		return view.CodeTable(s, view.TableOrder(s.Coding))
	}
	return nil
}

// encodes reports whether there is a message to encode, all of which the handout has.
func encodes(s *view.Screen) bool {
	_, length, err := s.Coding.Spell(0, 0)
	return err == nil && length > 0 && view.PrintsMessage(s.Coding)
}

func task(s *view.Screen) []lang.Message {
	if !builds(s) {
		return s.View.Task(s)
	}
	coding, method := s.Coding, model.MethodOf(s.Coding.Method)
	task := []lang.Message{lang.TaskMethod.With(method.Title)}
	switch {
	case coding.Own && coding.Adaptive == nil:
		task[0] = lang.TaskOwn.With()
	case coding.Stepped():
		task[0] = lang.TaskHuffman.With()
	case method.HasLimit:
		task = append(task, lang.TaskLimit.With(coding.Limit))
	}
	if encodes(s) {
		task = append(task, lang.TaskEncode.With())
	}
	if coding.Weighted {
		task = append(task, lang.TaskCompare.With())
	}
	return task
}

// conventions lists the options that fix the answer.
func conventions(s *view.Screen) (rules []lang.Message) {
	coding := s.Coding
	if s.State.View != link.DecodeView {
		rules = coding.Rules(s.State, true)
	} else if coding.HasEnd {
		rules = append(rules, lang.TaskEndsAtEOF.With())
	}
	if coding.Block > 1 {
		rules = append(rules, lang.TaskBlock.With(coding.Block))
	}
	if coding.Arity > 2 {
		rules = append(rules, lang.TaskDigits.With(coding.Arity))
	}
	if coding.Width > 0 {
		rules = append(rules, lang.TaskWidth.With(coding.FixedLength()))
	}
	if coding.Adaptive == nil {
		return rules
	}
	rules = append(rules, lang.TaskAdaptive.With(model.MethodOf(coding.Method).Short))
	switch {
	case coding.Adaptive.Size > 0:
		var alphabet string
		for _, r := range s.State.Alphabet.Value {
			alphabet += label.Visible(string(r))
		}
		e := bits.Len(uint(coding.Adaptive.Size)) - 1 // the alphabet has 2^e + r symbols
		r := coding.Adaptive.Size - 1<<e
		return append(rules, lang.CaptionedCode.With(lang.AlphabetLabel, alphabet), lang.TaskSpellByPlace.With(e+1, 2*r, r+1, e))
	case coding.Adaptive.Spelling == adaptive.Bytes{}:
		return append(rules, lang.TaskSpellByte.With())
	}
	return append(rules, lang.TaskSpellUTF8.With())
}
