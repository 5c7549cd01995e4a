package table_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"huffman-playground/core/table"
)

var codewordTables = []struct {
	name, want, weights string
	readings            []reading
}{
	{"empty", "", "[]", plain("", "\n", "{}")},
	{"a list", "a=0|b=01|c=11", "[]", noting(madeUp,
		"{0, 01, 11}", "0 01 11", "0,01,11", "0, 01, 11", "0\n01\n11", "C = {0, 01, 11}", `["0", "01", "11"]`, "0;01;11", "{0 01 11}", "{0, 01,\n11}")},
	{"a list of two", "a=0|b=10", "[]", noting(madeUp, "0 10", "0,10", "{0, 10}", "0\n10")},
	{"a list of one", "a=0", "[]", noting(madeUp, "0", "{0}")},
	{"a list with a name", "a=0|b=01|c=11", "[]", noting(headerMadeUp, "codewords\n0\n01\n11", "code: 0, 01, 11")},
	{"a list of letters", "a=a|b=ab|c=bb", "[]", noting(madeUp, "{a, ab, bb}", "a ab bb", "a\nab\nbb")},
	{"a list of four", "a=a|b=ab|c=bba|d=bbb", "[]", noting(madeUp, "{a, ab, bba, bbb}", "a ab bba bbb")},
	{"a list of dots and dashes", "a=.|b=-|c=.-|d=--", "[]", noting(madeUp, ". - .- --", "{., -, .-, --}", ".\n-\n.-\n--")},
	{"two pairs", "a=0|b=10", "[]", plain("a:0,b:10", "a 0\nb 10", "a 0 b 10", "a,0\nb,10", "a b\n0 10")},
	{"rows", "a=0|b=10|c=11", "[]", plain(
		"a:0,b:10,c:11", "a\t0\nb\t10\nc\t11", "a = 0; b = 10; c = 11", "a → 0\nb → 10\nc → 11", "a 0, b 10, c 11", "a (0) b (10) c (11)",
		`{"a": "0", "b": "10", "c": "11"}`, "a b c\n0 10 11", "symbol\ta\tb\tc\ncodeword\t0\t10\t11", "a\t0\nb\t1 0\nc\t1 1", "a - 0\nb - 10\nc - 11")},
	{"a header", "a=0|b=10|c=11", "[]", noting(header,
		"symbol,code\na,0\nb,10\nc,11", "simbolo;parola codice\na;0\nb;10\nc;11", "| x | C(x) |\n|---|---|\n| a | 0 |\n| b | 10 |\n| c | 11 |",
		"symbol,code length,code\na,1,0\nb,2,10\nc,2,11")},
	{"Morse", "A=.-|E=.|T=-|O=---", "[]", plain("A .-\nE .\nT -\nO ---", "A\t.-\nE\t.\nT\t-\nO\t---", "A: .-, E: ., T: -, O: ---", "A .- E . T - O ---", "A E T O\n.- . - ---", "A . -\nE .\nT -\nO - - -")},
	{"one row of Morse", "A=.-", "[]", plain("A .-")},
	{"Morse in print", "A=·−|E=·", "[]", plain("A ·−\nE ·")},
	{"letters as digits", "x=a|y=ba|z=bb", "[]", plain("x a\ny ba\nz bb", "x:a, y:ba, z:bb")},
	{"long symbols and letters as digits", "sun=a|rain=ba|snow=bb", "[]", plain("sun a\nrain ba\nsnow bb", "sun:a, rain:ba, snow:bb")},
	{"hexadecimal digits", "sun=a|rain=f0|snow=1", "[]", noting([]table.Assumption{table.OddCodeword}, "sun: a\nrain: f0\nsnow: 1")},
	{"digits as symbols", "1=0|2=10|3=11", "[]", append(plain("1:0, 2:10, 3:11"), plain("1 0\n2 10\n3 11")...)},
	{"with weights", "a=0|b=10|c=11", "[45 13 12]", slices.Concat(
		noting(header, "symbol,weight,code\na,45,0\nb,13,10\nc,12,11", "symbol code count\na 0 45\nb 10 13\nc 11 12"),
		plain("a 45 0\nb 13 10\nc 12 11", "a 0 45\nb 10 13\nc 11 12", "symbol a b c\ncount 45 13 12\ncode 0 10 11"),
	)},
	{"with probabilities", "a=0|b=10|c=11", "[0.5 0.25 0.25]", plain("a 0.5 0\nb 0.25 10\nc 0.25 11", "a 0 0.5\nb 10 0.25\nc 11 0.25", "a;0;1/2\nb;10;1/4\nc;11;1/4")},
	{"with a total", "a=0|b=1", "[3 2]", noting([]table.Assumption{table.Skipped, table.Skipped}, "symbol,count,code\na,3,0\nb,2,1\nTotal,5,")},
	{"equal codewords", "a=0|b=0", "[]", plain("a 0\nb 0")},
}

func TestReadCodewords(t *testing.T) {
	for _, group := range codewordTables {
		for _, c := range group.readings {
			got := table.Read(c.text, table.OfCodewords, table.Choices{})
			if err := got.Err; err != nil || show(got.Symbols, got.Code) != group.want || fmt.Sprint(got.Weights) != group.weights ||
				!slices.Equal(reported(got), c.notes) {
				t.Errorf("%s: %q\n\tgot  %q %v %v, %v\n\twant %q %s %v", group.name, c.text,
					show(got.Symbols, got.Code), got.Weights, got.Notes, err, group.want, group.weights, c.notes)
			}
		}
	}
}

func TestRefusedCodewords(t *testing.T) {
	for text, want := range map[string]table.Error{
		"a 0\nb\nc 11":                     {Problem: table.MissingCodeword, Line: 2, Text: "b"},
		"a: 0\nb: ' '":                     {Problem: table.MissingCodeword, Line: 2, Text: "b"},
		"a 0\nb 10\na 11":                  {Problem: table.RepeatedSymbol, Line: 3, Text: "a", Earlier: 1},
		"symbol,count\na,3\nb,2":           {Problem: table.MissingCodeword, Line: 2, Text: "a"},
		"symbol,count,code\na,3,\nb,2,":    {Problem: table.MissingCodeword, Line: 2, Text: "a"},
		"a b c d\n0 10 11":                 {Problem: table.UnevenLines, Line: 2, Earlier: 1},
		"symbol,count,code\na,1,0\nb,-1,1": {Problem: table.NegativeWeight, Line: 3, Text: "-1"},
		"symbol,count,code\na,1,0\nb,,1":   {Problem: table.MissingWeight, Line: 3, Text: "b"},
		"symbol,count,code\na,0,0\nb,0,1":  {Problem: table.AllZero, Line: 2},
	} {
		if got, err := table.ReadCodewords(text); !errors.Is(err, want) {
			t.Errorf("%q\n\tgot  %q, %#v\n\twant %#v", text, show(got.Symbols, got.Code), err, want)
		}
	}
}
