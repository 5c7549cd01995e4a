package view

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/exact"
	"huffman-playground/core/whatif"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
)

// A Hand is the slider that the reader has taken hold of, with all that must stay as it is while weights move.
type Hand struct {
	Symbol int
	Scale  model.Scale
	Order  []int // of the table's rows
	Hues   []int
}

// HasSliders reports whether a screen's weights can be dragged. Those of a table's blocks
// cannot, since they are products, and neither can those that go with a given code.
func HasSliders(s *Screen) bool {
	c := s.Coding
	return s.State.View == link.TreeView && s.Variant == nil && s.HasCode() && !s.Stale && !c.Own &&
		len(c.Symbols) > 1 && len(c.Symbols) <= model.MaxWhatIf && (c.Block == 1 || c.Counted) && c.Sum.Sign() > 0
}

// withSliders adds a slider to each weight of a code table, and returns what there is to say of the one in hand.
func withSliders(s *Screen, t report.Table) (report.Table, report.Part) {
	if !HasSliders(s) {
		return t, nil
	}
	const weights = 1 // the column
	coding, scale, said := s.Coding, model.ScaleOf(s.Coding.Source), report.Say()
	if s.Hand != nil {
		scale = s.Hand.Scale
	}
	t.Columns[weights].Class = "weights"
	if !scale.Step.Equal(exact.Int(1)) || scale.Most > 100 { // a narrow table then has no room for the fixed-length code
		t.Columns[weights].Class += " long"
	}
	for _, row := range t.Rows {
		weight := coding.Weights[row.Symbol]
		if scale.Shares && weight.Equal(coding.Sum) { // the others have no proportions to keep
			continue
		}
		slider := &report.WeightSlider{Name: s.T(lang.WeightOf, row.Cells[0].Text), Position: scale.Position(weight), Most: scale.Most}
		if s.Hand != nil && s.Hand.Symbol == row.Symbol && !s.Unfinished {
			said = markRange(s, slider)
		}
		row.Cells[weights].Slider = slider
	}
	return t, report.Guide{Part: report.Section{Class: "in-hand", Live: true, Parts: []report.Part{said}}}
}

// A symbol's pieces depend on the other weights alone, which a drag changes only if they are probabilities.
type piecesKey struct {
	hand   *Hand
	coding *model.Coding
}

var piecesInHand memo.Slot[piecesKey, []whatif.Piece]

// markRange marks on the slider in hand where the lengths stay optimal and where the symbol's own changes, and says so.
func markRange(s *Screen, slider *report.WeightSlider) report.Paragraph {
	coding, symbol, scale := s.Coding, s.Hand.Symbol, s.Hand.Scale
	name, others := coding.Labels.Inline(symbol), coding.Sum.Sub(coding.Weights[symbol])
	shown := func(weight exact.Number) exact.Number { // a probability is a share of the total that it gives
		if scale.Shares {
			return weight.Div(weight.Add(others))
		}
		return weight
	}
	along := func(weight exact.Number) float64 { return min(1, shown(weight).Over(scale.Step.Times(scale.Most))) }
	number := func(weight exact.Number) string {
		if text := s.Short(shown(weight)); !strings.Contains(text, "/") || len(text) <= len("10/33") {
			return text
		}
		return s.Language.Write(lang.About(shown(weight).Float())) // a long fraction says little
	}
	share := func(weight exact.Number) lang.Percent {
		return lang.Percent{Share: weight.Over(weight.Add(others)), Places: 1}
	}

	key := piecesKey{hand: s.Hand}
	if scale.Shares {
		key.coding = coding
	}
	pieces := piecesInHand.Get(s.Cache, key, func() []whatif.Piece { return whatif.Pieces(coding.Weights, symbol, coding.Arity) })
	for _, piece := range pieces[1:] {
		if at := along(piece.From); at < 1 {
			slider.Marks = append(slider.Marks, at)
		}
	}
	r, found := whatif.OptimalRange(pieces, coding.Weights, coding.Lengths, symbol)
	said := report.Say(lang.RangeBetween.With(name, number(r.From), number(r.To), share(r.From), share(r.To)))
	slider.Range = [2]float64{along(r.From), along(r.To)}
	switch {
	case !found:
		said = report.Say(lang.RangeNone.With(name))
	case r.Endless && r.From.Sign() == 0:
		said, slider.Range[1] = report.Say(lang.RangeAll.With(name)), 1
	case r.Endless:
		said, slider.Range[1] = report.Say(lang.RangeFrom.With(name, number(r.From), share(r.From))), 1
	case r.From.Equal(r.To):
		said = report.Say(lang.RangeAt.With(name, number(r.From), share(r.From)))
	}
	if from := pieces[len(pieces)-1].From; from.Sign() > 0 && !r.Endless {
		said.Sentences = append(said.Sentences, lang.OneDigitFrom.With(coding.Amount(1), number(from), share(from)))
	}
	return said
}

// EquallyLikely writes a table of n equal weights.
func EquallyLikely(n int) string { return strings.Join(slices.Repeat([]string{"1"}, n), " ") }

// chooseEquallyLikely offers other numbers of symbols, if the input is a table of [EquallyLikely].
func chooseEquallyLikely(s *Screen) report.Part {
	const fewest = 3 // two numbers are a symbol and its weight
	n := len(s.Coding.Symbols)
	if !HasSliders(s) || s.State.Weights.Value != EquallyLikely(n) {
		return nil
	}
	menu := report.Field{Name: "equal", Form: report.Menu, Label: lang.HowManyEqual.With(), Value: strconv.Itoa(n),
		Edit: func(state *link.State, value string) error {
			n, err := strconv.Atoi(value)
			if err == nil {
				s.Set(state, "weights", EquallyLikely(n))
			}
			return err
		}}
	menu.Options = report.Numbered(fewest, model.MaxWhatIf)
	return menu
}
