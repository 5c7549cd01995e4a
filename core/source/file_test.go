package source_test

import (
	"encoding/binary"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
)

func inUTF16(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestSniff(t *testing.T) {
	noise := make([]byte, 4096)
	rand.NewChaCha8([32]byte{}).Read(noise)
	for _, c := range []struct {
		name, head string
		want       source.Encoding
	}{
		{"empty", "", source.UTF8},
		{"ASCII", "a\tb\r\n\f\x1a", source.UTF8},
		{"UTF-8", "perché 😀", source.UTF8},
		{"UTF-8 with a mark", "\ufeffa", source.UTF8},
		{"UTF-8 cut inside a code point", strings.Repeat("の", source.SniffSize)[:source.SniffSize], source.UTF8},
		{"UTF-8 with a stray byte", "perché \x92 così", source.UTF8},
		{"Windows-1252 with a pair that passes for UTF-8", "\xabPERCH\xc9\xbb \xe8", source.Windows1252},
		{"Windows-1252", "citt\xe0 e \x80", source.Windows1252},
		{"Windows-1252 that ends in an accent", "perch\xe9", source.Windows1252},
		{"UTF-16LE with a mark", inUTF16(binary.LittleEndian, "\ufeff漢"), source.UTF16LE},
		{"UTF-16BE with a mark", inUTF16(binary.BigEndian, "\ufeff漢"), source.UTF16BE},
		{"UTF-16LE", inUTF16(binary.LittleEndian, "perché 😀\r\n"), source.UTF16LE},
		{"UTF-16BE", inUTF16(binary.BigEndian, "perché 😀\r\n"), source.UTF16BE},
		{"Russian UTF-16LE", inUTF16(binary.LittleEndian, "дерево и код"), source.UTF16LE},
		{"Japanese UTF-16BE", inUTF16(binary.BigEndian, "木の葉は、記号です。\n"), source.UTF16BE},
		{"UTF-32", "\xff\xfe\x00\x00a\x00\x00\x00", source.Binary},
		{"PNG", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", source.Binary},
		{"digits and a stray zero", strings.Repeat("a,100\n", 20) + "b\x00", source.Binary},
		{"zeros", strings.Repeat("\x00", 64), source.Binary},
		{"noise", string(noise), source.Binary},
	} {
		if got := source.Sniff([]byte(c.head)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestLineEnds(t *testing.T) {
	check.Property(t, 2000, func(t *rapid.T) {
		pieces := rapid.SliceOf(rapid.StringOfN(rapid.SampledFrom([]rune("a\r\n")), 0, 4, -1)).Draw(t, "pieces")
		var ends source.LineEnds
		var got []byte
		for _, piece := range pieces {
			got = append(got, ends.Rewrite([]byte(piece))...)
		}
		text := strings.Join(pieces, "")
		if want := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text); string(got) != want || ends.Changed != (want != text) {
			t.Fatalf("%q becomes %q, changed %v", pieces, got, ends.Changed)
		}
	})
}
