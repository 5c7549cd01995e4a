package exercise

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/modeltest"
)

func TestNumbersWithWordsAndWorking(t *testing.T) {
	for _, l := range lang.All {
		wantGrades(t, asking(target{value: decimal("2.26"), places: 2}), l, map[Grade]string{
			Right: "2.26 bits/char|2,26 bit/carattere|2.26 b/sym|2.26 bits per character|2.26 bpc|2.26 (bits/symbol)|" +
				"226/100 = 2.26|2.26 = 226/100|226:100 = 2,26|L = 226 bits / 100 symbols = 2.26 bits/symbol|" +
				"2.26 (226/100)|113/50|2 13/50|(45 + 3×41 + 58) / 100 = 2.26|0,5·2 + 0,42x3 = 2,26|" +
				"circa 2,26|ca. 2,26|ca.2,26|about 2.26|approx. 2.26 bits|~2.26|L ≈ 2.26|≅ 2,26|all’incirca 2,26|" +
				"The mean length is 2.26 bits.|La lunghezza media è di circa 2,26 bit|Answer: 2.26|E[L] = 2.26|" +
				"«2,26»|\"2.26\"|(2.26)|２．２６|\u200e2.26|226/100 =",
			Wrong: "circa 2,27|227/100 = 2.27|2.3 bits/char|three|226 bits/char",
			Unreadable: "227/100 = 2.26|226/100 = 2.27|2.27 = 2.26|2.26 = 2.27|2.264 = 2.26|2.26 (2.27)|not 2.26|" +
				"non 2,26|> 2.26|>= 2.26|!= 2.26|≠ 2.26|L <= 2.26|less than 2.26|at most: 2.26|2.26 or 2.27|" +
				"2.26 bytes/char|2.26 = wrong|2 + 0.26|2 bits 26|three = 2.26|2.26 ± 1|2.26%|circa|2.26²|2.26k",
		})
		wantGrades(t, asking(target{value: exact.Int(1)}), l, map[Grade]string{
			Right:      "one|uno|Una|One dummy.|just one|una foglia fittizia|ne serve uno|1 dummy symbol|one (1)",
			Wrong:      "zero|none|nessuna|no dummies|two|due",
			Unreadable: "not one|one or two|one hundred|no one|twenty-one|one (2)|a|more than one|one 1|one half",
		})
		wantGrades(t, asking(target{value: exact.Int(76).Div(exact.Int(3)), places: 1, percent: true}), l,
			map[Grade]string{
				Right: "25,3 per cento|25.3 percent|25.3% saved|76/300 = 25.3%|1 − 224/300 = 0.253 = 25.3%|" +
					"(300-224)/300 × 100 ≈ 25.33|risparmio: circa il 25,3%",
				Wrong:      "224/300 = 74.7%",
				Unreadable: "224/300 = 25.3%|25.3% = 74.7%",
			})
	}
}

func TestCodesAsPeopleWriteThem(t *testing.T) {
	ask := func(query string) Question { return codewords(modeltest.Open(t, query), "", "") }
	const weights = "weights=a:9,b:5,c:3,d:1"
	wantGrades(t, ask(weights), lang.English, map[Grade]string{
		Right: "0=a 10=b 110=c 111=d|111 → d; 0 → a; 110 → c; 10 → b|a=0, 10=b, c=110, 111=d|a0b10c110d111|" +
			"a b c d 0 10 110 111|dcba: 111 110 10 0|0 10 110 111 a b c d|C(a)=0 C(b)=10 C(c)=110 C(d)=111|" +
			`{"a": "0", "b": "10", "c": "110", "d": "111"}|a is 0, b is 10, c is 110 and d is 111|«0, 10, 110, 111»|` +
			"* a: 0 * b: 10 * c: 110 * d: 111",
		Wrong: "10=a 0=b 110=c 111=d|0=b 10=a 110=c 111=d|a=0 10=c 110=b 111=d|b a c d 0 10 110 111|" +
			"a=0 b=10 c=110 d=1110 dummy=1111|a=0 b=10 c=110 d=111 dummy=1",
		Unreadable: "0=a 10=a 110=c 111=d|0 10 110 111 a|a b=0 10 110 111|a=0 b=10 c=110 d=111 x=1|" +
			"not a=0 b=10 c=110 d=111|a=0 b=10 c=110 dummy=111",
	})
	const ternary = "a=0 b=1 c=20 d=21 "
	wantGrades(t, ask(weights+"&arity=3"), lang.Italian, map[Grade]string{
		Right: ternary + "dummy=22|" + ternary + "(foglia fittizia: 22)|" + ternary + "e=22|" + ternary + "∅=22|" +
			ternary + "*=22|dummy=22 " + ternary + "|22=dummy 21=d 20=c 1=b 0=a|0 1 20 21 dummy 22",
		Wrong: ternary + "dummy=21|" + ternary + "dummy=2|" + ternary + "dummy=220|" + ternary + "x=22 y=22|" +
			"a=00 b=01 c=02 d=1 dummy=2",
		Unreadable: ternary + "22|" + ternary + "dummy=23",
	})
}

