package sheet

import (
	"encoding/xml"
	"path"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
)

func moodleQuestions(t *testing.T, query string, count int) []moodleQuestion {
	t.Helper()
	var quiz struct {
		Questions []moodleQuestion `xml:"question"`
	}
	if err := xml.Unmarshal([]byte(write(t, query, count, "moodle")), &quiz); err != nil {
		t.Fatal(err)
	}
	return quiz.Questions
}

// accepts marks a short answer as Moodle does: the whole of it must match, and a star matches anything.
func (q moodleQuestion) accepts(typed string) bool {
	for _, a := range q.Answers {
		if matches, _ := path.Match(a.Text, typed); matches {
			return a.Fraction == 100
		}
	}
	return false
}

func TestMoodleMarksDecimalsAsThePageDoes(t *testing.T) {
	const count = 8
	for _, kind := range []string{"average", "saving", "entropy"} {
		for _, l := range lang.All {
			query := "seed=m&level=3&lang=" + string(l) + "&kinds=" + kind
			variants, _ := draw(request(t, query), count)
			all := moodleQuestions(t, query, count)
			for number, got := range all[len(all)-count:] {
				questions := variants[number][0].Questions
				q := questions[len(questions)-1]
				key := strings.Replace(q.Value.Rat().FloatString(q.Places), ".", l.Point(), 1)
				if got.Type != "shortanswer" || got.Answers[0].Text != key {
					t.Fatalf("%s is a %s question with the key %s, want %s", got.Name, got.Type, got.Answers[0].Text, key)
				}
				for _, places := range []int{0, 1, 2, 3, 4, 9} {
					for _, off := range []float64{0, 0.1, -0.01, 0.002} {
						typed := strconv.FormatFloat(q.Value.Float()+off, 'f', places, 64)
						if off != 0 && places > q.Places+2 {
							continue // Moodle does not look so far
						}
						want := q.Mark(typed, l).Grade == exercise.Right
						if got.accepts(typed) != want || got.accepts(strings.Replace(typed, ".", ",", 1)) != want {
							t.Errorf("%s for %v: the page says %v, and Moodle does not", typed, q.Value, want)
						}
					}
				}
			}
		}
	}
}

func TestTwoImportsDoNotMix(t *testing.T) {
	long := strings.Repeat("è", 90)
	seen := map[string]string{}
	for _, keys := range []string{
		"seed=a", "seed=b", "seed=a&level=1", "seed=a&size=7", "seed=a&unique=1", "seed=a&lang=it", "seed=a/b",
		"seed=a<b>", "seed=a%01", "seed=" + long + "1", "seed=" + long + "2",
	} {
		category := moodleQuestions(t, "kinds=total&"+keys, 1)[0].Category
		if other, used := seen[category]; used || strings.Count(category, "/") != 3 || len(category) > 255 ||
			strings.Contains(category, "<") {
			t.Errorf("%s has the category %s, which is bad or is that of %q", keys, category, other)
		}
		seen[category] = keys
	}
}
