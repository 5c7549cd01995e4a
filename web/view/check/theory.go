package check

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// theory holds what is there on demand.
func theory(c widget.Env) app.UI {
	provable := verdictOf(c.Screen).Prefix == nil && len(c.Coding().Code) > 1 && !c.State.Embed
	prove := c.Action("prove", "", Actions{c.Editor}.Prove, "quiet onward", c.T(lang.ProveOwn))
	state := &c.Screen.State
	slots := widget.Slots{
		"factors":    func() app.UI { return factors(c) },
		"twin-table": func() app.UI { return twinPages(c) },
		"use-twin":   func() app.UI { return useTwin(c) },
		"power":      func() app.UI { return numberChoice(c, "power", lang.PowerOfL, 0, link.MaxPower, state.Power) },
		"m":          func() app.UI { return numberChoice(c, "m", lang.StarLabel, 1, max(starLengths, state.M), state.M) },
	}
	return widget.Section("theory", c.T(lang.TheoryTitle),
		append(c.PartsWith(slots, describeTheory(c.Screen)), widget.Maybe(provable, prove))...)
}

func factors(c widget.Env) app.UI {
	factor := func(key string, name lang.Phrase) app.UI {
		return c.KeyField(key, c.Line(key, lang.SetHint).Class("digits").Aria("label", c.T(name)))
	}
	return widget.Div("factors", factor("left", lang.FirstSet), app.Text("×"), factor("right", lang.SecondSet))
}

// starLengths is the greatest length on offer for L* and L⁺. A link can ask for more.
const starLengths = 16

func numberChoice(c widget.Env, key string, label lang.Phrase, from, to, value int) app.UI {
	return c.Choice(key, label, widget.Numbered(from, to), strconv.Itoa(value),
		func(value string) { c.Set(key, value) })
}

func describeTheory(s *view.Screen) report.Part {
	return report.Group(
		s.Disclosure("pairs", false, lang.NaiveTitle, describePairs),
		s.Disclosure("rounds", false, lang.RoundsTitle, describeRounds),
		s.Disclosure("monoid", false, lang.MonoidTitle, describeMonoid),
		s.Disclosure("products", false, lang.ProductsTitle, describeProducts),
		s.Disclosure("twin", false, lang.TwinTitle, describeTwin),
	)
}

// setOf lists some words, or as many as can be taken in.
func setOf(s *view.Screen, terms []code.Term, marked func(code.Term) bool) (set report.Set) {
	const most = 64
	list := func(wanted func(code.Term) bool) {
		for _, term := range terms {
			if wanted(term) && len(set.Words) < most {
				set.Words = append(set.Words, report.Word{Digits: cmp.Or(term.Word, "ε"), Marked: marked(term),
					Label: widget.When(term.Ways > 1, "×"+strconv.Itoa(term.Ways))})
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

// named sets a name before some parts.
func named(name lang.Message, parts ...report.Part) report.Part {
	return report.Section{Class: "named", Parts: append([]report.Part{report.Hint(name)}, parts...)}
}

func describeRounds(s *view.Screen) report.Part {
	const most = 12
	v := verdictOf(s)
	var rounds report.Section
	for i, round := range v.Rounds {
		last := i == len(v.Rounds)-1
		if i >= most-1 && !last {
			continue
		}
		terms := make([]code.Term, len(round))
		for j, suffix := range round {
			terms[j].Word = suffix
		}
		rounds.Parts = append(rounds.Parts, named(lang.Round.With(i+1), setOf(s, terms, func(t code.Term) bool {
			return last && (t.Word == "" || slices.Contains(s.Coding.Code, t.Word))
		})))
	}
	end := lang.RoundsEndWell
	if v.Ambiguity != nil {
		end = lang.RoundsEndBadly
	}
	return report.Group(report.Hint(lang.RoundsHow.With()), rounds, report.Say(end.With()))
}

// aboutWords names the monoid of the code's words, and shows on two of its codewords that lengths add.
func aboutWords(coding *model.Coding) (monoid, length lang.Message) {
	var digits []string
	for _, digit := range coding.Digits {
		digits = append(digits, label.Visible(digit))
	}
	last := len(coding.Code) - 1
	p, q := coding.Code[0], coding.Code[last]
	return lang.MonoidHow.With("{"+strings.Join(digits, ", ")+"}", "S*"),
		lang.LengthIsLog.With(lang.Excerpt(p), lang.Excerpt(q), lang.Excerpt(p+q),
			coding.Lengths[0], coding.Lengths[last], coding.Lengths[0]+coding.Lengths[last])
}

func describeMonoid(s *view.Screen) report.Part {
	monoid, length := aboutWords(s.Coding)
	return report.Group(report.Say(monoid), report.Say(length), report.Hint(lang.MonoidOfCode.With()))
}

func describeProducts(s *view.Screen) report.Part {
	state := &s.State
	setting := func(key string, name lang.Phrase, value int) report.Part {
		return report.Slot{Name: key, Instead: report.Say(lang.TaskConvention.With(name, value))}
	}
	return report.Group(
		report.Hint(lang.ProductHow.With()),
		report.Slot{Name: "factors", Instead: report.Say(lang.AsCode.With(state.Left.Value + " × " + state.Right.Value))},
		productOf(s, "product", Words(state.Left.Value), Words(state.Right.Value)),
		setting("power", lang.PowerOfL, state.Power),
		report.If(state.Power == 0, report.Hint(lang.PowerZero.With())),
		productOf(s, "power", slices.Repeat([]code.Code{s.Coding.Code}, state.Power)...),
		setting("m", lang.StarLabel, state.M),
		describeStar(s),
	)
}

// describeStar lists the words of all the powers of the code, up to a length.
func describeStar(s *view.Screen) report.Part {
	terms, fits := s.Coding.Code.Star(s.State.M, MaxTerms)
	if !fits {
		return report.Hint(lang.StarTooLarge.With(MaxTerms))
	}
	return report.Group(report.Hint(lang.StarHow.With("L*")),
		named(lang.AsIs.With("L*"), counted(s, "star", terms)), named(lang.AsIs.With("L⁺"), counted(s, "plus", terms[1:])))
}

func productOf(s *view.Screen, id string, sets ...code.Code) report.Part {
	terms, err := Product(sets...)
	if err != nil {
		return report.Hint(lang.Explain(err))
	}
	return counted(s, id, terms)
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
