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
	p.Find("#source").Focus()
	p.Press("x")
	p.WantRefusal("1 MiB")
	p.Until(`document.querySelector("#source").value.includes("x")`)

	p.Follow("text=abracadabra&unit=byte")
	p.Find(filePicker).Upload("huge.bin", make([]byte, model.MaxFile+1))
	p.WantRefusal("huge.bin", "32 MiB")
	p.Find("#source").WantValue("abracadabra")
	p.Find(filePicker).Upload("largest.bin", make([]byte, model.MaxFile))
	p.WantTotal("huffman", "33554432")
}

func TestBigTreeFoldsAndFindRevealsAPath(t *testing.T) {
	t.Parallel()
	p := Open(t, packedLink("weights="+numberedLines("s%d: 1%[1]d", 2000)))
	p.Find(Button("open")).Wait()
	nodes := p.Find("#tree .node").Count()
	if rows := p.Find(symbolCells).Count(); nodes > 300 || rows > 100 {
		t.Errorf("%d nodes and %d rows are drawn", nodes, rows)
	}
	opened := p.Find(Button("open")).Attr("data-arg")
	p.Act("open", opened)
	p.Find(Button("open", opened)).Gone()
	p.Act("refold")
	p.Find("#tree .node").WantCount(nodes)

	p.Act("page", "table=1")
	p.Find(symbolCells).WantText("s32")
	p.Find(Field("find")).Type("s777")
	p.Find(symbolCells).WantTexts("s777")
	p.Find("[data-leaf][data-lit] .label").WantTexts("s777")
	p.Find("#tree > [data-lit]").WantCount(len(p.Find(codeCells).Text()) + 1)
	leaf, frame := p.Find("[data-leaf][data-lit]").Box(), p.Find("#frame").Box()
	if leaf.X < frame.X || leaf.X > frame.X+frame.Width || leaf.Y < frame.Y || leaf.Y > frame.Y+frame.Height {
		t.Errorf("the leaf is at %v, outside the frame %v", leaf, frame)
	}
	p.Press("x")
	p.Find(symbolCells).WantTexts()
}
