package decode

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/model/modeltest"
)

// A run is what a decoder that shares no code with ours makes of some digits.
type run struct {
	symbols, ends []int // but for EOF
	eof           int   // the digit at which it read EOF, or 0
	stuck         int   // the digit at which it left the tree, or 0
	cutShort      bool
}

func (r run) faulty() bool { return r.stuck > 0 || r.cutShort }

func decodePlainly(coding *model.Coding, digits string) (r run) {
	word := ""
	for i, digit := range digits {
		word += string(digit)
		switch symbol := slices.Index(coding.Code, word); {
		case coding.HasEnd && symbol == coding.End:
			r.eof = i + 1
			return r
		case symbol >= 0:
			r.symbols, r.ends, word = append(r.symbols, symbol), append(r.ends, i+1), ""
		case !slices.ContainsFunc(coding.Code, func(codeword string) bool { return strings.HasPrefix(codeword, word) }):
			r.stuck = i + 1
			return r
		}
	}
	r.cutShort = word != ""
	return r
}

// holds reports whether some sentences are true of a flip, and account for every symbol that it changes.
func holds(said []lang.Message, flip int, was, is run) bool {
	first, _ := slices.BinarySearch(was.ends, flip)
	lost, gained, sameEnd := 0, 0, was.eof == is.eof && was.stuck == is.stuck && was.cutShort == is.cutShort
	for _, m := range said {
		arg, right := func(i int) int { return m.Args[i].(int) }, true
		switch m.Phrase {
		case lang.FlipInPadding:
			return was.eof == arg(1) && flip > was.eof && sameEnd && slices.Equal(was.symbols, is.symbols)
		case lang.FlipUnread:
			return was.stuck == arg(1) && flip > was.stuck && sameEnd && slices.Equal(was.symbols, is.symbols)
		case lang.DamageEnds:
			return sameEnd && was.ends[first+arg(1)-1] == arg(3) && is.ends[first+arg(2)-1] == arg(3) &&
				slices.Equal(was.symbols[first+arg(1):], is.symbols[first+arg(2):])
		case lang.FlipHidesEOF:
			right = was.eof == arg(1) && (is.eof == 0 || is.eof > was.eof) && (is.stuck == 0 || is.stuck > was.eof)
		case lang.FlipMakesEOF:
			right = is.eof == arg(1) && (was.eof == 0 || was.eof > is.eof)
		case lang.FlipMends:
			right = was.faulty() && !is.faulty()
		case lang.FlipStillFaulty:
			right = was.faulty() && is.faulty()
		case lang.FlipCutsShort:
			right = !was.faulty() && is.cutShort
		case lang.FlipStops:
			right = !was.faulty() && is.stuck == arg(1)
		case lang.SymbolsChanged:
			lost, gained = arg(0), arg(1)
		case lang.SymbolsLost:
			lost = arg(0)
		case lang.SymbolsAdded:
			gained = arg(0)
		default:
			right = false
		}
		if !right {
			return false
		}
	}
	return first+lost == len(was.symbols) && first+gained == len(is.symbols)
}

func TestWhatIsSaidOfEverySingleFlipIsTrue(t *testing.T) {
	random, seen := rand.New(rand.NewPCG(27, 6)), map[lang.Phrase]bool{}
	for _, input := range []string{
		"text=abracadabra", "text=abracadabra&eof=1", "text=mississippi&eof=1&arity=3", "text=a&eof=1",
		"code=a:0,b:100,c:110&text=abcab", "code=a:0,b:100,EOF:110&text=abba&eof=1",
	} {
		coding := modeltest.Open(t, input)
		sample := coding.SampleDigits()
		cases := []string{sample, sample + "0000", sample + "1101", sample[:len(sample)-1], sample[:len(sample)/2]}
		for range 30 {
			digits := ""
			for range 1 + random.IntN(16) {
				digits += coding.Digits[random.IntN(coding.Arity)]
			}
			cases = append(cases, digits)
		}
		for _, digits := range cases {
			for flip := 1; flip <= len(digits); flip++ {
				query := fmt.Sprintf("%s&bits=%s&flip=%d", input, digits, flip)
				r, _ := Read(coding, modeltest.Parse(t, query))
				said := r.damage()
				if !holds(said, flip, decodePlainly(coding, digits), decodePlainly(coding, strings.Join(r.Digits, ""))) {
					t.Errorf("%s: %v", query, said)
				}
				seen[said[0].Phrase] = true
			}
		}
	}
	if len(seen) != 9 {
		t.Errorf("only these were said: %v", seen)
	}
}

func TestAFlipCanEndTheMessageEarly(t *testing.T) {
	const query = "text=abracadabra&eof=1&flip=4"
	r, _ := Read(modeltest.Open(t, query), modeltest.Parse(t, query))
	if said := fmt.Sprint(r.damage()); !strings.Contains(said, "read EOF") || !strings.Contains(said, "loses 10 symbols.") {
		t.Error(said)
	}
}
