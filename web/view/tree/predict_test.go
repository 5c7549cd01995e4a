package tree_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/web/export"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view/tree"
	"huffman-playground/web/view/viewtest"
)

const toPredict = "predict=1&weights=a:45,b:13,c:12,d:16,e:9,f:5"

func advance(r *viewtest.Reader) {
	r.Change(func(state *link.State) { *state, _ = r.Advanced(1) })
}

func TestAPredictionGivesNothingAwayUntilItIsAskedTo(t *testing.T) {
	answers := regexp.MustCompile(`(^|[^\d.])(224|2\.24|1100|1101)\b[^\d.,]|lightest`)
	for _, more := range []string{"", "&text=face&unfold=working,heap,chain,program,copy,pseudocode", "&show=totals,tree,steps,table,bits,area"} {
		r := viewtest.Open(t, tree.View, toPredict+more)
		for step := range 5 {
			if r.Step != step || !r.Waits || answers.MatchString(r.Text()) {
				t.Fatalf("%s at step %d:\n%s", more, r.Step, r.Text())
			}
			for _, format := range export.Formats {
				if document := format.Write(r.Screen); format.IsPicture() {
					continue // its coordinates may be any number
				} else if format.Key != "tikz" && format.Key != "latex" && answers.MatchString(document) || format.Key == "beamer" && document != "" {
					t.Errorf("%s at step %d:\n%s", format.Key, step, document)
				}
			}
			advance(r)
			r.Want("lightest are")
			r.WantNo("224")
			advance(r)
		}
		r.Want("224")
	}
}

func TestAWaitingForestIsInTheInputsOrderAndUnmarked(t *testing.T) {
	r := viewtest.Open(t, tree.View, toPredict+"&step=2")
	var roots []int
	for _, at := range r.Drawing.Roots {
		roots = append(roots, r.Drawing.Shapes[at].Node)
	}
	if !slices.Equal(roots, []int{0, 7, 3, 6}) {
		t.Errorf("the roots are %v", roots)
	}
	ribbons, _ := find[report.Ribbons](r.Parts()...)
	if !slices.IsSortedFunc(ribbons.Ribbons[0].Stretches, func(a, b report.Stretch) int { return a.Symbol - b.Symbol }) {
		t.Errorf("the ribbon is %v", ribbons.Ribbons[0])
	}
	for _, shape := range r.Drawing.Shapes {
		if shape.Mark != 0 {
			t.Errorf("node %d is marked", shape.Node)
		}
	}
}

func TestAForestTooLargeToDrawStillOffersItsLightestTrees(t *testing.T) {
	var weights []string
	for i := range 200 {
		weights = append(weights, fmt.Sprintf("s%d:%d", i, 300-i))
	}
	d := viewtest.Open(t, tree.View, "predict=1&weights="+strings.Join(weights, ",")).Drawing
	if d.Find(198) == code.None || d.Find(199) == code.None || d.Shapes[d.Roots[0]].Node >= 198 {
		t.Errorf("the lightest are at %d and %d, and the first root at %d", d.Find(198), d.Find(199), d.Roots[0])
	}
}

func TestAGuessIsJudgedAtOnce(t *testing.T) {
	for _, c := range []struct {
		input string
		picks []int
		want  string
	}{
		{"weights=a:4,b:1,c:2", []int{2, 1}, "Right. The two lightest are b (1) and c (2)"},
		{"weights=a:4,b:1,c:2", []int{0, 1}, "Not quite"},
		{"weights=a:4,b:1,c:2", []int{0, 1, 1, 2}, "Right."},
		{"weights=a:1,b:1,c:1", []int{1, 2}, "It is a tie, and this tree takes a (1) and b (1)"},
		{"weights=a:4,b:1,c:2,d:3&arity=3", []int{1, 2, 4}, "Right."},
		{"weights=a:4,b:1,c:2&moves=1-1", nil, "Merge 1 of 2"},
		{"weights=a:4,b:1,c:2&moves=1-99", nil, "Merge 1 of 2"},
	} {
		r := viewtest.Open(t, tree.View, "predict=1&"+c.input)
		for _, node := range c.picks {
			r.Change(func(state *link.State) { r.Game.Pick(state, node) })
		}
		r.Want(c.want)
	}
}
