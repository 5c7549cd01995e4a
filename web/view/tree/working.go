package tree

import (
	"math"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// The working is what an information-theory course asks for, beside the code itself.
const (
	workingRows   = 64
	workingPlaces = 4 // decimals of what is not exact
)

func describeWorking(s *view.Screen) report.Part {
	order := exact.Falling(s.Coding.Weights)
	measures := report.Styled("measures", formulas(s, order)...)
	measures.Parts = append(measures.Parts, report.If(s.Coding.Block > 1, perSymbolOfBlock(s)))
	rows := report.Paged{Name: "working", Length: len(order), Size: workingRows,
		Items: func(first, end int) report.Part { return workingTable(s, order, first, end) }}
	var reduction report.Part
	if s.Coding.Stepped() && s.Steps > 0 {
		measures.Parts, reduction = append(measures.Parts, twoSums(s), report.Say(evenness(s))), describeReduction(s)
	}
	return report.Group(report.Section{Class: "sums", Parts: []report.Part{report.Styled("terms", rows), measures}}, reduction)
}

// logarithm names the logarithm to the base of the code's digits.
func logarithm(arity int) string {
	name := "log"
	for _, digit := range strconv.Itoa(arity) {
		name += string('₀' + digit - '0')
	}
	return name
}

// decimal writes a number exactly if that is short, and otherwise rounded.
func decimal(s *view.Screen, n exact.Number) string {
	text := s.Language.Write(s.Coding.Exactly(n))
	if len(text) <= 7 && (s.Coding.Fractions || n.String() != n.Fraction() || n.IsInt()) {
		return text
	} else if n.Float() < 0.001 {
		return s.Language.Write(lang.About(n.Float()))
	}
	return s.Rounded(n.Float(), workingPlaces)
}

func probability(s *view.Screen, symbol int) exact.Number {
	return s.Coding.Weights[symbol].Div(s.Coding.Sum)
}

// workingTable has the rows of the symbols from first up to end, in an order.
func workingTable(s *view.Screen, all []int, first, end int) report.Table {
	coding, log := s.Coding, logarithm(s.Coding.Arity)
	t := report.Table{Name: s.T(lang.WorkingTitle), More: end < len(all)}
	order := all[first:end]
	for _, symbol := range order {
		t.Rows = append(t.Rows, report.Row{Symbol: symbol, OfSymbol: true})
	}
	add := func(heading string, kind report.Kind, total string, cell func(symbol int) string) {
		t.Columns = append(t.Columns, report.Column{Heading: heading, Kind: kind})
		t.Total = append(t.Total, report.Cell{Text: total})
		for i, symbol := range order {
			t.Rows[i].Cells = append(t.Rows[i].Cells, report.Cell{Text: cell(symbol)})
		}
	}
	information := func(symbol int) float64 {
		return -math.Log2(coding.Weights[symbol].Over(coding.Sum)) / math.Log2(float64(coding.Arity))
	}

	add(s.T(lang.ColumnSymbol), report.Symbols, s.T(lang.ColumnSum), coding.Labels.Inline)
	add("p", report.Numbers, "1", func(i int) string { return decimal(s, probability(s, i)) })
	if model.MethodOf(coding.Method).Steps == model.Shares && !coding.Own {
		before := exact.Number{}
		for _, symbol := range all[:first] {
			before = before.Add(probability(s, symbol))
		}
		add(s.T(lang.ColumnBefore), report.Numbers, "", func(i int) string {
			text := decimal(s, before)
			before = before.Add(probability(s, i))
			return text
		})
	}
	add("−"+log+" p", report.Numbers, "", func(i int) string {
		if math.IsInf(information(i), 0) {
			return "∞"
		}
		return s.Rounded(information(i), workingPlaces)
	})
	add(s.T(lang.ColumnCodeword), report.Codewords, "", func(i int) string { return coding.Code[i] })
	add(s.T(lang.ColumnEll), report.Numbers, "", func(i int) string { return strconv.Itoa(coding.Lengths[i]) })
	add("p × ℓ", report.Numbers, decimal(s, coding.Total.Div(coding.Sum)),
		func(i int) string { return decimal(s, probability(s, i).Times(coding.Lengths[i])) })
	add("−p "+log+" p", report.Numbers, s.Rounded(coding.Entropy, workingPlaces), func(i int) string {
		if math.IsInf(information(i), 0) {
			return "0" // which is its limit
		}
		return s.Rounded(coding.Weights[i].Over(coding.Sum)*information(i), workingPlaces)
	})
	return t
}

// formulas gives each measure by its definition, with the numbers filled in, and as a result.
func formulas(s *view.Screen, order []int) []report.Part {
	coding, log := s.Coding, logarithm(s.Coding.Arity)
	for coding.Weights[order[len(order)-1]].Sign() == 0 { // such a term is 0, and its logarithm is not a number
		order = order[:len(order)-1]
	}
	sum := func(term func(p string, length string) string) string {
		return s.Language.Write(lang.SumOf(len(order), func(i int) any {
			text := term(decimal(s, probability(s, order[i])), strconv.Itoa(coding.Lengths[order[i]]))
			return strings.ReplaceAll(text, " ", "\u00a0") // a line breaks between terms
		}))
	}
	rounded := func(x float64) string { return s.Rounded(x, workingPlaces) }
	inDigits := func(number string) string { return coding.Amount(number).In(s.Language) }
	entropy, mean := rounded(coding.Entropy), decimal(s, coding.Total.Div(coding.Sum))
	efficiency := code.Efficiency(coding.Weights, coding.Lengths, coding.Arity)
	percent := func(share float64) string { return s.Rounded(100*share, 2) + "%" }
	all := []report.Part{
		report.Formula(lang.NameEntropy.With(), "H", "−Σ p "+log+" p",
			"−("+sum(func(p, _ string) string { return p + " " + log + " " + p })+")", inDigits(entropy)),
		report.Formula(lang.KindAverage.With(), "L", "Σ p × ℓ",
			sum(func(p, length string) string { return p + "×" + length }), inDigits(mean)),
		report.Formula(lang.NameEfficiency.With(), "η", "H ÷ L", entropy+" ÷ "+mean, percent(efficiency)),
		report.Formula(lang.NameRedundancy.With(), "L − H", mean+" − "+entropy,
			inDigits(rounded(code.Redundancy(coding.Weights, coding.Lengths, coding.Arity)))),
		report.Formula(lang.NameRelative.With(), "1 − η", percent(1-efficiency)),
		report.Formula(lang.NameVariance.With(), "σ²", "Σ p (ℓ − L)²",
			sum(func(p, length string) string { return p + "×(" + length + " − " + mean + ")²" }),
			rounded(code.Variance(coding.Weights, coding.Lengths))),
	}
	if coding.Own && coding.Code.Decodability().Ambiguity != nil {
		return all[:2] // the entropy bounds only a code that can be read back, so it is no measure of this one
	}
	return all
}

// perSymbolOfBlock turns the measures of a block into those of one of its symbols.
func perSymbolOfBlock(s *view.Screen) report.Part {
	coding := s.Coding
	amount := func(perBlock float64) lang.Message {
		return coding.Amount(s.Rounded(perBlock*coding.Sum.Over(coding.Length), workingPlaces))
	}
	return report.Hint(lang.WorkingPerBlock.With(amount(coding.Entropy), amount(coding.Total.Over(coding.Sum))))
}

// evenness says whether a Huffman tree has the least variance and the least height among them all.
func evenness(s *view.Screen) lang.Message {
	switch e := s.Coding.Huffman.Evenness(); {
	case e.LeastVariance && e.LeastHeight:
		return lang.LeastBoth.With()
	case e.LeastVariance:
		return lang.LeastVariance.With()
	case e.LeastHeight:
		return lang.LeastHeight.With()
	}
	return lang.LeastNeither.With()
}
