package tree

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

const (
	// mostInOrder is the longest message that ribbons show symbol by symbol. A longer one is grouped, as a table is.
	mostInOrder = 72
	// Up to mostGroups symbols then have a stretch each. Of more, the rare ones would
	// be slivers without a name, so all but the heaviestGroups share one stretch.
	mostGroups, heaviestGroups = 40, 24
)

// An encoding is a code for the symbols on a screen, to be drawn as a ribbon.
type encoding struct {
	ID       string
	Caption  lang.Message
	Total    exact.Number
	Codeword func(symbol int) string
	Length   func(symbol int) int
}

// encodingOf makes an encoding of some codewords.
func encodingOf(id string, caption lang.Message, built model.Built) encoding {
	return encoding{ID: id, Caption: caption, Total: built.Total,
		Codeword: func(symbol int) string { return built.Code[symbol] },
		Length:   func(symbol int) int { return built.Lengths[symbol] }}
}

// fixedEncoding is the fixed-length code, with a caption that says what that means for this input.
func fixedEncoding(s *view.Screen) encoding {
	coding, length := s.Coding, s.Coding.FixedLength()
	caption := lang.FixedNeeds.With(len(coding.Symbols), coding.Amount(length))
	if length > coding.LeastLength() {
		caption = lang.FixedHas.With(coding.Amount(length))
	} else if coding.Block > 1 {
		caption.Phrase = lang.FixedBlocksNeed
	}
	return encoding{ID: "fixed", Caption: caption, Total: coding.FixedTotal(),
		Codeword: coding.FixedCodeword, Length: func(int) int { return length }}
}

// ribbonsOf sets encodings of the whole input one under another, and marks what the second saves on the first.
func ribbonsOf(s *view.Screen, encodings ...encoding) report.Ribbons {
	r := report.Ribbons{Hue: s.Hue}
	stretches := stretchesOf(s)
	var said []string
	for _, e := range encodings {
		r.Ribbons = append(r.Ribbons, report.Ribbon{Total: report.Total{ID: e.ID, Data: e.Total.String()},
			Caption: e.Caption.In(s.Language), Length: e.Total.Over(view.Divisor(s)), Stretches: stretches(e)})
		said = append(said, e.Caption.In(s.Language))
	}
	if saved := encodings[0].Total.Sub(encodings[1].Total); saved.Sign() > 0 {
		share := lang.Percent{Share: saved.Over(encodings[0].Total), Places: 1}
		if saved.Times(100).Div(encodings[0].Total).IsInt() {
			share.Places = 0
		}
		r.Saved = []string{s.T(lang.Saved, s.Coding.Amount(s.Total(saved))), s.Language.Write(share)}
		said = append(said, strings.Join(r.Saved, " "))
	}
	r.Title = strings.Join(said, ". ") + "."
	return r
}

// ribbonsToGuess is [ribbonsOf] for a figure that asks what a code will cost: it has only the first encoding.
func ribbonsToGuess(s *view.Screen, encodings ...encoding) report.Ribbons {
	r := ribbonsOf(s, encodings[0], encodings[0])
	r.Ribbons[1] = report.Ribbon{Caption: s.T(view.CodeName(s))}
	r.Ribbons[1].ID, r.Ribbons[1].Data = "huffman", encodings[1].Total.String()
	if s.HidesCode {
		r.Ribbons[1].Data = ""
	}
	r.Title = r.Ribbons[0].Caption + "."
	return r
}

// stretchesOf returns a function that cuts any encoding into the same stretches.
func stretchesOf(s *view.Screen) func(encoding) []report.Stretch {
	coding := s.Coding
	if (coding.Counted || coding.OfMessage) && !coding.Partial && coding.Sum.Float() <= mostInOrder {
		if message, _, _ := coding.Spell(0, mostInOrder); exact.Int(len(message)).Equal(coding.Sum) {
			return func(e encoding) (all []report.Stretch) {
				for _, symbol := range message {
					all = append(all, report.Stretch{Symbol: symbol, Label: coding.Labels.Of(symbol),
						Length: float64(e.Length(symbol)), Digits: e.Codeword(symbol)})
				}
				return all
			}
		}
	}
	heaviest := s.Heaviest(mostGroups)
	if len(coding.Symbols) > mostGroups {
		heaviest = heaviest[:heaviestGroups]
	}
	if s.HidesCode { // their order would tell the first merge
		heaviest = slices.Sorted(slices.Values(heaviest))
	}
	return func(e encoding) (all []report.Stretch) {
		rest := e.Total
		for _, symbol := range heaviest {
			cost := coding.Weights[symbol].Times(e.Length(symbol))
			rest = rest.Sub(cost)
			all = append(all, report.Stretch{Symbol: symbol, Label: coding.Labels.Of(symbol), Length: cost.Over(view.Divisor(s)),
				Sum: s.Total(coding.Weights[symbol]) + "×" + strconv.Itoa(e.Length(symbol))})
		}
		if others := len(coding.Symbols) - len(heaviest); others > 0 {
			all = append(all, report.Stretch{Symbol: -1, Label: "+" + s.Language.Write(others), Length: rest.Over(view.Divisor(s))})
		}
		return all
	}
}
