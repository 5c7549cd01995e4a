package compare

import (
	"math"
	"strconv"

	"huffman-playground/core/code"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// A BlockRate is what Huffman's code spends on blocks of one size. If Err is
// set, there is no such code, or its file is still being counted. If Skipped
// is set, it is too large to build unasked.
type BlockRate struct {
	Size    int
	Symbols int
	Rate    float64 // in digits per symbol of the source
	Entropy float64 // of the blocks, in the same unit
	// For a text or a file:
	Count          int // of its blocks
	Message, Table int // in digits; see tableDigits

	Skipped bool
	Err     error
}

// Pending reports whether the rate waits for its file to be counted.
func (r BlockRate) Pending() bool {
	return r.Err != nil && lang.Explain(r.Err).Phrase == lang.NotCountedYet
}

// quickBlocks is the most blocks of a table that are coded while the user types.
const quickBlocks = 4096

// BlockRates codes a state's input in blocks of every size. Known is an earlier
// result for the same input, or nil: only what was not counted then is worked out.
func BlockRates(state link.State, file *model.File, known []BlockRate) []BlockRate {
	rates := make([]BlockRate, link.MaxBlock)
	arity, chosen := max(state.Arity, 2), state.Block
	for i := range rates {
		if known != nil && !known[i].Pending() {
			rates[i] = known[i]
			continue
		}
		state.Block = i + 1
		if i > 0 && state.Weights.Set && state.Block != chosen {
			if n := math.Pow(float64(rates[0].Symbols), float64(state.Block)); quickBlocks < n &&
				n <= source.MaxSymbols {
				rates[i] = BlockRate{Size: state.Block, Symbols: int(n), Skipped: true}
				continue
			}
		}
		s, err := model.ReadWeights(state, file)
		rates[i] = BlockRate{Size: state.Block, Symbols: len(s.Symbols), Err: err}
		if err == nil {
			cost := huffman.Optimum(s.Weights, arity)
			rates[i].Rate = cost.Over(s.Length)
			rates[i].Entropy = code.Entropy(s.Weights, arity) * s.Sum.Over(s.Length)
			if s.Counted {
				rates[i].Count, rates[i].Message = int(s.Sum.Float()), int(cost.Float())
				rates[i].Table = tableDigits(s.Symbols, arity)
			}
		}
	}
	return rates
}

// tableDigits estimates what it takes to send a Huffman code along with a message: a bit
// for each node of the tree, to tell leaves from the rest, and the bytes of the symbols.
func tableDigits(symbols []string, arity int) int {
	leaves := len(symbols) + huffman.Dummies(len(symbols), arity)
	bits := leaves + max(1, (leaves-1)/(arity-1))
	for _, symbol := range symbols {
		bits += 8 * len(symbol)
	}
	return int(math.Ceil(float64(bits) / math.Log2(float64(arity))))
}

// describeBlocks plots what Huffman's code spends on a symbol against the size of a block, and offers each size.
func describeBlocks(s *view.Screen) report.Part {
	r := resultsOf(s)
	r.blocks = BlockRates(s.Of, s.File, r.blocks)
	sizes := report.Section{Class: "sizes", Name: lang.BlockLabel.With()}
	var known []BlockRate
	var note lang.Message
	for _, rate := range r.blocks {
		detail, why := lang.BlockCount.With(rate.Symbols), lang.Message{}
		switch {
		case rate.Pending():
			detail = lang.AsIs.With("…")
		case rate.Err != nil:
			detail, why = lang.BlocksTooMany.With(), lang.Explain(rate.Err)
		case rate.Skipped:
			why = lang.BlocksSkipped.With()
		default:
			known = append(known, rate)
		}
		if note.IsZero() {
			note = why
		}
		sizes.Parts = append(sizes.Parts, report.Button{
			Action: choose(s, "block", strconv.Itoa(rate.Size), blocksFold).If(rate.Err == nil),
			Label:  lang.BlockChoice.With(rate.Size, detail), Look: report.Toggle, On: rate.Size == s.Coding.Block,
		})
	}
	title := lang.BlocksTitle.With(s.Coding.Columns().Cost)
	return report.Styled("blocks", report.Beside{
		report.Titled(title, blockPlot(s, known, r.blocks), sizes, report.Guide{Part: report.Hint(note)},
			report.If(!s.Coding.Counted, report.Hint(lang.RootScale.With()))),
		report.Styled("explained", explainBlocks(s, known)...),
	})
}

// blockPlot draws the rates that are known, with a place on its axis for all of them.
func blockPlot(s *view.Screen, known, rates []BlockRate) report.Diagram {
	const width, height, top, bottom, axis = 390, 160, 24, 22, 20
	entropy := rates[0].Entropy
	low, high := entropy, entropy
	for _, r := range known {
		low, high = min(low, r.Rate), max(high, r.Rate)
	}
	x := func(r BlockRate) float64 { return width * (float64(r.Size) - 0.5) / float64(len(rates)) }
	y := func(rate float64) float64 {
		if high-low < tiny {
			return height / 2
		}
		share := max(0, rate-low) / (high - low)
		if !s.Coding.Counted { // a table's rates crowd just over the entropy
			share = math.Sqrt(share)
		}
		return top + (1-share)*(height-top-bottom)
	}
	// The entropy is named on the side of its line that the points are not on.
	name := report.Label{At: figure.Point{X: 76, Y: y(entropy) + 11}, Text: s.T(lang.EntropyLine, s.Rounded(entropy, 3))}
	if low < entropy-tiny {
		name.At = figure.Point{X: width - 76, Y: y(entropy) - 10}
	}
	plot := report.Diagram{Width: width, Height: height + 2*axis, Labels: []report.Label{name,
		{At: figure.Point{X: width / 2, Y: height + 1.5*axis}, Text: s.T(lang.BlockLabel)}}}
	bound := report.Line{Points: []figure.Point{{Y: y(entropy)}, {X: width, Y: y(entropy)}}}
	curve, said := report.Line{Marked: true}, lang.List{}
	rows := [][]string{{s.T(lang.BlockLabel)}, {s.T(lang.PerSymbolWord)}}
	for _, r := range known {
		rate := s.Rounded(r.Rate, 4)
		curve.Points, said = append(curve.Points, figure.Point{X: x(r), Y: y(r.Rate)}), append(said, lang.BlockRate.With(rate, r.Size))
		plot.Labels = append(plot.Labels, report.Label{At: figure.Point{X: x(r), Y: y(r.Rate) - 13}, Text: rate},
			report.Label{At: figure.Point{X: x(r), Y: height + axis/2}, Text: strconv.Itoa(r.Size)})
		rows[0], rows[1] = append(rows[0], strconv.Itoa(r.Size)), append(rows[1], rate)
	}
	plot.Lines, plot.Title = []report.Line{bound, curve}, s.T(lang.BlockPlot, said, s.Rounded(entropy, 3))
	plot.Table = report.Matrix(plot.Title, append(rows, []string{name.Text}))
	return plot
}

// tiny is a difference between two rates that is only rounding.
const tiny = 1e-9

// explainBlocks says what the plot of the known rates shows for this input, and what the table costs.
func explainBlocks(s *view.Screen, known []BlockRate) []report.Part {
	if len(known) == 0 {
		return nil
	}
	single, last := known[0], known[len(known)-1]
	var rise, dive lang.Message
	for i := len(known) - 1; i > 0; i-- { // so that the first is the one that is named
		if known[i].Rate > known[i-1].Rate+tiny {
			rise = lang.BlocksRise.With(known[i-1].Size, known[i].Size)
			if s.Coding.Counted {
				rise = lang.TextBlocksRise.With(known[i-1].Size, known[i].Size)
			}
		}
		if r := known[i]; dive.IsZero() && r.Rate < single.Entropy-tiny { // and here the last
			dive = lang.BlocksDive.With(r.Size, r.Count, r.Symbols)
		}
	}
	if s.Coding.Counted {
		return append([]report.Part{report.Say(lang.TextBlocks.With(), dive), report.Say(rise)}, blockAccount(s, known)...)
	}
	waste := lang.BlocksShareWaste
	if single.Rate < single.Entropy+tiny {
		waste = lang.BlocksNoWaste
	}
	return []report.Part{
		report.Say(lang.BlocksProduct.With(), waste.With(s.Coding.Amount(1))), report.Say(rise),
		report.If(last.Symbols > single.Symbols,
			report.Say(lang.BlocksTableGrows.With(single.Symbols, last.Symbols, last.Size))),
	}
}

// blockAccount adds the code's table to the message, for each size of block.
func blockAccount(s *view.Screen, known []BlockRate) []report.Part {
	best := known[0]
	rows := [][]string{{s.T(lang.BlockLabel)}, {s.T(lang.GzipMessage)}, {s.T(lang.GzipTable)}, {s.T(lang.ColumnTotal)}}
	for _, r := range known {
		if r.Message+r.Table < best.Message+best.Table {
			best = r
		}
		for i, number := range []int{r.Size, r.Message, r.Table, r.Message + r.Table} {
			rows[i] = append(rows[i], s.Language.Write(number))
		}
	}
	coding, least := s.Coding, best.Message+best.Table
	outcome, estimate := report.Say(lang.BlocksBest.With(best.Size, coding.Amount(least))), report.Hint(lang.TableEstimate.With())
	if plain := coding.UTF8.Float() / math.Log2(float64(coding.Arity)); plain < float64(least) {
		outcome.Sentences = append(outcome.Sentences, lang.PlainIsShorter.With(coding.UTF8))
	}
	if coding.Arity > 2 {
		estimate.Sentences = append(estimate.Sentences, lang.TableInDigits.With(coding.Arity))
	}
	table := report.Matrix(s.T(lang.GzipTable), rows[:3])
	table.Total = report.Cells(rows[3]...)
	return []report.Part{table, outcome, estimate}
}