func TestMessagesInQuotesOrAfterALabel(t *testing.T) {
	c := modeltest.Open(t, modeltest.Textbook)
	words, message := code.Code{"0", "101", "100", "111", "1101", "1100"}, []int{0, 0, 3, 5}
	wantGrades(t, Decode(c, words, message), lang.Italian, map[Grade]string{
		Right:      "«aadf»|« a a d f »|‘aadf’|„aadf“|`aadf`|[a, a, d, f]|messaggio: aadf|001111100 = aadf|0 0 111 1100 -> AADF",
		Wrong:      "«aadb»|message: aadb",
		Unreadable: "aadb = aadf|not: aadf|001111101 = aadf",
	})
	wantGrades(t, Encode(c, words, message), lang.English, map[Grade]string{
		Right:      "«001111100»|(0)(0)(111)(1100)|0+0+111+1100|0_0_111_1100|aadf = 001111100|The answer is: 0 0 111 1100",
		Wrong:      "«001111101»|aadf = 001111101",
		Unreadable: "001111101 = 001111100|aadb = 001111100|not 001111100",
	})
	c = modeltest.Open(t, "text=(a:)") // ( ) : a, which are symbols here, and so are not passed over
	wantGrades(t, Decode(c, c.Code, []int{3, 3}), lang.English, map[Grade]string{Right: "«aa»", Wrong: "(aa)|:aa"})
}

func TestEntropyAndEfficiency(t *testing.T) {
	c := modeltest.Open(t, modeltest.Textbook) // the entropy is 2.21988, and the mean length 2.24
	e, _ := New(practice.Problem{Spec: practice.Spec{Kind: practice.Entropy, Size: 6}, Alphabet: c.Alphabet, Arity: 2})
	wantGrades(t, e.Questions[0], lang.English, map[Grade]string{
		Right: "2.22|2.2199|H(X) = −Σ p log2 p ≈ 2.22 bits", Wrong: "2.21|2.23|2.2",
	})
	wantGrades(t, e.Questions[1], lang.English, map[Grade]string{
		Right: "99.1|99.10%|0.991|η = H/L = 2.22/2.24 = 99.11%", Wrong: "99|99.2|0.99|99.13",
	})
	for i, slips := range []map[string]lang.Phrase{
		{"2.24": lang.SlipMeanLength, "1.54": lang.SlipLogBase, "0.67": lang.SlipLogBase, "-2.22": lang.SlipSign,
			"2.58": lang.SlipEquallyLikely},
		{"100.9": lang.SlipUpsideDown, "0.9%": lang.SlipWhatIsWasted, "74.0": lang.SlipFixedEfficiency},
	} {
		for answer, want := range slips {
			if got := e.Questions[i].Mark(answer, lang.English); got.Why.Phrase != want {
				t.Errorf("%q gets %q, want %q", answer, got.Why, want)
			}
		}
	}
}

// Whatever is marked right must hold the right answer in plain sight. The checks share no code with the readers.
func FuzzOnlyTheRightAnswerIsRight(f *testing.F) {
	for _, answer := range []string{
		"L = (45+181)/100 ≈ 2,26 bits/char", "ca. 2 13/50", "one", "0=a 1=b c(c)=20 d:21 dummy=22", "text: «abd»",
	} {
		f.Add(answer)
	}
	state, _ := link.Parse("weights=a:9,b:5,c:3,d:1&arity=3")
	c, _ := model.New(state, nil)
	number, whole := asking(target{value: decimal("2.26"), places: 2}), codewords(c, "", "")
	message := Decode(c, c.Code, []int{0, 1, 3})
	f.Fuzz(func(t *testing.T, answer string) {
		right := func(q Question) bool { return q.Mark(answer, lang.English).Grade == Right }
		text := strings.ReplaceAll(plain(answer), ",", ".")
		runs := func(of string) []string {
			return strings.FieldsFunc(text, func(r rune) bool { return !strings.ContainsRune(of, r) })
		}
		if right(number) && !strings.ContainsAny(text, "/:÷⁄") {
			found := false
			for _, run := range runs("0123456789.") {
				value, _ := strconv.ParseFloat(strings.Trim(run, "."), 64)
				found = found || math.Abs(value-2.26) < 1e-7
			}
			if !found || strings.ContainsAny(text, "<≠") {
				t.Errorf("%q is taken for 2.26", answer)
			}
		}
		if right(whole) {
			lengths := code.Code(runs("0123456789")).Lengths()
			if digits := exact.Sum(exact.Ints(lengths...)).Float(); digits != float64(2*len(lengths)-2) || len(lengths) < 4 {
				t.Errorf("%q is taken for a Huffman code", answer)
			}
		}
		if right(message) && !strings.HasSuffix(strings.Join(runs("abcd"), ""), "abd") {
			t.Errorf("%q is taken for abd", answer)
		}
	})
}
