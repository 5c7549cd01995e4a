package why

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/model/modeltest"
	"huffman-playground/web/view"
)

func TestExperimentsStopAtTheFirstBadMove(t *testing.T) {
	l := Setup{Coding: modeltest.Open(t, modeltest.Textbook), StartDigits: []string{"0", "1"}}
	e := l.Exchanges("0-5,0-99,1-2")
	if len(e.Moves) != 1 || e.Before.Total.String() != "416" || e.Total.String() != "256" {
		t.Errorf("%v lead from %v to %v", e.Moves, e.Before.Total, e.Total)
	}
	if e := l.Prunings("0"); e.Moves != nil {
		t.Errorf("a leaf was pruned: %v", e.Moves)
	}
}

func TestSentenceAfterASwapDescribesTheTreeOnScreen(t *testing.T) {
	r := rand.New(rand.NewPCG(19, 5))
	for range 300 {
		size, query, moves := 3+r.IntN(5), "weights=", [][]int{}
		for i := range size {
			query += fmt.Sprintf("%c:%d\n", 'a'+i, 1+r.IntN(9))
		}
		for range 1 + r.IntN(3) {
			moves = append(moves, r.Perm(size)[:2])
		}
		s := new(view.Screen)
		s.Coding = modeltest.Open(t, query)
		e := Setup{Coding: s.Coding}.Exchanges(link.WriteGroups(moves))
		sentence := strings.ReplaceAll(swapped(s, e).In(lang.English), "−", "-")
		var a, b rune
		var depthA, depthB, weightA, weightB, deep, shallow, change, from, to int
		_, err := fmt.Sscanf(sentence, "After the swap, %c is at depth %d and %c at depth %d. "+
			"The cost changed by (%d - %d) × (%d - %d) = %d, from %d to %d.",
			&a, &depthA, &b, &depthB, &weightA, &weightB, &deep, &shallow, &change, &from, &to)
		if err != nil || e.Tree.Depth(int(a-'a')) != depthA || e.Tree.Depth(int(b-'a')) != depthB ||
			(weightA-weightB)*(deep-shallow) != change || from+change != to || fmt.Sprint(to) != e.Total.String() {
			t.Fatalf("%s, %v: %s (%v)", query, moves, sentence, err)
		}
	}
}

// Each split adds the weight of its leaf, and in Huffman's tree it leads from one optimal tree to the next.
func TestSplittingKeepsATreeOptimal(t *testing.T) {
	r := rand.New(rand.NewPCG(24, 6))
	for range 200 {
		query := fmt.Sprintf("arity=%d&weights=", 2+r.IntN(2))
		for i := range 2 + r.IntN(7) {
			query += fmt.Sprintf("%c:%d\n", 'a'+i, 1+r.IntN(9))
		}
		state, _ := link.Parse(query + "&own=1&part=3")
		s := view.NewScreen(View.Complete(nil), state, nil, lang.English, new(memo.Cache))
		c := resultsOf(s).contraction
		for s.Step = len(c.Order); s.Step > 0; s.Step-- {
			var weights []exact.Number
			for _, leaf := range c.After(s.Step - 1).Leaves() {
				weights = append(weights, c.Tree.Nodes[leaf].Weight)
			}
			_, sum, _ := strings.Cut(nextSplit(s).In(lang.English), "a cost of ")
			var before, weight, after int
			fmt.Sscanf(sum, "%d + %d = %d", &before, &weight, &after)
			if before+weight != after || !huffman.Optimum(weights, s.Coding.Arity).Equal(exact.Int(after)) {
				t.Fatalf("%s, step %d: %s", query, s.Step, nextSplit(s))
			}
		}
	}
}

func TestATotalIsTheWholeInputsOrSaysWhichPartItCounts(t *testing.T) {
	const pangram = "text=the quick brown fox jumps over the lazy dog"
	state, _ := link.Parse(pangram)
	s := view.NewScreen(View.Complete(nil), state, nil, lang.English, new(memo.Cache))
	if got, want := resultsOf(s).Optimum, modeltest.Open(t, pangram).Total; !got.Equal(want) {
		t.Errorf("the theorem is about %v bits, want %v", got, want)
	}
	if cost := turnOf(s).cost.In(lang.English); !strings.Contains(cost, "for the 16 heaviest symbols") {
		t.Errorf("the experiment says: %s", cost)
	}
}
