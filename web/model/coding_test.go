package model_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/modeltest"
)

func TestOwnCodeFindsItsWeights(t *testing.T) {
	for query, want := range map[string]string{
		"code=a:0,b:10":                                   "[a b] [0 0] false 0",
		"code=a:0,b:10&weights=b:3,a:1":                   "[a b] [1 3] true 7",
		"code=a:0,b:10&weights=5 3":                       "[a b] [5 3] true 11",
		"code={0, 10}&weights=x:5,y:3":                    "[x y] [5 3] true 11",
		"code=a:0,b:10&text=abb":                          "[a b] [1 2] true 5",
		"code=symbol,count,code\na,4,0\nb,2,10&text=abbb": "[a b] [4 2] true 8",
	} {
		if l := modeltest.Open(t, query); fmt.Sprint(l.Symbols, l.Weights, l.Weighted, l.Total) != want || !l.Own || l.Stepped() {
			t.Errorf("%q: got %v %v %v %v, want %s", query, l.Symbols, l.Weights, l.Weighted, l.Total, want)
		}
	}
}

func TestOwnCodeFindsItsDigits(t *testing.T) {
	for query, want := range map[string]string{"code=a:0": "01", "code=a:0,b:1,c:2": "012", "code=a:0,b:1&arity=3": "012", "code=a: .-\nb: -.": "-."} {
		if l := modeltest.Open(t, query); strings.Join(l.Digits, "") != want || l.Arity != len(want) {
			t.Errorf("%q: digits %q, arity %d", query, l.Digits, l.Arity)
		}
	}
}

func TestRefusals(t *testing.T) {
	rows := func(count int, value string) string {
		var table strings.Builder
		for i := range count {
			fmt.Fprintf(&table, "s%d: %s\n", i, value)
		}
		return table.String()
	}
	for query, want := range map[string]lang.Phrase{
		"text=" + strings.Repeat("a", link.MaxText+1):           lang.TextTooLong,
		"block=4&weights=" + rows(17, "1"):                      lang.TooManyBlocks,
		"ties=newest&weights=x: 1\n" + rows(1100, "0"):          lang.TreeTooDeep,
		"code=" + rows(model.MaxCodewords+1, "0"):               lang.TooManyCodewords,
		"code=a:" + strings.Repeat("0", model.MaxOwnCodeword+1): lang.CodewordTooLong,
		"code=a:0,b:1,c:2&arity=2":                              lang.TooManyDigits,
		"code=a:0,b:1&weights=a:1,b:-1":                         lang.InWeights,
		"code=a:0,b:1&weights=1 2 3":                            lang.CountsDiffer,
		"code=a:0,b:1&weights=a:1,b:1,c:1":                      lang.NoCodewordFor,
		"code=a:0,b:1&weights=a:1":                              lang.NoWeightFor,
		"method=shannon&weights=a:1,b:0":                        lang.NoShannonLength,
		"method=fano&arity=3&text=abc":                          lang.FanoIsBinary,
		"method=limited&limit=2&text=abcde":                     lang.LimitTooSmall,
	} {
		if _, err := model.New(modeltest.Parse(t, query), nil); err == nil || lang.Explain(err).Phrase != want {
			t.Errorf("%.50q: got %v, want %q", query, err, want.In(lang.English))
		}
	}
}

func TestMethodErrorOffersHuffman(t *testing.T) {
	_, err := model.New(modeltest.Parse(t, "method=fano&arity=3&text=abc"), nil)
	if e, is := errors.AsType[model.MethodError](err); !is || !e.Instead.Stepped() || e.Instead.Total.String() != "3" {
		t.Errorf("got %#v", err)
	}
}

func TestCodewordsGrowFromTheRight(t *testing.T) {
	l := modeltest.Open(t, modeltest.Textbook)
	for step, want := range []string{",,,,,", ",,,,1,0", ",1,0,,1,0", ",1,0,1,01,00", ",01,00,11,101,100", "0,101,100,111,1101,1100"} {
		if got := strings.Join(l.CodeAfter(step), ","); got != want {
			t.Errorf("step %d: got %s, want %s", step, got, want)
		}
	}
}

func TestSpellAndSpans(t *testing.T) {
	l := modeltest.Open(t, "text=aébaé")
	window, length, err := l.Spell(1, 2)
	symbol, _ := l.SymbolAt(2)
	if modeltest.Spell(l.Source, window) != "éb" || length != 5 || err != nil || !slices.Equal(l.Spans(symbol, 99), [][2]int{{1, 3}, {5, 7}}) {
		t.Errorf("window %v of %d, spans %v: %v", window, length, l.Spans(symbol, 99), err)
	}
}

