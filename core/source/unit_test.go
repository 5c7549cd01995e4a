package source_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"github.com/clipperhouse/uax29/v2/words"
	"pgregory.net/rapid"

	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
)

func TestSplit(t *testing.T) {
	for _, c := range []struct {
		unit source.Unit
		want string // with a bar between symbols
	}{
		{source.Char, "e\u0301|é|\r\n|\n|👨‍👩‍👧|🇮🇹|🇫🇷"},
		{source.Char, "a|\xf0|\n|\xe2|\x82|b|\xc3"},
		{source.CodePoint, "e|\u0301|\r|\n|🇮|🇹|\xff"},
		{source.Byte, "a|\xc3|\xa9"},
		{source.Word, "Can't| |pay|  |3.14|,| |perché|?|\n"},
		{source.Word, "caf|\xe9| |x"},
	} {
		symbols := source.Split(strings.ReplaceAll(c.want, "|", ""), c.unit)
		for range 2 { // a sequence can be read again
			if got := strings.Join(slices.Collect(symbols), "|"); got != c.want {
				t.Errorf("got %+q, want %+q", got, c.want)
			}
		}
	}
}

func TestNothingIsLost(t *testing.T) {
	check.Property(t, 2000, func(t *rapid.T) {
		text, unit, size := anyText(t), anyUnit(t), rapid.IntRange(1, 4).Draw(t, "size")
		symbols := slices.Collect(source.Split(text, unit))
		if strings.Join(symbols, "") != text || slices.Contains(symbols, "") || source.Length(text, unit) != len(symbols) {
			t.Fatalf("%+q is split into %+q", text, symbols)
		}
		var want []string
		for block := range slices.Chunk(symbols, size) {
			want = append(want, strings.Join(block, ""))
		}
		var got []string
		for piece := range (source.Reading{Unit: unit, Block: size}).Pieces(text) {
			got = append(got, piece.Symbol)
		}
		if !slices.Equal(got, want) {
			t.Fatalf("blocks %+q, want %+q", got, want)
		}
	})
}

// followsTheAnnex holds the short cuts against the full rules.
func followsTheAnnex(t check.Failer, text string, unit source.Unit) {
	rest := text
	for got := range source.Split(text, unit) {
		want := graphemes.FromString(rest).First()
		if unit == source.Word {
			want = words.FromString(rest).First()
		}
		if got != want {
			t.Fatalf("in %+q, got %+q, want %+q", text, got, want)
		}
		rest = rest[len(got):]
	}
}

func TestShortCutsFollowTheAnnex(t *testing.T) {
	for r := range rune(0xd800) {
		followsTheAnnex(t, string([]rune{'é', r, r, 'é', '가', r, '가', r, '\n'}), source.Char)
	}
	for pair := range 128 * 128 {
		a, b := byte(pair/128), byte(pair%128)
		followsTheAnnex(t, string([]byte{a, b, a, '\n', a, b}), source.Word)
	}
	check.Property(t, 5000, func(t *rapid.T) {
		text := strings.ToValidUTF8(anyText(t), "")
		followsTheAnnex(t, text, source.Char)
		followsTheAnnex(t, text, source.Word)
	})
}
