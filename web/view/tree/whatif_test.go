package tree

import (
	"fmt"
	"slices"
	"testing"

	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/view/viewtest"
)

func TestTheRangeOfTheWeightInHand(t *testing.T) {
	for _, c := range []struct {
		link   string
		symbol int
		want   string
	}{
		{"text=abracadabra", 2, "These lengths stay optimal while c weighs from 1 to 3: 9.1% to 23.1% of the total. It can have 1 bit from a weight of 5 (33.3%)."},
		{"text=abracadabra", 0, "These lengths stay optimal while a weighs 4 or more: at least 40.0% of the total."},
		{"weights=a:0.4,b:0.3,c:0.2,d:0.1", 0, "These lengths stay optimal while a weighs 1/3 or more: at least 33.3% of the total."},
		{"weights=a:3,b:1", 1, "These lengths stay optimal whatever b weighs."},
		{"weights=a:3,b:1,c:1&method=fixed", 0, "No weight of a makes these lengths optimal. It can have 1 bit from a weight of 1 (33.3%)."},
	} {
		r := viewtest.Open(t, View, c.link)
		r.Hand = &view.Hand{Symbol: c.symbol, Scale: model.ScaleOf(r.Coding.Source), Order: view.FindSymbols(r.Screen, "")}
		rows := view.CodeTableOf(r.Screen).(report.Section).Parts[1].(report.Paged)
		said, got := rows.Items(0, rows.Length).(report.Section).Parts[1].(report.Guide).Part.(report.Section).Parts[0], ""
		for _, span := range said.(report.Paragraph).Spans(r.Language) {
			got += span.Text
		}
		if got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.link, got, c.want)
		}
	}
}

func TestOptimalCodesAreCounted(t *testing.T) {
	for query, want := range map[string][]string{
		"weights=1 2 3 4 5":           {"48 prefix codes", "produce 16 of them", "Lengths 2, 2, 2, 3, 3: 1 × 24 × 2 = 48", "cannot produce"},
		"weights=4 4 3 1":             {"40 prefix codes", "produce 24 of them", "Lengths 2, 2, 2, 2", "Lengths 1, 2, 3, 3: 2 × 2 × 2 × 2 = 16"},
		"weights=a:4,b:2,c:1":         {"4 prefix codes", "them all"},
		"weights=a:4,b:2,c:0":         {"Infinitely many", "produce 4 of them"},
		"weights=a:0.9,b:0.1&block=7": {"(×", "cannot produce"},
		"weights=a:0.9,b:0.1&block=8": {"up to 128 symbols, and the input has 256"},
	} {
		viewtest.Open(t, View, "unfold=optima&"+query).Want(want...)
	}
}

func TestEachSetOfLengthsIsAPressAway(t *testing.T) {
	for _, options := range []string{"", "&zero=heavier&ties=high", "&method=fano"} {
		r := viewtest.Open(t, View, "unfold=optima&weights=4 4 3 1"+options)
		for _, place := range []int{1, 0} {
			r.Press("lengths", fmt.Sprint(place))
			if want := [][]int{{2, 2, 2, 2}, {1, 2, 3, 3}}[place]; !slices.Equal(r.Coding.Lengths, want) {
				t.Errorf("%s: got %v, want %v", options, r.Coding.Lengths, want)
			}
		}
	}
}

func TestAKeptCodeOnAnotherSource(t *testing.T) {
	r := viewtest.Open(t, View, "unfold=kept&text=abracadabra")
	r.Press("keep")
	r.Want("needs 23 bits, so it is optimal")
	r.Change(func(state *link.State) { state.Text = link.Typed("bbcd") })
	r.Want("needs 12 bits, which is 6 more", "3.0000 − 1.5000 = 1.5000 bits", "(p ÷ q) = 0.0850 bits", "−log₂ 0.375 = 1.4150 bits")
	r.Change(func(state *link.State) { state.Text = link.Typed("abxy") })
	r.Want("no codeword for x and y")
	r.Press("drop-kept")
	r.WantNo("kept code")
	for kept, want := range map[string]string{"a:0,b:01": "must be a prefix code", "a:0,b:1,c:2": "3 different digits", "a:0,a:1": "cannot be read"} {
		viewtest.Open(t, View, "text=ab&kept="+kept).Want(want)
	}
}

func TestEquallyLikelySymbolsAreReadAsSuch(t *testing.T) {
	for n := 3; n <= model.MaxWhatIf; n++ {
		if c := viewtest.Open(t, View, "weights="+view.EquallyLikely(n)).Coding; len(c.Symbols) != n || c.Doubtful {
			t.Errorf("%d weights gave %d symbols, in doubt: %v", n, len(c.Symbols), c.Doubtful)
		}
	}
}
