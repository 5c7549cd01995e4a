package sheet

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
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

func keys(t *testing.T, query string, count int) (lines []string) {
	t.Helper()
	variants, err := draw(request(t, query), &ownTable{}, count)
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

func TestAVariantOfTheDefaultKindsIsOnePage(t *testing.T) {
	for _, keys := range []string{"level=1", "level=2", "level=3", "level=1&lang=it", "level=2&lang=it", "level=3&lang=it"} {
		state, _ := link.Parse("seed=a&sheets=20&" + keys)
		exam, err := New(state)
		if err != nil {
			t.Fatal(err)
		}
		if pages := len(exam.Questions().Parts); pages != 20 {
			t.Errorf("20 variants with %s have %d pages", keys, pages)
		}
	}
}

// A quiz's answer must be right exactly if Practice would mark it so.
func TestAQuizMarksAsThePageDoes(t *testing.T) {
	for _, language := range lang.All {
		state, _ := link.Parse("seed=m&level=3&sheets=6&lang=" + string(language) + everyKind)
		exam, _ := New(state)
		for _, variant := range exam.variants {
			for _, e := range variant {
				for i, q := range e.Questions {
					if q.Form != exercise.Codewords {
						checkBlank(t, exam.blank(e, i, q.Ask), q, language)
					}
				}
			}
		}
	}
}

func checkBlank(t *testing.T, got report.Blank, q exercise.Question, language lang.Language) {
	t.Helper()
	accepts := func(typed string) bool {
		return slices.ContainsFunc(got.Answers, func(a report.Answer) bool {
			return a.Right && (typed == a.Text || a.OpenEnded && strings.HasPrefix(typed, a.Text))
		})
	}
	isRight := func(typed string) bool { return q.Mark(typed, language).Grade == exercise.Right }
	for _, a := range got.Answers {
		if a.Right != isRight(a.Text) {
			t.Errorf("%v has the answer %+v", q.Ask, a)
		}
	}
	if !slices.ContainsFunc(got.Answers, func(a report.Answer) bool { return a.Right }) {
		t.Errorf("%v has no right answer", q.Ask)
	}
	if q.Places == 0 {
		return
	}
	key := strings.Replace(q.Value.Rat().FloatString(q.Places), ".", language.Point(), 1)
	if got.Reply != report.TypedText || got.Answers[0].Text != key {
		t.Errorf("%v has the reply %d and the key %s, want %s", q.Ask, got.Reply, got.Answers[0].Text, key)
	}
	for _, places := range []int{0, 1, 2, 3, 4, 9} {
		for _, off := range []float64{0, 0.1, -0.01, 0.002} {
			if off != 0 && places > q.Places+2 {
				continue // a quiz does not look so far
			}
			typed := strconv.FormatFloat(q.Value.Float()+off, 'f', places, 64)
			if want := isRight(typed); accepts(typed) != want || accepts(strings.Replace(typed, ".", ",", 1)) != want {
				t.Errorf("%s for %v: the page says %v, and the quiz does not", typed, q.Value, want)
			}
		}
	}
}
