package huffman_test

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
)

func drawOptions(t *rapid.T) huffman.Options {
	return huffman.Options{
		Arity:       rapid.SampledFrom([]int{2, 2, 3, 4, 5, 11, 36}).Draw(t, "arity"),
		Ties:        rapid.SampledFrom([]huffman.Ties{huffman.Oldest, huffman.Newest}).Draw(t, "ties"),
		HeavierZero: rapid.Bool().Draw(t, "heavier"),
	}
}

func TestConventions(t *testing.T) {
	textbook := []int{45, 13, 12, 16, 9, 5}
	for _, c := range []struct {
		name    string
		counts  []int
		options huffman.Options
		want    string
	}{
		{"textbook", textbook, huffman.Options{}, "0 101 100 111 1101 1100"},
		{"heavier zero", textbook, huffman.Options{HeavierZero: true}, "1 010 011 000 0010 0011"},
		{"ternary, with a dummy", textbook, huffman.Options{Arity: 3}, "2 11 10 0 122 121"},
		{"oldest first", []int{4, 2, 2, 1, 1}, huffman.Options{}, "11 00 01 100 101"},
		{"newest first", []int{4, 2, 2, 1, 1}, huffman.Options{Ties: huffman.Newest}, "0 111 10 1100 1101"},
		{"a dummy goes before a zero", []int{0, 1}, huffman.Options{Arity: 3}, "1 2"},
		{"a zero weight", []int{3, 0, 2}, huffman.Options{}, "1 00 01"},
		{"one symbol", []int{7}, huffman.Options{}, "0"},
		{"one symbol, other options", []int{7}, huffman.Options{Arity: 5, HeavierZero: true}, "0"},
		{"no symbols", nil, huffman.Options{}, ""},
	} {
		if got := strings.Join(huffman.Build(exact.Ints(c.counts...), c.options).Code(), " "); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestCodewordsLongerThanAMachineWord(t *testing.T) {
	fibonacci := exact.Ints(1, 1)
	for n := 2; n < 120; n++ {
		fibonacci = append(fibonacci, fibonacci[n-1].Add(fibonacci[n-2]))
	}
	c := huffman.Build(fibonacci, huffman.Options{}).Code()
	check.PrefixFree(t, c)
	if got := code.Longest(c.Lengths()); got != 119 {
		t.Errorf("the longest codeword has %d digits, want 119", got)
	}
}

func TestBuildIsOptimal(t *testing.T) {
	check.Property(t, 1500, func(t *rapid.T) {
		counts, options := check.Counts(t, 1, 9, 0), drawOptions(t)
		weights, want := exact.Ints(counts...), check.Optimum(counts, options.Arity, len(counts))
		check.Equal(t, "cost", code.Cost(weights, huffman.Build(weights, options).Code().Lengths()), want)
		check.Equal(t, "Optimum", huffman.Optimum(weights, options.Arity), want)
	})
}

func TestBuildMakesAFullPrefixCodeNearTheEntropy(t *testing.T) {
	check.Property(t, 1000, func(t *rapid.T) {
		weights, options := exact.Ints(check.Counts(t, 2, 60, 1)...), drawOptions(t)
		tree := huffman.Build(weights, options)
		c := tree.Code()
		check.PrefixFree(t, c)
		check.Equal(t, "Kraft sum with the dummies", code.Kraft(tree.Depths()[:len(c)+tree.Dummies], options.Arity), exact.Int(1))

		cost := code.Cost(weights, c.Lengths())
		check.Equal(t, "sum of the merges", exact.Sum(tree.Sums(tree.Merges)), cost)
		const rounding = 1e-12
		if h, mean := code.Entropy(weights, options.Arity), cost.Over(exact.Sum(weights)); mean < h-rounding || mean >= h+1 {
			t.Fatalf("mean length %v, entropy %v", mean, h)
		}

		message := rapid.SliceOf(rapid.IntRange(0, len(c)-1)).Draw(t, "message")
		if got, err := tree.Decode(code.Split(c.Encode(message)), nil); err != nil || !slices.Equal(got.Symbols, message) {
			t.Fatalf("decoded %v, %v", got.Symbols, err)
		}
		if !huffman.CanProduce(c, weights, options.Arity) {
			t.Fatalf("CanProduce denies %v", c)
		}
	})
}

// The steps are held against the algorithm as a textbook states it, with the
// whole forest sorted again before each merge.
func TestSteps(t *testing.T) {
	check.Property(t, 1500, func(t *rapid.T) {
		weights, options := exact.Ints(check.Counts(t, 2, 20, 0)...), drawOptions(t)
		tree := huffman.Build(weights, options)
		leaves, arity := len(weights)+tree.Dummies, options.Arity
		weight := func(node int) exact.Number { return tree.Nodes[node].Weight }
		rank := func(node int) int {
			switch {
			case tree.IsDummy(node):
				return node - 2000
			case node >= leaves && options.Ties == huffman.Newest:
				return -node
			}
			return node
		}
		var forest []int
		for node := range leaves {
			forest = append(forest, node)
		}
		for step := 1; step <= tree.Merges; step++ {
			slices.SortFunc(forest, func(a, b int) int { return cmp.Or(weight(a).Cmp(weight(b)), rank(a)-rank(b)) })
			if got := tree.Queue(step - 1); !slices.Equal(got, forest) {
				t.Fatalf("Queue(%d) = %v, want %v", step-1, got, forest)
			}
			children := slices.Clone(tree.Nodes[tree.Made(step)].Children)
			if options.HeavierZero {
				slices.Reverse(children)
			}
			if got := tree.Taken(step); !slices.Equal(got, forest[:arity]) || !slices.Equal(got, children) {
				t.Fatalf("Taken(%d) = %v, children %v, want %v", step, got, children, forest[:arity])
			}
			var sum exact.Number
			for _, node := range children {
				sum = sum.Add(weight(node))
			}
			check.Equal(t, "last sum", tree.Sums(step)[step-1], sum)
			forest = append(forest[arity:], tree.Made(step))
		}
		if got := tree.Queue(tree.Merges); !slices.Equal(got, forest) || got[0] != tree.Root {
			t.Fatalf("the last queue is %v, want %v", got, forest)
		}
	})
}

func TestLimitedLengthsAreOptimal(t *testing.T) {
	check.Property(t, 3000, func(t *rapid.T) {
		// Powers make deep trees, so that the limit bites.
		var counts []int
		for _, power := range rapid.SliceOfN(rapid.IntRange(0, 12), 1, 13).Draw(t, "powers") {
			counts = append(counts, 1<<power-rapid.IntRange(0, 1).Draw(t, "less"))
		}
		arity := rapid.IntRange(2, 4).Draw(t, "arity")
		least := code.FixedLength(len(counts), arity)
		limit, weights := least+rapid.IntRange(0, 2).Draw(t, "slack"), exact.Ints(counts...)

		lengths, err := huffman.LimitedLengths(weights, arity, limit)
		if err != nil || code.Longest(lengths) > limit {
			t.Fatalf("lengths %v, %v", lengths, err)
		}
		check.PrefixFree(t, code.Canonical(lengths, arity))
		check.Equal(t, "cost", code.Cost(weights, lengths), check.Optimum(counts, arity, limit))

		if _, err := huffman.LimitedLengths(weights, arity, least-1); !errors.Is(err, huffman.LimitError{Limit: least - 1, Least: least}) {
			t.Fatalf("an impossible limit gives %v", err)
		}
	})
}

func TestNoClassicCodeBeatsHuffman(t *testing.T) {
	check.Property(t, 1000, func(t *rapid.T) {
		weights, arity := exact.Ints(check.Counts(t, 1, 30, 1)...), rapid.IntRange(2, 5).Draw(t, "arity")
		shannon, err := code.ShannonLengths(weights, arity)
		if err != nil {
			t.Fatal(err)
		}
		atLeast := func(name string, lengths []int, arity int) {
			if cost, optimum := code.Cost(weights, lengths), huffman.Optimum(weights, arity); cost.Cmp(optimum) < 0 {
				t.Fatalf("%s costs %v, Huffman %v", name, cost, optimum)
			}
		}
		atLeast("Shannon", shannon, arity)
		atLeast("fixed", code.Fixed(len(weights), arity).Lengths(), arity)
		atLeast("Fano", code.Fano(weights).Lengths(), 2)
	})
}
