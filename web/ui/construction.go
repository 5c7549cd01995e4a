package ui

import (
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/session"
)

// construction tells the story of Huffman's algorithm, step by step.
func (p page) construction() *element {
	if !p.lesson.Stepped() || p.shown.Steps == 0 {
		return nil
	}
	return el("section.steps.result", attrs{"aria-label", p.t(lang.StepsTitle)},
		el("div", p.timeline(p.merge()...), p.runningCost()),
		el("div.pseudocode", p.fold(session.Pseudocode, lang.Pseudocode), p.pseudocode()),
	)
}

func (p page) merge() []lang.Message {
	t, step := p.lesson.Huffman, p.shown.Step
	if step == 0 {
		return []lang.Message{lang.StepZero.With(p.shown.Steps, p.howMany())}
	}
	made := p.lesson.Exactly(t.Nodes[t.Made(step)].Weight)
	sentences := []lang.Message{lang.StepMerge.With(step, p.shown.Steps, p.howMany(), p.nodes(t.Tree, t.Taken(step)), made)}
	if rival := t.Rival(step); rival != code.None {
		sentences = append(sentences, lang.StepTie.With(p.nodes(t.Tree, []int{rival})))
	}
	if step == p.shown.Steps && !p.state.Embed {
		sentences = append(sentences, lang.StepLast.With())
	}
	return sentences
}

// howMany is the number of trees in a merge, as a word while there is a short one.
func (p page) howMany() any {
	if arity := p.lesson.Arity; arity-2 < len(lang.Counts) {
		return lang.Counts[arity-2]
	}
	return p.lesson.Arity
}

// nodes names nodes for a sentence: a leaf by its symbol and weight, and any
// other by its weight, as the figure does.
func (p page) nodes(t code.Tree, nodes []int) lang.List {
	names := make(lang.List, len(nodes))
	for i, node := range nodes {
		switch weight := p.shown.Brief(t.Nodes[node].Weight); {
		case t.IsSymbol(node):
			names[i] = lang.LeafName.With(p.lesson.Labels.Inline(node), weight)
		case t.IsDummy(node):
			names[i] = lang.DummyName
		default:
			names[i] = weight
		}
	}
	return names
}

// terms writes a sum of n terms, working out only those that lang.Sum shows.
func terms(n int, term func(i int) any) lang.Sum {
	const head, tail = 14, 3
	var sum lang.Sum
	for i := range n {
		if i < head || i >= n-tail {
			sum = append(sum, term(i))
		}
	}
	return sum
}

func (p page) chain(sums []exact.Number) lang.Sum {
	return terms(len(sums), func(i int) any { return p.shown.Brief(sums[i]) })
}

func (p page) runningCost() *element {
	l, step := p.lesson, p.shown.Step
	sums := l.Huffman.Sums(step)
	switch {
	case step == 0:
		return el("div.cost", p.say("", lang.CostAtStart.With()))
	case step == 1 && step < p.shown.Steps:
		return el("div.cost", p.say("", lang.CostOfOne.With(l.Exactly(sums[0]))))
	case step < p.shown.Steps:
		return el("div.cost", p.say("", lang.CostSoFar.With(p.chain(sums), l.Exactly(exact.Sum(sums)))))
	}
	products := terms(len(l.Symbols), func(i int) any { return p.shown.Brief(l.Weights[i]) + "×" + itoa(l.Lengths[i]) })
	return el("div.cost",
		p.say("", lang.CostByMerges.With(p.chain(sums), l.Exactly(exact.Sum(sums)))),
		p.say("", lang.CostByDepths.With(products, l.Exactly(l.Total))),
	)
}

func (p page) pseudocode() *element {
	if !p.IsOpen(session.Pseudocode) {
		return nil
	}
	current := 2
	switch p.shown.Step {
	case 0:
		current = 0
	case p.shown.Steps:
		current = 4
	}
	var lines []*element
	for i, line := range lang.PseudocodeLines {
		lit := i == current || current == 2 && i == 3
		lines = append(lines, el("li", attrs{"class", when(i == 2 || i == 3, "inside"), "aria-current", when(lit, "step")}, p.t(line, p.howMany())))
	}
	return el("ol", lines)
}
