package export_test

import (
	"archive/zip"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"html"
	"io/fs"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// hostile has symbols that mean something to Cloze, Canvas, XML or HTML.
var hostile = "own=1&unit=token&text=" + url.QueryEscape(
	`{1:SA:=x} {#1} {#1} @@PLUGINFILE@@/ <img> <img> <img> &amp; ]]> ~ # * \ " [a] A a a a a a a`)

// quizzes are exams of three variants with every kind.
var quizzes = []string{
	"sheets=3&lang=it&level=3&seed=secret" + everyKind,
	"sheets=3&level=1&seed=secret&" + hostile + everyKind,
	"sheets=3&seed=secret&own=1&weights=x:1/3,y:1/3,z:1/6,w:1/12,v:1/12" + everyKind,
}

// wantBlanks is the number of blanks in a question of each kind but build.
const wantBlanks = "[1 1 1 1 2 1 1 1 1 1 1 2]"

// plainAnswer matches what no platform takes for syntax.
var plainAnswer = regexp.MustCompile(`^[\pL\pN .,/_]+$`)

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
	}
)

func checkMoodleText(t *testing.T, m moodleText) {
	t.Helper()
	if m.Format != "html" || m.Text == "" || strings.Count(m.Text, "@@PLUGINFILE@@") != len(m.Files) || strings.Contains(m.Text, "<img>") {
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

// clozeKeys returns the right answers of each blank of a question.
func clozeKeys(t *testing.T, q moodleQuestion) (keys [][]string) {
	t.Helper()
	blanks := regexp.MustCompile(`\{1:(SHORTANSWER|NUMERICAL|MULTICHOICE_H):([^}]+)\}`).FindAllStringSubmatch(q.Text.Text, -1)
	if q.Type != "cloze" || q.Name == "" || strings.Count(q.Text.Text, "{") != len(blanks) {
		t.Errorf("a bad question: %.300v", q)
	}
	for _, blank := range blanks {
		var right []string
		for answer := range strings.SplitSeq(blank[2], "~") {
			text, isRight := strings.CutPrefix(strings.TrimSuffix(answer, "*"), "=")
			if isRight {
				right = append(right, text)
			}
			if !plainAnswer.MatchString(text) {
				t.Errorf("%s has the answer %q", q.Name, answer)
			}
		}
		if right == nil || blank[1] != "SHORTANSWER" && len(right) > 1 {
			t.Errorf("%s has the blank %s", q.Name, blank[0])
		}
		keys = append(keys, right)
	}
	return keys
}

func TestMoodleKeepsAProblemsPartsTogether(t *testing.T) {
	for _, query := range quizzes {
		var blanks []int
		for pool := range slices.Chunk(moodleQuestions(t, query), 1+3) {
			if c := pool[0]; c.Type != "category" || !strings.HasPrefix(c.Category, "$course$/") || strings.Count(c.Category, "/") != 3 {
				t.Fatalf("a bad category: %+v", c)
			}
			for _, q := range pool[1:] {
				checkMoodleText(t, q.Text)
				checkMoodleText(t, q.Feedback)
				clozeKeys(t, q)
			}
			blanks = append(blanks, len(clozeKeys(t, pool[1])))
		}
		if fmt.Sprint(blanks) != wantBlanks {
			t.Errorf("%s has the blanks %v", query, blanks)
		}
	}
	shown := html.UnescapeString(moodleQuestions(t, hostile+"&kinds=total")[1].Text.Text)
	for _, symbol := range []string{"{1:SA:=x}", "@@PLUGINFILE@@/", "<img>", "&amp;"} {
		if !strings.Contains(shown, ">"+symbol+"<") {
			t.Errorf("%s is not shown as it is", symbol)
		}
	}
}

type (
	qtiQuiz struct {
		Assessment struct {
			ID     string `xml:"ident,attr"`
			Groups []struct {
				Picks  int       `xml:"selection_ordering>selection>selection_number"`
				Points int       `xml:"selection_ordering>selection>selection_extension>points_per_item"`
				Items  []qtiItem `xml:"item"`
			} `xml:"section>section"`
		} `xml:"assessment"`
	}
	qtiItem struct {
		Text      string `xml:"presentation>material>mattext"`
		Responses []struct {
			Name   string `xml:"material>mattext"`
			Labels []struct {
				ID   string `xml:"ident,attr"`
				Text string `xml:"material>mattext"`
			} `xml:"render_choice>response_label"`
		} `xml:"presentation>response_lid"`
		Scored []string `xml:"resprocessing>respcondition>conditionvar>varequal"`
	}
)

// unpack returns a package's quiz, and its manifest.
func unpack(t *testing.T, query string) (quiz qtiQuiz, manifest string) {
	t.Helper()
	data := sheets(t, query, "qti", false)
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	list, _ := fs.ReadFile(archive, "imsmanifest.xml")
	for _, file := range archive.File {
		content, err := fs.ReadFile(archive, file.Name)
		listed := file.Name == "imsmanifest.xml" || strings.Contains(string(list), `<file href="`+file.Name+`"/>`)
		if err != nil || !listed || xml.Unmarshal(content, &quiz) != nil || strings.Contains(string(content), "secret") {
			t.Errorf("%s is unreadable (%v), is not listed, or has the seed", file.Name, err)
		}
	}
	return quiz, string(list)
}

func TestCanvasGetsTheSameQuizAsMoodle(t *testing.T) {
	for _, query := range quizzes {
		quiz, manifest := unpack(t, query)
		moodle := moodleQuestions(t, query)
		var points []int
		for i, group := range quiz.Assessment.Groups {
			points = append(points, group.Points)
			if group.Picks != 1 || len(group.Items) != 3 {
				t.Fatalf("a group picks %d of %d", group.Picks, len(group.Items))
			}
			for j, item := range group.Items {
				if got, want := qtiKeys(t, item), clozeKeys(t, moodle[4*i+1+j]); !slices.EqualFunc(got, want, slices.Equal) {
					t.Errorf("Canvas has the answers %q, and Moodle %q", got, want)
				}
				for _, picture := range regexp.MustCompile(`<img(?: src=("[^"]*"))?`).FindAllStringSubmatch(item.Text, -1) {
					if picture[1] == "" || !strings.Contains(manifest, picture[1]) {
						t.Errorf("the package lacks %s", picture[0])
					}
				}
			}
		}
		if fmt.Sprint(points) != wantBlanks {
			t.Errorf("%s has the points %v", query, points)
		}
	}
}

func qtiKeys(t *testing.T, item qtiItem) (keys [][]string) {
	t.Helper()
	for _, response := range item.Responses {
		if strings.Count(item.Text, "["+response.Name+"]") != 1 {
			t.Errorf("%s has no one place in %s", response.Name, item.Text)
		}
		var right []string
		for _, label := range response.Labels {
			if slices.Contains(item.Scored, label.ID) {
				right = append(right, label.Text)
			}
		}
		keys = append(keys, right)
	}
	return keys
}

func TestTwoImportsDoNotMix(t *testing.T) {
	long := strings.Repeat("è", 90)
	seen := map[string]string{}
	for _, keys := range []string{
		"seed=a", "seed=b", "seed=a&level=1", "seed=a&size=7", "seed=a&unique=1", "seed=a&lang=it", "seed=a/b",
		"seed=a<b>", "seed=a%01", "seed=" + long + "1", "seed=" + long + "2", "seed=a&own=1&text=abc", "seed=a&own=1&text=abcc",
	} {
		category := moodleQuestions(t, "kinds=total&"+keys)[0].Category
		quiz, _ := unpack(t, "kinds=total&"+keys)
		if other := seen[category] + seen[quiz.Assessment.ID]; other != "" || strings.Count(category, "/") != 3 ||
			len(category) > 255 || strings.Contains(category, "<") {
			t.Errorf("%s has the category %s, which is bad, or shares it or its identifier with %q", keys, category, other)
		}
		seen[category], seen[quiz.Assessment.ID] = keys, keys
	}
}
