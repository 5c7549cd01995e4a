package exercise

import (
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/modeltest"
)

func wantGrades(t *testing.T, q Question, l lang.Language, want map[Grade]string) {
	t.Helper()
	for grade, answers := range want {
		for answer := range strings.SplitSeq(answers, "|") {
			if got := q.Mark(answer, l); got.Grade != grade {
				t.Errorf("%q for %q gets %d (%v), want %d", answer, q.Key, got.Grade, got.Why, grade)
			}
		}
	}
}

func asking(t target) Question { return t.question(lang.Message{}, lang.Message{}, lang.Message{}) }

func TestNumbersInOrdinarySpellings(t *testing.T) {
	wantGrades(t, asking(target{value: decimal("2.24")}), lang.English, map[Grade]string{
		Unanswered: "| ",
		Right:      "2.24|2,24|56/25|224 / 100|2.240| 2.24 bits|2,24 bit/simbolo|L = 2.24 bits per symbol.",
		Unfinished: "2|2,2|56/",
		Wrong:      "2.25|224|-2.24|2.241|two",
		Unreadable: "2.24 or 3|2.24%|1/0|2.2.4|--2.24|2.24/",
	})
	total := asking(target{value: exact.Int(224)})
	wantGrades(t, total, lang.English, map[Grade]string{
		Right:      "224|224bits|= 224|224.0|224.000|0224|448/2",
		Wrong:      "224 000|224,000|2.24|.224|225",
		Unreadable: "224 + 1000|224 bytes|22 4|224 25|1000 = 224|224e3|0xe0",
	})
	wantGrades(t, total, lang.Italian, map[Grade]string{Right: "224,000", Wrong: "224.000"})
	wantGrades(t, asking(target{value: exact.Int(1234)}), lang.English, map[Grade]string{
		Right: "1234|1,234|1.234|1 234|1\u202f234|1'234|1,234.0", Wrong: "12.34|12345",
	})
	wantGrades(t, asking(target{value: exact.Int(76).Div(exact.Int(3)), places: 1, percent: true}), lang.English,
		map[Grade]string{Right: "25.3|25.333333333333332|25,3 %|≈25.33%|0.253|19/75|76/3%",
			Wrong: "25|25.4|25.34|0.25|0.253%"})
}

// Of all the numbers with three or four decimals, only the value rounded and the value cut off are right.
func TestFurtherDecimalsAreRoundedOrCutOff(t *testing.T) {
	for value, want := range map[string]string{
		"2.26": "2.26", "2.261": "2.26 2.261", "2.2617": "2.26 2.261 2.2617 2.262", "2.25996": "2.259 2.2599 2.26",
	} {
		q, right := asking(target{value: decimal(value), places: 2}), []string{}
		for n := 22_400; n < 22_800; n++ {
			if typed := exact.Int(n).Div(exact.Int(10_000)).String(); q.Mark(typed, lang.English).Grade == Right {
				right = append(right, typed)
			}
		}
		if got := strings.Join(right, " "); got != want {
			t.Errorf("for %s these are right: %s; want %s", value, got, want)
		}
	}
}

func TestABlankIsASymbolOrASeparator(t *testing.T) {
	c := modeltest.Open(t, "text=to+be+or+not+to+be") // ␣ b e n o r t
	wantGrades(t, Decode(c, c.Code, []int{2, 3, 0, 4}), lang.English, map[Grade]string{
		Right:      `e n ␣ o|en o|en␣o|e,n, ,o|E N _ O|e, n, space, o|e n   o|"en o"| en o `,
		Unfinished: "e|e n|e n ␣",
		Wrong:      "eno|e n o|e n ␣ o o|n e ␣ o",
		Unreadable: "e n ␣ x|0110",
	})
	c = modeltest.Open(t, "text=aA,") // , A a
	wantGrades(t, Decode(c, c.Code, []int{2, 1}), lang.English, map[Grade]string{Right: "aA|a A", Wrong: "a,A|aa"})
}

func TestSlipsAreNamed(t *testing.T) {
	ask := func(kind practice.Kind, arity int) Question {
		c := modeltest.Open(t, modeltest.Textbook)
		e, err := New(practice.Problem{
			Spec: practice.Spec{Kind: kind, Level: 1, Size: 6}, Alphabet: c.Alphabet, Arity: arity,
			Code: c.Code, Message: []int{3, 5, 0}, // 111 1100 0
		})
		if err != nil {
			t.Fatal(err)
		}
		return e.Questions[len(e.Questions)-1]
	}
	for q, slips := range map[*Question]map[string]lang.Phrase{
		new(ask(practice.Encode, 2)): {
			"111 0011 0": lang.SlipBackwards, "00000111": lang.SlipSwapped, "1111101 0": lang.SlipAtSymbol,
			"111": lang.SlipShort, "111110000": lang.SlipLong, "112": lang.UnreadDigit,
		},
		new(ask(practice.Total, 2)): {
			"100": lang.SlipSumOfWeights, "18": lang.SlipSumOfLengths, "300": lang.SlipFixedLength,
			"124": lang.SlipNoRoot,
			"239": lang.SlipAboveOptimum, "219": lang.SlipBelowOptimum,
		},
		new(ask(practice.Average, 2)): {
			"3": lang.SlipPlainMean, "224": lang.SlipNotDivided, "2.22": lang.SlipEntropy, "2.2": lang.SlipRounding,
		},
		new(ask(practice.Saving, 2)): {"74.7%": lang.SlipWhatIsLeft, "33.9": lang.SlipWrongBase,
			"76": lang.SlipBitsSaved},
		new(ask(practice.Build, 2)): {
			"0 101 001 111 1011 0011": lang.SlipBackwards, "0 1 100 111 1101 1100": lang.SlipNotPrefix,
			"101 0 100 111 1101 1100": lang.SlipHeavyIsDeep, "00 101 100 111 1101 1100": lang.SlipSpareDigit,
			"00 100 101 01 110 111": lang.WorkCrossing, "a=0 b=10": lang.UnreadNoCodeword, "z=0": lang.UnreadSymbol,
			"a=0 a=1": lang.UnreadExtraCodeword,
		},
		new(ask(practice.Ternary, 3)): {"0 10 120 11 121 122": lang.SlipNoDummy},
	} {
		for answer, want := range slips {
			if got := q.Mark(answer, lang.English); got.Why.Phrase != want || got.Grade == Right {
				t.Errorf("%q for %q gets %q, want %q", answer, q.Key, got.Why, want)
			}
		}
	}
}

func FuzzMark(f *testing.F) {
	var questions []Question
	for _, kind := range practice.Kinds() {
		p, _ := Draw("", practice.Spec{Kind: kind, Level: 3})
		e, _ := New(p)
		questions = append(questions, e.Questions...)
		f.Add(e.Questions[0].Key)
	}
	f.Add("L = -1 234,5/0.1 %")
	f.Fuzz(func(t *testing.T, answer string) {
		for _, q := range questions {
			mark := q.Mark(answer, lang.Italian)
			explained := mark.Why.In(lang.Italian) != ""
			if explained == (mark.Grade == Right || mark.Grade == Unanswered) {
				t.Errorf("%q for %q gets %+v", answer, q.Key, mark)
			}
		}
	})
}
