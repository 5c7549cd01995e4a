package sheet

import (
	"fmt"
	"testing"

	"huffman-playground/core/code"
)

// drawnSeed came from NewSeed.
const drawnSeed = "ssg9-53xh-rw8h-9y7n-e0jx"

func TestNewSeedsDifferAndAreKnownAgain(t *testing.T) {
	seen := map[string]bool{}
	for range 1000 {
		seed := NewSeed()
		if seen[seed] || !isDrawn(seed) || isDrawn(seed[:len(seed)-1]+"u") {
			t.Fatalf("%s came twice, or its check fails", seed)
		}
		seen[seed] = true
	}
}

// Exams that people have set depend on this digest. Never update it.
func TestADrawnSeedKeepsItsSheets(t *testing.T) {
	if got := digest(keys(t, "kinds=ternary,entropy&seed="+drawnSeed, 30)); !isDrawn(drawnSeed) || got != "38672d8ee024" {
		t.Errorf("the digest is %s", got)
	}
}

func TestTheDummiesVaryAmongVariantsOfEqualWork(t *testing.T) {
	for keys, want := range map[string]int{
		"level=1&seed=" + drawnSeed: 10, "seed=" + drawnSeed: 10, "level=3&unique=1&seed=" + drawnSeed: 10,
		"size=7&seed=" + drawnSeed: 0, "seed=june": 20,
	} {
		variants, err := draw(request(t, "kinds=ternary&"+keys), &ownTable{}, 20)
		if err != nil {
			t.Fatal(err)
		}
		dummies, work := 0, map[string]bool{}
		for _, variant := range variants {
			c := variant[0].Coding
			dummies += c.Huffman.Dummies
			work[fmt.Sprint(c.Huffman.Merges, code.Longest(c.Lengths))] = true
		}
		if dummies != want || len(work) != 1 {
			t.Errorf("%s: %d variants have a dummy, want %d; the merges and depths are %v", keys, dummies, want, work)
		}
	}
}
