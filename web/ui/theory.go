package ui

import (
	"cmp"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/lesson"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

// readDigits lists the ways to read digits in the user's code.
func (p page) readDigits() *element {
	var answer []*element
	if digits := p.lesson.SplitDigits(p.state.Bits.Value); len(digits) > 0 {
		count, first, err := p.lesson.Readings(p.state.Bits.Value)
		stranger := slices.IndexFunc(digits, func(digit string) bool { return !slices.Contains(p.lesson.Digits, digit) })
		switch {
		case err != nil:
			answer = append(answer, el("div.refusal", attrs{"role", "alert"}, p.say("", lang.Explain(err))))
		case stranger >= 0:
			answer = append(answer, p.say("", lang.NoReading.With(), lang.Explain(code.DecodeError{Fault: code.WrongDigit, Position: stranger + 1, Digits: digits[stranger : stranger+1]})))
		case count.Sign() == 0:
			answer = append(answer, p.say("", lang.NoReading.With()))
		default:
			answer = append(answer,
				p.say("", lang.ReadingCount.With(count), when(!count.Equal(exact.Int(len(first))), lang.FirstReadings.With(len(first)))),
				p.readings(lang.ReadingsTitle, first...),
			)
		}
	}
	return el("section.read-digits", attrs{"aria-labelledby", "readings-title"},
		el("div.bar", el("h2", attrs{"id", "readings-title"}, el("label", attrs{"for", "bits"}, p.t(lang.ReadingsTitle)))),
		el("input.digits", p.typing("bits", "bits", lang.ReadingsHint), attrs{"type", "text"}),
		el("div", attrs{"id", "readings"}, answer),
	)
}

// theory holds what is there on demand.
func (p page) theory() *element {
	return el("section.theory", attrs{"aria-label", p.t(lang.TheoryTitle)},
		p.fold(session.Rounds, lang.RoundsTitle),
		drawIf(p.IsOpen(session.Rounds), p.rounds),
		p.fold(session.Products, lang.ProductsTitle),
		drawIf(p.IsOpen(session.Products), p.products),
	)
}

// mostWords is the most words of a set that are shown.
const mostWords = 64

func (p page) set(terms []code.Term, marked func(code.Term) bool) *element {
	if len(terms) == 0 {
		return el("p.set", "∅")
	}
	if len(terms) > mostWords { // what is marked must not be among what is left out
		terms = slices.Clone(terms)
		slices.SortStableFunc(terms, func(a, b code.Term) int { return when(marked(b), 1) - when(marked(a), 1) })
	}
	var words []*element
	for _, term := range terms[:min(len(terms), mostWords)] {
		word, tag := cmp.Or(term.Word, "ε"), "code"
		if marked(term) {
			tag = "mark"
		}
		words = append(words, el(tag, word, when(term.Ways > 1, el("small", " ×"+itoa(term.Ways)))), text(" "))
	}
	return el("p.set", words, when(len(terms) > mostWords, p.t(lang.AndMore, len(terms)-mostWords)))
}

func (p page) rounds() *element {
	const mostRounds = 12
	v := p.shown.Verdict
	var rounds []*element
	for i, round := range v.Rounds {
		if i >= mostRounds-1 && i < len(v.Rounds)-1 {
			continue
		}
		terms := make([]code.Term, len(round))
		for j, suffix := range round {
			terms[j].Word = suffix
		}
		isCodeword := func(t code.Term) bool {
			return i == len(v.Rounds)-1 && (t.Word == "" || slices.Contains(p.lesson.Code, t.Word))
		}
		rounds = append(rounds, el("div", el("dt", p.t(lang.Round, i+1)), el("dd", p.set(terms, isCodeword))))
	}
	end := lang.RoundsEndWell
	if v.Ambiguity != nil {
		end = lang.RoundsEndBadly
	}
	return el("div.unfolded", p.say(".hint", lang.RoundsHow.With()), when(rounds != nil, el("dl.rounds", rounds)), p.say("", end.With()))
}

func (p page) products() *element {
	product := func(id string, sets ...code.Code) *element {
		terms, err := lesson.Product(sets...)
		if err != nil {
			return p.say(".hint", lang.Explain(err))
		}
		twice := func(t code.Term) bool { return t.Ways > 1 }
		outcome := lang.NoWordTwice
		if slices.ContainsFunc(terms, twice) {
			outcome = lang.WordsTwice
		}
		return el("div", attrs{"id", id}, p.set(terms, twice), p.say(".hint", outcome.With(len(terms))))
	}
	factor := func(field string, name lang.Phrase) *element {
		return el("input.digits", p.typing(field, field, lang.SetHint), attrs{"type", "text", "aria-label", p.t(name)})
	}
	return el("div.unfolded",
		p.say(".hint", lang.ProductHow.With()),
		el("div.factors", factor("left", lang.FirstSet), "×", factor("right", lang.SecondSet)),
		product("product", lesson.Words(p.state.Left.Value), lesson.Words(p.state.Right.Value)),
		p.choice("power", lang.PowerLabel, numbered(2, link.MaxPower)),
		product("power", slices.Repeat([]code.Code{p.lesson.Code}, p.state.Power)...),
	)
}
