package label

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"
)

func all(symbols []string, bytes bool) []string {
	l, labels := New(symbols, bytes), make([]string, len(symbols))
	for i := range labels {
		labels[i] = l.Of(i)
	}
	return labels
}

func TestLabels(t *testing.T) {
	for _, c := range []struct{ symbols, want []string }{
		{[]string{"a", " ", "\n", "\r\n", "\t", "a b"}, []string{"a", "␣", "↵", "␍↵", "⇥", "a␣b"}},
		{[]string{"␣", "\u00a0", "\u200b", "\x00", "\u202e", "\xff"}, []string{"U+2423", "U+00A0", "U+200B", "U+0000", "U+202E", "0xFF"}},
		{[]string{"é", "e\u0301", "й", "и\u0306", "が", "か\u3099"}, []string{"é", "e◌\u0301", "й", "и◌\u0306", "が", "か◌\u3099"}},
		{[]string{"👩‍🍳", "🇮🇹", "❤️", "कि"}, []string{"👩‍🍳", "🇮🇹", "❤️", "कि"}},
		{[]string{"а", "б"}, []string{"а", "б"}},
		{[]string{"a", "а", "ａ"}, []string{"a", "а U+0430", "ａ U+FF41"}},
		{[]string{"❤", "❤️"}, []string{"❤", "❤️ U+FE0F"}},
		{[]string{strings.Repeat(" ", 20)}, []string{"␣␣␣␣␣␣␣␣…␣␣ (20)"}},
		{[]string{"internationalisation", "internationalization"}, []string{"internat…on (20)", "internat…on (20) #2"}},
		{[]string{"\x00", "U+0000"}, []string{"U+0000", "U+0000 #2"}},
	} {
		if got := all(c.symbols, false); !slices.Equal(got, c.want) {
			t.Errorf("%q: got %q, want %q", c.symbols, got, c.want)
		}
	}
	if got, want := all([]string{"a", " ", "é"}, true), []string{"a", "␣", "0xC30xA9"}; !slices.Equal(got, want) {
		t.Errorf("as bytes: got %q, want %q", got, want)
	}
}

func checkDistinctAndVisible(t *testing.T, symbols []string, bytes bool) {
	t.Helper()
	seen := map[string]string{}
	for i, text := range all(symbols, bytes) {
		first, _ := utf8.DecodeRuneInString(text)
		if text == "" || !utf8.ValidString(text) || isInvisible(first) || unicode.IsMark(first) || strings.ContainsFunc(text, unicode.IsControl) {
			t.Fatalf("%+q has the label %+q", symbols[i], text)
		}
		if other, taken := seen[skeleton(text)]; taken {
			t.Fatalf("%+q and %+q both look like %q", other, symbols[i], text)
		}
		seen[skeleton(text)] = symbols[i]
	}
}

func TestEveryByteAndCodePointHasItsOwnLabel(t *testing.T) {
	var bytes, runes []string
	for b := range 256 {
		bytes = append(bytes, string([]byte{byte(b)}))
	}
	for r := range rune(0x10000) {
		if utf8.ValidRune(r) {
			runes = append(runes, string(r))
		}
	}
	checkDistinctAndVisible(t, bytes, true)
	checkDistinctAndVisible(t, runes, false)
}

func TestAnyAlphabetHasDistinctLabels(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	pieces := []string{
		"a", "а", "e", "е", " ", "␣", "◌", "\u0301", "\u200d", "\ufe0f", "❤", "\x00", "\xff", "\xfe", "\ufffd",
		"aaaaaaaaa", strings.Repeat("\u0301", 12), "U+0000", "0xFF",
	}
	for round := range 200 {
		var symbols []string
		for range 100 {
			symbol := ""
			for range 1 + r.IntN(4) {
				symbol += pieces[r.IntN(len(pieces)-round%3)]
			}
			symbols = append(symbols, symbol)
		}
		slices.Sort(symbols)
		checkDistinctAndVisible(t, slices.Compact(symbols), round%5 == 0)
	}
}

func TestOnlyRightToLeftTextIsIsolated(t *testing.T) {
	for text, want := range map[string]string{"a b": "a␣b", "❤️": "❤️", "א": "\u2068א\u2069", "سلام": "\u2068سلام\u2069"} {
		if got := Visible(text); got != want {
			t.Errorf("Visible(%q) = %+q, want %+q", text, got, want)
		}
	}
}

func TestWidthFollowsTheCharacters(t *testing.T) {
	if Width("") != 0 || Width("i") >= Width("a") || Width("a") >= Width("W") || Width("W") >= Width("中") || Width("👩‍🍳") != Width("🍕") {
		t.Error("widths are out of order")
	}
}

func TestTeX(t *testing.T) {
	for text, want := range map[string]string{
		"città":         "città",
		"50%&#":         `50\%\&\#`,
		`\x`:            `\texttt{\char92}x`,
		"--":            `\mbox{-}\mbox{-}`,
		"a␣α":           `a\textvisiblespace{}$\alpha$`,
		"a🍕b":           "a🍕b",
		"e◌\u0301":      "e◌\u0301",
		"ж\x00":         "жU+0000",
		"\u2068א\u2069": "א",
	} {
		if got := TeX(text); got != want {
			t.Errorf("TeX(%q) = %q, want %q", text, got, want)
		}
	}
}
