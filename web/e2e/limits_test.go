package e2e

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"fmt"
	"strings"
	"testing"

	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// packedLink returns a query as the key z.
func packedLink(query string) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestSpeed)
	w.Write([]byte(query))
	w.Close()
	return "z=" + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// numberedLines writes a format once for each number below n.
func numberedLines(format string, n int) string {
	var lines strings.Builder
	for i := range n {
		fmt.Fprintf(&lines, format+"\n", i)
	}
	return lines.String()
}

func TestInputPastALimitIsRefusedAndKept(t *testing.T) {
	t.Parallel()
	line := strings.Repeat("😀", 255) + "abc\n"
	p := Open(t, packedLink("text="+strings.Repeat(line, link.MaxText/len(line))))
	p.WantTotal("utf8", "8388608")
	p.Focus("#source")
	p.Press("x")
	p.WantRefusal("1 MiB")
	p.Until(`document.querySelector("#source").value.includes("x")`)

	p.Follow("text=abracadabra&unit=byte")
	p.Upload(filePicker, "huge.bin", make([]byte, model.MaxFile+1))
	p.WantRefusal("huge.bin", "32 MiB")
	p.WantValue("#source", "abracadabra")
	p.Upload(filePicker, "largest.bin", make([]byte, model.MaxFile))
	p.WantTotal("huffman", "33554432")
}

func TestBigTreeFoldsAndFindRevealsAPath(t *testing.T) {
	t.Parallel()
	p := Open(t, packedLink("weights="+numberedLines("s%d: 1%[1]d", 2000)))
	p.Wait(Button("open"))
	nodes := p.Count("#tree .node")
	if rows := p.Count(symbolCells); nodes > 300 || rows > 100 {
		t.Errorf("%d nodes and %d rows are drawn", nodes, rows)
	}
	opened := p.Attr(Button("open"), "data-arg")
	p.Act("open", opened)
	p.Gone(Button("open", opened))
	p.Act("refold")
	p.WantCount("#tree .node", nodes)

	p.Act("page", "table=1")
	p.WantText(symbolCells, "s32")
	p.Type(Field("find"), "s777")
	p.WantTexts(symbolCells, "s777")
	p.WantTexts("[data-leaf][data-lit] .label", "s777")
	p.WantCount("#tree > [data-lit]", len(p.Text(codeCells))+1)
	leaf, frame := p.Box("[data-leaf][data-lit]"), p.Box("#frame")
	if leaf.X < frame.X || leaf.X > frame.X+frame.Width || leaf.Y < frame.Y || leaf.Y > frame.Y+frame.Height {
		t.Errorf("the leaf is at %v, outside the frame %v", leaf, frame)
	}
	p.Press("x")
	p.WantTexts(symbolCells)
}
