package link_test

import (
	"encoding/json"
	"os"
	"slices"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/view/views"
)

// Links are printed in course notes, so testdata/v1.json only ever grows. If
// this test fails, the code is wrong, or else it needs a new link version.
func TestVersion1LinksShowTheSameCodeForEver(t *testing.T) {
	var cases []struct {
		Link string
		Rows [][3]string // symbol, weight and codeword
	}
	data, err := os.ReadFile("testdata/v1.json")
	if err == nil {
		err = json.Unmarshal(data, &cases)
	}
	if err != nil || len(cases) == 0 {
		t.Fatalf("%d cases: %v", len(cases), err)
	}
	for _, c := range cases {
		state, problems := link.Parse(c.Link)
		s := views.Screen(state, nil, lang.English)
		if problems != nil || !s.Refusal.IsZero() {
			t.Errorf("%s: %v, %v", c.Link, problems, s.Refusal)
			continue
		}
		codewords := s.Code
		if s.HidesCode { // it is the answer to the link's question
			codewords = s.Coding.Code
		}
		var rows [][3]string
		for i, symbol := range s.Coding.Symbols {
			rows = append(rows, [3]string{symbol, s.Coding.Weights[i].String(), codewords[i]})
		}
		if !slices.Equal(rows, c.Rows) {
			t.Errorf("%s\n got %q\nwant %q", c.Link, rows, c.Rows)
		}
	}
}
