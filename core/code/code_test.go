package code_test

import (
	"errors"
	"fmt"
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

func words(list string) code.Code { return strings.Fields(list) }

// anyCode draws a few short words, which may clash in any way.
func anyCode(t *rapid.T, digits string) code.Code {
	word := rapid.StringOfN(rapid.SampledFrom([]rune(digits)), 1, 4, -1)
	if rapid.IntRange(0, 9).Draw(t, "repeats") == 9 {
		return rapid.SliceOfN(word, 1, 5).Draw(t, "code")
	}
	return rapid.SliceOfNDistinct(word, 2, 5, rapid.ID).Draw(t, "code")
}

// RFC 1951 counts the codewords of each length to find the first of each.
func TestCanonicalFollowsTheRFC(t *testing.T) {
	check.Property(t, 500, func(t *rapid.T) {
		lengths := code.Code(check.PrefixCode(t, rapid.IntRange(1, 30).Draw(t, "n"), 2)).Lengths()
		counts := code.CountByLength(lengths)
		next := make([]int, len(counts))
		for length := 1; length < len(next); length++ {
			next[length] = 2 * (next[length-1] + counts[length-1])
		}
		for symbol, got := range code.Canonical(lengths, 2) {
			length := lengths[symbol]
			if want := fmt.Sprintf("%0*b", length, next[length]); got != want {
				t.Fatalf("symbol %d of %v gets %s, want %s", symbol, lengths, got, want)
			}
			next[length]++
		}
	})
}

func TestFixed(t *testing.T) {
	for _, c := range []struct {
		symbols, arity int
		last           string
	}{{1, 2, "0"}, {2, 2, "1"}, {3, 2, "10"}, {8, 2, "111"}, {9, 2, "1000"}, {9, 3, "22"}, {11, 10, "10"}, {11, 11, "a"}, {36, 36, "z"}, {38, 36, "11"}} {
		fixed := code.Fixed(c.symbols, c.arity)
		check.PrefixFree(t, fixed)
		if len(fixed) != c.symbols || fixed[c.symbols-1] != c.last || len(fixed[0]) != len(c.last) {
			t.Errorf("Fixed(%d, %d) = %v, want it to end in %s", c.symbols, c.arity, fixed, c.last)
		}
	}
}

func TestShannonLengthsAreTheLeastThatFit(t *testing.T) {
	check.Property(t, 500, func(t *rapid.T) {
		weights, arity := exact.Ints(check.Counts(t, 1, 20, 1)...), rapid.IntRange(2, 5).Draw(t, "arity")
		lengths, _ := code.ShannonLengths(weights, arity)
		check.PrefixFree(t, code.Canonical(lengths, arity))
		for i, length := range lengths {
			fits := func(length int) bool {
				return exact.Int(arity).Pow(length).Mul(weights[i]).Cmp(exact.Sum(weights)) >= 0
			}
			if !fits(length) || length > 1 && fits(length-1) {
				t.Fatalf("symbol %d has length %d", i, length)
			}
		}
	})
	if _, err := code.ShannonLengths(exact.Ints(1, 0), 2); !errors.Is(err, code.ZeroWeightError{Symbol: 1}) {
		t.Errorf("a zero weight gives %v", err)
	}
}

func TestFanoCutsWhereTheHalvesAreClosest(t *testing.T) {
	check.Property(t, 500, func(t *rapid.T) {
		counts := check.Counts(t, 2, 20, 0)
		slices.SortFunc(counts, func(a, b int) int { return b - a })
		var want code.Code
		var split func(part []int, prefix string)
		split = func(part []int, prefix string) {
			if len(part) == 1 {
				want = append(want, prefix)
				return
			}
			gap := func(cut int) float64 {
				return math.Abs(exact.Sum(exact.Ints(part[:cut]...)).Sub(exact.Sum(exact.Ints(part[cut:]...))).Float())
			}
			best := 1
			for cut := 2; cut < len(part); cut++ {
				if gap(cut) < gap(best) {
					best = cut
				}
			}
			if part[0] == 0 {
				best = len(part) / 2
			}
			split(part[:best], prefix+"0")
			split(part[best:], prefix+"1")
		}
		split(counts, "")
		if got := code.Fano(exact.Ints(counts...)); !slices.Equal(got, want) {
			t.Fatalf("Fano(%v) = %v, want %v", counts, got, want)
		}
	})
	if got := code.Fano(exact.Ints(1, 5, 1)); !slices.Equal(got, words("10 0 11")) {
		t.Errorf("unsorted weights give %v", got)
	}
	if got := code.Fano(exact.Ints(4)); !slices.Equal(got, words("0")) {
		t.Errorf("one symbol gets %v", got)
	}
}

func TestMeasures(t *testing.T) {
	weights, lengths := exact.Ints(4, 2, 1, 1, 0), []int{1, 2, 3, 4, 4}
	got := fmt.Sprint(code.Cost(weights, lengths), code.Kraft(lengths, 2), code.Kraft(lengths, 3), code.Kraft(nil, 2),
		code.Entropy(weights, 2), code.Entropy(weights, 4), code.Entropy(exact.Ints(3), 2), code.Entropy(nil, 2), code.Variance(weights, lengths))
	if want := "15 1 41/81 0 1.75 0.875 0 0 1.109375"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestClashes(t *testing.T) {
	check.Property(t, 1000, func(t *rapid.T) {
		c := anyCode(t, "0·−")
		agree := func(name string, find func() (code.Clash, bool), has func(long, short string) bool) {
			want := false
			for i := range c {
				for j := range c {
					want = want || i != j && has(c[i], c[j])
				}
			}
			if clash, found := find(); found != want || found && (clash.Long == clash.Short || !has(c[clash.Long], c[clash.Short])) {
				t.Fatalf("%s of %v = %v, %v", name, c, clash, found)
			}
		}
		agree("PrefixClash", c.PrefixClash, strings.HasPrefix)
		agree("SuffixClash", c.SuffixClash, strings.HasSuffix)
	})
	if _, found := words("👍 👍🏽").PrefixClash(); found {
		t.Error("a part of a digit counts as a prefix")
	}
}

func TestTreeHoldsItsCode(t *testing.T) {
	check.Property(t, 1000, func(t *rapid.T) {
		c := anyCode(t, "0·−")
		weights := exact.Ints(check.Counts(t, len(c), len(c), 0)...)
		tree := c.Tree(weights)
		if !slices.Equal(tree.Code(), c) || !slices.Equal(tree.Depths()[:len(c)], c.Lengths()) {
			t.Fatalf("the tree of %v has %v", c, tree.Code())
		}
		for symbol := range c {
			if tree.Path(symbol) != c[symbol] || tree.Depth(symbol) != code.Length(c[symbol]) {
				t.Fatalf("the path to %s is %s", c[symbol], tree.Path(symbol))
			}
		}
		check.Equal(t, "the root's weight", tree.Nodes[tree.Root].Weight, exact.Sum(weights))
	})
}

func TestDecodeErrors(t *testing.T) {
	gappy, withDummy := words("0 100 11").Tree(nil), huffman.Build(exact.Ints(1, 1), huffman.Options{Arity: 3}).Tree
	for _, c := range []struct {
		tree          code.Tree
		valid, digits string
		fault         code.Fault
		position      int
		pending       string
		read          []int
	}{
		{gappy, "01", "01x0", code.WrongDigit, 3, "1x", []int{0}},
		{gappy, "01", "111010", code.UnusedBranch, 5, "101", []int{2}},
		{gappy, "01", "0010", code.CutShort, 4, "10", []int{0, 0}},
		{withDummy, "012", "210", code.UnusedBranch, 3, "0", []int{1, 0}},
		{words("0").Tree(nil), "01", "001", code.UnusedBranch, 3, "1", []int{0, 0}},
		{words("").Tree(nil), "01", "0", code.UnusedBranch, 1, "0", nil},
	} {
		got, err := c.tree.Decode(code.Split(c.digits), code.Split(c.valid))
		want := code.DecodeError{Fault: c.fault, Position: c.position, Digits: code.Split(c.pending)}
		if !reflect.DeepEqual(err, want) || !slices.Equal(got.Symbols, c.read) {
			t.Errorf("%s: read %v, then %#v; want %v, then %#v", c.digits, got.Symbols, err, c.read, want)
		}
	}
}

func TestSpreadCoversTheDamageAndNoMore(t *testing.T) {
	check.Property(t, 1500, func(t *rapid.T) {
		c := code.Code(check.PrefixCode(t, rapid.IntRange(2, 7).Draw(t, "n"), 2))
		message := rapid.SliceOfN(rapid.IntRange(0, len(c)-1), 1, 20).Draw(t, "message")
		digits, tree := code.Split(c.Encode(message)), c.Tree(nil)
		original, _ := tree.Decode(digits, nil)
		at := rapid.IntRange(0, len(digits)-1).Draw(t, "at")
		digits[at] = map[string]string{"0": "1", "1": "0"}[digits[at]]
		damaged, err := tree.Decode(digits, nil)

		d := code.Spread(original, damaged, at)
		if original.Start(d.First) > at || original.Ends[d.First] <= at || d.Recovers != (err == nil) ||
			!slices.Equal(message[:d.First], damaged.Symbols[:d.First]) ||
			!slices.Equal(message[d.First+d.Lost:], damaged.Symbols[d.First+d.Wrong:]) {
			t.Fatalf("%+v, from %v to %v", d, message, damaged.Symbols)
		}
		for _, end := range original.Ends[d.First : d.First+d.Lost-1] {
			if slices.Contains(damaged.Ends, end) {
				t.Fatalf("%+v, but the decoder is in step after digit %d", d, end)
			}
		}
	})
}

// allReadings tries every codeword at every point.
func allReadings(c code.Code, digits string) [][]int {
	if digits == "" {
		return [][]int{nil}
	}
	var readings [][]int
	for symbol, word := range c {
		if rest, found := strings.CutPrefix(digits, word); found {
			for _, tail := range allReadings(c, rest) {
				readings = append(readings, append([]int{symbol}, tail...))
			}
		}
	}
	return readings
}

func TestReadings(t *testing.T) {
	check.Property(t, 1000, func(t *rapid.T) {
		c := anyCode(t, "·−")
		digits := c.Encode(rapid.SliceOfN(rapid.IntRange(0, len(c)-1), 0, 3).Draw(t, "message")) +
			rapid.SampledFrom([]string{"", "·", "x"}).Draw(t, "tail")
		want := allReadings(c, digits)
		count, first := c.Readings(code.Split(digits), 5)
		check.Equal(t, "count", count, exact.Int(len(want)))
		listed := map[string]bool{}
		for i, reading := range first {
			listed[fmt.Sprint(reading)] = true
			if c.Encode(reading) != digits || i > 0 && len(c[reading[0]]) > len(c[first[i-1][0]]) {
				t.Fatalf("reading %d of %v is wrong or out of order", i, first)
			}
		}
		if len(first) != min(5, len(want)) || len(listed) != len(first) {
			t.Fatalf("listed %v of %v", first, want)
		}
	})
	count, _ := words("0 00").Readings(code.Split(strings.Repeat("0", 99)), 1)
	if want := "354224848179261915075"; count.String() != want {
		t.Errorf("99 zeros have %v readings, want the 100th Fibonacci number, %s", count, want)
	}
}

func TestProductCountsEveryWay(t *testing.T) {
	check.Property(t, 300, func(t *rapid.T) {
		a, b, c := anyCode(t, "01"), anyCode(t, "01"), anyCode(t, "01")
		var want []code.Term
		for i := range len(a) * len(b) * len(c) {
			word := a[i/len(c)/len(b)] + b[i/len(c)%len(b)] + c[i%len(c)]
			if at := slices.IndexFunc(want, func(term code.Term) bool { return term.Word == word }); at >= 0 {
				want[at].Ways++
			} else {
				want = append(want, code.Term{Word: word, Ways: 1})
			}
		}
		if got := code.Product(a, b, c); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}
