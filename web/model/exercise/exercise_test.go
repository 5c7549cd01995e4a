package exercise_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report/figure"
)

func open(t testing.TB, seed string, spec practice.Spec) *exercise.Exercise {
	t.Helper()
	p, err := exercise.Draw(seed, spec)
	if err != nil {
		t.Fatalf("%+v, seed %s: %v", spec, seed, err)
	}
	e, err := exercise.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// forAll checks exercises of every kind, drawn and on given tables.
// It takes 30 seeds for every level and size, and 90 for every rule on ties too.
func forAll(t *testing.T, seeds int, check func(t *testing.T, e *exercise.Exercise)) {
	for _, kind := range practice.Kinds() {
		t.Run(string(kind), func(t *testing.T) {
			for seed := range seeds {
				spec := practice.Spec{Kind: kind, Level: 1 + seed%3, Size: 3 + seed/3%10}
				spec.Ties = practice.TieRule(seed / 30 % 3)
				e := open(t, strconv.Itoa(seed), spec)
				if check(t, e); t.Failed() {
					t.Fatalf("seed %d: %+v", seed, e.Problem)
				}
			}
			forOwn(t, kind, check)
		})
	}
}

func codewordsIn(key string) (words []string) {
	for _, match := range regexp.MustCompile(`=(\d+)( |$)`).FindAllStringSubmatch(key, -1) {
		words = append(words, match[1])
	}
	return words
}

func spelt(e *exercise.Exercise, message []int, between string) string {
	var names []string
	for _, symbol := range message {
		names = append(names, e.Coding.Labels.Inline(symbol))
	}
	return strings.Join(names, between)
}

// wholeWeights returns an exercise's weights times a scale that makes them whole, so that floats add them exactly.
func wholeWeights(e *exercise.Exercise) (weights []float64, scale float64) {
	const common = 3000 // a multiple of every denominator in these tests
	for _, w := range e.Weights {
		weights = append(weights, w.Times(common).Float())
	}
	return weights, common
}

// changed returns answers that are a small step from the key.
func changed(e *exercise.Exercise, q exercise.Question) (answers []string) {
	switch q.Form {
	case exercise.OneOf:
		for _, choice := range q.Choices {
			if choice.Value != q.Key {
				answers = append(answers, choice.Value)
			}
		}
	case exercise.Number:
		step := exact.Int(1)
		if q.Places > 0 {
			step = tolerance(q).Times(4)
		}
		if e.Own && q.Ask.Phrase == lang.AskEfficiency {
			step = exact.Int(1) // on a given table, rounding along the way can move it
		}
		shown := func(n exact.Number) string { return n.Rat().FloatString(2) }
		answers = []string{shown(q.Value.Add(step)), shown(q.Value.Sub(step)), "1" + q.Key}
	case exercise.Codewords:
		words := codewordsIn(q.Key)
		answers = []string{q.Key + "0", strings.Join(append(words[1:], words[1]), " ")}
	default:
		other := slices.Clone(e.Message)
		other[0] = (other[0] + 1) % e.Size
		for _, message := range [][]int{other, append(slices.Clip(e.Message), e.Message[0])} {
			answers = append(answers, map[practice.Kind]string{
				practice.Encode: e.Code.Encode(message), practice.Decode: spelt(e, message, " "),
			}[e.Kind])
		}
	}
	return answers
}

func TestTheKeyIsRightAndAChangeIsWrong(t *testing.T) {
	forAll(t, 90, func(t *testing.T, e *exercise.Exercise) {
		for _, q := range e.Questions {
			for _, l := range lang.All {
				shown := q.Answer.In(l)
				if q.Mark(q.Key, l).Grade != exercise.Right || q.Mark(shown, l).Grade != exercise.Right {
					t.Errorf("%q or %q is not right", q.Key, shown)
				}
				for _, answer := range changed(e, q) {
					if mark := q.Mark(answer, l); mark.Grade != exercise.Wrong || mark.Why.In(l) == "" {
						t.Errorf("%q for %q gets %+v", answer, q.Key, mark)
					}
				}
				if e.Task.In(l) == "" || q.Ask.In(l) == "" || q.Hint.In(l) == "" || len(q.Working) == 0 ||
					slices.ContainsFunc(q.Working, func(s exercise.Step) bool { return s.Text.In(l) == "" }) {
					t.Errorf("a sentence is missing in %s", l)
				}
			}
		}
	})
}

func TestTheKeyAgreesWithBruteForce(t *testing.T) {
	yeses := map[practice.Kind]int{}
	forAll(t, 180, func(t *testing.T, e *exercise.Exercise) {
		weights, scale := wholeWeights(e)
		sum, trees := 0.0, map[string]float64{}
		for i, w := range weights {
			sum += w
			if e.Code != nil {
				trees[e.Code[i]] = w
			}
		}
		number := func(question int, want float64) {
			q := e.Questions[question]
			if got, _ := strconv.ParseFloat(q.Key, 64); math.Abs(got-want) > tolerance(q).Float()+1e-9 {
				t.Errorf("the key is %s, and should be %v", q.Key, want)
			}
		}
		key := e.Questions[len(e.Questions)-1].Key
		yes := func(want bool) {
			if (key == "yes") != want {
				t.Errorf("the key is %s", key)
			} else if want && !e.Own {
				yeses[e.Kind]++
			}
		}
		switch e.Kind {
		case practice.Build, practice.Ternary:
			cost, words := 0.0, codewordsIn(key)
			for i, word := range words {
				cost += weights[i] * float64(len(word))
			}
			if !prefixFree(words) || cost != cheapest(weights, e.Arity) {
				t.Errorf("%s is not an optimal prefix code", key)
			}
			if e.Kind == practice.Ternary {
				number(0, float64(1-e.Size%2))
			}
		case practice.Encode:
			if got := readings(key, e.Code); len(got) != 1 || spelt(e, got[0], " ") != e.Questions[0].Ask.Args[0] {
				t.Errorf("%s reads as %v", key, got)
			}
		case practice.Decode:
			if got := readings(e.Questions[0].Ask.Args[0].(string), e.Code); len(got) != 1 ||
				spelt(e, got[0], " ") != e.Questions[0].Answer.In(lang.English) {
				t.Errorf("the key is %s, and the readings %v", key, got)
			}
		case practice.Total:
			number(0, cheapest(weights, 2)/scale)
		case practice.Average:
			number(0, cheapest(weights, 2)/sum)
		case practice.Saving:
			fixed := sum * math.Ceil(math.Log2(float64(e.Size)))
			if e.Coding.Whole() {
				number(0, fixed/scale)
			} else {
				number(0, fixed/sum)
			}
			number(1, 100*(1-cheapest(weights, 2)/fixed))
		case practice.Entropy:
			entropy := 0.0
			for _, weight := range weights {
				entropy += weight / sum * math.Log(sum/weight) / math.Ln2
			}
			number(0, entropy)
			number(1, 100*entropy*sum/cheapest(weights, 2))
			// A student who goes on from the rounded entropy is right, and in a drawn problem gets the same key.
			rounded, _ := strconv.ParseFloat(e.Questions[0].Key, 64)
			efficiency := 100 * rounded * sum / cheapest(weights, 2)
			if !e.Own {
				number(1, efficiency)
			} else if e.Questions[1].Mark(strconv.FormatFloat(efficiency, 'f', 1, 64), lang.English).Grade != exercise.Right {
				t.Errorf("%v is not right", efficiency)
			}
		case practice.PrefixFree:
			yes(prefixFree(e.Code))
		case practice.Decodable:
			yes(!ambiguous(e.Code))
		case practice.Lengths:
			yes(placeable(e.Lengths))
		case practice.IsHuffman:
			yes(greedy(trees))
		case practice.WrongMerge:
			var wrong []string
			for _, node := range e.Figure.Nodes[e.Size:] {
				slices.Sort(weights)
				if node.Weight.Times(int(scale)).Float() != weights[0]+weights[1] {
					wrong = append(wrong, node.Weight.String())
				}
				for _, child := range node.Children {
					at := slices.Index(weights, e.Figure.Nodes[child].Weight.Times(int(scale)).Float())
					weights = slices.Delete(weights, at, at+1)
				}
				weights = append(weights, node.Weight.Times(int(scale)).Float())
			}
			if !slices.Equal(wrong, []string{key}) {
				t.Errorf("the key is %s, and the wrong merges are %v", key, wrong)
			}
		}
	})
	yesOrNo := []practice.Kind{practice.PrefixFree, practice.Decodable, practice.Lengths, practice.IsHuffman}
	for _, kind := range yesOrNo {
		if yeses[kind] < 65 || yeses[kind] > 115 {
			t.Errorf("%s is yes %d times in 180", kind, yeses[kind])
		}
	}
}

func TestAnyTieAndDigitOrderIsRight(t *testing.T) {
	for seed := range 200 {
		kind := []practice.Kind{practice.Build, practice.Ternary}[seed%2]
		e := open(t, strconv.Itoa(seed), practice.Spec{Kind: kind, Level: 1 + seed%3, Ties: practice.SomeTie})
		other := huffman.Build(e.Weights, huffman.Options{Arity: e.Arity, Ties: huffman.Newest, HeavierZero: true}).Code()
		named := ""
		for i, word := range slices.Backward(other) {
			named += fmt.Sprintf("%s → %s; ", strings.ToUpper(e.Symbols[i]), word)
		}
		for _, answer := range []string{named, strings.Join(other, ", ")} {
			if mark := e.Questions[len(e.Questions)-1].Mark(answer, lang.English); mark.Grade != exercise.Right {
				t.Fatalf("%s for %v gets %v", answer, e.Weights, mark)
			}
		}
	}
}

func TestAQuestionsFigureGivesNothingAway(t *testing.T) {
	forAll(t, 30, func(t *testing.T, e *exercise.Exercise) {
		if e.Figure != nil && slices.ContainsFunc(e.Figure.Draw(lang.English).Shapes, func(s figure.Shape) bool {
			return s.Codeword != "" || s.Mark != 0
		}) {
			t.Error("it has a codeword or a mark")
		}
	})
}

// tolerance returns how far off a number may be after rounding.
func tolerance(q exercise.Question) exact.Number {
	if q.Places == 0 {
		return exact.Number{}
	}
	return exact.Int(10).Pow(-q.Places).Div(exact.Int(2))
}
