package decode

import (
	"slices"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

func describe(s *view.Screen) []report.Part {
	tree, table := s.Panel(link.TreePanel, view.TreeOf), s.Panel(s.State.Show&link.TablePanel, view.CodeTableOf)
	if readingOf(s) == nil {
		return []report.Part{s.Panel(link.TotalsPanel, describeDigits), tree, table}
	}
	return []report.Part{
		s.Panel(link.TotalsPanel, describeDigits), tree,
		report.If(s.Shows(link.StepsPanel), report.Say(stepSentence(s))), s.Panel(link.BitsPanel, describeTape), table,
		s.Panel(link.BitsPanel, describeTheory),
	}
}

func describeDigits(s *view.Screen) report.Part {
	typed := s.State.Bits.Value
	if !s.State.Bits.Set {
		typed = s.Coding.SampleDigits()
	}
	r, digits := readingOf(s), s.Coding.SplitDigits(typed)
	if r == nil {
		return s.Decoding(digits, "")
	}
	_, emitted := r.At(s.Tree, s.Step)
	return s.Decoding(digits, s.Decoded(emitted, func(at int) int { return r.Symbols[at] }),
		report.In(report.Warning, r.flipNotice()), r.fault(s))
}

// fault says why the digits are not a whole message, if they are not.
func (r *Reading) fault(s *view.Screen) report.Paragraph {
	if r.Fault != nil {
		return report.In(report.Warning, lang.Explain(*r.Fault), lang.DecodedBefore.With(r.length()))
	}
	_, noEOF := s.Coding.WithoutEnd(r.Symbols)
	return report.In(report.Warning, noEOF)
}

// stepSentence says what the digit of the screen's step did.
func stepSentence(s *view.Screen) lang.Message {
	r := readingOf(s)
	step, tree, digits := s.Step, s.Tree, len(r.Digits)
	node, _ := r.At(tree, step)
	switch path := lang.Excerpt(tree.Path(node)); {
	case step == 0:
		return lang.DecodeStart.With(s.Coding.Amount(digits))
	case r.Fault != nil && step == r.Steps():
		return lang.Explain(*r.Fault)
	case !tree.IsSymbol(node):
		return lang.DecodeDown.With(step, digits, r.Digits[step-1], path)
	case step == r.Steps() && r.AtEOF:
		return lang.DecodeEOF.With(step, digits, path, r.length(), digits-step)
	case step == r.Steps():
		return lang.DecodeEnd.With(step, digits, path, s.Coding.Labels.Inline(node), len(r.Symbols))
	default:
		return lang.DecodeLeaf.With(step, digits, path, s.Coding.Labels.Inline(node))
	}
}

// digitsPerPage is how much of the tape shows at once.
func digitsPerPage(s *view.Screen) int {
	if s.State.Embed {
		return 48
	}
	return 160
}

func describeTape(s *view.Screen) report.Part {
	r, perPage := readingOf(s), digitsPerPage(s)
	first := r.focus(s.Step) / perPage * perPage
	tape := report.Digits{Title: lang.TapeTitle.With(), More: first+perPage < len(r.Digits)}
	for _, c := range cuts(s, first, min(len(r.Digits), first+perPage)) {
		tape.Words = append(tape.Words, c.Word)
	}
	return report.Group(tape, report.If(r.Flipped > 0, report.Hint(r.damage()...)))
}

// A cut is a stretch of the tape: a codeword, the start of one, or the digits not read yet.
type cut struct {
	report.Word
	from, to int
	whole    bool
}

// cuts divides some of the digits as far as they have been read.
func cuts(s *view.Screen, from, end int) (all []cut) {
	r := readingOf(s)
	for word, _ := slices.BinarySearch(r.Ends, from+1); from < end; word++ {
		c := cut{from: from, to: end}
		switch d := r.Damage; {
		case word < len(r.Ends) && r.Ends[word] <= s.Step:
			c.to, c.whole = min(end, r.Ends[word]), true
			c.Symbol, c.Label = r.Symbols[word], s.Coding.Labels.Of(r.Symbols[word])
			c.Marked = r.Flipped > 0 && d.First <= word && word < d.First+d.Wrong
		case from < s.Step:
			c.to, c.Label = min(end, s.Step), "?"
		}
		var digits strings.Builder
		for _, digit := range r.Digits[c.from:c.to] {
			digits.WriteString(label.Visible(digit))
		}
		c.Digits, from = digits.String(), c.to
		all = append(all, c)
	}
	return all
}
