package compare

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/modeltest"
	"huffman-playground/web/view"
	"huffman-playground/web/view/viewtest"
)

func TestCompareAgreesWithEachMethod(t *testing.T) {
	l := modeltest.Open(t, view.Fibonacci)
	for _, method := range methods {
		row := measure(l, method)
		b, err := l.Build(method.Name)
		if err != nil || row.Err != nil || !b.Total.Equal(row.Total) || code.Longest(b.Lengths) != row.Longest || b.Total.Cmp(l.Total) < 0 {
			t.Errorf("%+v, but built it costs %v: %v", row, b.Total, err)
		}
	}
	for i, want := range code.Fixed(len(l.Symbols), l.Arity) {
		if got := l.FixedCodeword(i); got != want {
			t.Errorf("fixed codeword %d is %s, want %s", i, got, want)
		}
	}
}

func TestBlockRates(t *testing.T) {
	for i, rate := range BlockRates(modeltest.Parse(t, "weights=a: 0.9\nb: 0.1"), nil, nil) {
		if want := []float64{1, 0.645, 0.5327, 0.4926, 0.4802, 0.4702, 0.4743, 0.4758}[i]; math.Abs(rate.Rate-want) > 0.0001 || math.Abs(rate.Entropy-0.469) > 0.001 {
			t.Errorf("%+v, want a rate of %v", rate, want)
		}
	}
}

func TestNoteOnEachMethodHolds(t *testing.T) {
	r, said := rand.New(rand.NewPCG(19, 4)), map[lang.Phrase]int{}
	ties := link.OptionOf("ties").Names()
	for range 1000 {
		weights := ""
		for i := range 2 + r.IntN(6) {
			weights += fmt.Sprintf("%c:%d\n", 'a'+i, 1+r.IntN(4))
		}
		query := fmt.Sprintf("weights=%s&ties=%s&limit=%d&method=%s", weights, ties[r.IntN(len(ties))],
			3+r.IntN(3), methods[r.IntN(len(methods))].Name)
		s := new(view.Screen)
		s.Coding = modeltest.Open(t, query)
		l, plain := s.Coding, modeltest.Open(t, query[:strings.Index(query, "&limit")])
		fits, same := code.Longest(plain.Lengths) <= l.Limit, slices.Equal(l.Lengths, plain.Lengths)
		full := code.Kraft(l.Lengths, 2).Equal(exact.Int(1))
		holds := map[lang.Phrase]bool{
			lang.LimitIsLoose:    fits && same,
			lang.LimitBreaksTies: fits && !same && l.Total.Equal(plain.Total),
			lang.HowLimited:      !fits && code.Longest(l.Lengths) <= l.Limit,
			lang.AboutCanonical:  same,
			lang.CostsNoMore:     l.Total.Equal(plain.Total),
			lang.CostsMore:       l.Total.Cmp(plain.Total) > 0,
			lang.ShannonExact:    full && math.Abs(l.Total.Over(l.Sum)-l.Entropy) < tiny,
			lang.ShannonRounds:   !full,
		}
		for _, sentence := range about(s) {
			said[sentence.Phrase]++
			if isTrue, claims := holds[sentence.Phrase]; claims && !isTrue {
				t.Fatalf("%s: %s", query, sentence)
			}
		}
	}
	if said[lang.LimitIsLoose] == 0 || said[lang.LimitBreaksTies] == 0 || said[lang.HowLimited] == 0 {
		t.Errorf("a sentence on the limit never came up: %v", said)
	}
}

func TestWhatTheComparisonSays(t *testing.T) {
	for query, want := range map[string][]string{
		"arity=3&weights=a:2,b:1,c:0":                                {"binary", "weight 0"},
		"method=limited&limit=2&" + view.Textbook:                    {"at least 3"},
		"method=limited&limit=3&ties=newest&weights=a:2,b:2,c:1,d:1": {"Some lengths still differ"},
		"method=canonical&weights=a:15,b:7,c:6,d:6,e:5":              {"100 → 111"},
		"text=abab&unfold=blocks":                                    {"cheapest of these is 2 at a time"},
		"block=4&weights=1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17":  {"65,536"},
	} {
		openView(t, query).Want(want...)
	}
}

func TestAnOpenSectionStaysInAnEmbedAndOnASlide(t *testing.T) {
	sections := map[string]string{codeFold: "variance", blocksFold: "Blocks: bits per symbol", gzipFold: "wrapper"}
	for _, layout := range []string{"", "embed=1", "slide=1"} {
		for name, text := range sections {
			openView(t, "text=abracadabra&unfold="+name+"&"+layout).Want(text)
			if name != blocksFold || layout != "embed=1" { // an embed has the blocks among its panels
				openView(t, "text=abracadabra&"+layout).WantNo(text)
			}
		}
	}
}

func openView(t *testing.T, query string) *viewtest.Reader {
	t.Helper()
	return viewtest.Open(t, View, "view=compare&"+query)
}
