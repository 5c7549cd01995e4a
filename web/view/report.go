package view

import (
	"cmp"
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// This file has the parts of a report that several views share.

// Report says what the screen shows, without its controls.
func (s *Screen) Report() report.Report {
	r := report.Report{Title: lang.EmbedTitle.In(s.Language), Language: s.Language}
	if s.Coding == nil || len(s.Coding.Symbols) == 0 {
		r.Parts = []report.Part{report.Say(cmp.Or(s.Refusal.Phrase, lang.EmbedTitle).With(s.Refusal.Args...))}
		return r
	}
	switch {
	case s.Drawing != nil && s.Shows(link.TreePanel):
		r.Title = s.Title()
	case s.Code != nil && s.Shows(link.TablePanel):
		r.Title = s.T(lang.TableTitle)
	default:
		r.Title = "Huffman Playground: " + s.T(s.View.Title)
	}
	if s.State.Kind == "" || !s.View.Asks { // an exam question has its own givens
		r.Parts = append(r.Parts, s.Panel(link.InputPanel, Given))
	}
	r.Parts = append(r.Parts, report.In(report.Warning, s.Refusal), report.In(report.Warning, s.Remarks()...))
	r.Parts = append(r.Parts, s.Parts()...)
	return r
}

// Parts describes the panels that show, other than the input.
func (s *Screen) Parts() []report.Part {
	describe := s.View.Report
	if s.Variant != nil {
		describe = s.Variant.Report
	}
	if describe == nil {
		return []report.Part{s.Panel(link.TreePanel, TreeOf)}
	}
	return describe(s)
}

// Panel describes a part if its panel shows.
func (s *Screen) Panel(panel link.Panels, describe func(*Screen) report.Part) report.Part {
	if !s.Shows(panel) {
		return nil
	}
	return describe(s)
}

// Disclosure describes a section that is open if the link says so, or else as usual.
func (s *Screen) Disclosure(name string, usual bool, title lang.Phrase, describe func(*Screen) report.Part) report.Part {
	return report.Disclosure{Name: name, Title: title, Open: s.State.Unfolded(name, usual), Usual: usual,
		Content: func() report.Part { return describe(s) }}
}

// HoldsBackTotal reports whether the screen is a figure at the start of its
// construction. That poses a question, which its total would answer.
func (s *Screen) HoldsBackTotal() bool { return s.State.Embed && s.Step == 0 && s.Usual > 0 }

// Remarks returns what the user should know of the input and of its code.
func (s *Screen) Remarks() []lang.Message {
	coding := s.Coding
	if coding == nil || s.Stale {
		return nil
	}
	all := slices.Concat(coding.Notices, s.Notices)
	if len(coding.Symbols) == 1 && !coding.Own && coding.Adaptive == nil {
		all = append(all, lang.OneSymbol.With())
	}
	return all
}

// T writes a phrase in the screen's language.
func (s *Screen) T(phrase lang.Phrase, args ...any) string {
	return phrase.With(args...).In(s.Language)
}

// TreeOf describes the screen's figure.
func TreeOf(s *Screen) report.Part {
	return report.Tree{Title: s.Title(), Drawing: s.Drawing}
}

// Given describes the input: a text, or the symbols with their codewords or weights.
func Given(s *Screen) report.Part {
	const mostSymbols, mostCharacters = 128, 400
	coding := s.Whole
	if coding.Block > 1 && !coding.Counted { // what was given is the table, and not its blocks
		single := s.Of
		single.Block, single.Method, single.Width = 1, link.Huffman, 0
		if table, err := model.New(single, nil); err == nil {
			coding = table
		}
	}
	under := func(title lang.Phrase, value func(symbol int) string) report.Part {
		d := report.Digits{Title: title.With(), More: len(coding.Symbols) > mostSymbols}
		for symbol := range min(len(coding.Symbols), mostSymbols) {
			d.Words = append(d.Words, report.Word{Label: coding.Labels.Of(symbol), Digits: value(symbol), Symbol: symbol})
		}
		return d
	}
	var parts []report.Part
	switch {
	case coding.OfLengths:
		parts = append(parts, under(lang.LengthsLabel, func(i int) string { return s.Language.Write(coding.Lengths[i]) }))
	case coding.Own && coding.Adaptive == nil:
		parts = append(parts, under(lang.CodeLabel, func(i int) string { return visibleDigits(coding.Code[i]) }))
	}
	if coding.Weighted && !coding.Counted && !coding.OfMessage {
		parts = append(parts,
			under(lang.WeightsLabel, func(i int) string { return s.Language.Write(coding.Exactly(coding.Weights[i])) }))
	}
	if coding.Message != "" && (coding.Counted || coding.OfMessage || s.Shows(link.BitsPanel)) {
		var text []string
		for char := range source.Split(coding.Message, source.Char) {
			if len(text) == mostCharacters {
				text = append(text, "…")
				break
			} else if char != " " {
				char = label.Visible(char)
			}
			text = append(text, char)
		}
		parts = append(parts, report.Say(lang.CaptionedCode.With(lang.TextTab, strings.Join(text, ""))))
	}
	return report.Group(parts...)
}

// visibleDigits shows every digit of a codeword, however long it is.
func visibleDigits(codeword string) string {
	if strings.Trim(codeword, code.Digits) == "" {
		return codeword
	}
	var out strings.Builder
	for _, digit := range code.Split(codeword) {
		out.WriteString(label.Visible(digit))
	}
	return out.String()
}

// RowsPerPage is how much of a long table shows at once.
const RowsPerPage = 32

// TableOrder returns the symbols as the code table lists them: those of a table
// in its own order, and those of a text from the most common.
func TableOrder(coding *model.Coding) []int {
	if coding.Counted {
		return exact.Falling(coding.Weights)
	}
	return code.Order(len(coding.Symbols), cmp.Compare)
}

// CodeTableOf describes the panel of the code table, at its first page.
func CodeTableOf(s *Screen) report.Part {
	order := TableOrder(s.Coding)
	t := s.CodeTable(order[:min(len(order), RowsPerPage)])
	t.More = len(order) > RowsPerPage
	return report.Titled(lang.TableTitle.With(), t, s.CodeFacts())
}

// CodeTable lists some symbols with their weights and codewords, as far as those
// are known. Its total is that of all the symbols.
func (s *Screen) CodeTable(symbols []int) report.Table {
	coding, headings := s.Coding, s.Coding.Columns()
	t := report.Table{Name: s.T(lang.TableTitle), Rows: make([]report.Row, len(symbols))}
	for i, symbol := range symbols {
		t.Rows[i] = report.Row{Symbol: symbol, OfSymbol: true}
	}
	var totals []report.Cell
	add := func(column report.Column, total report.Cell, cell func(symbol int) report.Cell) {
		if column.Kind == report.Numbers && !coding.Weighted {
			return
		}
		t.Columns, totals = append(t.Columns, column), append(totals, total)
		for i, symbol := range symbols {
			t.Rows[i].Cells = append(t.Rows[i].Cells, cell(symbol))
		}
	}
	number := func(n exact.Number) report.Cell {
		cell := report.Cell{Text: s.Language.Write(coding.Exactly(n)), Data: table.WriteNumber(n)}
		if coding.Fractions {
			cell.Data = n.Fraction()
		}
		return cell
	}
	digits := func(codeword string) report.Cell { return report.Cell{Text: visibleDigits(codeword), Data: codeword} }
	codeword, cost, unknown := s.T(headings.Codeword), s.T(headings.Cost), ""
	if s.Unfinished {
		codeword, cost, unknown = s.T(lang.SoFar, codeword), s.T(lang.SoFar, cost), figure.Unknown
	}

	add(report.Column{Heading: s.T(headings.Symbol), Kind: report.Symbols}, report.Cell{Text: s.T(lang.ColumnTotal)},
		func(i int) report.Cell { return report.Cell{Text: coding.Labels.Inline(i), Data: coding.Symbols[i]} })
	add(report.Column{Heading: s.T(headings.Weight), Term: report.Term{Name: "weight", Meaning: lang.MeansWeight}},
		number(coding.Sum), func(i int) report.Cell { return number(coding.Weights[i]) })
	add(report.Column{Heading: s.T(headings.Share)}, report.Cell{}, func(i int) report.Cell {
		return report.Cell{Text: s.Language.Write(lang.Percent{Share: coding.Weights[i].Over(coding.Sum), Places: 1})}
	})
	if coding.Method != link.Fixed || coding.Own {
		add(report.Column{Heading: s.T(headings.Fixed), Kind: report.Codewords, Hook: "fixed"}, report.Cell{},
			func(i int) report.Cell { return digits(coding.FixedCodeword(i)) })
	}
	add(report.Column{Heading: codeword, Kind: report.Codewords, Hook: "coded"}, report.Cell{},
		func(i int) report.Cell {
			if coding.Stepped() { // merges add digits in front, and the other methods at the end
				return digits(unknown + s.Code[i])
			} else if s.Unfinished && s.Code[i] != coding.Code[i] {
				return digits(s.Code[i] + unknown)
			}
			return digits(s.Code[i])
		})
	add(report.Column{Heading: cost}, number(coding.Total),
		func(i int) report.Cell { return number(coding.Weights[i].Times(code.Length(s.Code[i]))) })
	if coding.Weighted && !s.Unfinished {
		t.Total = totals
	}
	return t
}

// CodeFacts are what stands under the code table, once the code is known.
func (s *Screen) CodeFacts() report.Facts {
	if s.Unfinished {
		return nil
	}
	coding, counted := s.Coding, lang.Symbols
	if coding.Block > 1 {
		counted = lang.DistinctBlocks
	}
	facts := report.Facts{
		{Text: counted.With(len(coding.Symbols))}, {Text: lang.LongestFact.With(code.Longest(coding.Lengths))},
	}
	if coding.Weighted {
		facts = append(facts, report.Fact{
			Text: lang.VarianceFact.With(s.Rounded(code.Variance(coding.Weights, coding.Lengths), 2)),
			Term: report.Term{Name: "variance", Meaning: lang.MeansVariance},
		})
	}
	return facts
}

// Decoded writes the last of the symbols that have been read. The function gives each by its place.
func (s *Screen) Decoded(read int, symbolAt func(place int) int) string {
	const most = 200
	if read > most {
		return "…" + s.Coding.Transcribe(read-most, read, symbolAt)
	}
	return s.Coding.Transcribe(0, read, symbolAt)
}

// Decoding describes digits to decode, and what has come of them so far.
func (s *Screen) Decoding(digits []string, decoded string, notices ...report.Part) report.Part {
	const most = 400
	typed := visibleDigits(strings.Join(digits[:min(len(digits), most)], ""))
	if len(digits) > most {
		typed += "…"
	}
	return report.Group(
		report.Say(lang.CaptionedCode.With(lang.DigitsLabel, typed)),
		report.If(decoded != "", report.In(report.Lead, lang.DecodedAs.With(label.Isolate(decoded)))),
		report.Group(notices...),
	)
}
