package whatif

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
)

// everyLengths lists the lengths of all prefix codes for n symbols, up to a length of n.
func everyLengths(n, arity int) (all [][]int) {
	var extend func(lengths []int, room float64)
	extend = func(lengths []int, room float64) {
		if len(lengths) == n {
			all = append(all, slices.Clone(lengths))
			return
		}
		for length := 1; length <= n; length++ {
			if takes := math.Pow(float64(arity), float64(n-length)); takes <= room {
				extend(append(lengths, length), room-takes)
			}
		}
	}
	extend(nil, math.Pow(float64(arity), float64(n)))
	return all
}

// everyCode calls visit with each prefix code that has some lengths.
func everyCode(lengths []int, arity int, c code.Code, visit func(code.Code)) {
	if len(c) == len(lengths) {
		visit(c)
		return
	}
	words := []string{""}
	for range lengths[len(c)] {
		var longer []string
		for _, word := range words {
			for _, digit := range code.Digits[:arity] {
				longer = append(longer, word+string(digit))
			}
		}
		words = longer
	}
	for _, word := range words {
		clashes := func(other string) bool { n := min(len(word), len(other)); return word[:n] == other[:n] }
		if !slices.ContainsFunc(c, clashes) {
			everyCode(lengths, arity, append(c, word), visit)
		}
	}
}

func leastCost(all [][]int, weights []exact.Number) exact.Number {
	least := code.Cost(weights, all[0])
	for _, lengths := range all {
		if cost := code.Cost(weights, lengths); cost.Cmp(least) < 0 {
			least = cost
		}
	}
	return least
}

func draw(t *rapid.T, most, least int) (weights []exact.Number, arity int) {
	return exact.Ints(check.Counts(t, 1, most, least)...), rapid.SampledFrom([]int{2, 2, 3, 4}).Draw(t, "arity")
}

func TestRangesAndPiecesAgainstEveryTree(t *testing.T) {
	check.Property(t, 200, func(t *rapid.T) {
		weights, arity := draw(t, 5, 0)
		all, symbol := everyLengths(len(weights), arity), rapid.IntRange(0, len(weights)-1).Draw(t, "symbol")
		lengths := huffman.Build(weights, huffman.Options{Arity: arity, Ties: huffman.Newest}).Depths()[:len(weights)]
		if rapid.Bool().Draw(t, "any code") {
			lengths = rapid.SampledFrom(all).Draw(t, "lengths")
		}
		pieces := Pieces(weights, symbol, arity)
		r, found := OptimalRange(pieces, weights, lengths, symbol)
		hair, tried := exact.Int(1000).Pow(-1), []exact.Number{weights[symbol], exact.Int(100_000)}
		for _, piece := range pieces {
			tried = append(tried, piece.From.Sub(hair), piece.From, piece.From.Add(hair))
		}
		for _, x := range slices.DeleteFunc(tried, func(x exact.Number) bool { return x.Sign() < 0 }) {
			moved := slices.Clone(weights)
			moved[symbol] = x
			least := leastCost(all, moved)
			within := found && r.From.Cmp(x) <= 0 && (r.Endless || x.Cmp(r.To) <= 0)
			if optimal := code.Cost(moved, lengths).Equal(least); optimal != within {
				t.Fatalf("at %v, %v is optimal: %v, but the range is %v, %v", x, lengths, optimal, r, found)
			}
			at := len(pieces) - 1
			for pieces[at].From.Cmp(x) > 0 {
				at--
			}
			for _, other := range all {
				if !x.Equal(pieces[at].From) && other[symbol] != pieces[at].Length && code.Cost(moved, other).Equal(least) {
					t.Fatalf("at %v, %v is optimal, but the pieces are %v", x, other, pieces)
				}
			}
		}
	})
}

