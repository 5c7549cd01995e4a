package adaptive_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/source"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
	"huffman-playground/web/view/adaptive"
	"huffman-playground/web/view/views"
)

const aardvark = "method=fgk&alphabet=abcdefghijklmnopqrstuvwxyz&text=aardvark"

func open(query string, before *view.Screen) *view.Screen {
	state, _ := link.Parse(query)
	if before == nil {
		return views.Screen(state, nil, lang.English)
	}
	return view.NewScreen(views.All[state.View], state, nil, lang.English, before.Cache)
}

func marked(s *view.Screen, mark figure.Mark) string {
	var numbers []string
	for _, shape := range s.Drawing.Shapes {
		if shape.Mark&mark != 0 {
			numbers = append(numbers, shape.Number)
		}
	}
	return strings.Join(numbers, " ")
}

// A link's step must stay the same moment for ever.
func TestStepsSayWhatTheyMark(t *testing.T) {
	for _, c := range []struct{ query, says, filled, ringed string }{
		{aardvark + "&step=0", "one leaf, #51, called NYT", "", ""},
		{aardvark + "&step=1", "only the spelling in the alphabet of 26, 00000", "#51", ""},
		{aardvark + "&step=4", "Send its path, 1.", "#50", ""},
		{aardvark + "&step=12", "path to NYT, 000, and then the spelling in the alphabet of 26, 1011", "#45", ""},
		{aardvark + "&step=12&view=decode", "000 leads to NYT", "#45", ""},
		{aardvark + "&step=13", "#45 becomes an inner node, with the new NYT, #43, on 0 and a leaf for v, #44, on 1", "#44 #45", ""},
		{aardvark + "&step=14", "#44 (v) to 1 and #45 to 1", "#44 #45", ""},
		{aardvark + "&step=15", "#48 has come up from #47, and #47 (r) down from #48. The first is about to grow, so it takes the highest number among the nodes of its weight, 1", "#48", "#47"},
		{aardvark + "&step=17", "#50 has come up from #49, and #49 (a) down from #50", "#50", "#49"},
		{"method=vitter&text=abb&step=6", "#4 has come up from #3, past 1 leaf of weight 1", "#4", "#3"},
		{"method=vitter&text=abb&step=7", "NYT’s sibling goes last", "#2 #5 #4", ""},
		{"method=vitter&text=abb&step=9", "#3 (b) has come up from #2, and #2 (a) down from #3", "#3", "#2"},
		{"method=vitter&text=abb&step=10", "#4 (b) has come up from #3, past 1 inner node of weight 1", "#4", "#3"},
	} {
		s, said := open(c.query, nil), ""
		for _, sentence := range adaptive.Sentences(s) {
			said += strings.ReplaceAll(sentence.In(lang.English), "\u00a0", " ")
		}
		if filled, ringed := marked(s, figure.Made), marked(s, figure.Next); !strings.Contains(said, c.says) || filled != c.filled || ringed != c.ringed {
			t.Errorf("%s fills %q, rings %q and says %q", c.query, filled, ringed, said)
		}
	}
}

func TestSteppingReusesTheRunAndChangesNothing(t *testing.T) {
	many := ""
	for r := range rune(90) { // enough to fold
		many += string(0x4e00 + r)
	}
	for _, query := range []string{aardvark, "view=decode&method=vitter&text=bookkeeper&flip=20", "method=vitter&text=" + many} {
		first := open(query, nil)
		for step, s := 0, first; step <= first.Steps; step += 1 + first.Steps/60 {
			at := fmt.Sprint(query, "&step=", step)
			s = open(at, s)
			if s.Coding != first.Coding || !reflect.DeepEqual(s.Drawing, open(at, nil).Drawing) {
				t.Fatalf("%s depends on the screen before it, or was read again", at)
			}
		}
	}
}

