package figure_test

import (
	"encoding/xml"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/report/figure"
)

// The tests here keep what they draw, to be looked at, under go test -artifacts.

// samples returns drawings with every kind of shape, mark and awkward symbol.
func samples() map[string]*figure.Drawing {
	own := code.Code{"%", "%_", `\$`, "é<"}.Tree(nil)
	faulty := sceneOf(own, []int{own.Root}, []string{"a", "b", "c", "d"})
	faulty.Weight, faulty.Marks = nil, map[int]figure.Mark{0: figure.Faulty | figure.Path, 1: figure.Path, 2: figure.Picked}
	big, symbols := bigTree(200, 2, exact.Int[int])
	return map[string]*figure.Drawing{
		"signs":   figure.Layout(sceneAt(awkward[:21], 2, 99)),
		"scripts": figure.Layout(sceneAt(awkward[21:], 2, 99)),
		"forest":  figure.Layout(sceneAt(strings.Fields("a b c d e f g h"), 3, 2)),
		"own":     figure.Layout(faulty),
		"folded":  figure.Layout(sceneOf(big.Tree, []int{big.Root}, symbols)),
	}
}

func save(t *testing.T, name, content string) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(t.ArtifactDir(), name), []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
}

// run returns what a tool prints. A tool that is missing skips the test, except in CI.
func run(t *testing.T, tool string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
		t.Skipf("%s is not installed", tool)
	}
	command := exec.Command(tool, args...)
	command.Dir = t.ArtifactDir()
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", tool, args, err, out)
	}
	return string(out)
}

// texts returns the texts of an XML document, which must be well-formed.
func texts(t *testing.T, document string) []string {
	t.Helper()
	var all []string
	for decoder := xml.NewDecoder(strings.NewReader(document)); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return all
		} else if err != nil {
			t.Fatalf("%v in\n%s", err, document)
		}
		if text, is := token.(xml.CharData); is {
			all = append(all, strings.TrimSpace(string(text)))
		}
	}
}

func checkTexts(t *testing.T, name string, d *figure.Drawing, document string) {
	t.Helper()
	shown := texts(t, document)
	for _, s := range d.Shapes {
		for _, want := range []string{s.Label, s.Weight, s.Digit, s.Caption()} {
			if want != "" && !slices.Contains(shown, want) {
				t.Errorf("%s does not show %q", name, want)
			}
		}
	}
}

func TestSVGShowsEveryText(t *testing.T) {
	for name, d := range samples() {
		document := figure.SVG(d, name)
		save(t, name+".svg", document)
		checkTexts(t, name, d, document)
	}
}

func TestSVGIsWellFormedWithAnyLabel(t *testing.T) {
	const hostile = "</title><script>\x00\x1b\xff\uffff&"
	scene := sceneAt([]string{"a", "b"}, 2, 1)
	scene.Label = func(int) string { return hostile }
	if shown := texts(t, figure.SVG(figure.Layout(scene), hostile)); !slices.Contains(shown, "</title><script>����&") {
		t.Errorf("the texts are %q", shown)
	}
}

func TestEveryMarkShowsInEveryFormat(t *testing.T) {
	classes := regexp.MustCompile(`class="[^"]*"`)
	svg := func(d *figure.Drawing) string { return classes.ReplaceAllString(figure.SVG(d, ""), "") }
	for name, format := range map[string]func(*figure.Drawing) string{"SVG": svg, "TikZ": figure.TikZ, "DOT": figure.DOT} {
		seen := map[string]figure.Mark{}
		for _, mark := range []figure.Mark{0, figure.Next, figure.Made, figure.Made | figure.Next, figure.Path, figure.Faulty} {
			scene := sceneAt([]string{"a", "b"}, 2, 1)
			scene.Marks[0] = mark
			document := format(figure.Layout(scene))
			if other, same := seen[document]; same {
				t.Errorf("%s draws the marks %b and %b alike", name, mark, other)
			}
			seen[document] = mark
		}
	}
}

func TestDOTShowsEveryText(t *testing.T) {
	for name, d := range samples() {
		save(t, name+".dot", figure.DOT(d))
		checkTexts(t, name, d, run(t, "dot", "-q", "-Tsvg", name+".dot"))
	}
}

