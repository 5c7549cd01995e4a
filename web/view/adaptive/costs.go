package adaptive

import (
	"slices"
	"strconv"

	"huffman-playground/core/adaptive"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// A row is one way to send the message to a receiver who knows only the spelling.
type row struct {
	id   string // its data-total
	name lang.Phrase
	model.Cost
}

// rows lists adaptive methods, then the static code, and then no code at all.
func rows(coding *model.Coding, first ...row) []row {
	run := coding.Adaptive
	plain := row{"plain", lang.SpeltOut, model.Cost{Symbols: run.Plain}}
	if run.Spelling == adaptive.Spelling(adaptive.UTF8{}) {
		plain.name = lang.UTF8
	}
	return append(first, row{"static", lang.StaticWithTable, run.Static}, plain)
}

func adaptiveRow(method link.Method, cost model.Cost) row {
	return row{method.String(), model.MethodOf(method).Title, cost}
}

// verdict sets the chosen method against the static code with its table.
func verdict(coding *model.Coding) lang.Message {
	sent, static := len(coding.Adaptive.Digits), coding.Adaptive.Static.Total()
	phrase := lang.AdaptiveTies
	if sent < static {
		phrase = lang.AdaptiveWins
	} else if sent > static {
		phrase = lang.AdaptiveLoses
	}
	return ofItsPart(coding, phrase.With(model.MethodOf(coding.Method).Short, lang.Bits.With(sent), max(sent-static, static-sent)))
}

// ofItsPart makes a sentence with a total say so, if that counts only the start of a file.
func ofItsPart(coding *model.Coding, sentence lang.Message) lang.Message {
	if run := coding.Adaptive; run.OfFileStart {
		return lang.ForFileStart.With(len(run.Message), sentence)
	}
	return sentence
}

// barsOf draws each way to send the message: its codewords, and then what tells the receiver the symbols.
func barsOf(s *view.Screen, ways []row) report.Bars {
	bars := report.Bars{Key: []string{s.T(lang.Codewords), s.T(lang.ColumnTelling)}}
	for _, r := range ways {
		bars.Bars = append(bars.Bars, report.Bar{
			ID: r.id, Data: strconv.Itoa(r.Total()), Name: s.T(r.name), Chosen: r.id == s.Coding.Method.String(),
			Segments: []float64{float64(r.Codewords), float64(r.Symbols)}, Value: s.T(lang.Bits, r.Total()),
			Note: s.T(lang.PerSymbol, rateOf(s, r)),
		})
	}
	return bars
}

func rateOf(s *view.Screen, r row) string {
	return s.Rounded(float64(r.Total())/float64(s.Coding.Adaptive.Len()), 2)
}

// describeTotals is the answer of the Tree view.
func describeTotals(s *view.Screen) report.Part {
	coding := s.Coding
	ways := rows(coding, adaptiveRow(coding.Method, coding.CostBy(coding.Method)))
	bars, lead := barsOf(s, ways), verdict(coding)
	if s.HoldsBackTotal() {
		bars.Bars[0].Segments, bars.Bars[0].Value, bars.Bars[0].Note = nil, "?", ""
		lead = lang.TotalHeldBack.With()
	}
	return report.Styled("totals", report.In(report.Lead, lead), bars)
}

// describeAnswer is that of the Compare view.
func describeAnswer(s *view.Screen) report.Part {
	static := s.Coding.Adaptive.Static
	return report.Styled("answer", report.In(report.Lead, verdict(s.Coding)),
		report.Say(ofItsPart(s.Coding, lang.WhyCountTable.With(lang.Bits.With(static.Codewords), static.Symbols))))
}

// describeCosts gives each way to send the message a bar and a row.
func describeCosts(s *view.Screen) report.Part {
	coding := s.Coding
	ways := rows(coding, slices.Clip(adaptiveRows(s))...)
	bars, table := barsOf(s, ways), report.Matrix(s.T(lang.CompareView), [][]string{{
		s.T(lang.ColumnCode), s.T(lang.Codewords), s.T(lang.ColumnTelling), s.T(lang.ColumnBits), s.T(lang.PerSymbolWord),
	}})
	table.Columns[4].Class = "rate"
	for i, r := range ways {
		write := s.Language.Write
		table.Add(s.T(r.name), write(r.Codewords), write(r.Symbols), write(r.Total()), rateOf(s, r))
		table.Rows[i].Chosen, bars.Bars[i].Note = bars.Bars[i].Chosen, ""
	}
	symbols := len(coding.Symbols)
	return report.Styled("adaptive-costs", report.Chart{Table: table, Bars: bars, Amount: 3},
		report.Hint(lang.HowTableIsCounted.With(2*symbols-1, symbols, coding.Adaptive.Spelt)))
}
