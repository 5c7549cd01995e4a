package label_test

import (
	"testing"

	"huffman-playground/web/lang/label"
)

func TestAFewPlainWordsAreShownAsTheyAre(t *testing.T) {
	for symbol, want := range map[string]string{
		"2 zeros, then a 3-bit value": "2 zeros, then a 3-bit value", "copy 11–12 bytes": "copy 11–12 bytes",
		"a bc": "a␣bc", "the cat ": "the␣cat␣", "the  cat": "the␣␣cat", "the cat\n": "the␣cat↵",
	} {
		if got := label.New([]string{symbol}, false).Of(0); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
