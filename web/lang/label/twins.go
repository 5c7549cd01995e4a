package label

import "strings"

// lookAlikes pairs characters with the more common ones that they pass for in
// most fonts: Cyrillic and Greek letters, letter-like signs and punctuation.
const lookAlikes = "аaеeоoрpсcуyхxіiјjѕsһhԁdёëїï" + "АAВBЕEКKМMНHОOРPСCТTХXІIЈJЅS" +
	"ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοoνv" + "\u212aK\u212bÅ\u2126Ωµμ" +
	"‐-‑-‒-–-−-\u037e;‚,․.∶:ʼ’ǀ|⁄/"

var twin = func() map[rune]rune {
	pairs := []rune(lookAlikes)
	m := make(map[rune]rune, len(pairs)/2)
	for i := 0; i < len(pairs); i += 2 {
		m[pairs[i]] = pairs[i+1]
	}
	return m
}()

// countTwins returns how many symbols have each skeleton that some symbol
// differs from, or nil if there is none.
func countTwins(symbols []string) map[string]int {
	var twins map[string]int
	for _, symbol := range symbols {
		if plain := skeleton(symbol); plain != symbol {
			if twins == nil {
				twins = map[string]int{}
			}
			twins[plain]++
		}
	}
	for _, symbol := range symbols {
		if twins[symbol] > 0 {
			twins[symbol]++
		}
	}
	return twins
}

// skeleton returns what a symbol looks like. Symbols with one skeleton need
// more than their own shape for a label.
func skeleton(symbol string) string {
	if IsASCII(symbol) {
		return symbol
	}
	return strings.Map(func(r rune) rune {
		switch {
		case 0xfe00 <= r && r <= 0xfe0f, 0xe0100 <= r && r <= 0xe01ef, // variation selectors
			r == 0x200c, r == 0x200d: // joiners
			return -1
		case 0xff01 <= r && r <= 0xff5e: // full-width forms
			return r - 0xff01 + '!'
		case r < 0x2300 && twin[r] != 0:
			return twin[r]
		}
		return r
	}, symbol)
}

// IsASCII reports whether text has only ASCII characters.
func IsASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= 0x80 {
			return false
		}
	}
	return true
}