func TestMessagesUnderOtherConventions(t *testing.T) {
	for query, want := range map[string]string{
		"text=Ab,+aB&ignore=case,blanks,punctuation&block=3&eof=1": "aba b EOF",
		"text=b+a+b&unit=token&order=first":                        "b a b",
		"weights=x:1,y:2&text=X+y&unit=token&ignore=case&eof=1":    "x y EOF",
		"weights=X:1,Y:2,y:3&text=xXY&ignore=case":                 "X X y",
		"weights=x:1,y:2&text=x+y+y+x&ignore=blanks&block=2":       "xy yx",
		"tree=01a01b1EOF&eof=1&text=ab":                            "a b EOF",
		"code=a:0,b:10,EOF:11&weights=a:2,b:1&eof=1&text=ba":       "b a EOF",
		"weights=x:1,y:2&text=x,+y+z&ignore=blanks,punctuation":    "z, at character 6 of the message, is not in the table.",
		"weights=s1:1,s2:2&text=s1+s2+s1&block=2":                  "The message has 3 symbols, which do not make whole blocks of 2.",
	} {
		l := modeltest.Open(t, query)
		message, length, err := l.Spell(0, 99)
		var symbols []string
		for _, symbol := range message {
			symbols = append(symbols, l.Symbols[symbol])
		}
		got := strings.Join(symbols, " ")
		if err != nil {
			got = err.Error()
		}
		if got != want || length != len(message) {
			t.Errorf("%s: %q of length %d, want %q", query, got, length, want)
		}
	}
}

func TestRefusalsUnderOtherConventions(t *testing.T) {
	for query, want := range map[string]string{
		"weights=a:1,b:1e90&block=4&method=shannon":    "1196 digits, and the limit is 1024",
		"weights=a:1,b:1e90&block=4&method=cumulative": "1196 digits, and the limit is 1024",
		"tree=001a1b":                        "cut short at character 6",
		"tree=01a1b1":                        "complete before character 6",
		"tree=01a1a":                         "a, at character 5",
		"tree=" + strings.Repeat("0", 1<<20): "cut short at character 1,048,576",
		"text=a+EOF&unit=token&eof=1":        "has the symbol EOF already",
		"code=a:0,b:1&eof=1":                 "no codeword for it",
		"weights=a:1,b:1&block=2&eof=1":      "cannot join them",
		"weights=a:1,b:0&method=cumulative":  "weight 0",
	} {
		if _, err := model.New(modeltest.Parse(t, query), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: %v, want %q", query, err, want)
		}
	}
}

func TestEveryMethodHasAWholeEntry(t *testing.T) {
	for _, m := range model.Methods {
		l := modeltest.Open(t, "text=abracadabra&method="+m.Name.String())
		if l.Method != m.Name || m.Title == "" || (l.Adaptive != nil) != m.Adaptive {
			t.Errorf("%s opens as %s", m.Name, l.Method)
		}
		if m.Adaptive {
			continue
		}
		lengths, _ := l.LengthsBy(m.Name)
		about, _ := l.About()
		_, clashes := l.Code.PrefixClash()
		if clashes || !slices.Equal(lengths, l.Lengths) || about[0].Error() == "" || m.Optimal && !l.Total.Equal(l.HuffmanTotal()) {
			t.Errorf("%s gives %v, with the lengths %v: %v", m.Name, l.Code, lengths, about)
		}
	}
}

func TestOptionsChangeTheSymbolsAndTheCode(t *testing.T) {
	const accents, ties = "text=ne%CC%81+ne%CC%81&unit=", "weights=a:4,b:2,c:2,d:1,e:1&ties=newest"
	for query, want := range map[string]int{accents + "char": 3, accents + "codepoint": 4, accents + "byte": 5, accents + "word": 2} {
		if got := modeltest.Open(t, query).Symbols; len(got) != want {
			t.Errorf("%s has the symbols %q", query, got)
		}
	}
	for query, want := range map[string]string{
		ties:                             "22 [0 111 10 1100 1101]",
		ties + "&zero=heavier":           "22 [1 000 01 0011 0010]",
		modeltest.Textbook + "&arity=3":  "153 [",
		modeltest.Textbook + "&arity=36": "100 [",
	} {
		if l := modeltest.Open(t, query); !strings.HasPrefix(fmt.Sprint(l.Total, l.Code), want) {
			t.Errorf("%s gives %v %v", query, l.Total, l.Code)
		}
	}
}
