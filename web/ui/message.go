package ui

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// symbolsPerPage is how much of a message shows at once.
const symbolsPerPage = 80

// message shows the message in the chosen code and in the fixed-length one.
func (p page) message() *element {
	l := p.lesson
	title := el("h2", attrs{"id", "message-title"}, p.t(lang.MessageTitle))
	section := func(parts ...any) *element {
		return el("section.message", append(parts, attrs{"aria-labelledby", "message-title"})...)
	}
	wanted := symbolsPerPage
	if !l.Counted {
		wanted = len(l.Message) // a table's message is spelled whole, whatever part is asked for
	}
	spelled, length, err := l.Spell(0, wanted)
	switch {
	case err != nil:
		return section(el("div.bar", title), el("div.refusal", attrs{"role", "alert"}, p.say("", lang.Explain(err))))
	case length == 0:
		return when(p.state.Shows(link.InputPanel), section(el("div.bar", title), p.say(".hint", lang.NoMessage.With())))
	}
	first, pager := p.pager("message", length, symbolsPerPage)
	var symbols []int
	if first < len(spelled) {
		symbols = spelled[first:min(len(spelled), first+symbolsPerPage)]
	} else {
		symbols, _, _ = l.Spell(first, symbolsPerPage)
	}
	name, coded, fixed := lang.Methods[l.Method], any(l.Exactly(l.Total)), any(l.Exactly(l.FixedTotal()))
	if l.Own {
		name = lang.YourCode
	}
	if !l.Counted {
		coded, fixed = l.EncodedLength(spelled), length*l.FixedLength()
	}
	return section(
		el("div.bar", title, pager),
		p.stream("coded", name, coded, symbols, func(symbol int) string { return l.Code[symbol] }),
		when(l.Own || l.Method != link.Fixed, p.stream("fixed", lang.Methods[link.Fixed], fixed, symbols, l.FixedCodeword)),
		when(l.Partial, p.say(".hint", lang.OnlyFileStart.With())),
	)
}

// stream is a message cut into codewords, each under its symbol.
func (p page) stream(class string, name lang.Phrase, total any, symbols []int, codeword func(symbol int) string) *element {
	words := make([]*element, len(symbols))
	for i, symbol := range symbols {
		words[i] = el("span", attrs{"data-s", itoa(symbol), "data-label", p.lesson.Labels.Of(symbol), "tabindex", when(i == 0, "0")}, codeword(symbol))
	}
	return el("div.stream."+class,
		el("h3", p.t(name), " ", el("span", p.lesson.Amount(total).In(p.language))),
		el("div.words", attrs{"data-rove", "span"}, words),
	)
}

// reading is a short message cut into codewords. Readings of the same digits
// line up, because every digit is as wide as any other.
func (p page) reading(symbols []int) *element {
	words := make([]*element, len(symbols))
	for i, symbol := range symbols {
		words[i] = el("span", lights(symbol), attrs{"style", "--digits:" + itoa(p.lesson.Lengths[symbol])},
			el("b", p.lesson.Labels.Of(symbol)), el("code", p.lesson.Code[symbol]))
	}
	return el("div.reading", words)
}

// readings stacks readings in a box that scrolls sideways.
func (p page) readings(name lang.Phrase, readings ...[]int) *element {
	const most = 60
	rows := make([]*element, len(readings))
	for i, symbols := range readings {
		rows[i] = el("div.line", p.reading(symbols[:min(len(symbols), most)]), when(len(symbols) > most, "…"))
	}
	return el("div.readings", attrs{"tabindex", "0", "role", "group", "aria-label", p.t(name)}, rows)
}
