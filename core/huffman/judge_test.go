package huffman_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
)

// A subtree is a weight, and a shape that ignores the order of children.
type subtree struct {
	weight int
	shape  string // empty for a dummy
}

func merged(children []subtree) subtree {
	var weight int
	var shapes []string
	for _, child := range children {
		weight += child.weight
		if child.shape != "" {
			shapes = append(shapes, child.shape)
		}
	}
	slices.Sort(shapes)
	return subtree{weight, "(" + strings.Join(shapes, " ") + ")"}
}

func shapeOf(t code.Tree, node int) subtree {
	if t.IsSymbol(node) {
		return subtree{shape: strconv.Itoa(node)}
	}
	var children []subtree
	for _, child := range t.Nodes[node].Children {
		children = append(children, shapeOf(t, child))
	}
	return merged(children)
}

// canReach runs the algorithm with every way of breaking ties.
func canReach(shape string, forest, taken []subtree, arity int) bool {
	if len(taken) == arity {
		tree := merged(taken)
		if len(forest) == 0 {
			return tree.shape == shape
		}
		return strings.Contains(shape, tree.shape) && canReach(shape, append(slices.Clip(forest), tree), nil, arity)
	}
	least := slices.MinFunc(forest, func(a, b subtree) int { return a.weight - b.weight }).weight
	for i, tree := range forest {
		if tree.weight == least && canReach(shape, slices.Concat(forest[:i], forest[i+1:]), append(slices.Clip(taken), tree), arity) {
			return true
		}
	}
	return false
}

func TestCanProduceAgainstEveryRun(t *testing.T) {
	verdicts := map[bool]int{}
	check.Property(t, 8000, func(t *rapid.T) {
		arity := rapid.IntRange(2, 4).Draw(t, "arity")
		counts := rapid.SliceOfN(rapid.IntRange(0, 3), 2, 6).Draw(t, "counts")
		c := code.Code(check.PrefixCode(t, len(counts), arity))
		forest := make([]subtree, huffman.Dummies(len(counts), arity))
		for symbol, count := range counts {
			forest = append(forest, subtree{count, strconv.Itoa(symbol)})
		}
		tree := c.Tree(nil)
		want := canReach(shapeOf(tree, tree.Root).shape, forest, nil, arity)
		if got := huffman.CanProduce(c, exact.Ints(counts...), arity); got != want {
			t.Fatalf("CanProduce(%v, %v) = %v", c, counts, got)
		}
		if pair, found := huffman.Crossing(c, exact.Ints(counts...), arity); found && (want || pair[0][arity-1].Cmp(pair[1][0]) <= 0 || pair[1][arity-1].Cmp(pair[0][0]) <= 0) {
			t.Fatalf("Crossing(%v, %v) = %v, but either merge can come first", c, counts, pair)
		}
		verdicts[want]++
	})
	if verdicts[true] < 300 || verdicts[false] < 300 {
		t.Errorf("the cases are lopsided: %v", verdicts)
	}
}

func TestCanProduce(t *testing.T) {
	for _, c := range []struct {
		words  string
		counts []int
		want   bool
	}{
		{"1 010 011 000 0010 0011", []int{45, 13, 12, 16, 9, 5}, true},
		{"0 110 100 111 1011 1010", []int{45, 13, 12, 16, 9, 5}, false}, // though it is optimal
		{". -. --", []int{2, 1, 1}, true},
		{"0 01 11", []int{2, 1, 1}, false},
		{"1", []int{3}, true},
		{"11", []int{3}, false},
	} {
		if got := huffman.CanProduce(strings.Fields(c.words), exact.Ints(c.counts...), 2); got != c.want {
			t.Errorf("CanProduce(%s) = %v", c.words, got)
		}
	}
}

