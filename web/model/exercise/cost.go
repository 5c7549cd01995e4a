package exercise

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
)

// This file has the questions on what a code costs, and on its entropy.

// giveWeights sets the task of a question that starts from Huffman's algorithm.
func (e *Exercise) giveWeights(questions ...Question) {
	c := e.Coding
	e.Task, e.Given, e.Questions = lang.TaskCounts.With(), Table{symbolRow(c), weightRow(c)}, questions
	if c.Probabilities() {
		e.Task = lang.TaskProbabilities.With()
	} else if !c.Whole() {
		e.Task = lang.TaskWeights.With()
	}
	e.Solved = &Tree{Tree: c.Tree, coding: c, weights: true, codewords: true}
}

func exactly(c *model.Coding, t code.Tree, nodes []int) (weights []any) {
	for _, node := range nodes {
		weights = append(weights, c.Exactly(t.Nodes[node].Weight))
	}
	return weights
}

// merging works through Huffman's algorithm.
func merging(c *model.Coding) []Step {
	t := c.Huffman
	steps := []Step{say(lang.WorkQueue, lang.List(exactly(c, t.Tree, t.Queue(0))))}
	for step := 1; step <= t.Merges; step++ {
		phrase := lang.WorkMerge
		if step == t.Merges {
			phrase = lang.WorkLastMerge
		}
		steps = append(steps, say(phrase, lang.Sum(exactly(c, t.Tree, t.Taken(step))),
			c.Exactly(t.Nodes[t.Made(step)].Weight), lang.List(exactly(c, t.Tree, t.Queue(step)))))
	}
	return steps
}

// costing adds up weight times length.
func costing(c *model.Coding, lengths []int) Step {
	terms := lang.SumOf(len(lengths), func(i int) any { return lang.Product.With(c.Exactly(c.Weights[i]), lengths[i]) })
	return say(lang.WorkCost, terms, c.Exactly(code.Cost(c.Weights, lengths)))
}

// huffmanCost works out the cost of Huffman's code from the start.
func huffmanCost(c *model.Coding) []Step {
	depths := Step{lang.WorkDepths.With(), Table{symbolRow(c), weightRow(c), lengthRow(c, c.Lengths)}}
	return append(merging(c), depths, costing(c, c.Lengths))
}

// dividing goes from the cost to the mean length.
func dividing(c *model.Coding, mean target) Step {
	return say(lang.WorkMean, operand(c, c.Total), operand(c, c.Sum), mean.written())
}

// operand is a weight or a cost that divides or is divided. A fraction needs brackets there.
func operand(c *model.Coding, n exact.Number) any {
	if strings.Contains(lang.English.Write(c.Exactly(n)), "/") {
		return lang.InBrackets.With(c.Exactly(n))
	}
	return c.Exactly(n)
}

// amount is a cost as a target. One whose decimals never end may be rounded.
func amount(cost exact.Number, slips ...slip) target {
	if strings.Contains(cost.String(), "/") {
		return target{value: cost, places: 2, slips: slips}
	}
	return target{value: cost, slips: slips}
}

// Total asks what the student's own tree costs, given its codeword lengths.
func Total(c *model.Coding, lengths []int) Question { return totalOf(c, lengths, true) }

func totalOf(c *model.Coding, lengths []int, ownTree bool) Question {
	cost := code.Cost(c.Weights, lengths)
	t := amount(cost,
		slip{c.Sum, lang.SlipSumOfWeights},
		slip{exact.Sum(exact.Ints(lengths...)), lang.SlipSumOfLengths},
		slip{c.FixedTotal(), lang.SlipFixedLength},
		slip{cost.Sub(c.Sum), lang.SlipNoRoot},
		slip{cost.Add(c.Sum), lang.SlipLeavesToo},
	)
	t.optimum = !ownTree
	return t.question(lang.AskTotal.With(c.Columns().Cost), lang.HintTotal.With(), c.Amount(c.Exactly(cost)),
		costing(c, lengths))
}

// FixedTotal asks what the shortest fixed-length code costs.
func FixedTotal(c *model.Coding) Question {
	length, cost := c.FixedLength(), c.Exactly(c.FixedTotal())
	return amount(c.FixedTotal(),
		slip{exact.Int(length), lang.SlipOneCodeword},
		slip{exact.Int(length * len(c.Symbols)), lang.SlipSumOfLengths},
		slip{c.Sum.Times(length - 1), lang.SlipFixedShort},
		slip{c.Sum.Times(length + 1), lang.SlipFixedLong},
		slip{c.Sum.Times(8), lang.SlipFixedLong},
	).question(lang.AskFixedTotal.With(c.Columns().Cost), lang.HintFixed.With(len(c.Symbols)), c.Amount(cost),
		say(lang.WorkFixed, len(c.Symbols), c.Amount(length), c.Exactly(c.Sum), length, cost))
}

// fixedLength stands in for FixedTotal where the weights count no message.
func fixedLength(c *model.Coding) Question {
	length := c.FixedLength()
	return amount(exact.Int(length),
		slip{exact.Int(length - 1), lang.SlipFixedShort},
		slip{exact.Int(length + 1), lang.SlipFixedLong},
	).question(lang.AskFixedLength.With(), lang.HintFixedLength.With(len(c.Symbols)), c.Amount(length),
		say(lang.WorkFixedLength, len(c.Symbols), c.Amount(length)))
}

