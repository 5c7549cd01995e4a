package api

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/inside"
)

const (
	// MaxListed is the most symbols that Inspect lists, in all of a file's codes together.
	MaxListed  = 2_000_000
	maxNotices = 100
)

// Inspect returns the Huffman codes inside a file or a hex dump of one, as JSON with a line for each code.
//
// It is text, unlike the results of [Calls]: an archive can have a million symbols, and a
// browser parses them many times faster than Go can hand them over one by one.
func Inspect(data []byte) (string, error) {
	if listed, _ := inside.FromDump(string(data)); listed != nil {
		data = listed
	}
	f, err := inside.Read(data, inspect.Options{})
	if err != nil {
		return "", err
	}
	var out strings.Builder
	fmt.Fprintf(&out, `{"format": "%s",`+"\n"+`"bits": {`, f.Format)
	for part, name := range [len(f.Bits)]string{"headers", "tables", "codewords", "extra", "stored", "unread"} {
		fmt.Fprintf(&out, `%s"%s": %d`, comma(part), name, f.Bits[part])
	}
	out.WriteString("},\n\"codes\": [")
	notices := slices.Concat(inside.Faults(f, maxNotices), inside.Trailers(f, maxNotices), writeCodes(&out, f))
	out.WriteString("\n]")
	if len(notices) > 0 {
		out.WriteString(",\n\"notices\": [")
		for i, notice := range notices {
			out.WriteString(comma(i) + quote(notice.In(lang.English)))
		}
		out.WriteString("]")
	}
	if check, found := inside.BrokenTable(f, lang.English); found {
		out.WriteString(",\n\"check\": " + quote(check.String()))
	}
	out.WriteString("}\n")
	return out.String(), nil
}

// writeCodes returns a notice for what it leaves out.
func writeCodes(out *strings.Builder, f *inspect.File) []lang.Message {
	codes, listed := 0, 0
	for e, entry := range f.Entries {
		name := ""
		if entry.Name != "" {
			name = `"name": ` + quote(entry.Name) + ", "
		}
		for b, block := range entry.Blocks {
			for _, c := range block.Codes {
				symbols := c.Symbols()
				// A long name, which each code repeats, takes the room of many symbols.
				listed += len(symbols) + len(name)/32
				if listed > MaxListed {
					return []lang.Message{lang.InsideTooManyListed.With(codes, MaxListed)}
				}
				fmt.Fprintf(out, "%s\n"+`{"kind": "%s", "entry": %d, %s"block": %d, "standard": %t, "tableBits": %d, "symbols": [`,
					strings.TrimSpace(comma(codes)), c.Kind, e, name, b, c.Standard, c.TableBits)
				for i, s := range symbols {
					out.WriteString(comma(i) + `{"symbol": ` + strconv.Itoa(s.Symbol) + `, "code": "` + s.Codeword +
						`", "count": ` + strconv.Itoa(s.Count) + "}")
				}
				out.WriteString("]}")
				codes++
			}
		}
	}
	return nil
}

// comma is what stands before item i of a list.
func comma(i int) string {
	if i == 0 {
		return ""
	}
	return ", "
}

// quote writes a JSON string. The wasm does without encoding/json, for its size.
func quote(text string) string {
	quoted := []byte{'"'}
	for _, b := range []byte(text) {
		if b < ' ' || b == '"' || b == '\\' {
			quoted = fmt.Appendf(quoted, `\u%04x`, b)
		} else {
			quoted = append(quoted, b)
		}
	}
	return string(append(quoted, '"'))
}
