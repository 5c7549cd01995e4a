package sheet

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
)

var everyKind = "&kinds=" + link.KindsOf(practice.Kinds()...).String()

func request(t testing.TB, query string) link.State {
	t.Helper()
	state, problems := link.Parse(query)
	if problems != nil {
		t.Fatal(problems)
	}
	return Request(state)
}

func write(t testing.TB, query string, count int, format string) string {
	t.Helper()
	document, err := Write(request(t, query), count, format)
	if err != nil {
		t.Fatal(err)
	}
	return document
}

func keys(t *testing.T, query string, count int) (lines []string) {
	t.Helper()
	variants, err := draw(request(t, query), count)
	if err != nil {
		t.Fatal(err)
	}
	for _, variant := range variants {
		for _, e := range variant {
			lines = append(lines, fingerprint(e.Problem)+" "+e.Questions[len(e.Questions)-1].Key)
		}
	}
	return lines
}

// Exams that people have set depend on these digests. Never update them.
func TestSeedsKeepTheirSheets(t *testing.T) {
	for query, want := range map[string]string{
		"seed=giugno":                                   "0ace511941d2",
		"seed=1&level=1&kinds=" + releasedKinds:         "e9e0b0f95058",
		"seed=1&size=7&unique=1&kinds=" + releasedKinds: "dfd975550775",
		"seed=città&level=3&kind=merge&size=9":          "c650c100a07c",
	} {
		if got := fmt.Sprintf("%.6x", sha256.Sum256([]byte(strings.Join(keys(t, query, 30), "\n")))); got != want {
			t.Errorf("%s has the digest %s", query, got)
		}
	}
}

func TestVariantsDifferAndDoNotDependOnTheRest(t *testing.T) {
	for _, kind := range practice.Kinds() {
		many := keys(t, "seed=s&kinds="+string(kind), 100)
		if len(slices.Compact(slices.Sorted(slices.Values(many)))) != 100 {
			t.Errorf("two variants of %s are the same", kind)
		}
		if few := keys(t, "seed=s"+everyKind, 2); !slices.Contains(few, many[0]) || !slices.Contains(few, many[1]) {
			t.Errorf("%s depends on the count or on the other kinds", kind)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		query, format string
		count         int
		want          lang.Phrase
	}{
		{"", "pdf", 1, lang.SheetFormat},
		{"", "", 0, lang.SheetCount},
		{"", "tex", MaxCount + 1, lang.SheetCount},
		{"size=2", "", 1, lang.ExerciseSize},
		{"size=13", "", 1, lang.ExerciseSize},
		{"kind=build", "moodle", 1, lang.SheetNoMoodle},
		{"kinds=lengths&size=3", "", 100, lang.SheetTooFew},
	} {
		document, err := Write(request(t, c.query), c.count, c.format)
		if m, is := errors.AsType[lang.Message](err); !is || m.Phrase != c.want ||
			m.In(lang.Italian) == "" || document != "" {
			t.Errorf("%+v gives %v", c, err)
		}
	}
}

func TestQuestionsGiveNothingAway(t *testing.T) {
	page := write(t, "seed=<secret>"+everyKind, 3, "html")
	questions, key, _ := strings.Cut(page, `<div class="key">`)
	for _, giveaway := range []string{"secret", "Answer:", `class="codeword"`, "faulty", "Merge "} {
		if strings.Contains(questions, giveaway) || !strings.Contains(key, giveaway) {
			t.Errorf("%q should be in the key, and only there", giveaway)
		}
	}
	if strings.Contains(page, "<secret>") || strings.Count(key, "<h1>") != 3 {
		t.Error("the seed became markup, or a page is missing")
	}
}

func TestLaTeXCompiles(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil && os.Getenv("CI") == "" {
		t.Skip("pdflatex is not installed")
	}
	// The last has the default kinds, and so one page for each variant and one for each key.
	for query, pages := range map[string]string{
		"lang=it&level=3&size=12&seed=%25_$\\{🍕" + everyKind: "", "level=1" + everyKind: "", "lang=it&level=3": "(4 pages",
	} {
		dir, document := t.ArtifactDir(), write(t, query, 2, "tex")
		if err := os.WriteFile(filepath.Join(dir, "exam.tex"), []byte(document), 0o644); err != nil {
			t.Fatal(err)
		}
		pdflatex := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error",
			"-no-shell-escape", "exam.tex")
		pdflatex.Dir = dir
		log, err := pdflatex.CombinedOutput()
		if err != nil || strings.Contains(string(log), "Overfull") || !strings.Contains(string(log), pages) {
			t.Errorf("pdflatex: %v\n%s", err, log)
		}
		if strings.Contains(document, "U+") {
			t.Errorf("%s has a character that LaTeX cannot set", query)
		}
	}
}

