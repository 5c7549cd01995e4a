package source_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/exact"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
)

var unitNames = [...]string{source.Char: "char", source.CodePoint: "codepoint", source.Byte: "byte", source.Word: "word"}

// fragments are what the rules of Annex 29 turn on, and some broken UTF-8.
var fragments = []string{
	"a", "b", "can", "Z", "1", "23", " ", "  ", "\n", "\r", "\t", "\x00", "'", "\"", ".", ",", ":", "_", "-", "’",
	"é", "É", "я", "\u2003", "\u0301", "\u00ad", "\u00a0", "\u200d", "\ufe0f", "\u0600", "א", "カ", "の", "漢", "。", "\u3000", "\u3099",
	"ᄀ", "ᅡ", "ᆨ", "가", "क", "्", "ि", "🇮", "🇹", "👨", "🏽", "©", "\ufffd", "\xff", "\xc3", "\xe2\x82", "\xf0\x9f", "\x80",
}

func anyText(t *rapid.T) string {
	// A few fragments at a time, so that they often meet.
	some := rapid.SliceOfN(rapid.SampledFrom(fragments), 1, 8).Draw(t, "fragments")
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(some), 0, 40).Draw(t, "text"), "")
}

func anyUnit(t *rapid.T) source.Unit { return source.Unit(rapid.IntRange(0, 3).Draw(t, "unit")) }

func show(a source.Alphabet) string { return fmt.Sprintf("%+q %v", a.Symbols, a.Weights) }

func TestReadingsLeaveOutWhatTheySay(t *testing.T) {
	const text = "To bé, or\u00a0 NOT\nto"
	all := source.Case | source.Blanks | source.Punctuation
	for want, r := range map[string]source.Reading{
		"To|bé,|or|NOT|to":          {Tokens: true},
		"to bé|or not|to":           {Tokens: true, Ignore: all, Block: 2},
		"To|bé|,|or|NOT|to":         {Unit: source.Word, Ignore: source.Blanks},
		"tob|éor|not|to":            {Ignore: all, Block: 3},
		"To b|é or|\u00a0 NO|T\nto": {Ignore: source.Punctuation, Block: 4},
	} {
		var symbols []string
		for piece := range r.Pieces(text) {
			symbols = append(symbols, piece.Symbol)
			if again := slices.Collect(r.Pieces(text[piece.From:piece.To])); len(again) != 1 || again[0].Symbol != piece.Symbol {
				t.Errorf("%+v: %+v is not in its place", r, piece)
			}
		}
		if got := strings.Join(symbols, "|"); got != want {
			t.Errorf("%+v gives %q, want %q", r, got, want)
		}
	}
}

func anyReading(t *rapid.T) source.Reading {
	return source.Reading{
		Unit: anyUnit(t), Tokens: rapid.IntRange(0, 4).Draw(t, "tokens") == 4, First: rapid.Bool().Draw(t, "first"),
		Ignore: source.Ignore(max(0, rapid.IntRange(-7, 7).Draw(t, "ignore"))), Block: rapid.IntRange(0, 9).Draw(t, "block"),
	}
}

// countByHand tallies a reading's pieces in a plain map, and describes the result.
func countByHand(r source.Reading, text string) string {
	var a source.Alphabet
	counts := map[string]int{}
	for piece := range r.Pieces(text) {
		counts[piece.Symbol]++
		if counts[piece.Symbol] == 1 {
			a.Symbols = append(a.Symbols, piece.Symbol)
		}
	}
	if !r.First {
		slices.Sort(a.Symbols)
	}
	for _, symbol := range a.Symbols {
		a.Weights = append(a.Weights, exact.Int(counts[symbol]))
	}
	units, bytes := 0, 0
	r.Block = 1
	for piece := range r.Pieces(text) {
		units, bytes = units+1, bytes+len(piece.Symbol)
	}
	return fmt.Sprint(show(a), units, bytes)
}

func writeInPieces(c *source.Counter, text string, size func() int) (source.Alphabet, error) {
	var buffer []byte // reused, as a reader of files does
	for text != "" {
		n := min(size(), len(text))
		buffer, text = append(buffer[:0], text[:n]...), text[n:]
		if _, err := c.Write(buffer); err != nil {
			return source.Alphabet{}, err
		}
	}
	return c.Finish()
}

