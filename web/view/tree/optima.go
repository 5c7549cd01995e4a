package tree

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/table"
	"huffman-playground/core/whatif"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// setsListed is the most sets of lengths that get a line each.
const setsListed = 24

var allOptima memo.Slot[*model.Coding, *whatif.Optima]

// describeOptima counts the optimal codes, lists their sets of lengths, and shows one that is not Huffman's.
func describeOptima(s *view.Screen) report.Part {
	coding := s.Coding
	if len(coding.Symbols) > model.MaxWhatIf {
		return report.Say(lang.TooManyToCount.With(model.MaxWhatIf, len(coding.Symbols)))
	}
	optima := allOptima.Get(s.Cache, coding, func() *whatif.Optima { return whatif.FindOptima(coding.Weights, coding.Arity) })
	produced := whatif.HuffmanCodes(coding.Weights, coding.Arity)
	count := report.Say(lang.OptimaCount.With(optima.Codes, produced))
	if optima.Endless {
		count = report.Say(lang.OptimaEndless.With(produced))
	} else if produced.Equal(optima.Codes) {
		count = report.Say(lang.OptimaAllHuffman.With(produced))
	}
	var sets []report.Part
	for set := range optima.EachSet() {
		if len(sets) == setsListed {
			sets = append(sets, report.Hint(lang.MoreSets.With(setsListed, optima.Sets)))
			break
		}
		sets = append(sets, describeSet(s, optima, set, len(sets)))
	}
	return report.Group(count, report.Group(sets...), report.If(sets != nil, report.Hint(lang.OptimaHow.With())), notHuffman(s, optima))
}

// describeSet has the count of the codes with a set of lengths, and a button that builds one of them.
func describeSet(s *view.Screen, optima *whatif.Optima, set whatif.Set, place int) report.Part {
	coding, factors := s.Coding, []string{s.Language.Write(set.Ties)}
	for _, ways := range set.Places {
		factors = append(factors, s.Language.Write(ways))
	}
	build := report.Action{Name: "lengths", Arg: strconv.Itoa(place), Run: func(state *link.State) error {
		digits := slices.Clone(coding.Digits)
		if coding.Conventions.HeavierZero {
			slices.Reverse(digits)
		}
		tree, _ := huffman.Replay(optima.HuffmanCode(set), coding.Weights, digits)
		*state = state.Only(^link.Progress)
		state.Method = link.Huffman
		return state.SetChoices(coding.Conventions.Choices(tree))
	}}
	shown := slices.Equal(code.CountByLength(set.Lengths), code.CountByLength(coding.Lengths))
	working := report.Formula(lang.LengthsAre.With(writeLengths(set.Lengths)), strings.Join(factors, " × "), s.Language.Write(set.Codes()))
	return report.Styled("optimal-set", report.Button{Action: build, Label: lang.ShowTree.With(), Look: report.Toggle, On: shown}, working)
}

// writeLengths lists lengths from the shortest. A long list gives each once, with how often it comes.
func writeLengths(lengths []int) string {
	const mostInFull = 12
	var words []string
	for length, count := range code.CountByLength(lengths) {
		if len(lengths) <= mostInFull || count < 2 {
			words = append(words, slices.Repeat([]string{strconv.Itoa(length)}, count)...)
		} else {
			words = append(words, strconv.Itoa(length)+"\u00a0(×"+strconv.Itoa(count)+")")
		}
	}
	return strings.Join(words, ", ")
}

// notHuffman shows an optimal code that the algorithm cannot produce, with the way to Check, which says why.
func notHuffman(s *view.Screen, optima *whatif.Optima) report.Part {
	other, found := optima.NotHuffman()
	if !found {
		return nil
	}
	coding, words := s.Coding, report.Digits{Title: lang.NotHuffmans.With()}
	for _, symbol := range exact.Falling(coding.Weights) {
		words.Words = append(words.Words, report.Word{Label: coding.Labels.Of(symbol), Digits: other[symbol], Symbol: symbol})
	}
	check := report.Do("check-other", "", func(state *link.State) {
		*state = link.Default().With(link.Layout|link.Look, *state)
		state.View, state.Arity = link.CheckView, s.State.Arity
		state.Weights, state.Code = link.Typed(table.WriteWeights(coding.Alphabet)), link.Typed(table.WriteCodewords(coding.Symbols, other))
	})
	return report.Group(words, report.If(!s.State.Embed, report.Buttons(report.Button{Action: check, Label: lang.SeeWhyNot.With()})))
}
