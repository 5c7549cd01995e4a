package practice_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"huffman-playground/core/practice"
)

// Links that people have shared depend on these values. Never update them.
func TestSeedsKeepTheirExercises(t *testing.T) {
	for _, c := range []struct{ seed, exercise, message string }{
		{"", "[a b c d e] [29 7 24 7 23]", "[3 2 0 1 4 3 0 0]"},
		{"1", "[a b c d e f g] [18 33 4 7 7 4 2]", "[3 1 2 0 4 4 2 2]"},
		{"2", "[a b c d e f g] [32 32 3 6 10 19 3]", "[1 4 3 2 0 1 1 4]"},
		{"42", "[a b c d e f] [16 32 31 18 31 3]", "[2 1 0 4 3 1 3 4]"},
		{"class 3B", "[a b c d e] [15 14 24 28 32]", "[3 0 4 1 2 1 2 3]"},
		{"perché", "[a b c d e f g] [18 32 11 14 12 3 24]", "[2 1 0 4 3 1 1 3]"},
	} {
		a := practice.Sized(c.seed, 0, false, 2)
		if got := fmt.Sprint(a.Symbols, a.Weights); got != c.exercise {
			t.Errorf("Exercise(%q) = %s, want %s", c.seed, got, c.exercise)
		}
		if got := fmt.Sprint(practice.Message(c.seed, 5, 8)); got != c.message {
			t.Errorf("Message(%q) = %s, want %s", c.seed, got, c.message)
		}
	}
}

func TestExercisesAreSmall(t *testing.T) {
	for seed := range 500 {
		a := practice.Sized(strconv.Itoa(seed), 0, false, 2)
		for _, weight := range a.Weights {
			if len(a.Symbols) < 5 || len(a.Symbols) > 7 || weight.Float() < 2 || weight.Float() > 50 {
				t.Fatalf("seed %d gives %v", seed, a)
			}
		}
	}
}

func TestMessagesRepeatOnlyWhenTheyMust(t *testing.T) {
	for symbols := 1; symbols <= 8; symbols++ {
		for length := 1; length <= 10; length++ {
			message := practice.Message("seed", symbols, length)
			distinct := slices.Compact(slices.Sorted(slices.Values(message)))
			if len(message) != length || len(distinct) != min(symbols, length) || slices.Max(message) >= symbols {
				t.Errorf("%d out of %d symbols: %v", length, symbols, message)
			}
		}
	}
	if message := practice.Message("seed", 0, 3); message != nil {
		t.Errorf("no symbols make %v", message)
	}
}