func TestDOTKeepsTheOrder(t *testing.T) {
	for seed := range uint64(8) {
		d := figure.Layout(randomScene(rand.New(rand.NewPCG(seed, 3))))
		save(t, "tree.dot", figure.DOT(d))
		xs := map[int]float64{}
		for line := range strings.Lines(run(t, "dot", "-q", "-Tplain", "tree.dot")) {
			var shape int
			var x float64
			if _, err := fmt.Sscanf(line, "node n%d %g", &shape, &x); err == nil {
				xs[shape] = x
			}
		}
		rows := [][]int{d.Roots}
		for _, s := range d.Shapes {
			rows = append(rows, s.Children)
		}
		for _, row := range rows {
			for i := 1; i < len(row); i++ {
				if xs[row[i-1]] >= xs[row[i]] {
					t.Fatalf("seed %d: shape %d is not left of shape %d", seed, row[i-1], row[i])
				}
			}
		}
	}
}

// compile returns the log of a document of one page, from the engine that its first line names.
func compile(t *testing.T, name, document string) string {
	t.Helper()
	if testing.Short() {
		t.Skip("slow")
	}
	save(t, name+".tex", document)
	first, _, _ := strings.Cut(document, "\n")
	engine := strings.TrimPrefix(first, "% !TeX program = ")
	log := run(t, engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name+".tex")
	if !strings.Contains(log, "(1 page") || strings.Contains(log, "Missing character") {
		t.Errorf("%s is not one whole page:\n%s", name, log)
	}
	return log
}

// measuring makes TeX report each node that had to grow to hold its text.
const measuring = `\tracinglostchars=2
\makeatletter
\let\placenode\pgfmultipartnode
\def\pgfmultipartnode{%
  \pgfmathsetlength\pgf@xa{\pgfkeysvalueof{/pgf/minimum width}}%
  \ifdim\pgf@xa>2pt \ifdim\wd\pgfnodeparttextbox>\pgf@xa \typeout{TOO WIDE}\fi \typeout{measured}\fi
  \placenode}
\makeatother
\begin{document}`

func TestTikZCompilesAndItsBoxesFit(t *testing.T) {
	drawings := samples()
	drawings["scripts"] = figure.Layout(sceneAt([]string{"ж", "Щ", "жук", "ά", "א"}, 2, 99)) // those that DejaVu Sans has
	drawings["signs"] = figure.Layout(sceneAt(strings.Fields(`\ { % & # _ $ " ~ ^ | < [ é α € « ð ą W`), 2, 99))
	documents := map[string]string{}
	for name, d := range drawings {
		documents[name] = figure.TikZ(d)
	}
	// LaTeX then falls back on its own fonts, as it does where Latin Modern is not installed.
	drawings["no-lmodern"], documents["no-lmodern"] = drawings["signs"], strings.ReplaceAll(documents["signs"], "{lmr}", "{none}")
	for name, document := range documents {
		log := compile(t, name, strings.Replace(document, `\begin{document}`, measuring, 1))
		if strings.Contains(log, "TOO WIDE") || strings.Count(log, "measured") != len(drawings[name].Shapes) {
			t.Errorf("%s has %d shapes:\n%s", name, len(drawings[name].Shapes), log)
		}
	}
}

// TikZ does not scale a node's corners with it, and draws lines through a node whose corners overlap.
func TestCornersShrinkWithATree(t *testing.T) {
	picture := figure.FittedTikZ([]*figure.Drawing{samples()["signs"]})
	measure := func(name string) float64 {
		value, _ := strconv.ParseFloat(regexp.MustCompile(name + `=([\d.]+)`).FindStringSubmatch(picture)[1], 64)
		return value
	}
	if scale := measure("scale"); scale > 0.7 || 2*measure("rounded corners") > scale*measure("minimum height") {
		t.Errorf("the corners do not fit their node in\n%.900s", picture)
	}
}

func TestTikZShrinksATreeTooWideForTeX(t *testing.T) {
	symbols := make([]string, 50)
	for i := range symbols {
		symbols[i] = strings.Repeat("W", 15) + strconv.Itoa(i)
	}
	compile(t, "wide", figure.TikZ(figure.Layout(sceneAt(symbols, 2, 0))))
}

func TestTikZLeavesTheDrawingAlone(t *testing.T) {
	d := samples()["scripts"]
	if document := figure.TikZ(d); !strings.Contains(document, "🍕") || !reflect.DeepEqual(d, samples()["scripts"]) {
		t.Errorf("the drawing changed, or the pizza is missing from\n%s", document)
	}
}