func TestExamplesTellTheTruth(t *testing.T) {
	depth := func(query string) (deepest int) {
		for _, shape := range open(query, nil).Drawing.Shapes {
			deepest = max(deepest, shape.Depth)
		}
		return deepest
	}
	fgk, vitter := adaptive.Sender.Examples[0], adaptive.Sender.Examples[1]
	bits := len(open(fgk.Link, nil).Coding.Adaptive.Digits)
	if !strings.Contains(string(fgk.Notice), fmt.Sprint(bits, " bits")) ||
		!strings.Contains(string(vitter.Notice), fmt.Sprint("depth ", depth(vitter.Link), ", where FGK has ", depth(vitter.Link+"&method=fgk"))) {
		t.Error("a note on an example is not borne out")
	}
}

func TestOtherViewsIgnoreTheMethod(t *testing.T) {
	for _, name := range []string{"check", "why", "practice"} {
		query := "text=abracadabra&view=" + name
		if s := open(query+"&method=vitter", nil); !s.Refusal.IsZero() || !reflect.DeepEqual(s.Drawing, open(query, nil).Drawing) {
			t.Errorf("%s changes with the method: %v", name, s.Refusal)
		}
	}
	if _, err := model.New(open(aardvark, nil).State, nil); err == nil {
		t.Error("a static coding passes for an adaptive one")
	}
}

func TestExportsHaveTheStepsTreeAndNoTable(t *testing.T) {
	s := open(aardvark+"&step=7", nil) // r has just got its leaf
	for _, format := range export.Formats {
		text := format.Write(s)
		later := strings.Contains(text, "#46") // only overlays go on to later steps
		if hasTree := format.Of != export.Table; hasTree != (format.Check(s) == nil) || hasTree &&
			(!strings.Contains(text, "NYT") || !strings.Contains(text, "#47") || later != (format.Key == "beamer")) {
			t.Errorf("%s:\n%s", format.Name, text)
		}
	}
}

func TestLargeFileIsSentInPartAndSaysSo(t *testing.T) {
	content := []byte("a" + strings.Repeat("é", link.MaxText/2)) // its head ends inside a character
	pass := model.NewPass(model.File{Size: len(content), Encoding: "UTF-8"}, source.Reading{Block: 1})
	pass.Add(content, content)
	state, _ := link.Parse("method=fgk")
	c := views.Screen(state, pass.Finish(), lang.English).Coding
	if len(c.Symbols) != 2 || c.Adaptive.Static.Codewords != 32768 || !c.Adaptive.OfFileStart || !strings.Contains(fmt.Sprint(c.Notices), "first 32,768 symbols") {
		t.Errorf("got %q, %+v and %v", c.Symbols, c.Adaptive.Static, c.Notices)
	}
}

func BenchmarkStepInALongMessage(b *testing.B) {
	state, _ := link.Parse("method=vitter")
	state.Text = link.Typed(strings.Repeat(model.OpeningText, link.MaxText/len(model.OpeningText)))
	s := views.Screen(state, nil, lang.English)
	for b.Loop() {
		state.Step = (state.Step + 99_991) % s.Steps
		s = s.With(state)
	}
}

// Wherever a sentence names a leaf as "#47 (a)", the picture beside it gives that leaf that number.
func TestSentencesNumberLeavesAsThePictureDoes(t *testing.T) {
	r, leaf, moves := rand.New(rand.NewPCG(19, 6)), regexp.MustCompile(`(#\d+).\((\w)\)`), 0
	for range 40 {
		query := "method=" + []string{"fgk", "vitter"}[r.IntN(2)] + "&text="
		for range 10 {
			query += string(rune('a' + r.IntN(5)))
		}
		for step := range open(query, nil).Steps {
			s := open(fmt.Sprint(query, "&step=", step), nil)
			for _, sentence := range adaptive.Sentences(s) {
				for _, named := range leaf.FindAllStringSubmatch(sentence.In(lang.English), -1) {
					moves += strings.Count(sentence.In(lang.English), "has come up")
					if !slices.ContainsFunc(s.Drawing.Shapes, func(shape figure.Shape) bool {
						return shape.Number == named[1] && shape.Label == named[2]
					}) {
						t.Fatalf("%s, step %d: the picture has no %s: %s", query, step, named[0], sentence)
					}
				}
			}
		}
	}
	if moves < 50 {
		t.Errorf("only %d leaves were named in a swap or a slide", moves)
	}
}
