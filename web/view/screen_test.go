package view_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
	"huffman-playground/web/view/views"
)

func open(query string, before *view.Screen) *view.Screen {
	state, _ := link.Parse(query)
	if before == nil {
		return views.Screen(state, nil, lang.English)
	}
	return view.NewScreen(views.All[state.View], state, nil, lang.English, before.Cache)
}

func marked(s *view.Screen, mark figure.Mark) []int {
	var nodes []int
	for _, shape := range s.Drawing.Shapes {
		if shape.Mark&mark != 0 {
			nodes = append(nodes, shape.Node)
		}
	}
	return nodes
}

func TestMarks(t *testing.T) {
	const textbook = "weights=a:45,b:13,c:12,d:16,e:9,f:5&"
	for _, c := range []struct {
		query string
		mark  figure.Mark
		want  []int
	}{
		{textbook, ^0, nil},
		{textbook + "step=0", figure.Next, []int{4, 5}},
		{textbook + "step=1", figure.Next, []int{4, 5}}, // the pair that the sentence names,
		{textbook + "step=1", figure.Made, []int{6}},
		{textbook + "view=decode&bits=101", figure.Made, []int{1}},
		{textbook + "view=decode&bits=10x", figure.Faulty, []int{7}},
		{"view=check&code=a:1,b:0,c:01", figure.Faulty, []int{1}},
		{textbook + "view=why&part=2&pick=99-3-4", figure.Picked, []int{3}},
		{textbook + "view=practice&moves=0-1", figure.Faulty, []int{6}},
		{textbook + "view=practice&hint=1", figure.Next, []int{4, 5}},
		{textbook + "view=practice&arity=3&pick=1-1-2", figure.Picked, []int{1, 2}},
	} {
		if got := marked(open(c.query, nil), c.mark); !slices.Equal(got, c.want) {
			t.Errorf("%s: mark %b is on %v, want %v", c.query, c.mark, got, c.want)
		}
	}
}

func TestRefusalKeepsTheLastGoodResults(t *testing.T) {
	good := open("weights=a:1,b:2", nil)
	bad := open("weights=a:1,b:-2", good)
	bad.KeepResultsOf(good)
	if bad.Refusal.IsZero() || !bad.Stale || bad.Drawing != good.Drawing || bad.Of != good.State {
		t.Errorf("got %+v", bad)
	}
	if again := open("weights=a:1,b:-2&step=0", bad); again.Refusal.IsZero() {
		t.Error("a step cleared the refusal")
	}
}

func TestStepReusesTheCode(t *testing.T) {
	before := open("text=abracadabra", nil)
	if open("text=abracadabra&step=1", before).Coding != before.Coding || open("text=abracadabra&arity=3", before).Coding == before.Coding {
		t.Error("the code should be kept for a step, and only then")
	}
}

func TestEveryExampleHasAFigure(t *testing.T) {
	for index, name := range link.Views {
		for _, example := range views.All[index].Examples {
			state := example.State()
			state.View = index
			if s := views.Screen(state, nil, lang.Italian); !s.Refusal.IsZero() || s.Drawing == nil {
				t.Errorf("%s in %s: %v", example.Title.In(lang.English), name, s.Refusal)
			}
		}
	}
}

// checkSound holds for the screen of any link.
func checkSound(t *testing.T, query string, before *view.Screen) *view.Screen {
	t.Helper()
	defer func() {
		if cause := recover(); cause != nil {
			t.Fatalf("%.300q: %v", query, cause)
		}
	}()
	s, fresh := open(query, before), open(query, nil)
	if s.Refusal.Phrase == lang.Unexpected || s.Coding == nil && s.Refusal.In(lang.Italian) == "" || s.Step < 0 || s.Step > s.Steps {
		t.Fatalf("%.300q: step %d of %d, refusal %v", query, s.Step, s.Steps, s.Refusal)
	}
	if s.Refusal.Error() != fresh.Refusal.Error() || !s.Stale && !reflect.DeepEqual(s.Drawing, fresh.Drawing) {
		t.Fatalf("%.300q depends on the screen before it", query)
	}
	if s.Drawing != nil && strings.Contains(figure.SVG(s.Drawing, s.Title()), "Inf<") {
		t.Fatalf("%.300q draws an infinite weight", query)
	}
	if s.Game != nil && slices.ContainsFunc(s.Game.Picked, func(node int) bool { return node >= len(s.Tree.Nodes) }) {
		t.Fatalf("%.300q picks %v", query, s.Game.Picked)
	}
	return s
}

func TestOddInputsAndValues(t *testing.T) {
	many := ""
	for r := range rune(150) {
		many += strings.Repeat(string(0x4e00+r), 1+int(r)%7)
	}
	inputs := []string{
		"", "text=", "text=a", "text=ab", "text=%00%0D%0A%FF+", "text=שלום🇮🇹", "text=" + many, "seed=x",
		"weights=", "weights=a:1", "weights=a:0,b:0", "weights=a:1,b:0,c:0", "weights=a:1/3,b:1/7&text=abc",
		"weights=a:" + strings.Repeat("9", 100) + ",b:1", "weights=a:two",
		"code=", "code=a:0", "code=a:0,b:0", "code=a:0,b:01,c:011&text=cab", "code=a:🍕,b:x🍕&weights=1 2", "code=a:00,b:11&weights=a:1,b:0",
		"code=&weights=a:1,b:2",
	}
	const huge = "2147483647"
	values := [][]string{
		append([]string{"unit"}, link.OptionOf("unit").Names()...), append([]string{"method"}, link.OptionOf("method").Names()...),
		{"arity", "2", "3", "36"}, {"ties", "newest"}, {"zero", "heavier"}, {"limit", "1", "3", huge}, {"block", "2", "4"},
		{"step", "0", "1", "5", huge}, {"flip", "1", "2", huge}, {"bits", "", "0", "1", "0110", "x0", "1 2 z", "🍕"},
		{"open", "0", "1-2-3-299", huge, "99999999999999999999"}, {"part", "2", "3", "4"}, {"hint", "1"}, {"seed", "1"},
		{"moves", "0-1", "0-0", "0-1,2-3", "0-1-2", "3,4,5", "6,7", huge, "-,-"}, {"pick", "0", "0-0-1", "7", huge},
		{"answer1", "0", ","}, {"answer2", "a", " "}, {"answer3", "1/0", "1e999", "."},
	}
	r := rand.New(rand.NewPCG(17, 18))
	for _, input := range inputs {
		for _, name := range link.Views {
			query := fmt.Sprintf("view=%s&%s", name, input)
			var before *view.Screen
			for range 16 {
				before = checkSound(t, query, before)
				key := values[r.IntN(len(values))]
				query += "&" + key[0] + "=" + key[1+r.IntN(len(key)-1)]
			}
		}
	}
}

func FuzzNew(f *testing.F) {
	for _, name := range link.Views {
		f.Add("view=" + name + "&text=abca&bits=0110&flip=1&step=1&moves=1-2&pick=0&part=2&arity=3")
		f.Add("view=" + name + "&code=a:0,b:01&weights=a:1/3,b:2&method=limited&block=2&open=3")
	}
	f.Fuzz(func(t *testing.T, query string) { checkSound(t, query, nil) })
}

func TestShows(t *testing.T) {
	for query, want := range map[string]bool{"": true, "embed=1": false, "embed=1&view=decode": true, "embed=1&show=bits": true, "show=tree": false} {
		if open(query, nil).Shows(link.BitsPanel) != want {
			t.Errorf("%q: showing the bits is not %v", query, want)
		}
	}
}
