package tree

import (
	"math"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// describeTotals sets Huffman's code against the fixed-length one, and against any other that is on the screen.
func describeTotals(s *view.Screen) report.Part {
	coding := s.Coding
	if !coding.Weighted {
		return report.Styled("totals", report.In(report.Lead, lang.NoWeights.With()))
	}
	encodings := []encoding{fixedEncoding(s), huffmanEncoding(s)}
	if coding.Own || coding.Method != link.Huffman && coding.Method != link.Fixed {
		id := coding.Method.String()
		if coding.Own {
			id = "own"
		}
		caption := lang.Captioned.With(view.CodeName(s), coding.Amount(s.Total(coding.Total)))
		encodings = append(encodings, encodingOf(id, caption, coding.Built))
	}
	if s.HoldsBackTotal() { // and the entropy too, which is near it
		return report.Styled("totals", quoted(s), report.In(report.Lead, heldBack(s)), ribbonsToGuess(s, encodings...))
	}
	encodings, kept := withKept(s, encodings)
	ribbons := ribbonsOf(s, encodings...)
	ribbons.Entropy = view.EntropyTotal(s)
	return report.Styled("totals", quoted(s), report.In(report.Lead, headline(s)), ribbons, kept, marks(s))
}

// heldBack asks for the total, and says when it will show.
func heldBack(s *view.Screen) lang.Message {
	if s.State.Predict {
		return lang.PredictTotal.With()
	}
	return lang.TotalHeldBack.With()
}

// quoted is the text that a slide is about, since a slide has no box for it.
func quoted(s *view.Screen) report.Part {
	const mostCharacters = 140
	if !s.State.Slide || s.HasInput() || !s.Coding.Counted {
		return nil
	}
	return report.Styled("quoted", report.Say(lang.Quoted.With(label.Isolate(view.Excerpt(s.Coding.Message, mostCharacters)))))
}

func huffmanEncoding(s *view.Screen) encoding {
	built := s.Coding.Built
	if !s.Coding.Stepped() {
		built, _ = s.Coding.Build(link.Huffman) // which every input has
	}
	caption := lang.HuffmanVaries
	if built.Total.Equal(s.Coding.FixedTotal()) {
		caption = lang.HuffmanSavesNothing
	}
	return encodingOf("huffman", caption.With(), built)
}

// headline gives the two totals in one line.
func headline(s *view.Screen) lang.Message {
	coding, needs := s.Coding, lang.HuffmanNeeds
	switch {
	case coding.Probabilities() && coding.Block > 1:
		needs = lang.HuffmanMeanBlock
	case !coding.Whole():
		needs = lang.HuffmanMean
	case !coding.Counted && !coding.OfMessage && coding.Message != "":
		needs = lang.TableNeeds
	}
	return lang.Saving.With(coding.Amount(s.Total(coding.HuffmanTotal())), needs, s.Total(coding.FixedTotal()))
}

// marks are the quieter measures: the entropy, and the input as it is usually stored.
func marks(s *view.Screen) report.Facts {
	coding := s.Coding
	facts := report.Facts{{Class: "entropy", Text: lang.EntropyFact.With(coding.Amount(view.Entropy(s))),
		Term: report.Term{Name: "entropy", Meaning: lang.MeansEntropy}}}
	if coding.UTF8.Sign() == 0 || coding.Block > 1 && !coding.Counted { // a table's blocks are no text
		return facts
	}
	name, size := lang.UTF8, lang.Bits.With(s.Total(coding.UTF8))
	switch {
	case coding.Raw:
		name = lang.RawBytes
	case coding.ASCII && coding.Width > 0: // beside another width, ASCII's own is in question
		name = lang.ASCIIInBytes
	case coding.ASCII:
		name = lang.ASCII
	}
	if coding.Arity != 2 {
		size = lang.Converted.With(size, lang.About(coding.UTF8.Over(view.Divisor(s))/math.Log2(float64(coding.Arity))))
	}
	return append(facts, report.Fact{Class: "plain", Text: lang.Captioned.With(name, size),
		Total: report.Total{ID: "utf8", Data: coding.UTF8.String()}})
}
