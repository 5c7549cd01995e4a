package ui

import (
	"cmp"
	"strconv"
	"strings"

	"huffman-playground/core/exact"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/screen"
)

func (p page) whyView() []*element {
	return []*element{
		p.top(p.panel(link.TotalsPanel, p.proofParts)),
		el("div.details.findings.result", p.panel(link.StepsPanel, p.experiment), p.figure(nil), p.panel(link.TreePanel, p.pigeonholes)),
	}
}

func (p page) proofParts() *element {
	var parts []*element
	for i, name := range lang.ProofParts {
		parts = append(parts, button("", does("set", "part", itoa(i+1)), pressed(p.state.Part == i+1), el("b", itoa(i+1)), " ", p.t(name)))
	}
	return el("section.answer.result", attrs{"aria-label", p.t(lang.VerdictTitle)},
		p.say(".verdict", lang.ProofVerdict.With(p.amount(p.lesson.Total))),
		p.say("", lang.ProofPlan.With()),
		el("div.parts", attrs{"role", "group", "aria-label", p.t(lang.ProofPartsLabel)}, parts),
	)
}

func (p page) experiment() *element {
	part := p.shown.Shown().Part
	body := []*element{p.say(".hint", lang.NeedsTwoSymbols.With())}
	if part == screen.CountPart || len(p.lesson.Symbols) > 1 {
		body = [...]func() []*element{p.pruning, p.exchange, p.contraction, p.counting}[part-1]()
	}
	return keyed(itoa(part), el("section.experiment", attrs{"aria-labelledby", "experiment-title"},
		el("h2", attrs{"id", "experiment-title"}, p.t(lang.ProofClaims[part-1])),
		p.say("", lang.ProofReasons[part-1].With()),
		body,
		when(part < link.Parts, button(".quiet.onward", does("set", "part", itoa(part+1)), p.t(lang.NextPart, lang.ProofParts[part%link.Parts]))),
	))
}

// outcome shows the cost of an experiment's tree, and what the last move did.
func (p page) outcome(messages ...lang.Message) *element {
	total := p.shown.Experiment.Total
	return el("div.outcome", attrs{"aria-live", "polite"},
		el("p.score", attrs{"data-total", "own", "data-value", total.String()}, p.rich(lang.CostNow.With(p.amount(total), p.lesson.Exactly(p.lesson.Total)))),
		p.say("", messages...),
	)
}

// moveButtons offers the next move, if there is one, and a way back.
func (p page) moveButtons(name lang.Phrase, move []int) *element {
	fresh := len(p.shown.Experiment.Moves) == 0
	return el("div.buttons",
		button(".primary", does("move", link.WriteNumbers(move)), off(move == nil), p.t(name)),
		button("", does("undo"), off(fresh), p.t(lang.Undo)),
		button("", does("restart"), off(fresh), p.t(lang.StartAgain)),
	)
}

func (p page) pruning() []*element {
	e := p.shown.Experiment
	var last lang.Message
	if len(e.Moves) > 0 {
		last = lang.Pruned.With(p.exactly(e.Before.Total.Sub(e.Total), e.Before.Total, e.Total)...)
	}
	next, move := lang.PruneDone, []int(nil)
	if lone := proof.Lone(e.Tree); len(lone) > 0 {
		next, move = lang.PrunePrompt, lone[:1]
	}
	return []*element{p.outcome(last, next.With()), p.moveButtons(lang.PruneButton, move)}
}

func (p page) exchange() []*element {
	l, e := p.lesson, p.shown.Experiment
	var last lang.Message
	if len(e.Moves) > 0 {
		a, b := e.Moves[len(e.Moves)-1][0], e.Moves[len(e.Moves)-1][1]
		if l.Weights[a].Cmp(l.Weights[b]) < 0 {
			a, b = b, a
		}
		last = lang.Exchanged.With(l.Labels.Inline(a), l.Labels.Inline(b), l.Exactly(l.Weights[a]), l.Exactly(l.Weights[b]),
			e.Before.Lengths[b], e.Before.Lengths[a], l.Exactly(e.Total.Sub(e.Before.Total)))
	}
	lightest := p.nodes(e.Tree, proof.ByWeight(l.Weights)[:2])
	next, move := lang.ExchangeDone, []int(nil)
	if light, deep, found := proof.NextExchange(e.Code, l.Weights); found {
		next, move = lang.ExchangePrompt, []int{light, deep}
	}
	return []*element{p.outcome(last, next.With(lightest)), p.moveButtons(lang.ExchangeButton, move)}
}

func (p page) contraction() []*element {
	l, step := p.lesson, p.shown.Step
	t := l.Huffman
	if step == 0 {
		return []*element{p.timeline(lang.ContractStart.With(l.Exactly(l.Total), p.nodes(t.Tree, t.Taken(1))))}
	}
	x, y := t.Taken(step)[0], t.Taken(step)[1]
	sentences := []lang.Message{lang.Contracted.With(append(
		p.exactly(proof.Contracted(t, step-1), proof.Contracted(t, step), t.Nodes[x].Weight, t.Nodes[y].Weight),
		p.shown.Name(t.Tree, x), p.shown.Name(t.Tree, y))...)}
	if step == p.shown.Steps {
		sentences = append(sentences, lang.ContractDone.With(p.chain(t.Sums(step)), l.Exactly(l.Total)))
	}
	return []*element{p.timeline(sentences...)}
}

func (p page) counting() []*element {
	m := p.state.M
	messages, shorter := proof.Pigeonholes(m)
	powers := terms(m, func(i int) any { return exact.Int(2).Pow(i) })
	return []*element{
		el("label.slider", el("span", p.rich(lang.MessageLength.With(m))), el("input", attrs{"type", "range", "data-field", "m", "min", "1", "max", itoa(link.MaxM)})),
		el("div.outcome", attrs{"aria-live", "polite"}, p.say("", lang.Pigeonholes.With(m, messages, powers, shorter))),
	}
}

// pigeonholes pairs messages with shorter strings, until those run out.
func (p page) pigeonholes() *element {
	if p.shown.Shown().Part != screen.CountPart {
		return nil
	}
	const whole, head, tail = 4, 7, 3
	m := p.state.M
	last := uint64(1)<<(m-1)<<1 - 1
	pair := func(n uint64) *element {
		message := strconv.FormatUint(n, 2)
		message = strings.Repeat("0", m-len(message)) + message
		if n == last {
			return el("li.homeless", el("code", message), " → ", el("b", p.t(lang.NoneLeft)))
		}
		// Without its leading 1, n+1 in binary is the nth string in order of length.
		return el("li", el("code", message), " → ", el("code", cmp.Or(strconv.FormatUint(n+1, 2)[1:], "ε")))
	}
	var pairs []*element
	for n := uint64(0); ; n++ {
		if m > whole && n == head {
			pairs, n = append(pairs, el("li", "⋮")), last-tail+1
		}
		if pairs = append(pairs, pair(n)); n == last {
			break
		}
	}
	return el("section.pigeonholes", attrs{"aria-label", p.t(lang.PairsTitle)}, el("ul", attrs{"class", when(m <= whole, "columns")}, pairs), p.say(".hint", lang.EmptyString.With()))
}
