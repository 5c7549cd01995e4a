package huffman_test

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
)

// A sapling is a tree of the brute-force constructions.
type sapling struct {
	weight int
	age    int            // its number as a node
	paths  map[int]string // by symbol; a dummy is the symbol -1 or less
}

func saplings(counts []int, arity int) []sapling {
	var forest []sapling
	for symbol, count := range counts {
		forest = append(forest, sapling{count, symbol, map[int]string{symbol: ""}})
	}
	for dummy := range huffman.Dummies(len(counts), arity) {
		forest = append(forest, sapling{0, len(forest), map[int]string{-1 - dummy: ""}})
	}
	return forest
}

func graft(children []sapling, age int) sapling {
	parent := sapling{age: age, paths: map[int]string{}}
	for digit, child := range children {
		parent.weight += child.weight
		for symbol, path := range child.paths {
			parent.paths[symbol] = fmt.Sprint(digit) + path
		}
	}
	return parent
}

func (s sapling) code(symbols int) code.Code {
	c := make(code.Code, symbols)
	for symbol := range c {
		c[symbol] = s.paths[symbol]
	}
	return c
}

// everyCode tries every choice of ties and of digits.
func everyCode(counts []int, arity int) map[string]code.Code {
	all := map[string]code.Code{}
	var grow func(forest, children []sapling)
	grow = func(forest, children []sapling) {
		if len(children) == arity {
			heaviest := slices.MaxFunc(children, func(a, b sapling) int { return a.weight - b.weight })
			if !slices.ContainsFunc(forest, func(s sapling) bool { return s.weight < heaviest.weight }) {
				grow(append(slices.Clone(forest), graft(children, 0)), nil)
			}
			return
		} else if len(forest) == 1 && children == nil {
			c := forest[0].code(len(counts))
			all[strings.Join(c, " ")] = c
			return
		}
		for i, next := range forest {
			grow(slices.Delete(slices.Clone(forest), i, i+1), append(slices.Clone(children), next))
		}
	}
	grow(saplings(counts, arity), nil)
	return all
}

// byTheBook sorts the whole forest before each merge, by the words of the rule.
func byTheBook(counts []int, c huffman.Options) code.Code {
	forest := saplings(counts, c.Arity)
	leaves := len(forest)
	sizes := func(s sapling) (sizes []int) {
		for symbol := range s.paths {
			if symbol >= 0 {
				symbol = slices.Index(c.Rising, symbol)
			}
			sizes = append(sizes, symbol)
		}
		return sizes
	}
	turn := func(s sapling) int {
		switch {
		case c.Ties == huffman.Smallest:
			return slices.Min(sizes(s))
		case c.Ties == huffman.Largest:
			return -slices.Max(sizes(s))
		case s.age >= leaves && (c.Ties == huffman.Oldest || c.Ties == huffman.High):
			return 1000 + s.age
		case s.age >= leaves:
			return -1000 - s.age
		case s.age >= len(counts):
			return -500
		case c.Ties == huffman.High || c.Ties == huffman.Low:
			return -s.age
		}
		return s.age
	}
	for age := leaves; len(forest) > 1; age++ {
		slices.SortFunc(forest, func(a, b sapling) int { return cmp.Or(a.weight-b.weight, turn(a)-turn(b)) })
		children := forest[:c.Arity]
		if c.HeavierZero {
			slices.Reverse(children)
		}
		forest = append(forest[c.Arity:], graft(children, age))
	}
	return forest[0].code(len(counts))
}

func drawRules(t *rapid.T, symbols, mostArity int) huffman.Options {
	return huffman.Options{
		Arity: rapid.IntRange(2, mostArity).Draw(t, "arity"), HeavierZero: rapid.Bool().Draw(t, "heavier"),
		Ties:   huffman.Ties(rapid.IntRange(0, int(huffman.Low)).Draw(t, "ties")),
		Rising: rapid.Permutation(code.Order(symbols, cmp.Compare)).Draw(t, "rising"),
	}
}

func TestEachRuleForTiesDoesWhatItSays(t *testing.T) {
	check.Property(t, 600, func(t *rapid.T) {
		counts := check.Counts(t, 2, 14, 0)
		c := drawRules(t, len(counts), 5)
		tree := huffman.Build(exact.Ints(counts...), c)
		if got, want := tree.Code(), byTheBook(counts, c); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
		if choices := c.Choices(tree); choices != nil {
			t.Fatalf("its own tree needs the choices %v", choices)
		}
	})
}

func drawTied(t *rapid.T) (counts []int, c huffman.Options) {
	counts = rapid.SliceOfN(rapid.IntRange(0, 4), 2, 5).Draw(t, "counts")
	return counts, drawRules(t, len(counts), 3)
}

