package main

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestInputIsDecodedByItsByteOrderMark(t *testing.T) {
	for line, text := range map[string]string{
		"analyze":                     "text: perché\r\n",
		"render --site https://a.edu": "# Così\r\n\r\n```huffman\r\ntext: perché\r\n```\r\n",
	} {
		args := strings.Fields(line)
		_, want, _ := command(text, args...)
		for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
			marked, _ := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(text)
			if status, got, complaints := command(marked, args...); status != 0 || got != want {
				t.Errorf("%s of UTF-16: status %d, and %s%.200s", line, status, complaints, got)
			}
			if status, _, complaints := command(marked[2:], args...); status != 1 || !strings.Contains(complaints, "zero bytes") {
				t.Errorf("%s of UTF-16 with no mark: status %d, and %s", line, status, complaints)
			}
		}
		western := strings.ReplaceAll(text, "é", "\xe9")
		if status, _, complaints := command(western, args...); status != 1 || !strings.Contains(complaints, "not UTF-8") {
			t.Errorf("%s of Windows-1252: status %d, and %s", line, status, complaints)
		}
	}
}
