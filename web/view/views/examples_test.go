package views_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/modeltest"
	"huffman-playground/web/view"
	"huffman-playground/web/view/check"
	"huffman-playground/web/view/views"
)

func TestCaptionsTellTheTruth(t *testing.T) {
	// says reports whether a caption quotes these figures in both languages.
	var example view.Example
	says := func(figures ...any) bool {
		return !slices.ContainsFunc(figures, func(figure any) bool {
			quotes := func(l lang.Language) bool {
				return slices.ContainsFunc(strings.Fields(example.Notice.In(l)), func(word string) bool { return strings.TrimRight(word, ".,:") == l.Write(figure) })
			}
			return !quotes(lang.English) || !quotes(lang.Italian)
		})
	}
	claims := map[lang.Phrase]func(l *model.Coding) bool{
		lang.ExampleTextbook:      func(l *model.Coding) bool { return says(l.Total, l.FixedTotal()) && l.Lengths[0] == 1 },
		lang.ExampleOtherCounts:   func(l *model.Coding) bool { return slices.Equal(l.Code, modeltest.Open(t, view.Textbook).Code) },
		lang.ExampleProbabilities: func(l *model.Coding) bool { return says(l.Total) && l.Probabilities() },
		lang.ExampleDante:         func(l *model.Coding) bool { return says(l.Total, l.FixedTotal()) },
		lang.ExampleEqual:         func(l *model.Coding) bool { return l.Total.Equal(l.FixedTotal()) },
		lang.ExampleFibonacci:     func(l *model.Coding) bool { return len(l.Symbols) == 8 && code.Longest(l.Lengths) == 7 },
		lang.ExamplePowers:        func(l *model.Coding) bool { return math.Abs(l.Total.Float()-l.Entropy) < 1e-12 },
		lang.ExampleTie: func(l *model.Coding) bool {
			other := modeltest.Open(t, example.Link+"&ties=oldest")
			return says(l.Total, other.Total) && !slices.Equal(l.Lengths, other.Lengths)
		},
		lang.ExampleTernary: func(l *model.Coding) bool { return len(l.Symbols) == 6 && l.Arity == 3 && l.Huffman.Dummies == 1 },
		lang.ExampleEmoji: func(l *model.Coding) bool {
			return slices.Contains(l.Symbols, "🇮🇹") && slices.Contains(l.Symbols, "👩‍🍳")
		},
		lang.ExampleEquallyLikely: func(l *model.Coding) bool { return slices.Max(l.Lengths)-slices.Min(l.Lengths) == 1 },
		lang.ExampleWrongSource: func(l *model.Coding) bool {
			kept, err := l.Kept(example.State().Kept.Value)
			return err == nil && kept.Total.Cmp(l.Total) > 0
		},
		lang.ExampleShannon: func(l *model.Coding) bool {
			return fmt.Sprint(l.Lengths, l.HuffmanLengths()) == "[10 1] [1 1]" && says(10, 1)
		},
		lang.ExampleFano: func(l *model.Coding) bool {
			return says(l.Total, l.HuffmanTotal()) && l.Total.Cmp(l.HuffmanTotal()) > 0
		},
		lang.ExampleLimit: func(l *model.Coding) bool {
			return code.Longest(l.Lengths) == 4 && code.Longest(l.HuffmanLengths()) == 7
		},
		lang.ExampleBlocks:     func(l *model.Coding) bool { return l.Total.Over(l.Length) < 1 },
		lang.ExampleNotHuffman: func(l *model.Coding) bool { return says(l.Total) && check.Judge(l).Optimal && !check.Judge(l).Huffman },
		lang.ExampleHasty: func(l *model.Coding) bool {
			return l.Total.Cmp(l.HuffmanTotal()) < 0 && check.Judge(l).Ambiguity != nil
		},
		lang.ExampleSuffix: func(l *model.Coding) bool { return check.Judge(l).Prefix != nil && check.Judge(l).Suffix == nil },
		lang.ExampleNeither: func(l *model.Coding) bool {
			v := check.Judge(l)
			return v.Prefix != nil && v.Suffix != nil && v.Ambiguity == nil
		},
		lang.ExampleLengths: func(l *model.Coding) bool { return says(check.Judge(l).Kraft) && l.OfLengths },
		lang.ExampleWait:    func(l *model.Coding) bool { return check.Judge(l).Wait != nil },
		lang.ExampleFGK:     func(l *model.Coding) bool { return says(len(l.Adaptive.Digits)) },
		lang.ExampleVitter: func(l *model.Coding) bool {
			fgk := modeltest.Open(t, example.Link+"&method=fgk")
			return says(len(l.Adaptive.Final.Path(0)), len(fgk.Adaptive.Final.Path(0)))
		},
		lang.ExampleMorse: func(l *model.Coding) bool {
			digits := strings.Join(l.SplitDigits(example.State().Bits.Value), "")
			cane, _ := modeltest.Open(t, example.Link+"&text=CANE").Encode()
			nnege, _ := modeltest.Open(t, example.Link+"&text=NNEGE").Encode()
			return says("CANE", "NNEGE") && cane == digits && nnege == digits
		},
		lang.ExampleASCII: func(l *model.Coding) bool {
			return l.Code[0] == "1000001" && check.Judge(l).Prefix == nil && check.Judge(l).Kraft.Float() < 1
		},
	}
	for index, name := range link.Views {
		for _, example = range views.All[index].Examples {
			if claim := claims[example.Title]; claim == nil || !claim(modeltest.Open(t, example.Link)) {
				t.Errorf("%s: %q is not borne out", name, example.Notice.In(lang.English))
			}
		}
	}
}
