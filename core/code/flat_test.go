package code_test

import (
	"bytes"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
)

// flattenByRecursion is what a student's program does.
func flattenByRecursion(f code.Flat, c code.Code, symbols []string, path string) string {
	leaf, inner := "1", "0"
	if f.ZeroLeaf {
		leaf, inner = inner, leaf
	}
	if at := slices.Index(c, path); at >= 0 {
		return leaf + symbols[at]
	}
	children := flattenByRecursion(f, c, symbols, path+"0") + flattenByRecursion(f, c, symbols, path+"1")
	if f.PostOrder {
		return children + inner
	}
	return inner + children
}

func TestAFlattenedTreeIsReadBack(t *testing.T) {
	awkward := []string{"0", "1", " ", "\n", "a", "é", "e\u0301", "👍🏽", "\u0600", "EOF", ","}
	check.Property(t, 400, func(t *rapid.T) {
		counts := check.Counts(t, 2, len(awkward), 0)
		symbols := rapid.Permutation(awkward).Draw(t, "symbols")[:len(counts)]
		f := code.Flat{PostOrder: rapid.Bool().Draw(t, "post"), ZeroLeaf: rapid.Bool().Draw(t, "zero"), Named: "EOF"}
		tree := huffman.Build(exact.Ints(counts...), huffman.Options{}).Tree
		flat, full := f.Write(tree, symbols)
		if want := flattenByRecursion(f, tree.Code(), symbols, ""); !full || flat.Whole != want {
			t.Fatalf("wrote %q, want %q", flat.Whole, want)
		}
		if want := flattenByRecursion(f, tree.Code(), make([]string, len(symbols)), ""); flat.Shape != want {
			t.Fatalf("the shape is %q, want %q", flat.Shape, want)
		}
		read, names, err := f.Read(flat.Whole + "\n")
		if err != nil {
			t.Fatalf("%q: %v", flat.Whole, err)
		}
		for i, symbol := range flat.Leaves {
			if names[i] != symbols[symbol] || read.Code()[i] != tree.Code()[symbol] {
				t.Fatalf("%q gives %q the code %v", flat.Whole, names, read.Code())
			}
		}
	})
}