func (e *Exercise) total() {
	q := totalOf(e.Coding, e.Coding.Lengths, false)
	q.Ask, q.Working = lang.AskHuffmanTotal.With(), huffmanCost(e.Coding)
	e.giveWeights(q)
}

func (e *Exercise) average() {
	c := e.Coding
	mean := c.Total.Div(c.Sum)
	t := target{value: mean, places: 2, optimum: true, slips: []slip{
		{exact.Sum(exact.Ints(c.Lengths...)).Div(exact.Int(e.Size)), lang.SlipPlainMean},
		{c.Total, lang.SlipNotDivided},
		{c.Total.Div(exact.Int(e.Size)), lang.SlipDividedBySymbols},
		{exact.Int(c.FixedLength()), lang.SlipFixedLength},
		{mean.Sub(exact.Int(1)), lang.SlipNoRoot},
		{e.Entropy(), lang.SlipEntropy},
	}}
	working := huffmanCost(c)
	if !c.Probabilities() {
		working = append(working, dividing(c, t))
	}
	e.giveWeights(t.question(lang.AskAverage.With(), lang.HintAverage.With(),
		lang.PerSymbol.With(c.Amount(t.written())), working...))
}

func (e *Exercise) saving() {
	c := e.Coding
	fixed, saved := FixedTotal(c), c.FixedTotal().Sub(c.Total)
	fixed.Ask = lang.AskFixedBits.With()
	if !c.Whole() {
		fixed = fixedLength(c)
	}
	t := target{value: saved.Div(c.FixedTotal()).Times(100), places: 1, percent: true, slips: []slip{
		{c.Total.Div(c.FixedTotal()).Times(100), lang.SlipWhatIsLeft},
		{saved.Div(c.Total).Times(100), lang.SlipWrongBase},
		{saved, lang.SlipBitsSaved},
	}}
	working := huffmanCost(c)
	if !c.Whole() {
		working = append(working, FixedTotal(c).Working...)
	}
	working = append(working, say(lang.WorkSaving, operand(c, c.FixedTotal()), c.Exactly(c.Total), t.written()))
	e.giveWeights(fixed,
		t.question(lang.AskSaving.With(), lang.HintSaving.With(), lang.AsPercent.With(t.written()), working...))
}

// workingPlaces is how many decimal places the working keeps.
const workingPlaces = 4

func (e *Exercise) entropy() { e.giveWeights(e.askEntropy(), e.askEfficiency()) }

func (e *Exercise) askEntropy() Question {
	c, entropy := e.Coding, e.Entropy()
	times := func(factor float64) exact.Number { return nearly(entropy.Float() * factor) }
	t := target{value: entropy, places: practice.EntropyPlaces, slips: []slip{
		{c.Total.Div(c.Sum), lang.SlipMeanLength},
		{times(math.Ln2), lang.SlipLogBase},
		{times(math.Log10(2)), lang.SlipLogBase},
		{entropy.Times(-1), lang.SlipSign},
		{nearly(math.Log2(float64(e.Size))), lang.SlipEquallyLikely},
	}}
	term := func(symbol int) any {
		p := c.Weights[symbol].Over(c.Sum)
		return lang.Rounded{Value: -p * math.Log2(p), Places: workingPlaces}
	}
	step := Step{lang.WorkEntropyTerms.With(), Table{symbolRow(c), weightRow(c), row(c, lang.EntropyTermRow, term)}}
	if !c.Probabilities() {
		step.Text = lang.WorkEntropyOfWeights.With(c.Exactly(c.Sum))
	}
	return t.question(lang.AskEntropy.With(), lang.HintEntropy.With(), lang.PerSymbol.With(c.Amount(t.written())),
		step, say(lang.WorkEntropySum, target{value: entropy, places: workingPlaces}.written()))
}

func (e *Exercise) askEfficiency() Question {
	c, efficiencies := e.Coding, e.Efficiencies()
	entropy, mean := e.Entropy(), c.Total.Div(c.Sum)
	t := target{value: efficiencies[0], also: efficiencies[1:], places: practice.EfficiencyPlaces, percent: true}
	t.slips = []slip{
		{exact.Int(100).Sub(t.value), lang.SlipWhatIsWasted},
		{entropy.Div(exact.Int(c.FixedLength())).Times(100), lang.SlipFixedEfficiency},
	}
	if entropy.Sign() > 0 { // very unequal weights leave none in twelve places
		t.slips = slices.Insert(t.slips, 0, slip{mean.Div(entropy).Times(100), lang.SlipUpsideDown})
	}
	working := huffmanCost(c)
	if !c.Probabilities() {
		working = append(working, dividing(c, target{value: mean, places: workingPlaces}))
	}
	short := func(n exact.Number) exact.Number { return target{value: n, places: workingPlaces}.rounded() }
	working = append(working, say(lang.WorkEfficiency, short(entropy), short(mean), t.written()))
	return t.question(lang.AskEfficiency.With(), lang.HintEfficiency.With(), lang.AsPercent.With(t.written()),
		working...)
}

// nearly returns a float to more places than anybody types.
func nearly(f float64) exact.Number { return decimal(strconv.FormatFloat(f, 'f', 12, 64)) }
