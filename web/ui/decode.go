package ui

import (
	"slices"
	"strings"

	"huffman-playground/web/label"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

func (p page) decodeView() []*element {
	return []*element{
		p.top(p.panel(link.TotalsPanel, p.digitsBox)),
		p.figure(nil),
		p.panel(link.StepsPanel, p.decoderSteps),
		p.panel(link.BitsPanel, p.tape),
		when(p.state.Show != 0, p.panel(link.TablePanel, p.codeTable)),
	}
}

// digitsBox takes the digits, and says what they decode to.
func (p page) digitsBox() *element {
	id := "bits"
	if !p.state.Shows(link.InputPanel) {
		id = "source"
	}
	return el("section.digits-box.result", attrs{"aria-label", p.t(lang.DigitsLabel)},
		el("div.bar",
			el("h2", el("label", attrs{"for", id}, p.t(lang.DigitsLabel))),
			when(p.state.Bits.Set && !p.state.Embed, button(".quiet", does("sample"), p.t(lang.UseMessage))),
		),
		el("textarea.digits", p.typing("bits", id, lang.DigitsHint)),
		p.decoded(),
	)
}

func (p page) decoded() *element {
	r := p.shown.Reading
	if r == nil {
		return nil
	}
	const most = 200
	_, emitted := r.At(p.shown.Tree, p.shown.Step)
	var out strings.Builder
	for _, symbol := range r.Symbols[max(0, emitted-most):emitted] {
		if p.lesson.Symbols[symbol] == " " {
			out.WriteString(" ")
		} else {
			out.WriteString(p.lesson.Labels.Of(symbol))
		}
	}
	var fault *element
	if r.Fault != nil {
		fault = el("div.refusal", attrs{"role", "alert"}, p.say("", lang.Explain(*r.Fault), lang.DecodedBefore.With(len(r.Symbols))))
	}
	return el("div",
		el("p.decoded", el("span", p.t(lang.Decoded)), " ", el("bdi", attrs{"id", "decoded"}, when(emitted > most, "…")+out.String())),
		fault,
	)
}

func (p page) decoderSteps() *element {
	r := p.shown.Reading
	if r == nil {
		return nil
	}
	step, tree := p.shown.Step, p.shown.Tree
	node, _ := r.At(tree, step)
	var sentence lang.Message
	switch {
	case step == 0:
		sentence = lang.DecodeStart.With(len(r.Digits))
	case r.Fault != nil && step == r.Steps():
		sentence = lang.Explain(*r.Fault)
	case !tree.IsSymbol(node):
		sentence = lang.DecodeDown.With(step, len(r.Digits), r.Digits[step-1], lang.Excerpt(tree.Path(node)))
	case step == r.Steps():
		sentence = lang.DecodeEnd.With(step, len(r.Digits), lang.Excerpt(tree.Path(node)), p.lesson.Labels.Inline(node), len(r.Symbols))
	default:
		sentence = lang.DecodeLeaf.With(step, len(r.Digits), lang.Excerpt(tree.Path(node)), p.lesson.Labels.Inline(node))
	}
	return el("section.steps.result", attrs{"aria-label", p.t(lang.StepsTitle)}, p.timeline(sentence))
}

// digitsPerPage returns how much of the tape shows at once.
func (p page) digitsPerPage() int {
	if p.state.Embed {
		return 48
	}
	return 160
}

// tape shows the digits cut into codewords as far as they have been read. Each
// digit is a button that flips it.
func (p page) tape() *element {
	r := p.shown.Reading
	if r == nil || len(r.Digits) == 0 {
		return nil
	}
	step := p.shown.Step
	first, pager := p.pagerAt("tape", len(r.Digits), p.digitsPerPage(), p.tapeFocus())
	end := min(len(r.Digits), first+p.digitsPerPage())
	var words []*element
	word, _ := slices.BinarySearch(r.Ends, first+1)
	for at := first; at < end; word++ {
		stop, a := end, attrs{"class", "unread"}
		switch {
		case word < len(r.Ends) && r.Ends[word] <= step:
			stop, a = min(end, r.Ends[word]), append(lights(r.Symbols[word]), "data-label", p.lesson.Labels.Of(r.Symbols[word]))
			if d := r.Damage; r.Flipped > 0 && d.First <= word && word < d.First+d.Wrong {
				a = append(a, "class", "damaged")
			}
		case at < step:
			stop, a = min(end, step), attrs{"class", "open", "data-label", "?"}
		}
		var digits []*element
		for ; at < stop; at++ {
			digits = append(digits, p.digit(at, at == first))
		}
		words = append(words, el("span", a, digits))
	}
	return el("section.tape.result", attrs{"aria-labelledby", "tape-title"},
		el("div.bar", el("h2", attrs{"id", "tape-title"}, p.t(lang.TapeTitle)), pager),
		el("div.words", attrs{"data-rove", "button"}, words),
		el("p.hint", attrs{"aria-live", "polite"}, p.rich(p.damage())),
	)
}

// tapeFocus returns the digit that the tape should show unless its pages are turned.
func (p page) tapeFocus() int {
	switch r := p.shown.Reading; {
	case p.shown.Step < p.shown.Steps:
		return max(p.shown.Step-1, 0)
	case r.Flipped > 0:
		return r.Flipped - 1
	case r.Fault != nil:
		return r.Fault.Position - 1
	}
	return 0
}

func (p page) digit(at int, first bool) *element {
	r, position := p.shown.Reading, at+1
	class := ""
	switch {
	case r.Fault != nil && position == r.Fault.Position:
		class = "faulty"
	case position == p.shown.Step:
		class = "current"
	}
	tabindex := "-1"
	if first {
		tabindex = "0"
	}
	digit := label.Visible(r.Digits[at])
	return button("", does("flip", itoa(position)), pressed(position == r.Flipped),
		attrs{"class", class, "tabindex", tabindex, "aria-label", p.t(lang.FlipDigit, digit, position)}, digit)
}

func (p page) damage() lang.Message {
	r := p.shown.Reading
	switch d := r.Damage; {
	case r.Flipped == 0:
		return lang.FlipHint.With()
	case d.Recovers:
		return lang.DamageEnds.With(r.Flipped, d.Lost, d.Wrong, r.Ends[d.First+d.Wrong-1])
	default:
		return lang.DamageLasts.With(r.Flipped, d.Lost, d.Wrong)
	}
}
