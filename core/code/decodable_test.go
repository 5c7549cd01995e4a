package code_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
)

// bruteForce runs every pair of decoders that start on different codewords,
// digit by digit. It returns the first time at which a pair finishes together,
// or 0. A pair that outlasts the number of possible states can go on for ever.
func bruteForce(c code.Code) (shortestAmbiguity int, endless bool) {
	type pair [2]string // what is left of each decoder's codeword
	pairs := map[pair]bool{}
	for i := range c {
		for j := range i {
			pairs[pair{c[i], c[j]}] = true
		}
	}
	choices := func(rest string) []string {
		if rest == "" {
			return c
		}
		return []string{rest}
	}
	states := len(strings.Join(c, "")) + 1
	for digits := 1; digits <= states*states && len(pairs) > 0; digits++ {
		next := map[pair]bool{}
		for p := range pairs {
			for _, a := range choices(p[0]) {
				for _, b := range choices(p[1]) {
					if a[0] == b[0] {
						next[pair{a[1:], b[1:]}] = true
					}
				}
			}
		}
		pairs = next
		if pairs[pair{}] {
			return digits, false
		}
	}
	return 0, len(pairs) > 0
}

// textbookRounds computes the sets from their definition.
func textbookRounds(c code.Code) (rounds [][]string) {
	seen, next := map[string]bool{}, map[string]bool{}
	dangle := func(long, short string) {
		if rest, found := strings.CutPrefix(long, short); found && !seen[rest] {
			seen[rest], next[rest] = true, true
		}
	}
	for i := range c {
		for j := range i {
			dangle(c[i], c[j])
			dangle(c[j], c[i])
		}
	}
	for len(next) > 0 && (len(rounds) == 0 || !seen[""]) {
		round := slices.Sorted(maps.Keys(next))
		rounds, next = append(rounds, round), map[string]bool{}
		for _, suffix := range round {
			for _, word := range c {
				dangle(suffix, word)
				dangle(word, suffix)
			}
		}
	}
	return rounds
}

func TestDecodabilityAgainstBruteForce(t *testing.T) {
	verdicts := map[string]int{}
	check.Property(t, 6000, func(t *rapid.T) {
		c := anyCode(t, rapid.SampledFrom([]string{"01", "012"}).Draw(t, "digits"))
		d := c.Decodability()
		shortest, endless := bruteForce(c)
		if (d.Ambiguity != nil) != (shortest > 0) || (d.Wait != nil) != endless {
			t.Fatalf("%v: got %+v, want an ambiguity of %d digits, endless %v", c, d, shortest, endless)
		}
		if want := textbookRounds(c); !slices.EqualFunc(d.Rounds, want, slices.Equal) {
			t.Fatalf("%v: rounds %q, want %q", c, d.Rounds, want)
		}
		switch {
		case d.Ambiguity != nil:
			verdicts["ambiguous"]++
			digits, a, b := d.Ambiguity.Digits, d.Ambiguity.Readings[0], d.Ambiguity.Readings[1]
			if len(digits) != shortest || c.Encode(a) != digits || c.Encode(b) != digits || a[0] == b[0] {
				t.Fatalf("%v: got %+v, want %d digits", c, d.Ambiguity, shortest)
			}
		case d.Wait != nil:
			verdicts["endless"]++
			if a, b := d.Wait.Messages[0], d.Wait.Messages[1]; a[0] == b[0] || !strings.HasPrefix(c.Encode(b), c.Encode(a)) {
				t.Fatalf("%v: %v is no demonstration", c, d.Wait)
			}
		case len(d.Rounds) > 0:
			verdicts["bounded"]++
		}
	})
	if min(verdicts["ambiguous"], verdicts["endless"], verdicts["bounded"]) < 100 {
		t.Errorf("the cases are lopsided: %v", verdicts)
	}
}