func TestFormsOfAFlattenedTree(t *testing.T) {
	pre, post := code.Flat{}, code.Flat{PostOrder: true}
	for _, c := range []struct {
		f          code.Flat
		text, want string
	}{
		{pre, "", ""},
		{pre, "1a", "a=0"},
		{pre, "0 0 1a 1b\r\n1c\r\n", "a=00 b=01 c=1"},
		{pre, "00111 abc", "a=00 b=01 c=1"},
		{pre, "00111\r\na c\r\n", "a=00  =01 c=1"},
		{pre, "00111\ns1 s2 s3", "s1=00 s2=01 s3=1"},
		{post, "1a1b01c00", "a=00 b=01 c=1"},
		{post, "11010 a b c", "a=00 b=01 c=1"},
		{pre, "001a1b", "code: tree cut short at character 6"},
		{pre, "01a1", "code: tree cut short at character 4"},
		{pre, "0011 ab", "code: tree cut short at character 4"},
		{pre, "01é1b01", "code: text left over at character 6"},
		{pre, "01a1a", "code: repeated symbol at character 5"},
		{pre, "00111 aba", "code: repeated symbol at character 9"},
		{pre, "01ab1c", "code: no mark at character 4"},
		{post, "01a1b", "code: inner node without children at character 1"},
		{post, "1a1b", "code: tree cut short at character 4"},
		{post, "1a1b000", "code: text left over at character 7"},
	} {
		tree, symbols, err := c.f.Read(c.text)
		var got []string
		if err != nil {
			got = []string{err.Error()}
		}
		for i, symbol := range symbols {
			got = append(got, symbol+"="+tree.Code()[i])
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
}

func TestOnlyAFullBinaryTreeIsFlattened(t *testing.T) {
	for _, c := range []code.Code{{"0", "10"}, {"0", "1", "2"}, {"0", "00", "01", "1"}, {"0", "0"}, {"00"}} {
		if _, full := (code.Flat{}).Walk(c.Tree(nil)); full {
			t.Errorf("%v was flattened", c)
		}
	}
}

func TestAVeryDeepTreeIsReadAndWritten(t *testing.T) {
	const depth = 40000
	var text strings.Builder
	text.WriteString(strings.Repeat("0", depth))
	for i := range depth + 1 {
		text.WriteString("1" + string(rune(0x20000+i)))
	}
	tree, symbols, err := code.Flat{}.Read(text.String())
	if err != nil || tree.Depth(0) != depth {
		t.Fatal(err)
	}
	if flat, _ := (code.Flat{}).Write(tree, symbols); flat.Whole != text.String() {
		t.Error("it is written differently")
	}
}

func FuzzFlat(f *testing.F) {
	f.Add("001a1b1c", false)
	f.Add("11010 a b c", true)
	f.Fuzz(func(t *testing.T, text string, post bool) {
		tree, symbols, err := code.Flat{PostOrder: post}.Read(text)
		if err != nil {
			if fault := err.(code.FlatError); fault.Position < 1 || fault.Position > len(text) {
				t.Fatal(err)
			}
			return
		}
		if _, full := (code.Flat{}).Write(tree, symbols); !full {
			t.Fatal("the tree is not full")
		}
		check.PrefixFree(t, tree.Code())
	})
}

func TestCumulativeCodewordsAreTheDigitsOfTheSums(t *testing.T) {
	check.Property(t, 200, func(t *rapid.T) {
		counts, arity := check.Counts(t, 1, 12, 1), rapid.IntRange(2, 12).Draw(t, "arity")
		c, _ := code.Cumulative(exact.Ints(counts...), arity)
		check.PrefixFree(t, c)
		for symbol, count := range counts {
			before, sum, want := 0, 0, ""
			for other, weight := range counts {
				sum += weight
				if weight > count || weight == count && other < symbol {
					before += weight
				}
			}
			for scaled := count; scaled < sum || want == ""; scaled *= arity { // long division
				want += string(code.Digits[before*arity/sum])
				before = before * arity % sum
			}
			if c[symbol] != want {
				t.Fatalf("symbol %d has %s, want %s", symbol, c[symbol], want)
			}
		}
	})
}

func TestFanoCutsAreTheBestAndSpellTheCode(t *testing.T) {
	check.Property(t, 200, func(t *rapid.T) {
		weights := exact.Ints(check.Counts(t, 2, 12, 0)...)
		order, cuts := code.FanoCuts(weights)
		spelt := make(code.Code, len(order))
		for _, cut := range cuts {
			whole, upper := cut.Weights[0].Add(cut.Weights[1]), exact.Number{}
			gap := func(upper exact.Number) *big.Rat { return new(big.Rat).Abs(upper.Times(2).Sub(whole).Rat()) }
			for at := cut.From; at < cut.To; at++ {
				if at == cut.At {
					check.Equal(t, "the upper part", cut.Weights[0], upper)
				} else if at > cut.From && gap(upper).Cmp(gap(cut.Weights[0])) < 0 {
					t.Fatalf("%+v: a cut at %d is better", cut, at)
				}
				upper = upper.Add(weights[order[at]])
				spelt[order[at]] += map[bool]string{true: "0", false: "1"}[at < cut.At]
			}
			check.Equal(t, "both parts", whole, upper)
		}
		if want := code.Fano(weights); !slices.Equal(spelt, want) {
			t.Fatalf("the cuts spell %v, want %v", spelt, want)
		}
	})
}

func TestPack(t *testing.T) {
	if packed, padding := code.Pack("0101101011"); !bytes.Equal(packed, []byte{0x5a, 0xc0}) || padding != 6 {
		t.Errorf("got %x and %d", packed, padding)
	}
	for other, want := range map[string]int{"abc": code.None, "ab": 2, "abcd": 3, "axc": 1, "": 0} {
		if got := code.FirstDifference([]byte("abc"), []byte(other)); got != want {
			t.Errorf("%q differs at %d, want %d", other, got, want)
		}
	}
}
