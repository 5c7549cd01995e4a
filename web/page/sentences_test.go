//go:build !js

package page_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"huffman-playground/web/page"
	"huffman-playground/web/page/walk"
	"huffman-playground/web/session"
	"huffman-playground/web/view/views"
)

// unfolded returns the text of a link's page with its disclosures open.
func unfolded(link string) string {
	const sections = "pseudocode,heap,chain,fixed,code,blocks,gzip,pairs,rounds,products,twin,siblings,recap,lengthen,split,monoid,suffix"
	s := session.New(views.All, place, link, "unfold="+sections)
	var text strings.Builder
	for _, e := range render(s, page.NoBrowser{}) {
		if e.tag == "p" || e.tag == "li" || e.tag == "strong" || e.tag == "h2" {
			text.WriteString(e.text + "\n")
		}
	}
	return strings.ReplaceAll(text.String(), "\u00a0", " ")
}

func TestSentencesFitTheInput(t *testing.T) {
	const flipped = "view=decode&code=a:0,b:10,c:110&bits="
	for _, c := range []struct{ link, says, never string }{
		{"weights=a:1,b:2&arity=3", "fewer symbols than the 3 digits", "would go unused"},
		{"weights=1 2 3 4&arity=3", "each symbol and dummy", "fewer symbols"},
		{"weights=e:9,f:5,g:20&step=1&lang=it", "f (5) ed e (9)", " e e "},
		{"code=a:0,b:1,c:00&text=abc", "only because it is ambiguous", "fewer symbols"},

		{flipped + "0y00&flip=4", "already stopped at digit 2", "back in step"},
		{flipped + "111&flip=3", "removes the fault", "back in step"},
		{flipped + "1100&flip=3", "unused branch at digit 3", "back in step"},
		{flipped + "00&flip=2", "last codeword unfinished", "0 others"},
		{flipped + "0y1&flip=2", "still not a whole message", "0 symbols into"},
		{"view=decode&code=a:0,b:0", "no decoder can tell them apart", "is the start of"},

		{"view=compare&method=shannon&weights=2 1 1", "power of 1/2", "leaves branches unused"},
		{"view=compare&method=shannon&weights=1 1 1&arity=3", "power of 1/3", "leaves branches unused"},
		{"view=compare&method=shannon&weights=1 1 1", "leaves branches unused", "nothing is rounded"},
		{"view=compare&method=shannon&text=aaa", "lone symbol", "leaves branches unused"},
		{"view=compare&method=fixed&weights=1 1", "no more than Huffman", "0 bits more"},
		{"view=compare&method=limited&limit=9&weights=1 2 3", "limit costs nothing", "package-merge"},
		{"view=compare&weights=a:0.8,b:0.2", "rises from 3 to 4", "below the entropy"},
		{"view=compare&weights=a:0.9,b:0.1", "The line rises from 6 to 7", "rises from 3"},
		{"view=compare&weights=1 1", "nothing to gain", "shares that waste"},
		{"view=compare&text=abcd", "below the entropy", "The mean length is at most"},
		{"view=compare&text=abcd", "shorter still, at 32 bits", "rises"},
		{"view=compare&text=aaaa", "With its table", "below the entropy"},

		{"view=check&code=a:0,b:100&weights=a:1,b:0", "2 branches unused, where the algorithm leaves 0", "lightest"},
		{"view=check&code=0 1 20 21 22 30 31 32&weights=9 9 1 1 1 1 1 1", "counts as a node of weight 0",
			"weight 0. The"},
		{"view=check&code=0 01 10", "is the end of", "Not suffix-free"},
		{"view=check&code=0 1 00", "No code with these lengths can be decoded", "just as long"},

		{"view=why&part=2&weights=1 1 1", "No swap is needed", "Bring"},
		{"view=why&part=2&weights=a:1,b:2,c:3", "Put a (1) beside b (2)", "Bring"},
		{"view=why&part=1&weights=a:1,b:1,c:0&moves=5", "weighed 0", "cost fell"},
		{"view=why&part=3&step=3", "The siblings 14 and d (16)", "f("},
		{"view=why&part=3&step=6&moves=7", "does not prove it optimal", "code is optimal."},
		{"view=why&part=3&step=9&own=1&code=a:0,b:10,c:11&weights=1 2 3", "does not prove it", "code is optimal."},
		{"view=why&part=4&weights=1 1 1 1 1", "lengthens nothing", "makes that trade"},
		{"view=why&part=4&weights=1 1", "no such trade", "makes that trade"},
		{"view=why&arity=3", "must allow for dummies", "the same way"},
		{"view=why&own=1&code=0 01", "not a prefix code", "your tree"},
	} {
		if text := unfolded(c.link); !strings.Contains(text, c.says) || strings.Contains(text, c.never) {
			t.Errorf("#%s should say %q and never %q:\n%s", c.link, c.says, c.never, text)
		}
	}
}

func TestUnfoldedPagesTakeOddInputs(t *testing.T) {
	inputs := []string{
		"text=a", "text=ab", "text=" + walk.Wide, "weights=1 0 0 0", "weights=1/3 1/7 1/7", "code=a:0", "code=0 0",
		"code=a:000,b:0010,c:11&weights=1 0 2", "code=.- -. ..x x", "code=a:🍕,b:x🍕", "code=0 01 11",
		"weights=1 1 2 2 4 4",
	}
	keys := []string{
		"arity=3", "arity=4", "arity=36", "part=1", "part=2", "part=3", "part=4", "step=1", "step=99", "moves=4",
		"moves=0-1",
		"moves=5,4,3", "chain=0-1", "chain=0-1,2", "chain=9-9,1", "power=0", "m=64", "ties=newest", "lang=it", "flip=2",
	}
	random := rand.New(rand.NewPCG(3, 4))
	for _, input := range inputs {
		for _, view := range []string{"tree", "decode", "compare", "check", "why", "why", "why"} {
			link := "own=1&view=" + view + "&" + input
			for range 5 {
				link += "&" + walk.Pick(random, keys)
				text := unfolded(link)
				if text == "" || strings.Contains(text, "NaN") || strings.Contains(text, "went wrong") {
					t.Errorf("#%s says:\n%s", link, text)
				}
			}
		}
	}
}
