package table_test

import (
	"testing"

	"huffman-playground/core/internal/check"
	"huffman-playground/core/table"
)

// These texts are in links: each must mean the same for ever.
func TestFrozenForm(t *testing.T) {
	for _, c := range []struct {
		pasted       string
		kind         table.Kind
		frozen, want string
	}{
		{"Symbol;Count\na;45\nb;13\nTotal;58", table.OfWeights, "a:45\nb:13", "a=45|b=13"},
		{"a:45, b: 13,s2:0.5", table.OfWeights, "a:45, b: 13,s2:0.5", "a=45|b=13|s2=0.5"},
		{"a 50%\nSP 1,125\n\" 0,5", table.OfWeights, "a:0.5\n\" \":1.1250\n\"\\x22\":0.5", `a=0.5| =1.125|"=0.5`},
		{"{'a': ½, 'b': 2^-1, 'total': 1}", table.OfWeights, "a:1/2\nb:1/2\n\"total\":1/1", "a=0.5|b=0.5|total=1"},
		{"45 13 12", table.OfWeights, "[45, 13, 12]", counts},
		{"count\n0\n10\n11", table.OfWeights, "[0.0, 10, 11]", coded},
		{"a 45 0\nb 13 10\nc 12 11", table.OfCodewords, "a:0 (weight 45)\nb:10 (weight 13)\nc:11 (weight 12)", codedCounts},
		{"A .-\nE .", table.OfCodewords, "A:\".-\"\nE:\".\"", "A=.-|E=."},
		{"{0, 10, 11}", table.OfCodewords, "[0, 10, 11]", coded},
		{"count,length\n45,1\n13,2\n12,2", table.OfLengths, "[1 (weight 45), 2 (weight 13), 2 (weight 12)]",
			measured + " [45 13 12]"},
		{"a 4x\nb 3", table.OfWeights, "a 4x\nb 3", "line 1: unreadable weight"},
	} {
		frozen := table.Read(c.pasted, c.kind, table.Choices{}).Frozen()
		if got := describe(table.Read(c.frozen, c.kind, table.Choices{}), c.kind); frozen != c.frozen || got != c.want {
			t.Errorf("%q is frozen as %q, want %q, which reads as %q, want %q", c.pasted, frozen, c.frozen, got, c.want)
		}
	}
}

func TestFrozenWeightsAreNoSumsOfTheirSymbols(t *testing.T) {
	for _, text := range []string{"1:0\n2:1\n3:3", "1:1, 2:3, 3:6"} {
		if r := table.Read(text, table.OfWeights, table.Choices{}); r.Err != nil || r.Doubtful {
			t.Errorf("%q has the notes %v and the error %v", text, r.Notes, r.Err)
		}
	}
}

// freezes checks that a reading survives the frozen form whole, and that no doubt is left.
func freezes(t check.Failer, r table.Reading) {
	if len(r.Symbols) == 0 {
		return
	}
	text := r.Frozen()
	again := table.Read(text, r.Kind(), table.Choices{})
	if describe(again, r.Kind()) != describe(r, r.Kind()) || again.Named != r.Named || again.Frozen() != text ||
		r.Fractions && !again.Fractions || again.Doubtful && !r.Doubtful {
		t.Fatalf("%q reads as %+v, want %+v", text, again, r)
	}
}
