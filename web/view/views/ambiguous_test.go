package views

import (
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
)

const ambiguous = "code=A:0,B:01,C:10,D:110,E:111&weights=A:15,B:7,C:6,D:6,E:5"

func TestASymbolOnAnInnerNodeShowsItsOwnWeight(t *testing.T) {
	for _, name := range []string{"tree", "decode", "check"} {
		state, _ := link.Parse(ambiguous + "&view=" + name)
		weight := ""
		for _, shape := range Screen(state, nil, lang.English).Drawing.Shapes {
			if shape.Label == "A" {
				weight = shape.Weight
			}
		}
		if weight != "15" {
			t.Errorf("%s draws A with the weight %q", name, weight)
		}
	}
}

func TestAnAmbiguousCodeHasNoEfficiency(t *testing.T) {
	state, _ := link.Parse(ambiguous + "&unfold=working")
	var names []string
	for _, p := range report.Find[report.Paragraph](report.Shown(Screen(state, nil, lang.English).Parts())...) {
		if p.Class == "formula" {
			names = append(names, strings.Fields(p.Sentences[0].Args[1].(string))[0])
		}
	}
	if got := strings.Join(names, " "); got != "H L" {
		t.Errorf("the working gives %s", got)
	}
}
