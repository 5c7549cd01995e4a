package tree

import (
	"strconv"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// merge says what the step on the screen did.
func merge(s *view.Screen) []lang.Message {
	t, step := s.Coding.Huffman, s.Step
	if s.Predicts {
		return tellPrediction(s)
	} else if step == 0 {
		return []lang.Message{lang.StepZero.With(s.Steps, view.MergeSize(s))}
	}
	taken, made := s.Nodes(t.Tree, t.Taken(step)...), s.Exactly(t.Nodes[t.Made(step)].Weight)
	sentences := []lang.Message{lang.StepMerge.With(step, s.Steps, view.MergeSize(s), taken, made)}
	if tie := tellTie(s); !tie.IsZero() {
		sentences = append(sentences, tie)
	}
	switch c := s.Coding; {
	case step < s.Steps || s.State.Embed:
	case c.Replayed:
		sentences = append(sentences, lang.StepReplayed.With(), evenness(s))
	case c.Conventions.Ties != huffman.Oldest || len(c.Steered) > 0: // the reader has asked for one tree among several
		sentences = append(sentences, lang.StepLast.With(), evenness(s))
	default:
		sentences = append(sentences, lang.StepLast.With())
	}
	return sentences
}

// describeStep tells the story of the code, step by step.
func describeStep(s *view.Screen) report.Part {
	if s.Steps == 0 {
		return nil
	}
	timeline := report.Timeline{Sentences: storyOf(s.Coding).tell(s)}
	if s.Coding.Stepped() && !s.Coding.Own && s.Coding.Conventions.Ties == huffman.Oldest && len(s.Coding.Steered) == 0 {
		timeline.Quiet = !s.Predicts
	}
	return report.Styled("steps", report.If(s.State.Slide, report.Guide{Part: quoted(s)}), timeline)
}

// describeChoices has what else there is to a merge: the other ways to make it, its cost, and its line of the algorithm.
func describeChoices(s *view.Screen) report.Part {
	if !s.Coding.Stepped() || s.Steps == 0 || s.Predicts {
		return nil
	}
	pseudocode := view.Fold(s, "pseudocode", false, lang.Pseudocode, describePseudocode)
	return report.Styled("step-choices", steering(s), costSoFar(s),
		report.If(!s.State.Embed || s.State.Unfolded("pseudocode", false), pseudocode))
}

// costSoFar adds up the merges of a tree that is still being built.
func costSoFar(s *view.Screen) report.Part {
	if s.Step == s.Steps {
		return nil
	}
	sums := s.Coding.Huffman.Sums(s.Step)
	sum := s.Exactly(exact.Sum(sums))
	said := lang.CostSoFar.With(s.Sum(sums), sum)
	if s.Step == 0 {
		said = lang.CostAtStart.With()
	} else if s.Step == 1 {
		said = lang.CostOfOne.With(sum)
	}
	return report.Styled("cost", report.Hint(said))
}

// twoSums works out the total from the merges, and again from the leaves.
func twoSums(s *view.Screen) report.Part {
	coding, sums := s.Coding, s.Coding.Huffman.Sums(s.Steps)
	products := lang.SumOf(len(coding.Symbols), func(i int) any {
		return s.Brief(coding.Weights[i]) + "×" + strconv.Itoa(coding.Lengths[i])
	})
	return report.Group(
		report.Say(lang.CostByMerges.With(s.Sum(sums), s.Exactly(exact.Sum(sums)))),
		report.Say(lang.CostByDepths.With(products, s.Exactly(coding.Total))),
	)
}

func describePseudocode(s *view.Screen) report.Part {
	first, last := s.Step == 0, s.Step == s.Steps
	line := func(class string, text lang.Phrase, current bool) report.Paragraph {
		line := report.Say(text.With(view.MergeSize(s)))
		line.Class, line.Current = class, current
		return line
	}
	start, end := line("", lang.PseudoStart, first), line("", lang.PseudoRead, last)
	if s.Coding.Huffman.Dummies > 0 {
		start = line("", lang.PseudoStartDummies, first)
		start.Term = report.Term{Name: "dummy", Meaning: lang.MeansDummy, Word: lang.DummyWord}
	}
	end.Term = report.Term{Name: "codeword", Meaning: lang.MeansCodeword, Word: lang.Codewords}
	return report.Group(start, line("", lang.PseudoLoop, false),
		line("inside", lang.PseudoTake, !first && !last), line("inside", lang.PseudoPut, !first && !last), end)
}