// These types follow the page "Moodle XML format" of Moodle's documentation.
type (
	moodleText struct {
		Format string `xml:"format,attr"`
		Text   string `xml:"text"`
		Files  []struct {
			Name     string `xml:"name,attr"`
			Encoding string `xml:"encoding,attr"`
			Content  string `xml:",chardata"`
		} `xml:"file"`
	}
	moodleQuestion struct {
		Type     string     `xml:"type,attr"`
		Category string     `xml:"category>text"`
		Name     string     `xml:"name>text"`
		Text     moodleText `xml:"questiontext"`
		Feedback moodleText `xml:"generalfeedback"`
		Single   string     `xml:"single"`
		Answers  []struct {
			Fraction  int    `xml:"fraction,attr"`
			Text      string `xml:"text"`
			Tolerance string `xml:"tolerance"`
		} `xml:"answer"`
	}
)

func checkMoodleText(t *testing.T, m moodleText) {
	t.Helper()
	if m.Format != "html" || m.Text == "" || strings.Count(m.Text, "@@PLUGINFILE@@") != len(m.Files) {
		t.Errorf("a bad text: %.200v", m)
	}
	for _, file := range m.Files {
		svg, err := base64.StdEncoding.DecodeString(file.Content)
		if err != nil || file.Encoding != "base64" || xml.Unmarshal(svg, new(struct{})) != nil ||
			!strings.Contains(m.Text, "@@PLUGINFILE@@/"+file.Name) || !strings.Contains(m.Text, "max-width: 100%") {
			t.Errorf("a bad file in %.200s", m.Text)
		}
	}
}

func TestMoodleXML(t *testing.T) {
	const count = 5
	query := "lang=it&level=3&seed=m" + everyKind
	document := write(t, query, count, "moodle")
	var quiz struct {
		XMLName   xml.Name         `xml:"quiz"`
		Questions []moodleQuestion `xml:"question"`
	}
	if err := xml.Unmarshal([]byte(document), &quiz); err != nil || !strings.HasPrefix(document, "<?xml ") {
		t.Fatal(err)
	}
	variants, _ := draw(request(t, query), count)
	rest := quiz.Questions
	for i, e := range variants[0] {
		for j, q := range e.Questions {
			if q.Form == exercise.Codewords {
				continue
			}
			if c := rest[0]; c.Type != "category" || !strings.HasPrefix(c.Category, "$course$/") ||
				strings.Count(c.Category, "/") != 3 {
				t.Fatalf("a bad category: %+v", c)
			}
			for number, got := range rest[1 : 1+count] {
				checkMoodleQuestion(t, got, variants[number][i].Questions[j])
			}
			rest = rest[1+count:]
		}
	}
	if len(rest) > 0 {
		t.Errorf("%d questions too many", len(rest))
	}
}

func checkMoodleQuestion(t *testing.T, got moodleQuestion, q exercise.Question) {
	t.Helper()
	checkMoodleText(t, got.Text)
	checkMoodleText(t, got.Feedback)
	want := map[exercise.Form]string{
		exercise.Text: "shortanswer", exercise.Number: "numerical", exercise.OneOf: "multichoice",
	}
	if q.Places > 0 {
		want[exercise.Number] = "shortanswer"
	}
	right := 0
	for _, a := range got.Answers {
		isRight := q.Mark(strings.TrimSuffix(a.Text, "*"), lang.Italian).Grade == exercise.Right
		if isRight != (a.Fraction == 100) || (got.Type == "numerical") != (a.Tolerance != "") {
			t.Errorf("%s has the answer %+v", got.Name, a)
		}
		right += a.Fraction / 100
	}
	if got.Type != want[q.Form] || got.Name == "" || right == 0 ||
		got.Type == "multichoice" && (got.Single != "true" || right > 1) {
		t.Errorf("%s is a bad %s question", got.Name, got.Type)
	}
}

func BenchmarkWrite(b *testing.B) {
	for b.Loop() {
		write(b, "seed=b&unique=1"+everyKind, 30, "html")
	}
}
