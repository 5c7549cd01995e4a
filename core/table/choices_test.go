package table_test

import (
	"fmt"
	"reflect"
	"testing"

	"huffman-playground/core/table"
)

// These texts are in links: each must mean the same for ever.
func TestChoicesInLinks(t *testing.T) {
	for _, c := range []struct {
		text    string
		kind    table.Kind
		choices string
		want    string
	}{
		{"a 45 7\nb 13 9", table.OfWeights, "c3:weight", "a=7|b=9"},
		{"a 45\nb 13", table.OfWeights, "c1:ignored", "a=45|b=13"},
		{"1 45\n2 13", table.OfWeights, "c1:weight,c2:symbol", "45=1|13=2"},
		{"1 2\n45 13", table.OfWeights, "sideways", "1=45|2=13"},
		{"Exercise 2\nsun rain fog\n7 2 3\n4 5 6", table.OfWeights, "sideways,c3:weight", "sun=4|rain=5|fog=6"},
		{"x p q\na 1 2", table.OfWeights, "upright", "a=1"},
		{"1 45 3 12\n2 13 4 16", table.OfWeights, "upright,tables:2", "1=45|3=12|2=13|4=16"},
		{"a 45 x 12\nb 13 y 16", table.OfWeights, "upright,tables:1", "a=45|b=13"},
		{"a 45\nb 13\nTotal 58", table.OfWeights, "keep:3", "a=45|b=13|Total=58"},
		{"Exercise 2\na 45\nb 13", table.OfWeights, "keep:1,skip:3", "Exercise=2|a=45"},
		{"a 45\nb 13\nTotal 58\nFrom our notes", table.OfWeights, "skip:4", "a=45|b=13"},
		{"a 4,500\nb 12", table.OfWeights, "decimal", "a=4.5|b=12"},
		{"a 4,500\nb 12", table.OfWeights, "thousands", "a=4500|b=12"},
		{"a 8.167\nb 1.492", table.OfWeights, "thousands", "a=8167|b=1492"},
		{"a 1 234\nb 12", table.OfWeights, "thousands", "a=1234|b=12"},
		{"a,3,45\nb,2,5", table.OfWeights, "separate", "a=3|b=2"},
		{"a 1\nb 2\nc 2", table.OfCodewords, "c2:codeword", "a=1|b=2|c=2"},
		{"a 1 2\nb 2 1\nc 2 2", table.OfLengths, "c2:length,c3:weight", "a=1|b=2|c=2 [2 1 2]"},
		// These mend a grid that an earlier reader made.
		{"> a 45\n> b 13\n> ", table.OfWeights, "c2:symbol,skip:3", "a=45|b=13"},
		{"\tx\ta\tb\n\tcount\t45\t13\n\nSource: our own notes, 2024", table.OfWeights, "skip:2", "a=45|b=13"},
		{"> a 45\n> b 13\n> c 12", table.OfWeights, "skip:1,form:blanks", "b=13|c=12"},
		{"a 45\nb 13", table.OfWeights, "tables:7,c9:weight,skip:8", "a=45|b=13"},
	} {
		choices, err := table.ParseChoices(c.choices)
		if got := describe(table.Read(c.text, c.kind, choices), c.kind); err != nil || got != c.want ||
			choices.String() != c.choices {
			t.Errorf("%q with %q: got %q with %q, %v, want %q", c.text, c.choices, got, choices, err, c.want)
		}
	}
}

func TestUnreadableChoices(t *testing.T) {
	for _, text := range []string{"turn", "c0:weight", "c1", "c1:", "c:weight", "keep", "keep:0", "keep:-1",
		"skip:99999999999999999999", "upright:1"} {
		if choices, err := table.ParseChoices(text); err == nil {
			t.Errorf("%q reads as %+v", text, choices)
		}
	}
}

func TestCandidates(t *testing.T) {
	for text, want := range map[string][]string{
		"a 4,500\nb 12":     {"4.5 a=4.5|b=12", "4500 a=4500|b=12"},
		"a 12\nb 4.500":     {"4.5 a=12|b=4.5", "4500 a=12|b=4500"},
		"a,0,45\nb,1,5":     {"0.45 a=0.45|b=1.5", "0, 45 a=0|b=1"},
		"a,4,500\nb,12":     {"4.5 a=4.5|b=12", "4500 a=4500|b=12", "4, 500 a=4|b=12"},
		"0,5,0,25":          {"0.5 a=0.5|b=0.25", "0, 5 a=0|b=5|c=0|d=25"},
		"a 45\nb not known": nil,
	} {
		var got []string
		r := table.Read(text, table.OfWeights, table.Choices{})
		for _, c := range r.Candidates {
			got = append(got, c.Sample+" "+describe(table.Read(text, table.OfWeights, c.Choices), table.OfWeights))
		}
		if !reflect.DeepEqual(got, want) || r.Err == nil || len(r.Rows) != 2 {
			t.Errorf("%q: got %q, %v, %v, want %q", text, got, r.Rows, r.Err, want)
		}
	}
}

func TestAnUndoneEditLeavesNoChoice(t *testing.T) {
	const text = "a 45\nb 13\nTotal 58"
	kept := table.Read(text, table.OfWeights, table.Choices{}).WithRow(2, true)
	if undone := table.Read(text, table.OfWeights, kept).WithRow(2, false); kept.String() != "keep:3" ||
		undone.String() != "" {
		t.Errorf("got %q, then %q", kept, undone)
	}
}

func TestARowStaysOutThroughAnEdit(t *testing.T) {
	const text = "a 45\nb 13\nc 12"
	choices, _ := table.ParseChoices("skip:2,sure")
	r := table.Read(text, table.OfWeights, choices)
	for edited, want := range map[string]string{
		text:                         "skip:2,sure",
		text + "\n":                  "skip:2",
		text + "\nd":                 "skip:2",
		"x 7\n" + text:               "skip:3",
		"symbol count\nx 7\n" + text: "skip:4",
		"b 13\nc 12":                 "skip:1",
		"a 45\nb 130\nc 12":          "skip:2",
		"a 45\nB 13\nc 12":           "skip:2",
		"c 12\na 45\nb 13":           "skip:3",
		"a 45\nc 12":                 "",
		"x 1\ny 2\nz 3":              "",
	} {
		if got := r.Edited(edited).String(); got != want {
			t.Errorf("%q: got %q, want %q", edited, got, want)
		}
	}
}

// A reading shows its grid, and says which choices would change it.
func ExampleRead() {
	const text = "letter a b\nFrench 8 1\nGerman 6 2\ncount 45 13"
	r := table.Read(text, table.OfWeights, table.Choices{})
	fmt.Println(r.Sideways, r.Rows[1].Cells, r.Weights)

	choices := r.WithRole(1, table.Weight)
	fmt.Println(choices, table.Read(text, table.OfWeights, choices).Weights)
	// Output:
	// true [a 8 6 45] [45 13]
	// c2:weight [8 1]
}

func TestOutdatedChoicesAreOffered(t *testing.T) {
	const text = "> a 45\n> b 13\n> c 12"
	r := table.Read(text, table.OfWeights, table.Choices{Rows: map[int]bool{0: false}})
	if len(r.Rivals) != 2 || !r.Doubtful {
		t.Fatalf("got the rivals %v", r.Rivals)
	}
	for i, want := range []string{counts, "b=13|c=12"} {
		if got := table.Read(text, table.OfWeights, r.Rivals[i].Choices); describe(got, table.OfWeights) != want || got.Doubtful {
			t.Errorf("rival %d gives %+v, want %s", i, got, want)
		}
	}
}
