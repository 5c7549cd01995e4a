package check

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// describeFolds holds what is there on demand.
func describeFolds(s *view.Screen) report.Part {
	provable := verdictOf(s).Prefix == nil && len(s.Coding.Code) > 1 && !s.State.Embed
	prove := report.Do("prove", "", func(state *link.State) {
		*state = s.State.Only(link.Input|link.Convention).With(link.Layout|link.Look, *state)
		state.View, state.Own = link.WhyView, true
	})
	return view.Folds(s, link.BitsPanel,
		view.Fold(s, "pairs", false, lang.NaiveTitle, describePairs),
		view.Fold(s, "rounds", false, lang.RoundsTitle, describeRounds),
		view.Fold(s, "twin", false, lang.TwinTitle, describeTwin),
		view.FurtherTheory(s,
			view.Fold(s, "suffix", false, lang.SuffixTitle, describeSuffixes),
			view.Fold(s, "monoid", false, lang.MonoidTitle, describeMonoid),
			view.Fold(s, "products", false, lang.ProductsTitle, describeProducts),
		),
		report.If(provable, report.Styled("onward", report.Button{Action: prove, Label: lang.ProveOwn.With(), Look: report.Subtle})),
	)
}

// describePairs runs the plain prefix test, which tries every codeword against every other.
func describePairs(s *view.Screen) report.Part {
	const most = 12
	words := s.Coding.Code
	n, shown, starts, clashes := len(words), min(len(words), most), words.PrefixPairs(), 0
	for _, row := range starts {
		for _, yes := range row {
			if yes {
				clashes++
			}
		}
	}
	table := report.Table{Name: s.T(lang.NaiveTitle), Columns: []report.Column{{Heading: s.T(lang.StartsHeading), Kind: report.Words}}}
	for i, word := range words[:shown] {
		cells := report.Cells(lang.Excerpt(word))
		for j, yes := range starts[i][:shown] {
			cell := report.Cell{Text: s.T(lang.PairNo), Marked: yes}
			if yes {
				cell.Text = s.T(lang.PairYes)
			} else if i == j {
				cell.Text = "–"
			}
			cells = append(cells, cell)
		}
		table.Columns = append(table.Columns, report.Column{Heading: cells[0].Text})
		table.Rows = append(table.Rows, report.Row{Cells: cells})
	}
	found := lang.PairsClash.With(clashes)
	if clashes == 0 {
		found = lang.PairsClear.With()
	}
	return report.Group(
		report.Hint(lang.PairsHow.With()), table, report.If(n > most, report.Hint(lang.PairsFirst.With(most))),
		report.Say(lang.PairsCount.With(n, n-1, n*(n-1)), found), report.Hint(lang.PairsSorted.With(n-1)),
	)
}

// describeRounds runs the test of Sardinas and Patterson.
func describeRounds(s *view.Screen) report.Part {
	const most = 12
	v := verdictOf(s)
	var rounds report.Section
	for i, round := range v.Rounds {
		last := i == len(v.Rounds)-1
		if i >= most-1 && !last {
			continue
		}
		terms := make([]code.Term, len(round))
		for j, suffix := range round {
			terms[j].Word = suffix
		}
		rounds.Parts = append(rounds.Parts, named(lang.Round.With(i+1), setOf(s, terms, func(t code.Term) bool {
			return last && (t.Word == "" || slices.Contains(s.Coding.Code, t.Word))
		})))
	}
	end := lang.RoundsEndWell
	if v.Ambiguity != nil {
		end = lang.RoundsEndBadly
	}
	return report.Group(report.Hint(lang.RoundsHow.With()), rounds, report.Say(end.With()))
}

// prefixTwin returns the canonical prefix code with a code's lengths and digits.
// Their Kraft sum must be at most 1.
func prefixTwin(coding *model.Coding) code.Code {
	twin := code.Canonical(coding.Lengths, coding.Arity)
	for i, word := range twin {
		twin[i] = ""
		for _, digit := range word {
			twin[i] += coding.Digits[strings.IndexRune(code.Digits, digit)]
		}
	}
	return twin
}

// describeTwin shows that giving up the prefix rule gains nothing.
func describeTwin(s *view.Screen) report.Part {
	coding, v, how := s.Coding, verdictOf(s), report.Hint(lang.TwinHow.With())
	if v.Prefix == nil {
		return report.Group(how, report.Say(lang.TwinItself.With()))
	} else if v.Kraft.Cmp(exact.Int(1)) > 0 {
		return report.Group(how, report.Say(lang.TwinNone.With(s.Short(v.Kraft))))
	}
	twin, outcome := prefixTwin(coding), lang.TwinSame
	if v.Ambiguity != nil {
		outcome = lang.TwinMends
	}
	rows := func(first, end int) report.Part {
		t := report.Table{Name: s.T(lang.TwinTitle), More: end < len(twin), Columns: []report.Column{
			{Heading: s.T(lang.ColumnSymbol), Kind: report.Symbols}, {Heading: s.T(lang.ColumnLength)},
			{Heading: s.T(lang.ColumnYours), Kind: report.Codewords},
			{Heading: s.T(lang.ColumnPrefix), Kind: report.Codewords, Class: "coded"},
		}}
		for i := first; i < end; i++ {
			t.Add(coding.Labels.Inline(i), strconv.Itoa(coding.Lengths[i]), coding.Code[i], twin[i])
		}
		return t
	}
	return report.Group(how, report.Paged{Name: "twin", Length: len(twin), Size: 16, Items: rows}, report.Say(outcome.With()),
		report.Buttons(report.Button{Action: replaceCode(s, "twin", twin), Label: lang.UseTwin.With()}))
}

// describeSuffixes says whether the code can be read backwards, which no code needs to be.
func describeSuffixes(s *view.Screen) report.Part {
	found := report.Say(lang.NoSuffix.With())
	if clash := verdictOf(s).Suffix; clash != nil {
		found = report.Say(explainClash(s.Coding, clash, lang.IsSuffixOf), lang.SuffixIsNoFault.With())
	}
	return report.Group(report.Hint(lang.MeansSuffixFree.With()), found)
}

// describeMonoid names the monoid of the code's words, and shows on two of its codewords that lengths add.
func describeMonoid(s *view.Screen) report.Part {
	coding := s.Coding
	var digits []string
	for _, digit := range coding.Digits {
		digits = append(digits, label.Visible(digit))
	}
	p, q := coding.Code[0], coding.Code[len(coding.Code)-1]
	return report.Group(
		report.Say(lang.MonoidHow.With("{"+strings.Join(digits, ", ")+"}", "S*")),
		report.Say(lang.LengthIsLog.With(lang.Excerpt(p), lang.Excerpt(q), lang.Excerpt(p+q),
			code.Length(p), code.Length(q), code.Length(p)+code.Length(q))),
		report.Hint(lang.MonoidOfCode.With()),
	)
}
