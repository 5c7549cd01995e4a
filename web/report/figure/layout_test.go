package figure_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/report/figure"
)

// A patch is the room that one thing takes in a drawing.
type patch struct {
	name                     string
	left, top, right, bottom float64
	corner                   float64
}

func patches(d *figure.Drawing) []patch {
	var all []patch
	for i, s := range d.Shapes {
		corner := 7.0
		if s.Kind == figure.Inner {
			corner = 14
		}
		all = append(all, patch{fmt.Sprint("box ", s.Node), s.X - s.Width/2, s.Y, s.X + s.Width/2, s.Y + s.Height(), corner})
		if half := float64(utf8.RuneCountInString(s.Caption())) * 13 * 0.6 / 2; half > 0 {
			baseline := s.Y + s.Height() + 15
			all = append(all, patch{fmt.Sprint("caption ", s.Node), s.X - half, baseline - 10, s.X + half, baseline + 1, 0})
		}
		if _, p := d.Edge(i); s.Digit != "" {
			all = append(all, patch{fmt.Sprint("digit ", s.Node), p.X - 3.6, p.Y - 5, p.X + 3.6, p.Y + 4.5, 0})
		}
	}
	return all
}

// overlaps takes a rounded patch as the points near a smaller, square one.
func (a patch) overlaps(b patch) bool {
	radius := a.corner + b.corner
	dx := max(a.left-b.right, b.left-a.right) + radius
	dy := max(a.top-b.bottom, b.top-a.bottom) + radius
	return dx < 0 && dy < radius || dy < 0 && dx < radius || dx*dx+dy*dy < radius*radius
}

func checkRoom(t *testing.T, name string, d *figure.Drawing) {
	t.Helper()
	checkPatches(t, name, d, patches(d))
}

// checkPatches wants all patches inside the drawing, clear of each other and of the edges.
func checkPatches(t *testing.T, name string, d *figure.Drawing, all []patch) {
	t.Helper()
	for i, a := range all {
		if a.left < -d.Width/2 || a.right > d.Width/2 || a.top < 0 || a.bottom > d.Height {
			t.Fatalf("%s: %v is outside %v by %v", name, a, d.Width, d.Height)
		}
		for _, b := range all[:i] {
			if a.overlaps(b) {
				t.Fatalf("%s: %v overlaps %v", name, a, b)
			}
		}
	}
	for i, s := range d.Shapes {
		ends, _ := d.Edge(i)
		for end := 1; end < len(ends); end++ {
			from, to := ends[end-1], ends[end]
			own := []string{fmt.Sprint("box ", d.Shapes[s.Parent].Node), fmt.Sprint("digit ", s.Node)}
			if end == len(ends)-1 { // it ends under its own shape
				own = append(own, fmt.Sprint("box ", s.Node))
			}
			for step := 1.0; step < 8; step++ {
				x, y := from.X+(to.X-from.X)*step/8, from.Y+(to.Y-from.Y)*step/8
				for _, a := range all {
					if a.overlaps(patch{"", x, y, x, y, 0}) && !slices.Contains(own, a.name) {
						t.Fatalf("%s: the edge to node %d crosses %v", name, s.Node, a)
					}
				}
			}
		}
	}
}

func TestNothingOverlaps(t *testing.T) {
	for seed := range uint64(600) {
		checkRoom(t, fmt.Sprint("seed ", seed), figure.Layout(randomScene(rand.New(rand.NewPCG(seed, 1)))))
	}
	for arity := 2; arity <= code.MaxArity; arity++ {
		checkRoom(t, fmt.Sprint("arity ", arity), figure.Layout(sceneAt(awkward, arity, len(awkward))))
	}
}

func TestShapesFollowTheTree(t *testing.T) {
	for seed := range uint64(200) {
		scene := randomScene(rand.New(rand.NewPCG(seed, 2)))
		d := figure.Layout(scene)
		inOrder := func(shapes []int) bool {
			return slices.IsSortedFunc(shapes, func(a, b int) int { return int(d.Shapes[a].X - d.Shapes[b].X) })
		}
		if !inOrder(d.Roots) || !slices.IsSortedFunc(d.Shapes[:len(d.Shapes)-1], func(a, b figure.Shape) int { return a.Node - b.Node }) {
			t.Fatalf("seed %d: roots or shapes are out of order", seed)
		}
		for i, s := range d.Shapes {
			if !inOrder(s.Children) {
				t.Fatalf("seed %d: the children of node %d are out of order", seed, s.Node)
			}
			for n, at := range s.Children {
				if c := d.Shapes[at]; c.Node != scene.Tree.Nodes[s.Node].Children[n] || c.Parent != i || c.Y <= s.Y || c.Codeword != s.Codeword+c.Digit {
					t.Fatalf("seed %d: %+v is child %d of %+v", seed, c, n, s)
				}
			}
		}
	}
}

func bigTree(count, arity int, weight func(i int) exact.Number) (huffman.Tree, []string) {
	symbols, weights := make([]string, count), make([]exact.Number, count)
	for i := range symbols {
		symbols[i], weights[i] = strconv.Itoa(i), weight(i)
	}
	return huffman.Build(weights, huffman.Options{Arity: arity}), symbols
}

