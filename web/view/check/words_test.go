package check

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestWords(t *testing.T) {
	for typed, want := range map[string]string{
		"L = {0, 01}": `["0" "01"]`, "L₁={0,01}": `["0" "01"]`, "L = 0, 01": `["0" "01"]`, "{0, 01, 0}": `["0" "01"]`,
		"{ε, 0}": `["" "0"]`, "L = ∅": `[]`, "{}": `[]`, "{=, ==}": `["=" "=="]`, "=-, -=": `["=-" "-="]`,
		"-= =": `["-=" "="]`,
	} {
		if got := fmt.Sprintf("%q", readWords(typed)); got != want {
			t.Errorf("%s: got %s, want %s", typed, got, want)
		}
	}
}

func FuzzWords(f *testing.F) {
	f.Add("L = {ε, 0, 01}")
	f.Fuzz(func(t *testing.T, typed string) {
		words := readWords(typed)
		for i, word := range words {
			if !strings.Contains(typed, word) || strings.ContainsAny(word, "{}, ") || slices.Index(words, word) != i {
				t.Fatalf("%q gives %q", typed, words)
			}
		}
	})
}
