package export_test

import (
	"encoding/base64"
	"encoding/xml"
	"errors"
	"strings"
	"testing"

	"huffman-playground/core/practice"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

var everyKind = "&kinds=" + link.KindsOf(practice.Kinds()...).String()

func trySheets(query, format string, key bool) (string, error) {
	state, _ := link.Parse(query)
	f, err := export.Find(export.SheetFormats, format)
	if err != nil {
		return "", err
	}
	return f.Sheets(state, key)
}

func sheets(t *testing.T, query, format string, key bool) string {
	t.Helper()
	document, err := trySheets(query, format, key)
	if err != nil {
		t.Fatal(err)
	}
	return document
}

func TestSheetsThatAreRefused(t *testing.T) {
	for _, c := range []struct {
		query, format string
		want          lang.Phrase
	}{
		{"", "pdf", lang.NoSuchFormat},
		{"sheets=0", "", lang.SheetCount},
		{"sheets=many", "", lang.SheetCount},
		{"sheets=201", "tex", lang.SheetCount},
		{"size=2", "", lang.ExerciseSize},
		{"size=13", "", lang.ExerciseSize},
		{"kind=build", "moodle", lang.SheetNoMoodle},
		{"sheets=100&kinds=lengths&size=3", "", lang.SheetTooFew},
	} {
		document, err := trySheets(c.query, c.format, false)
		if m, is := errors.AsType[lang.Message](err); !is || m.Phrase != c.want || document != "" {
			t.Errorf("%+v gives %v", c, err)
		}
	}
}

func TestTheQuestionsFileHasNoAnswerAndNoSeed(t *testing.T) {
	for format, giveaways := range map[string]string{
		"html": `|class="codeword"|faulty|#b3261e`, "tex": `|\node[codeword]|draw=treered`,
	} {
		query := "sheets=3&seed=<secret>" + everyKind
		questions, key := sheets(t, query, format, false), sheets(t, query, format, true)
		for giveaway := range strings.SplitSeq("secret|seed|Answer:|Merge "+giveaways, "|") {
			if strings.Contains(questions, giveaway) || !strings.Contains(key, giveaway) {
				t.Errorf("%s: %q should be in the key, and only there", format, giveaway)
			}
		}
		if strings.Contains(key, "<secret>") || !strings.Contains(key, "variant 3") || !strings.Contains(questions, "variant 3") {
			t.Errorf("%s: the seed became markup, or a page is missing", format)
		}
	}
}

func TestSheetsCompile(t *testing.T) {
	// The last has the default kinds, and so one page for each variant.
	for query, pages := range map[string]string{
		"lang=it&level=3&size=12&seed=%25_$\\{🍕" + everyKind: "", "lang=it&level=3&sheets=2": "(2 pages",
	} {
		for name, key := range map[string]bool{"questions": false, "key": true} {
			log := mustCompile(t, "pdflatex", name, sheets(t, query, "tex", key))
			if strings.Contains(log, "Overfull") || !strings.Contains(log, pages) {
				t.Errorf("%s of %s:\n%s", name, query, log)
			}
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

func moodleQuestions(t *testing.T, query string) []moodleQuestion {
	t.Helper()
	var quiz struct {
		XMLName   xml.Name         `xml:"quiz"`
		Questions []moodleQuestion `xml:"question"`
	}
	if err := xml.Unmarshal([]byte(sheets(t, query, "moodle", false)), &quiz); err != nil {
		t.Fatal(err)
	}
	return quiz.Questions
}

func TestMoodleXML(t *testing.T) {
	const variants = 3
	types, stars := map[string]int{}, 0
	for i, q := range moodleQuestions(t, "sheets=3&lang=it&level=3&seed=m"+everyKind) {
		types[q.Type]++
		if i%(1+variants) == 0 {
			if q.Type != "category" || !strings.HasPrefix(q.Category, "$course$/") || strings.Count(q.Category, "/") != 3 {
				t.Fatalf("a bad category: %+v", q)
			}
			continue
		}
		checkMoodleText(t, q.Text)
		checkMoodleText(t, q.Feedback)
		right := 0
		for _, a := range q.Answers {
			right, stars = right+a.Fraction/100, stars+strings.Count(a.Text, "*")
			if (q.Type == "numerical") != (a.Tolerance == "0") {
				t.Errorf("%s has the answer %+v", q.Name, a)
			}
		}
		if q.Name == "" || right == 0 || q.Type == "multichoice" && (q.Single != "true" || right > 1) {
			t.Errorf("%s is a bad %s question", q.Name, q.Type)
		}
	}
	if stars == 0 || types["shortanswer"] == 0 || types["numerical"] == 0 || types["multichoice"] == 0 {
		t.Errorf("the types are %v, and %d answers are open-ended", types, stars)
	}
}

func TestTwoImportsDoNotMix(t *testing.T) {
	long := strings.Repeat("è", 90)
	seen := map[string]string{}
	for _, keys := range []string{
		"seed=a", "seed=b", "seed=a&level=1", "seed=a&size=7", "seed=a&unique=1", "seed=a&lang=it", "seed=a/b",
		"seed=a<b>", "seed=a%01", "seed=" + long + "1", "seed=" + long + "2",
	} {
		category := moodleQuestions(t, "kinds=total&"+keys)[0].Category
		if other, used := seen[category]; used || strings.Count(category, "/") != 3 || len(category) > 255 ||
			strings.Contains(category, "<") {
			t.Errorf("%s has the category %s, which is bad or is that of %q", keys, category, other)
		}
		seen[category] = keys
	}
}
