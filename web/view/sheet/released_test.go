package sheet

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
)

// Exams and links that people have shared depend on the digests in this file. Never update them.

const releasedKinds = "build,encode,decode,total,average,saving,prefix,decodable,lengths,huffman,merge,ternary"

// releasedSeeds has the forms that seeds take: none, drawn by lot, and typed.
var releasedSeeds = []string{"", "482913", "giugno", "città+2025", "abcd-efgh-jkmn-pqrs-tvwx"}

func digest(lines []string) string {
	return fmt.Sprintf("%.6x", sha256.Sum256([]byte(strings.Join(lines, "\n"))))
}

// facts lists what an exercise gives and every answer, apart from their wording.
func facts(e *exercise.Exercise) string {
	text := fmt.Sprint(e.Kind, e.Symbols, e.Weights, e.Code, e.Lengths, e.Message, e.Faulty.Sums())
	for _, q := range e.Questions {
		text += " " + q.Key
	}
	return text
}

func TestReleasedSeedsKeepTheirSheets(t *testing.T) {
	for keys, want := range map[string]string{
		"":                                "edb526ae7a8e",
		"kind=ternary":                    "14211e90f7b7",
		"kinds=" + releasedKinds:          "455ede97dc8c",
		"unique=1&kinds=" + releasedKinds: "226d81aa9246",
		"size=5&kinds=" + releasedKinds:   "6cbadb97768b",
	} {
		var lines []string
		for _, seed := range releasedSeeds {
			for _, level := range []string{"", "&level=1", "&level=2", "&level=3"} {
				variants, err := draw(request(t, "seed="+seed+level+"&"+keys), &ownTable{}, 4)
				if err != nil {
					t.Fatal(err)
				}
				for _, variant := range variants {
					for _, e := range variant {
						lines = append(lines, facts(e))
					}
				}
			}
		}
		if got := digest(lines); got != want {
			t.Errorf("%q has the digest %s, want %s", keys, got, want)
		}
	}
}

func TestReleasedSeedsKeepTheirPracticeQuestions(t *testing.T) {
	var lines []string
	for kind := range strings.SplitSeq(releasedKinds, ",") {
		for _, seed := range releasedSeeds {
			for _, keys := range []string{"", "level=1", "level=2", "level=3", "unique=1", "size=9"} {
				state, _ := link.Parse("kind=" + kind + "&seed=" + seed + "&" + keys)
				problem, err := exercise.Draw(state.Seed, exercise.SpecOf(state))
				if err != nil {
					t.Fatal(err)
				}
				e, err := exercise.New(problem)
				if err != nil {
					t.Fatal(err)
				}
				lines = append(lines, facts(e))
			}
		}
	}
	if got, want := digest(lines), "aecd0052c189"; got != want {
		t.Errorf("the digest is %s, want %s", got, want)
	}
}