// accounted returns the number of symbols that are drawn or counted in a fold.
func accounted(d *figure.Drawing) int {
	count := 0
	for _, s := range d.Shapes {
		count += s.Count
		if s.Kind == figure.Symbol {
			count++
		}
	}
	return count
}

func TestFolding(t *testing.T) {
	linear := func(i int) exact.Number { return exact.Int(i + 1) }
	for _, c := range []struct {
		count, arity int
		weight       func(int) exact.Number
	}{{81, 2, linear}, {5000, 2, linear}, {5000, 36, linear}, {600, 2, exact.Int(2).Pow}} {
		tree, symbols := bigTree(c.count, c.arity, c.weight)
		scene := sceneOf(tree.Tree, []int{tree.Root}, symbols)
		if d := figure.Layout(scene); len(d.Shapes) > 60 || accounted(d) != c.count {
			t.Errorf("%d symbols, arity %d: %d shapes for %d symbols", c.count, c.arity, len(d.Shapes), accounted(d))
		}
		for node := range tree.Nodes {
			scene.Open = append(scene.Open, node, len(tree.Nodes)+node)
		}
		if d := figure.Layout(scene); len(d.Shapes) > 900+c.arity || accounted(d) != c.count {
			t.Errorf("%d symbols, arity %d, all open: %d shapes for %d symbols", c.count, c.arity, len(d.Shapes), accounted(d))
		}
	}
}

func TestSmallTreeIsWhole(t *testing.T) {
	tree, symbols := bigTree(80, 2, exact.Int(2).Pow)
	if d := figure.Layout(sceneOf(tree.Tree, []int{tree.Root}, symbols)); len(d.Shapes) != len(tree.Nodes) {
		t.Errorf("%d shapes for %d nodes", len(d.Shapes), len(tree.Nodes))
	}
}

func TestRevealShowsAFoldedSymbol(t *testing.T) {
	tree, symbols := bigTree(500, 2, exact.Int[int])
	scene := sceneOf(tree.Tree, []int{tree.Root}, symbols)
	d := figure.Layout(scene)
	if trail := d.Trail(tree.Tree, 0); d.Shapes[d.Find(trail[0])].Kind != figure.Folded || trail[len(trail)-1] != tree.Root {
		t.Errorf("the trail of a hidden symbol is %v", trail)
	}
	scene.Reveal = []int{0}
	if trail := figure.Layout(scene).Trail(tree.Tree, 0); trail[0] != 0 || len(trail) != tree.Depth(0)+1 {
		t.Errorf("the trail of a revealed symbol is %v", trail)
	}
}

func TestLongQueueKeepsItsMarkedRoots(t *testing.T) {
	tree, symbols := bigTree(500, 2, exact.Int[int])
	scene := sceneOf(tree.Tree, tree.Queue(0), symbols)
	scene.Marks[400] = figure.Made
	d := figure.Layout(scene)
	if last := d.Shapes[d.Roots[len(d.Roots)-1]]; len(d.Shapes) > 30 || accounted(d) != 500 || last.Kind != figure.Rest || d.Find(400) == code.None {
		t.Errorf("%d shapes for %d symbols, ending in %+v", len(d.Shapes), accounted(d), last)
	}
}

func TestBeside(t *testing.T) {
	d := figure.Layout(sceneAt([]string{"a", "b", "c"}, 2, 0))
	if got := [...]int{d.Beside(0, -1), d.Beside(0, 1), d.Beside(2, -1), d.Beside(2, 1)}; got != [...]int{0, 1, 1, 2} {
		t.Errorf("got %v", got)
	}
}

func TestEdgesRunFromCentreToCentreAndDigitsKeepOffTheLeaves(t *testing.T) {
	for seed := range uint64(200) {
		d := figure.Layout(randomScene(rand.New(rand.NewPCG(seed, 3))))
		for i, s := range d.Shapes {
			ends, digit := d.Edge(i)
			if s.Parent == code.None || len(d.Shapes[s.Parent].Children) > 2 || d.Shapes[s.Parent].Kind != figure.Inner {
				continue
			}
			p := d.Shapes[s.Parent]
			x, y := p.X, p.Y+p.Height()/2
			dx, dy := s.X-x, s.Y+s.Height()/2-y
			for _, end := range ends {
				if off := ((end.X-x)*dy - (end.Y-y)*dx) / math.Hypot(dx, dy); len(ends) != 2 || math.Abs(off) > 0.01 {
					t.Fatalf("seed %d: the edge to node %d is %v", seed, s.Node, ends)
				}
			}
			around := patch{"", digit.X - 6, digit.Y - 7, digit.X + 6, digit.Y + 7, 0}
			for _, leaf := range d.Shapes {
				if leaf.Kind != figure.Inner && around.overlaps(patch{"", leaf.X - leaf.Width/2, leaf.Y, leaf.X + leaf.Width/2, leaf.Y + leaf.Height(), 7}) {
					t.Fatalf("seed %d: the digit of node %d touches leaf %d", seed, s.Node, leaf.Node)
				}
			}
		}
	}
}
