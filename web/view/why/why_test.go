package why

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/modeltest"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/view/viewtest"
)

func TestExperimentsStopAtTheFirstBadMove(t *testing.T) {
	r := openView(t, "part=2&moves=0-5,0-99,1-2")
	r.Want("from 416 to 256")
	r = openView(t, "moves=0")
	if r.Game.Moves != nil {
		t.Errorf("a leaf was pruned: %v", r.Game.Moves)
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
		s := openView(t, query+"&part=2&moves="+link.WriteGroups(moves)).Screen
		e := resultsOf(s).experiment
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
	random := rand.New(rand.NewPCG(24, 6))
	for range 60 {
		r := openView(t, randomInput(random)+"&unfold=split")
		r.Press("set", "part=3")
		for r.Press("from-root"); r.Step > 0; r.Press("split") {
			g := resultsOf(r.Screen).stages[r.Step-1]
			var weights []exact.Number
			for _, leaf := range g.Leaves() {
				weights = append(weights, g.Tree.Nodes[leaf].Weight)
			}
			_, sum, _ := strings.Cut(r.Text(), "gives a cost of ")
			var before, weight, after int
			fmt.Sscanf(sum, "%d + %d = %d", &before, &weight, &after)
			if before+weight != after || !huffman.Optimum(weights, r.Coding.Arity).Equal(exact.Int(after)) {
				t.Fatalf("%s: %s", r.Asked, sum)
			}
		}
		r.Want("The tree is whole")
	}
}

func randomInput(random *rand.Rand) string {
	query := fmt.Sprintf("own=1&arity=%d&weights=", 2+random.IntN(3))
	for i := range 2 + random.IntN(9) {
		query += fmt.Sprintf("%c:%d\n", 'a'+i, 1-min(i, 1)+random.IntN(12))
	}
	return query
}

func playOut(r *viewtest.Reader) {
	for viewtest.ActionOf(r.Screen, "move").Run != nil {
		r.Press("move")
	}
}

// The proof as the reader goes through it: no move raises the cost, and the end is a Huffman tree.
func TestOneTreeGoesThroughTheExperimentsAndBecomesHuffmans(t *testing.T) {
	random, swaps := rand.New(rand.NewPCG(29, 7)), 0
	for range 200 {
		r := openView(t, randomInput(random))
		for _, next := range []string{"part=2", "part=3"} {
			if next == "part=2" || random.IntN(2) == 0 { // the swaps may be left to the contraction
				playOut(r)
			}
			left := r.Code
			r.Press("set", next)
			if !slices.Equal(r.Code, left) {
				t.Fatalf("%s starts from %v, and not from %v", r.Asked, r.Code, left)
			}
		}
		for r.Step < r.Steps {
			cost := r.Coding.Total
			r.Change(func(state *link.State) { state.Step = r.Step + 1 })
			if r.Coding.Total.Cmp(cost) > 0 {
				t.Fatalf("%s raises the cost from %v to %v", r.Asked, cost, r.Coding.Total)
			} else if !r.Coding.Total.Equal(cost) {
				swaps++
			}
		}
		if !huffman.CanProduce(r.Code, r.Coding.Weights, r.Coding.Arity) {
			t.Fatalf("%s ends in %v", r.Asked, r.Code)
		}
		r.Want("So Huffman’s code is optimal", fmt.Sprint("= ", r.Whole.Total, " "))
	}
	if swaps < 100 {
		t.Errorf("only %d swaps lowered the cost", swaps)
	}
}

func TestAStartThatIsNoPrefixCodeIsLeftOut(t *testing.T) {
	for _, start := range []string{"0,1", "0,0-1,1", "0,1-0,1-2", "0,1-0,1-1,1-1-1"} {
		if r := openView(t, "part=3&weights=a:4,b:2,c:1&start="+start); !slices.Equal(r.Code, r.Whole.Code) {
			t.Errorf("%s gives %v", start, r.Code)
		}
	}
}

func TestWhatEachPartSays(t *testing.T) {
	const own = "own=1&code=a:00,b:010,c:011,d:10,e:1100,f:111&" + modeltest.Textbook
	for query, want := range map[string][]string{
		"part=2":                      {"greedy choice", "costs 416 bits"},
		"part=3&step=1":               {"optimal substructure", "224 = 210 + 5 + 9"},
		"part=3&step=5":               {"100 = 0 + 45 + 55"},
		"part=3&step=6":               {"14 + 25 + 30 + 55 + 100 = 224"},
		"part=4&m=64":                 {"18,446,744,073,709,551,615", "none left"},
		"part=4&unfold=lengthen":      {"shortens a to 1 and lengthens e to 4"},
		"arity=3":                     {"224 bits"},
		"arity=3&own=1&part=3&step=1": {"153 digits", "153 = 139 + 5 + 9"},
		own:                           {"costs 248 bits"},
		own + "&part=2":               {"costs 239 bits", "No swap is needed", "with its waste removed"},
		own + "&part=3&step=6":        {"does not prove it optimal"},
		"text=the quick brown fox jumps over the lazy dog": {"its 192 bits", "for the 16 heaviest symbols"},
	} {
		openView(t, query).Want(want...)
	}
}

func TestAnySiblingsCanBeContracted(t *testing.T) {
	r := openView(t, "part=3&unfold=siblings")
	r.Press("contract", "1")
	r.Want("224 = 199 + 12 + 13", "not the lightest")
}

func TestTheWorkedProofHasNoMoveLeft(t *testing.T) {
	for _, query := range []string{"part=1", "part=2", "part=2&own=1&arity=3"} {
		r := openView(t, query)
		r.Screen = View.Solved(r.Screen)
		if r.Game.Moves == nil || viewtest.ActionOf(r.Screen, "move").Run != nil {
			t.Errorf("%s is solved by %v", query, r.Game.Moves)
		}
	}
}

func TestASlideHasTheTheoremAloneOverItsStageAndEndsWithTheOutline(t *testing.T) {
	r := openView(t, "present=1")
	if answer := report.Find[report.Paragraph](describeProof(r.Screen)); len(answer) != 1 {
		t.Errorf("the answer is %v", answer)
	}
	text := r.Text()
	theorem, move, outline := strings.Index(text, "is optimal"), strings.Index(text, "Pick a marked"), strings.Index(text, "Repeat.")
	if theorem < 0 || theorem > move || move > outline {
		t.Errorf("the slide is\n%s", text)
	}
}

func TestOnlyHuffmansCodeIsHeadedHuffman(t *testing.T) {
	for query, want := range map[string]string{"part=1": "codeword 300", "part=2": "codeword 416", "part=3": "Huffman 224"} {
		table := view.CodeTable(openView(t, query).Screen, []int{0})
		if got := table.Columns[4].Heading + " " + table.Total[5].Text; got != want {
			t.Errorf("%s: the table has %s, want %s", query, got, want)
		}
	}
}

func TestThereIsAWayBackFromAnEmptyCode(t *testing.T) {
	r := openView(t, "own=1&weights=a:5,b:2&code=")
	r.Press("own")
	r.Want("its 7 bits")
}

func openView(t *testing.T, query string) *viewtest.Reader {
	t.Helper()
	return viewtest.Open(t, View, "view=why&"+query)
}
