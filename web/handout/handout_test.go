package handout_test

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/web/export"
	"huffman-playground/web/handout"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view/views"
)

func of(t *testing.T, query string, blank bool) report.Report {
	t.Helper()
	state, problems := link.Parse(query)
	document, err := handout.Of(views.All, state, nil, state.Lang, blank)
	if err != nil || problems != nil {
		t.Fatalf("%s: %v, %v", query, err, problems)
	}
	return document
}

func written(t *testing.T, key string, document report.Report) string {
	t.Helper()
	format, err := export.Find(export.HandoutFormats, key)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(format.Document(document), "\u00a0", " ")
}

func TestSolutionHasEveryPart(t *testing.T) {
	// M 1, P 2, I 4 and S 4 merge into 3, 7 and 11, which is 21 bits, against 2 for each of 11 letters.
	text := written(t, "md", of(t, "text=MISSISSIPPI&view=decode&step=1", false))
	for _, want := range []string{
		"`MISSISSIPPI`", "oldest node", "M (1) and P (2), merge into 3", "merge into 7", "merge into 11",
		"11\n+-0- S (4) 0\n+-1- 7\n", "| I | 4 | 36.4% | `00` | `11` | 8 |", "| total | 11 |  |  |  | 21 |",
		"`100110011001110110111`", "Huffman: **21 bits**", "Fixed: **22 bits**",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in\n%s", want, text)
		}
	}
	if forests := strings.Count(text, "```text"); forests != 4 {
		t.Errorf("%d forests, want the leaves and one after each of 3 merges", forests)
	}
}

func TestBlankFormGivesNothingAway(t *testing.T) {
	for _, format := range export.HandoutFormats {
		text := written(t, format.Key, of(t, "weights=a:457,b:131,c:122,d:163", true))
		for _, answer := range []string{"1542", "253", "416", "110", "1746", "<svg", "tikzpicture"} {
			if strings.Contains(text, answer) {
				t.Errorf("%s has %s", format.Name, answer)
			}
		}
		if !strings.Contains(text, "457") || !strings.Contains(text, "Code table") {
			t.Errorf("%s lacks the problem:\n%s", format.Name, text)
		}
	}
}

func TestConventionsChangeTheSolution(t *testing.T) {
	const tie = "weights=a:4,b:2,c:2,d:1,e:1"
	for query, want := range map[string]string{
		tie + "&ties=newest":         "newest node",
		tie + "&zero=heavier":        "heavier child",
		tie + "&arity=3":             "+-2- ",
		tie + "&method=shannon":      "**Shannon**",
		tie + "&lang=it":             "Passo 4 di 4",
		"code=a:0,b:10&text=abb":     "`01010`",
		"method=fgk&text=aa":         "`011000011`",
		"text=" + distinct(60):       "59 steps, too many",
		"text=" + distinct(400):      "The first 300",
		"view=check":                 "Draw the tree of this code",
		"view=practice&seed=anyseed": "merge into",
	} {
		if text := written(t, "md", of(t, query, false)); !strings.Contains(text, want) {
			t.Errorf("%.40s: %q is not in\n%.2000s", query, want, text)
		}
	}
}

func distinct(n int) (text string) {
	for r := range rune(n) {
		text += string(0x4e00 + r)
	}
	return text
}

func TestRefusals(t *testing.T) {
	for _, query := range []string{"text=", "weights=a:1,b:-2", "method=fano&arity=3"} {
		state, _ := link.Parse(query)
		if _, err := handout.Of(views.All, state, nil, lang.English, false); err == nil {
			t.Errorf("%s has a handout", query)
		}
	}
	if _, err := export.Find(export.HandoutFormats, "pdf"); err == nil || !strings.Contains(err.Error(), "html, tex, md") {
		t.Errorf("got %v", err)
	}
}

func TestAnyInputIsWritten(t *testing.T) {
	r := rand.New(rand.NewPCG(21, 2))
	inputs := []string{"text=a", "text=<b>%26%0A%FF", "weights=a:0,b:1", "weights=a:1/3,b:1/7&text=abx", "code=a:0,b:0",
		"lengths=a:1,b:2", "code=a:🍕,b:x🍕&weights=1 2", "text=one two one&unit=word"}
	for range 150 {
		query := inputs[r.IntN(len(inputs))] + "&method=" + link.Methods[r.IntN(len(link.Methods))] +
			"&block=" + strconv.Itoa(1+r.IntN(4)/3) + "&view=" + link.Views[r.IntN(len(link.Views))]
		state, _ := link.Parse(query)
		if document, err := handout.Of(views.All, state, nil, lang.Italian, r.IntN(3) == 0); err == nil {
			for _, format := range export.HandoutFormats {
				if text := format.Document(document); !strings.Contains(text, "Problema") ||
					format.Key == "html" && strings.Contains(text, "<b>") {
					t.Fatalf("%s as %s:\n%s", query, format.Name, text)
				}
			}
		}
	}
}

func TestLaTeXOfSixSymbolsIsOnePage(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil && os.Getenv("CI") == "" {
		t.Skip("pdflatex is not installed")
	}
	// The deepest tree of six symbols, in the longer language, with signs that mean something to TeX.
	const deep = "lang=it&text=«%25%25_$$$%23%23%23%23%23[[[[[[[["
	for _, blank := range []bool{false, true} {
		dir := t.TempDir()
		source := written(t, "tex", of(t, deep, blank))
		if err := os.WriteFile(filepath.Join(dir, "handout.tex"), []byte(source), 0o644); err != nil {
			t.Fatal(err)
		}
		pdflatex := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "handout.tex")
		pdflatex.Dir = dir
		log, err := pdflatex.CombinedOutput()
		if err != nil || !strings.Contains(string(log), "(1 page,") || strings.Contains(string(log), "Overfull") {
			t.Errorf("blank %v: %v\n%s", blank, err, log[max(0, len(log)-1500):])
		}
	}
}

func TestAnUnfoldedSectionIsInTheHandout(t *testing.T) {
	const query = "text=MISSISSIPPI&ties=largest&unfold=working&step=1"
	solution, blank := written(t, "md", of(t, query, false)), written(t, "md", of(t, query, true))
	for _, want := range []string{"the largest symbol. 0 goes to", "The working", "95.49%", "step 3"} {
		if !strings.Contains(solution, want) {
			t.Errorf("the solution lacks %q:\n%s", want, solution)
		}
	}
	if strings.Contains(solution, "For a program") || !strings.Contains(blank, "The working") || strings.Contains(blank, "%") {
		t.Errorf("a folded section is in the solution, or the form has no room for the working:\n%s", blank)
	}
}