// bestSaving tries every way to swap two subtrees, to move one to a free place
// under an inner node, and to drop the digit below a node with one child.
func bestSaving(c code.Code, weights []exact.Number, arity int) exact.Number {
	t := c.Tree(weights)
	savings := exact.Ints(0)
	for _, node := range t.TopDown()[1:] {
		weight := t.Nodes[node].Weight
		if len(t.Nodes[t.Nodes[node].Parent].Children) == 1 && (t.Depth(node) > 1 || !t.IsSymbol(node)) {
			savings = append(savings, weight)
		}
		for _, other := range t.TopDown() {
			rise := t.Depth(node) - t.Depth(other)
			if !t.IsSymbol(other) && len(t.Nodes[other].Children) < arity {
				savings = append(savings, weight.Times(rise-1))
			}
			if rise > 0 {
				savings = append(savings, weight.Sub(t.Nodes[other].Weight).Times(rise))
			}
		}
	}
	return slices.MaxFunc(savings, exact.Number.Cmp)
}

func TestImproveSavesWhatItSays(t *testing.T) {
	changes := map[huffman.Change]int{}
	check.Property(t, 3000, func(t *rapid.T) {
		arity, counts := rapid.IntRange(2, 3).Draw(t, "arity"), check.Counts(t, 1, 8, 0)
		c, weights := code.Code(check.PrefixCode(t, len(counts), arity)), exact.Ints(counts...)
		for {
			edit, found := huffman.Improve(c, weights, code.Split(code.Digits[:arity]))
			if !found {
				break
			}
			changes[edit.Change]++
			check.PrefixFree(t, edit.Code)
			check.Equal(t, "saving", edit.Saving, code.Cost(weights, c.Lengths()).Sub(code.Cost(weights, edit.Code.Lengths())))
			if best := bestSaving(c, weights, arity); edit.Change != huffman.Rebuild || best.Sign() > 0 {
				check.Equal(t, "saving beside the best edit's", edit.Saving, best)
			}
			if edit.Saving.Sign() <= 0 {
				t.Fatalf("%+v saves nothing", edit)
			}
			c = edit.Code
		}
		check.Equal(t, "final cost", code.Cost(weights, c.Lengths()), check.Optimum(counts, arity, len(counts)))
	})
	if changes[huffman.Shorten] == 0 || changes[huffman.Move] == 0 || changes[huffman.Swap] == 0 {
		t.Errorf("some edit is never tried: %v", changes)
	}
}

func TestImproveRebuildsWithTheCodesOwnDigits(t *testing.T) {
	edit, _ := huffman.Improve(code.Code{"·", "·−", "·−−"}, exact.Ints(5, 2, 1), []string{"·", "−"})
	if want := (code.Code{"−", "·−", "··"}); edit.Change != huffman.Rebuild || !slices.Equal(edit.Code, want) || edit.Saving.String() != "1" {
		t.Errorf("got %+v, want %v", edit, want)
	}
}

// A code that is being checked may use more digits than a built one can.
func TestManyDigits(t *testing.T) {
	var singles, doubles code.Code
	for digit := '一'; len(singles) < 50; digit++ {
		singles, doubles = append(singles, string(digit)), append(doubles, "一"+string(digit))
	}
	doubles[0] = "一"
	weights := slices.Repeat(exact.Ints(1), 50)
	check.Equal(t, "Optimum", huffman.Optimum(weights, 50), exact.Int(50))
	if !huffman.CanProduce(singles, weights, 50) {
		t.Error("CanProduce denies one digit for each symbol")
	}
	if edit, _ := huffman.Improve(doubles, weights, singles); !slices.Equal(edit.Code, singles) {
		t.Errorf("Improve gives %v", edit.Code)
	}
}

func TestImproveACodeOfOneDigit(t *testing.T) {
	edit, _ := huffman.Improve(code.Code{"0", "00"}, exact.Ints(1, 2), []string{"0"})
	if !slices.Equal(edit.Code, code.Code{"0", "1"}) || edit.Saving.String() != "2" {
		t.Errorf("got %+v", edit)
	}
}
