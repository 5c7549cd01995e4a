package tree_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/modeltest"
	"huffman-playground/web/view"
	"huffman-playground/web/view/views"
)

func open(t *testing.T, query string) *view.Screen {
	t.Helper()
	s := views.Screen(modeltest.Parse(t, query), nil, lang.English)
	if !s.Refusal.IsZero() {
		t.Fatalf("%s: %v", query, s.Refusal)
	}
	return s
}

func TestEveryStepOfEveryMethodDrawsEachSymbolOnItsWayToItsCodeword(t *testing.T) {
	r := rand.New(rand.NewPCG(19, 48))
	for i := range 90 {
		query := []string{"method=fano", "method=cumulative", "method=cumulative&arity=3", "ties=largest&arity=3",
			"ties=low&zero=heavier"}[i%5] + "&unfold=working,program&weights=a:1"
		for _, symbol := range "bcdefghij"[:r.IntN(10)] {
			query += fmt.Sprintf(",%c:%d", symbol, 1+r.IntN(9))
		}
		whole := open(t, query)
		steps := view.EachStep(whole, whole.Steps)
		for step, s := range steps {
			for symbol, codeword := range whole.Code {
				fits := strings.HasPrefix
				if s.Coding.Stepped() {
					fits = strings.HasSuffix
				}
				at, drawn := s.Drawing.Find(symbol), s.Code[symbol]
				if s.Coding.Method == "fano" && drawn != codeword {
					drawn += "…"
				}
				if at == code.None || s.Drawing.Shapes[at].Codeword != drawn || !fits(codeword, s.Code[symbol]) {
					t.Fatalf("%s, step %d: symbol %d has %q on its way to %q", query, step, symbol, s.Code[symbol], codeword)
				}
			}
			if text := export.Markdown(s.Report()); strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
				t.Fatalf("%s, step %d: %s", query, step, text)
			}
			if step > 0 && slices.Equal(s.Code, steps[step-1].Code) {
				t.Fatalf("%s: step %d changes nothing", query, step)
			}
		}
	}
}

func TestTheSectionsArePartOfTheReport(t *testing.T) {
	for query, wanted := range map[string][]string{
		"weights=a:0.4,b:0.2,c:0.2,d:0.1,e:0.1&unfold=working": {"2.1219", "96.45%", "0.0781", "0.1600", "least variance", "0.1 → 0", "de\u00a0(0.2) → 0"},
		"weights=a:1,b:1,c:0&unfold=working":                   {"∞", "66.67%"},
		"weights=a:0.9,b:0.1&block=2&unfold=working":           {"For one symbol, the entropy is 0.4690 bits and the mean length is 0.6450"},
		"text=go+go+gophers&walk=post&unfold=program":          {"1g1o01s1␣01e1h01p1r0000", "1a 34 7b 73 e0", "3 zeros"},
		"text=to+be+to&unit=token&unfold=program":              {"011", "be to"},
		"text=abracadabra&output=01a1b":                        {"first difference is at character 4"},
	} {
		text := strings.ReplaceAll(export.Markdown(open(t, query).Report()), `\`, "")
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				t.Errorf("%s: no %q in\n%s", query, want, text)
			}
		}
	}
}

func TestAReplayedCodeHasASlideForEachStep(t *testing.T) {
	s := open(t, "text=MISSISSIPPI&code=I:0,S:11,M:100,P:101")
	steps := view.EachStep(s, export.MaxOverlays)
	if len(steps) != 4 || len(steps[0].Drawing.Roots) != 4 || len(steps[3].Drawing.Roots) != 1 {
		t.Errorf("there are %d slides", len(steps))
	}
}
