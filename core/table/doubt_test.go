package table_test

import (
	"slices"
	"testing"

	"huffman-playground/core/table"
)

// Each doubt names its cause, and each of its rivals is a reading that is no longer in doubt.
func TestDoubtsAndTheirRivals(t *testing.T) {
	for _, c := range []struct {
		text   string
		kind   table.Kind
		cause  table.Assumption
		rivals []string
	}{
		{"x 5 1\ny 3 2\nz 1 4", table.OfWeights, table.OtherReading, []string{"x=5|y=3|z=1", "x=1|y=2|z=4"}},
		{"letter 2023 2024\nx 5 1\ny 3 2\nz 1 4", table.OfWeights, table.OtherReading, []string{"x=5|y=3|z=1", "x=1|y=2|z=4"}},
		{"1 45 2 13 3 12", table.OfWeights, table.OtherReading, []string{"a=1|b=45|c=2|d=13|e=3|f=12"}},
		{"a 45\nb 13\nc 12\nJumlah 70", table.OfWeights, table.SkippedNumber, []string{counts, counts + "|Jumlah=70"}},
		{"add 30\nsub 20\nmul 10\nsum 60", table.OfWeights, table.SkippedNumber, []string{"add=30|sub=20|mul=10", "add=30|sub=20|mul=10|sum=60"}},
		{"a 1\nb 1\nab 2", table.OfWeights, table.MaybeTotal, []string{"a=1|b=1|ab=2", "a=1|b=1"}},
		{"3\n2\n1\n1", table.OfWeights, table.MaybeCount, []string{"a=3|b=2|c=1|d=1", "a=2|b=1|c=1"}},
		{"a 45\nb 13 million\nc 12", table.OfWeights, table.SkippedNumber, []string{counts}},
		{"red two\ngreen 7\nblue 4", table.OfWeights, table.SkippedNumber, []string{"green=7|blue=4"}},
		{"Key: a\tCode: 0\nKey: b\tCode: 10\nx: 0\ny: 1", table.OfCodewords, table.SkippedNumber, []string{
			"x=0|y=1", "Key: a=Code:0|x=0|y=1", "Key: b=Code:10|x=0|y=1",
		}},
		{"Exercise 2\nsun 5\nrain 3", table.OfWeights, table.OddSymbol, []string{"Exercise=2|sun=5|rain=3", "sun=5|rain=3"}},
		{"symbol 3\na 45\nb 13\nc 12", table.OfWeights, table.OddSymbol, []string{"symbol=3|" + counts, counts}},
		{"a 45\nb 13\nc 12\nSize 9", table.OfWeights, table.OddSymbol, []string{counts + "|Size=9", counts}},
		{"7 45\n3 13\n9 12", table.OfWeights, table.OddSymbol, []string{"7=45|3=13|9=12"}},
		{"a.5 b.3 c.2 d 4", table.OfWeights, table.OneSymbol, []string{"a.5 b.3 c.2 d=4"}},
		{"symbol,cumulative\na,45\nb,58", table.OfWeights, table.OtherKind, []string{"a=45|b=58"}},
		{"{0), 10, 11}", table.OfCodewords, table.OddCodeword, []string{"a={0)|b=10|c=11}"}},
	} {
		r := table.Read(c.text, c.kind, table.Choices{})
		var rivals []string
		for _, rival := range r.Rivals {
			chosen := table.Read(c.text, c.kind, rival.Choices)
			rivals = append(rivals, describe(chosen, c.kind))
			if chosen.Doubtful {
				t.Errorf("%q is still in doubt with %q", c.text, rival.Choices)
			}
		}
		if !r.Doubtful || !slices.Contains(assumptions(r.Notes), c.cause) || !slices.Equal(rivals, c.rivals) {
			t.Errorf("%q has the notes %v and the rivals %q, want %v and %q", c.text, r.Notes, rivals, c.cause, c.rivals)
		}
	}
}