func TestCountsAgainstEveryCode(t *testing.T) {
	check.Property(t, 120, func(t *rapid.T) {
		weights, arity := draw(t, 5, 0)
		for i := range weights { // which changes no count
			weights[i] = weights[i].Div(exact.Int(6))
		}
		all, o := everyLengths(len(weights), arity), FindOptima(weights, arity)
		least, optimal, produced, sets := leastCost(all, weights), 0, 0, map[string]int{}
		merges := max(1, (len(weights)+arity-3)/(arity-1)) // the algorithm's tree is no deeper
		for _, lengths := range all {
			if !code.Cost(weights, lengths).Equal(least) || o.Endless && code.Longest(lengths) > merges {
				continue
			}
			everyCode(lengths, arity, nil, func(c code.Code) {
				optimal++
				sets[fmt.Sprint(slices.Sorted(slices.Values(lengths)))]++
				if huffman.CanProduce(c, weights, arity) {
					produced++
				}
			})
		}
		check.Equal(t, "Huffman codes", HuffmanCodes(weights, arity), exact.Int(produced))
		if o.Endless {
			return
		}
		check.Equal(t, "codes", o.Codes, exact.Int(optimal))
		check.Equal(t, "sets", o.Sets, exact.Int(len(sets)))
		listed := map[string]int{}
		for s := range o.EachSet() {
			listed[fmt.Sprint(slices.Sorted(slices.Values(s.Lengths)))] += int(s.Codes().Float())
		}
		if !maps.Equal(listed, sets) {
			t.Fatalf("the sets are %v, want %v", listed, sets)
		}
	})
}

func TestCodesThatAreShown(t *testing.T) {
	check.Property(t, 2000, func(t *rapid.T) {
		weights, arity := draw(t, 12, rapid.SampledFrom([]int{0, 1, 1, 1}).Draw(t, "least"))
		o, least := FindOptima(weights, arity), huffman.Optimum(weights, arity)
		for s := range o.EachSet() {
			if c := o.HuffmanCode(s); !slices.Equal(c.Lengths(), s.Lengths) || !huffman.CanProduce(c, weights, arity) {
				t.Fatalf("%v is no Huffman code of lengths %v", c, s.Lengths)
			}
		}
		c, found := o.NotHuffman()
		if exists := o.Endless || o.Codes.Cmp(HuffmanCodes(weights, arity)) > 0; found != exists {
			t.Fatalf("another code was found: %v, and exists: %v", found, exists)
		}
		if found {
			check.PrefixFree(t, c)
			check.Equal(t, "cost", code.Cost(weights, c.Lengths()), least)
			if huffman.CanProduce(c, weights, arity) {
				t.Fatalf("the algorithm can produce %v", c)
			}
		}
	})
}

// Only the less even of the two sets of lengths has a code that is not Huffman's.
func TestOtherCodeInAnotherSet(t *testing.T) {
	if c, _ := FindOptima(exact.Ints(1, 2, 3, 3, 6), 2).NotHuffman(); !slices.Equal(c.Lengths(), []int{3, 3, 3, 3, 1}) {
		t.Errorf("got %v", c)
	}
}

func TestWeightsForEveryTree(t *testing.T) {
	for arity := 2; arity <= 4; arity++ {
		for n := 1; n <= 6; n++ {
			all := slices.DeleteFunc(everyLengths(n, arity), func(lengths []int) bool { return !slices.IsSorted(lengths) })
			for _, lengths := range all {
				beaten := slices.ContainsFunc(all, func(other []int) bool {
					return !slices.Equal(other, lengths) && slices.EqualFunc(other, lengths, func(a, b int) bool { return a <= b })
				})
				weights, found := WeightsFor(lengths, arity)
				if found == beaten {
					t.Fatalf("%v in base %d: weights were found: %v, and a code is shorter: %v", lengths, arity, found, beaten)
				}
				if found {
					check.Equal(t, fmt.Sprint("the cost of ", lengths), code.Cost(weights, lengths), leastCost(all, weights))
					check.Equal(t, "the least weight", exact.Sorted(weights)[0], exact.Int(1))
				}
			}
		}
	}
	if weights, found := WeightsFor([]int{1, 1, 1}, 2); found {
		t.Errorf("lengths that no code has got the weights %v", weights)
	}
}

func TestDivergenceIsItsDefinition(t *testing.T) {
	check.Property(t, 200, func(t *rapid.T) {
		weights, arity := draw(t, 8, 0)
		weights[0] = weights[0].Add(exact.Int(1))
		lengths := code.Code(check.PrefixCode(t, len(weights), arity)).Lengths()
		kraft, base, want := code.Kraft(lengths, arity).Float(), float64(arity), 0.0
		for i, weight := range weights {
			if p := weight.Over(exact.Sum(weights)); p > 0 {
				want += p * math.Log(p*kraft*math.Pow(base, float64(lengths[i]))) / math.Log(base)
			}
		}
		divergence, waste := Divergence(weights, lengths, arity)
		if math.Abs(divergence-want) > 1e-9 || math.Abs(math.Pow(base, -waste)-kraft) > 1e-9 {
			t.Fatalf("got %v and %v, want %v and a Kraft sum of %v", divergence, waste, want, kraft)
		}
	})
}
