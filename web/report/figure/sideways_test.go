package figure_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/report/figure"
)

// patchesInRows reads the room that each thing takes from the parts that are drawn.
func patchesInRows(t *testing.T, d *figure.Drawing) (all []patch) {
	for i, s := range d.Shapes {
		p := d.Parts(i)
		text := func(name, content, x, y string) patch {
			dx, _ := strconv.ParseFloat(x, 64) // an empty one is 0
			baseline, _ := strconv.ParseFloat(y, 64)
			half := float64(utf8.RuneCountInString(content)) * 13 * 0.6 / 2
			return patch{fmt.Sprint(name, " ", s.Node), s.X + dx - half, s.Y + baseline - 9, s.X + dx + half, s.Y + baseline + 0.5, 0}
		}
		corner, _ := strconv.ParseFloat(p.Corner, 64)
		box := patch{fmt.Sprint("box ", s.Node), s.X - s.Width/2, s.Y, s.X + s.Width/2, s.Y + s.Height(), min(corner, s.Height()/2)}
		if weight := text("weight", p.Weight, p.WeightX, p.WeightY); weight.left < box.left || weight.right > box.right {
			t.Fatalf("%v leaves %v", weight, box)
		}
		all = append(all, box)
		for _, one := range []patch{text("caption", p.Caption, p.CaptionX, p.CaptionY),
			text("digit", p.Digit, p.DigitX, p.DigitY), text("number", p.Number, p.NumberX, p.NumberY)} {
			if one.left < one.right {
				all = append(all, one)
			}
		}
	}
	return all
}

func TestNothingOverlapsSideways(t *testing.T) {
	for seed := range uint64(400) {
		scene := randomScene(rand.New(rand.NewPCG(seed, 4)))
		// Adaptive trees are numbered. They are binary, and each of their inner nodes has two children.
		if seed%2 == 0 && !slices.ContainsFunc(scene.Tree.Nodes, func(n code.Node) bool { return len(n.Children) != 0 && len(n.Children) != 2 }) {
			scene.Number = func(node int) int { return 512 - node }
		}
		d := figure.Layout(scene).Turned()
		checkPatches(t, fmt.Sprint("seed ", seed), d, patchesInRows(t, d))
	}
}

func TestSidewaysTreeHasARowForEachTip(t *testing.T) {
	for seed := range uint64(100) {
		scene := randomScene(rand.New(rand.NewPCG(seed, 7)))
		upright := figure.Layout(scene)
		d, bottom := upright.Turned(), 0.0
		var visit func(at int)
		visit = func(at int) {
			s := d.Shapes[at]
			if len(s.Children) == 0 {
				if s.Y < bottom {
					t.Fatalf("seed %d: %+v is not under the tip before it", seed, s)
				}
				bottom = s.Y + s.Height()
			}
			for _, child := range s.Children {
				if c := d.Shapes[child]; c.X-c.Width/2 <= s.X {
					t.Fatalf("seed %d: %+v is not right of %+v", seed, c, s)
				}
				visit(child)
			}
		}
		for _, root := range d.Roots {
			visit(root)
		}
		if !reflect.DeepEqual(upright, figure.Layout(scene)) {
			t.Fatalf("seed %d: turning changed the drawing", seed)
		}
	}
}

func TestAllStepsTurnTogetherAndKeepTheirSize(t *testing.T) {
	for count, wantTurned := range map[int]bool{3: false, 8: false, 9: true, 20: true} {
		symbols := strings.Split("abcdefghijklnopqrstu"[:count], "")
		finished := figure.Layout(sceneAt(symbols, 2, count))
		finished.Room = finished.RoomToBuild()
		last := finished.Across(375)
		for step := range count - 1 {
			d := figure.Layout(sceneAt(symbols, 2, step))
			d.Enlarge(finished)
			d = d.Across(375)
			if d.Sideways != wantTurned || last.Sideways != wantTurned || d.Height != last.Height {
				t.Errorf("%d symbols, step %d: turned %v and %v high; the last step %v and %v",
					count, step, d.Sideways, d.Height, last.Sideways, last.Height)
			}
		}
	}
}

func TestStretchHoldsTheMerge(t *testing.T) {
	scene := sceneAt(strings.Fields("a b c d e f g h"), 2, 4)
	d := figure.Layout(scene).Turned()
	top, bottom := math.Inf(1), 0.0
	for _, s := range d.Shapes {
		if s.Mark&(figure.Made|figure.Path) != 0 {
			top, bottom = min(top, s.Y), max(bottom, s.Y+s.Height())
		}
	}
	if gotTop, gotBottom := d.Stretch(); gotTop != top || gotBottom != bottom {
		t.Errorf("got %v to %v, want %v to %v", gotTop, gotBottom, top, bottom)
	}
}

func TestBesideGoesDownASidewaysLevel(t *testing.T) {
	d := figure.Layout(sceneAt([]string{"a", "b", "c"}, 2, 0)).Turned()
	if got := [...]int{d.Beside(0, -1), d.Beside(0, 1), d.Beside(2, -1), d.Beside(2, 1)}; got != [...]int{0, 1, 1, 2} {
		t.Errorf("got %v", got)
	}
}

func TestDeepChainTucksInToFitAPhone(t *testing.T) {
	for _, zero := range []bool{false, true} {
		weights := make([]exact.Number, 16)
		for i := range weights {
			weights[i] = exact.Int(2).Pow(i)
		}
		tree := huffman.Build(weights, huffman.Options{Arity: 2, HeavierZero: zero})
		scene := sceneOf(tree.Tree, []int{tree.Root}, strings.Split("abcdefghijklmnop", ""))
		scene.Weight = func(node int) string { return strconv.Itoa(max(1, node-15)) }
		d := figure.Layout(scene).Turned()
		checkPatches(t, "chain", d, patchesInRows(t, d))
		if d.LeastRoom() > 375 {
			t.Errorf("the chain needs %v px", d.LeastRoom())
		}
	}
}
