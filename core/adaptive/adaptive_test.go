package adaptive_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/adaptive"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
)

var methods = []adaptive.Method{adaptive.FGK, adaptive.Vitter}

func encode(t testing.TB, method adaptive.Method, spelling adaptive.Spelling, message []rune) *adaptive.Run {
	t.Helper()
	run, err := adaptive.Encode(method, spelling, message)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func randomMessage(r *rand.Rand, length, symbols int) []rune {
	message, skewed := make([]rune, length), r.IntN(2) == 0
	for i := range message {
		message[i] = 'a' + rune(r.IntN(symbols))
		if skewed {
			message[i] = 'a' + rune(r.IntN(1+r.IntN(1+r.IntN(symbols))))
		}
	}
	return message
}

// forMessages checks both methods on every message of seven symbols out of
// three, and on random ones.
func forMessages(check func(adaptive.Method, []rune)) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, method := range methods {
		for n := range 2187 {
			message := make([]rune, 7)
			for i := range message {
				message[i], n = 'a'+rune(n%3), n/3
			}
			check(method, message)
		}
		for range 150 {
			check(method, randomMessage(r, r.IntN(200), 1+r.IntN(40)))
		}
	}
}

func TestAgreesWithANaiveImplementation(t *testing.T) {
	forMessages(func(method adaptive.Method, message []rune) {
		run, other := encode(t, method, adaptive.UTF8{}, message), newNaive(method)
		for i, symbol := range message {
			if got, want := run.Word(i).Path, other.send(symbol); got != want {
				t.Fatalf("method %d, %q: symbol %d takes %q, want %q", method, string(message), i, got, want)
			}
		}
		for rank, want := range other.all() {
			if got := run.Final.Ranked(rank); run.Final.Path(got) != want.path() || run.Final.Node(got).Weight != want.weight {
				t.Fatalf("method %d, %q: the trees differ at rank %d", method, string(message), rank)
			}
		}
	})
}

// flaw returns what keeps a tree from having the sibling property, or Vitter's invariant.
func flaw(tree *adaptive.Tree, method adaptive.Method) string {
	for rank := range tree.Len() {
		node := tree.Ranked(rank)
		n := tree.Node(node)
		if !n.IsLeaf() {
			zero, one := tree.Node(tree.Child(node, 0)), tree.Node(tree.Child(node, 1))
			if n.Weight != zero.Weight+one.Weight || zero.Rank != one.Rank+1 || one.Rank <= rank {
				return "children that do not add up, or are not neighbours below their parent"
			}
		}
		if rank == 0 {
			continue
		}
		switch above := tree.Node(tree.Ranked(rank - 1)); {
		case above.Weight < n.Weight:
			return "weights out of order"
		case method == adaptive.FGK:
		case above.Weight == n.Weight && above.IsLeaf() && !n.IsLeaf():
			return "a leaf above an inner node of its weight"
		case len(tree.Path(tree.Ranked(rank-1))) > len(tree.Path(node)):
			return "numbers that do not go level by level"
		}
	}
	return ""
}

func TestInvariantsHoldAfterEverySymbol(t *testing.T) {
	forMessages(func(method adaptive.Method, message []rune) {
		tree, counts := adaptive.NewTree(method), map[rune]int{}
		for i, symbol := range message {
			tree.Update(symbol, nil)
			counts[symbol]++
			if f := flaw(tree, method); f != "" || tree.Node(tree.Leaf(symbol)).Weight != counts[symbol] {
				t.Fatalf("method %d, after %q: a wrong count, or %s", method, string(message[:i+1]), f)
			}
		}
		weights, cost := []exact.Number{exact.Int(0)}, 0
		for symbol, count := range counts {
			weights, cost = append(weights, exact.Int(count)), cost+count*len(tree.Path(tree.Leaf(symbol)))
		}
		if best := huffman.Optimum(weights, 2); !best.Equal(exact.Int(cost)) {
			t.Fatalf("method %d, %q: the tree costs %d, and Huffman's %v", method, string(message), cost, best)
		}
	})
}

func TestVittersTreeIsNeverDeeper(t *testing.T) {
	depths := func(method adaptive.Method, message []rune) (height, sum int) {
		tree := encode(t, method, adaptive.UTF8{}, message).Final
		for node := range tree.Len() {
			if depth := len(tree.Path(node)); tree.Node(node).IsLeaf() {
				height, sum = max(height, depth), sum+depth
			}
		}
		return height, sum
	}
	forMessages(func(method adaptive.Method, message []rune) {
		height, sum := depths(adaptive.Vitter, message)
		if otherHeight, otherSum := depths(adaptive.FGK, message); height > otherHeight || sum > otherSum {
			t.Fatalf("%q: height %d and sum %d, against %d and %d", string(message), height, sum, otherHeight, otherSum)
		}
	})
}

func TestRoundTrip(t *testing.T) {
	forMessages(func(method adaptive.Method, message []rune) {
		symbols := slices.Compact(slices.Sorted(slices.Values(append([]rune("ab"), message...))))
		letters, _ := adaptive.NewAlphabet(symbols)
		wide := slices.Clone(message)
		for i, symbol := range wide {
			wide[i] = symbol << (symbol % 4 * 4) & 0x3cfff // one to four bytes, and no surrogate
		}
		for i, spelling := range []adaptive.Spelling{letters, adaptive.Bytes{}, adaptive.UTF8{}} {
			sent := [][]rune{message, message, wide}[i]
			if got, err := adaptive.Decode(method, spelling, encode(t, method, spelling, sent).Digits); err != nil || !slices.Equal(got, sent) {
				t.Fatalf("method %d, %T: %q came back as %q, %v", method, spelling, string(sent), string(got), err)
			}
		}
	})
}

