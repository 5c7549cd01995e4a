package practice_test

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/practice"
)

// everySpec calls f with each specification that there is.
func everySpec(kind practice.Kind, f func(practice.Spec)) {
	for level := 1; level <= practice.Levels; level++ {
		for _, size := range []int{0, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12} {
			for ties := range practice.SomeTie + 1 {
				f(practice.Spec{Kind: kind, Level: level, Size: size, Ties: ties})
			}
		}
	}
}

func draw(t *testing.T, seed string, spec practice.Spec) practice.Problem {
	t.Helper()
	p, err := practice.NewProblem(seed, spec)
	if err != nil {
		t.Fatalf("%+v, seed %q: %v", spec, seed, err)
	}
	return p
}

// tied looks at every queue of the algorithm itself.
func tied(weights []exact.Number, arity int) bool {
	t := huffman.Build(weights, huffman.Options{Arity: arity})
	for step := range t.Merges {
		queue := slices.DeleteFunc(t.Queue(step), t.IsDummy)
		for i := 1; i < len(queue); i++ {
			if t.Nodes[queue[i-1]].Weight.Equal(t.Nodes[queue[i]].Weight) {
				return true
			}
		}
	}
	return false
}

func digest(text string) string { return fmt.Sprintf("%.6x", sha256.Sum256([]byte(text))) }

// Links and sheets that people have shared depend on these digests. Never update them.
func TestSeedsKeepTheirProblems(t *testing.T) {
	want := map[practice.Kind]string{
		"build": "3ff13f546eb9", "encode": "fec0733c8b3c", "decode": "6b980019cad0", "total": "4e6f619c51c3",
		"average": "89ff27d0b31e", "saving": "e5a8d7ed3083", "prefix": "ea647cb5349e", "decodable": "aa79ea735c41",
		"lengths": "58f2c29e1384", "huffman": "9dcb28e5fca1", "merge": "dfe0f23d1ee4", "ternary": "63c7aeba6786",
		"entropy": "ac0db496ca2f",
	}
	for _, kind := range practice.Kinds() {
		var all strings.Builder
		everySpec(kind, func(spec practice.Spec) {
			p := draw(t, "appello "+strconv.Itoa(all.Len()), spec)
			fmt.Fprintln(&all, p.Symbols, p.Weights, p.Arity, p.Code, p.Lengths, p.Message, p.Faulty.Sums())
			for _, move := range p.Faulty.Moves {
				fmt.Fprintln(&all, move.Taken)
			}
		})
		if got := digest(all.String()); got != want[kind] {
			t.Errorf("%s has the digest %s", kind, got)
		}
	}
}

func TestProblemsOfOneSpecAreAlike(t *testing.T) {
	unweighted := []practice.Kind{practice.PrefixFree, practice.Decodable, practice.Lengths}
	for _, kind := range practice.Kinds() {
		everySpec(kind, func(spec practice.Spec) {
			shapes := map[string]bool{}
			for seed := range 4 {
				p := draw(t, strconv.Itoa(seed), spec)
				if spec.Size != 0 && len(p.Symbols) != spec.Size {
					t.Fatalf("%+v has %d symbols", spec, len(p.Symbols))
				}
				if slices.Contains(unweighted, kind) {
					continue
				}
				if spec.Ties != practice.AnyTies && tied(p.Weights, p.Arity) != (spec.Ties == practice.SomeTie) {
					t.Fatalf("%+v has the weights %v", spec, p.Weights)
				}
				if kind == practice.Average && spec.Level < practice.Levels &&
					!exact.Sum(p.Weights).Equal(exact.Int(1)) {
					t.Fatalf("%+v has the probabilities %v", spec, p.Weights)
				}
				depth := code.Longest(huffman.Build(p.Weights, huffman.Options{Arity: p.Arity}).Depths())
				shapes[fmt.Sprint(depth, len(p.Message))] = true
			}
			if spec.Size != 0 && len(shapes) > 1 {
				t.Fatalf("%+v has the depths and message lengths %v", spec, shapes)
			}
		})
	}
}

func TestBadSpecsAreRefused(t *testing.T) {
	for field, spec := range map[string]practice.Spec{
		"Kind":  {Kind: "essay", Level: 1},
		"Level": {Kind: practice.Build},
		"Size":  {Kind: practice.Build, Level: 1, Size: 13},
	} {
		if _, err := practice.NewProblem("", spec); err != practice.ErrNoProblem {
			t.Errorf("a bad %s, in %+v, gives %v", field, spec, err)
		}
	}
}

func TestSizedWeights(t *testing.T) {
	all := ""
	for size := range practice.MaxLetters + 1 {
		for _, arity := range []int{2, 3, 5, 36} {
			a := practice.Sized(strconv.Itoa(len(all)), size, true, arity)
			if size > 0 && len(a.Symbols) != size || tied(a.Weights, arity) {
				t.Errorf("size %d, arity %d: %v", size, arity, a)
			}
			all += fmt.Sprint(a, practice.Sized("x", size, false, arity))
		}
	}
	// Links that people have shared depend on this digest. Never update it.
	if got := digest(all); got != "682c981c7b40" {
		t.Errorf("the digest is %s", got)
	}
}