// The verdict does not depend on how the digits are written, even when the
// bytes of one start another.
func TestDigitsOfSeveralBytes(t *testing.T) {
	check.Property(t, 1500, func(t *rapid.T) {
		c := anyCode(t, "012")
		respell := strings.NewReplacer("0", "👍", "1", "👍🏽", "2", "·")
		var respelt code.Code
		for _, word := range c {
			respelt = append(respelt, respell.Replace(word))
		}
		if got, want := verdict(respelt), verdict(c); got != want {
			t.Fatalf("%v is %s, but %v is %s", respelt, got, c, want)
		}
	})
}

func verdict(c code.Code) string {
	switch d := c.Decodability(); {
	case d.Ambiguity != nil:
		return fmt.Sprint("ambiguous in ", code.Length(d.Ambiguity.Digits))
	case d.Wait != nil:
		return "endless"
	}
	return "bounded"
}

func TestKnownCodes(t *testing.T) {
	for list, want := range map[string]string{
		"":                       "bounded",
		"0":                      "bounded",
		"0 10 110 111":           "bounded",
		"0 01 011 0111":          "bounded",
		"👍 👍🏽":                   "bounded",
		"0 01 11":                "endless",
		"011 01 11":              "endless",
		"00 001 011 01 11":       "endless",
		"0 0 11":                 "ambiguous in 1",
		"0 00 01 1 10 11":        "ambiguous in 2",
		"0 01 10":                "ambiguous in 3",
		"1 011 01110 1110 10011": "ambiguous in 6",
		"· ·−− −−· aaaa aaaaa a": "ambiguous in 4",
		"·− · − aaaa a":          "ambiguous in 2", // in digits, not in bytes
	} {
		if got := verdict(words(list)); got != want {
			t.Errorf("{%s} is %s, want %s", list, got, want)
		}
	}
}

type largeCode struct {
	name, verdict string
	code          code.Code
}

// largeCodes have 1,000 words of up to 256 digits. All but the first three are
// made to have as many dangling suffixes, or moves between them, as they can.
func largeCodes() []largeCode {
	random := rand.New(rand.NewPCG(1, 2))
	fill := func(c code.Code, prefix, digits string) code.Code {
		for len(c) < 1000 {
			word := []byte(prefix)
			for len(word) < 256 {
				word = append(word, digits[random.IntN(len(digits))])
			}
			c = append(c, string(word))
		}
		return c
	}
	var zipf []exact.Number
	for rank := range 1000 {
		zipf = append(zipf, exact.Int(100000/(rank+1)))
	}
	prefixCode := huffman.Build(zipf, huffman.Options{}).Code()
	var reversed, runs, commas code.Code
	for _, word := range prefixCode {
		digits := []byte(word)
		slices.Reverse(digits)
		reversed = append(reversed, string(digits))
	}
	twice, zeros := reversed[0]+reversed[1], strings.Repeat("0", 200)
	for n := range 200 {
		runs, commas = append(runs, zeros[:n+1]), append(commas, "1"+zeros[:n])
	}
	return []largeCode{
		{"prefix", "bounded", prefixCode},
		{"suffix", "endless", reversed},
		{"ambiguous", fmt.Sprint("ambiguous in ", len(twice)), append(slices.Clone(reversed[:999]), twice)},
		{"random", "ambiguous in 256", fill(words("0 1"), "", "01")},
		{"stem", "bounded", fill(words("0"), zeros, "12")},
		{"runs", "ambiguous in 2", fill(runs, zeros, "12")},
		{"commas", "bounded", fill(commas, "1"+zeros, "23")},
		{"twins", "ambiguous in 1", fill(slices.Repeat(words("0"), 500), zeros, "12")},
	}
}

func TestLargeCodes(t *testing.T) {
	for _, c := range largeCodes() {
		if got := verdict(c.code); got != c.verdict {
			t.Errorf("%s is %s, want %s", c.name, got, c.verdict)
		}
	}
}

func BenchmarkDecodability(b *testing.B) {
	for _, c := range largeCodes() {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				c.code.Decodability()
			}
		})
	}
}
