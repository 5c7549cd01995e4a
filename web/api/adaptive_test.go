package api_test

import (
	"slices"
	"strings"
	"testing"
)

func TestAdaptiveRefusalsNameTheirCause(t *testing.T) {
	const a = "01100001"
	var many strings.Builder
	for r := range rune(4097) {
		many.WriteRune(0x4e00 + r)
	}
	for _, c := range [][]string{
		{"Type a message", "analyze", "weights", "a:1,b:2"},
		{"Type a message", "svg", "seed", "1"},
		{"2 digits and not 3", "encode", "text", "ab", "arity", "3"},
		{"a word or a block", "encode", "text", "ab", "unit", "word"},
		{"a word or a block", "decode", "bits", a, "block", "2"},
		{"at least two", "encode", "text", "a", "alphabet", "a"},
		{", again at place 4", "encode", "text", "a", "alphabet", "a,b,c"},
		{"␣, symbol 2 of", "encode", "text", "a b", "alphabet", "ab"},
		{"more than 4096", "analyze", "text", many.String()},
		{"1 MiB", "encode", "text", "a", "alphabet", strings.Repeat("a", 1<<20+1)},
		{"cut short at bit 9", "decode", "bits", a + "0"},
		{"Digit 9 is 2", "decode", "bits", a + "2"},
		{"Digit 9 is 1", "decode", "bits", a + "1\ufe0f\u20e3"},
		{"bit 8 is no character", "decode", "bits", "01111111", "flip", "1"},
		{"spell a as new", "decode", "bits", a + "0" + a},
		{"Give text", "analyze", "bits", a, "view", "decode"},
		{"Give text", "svg", "bits", a},
	} {
		refusal, _ := ask(t, c[1], append(c[2:], "method", "fgk")...)["error"].(string)
		if !strings.Contains(refusal, c[0]) {
			t.Errorf("%.60q: got %q", c, refusal)
		}
	}
}

func TestAdaptiveRoundTrip(t *testing.T) {
	for _, text := range []string{"a", "più città 🇮🇹", "\x00\r\n\ufffd", strings.Repeat("mississippi ", 100)} {
		for _, method := range []string{"fgk", "vitter"} {
			bits := ask(t, "encode", "method", method, "text", text)["bits"].(string)
			back := ""
			for _, symbol := range ask(t, "decode", "method", method, "bits", bits)["symbols"].([]any) {
				back += symbol.(string)
			}
			if total := ask(t, "analyze", "method", method, "text", text)["total"]; back != text || total != asJSON(len(bits)) {
				t.Errorf("%s: %q came back as %q, in %d bits of %v", method, text, back, len(bits), total)
			}
		}
	}
	ask(t, "analyze", "method", "fgk", "text", "") // its numbers must be plain too
}

func TestReceiverDrawsTheSendersTreeFromDigitsAlone(t *testing.T) {
	bits := ask(t, "encode", "method", "vitter", "text", "bookkeeper")["bits"].(string)
	var seen []any
	for _, step := range []string{"0", "1", "9", "20", "999"} {
		sent := ask(t, "svg", "method", "vitter", "step", step, "text", "bookkeeper")["svg"]
		received := ask(t, "svg", "method", "vitter", "step", step, "bits", bits, "view", "decode")["svg"]
		if sent == nil || sent != received || slices.Contains(seen, sent) {
			t.Errorf("step %s:\n%v\n%v", step, sent, received)
		}
		seen = append(seen, sent)
	}
}
