package figure_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"huffman-playground/web/report/figure"
)

func TestHeavierBranchIsNeverThinner(t *testing.T) {
	for seed := range uint64(100) {
		scene := randomScene(rand.New(rand.NewPCG(seed, 6)))
		shapes := slices.DeleteFunc(figure.Layout(scene).Shapes, func(s figure.Shape) bool { return s.Kind == figure.Rest })
		for _, a := range shapes {
			for _, b := range shapes {
				if scene.Tree.Nodes[a.Node].Weight.Cmp(scene.Tree.Nodes[b.Node].Weight) >= 0 && a.Branch < b.Branch {
					t.Fatalf("seed %d: %+v is thinner than %+v", seed, a, b)
				}
			}
		}
	}
}

func TestEveryFormatDrawsWeightUnlessItIsHidden(t *testing.T) {
	for name, c := range map[string]struct {
		write  func(*figure.Drawing) string
		branch string
	}{
		"SVG":  {func(d *figure.Drawing) string { return figure.SVG(d, "") }, `class="edge".*(stroke-width="[\d.]+")`},
		"TikZ": {figure.TikZ, `branch, (line width=[\d.]+)`},
		"DOT":  {figure.DOT, `-> .*(penwidth=[\d.]+)`},
	} {
		thicknesses := func(scene figure.Scene) int {
			seen := map[string]bool{}
			for _, match := range regexp.MustCompile(c.branch).FindAllStringSubmatch(c.write(figure.Layout(scene)), -1) {
				seen[match[1]] = true
			}
			return len(seen)
		}
		scene := sceneAt([]string{"a", "b", "c"}, 2, 2) // 3, 4 and twice 7
		if got := thicknesses(scene); got != 3 {
			t.Errorf("%s has %d thicknesses for 3 weights", name, got)
		}
		scene.Weight = func(int) string { return "" }
		if got := thicknesses(scene); got != 1 {
			t.Errorf("%s has %d thicknesses for hidden weights", name, got)
		}
	}
}
