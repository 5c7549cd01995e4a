package exercise

import (
	"math"
	"slices"
	"strconv"

	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
)

// This file has the questions on entropy and efficiency.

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