func TestEveryHuffmanTreeIsReplayed(t *testing.T) {
	check.Property(t, 60, func(t *rapid.T) {
		counts, c := drawTied(t)
		weights, digits := exact.Ints(counts...), code.Split(code.Digits[:c.Arity])
		all := everyCode(counts, c.Arity)
		for _, key := range slices.Sorted(maps.Keys(all)) {
			tree, possible := huffman.Replay(all[key], weights, digits)
			if !possible || !slices.Equal(tree.Code(), all[key]) {
				t.Fatalf("%v is not replayed", all[key])
			}
			if !slices.IsSortedFunc(tree.Order, func(a, b int) int { return tree.Nodes[a].Weight.Cmp(tree.Nodes[b].Weight) }) {
				t.Fatalf("%v: the merges %v do not take the lightest", all[key], tree.Order)
			}
			choices := c.Choices(tree)
			if steered := huffman.Build(weights, c, choices...); steered.Followed != len(choices) ||
				!reflect.DeepEqual(steered.Nodes, tree.Nodes) {
				t.Fatalf("%v: the choices %v give %v", all[key], choices, steered.Code())
			}
		}
		other := code.Code(check.PrefixCode(t, len(counts), c.Arity))
		if _, possible := huffman.Replay(other, weights, digits); possible != (all[strings.Join(other, " ")] != nil) {
			t.Fatalf("%v: replayed is %v", other, possible)
		}
	})
}

func TestReplayOfTheUsualTreeHasItsMerges(t *testing.T) {
	check.Property(t, 200, func(t *rapid.T) {
		weights := exact.Ints(check.Counts(t, 1, 30, 1)...)
		usual := huffman.Build(weights, huffman.Options{})
		if replayed, _ := huffman.Replay(usual.Code(), weights, []string{"0", "1"}); !reflect.DeepEqual(replayed.Tree, usual.Tree) || !slices.Equal(replayed.Order, usual.Order) {
			t.Fatalf("the order is %v, want %v", replayed.Order, usual.Order)
		}
	})
}

func TestAlternativesAreAllTheOtherLightestSets(t *testing.T) {
	check.Property(t, 300, func(t *rapid.T) {
		counts := rapid.SliceOfN(rapid.IntRange(0, 3), 2, 8).Draw(t, "counts")
		tree := huffman.Build(exact.Ints(counts...), drawRules(t, len(counts), 5))
		step := rapid.IntRange(1, tree.Merges).Draw(t, "step")
		name := func(nodes []int) (name string, weight exact.Number) {
			var names []string
			for _, node := range nodes {
				weight = weight.Add(tree.Nodes[node].Weight)
				if tree.IsDummy(node) {
					node = -1
				}
				names = append(names, fmt.Sprint(node))
			}
			return fmt.Sprint(slices.Sorted(slices.Values(names))), weight
		}
		taken, least := name(tree.Taken(step))
		got, want, queue := []string{taken}, map[string]bool{}, tree.Queue(step-1)
		for other := range tree.Alternatives(step) {
			set, _ := name(other)
			got = append(got, set)
		}
		for mask := range 1 << len(queue) {
			var nodes []int
			for i, node := range queue {
				if mask>>i&1 == 1 {
					nodes = append(nodes, node)
				}
			}
			if set, weight := name(nodes); len(nodes) == tree.Arity && weight.Equal(least) {
				want[set] = true
			}
		}
		slices.Sort(got)
		if !slices.Equal(got, slices.Sorted(maps.Keys(want))) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestABadChoiceEndsTheSteering(t *testing.T) {
	weights, good := exact.Ints(1, 1, 1, 5), huffman.Choice{Step: 1, Children: []int{2, 1}}
	want := huffman.Build(weights, huffman.Options{}, good)
	for _, children := range [][]int{{0, 3}, {0, 0}, {0, 1}, {0, 5}, {0, -1}, {0}, {0, 4, 3}, {0, 4, 3, 3}, nil} {
		got := huffman.Build(weights, huffman.Options{}, good, huffman.Choice{Step: 2, Children: children},
			huffman.Choice{Step: 3, Children: []int{3, 5}})
		if got.Followed != 1 || !reflect.DeepEqual(got, want) {
			t.Errorf("%v: followed %d choices to %v", children, got.Followed, got.Code())
		}
	}
}

func TestEvennessAgreesWithEveryTree(t *testing.T) {
	check.Property(t, 80, func(t *rapid.T) {
		counts, c := drawTied(t)
		weights, all := exact.Ints(counts...), everyCode(counts, c.Arity)
		variance, height := math.Inf(1), math.MaxInt
		for _, each := range all {
			variance, height = min(variance, code.Variance(weights, each.Lengths())), min(height, code.Longest(each.Lengths()))
		}
		for _, each := range all {
			tree, _ := huffman.Replay(each, weights, code.Split(code.Digits[:c.Arity]))
			want := huffman.Evenness{
				LeastVariance: code.Variance(weights, each.Lengths()) < variance+1e-9,
				LeastHeight:   code.Longest(each.Lengths()) == height,
			}
			if got := tree.Evenness(); got != want {
				t.Fatalf("%v: got %+v, want %+v", each, got, want)
			}
		}
	})
}

// BenchmarkTies builds on equal weights, where every merge is a tie. In n log n,
// 16 times the symbols take about 21 times as long.
func BenchmarkTies(b *testing.B) {
	for ties, name := range []string{"oldest", "newest", "smallest", "largest", "high", "low"} {
		for _, symbols := range []int{4096, 65536} {
			weights := slices.Repeat(exact.Ints(1), symbols)
			b.Run(fmt.Sprint(name, "/", symbols), func(b *testing.B) {
				for b.Loop() {
					huffman.Build(weights, huffman.Options{Ties: huffman.Ties(ties)})
				}
			})
		}
	}
}