func TestATextCountsTheSameHoweverItIsCut(t *testing.T) {
	check.Property(t, 15000, func(t *rapid.T) {
		text, r, most := anyText(t), anyReading(t), rapid.SampledFrom([]int{1, 5, 60, 1000}).Draw(t, "most")
		c := r.NewCounter()
		a, err := writeInPieces(c, text, func() int { return most - rapid.IntRange(0, most).Draw(t, "less") })
		units, bytes := c.Size()
		if got, want := fmt.Sprint(show(a), units, bytes), countByHand(r, text); err != nil || got != want {
			t.Fatalf("%+q: got %s, %v; want %s", text, got, err, want)
		}
	})
}

func distinctCodePoints(n int) string {
	var text strings.Builder
	for i := range n - 1 {
		text.WriteRune(rune(0x20000 + i))
	}
	return text.String() + "a"
}

func TestLimits(t *testing.T) {
	long := strings.Repeat("a", source.MaxSymbolBytes)
	for _, c := range []struct {
		name, text string
		unit       source.Unit
		want       error
	}{
		{"the most symbols", distinctCodePoints(source.MaxSymbols), source.Char, nil},
		{"one symbol more", distinctCodePoints(source.MaxSymbols + 1), source.Char, source.LimitError{}},
		{"many symbols more", distinctCodePoints(2 * source.MaxSymbols), source.CodePoint, source.LimitError{}},
		{"the longest word", "b " + long + " c", source.Word, nil},
		{"a longer word", "b " + long + "a c", source.Word, source.LimitError{LongSymbol: true}},
		{"a far longer word", strings.Repeat(long, 9), source.Word, source.LimitError{LongSymbol: true}},
		{"a long line of short symbols", "a\n" + strings.Repeat("AC", source.MaxSymbolBytes), source.Char, nil},
	} {
		if _, err := source.Count(c.text, c.unit, 1); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, err, c.want)
		}
		for _, size := range []int{1 << 17, 1 << 22} {
			if _, err := writeInPieces(source.NewCounter(c.unit, 1), c.text, func() int { return size }); !errors.Is(err, c.want) {
				t.Errorf("%s, in pieces of %d: got %v, want %v", c.name, size, err, c.want)
			}
		}
	}
}

func TestHistogram(t *testing.T) {
	check.Property(t, 300, func(t *rapid.T) {
		var got, want source.Histogram
		for _, piece := range rapid.SliceOfN(rapid.SliceOfN(rapid.Byte(), 14, 70), 0, 3).Draw(t, "pieces") {
			got.Add(piece)
			for _, b := range piece {
				want[b]++
			}
		}
		if got != want {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

// prose makes 4 MiB of lines out of 300 words, the first of them common.
func prose(letters, space, lineEnd string) []byte {
	random, alphabet := rand.New(rand.NewPCG(1, 2)), []rune(letters)
	words := make([]string, 300)
	for i := range words {
		for range 1 + random.IntN(7) {
			words[i] += string(alphabet[random.IntN(1+random.IntN(len(alphabet)))])
		}
	}
	var text []byte
	for n := 1; len(text) < 4<<20; n++ {
		if text = append(text, words[random.IntN(1+random.IntN(len(words)))]...); n%12 == 0 {
			text = append(text, lineEnd...)
		} else {
			text = append(text, space...)
		}
	}
	return text
}

func BenchmarkCounter(b *testing.B) {
	for _, script := range []struct {
		name string
		text []byte
	}{
		{"latin", prose("etaoinshrdlcumwfgypbvkèà", " ", ".\n")},
		{"cyrillic", prose("оеаинтсрвлкмдпуяыьгзбч", " ", ".\n")},
		{"japanese", prose("のにたいはをとしてなが人日本大下門雨", "", "。\n")},
	} {
		readings := map[string]source.Reading{
			"token":  {Tokens: true},
			"first":  {First: true},
			"ignore": {Ignore: source.Case | source.Blanks | source.Punctuation},
		}
		for unit, name := range unitNames {
			readings[name+"/block1"] = source.Reading{Unit: source.Unit(unit)}
			readings[name+"/block2"] = source.Reading{Unit: source.Unit(unit), Block: 2}
		}
		for _, name := range slices.Sorted(maps.Keys(readings)) {
			b.Run(script.name+"/"+name, func(b *testing.B) {
				b.SetBytes(int64(len(script.text)))
				for b.Loop() {
					c := readings[name].NewCounter()
					for piece := range slices.Chunk(script.text, 1<<18) {
						c.Write(piece)
					}
					if _, err := c.Finish(); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
