package tree_test

import (
	"strings"
	"testing"

	"huffman-playground/web/export"
)

func TestOtherCoursesStepsAreTold(t *testing.T) {
	const replayed, weights = "text=MISSISSIPPI&code=I:0,S:11,M:100,P:101", "weights=a:15,b:7,c:6,d:6,e:5"
	for query, wanted := range map[string][]string{
		replayed:                              {"These merges lead to your code"},
		replayed + "&step=2":                  {"merge into 7", "There was a tie with"},
		weights + "&method=fano&step=1":       {"0 to `a b` (22), and 1 to `c d e` (17)", "0…", "1…"},
		weights + "&method=cumulative&step=2": {"which in base 2 is 0.011000…: its codeword is `011`"},
		"weights=a:0.4,b:0.2,c:0.2,d:0.1,e:0.1&ties=low&unfold=working": {"1.3600", "less variance and less height"},
		"text=abracadabra&unfold=program&walk=post":                     {"in post-order", "1a1c1d01b1r000", "6e 8a dc"},
		"weights=a:45,b:13,c:12,d:16,e:9,f:5&arity=3":                   {"153 digits", "**200", "dummy"},
	} {
		text := strings.ReplaceAll(export.Markdown(open(t, query).Report()), `\`, "")
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				t.Errorf("%s: no %q in\n%s", query, want, text)
			}
		}
	}
	if s := open(t, "text=MISSISSIPPI&code=I:00,S:01,M:10,P:11"); s.Steps != 0 {
		t.Errorf("a code that is not Huffman's has %d steps", s.Steps)
	}
}
