package session_test

import (
	"fmt"
	"strings"
	"testing"

	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

func TestTypingPastALimitIsRefusedAndKept(t *testing.T) {
	var codewords strings.Builder
	for i := range model.MaxCodewords {
		fmt.Fprintf(&codewords, "s%d: %010[1]b\n", i)
	}
	for _, c := range []struct{ from, key, most, more, limit string }{
		{"", "text", strings.Repeat("a", link.MaxText), "a", "1 MiB"},
		{"", "weights", "a 1\nb " + strings.Repeat("9", 100), "9", "100 digits"},
		{"view=check", "code", codewords.String(), "last: 1111111111\n", "1000"},
	} {
		s := open(c.from)
		for _, typed := range []string{c.most, c.most + c.more, c.most} {
			play(s, c.key+"="+typed)
			refusal := s.Editor.Refusal().Error()
			if kept, _ := s.Editor.State.Get(c.key); kept != typed {
				t.Errorf("%s: %d of %d bytes are kept", c.key, len(kept), len(typed))
			} else if typed == c.most && refusal != "" || typed != c.most && !strings.Contains(refusal, c.limit) {
				t.Errorf("%s of %d bytes has the refusal %q", c.key, len(typed), refusal)
			}
		}
	}
}
