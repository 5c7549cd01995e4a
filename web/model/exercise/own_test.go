package exercise_test

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/huffman"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/model/modeltest"
)

// ownInputs are tables and texts as lecturers give them, and as they might.
var ownInputs = []string{
	"weights=A:45,B:13,C:12,D:16,E:9,F:5",
	"weights=s1:0.4,s2:0.2,s10:0.2,s4:0.1,s5:0.1",
	"weights=x:1/3,y:1/3,z:1/6,w:1/12,v:1/12",
	"weights=a:1/2,b:1/4,c:1/8,d:1/8",
	"weights=p:2.5,q:1.25,r:7,s:0.5",
	"weights=a:1,b:1,c:1",
	"weights=a:1000000,b:1,c:2",
	"weights=0:0.7,1:0.3&block=2",
	"text=the code is the code and is a dummy&unit=word&eof=1",
	"text=Mamma mia, AIA",
	"text=0011102 2,,=:->'(",
	"text=%7B%7D~%23*\\<%26\"[$_ %0A",
	"text=שלום👩‍👩‍👧🍕🍕аa！!",
	"text=città&unit=byte",
}

func ownSource(t *testing.T, query string) model.Source {
	t.Helper()
	s, err := model.ReadSource(modeltest.Parse(t, query), nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// forOwn checks some exercises of a kind on each input that suits it.
func forOwn(t *testing.T, kind practice.Kind, check func(t *testing.T, e *exercise.Exercise)) {
	for _, query := range ownInputs {
		s := ownSource(t, query)
		if err := exercise.CheckOwn(s); err != nil {
			t.Fatalf("%s: %v", query, err)
		}
		for seed, weights := range practice.Deals(query, s.Weights, 3) {
			spec, table := practice.Spec{Kind: kind, Level: 1 + seed}, s.Alphabet
			table.Weights = weights
			if !exercise.Unsuited(spec, s).IsZero() {
				continue
			}
			p, err := practice.OwnProblem(query+strconv.Itoa(seed), spec, table)
			if err != nil {
				t.Fatalf("%s: %v", query, err)
			}
			check(t, exercise.NewOwn(p, s, link.Default()))
			if t.Failed() {
				t.Fatalf("%s: %+v", query, p)
			}
		}
	}
}

func TestAnyTieIsRightWhateverTheSymbols(t *testing.T) {
	for _, kind := range []practice.Kind{practice.Build, practice.Ternary} {
		forOwn(t, kind, func(t *testing.T, e *exercise.Exercise) {
			q := e.Questions[len(e.Questions)-1]
			other := huffman.Build(e.Weights, huffman.Options{Arity: e.Arity, Ties: huffman.Newest, HeavierZero: true}).Code()
			answers := []string{strings.Join(other, " "), strings.Join(other, ", ")}
			for _, form := range []string{"%s=%s ", "%s: %s, ", "%s -> %s; ", "C(%s) = %s\n"} {
				answer := ""
				for i, word := range slices.Backward(other) {
					answer += fmt.Sprintf(form, e.Coding.Labels.Of(i), word)
				}
				answers = append(answers, answer)
			}
			for _, answer := range answers {
				if mark := q.Mark(answer, lang.English); mark.Grade != exercise.Right {
					t.Errorf("%q gets %v", answer, mark)
				}
			}
		})
	}
}

func TestCaseTellsSymbolsApartOnlyWhereItMust(t *testing.T) {
	s := ownSource(t, "weights=A:5,a:1,Bee:2")
	p, _ := practice.OwnProblem("", practice.Spec{Kind: practice.Build, Level: 1}, s.Alphabet)
	for answer, want := range map[string]exercise.Grade{
		"A=0 a=10 bee=11": exercise.Right, "a=0 A=10 Bee=11": exercise.Wrong, "A=0 a=10 wasp=11": exercise.Unreadable,
	} {
		if mark := exercise.NewOwn(p, s, link.Default()).Questions[0].Mark(answer, lang.English); mark.Grade != want {
			t.Errorf("%q gets %v", answer, mark)
		}
	}
}

func TestAnEntropyTooSmallToShowIsZero(t *testing.T) {
	s := ownSource(t, "weights=a:1000000000000000000000,b:1,c:2")
	p, _ := practice.OwnProblem("", practice.Spec{Kind: practice.Entropy, Level: 1}, s.Alphabet)
	for _, q := range exercise.NewOwn(p, s, link.Default()).Questions {
		if q.Key != "0" {
			t.Errorf("%v has the key %s", q.Ask, q.Key)
		}
	}
}

func TestWhatCannotUseAnInputSaysSo(t *testing.T) {
	for query, want := range map[string]lang.Phrase{
		"text=abab": lang.OwnTooSmall, "text=abcdefghijklmnopqrstuvwxyz0123456": lang.OwnTooLarge,
		"weights=a:3,b:0,c:2": lang.OwnZeroWeight, "weights=x 5 1%0Ay 3 2%0Az 1 4": lang.OwnDoubtful,
	} {
		if m, _ := errors.AsType[lang.Message](exercise.CheckOwn(ownSource(t, query))); m.Phrase != want {
			t.Errorf("%s gives %q", query, m)
		}
	}
	for query, want := range map[string]string{
		"text=abracadabra":          "[prefix decodable lengths]",
		"weights=a:0.5,b:0.3,c:0.2": "[total prefix decodable lengths]",
		"text=abc":                  "[prefix decodable lengths huffman merge]",
	} {
		unsuited := slices.DeleteFunc(practice.Kinds(), func(kind practice.Kind) bool {
			return exercise.Unsuited(practice.Spec{Kind: kind, Level: 2}, ownSource(t, query)).IsZero()
		})
		if fmt.Sprint(unsuited) != want {
			t.Errorf("%s does not suit %v", query, unsuited)
		}
	}
}
