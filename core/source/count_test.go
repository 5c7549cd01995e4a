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

	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
)

var unitNames = [...]string{source.Char: "char", source.CodePoint: "codepoint", source.Byte: "byte", source.Word: "word"}

// fragments are what the rules of Annex 29 turn on, and some broken UTF-8.
var fragments = []string{
	"a", "b", "can", "Z", "1", "23", " ", "  ", "\n", "\r", "\t", "\x00", "'", "\"", ".", ",", ":", "_", "-", "’",
	"é", "я", "\u0301", "\u00ad", "\u00a0", "\u200d", "\ufe0f", "\u0600", "א", "カ", "の", "漢", "。", "\u3000", "\u3099",
	"ᄀ", "ᅡ", "ᆨ", "가", "क", "्", "ि", "🇮", "🇹", "👨", "🏽", "©", "\ufffd", "\xff", "\xc3", "\xe2\x82", "\xf0\x9f", "\x80",
}

func anyText(t *rapid.T) string {
	// A few fragments at a time, so that they often meet.
	some := rapid.SliceOfN(rapid.SampledFrom(fragments), 1, 8).Draw(t, "fragments")
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(some), 0, 40).Draw(t, "text"), "")
}

func anyUnit(t *rapid.T) source.Unit { return source.Unit(rapid.IntRange(0, 3).Draw(t, "unit")) }

func show(a source.Alphabet) string { return fmt.Sprintf("%+q %v", a.Symbols, a.Weights) }

func TestCountTalliesTheBlocks(t *testing.T) {
	check.Property(t, 10000, func(t *rapid.T) {
		text, unit, block := anyText(t), anyUnit(t), rapid.IntRange(1, 4).Draw(t, "block")
		tally := map[string]int{}
		for symbols := range slices.Chunk(slices.Collect(source.Split(text, unit)), block) {
			tally[strings.Join(symbols, "")]++
		}
		symbols := slices.Sorted(maps.Keys(tally))
		counts := make([]int, len(symbols))
		for i, symbol := range symbols {
			counts[i] = tally[symbol]
		}
		if got, err := source.Count(text, unit, block); err != nil || show(got) != fmt.Sprintf("%+q %v", symbols, counts) {
			t.Fatalf("got %s, %v; want %+q %v", show(got), err, symbols, counts)
		}
	})
}

func countInPieces(text string, unit source.Unit, block int, size func() int) (source.Alphabet, error) {
	c := source.NewCounter(unit, block)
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

func TestPiecesCountAsTheWholeDoes(t *testing.T) {
	for unit, name := range unitNames {
		for block := 1; block <= 4; block++ {
			t.Run(fmt.Sprint(name, block), func(t *testing.T) {
				check.Property(t, 1500, func(t *rapid.T) {
					text, most := anyText(t), rapid.SampledFrom([]int{1, 5, 60}).Draw(t, "most")
					want, _ := source.Count(text, source.Unit(unit), block)
					got, err := countInPieces(text, source.Unit(unit), block, func() int { return most - rapid.IntRange(0, most).Draw(t, "less") })
					if err != nil || show(got) != show(want) {
						t.Fatalf("%+q: got %s, %v; want %s", text, show(got), err, show(want))
					}
				})
			})
		}
	}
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
			if _, err := countInPieces(c.text, c.unit, 1, func() int { return size }); !errors.Is(err, c.want) {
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
		for unit, name := range unitNames {
			for block := 1; block <= 2; block++ {
				b.Run(fmt.Sprintf("%s/%s/block%d", script.name, name, block), func(b *testing.B) {
					b.SetBytes(int64(len(script.text)))
					for b.Loop() {
						c := source.NewCounter(source.Unit(unit), block)
						for piece := range slices.Chunk(script.text, 1<<18) {
							if _, err := c.Write(piece); err != nil {
								b.Fatal(err)
							}
						}
						if _, err := c.Finish(); err != nil {
							b.Fatal(err)
						}
					}
				})
			}
		}
	}
}
