package check

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// This file has sets of words, and their products.

// maxTerms is the most words that a product may have.
const maxTerms = 4096

func describeProducts(s *view.Screen) report.Part {
	const starLengths = 16 // on offer for L* and L⁺. A link can ask for more.
	state := &s.State
	factor := func(key string, name lang.Phrase) report.Part {
		box := view.KeyField(s, key, report.OneLine, name.With())
		box.Hint, box.Digits, box.Instead = lang.SetHint, true, report.Say(lang.CaptionedCode.With(name, box.Value))
		return box
	}
	number := func(key string, name lang.Phrase, value, least, most int) report.Part {
		menu := view.KeyField(s, key, report.Menu, name.With())
		menu.Value, menu.Instead = strconv.Itoa(value), report.Say(lang.TaskConvention.With(name, value))
		menu.Options = report.Numbered(least, max(most, value))
		return menu
	}
	return report.Group(
		report.Hint(lang.ProductHow.With()),
		report.Styled("factors", factor("left", lang.FirstSet), factor("right", lang.SecondSet)),
		productOf(s, "product", readWords(state.Left.Value), readWords(state.Right.Value)),
		number("power", lang.PowerOfL, state.Power, 0, link.MaxPower),
		report.If(state.Power == 0, report.Hint(lang.PowerZero.With())),
		productOf(s, "power", slices.Repeat([]code.Code{s.Coding.Code}, state.Power)...),
		number("m", lang.StarLabel, state.M, 1, starLengths),
		describeStar(s),
	)
}

// describeStar lists the words of all the powers of the code, up to a length.
func describeStar(s *view.Screen) report.Part {
	terms, fits := s.Coding.Code.Star(s.State.M, maxTerms)
	if !fits {
		return report.Hint(lang.StarTooLarge.With(maxTerms))
	}
	return report.Group(report.Hint(lang.StarHow.With("L*")),
		named(lang.AsIs.With("L*"), counted(s, "star", terms)), named(lang.AsIs.With("L⁺"), counted(s, "plus", terms[1:])))
}

// productOf multiplies sets of words, unless the result would be too large to show.
func productOf(s *view.Screen, id string, sets ...code.Code) report.Part {
	size := exact.Int(1)
	for _, set := range sets {
		if longest := code.Longest(set.Lengths()); longest > model.MaxOwnCodeword {
			return report.Hint(lang.WordTooLong.With(longest, model.MaxOwnCodeword))
		}
		size = size.Times(len(set))
	}
	if size.Cmp(exact.Int(maxTerms)) > 0 {
		return report.Hint(lang.TooManyTerms.With(size, maxTerms))
	}
	return counted(s, id, code.Product(sets...))
}

// counted shows a set of words, and says whether any arises twice.
func counted(s *view.Screen, id string, terms []code.Term) report.Part {
	twice, outcome := func(t code.Term) bool { return t.Ways > 1 }, lang.NoWordTwice
	if slices.ContainsFunc(terms, twice) {
		outcome = lang.WordsTwice
	}
	return report.Section{ID: id, Parts: []report.Part{
		setOf(s, terms, twice), report.If(len(terms) > 0, report.Hint(outcome.With(len(terms)))),
	}}
}

// setOf lists some words, or as many as can be taken in.
func setOf(s *view.Screen, terms []code.Term, marked func(code.Term) bool) (set report.Set) {
	const most = 64
	list := func(wanted func(code.Term) bool) {
		for _, term := range terms {
			if wanted(term) && len(set.Words) < most {
				word := report.Word{Digits: cmp.Or(term.Word, "ε"), Marked: marked(term)}
				if term.Ways > 1 {
					word.Label = "×" + strconv.Itoa(term.Ways)
				}
				set.Words = append(set.Words, word)
			}
		}
	}
	if len(terms) <= most {
		list(func(code.Term) bool { return true })
		return set
	}
	list(marked) // which must not be among what is left out
	list(func(term code.Term) bool { return !marked(term) })
	set.More = s.T(lang.AndMore, len(terms)-most)
	return set
}

// named sets a name before a part.
func named(name lang.Message, part report.Part) report.Part {
	return report.Styled("named", report.Hint(name), part)
}

// readWords reads a set of words, such as {0, 01} or L = {ε, 0}.
func readWords(typed string) code.Code {
	name, set, named := strings.Cut(typed, "=")
	spaced := strings.HasSuffix(name, " ") && len(strings.Fields(name)) == 1
	if named && !strings.ContainsAny(name, "{,;") && (spaced || strings.HasPrefix(strings.TrimSpace(set), "{")) {
		typed = set
	}
	if strings.TrimSpace(typed) == "∅" {
		return nil
	}
	var words code.Code
	seen := map[string]bool{}
	for _, word := range strings.FieldsFunc(typed, func(r rune) bool { return strings.ContainsRune("{},; \t\r\n\u00a0", r) }) {
		if word == "ε" {
			word = ""
		}
		if !seen[word] {
			words, seen[word] = append(words, word), true
		}
	}
	return words
}
