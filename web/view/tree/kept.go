package tree

import (
	"huffman-playground/core/code"
	"huffman-playground/core/table"
	"huffman-playground/core/whatif"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// A code can be kept while the input changes, to see what it costs on the wrong source.

// englishCode is a canonical Huffman code for the blanks and letters of some English prose: the lesson.
const englishCode = `" ":00, a:0110, b:110110, c:110111, d:10110, e:010, f:111000, g:111001, h:0111, ` +
	`i:10111, j:11111111110, k:11111110, l:11000, m:111010, n:11001, o:1000, p:111011, q:1111111110, ` +
	`r:11010, s:1001, t:1010, u:111100, v:1111110, w:111101, x:111111110, y:111110, z:11111111111`

type keptKey struct {
	coding *model.Coding
	table  string
}

var keptCodes memo.Fallible[keptKey, model.Built]

func keptOf(s *view.Screen) (model.Built, error) {
	key := keptKey{s.Coding, s.State.Kept.Value}
	return keptCodes.Get(s.Cache, key, func() (model.Built, error) { return key.coding.Kept(key.table) })
}

// withKept adds the ribbon of the kept code, if there is one, and says what it costs or why it cannot serve.
func withKept(s *view.Screen, encodings []encoding) ([]encoding, report.Part) {
	if s.State.Kept.Value == "" {
		return encodings, nil
	}
	kept, err := keptOf(s)
	if err != nil {
		return encodings, report.Said(report.Say(lang.Explain(err)))
	}
	amount, more := s.Coding.Amount(s.Total(kept.Total)), kept.Total.Sub(s.Coding.HuffmanTotal())
	cost := lang.KeptCostsMore.With(amount, s.Total(more))
	if more.Sign() == 0 {
		cost = lang.KeptCostsSame.With(amount)
	}
	return append(encodings, encodingOf("kept", lang.KeptCode.With(), kept)), report.Said(report.Say(cost))
}

// describeKept has the buttons that keep a code and drop it, and the working for its cost.
func describeKept(s *view.Screen) report.Part {
	coding, has := s.Coding, s.State.Kept.Value != ""
	keep := report.Action{Name: "keep", Run: func(state *link.State) error {
		if len(coding.Symbols) > model.MaxCodewords {
			return lang.TooManyToKeep.With(model.MaxCodewords, len(coding.Symbols))
		}
		return state.Set("kept", table.WriteCodewords(coding.Symbols, coding.Code))
	}}
	drop := report.Do("drop-kept", "", func(state *link.State) { state.Reset("kept") })
	parts := []report.Part{report.Guide{Part: report.Say(lang.KeepHow.With())}, report.Buttons(
		report.Button{Action: keep, Label: lang.KeepCode.With()}, report.If(has, report.Button{Action: drop, Label: lang.DropKept.With()}))}
	if !has {
		return report.Group(parts...)
	}
	if kept, err := keptOf(s); err == nil {
		parts = append(parts, divergenceWorking(s, kept))
	}
	return report.Group(parts...)
}

// divergenceWorking splits a code's mean length less the entropy into its two causes.
func divergenceWorking(s *view.Screen, kept model.Built) report.Part {
	coding, log := s.Coding, logarithm(s.Coding.Arity)
	divergence, waste := whatif.Divergence(coding.Weights, kept.Lengths, coding.Arity)
	rounded := func(x float64) string { return s.Rounded(x, workingPlaces) }
	inDigits := func(x float64) string { return coding.Amount(rounded(x)).In(s.Language) }
	mean, kraft := rounded(kept.Total.Over(coding.Sum)), s.Short(code.Kraft(kept.Lengths, coding.Arity))
	return report.Group(
		report.Formula(lang.NameRedundancy.With(), "L − H", mean+" − "+rounded(coding.Entropy), inDigits(divergence+waste)),
		report.Formula(lang.NameDivergence.With(), "D(p‖q)", "Σ p "+log+" (p ÷ q)", inDigits(divergence)),
		report.Formula(lang.NameWaste.With(), "−"+log+" K", "−"+log+" "+kraft, inDigits(waste)),
		report.Hint(lang.DivergenceHow.With(coding.Arity)),
	)
}
