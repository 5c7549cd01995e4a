package handout_test

import (
	"html"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/practice"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/view/handout"
	"huffman-playground/web/view/views"
)

func try(query string, blank bool) (report.Report, error) {
	state, _ := link.Parse(query)
	return handout.Of(views.Screen(state, nil, state.Lang), blank)
}

func of(t *testing.T, query string, blank bool) report.Report {
	t.Helper()
	document, err := try(query, blank)
	if err != nil {
		t.Fatalf("%s: %v", query, err)
	}
	return document
}

// inWords returns a handout as Markdown, less its marks.
func inWords(t *testing.T, query string, blank bool) string {
	t.Helper()
	return plain(written(t, "md", of(t, query, blank)))
}

func plain(markdown string) string {
	return strings.NewReplacer("`", "", "*", "", `\`, "", "\u00a0", " ").Replace(html.UnescapeString(markdown))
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
	text := written(t, "md", of(t, "text=MISSISSIPPI&embed=1&show=tree&step=1", false))
	for _, want := range []string{
		"`MISSISSIPPI`", "oldest node", "M (1) and P (2), merge into 3", "merge into 7", "merge into 11",
		"11\n+-0- S (4) 0\n+-1- 7\n", "| I | 4 | 36.4% | `00` | `11` | 8 |", "| total | 11 |  |  |  | 21 |",
		"`100110011001110110111`", "**21 bits**", "22 bits",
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
		tie + "&ties=newest":     "newest node",
		tie + "&zero=heavier":    "heavier child",
		tie + "&arity=3":         "+-2- ",
		tie + "&method=shannon":  "**Shannon**",
		tie + "&lang=it":         "Passo 4 di 4",
		"code=a:0,b:10&text=abb": "`01010`",
		"method=fgk&text=aa":     "`011000011`",
		"text=" + distinct(60):   "59 steps, too many",
		"text=" + distinct(400):  "The first 300",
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
	for _, query := range []string{"text=", "weights=a:1,b:-2", "method=fano&arity=3", "method=fgk&text=" + strings.Repeat("ab", 10_001)} {
		if _, err := try(query, false); err == nil {
			t.Errorf("%s has a handout", query)
		}
	}
	if _, err := export.Find(export.HandoutFormats, "pdf"); err == nil || !strings.Contains(err.Error(), "html, tex, md") {
		t.Errorf("got %v", err)
	}
}

func TestAnExamQuestionsHandoutPosesThatQuestion(t *testing.T) {
	for _, kind := range practice.Kinds() {
		query := "view=practice&seed=q1&level=2&kind=" + string(kind)
		state, _ := link.Parse(query)
		problem, _ := exercise.Draw(state.Seed, exercise.SpecOf(state))
		e, _ := exercise.New(problem)
		blank, worked := inWords(t, query, true), inWords(t, query+"&solution=1", false)
		if inWords(t, query+"&solution=1&hint=1&answer1=7&checked=1", true) != blank {
			t.Errorf("%s: the blank form depends on the student's work", kind)
		}
		posed := []string{e.Task.In(lang.English)}
		if e.Given != nil {
			posed = append(posed, export.MarkdownTable(e.Given.In(lang.English)))
		}
		for _, q := range e.Questions {
			posed = append(posed, q.Ask.In(lang.English))
			if answer := plain(lang.AnswerIs.With(q.Answer).In(lang.English)); strings.Contains(blank, answer) || !strings.Contains(worked, answer) {
				t.Errorf("%s: %q should be in the solution alone:\n%s\n%s", kind, answer, blank, worked)
			}
		}
		for _, text := range posed {
			if !strings.Contains(blank, plain(text)) || !strings.Contains(worked, plain(text)) {
				t.Errorf("%s: %q is missing:\n%s\n%s", kind, text, blank, worked)
			}
		}
		if hasFigure := strings.Contains(blank, "text\n"); hasFigure != (e.Figure != nil) || strings.Contains(blank, "Code table") {
			t.Errorf("%s: the blank form has another problem:\n%s", kind, blank)
		}
	}
}

func TestAnOpenQuestionHasNoWorkedHandout(t *testing.T) {
	const built = "weights=a:1,b:2,c:4&moves=0-1,3-2"
	for query, open := range map[string]bool{
		"kind=lengths&seed=q1": true, "kind=build&seed=q1&embed=1": true, "text=abracadabra": true, built: true,
		"kind=lengths&seed=q1&solution=1": false, "text=abracadabra&solution=1": false,
		"kind=total&own=1&weights=a:1,b:2,c:4&answer1=10&checked=1": false,
	} {
		_, err := try("view=practice&"+query, false)
		if open != (err != nil) || open && !strings.Contains(err.Error(), "solution=1") {
			t.Errorf("%s gives %v", query, err)
		}
		of(t, "view=practice&"+query, true)
	}
}

func TestATalkIsWrittenInEveryFormat(t *testing.T) {
	state, _ := link.Parse("text=MISSISSIPPI")
	screen := views.Screen(state, nil, lang.English)
	for _, format := range export.HandoutFormats {
		if text := format.Document(handout.OfTalk([]*view.Screen{screen, screen})); strings.Count(text, "Huffman needs") != 2 {
			t.Errorf("the talk as %s is\n%s", format.Name, text)
		}
	}
}

// A blank form has all that its solution needs, and no answer.
func TestEachViewPosesItsOwnProblem(t *testing.T) {
	long := strings.Repeat("ab", 300) + "z"
	for _, c := range []struct{ query, needs, answer string }{
		{"view=decode&text=banana", "Decode|100110110|+-0- a", "banana"},
		{"view=decode&code=x:0,y:10,z:11&text=zyx", "Decode|11100| y ", "zyx"},
		{"view=decode&method=fgk&alphabet=abc&text=cab", "Decode|FGK|abc|in 2 bits if k ≤ 2", "cab"},
		{"view=check&code=a:0,b:01,c:10", "prefix-free|01", "010"},
		{"view=compare&weights=a:15,b:7,c:6,d:6,e:5&width=5", "Shannon|15|length 5", "87"},
		{"view=why&weights=a:15,b:7,c:6,d:6,e:5&part=2", "+-0- |15", "87"},
		{"view=practice&weights=a:15,b:7,c:6,d:6,e:5&moves=0-1&solution=1", "merge by merge|15", "87"},
		{"text=banana&width=7", "banana|length 7", "42"},
		{"text=aa&method=vitter", "Vitter|UTF-8", "011000011"},
		{"text=aa&method=fgk&unit=byte", "FGK|its 8 bits", "011000011"},
		{"text=" + long, long, "902"},
		{"text=" + strings.Repeat("aab", 7000), "14,000|7000", "21,000"},
	} {
		blank, worked := inWords(t, c.query, true), inWords(t, c.query, false)
		for need := range strings.SplitSeq(c.needs, "|") {
			if !strings.Contains(blank, need) || !strings.Contains(worked, need) {
				t.Errorf("%.60s: %.60q is missing from\n%.1500s", c.query, need, blank)
			}
		}
		if strings.Contains(blank, c.answer) || !strings.Contains(worked, c.answer) {
			t.Errorf("%.60s: %q should be in the solution alone:\n%.1500s\n%.2500s", c.query, c.answer, blank, worked)
		}
	}
}

func TestAnyInputIsWritten(t *testing.T) {
	r := rand.New(rand.NewPCG(21, 2))
	inputs := []string{"text=a", "text=<b>%26%0A%FF", "weights=a:0,b:1", "weights=a:1/3,b:1/7&text=abx", "code=a:0,b:0",
		"lengths=a:1,b:2", "code=a:🍕,b:x🍕&weights=1 2", "text=one two one&unit=word"}
	for range 200 {
		query := inputs[r.IntN(len(inputs))] + "&lang=it&method=" + model.Methods[r.IntN(len(model.Methods))].Name.String() +
			"&block=" + strconv.Itoa(1+r.IntN(4)/3) + "&part=" + strconv.Itoa(1+r.IntN(4)) + "&view=" + link.Views[r.IntN(len(link.Views))] +
			"&solution=1"
		if document, err := try(query, r.IntN(3) == 0); err == nil {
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
	if _, err := exec.LookPath("pdflatex"); testing.Short() || err != nil && os.Getenv("CI") == "" {
		t.Skip("pdflatex is not installed, or not wanted")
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