func TestStepsReplayTheRun(t *testing.T) {
	message := randomMessage(rand.New(rand.NewPCG(3, 4)), 600, 12) // past two saved trees
	for _, method := range methods {
		run, tree, sent := encode(t, method, adaptive.UTF8{}, message), adaptive.NewTree(method), 0
		for at := 1; at <= run.Steps(); at++ {
			step := run.At(at)
			if step.Kind == adaptive.Send {
				if word := run.Word(sent); word.Step != at || word.Path != step.Tree.Path(step.Node) {
					t.Fatalf("step %d does not send %+v", at, word)
				}
				tree.Update(message[sent], nil)
				sent++
			}
			if step.Sent != sent || step.Done != reflect.DeepEqual(step.Tree, tree) {
				t.Fatalf("method %d, step %d: %+v", method, at, step)
			}
		}
		if sent != len(message) || run.At(0).Tree.Len() != 1 {
			t.Errorf("%d symbols were sent", sent)
		}
	}
}

func TestLongRunKeepsFewTrees(t *testing.T) {
	message := randomMessage(rand.New(rand.NewPCG(5, 6)), 200_000, 200)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run := encode(t, adaptive.Vitter, adaptive.UTF8{}, message)
	run.At(run.Steps() / 2)
	runtime.ReadMemStats(&after)
	if each := (after.TotalAlloc - before.TotalAlloc) / uint64(len(message)); each > 100 { // one tree is over 10,000
		t.Errorf("%d bytes for each symbol", each)
	}
}

func TestFaults(t *testing.T) {
	const a = "01100001"
	for digits, want := range map[string]adaptive.DecodeError{
		"0110":                      {Fault: adaptive.CutShort, Position: 4},
		a + "0":                     {Fault: adaptive.CutShort, Position: 9},
		a + "0" + "11000011":        {Fault: adaptive.CutShort, Position: 17},
		a + "12":                    {Fault: adaptive.WrongDigit, Position: 10},
		"011x0001":                  {Fault: adaptive.WrongDigit, Position: 4},
		a + "0" + a + "x":           {Fault: adaptive.NotNew, Position: 17, Symbol: 'a'},
		"11111111":                  {Fault: adaptive.NotUTF8, Position: 8},
		"11100000" + "10000000" + a: {Fault: adaptive.NotUTF8, Position: 16},
	} {
		if _, err := adaptive.Decode(adaptive.FGK, adaptive.UTF8{}, digits); err != want {
			t.Errorf("%s: got %v, want %v", digits, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	letters, _ := adaptive.NewAlphabet([]rune("ab"))
	if _, err := adaptive.Encode(adaptive.FGK, letters, []rune("abc")); err != (adaptive.SymbolError{Symbol: 'c', Position: 3}) {
		t.Errorf("a symbol outside the alphabet: %v", err)
	}
	if _, err := adaptive.NewAlphabet([]rune("aba")); err != (adaptive.SymbolError{Symbol: 'a', Position: 3}) {
		t.Errorf("a symbol twice: %v", err)
	}
	many := make([]rune, adaptive.MaxSymbols+1)
	for i := range many {
		many[i] = rune(i)
	}
	run := encode(t, adaptive.FGK, adaptive.UTF8{}, many[1:])
	_, sending := adaptive.Encode(adaptive.FGK, adaptive.UTF8{}, many)
	_, reading := adaptive.Decode(adaptive.FGK, adaptive.UTF8{}, run.Digits+run.Final.Path(adaptive.NYT)+"00000000")
	if sending != adaptive.ErrTooManySymbols || reading != sending {
		t.Errorf("too many symbols: %v and %v", sending, reading)
	}
}

func TestAnAlphabetNeedsTwoSymbols(t *testing.T) {
	if _, err := adaptive.NewAlphabet([]rune("a")); err == nil {
		t.Error("an alphabet of one symbol was accepted")
	}
}

// FuzzDecode checks that whatever is decoded would be sent as the same digits.
func FuzzDecode(f *testing.F) {
	f.Add([]byte("a1b"), uint8(0), "")
	f.Add([]byte{0xc3, 0xa9, 0x55, 0xff}, uint8(5), "1x")
	f.Fuzz(func(t *testing.T, bytes []byte, choice uint8, tail string) {
		letters, _ := adaptive.NewAlphabet([]rune("abcdefghijk")[:2+choice/6%10])
		method, spelling := methods[choice%2], []adaptive.Spelling{adaptive.UTF8{}, adaptive.Bytes{}, letters}[choice%3]
		digits := ""
		for _, b := range bytes {
			digits += fmt.Sprintf("%08b", b)
		}
		digits += tail
		message, err := adaptive.Decode(method, spelling, digits)
		again := encode(t, method, spelling, message).Digits
		fault, _ := errors.AsType[adaptive.DecodeError](err)
		if !strings.HasPrefix(digits, again) || (err == nil) != (again == digits) ||
			err != nil && (fault.Position <= len(again) || fault.Position > len(digits)) {
			t.Fatalf("%s gives %q and %v, which is sent as %s", digits, string(message), err, again)
		}
	})
}

func BenchmarkEncode(b *testing.B) {
	for i, name := range []string{"fgk", "vitter"} {
		for _, length := range []int{10_000, 100_000, 1_000_000} {
			message := randomMessage(rand.New(rand.NewPCG(7, 8)), length, 80)
			b.Run(fmt.Sprint(name, "/", length), func(b *testing.B) {
				for b.Loop() {
					encode(b, methods[i], adaptive.UTF8{}, message)
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*length), "ns/symbol")
			})
		}
	}
}
