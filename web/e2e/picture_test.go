package e2e

import (
	"strings"
	"testing"
)

// leafColours lists each leaf's label and colour, from left to right.
func leafColours(p *Page) [][2]string {
	p.t.Helper()
	p.Find("#tree [data-leaf]").Wait()
	return Eval[[][2]string](p, `[...document.querySelectorAll("#tree [data-leaf]")]
		.sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
		.map((e) => [e.querySelector(".label").textContent, getComputedStyle(e).getPropertyValue("--hue")])`)
}

func TestBranchesShowWeightsAndSymbolsKeepTheirColours(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters)
	thickness := func(symbol string) float64 {
		return Eval[float64](p, `parseFloat(getComputedStyle(document.querySelector(%s)).strokeWidth)`,
			`#tree > :has([data-leaf="`+symbol+`"]) > .edge`)
	}
	if a, d, f := thickness("0"), thickness("3"), thickness("5"); a < 2*d || d < 1.5*f {
		t.Errorf("the weights 45, 16 and 5 have branches of %v, %v and %v", a, d, f)
	}

	p.Follow("text=" + foxLine)
	want, before := map[string]string{}, ""
	for _, leaf := range leafColours(p) {
		if leaf[1] == before {
			t.Errorf("%s has its neighbour's colour", leaf[0])
		}
		want[leaf[0]], before = leaf[1], leaf[1]
	}
	for _, other := range []string{"view=why", "view=check", "step=3", "method=fixed", "method=vitter"} {
		if view, is := strings.CutPrefix(other, "view="); is {
			p.Act("view", view)
		} else {
			p.Follow("text=" + foxLine + "&" + other)
		}
		for _, leaf := range leafColours(p) {
			if leaf[1] != want[leaf[0]] {
				t.Errorf("with %s, %s is %s, and was %s", other, leaf[0], leaf[1], want[leaf[0]])
			}
		}
	}
}
