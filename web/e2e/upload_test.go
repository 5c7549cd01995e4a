package e2e

import (
	"bytes"
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
)

func asUTF16(text string, order binary.AppendByteOrder) (data []byte) {
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return data
}

// totalOf is what the page must show for a text, however it arrives.
func totalOf(p *Page, text string) string {
	p.t.Helper()
	return Eval[string](p, `huffman.analyze({text: %s}).total`, text)
}

func TestBrowserDecodesAFileOrSaysWhyNot(t *testing.T) {
	t.Parallel()
	const text = "perché così\nè già 5 €\n"
	p := Open(t, "")
	for name, content := range map[string][]byte{
		"marked.txt": []byte("\ufeff" + strings.ReplaceAll(text, "\n", "\r\n")),
		"little.txt": asUTF16("\ufeff"+text, binary.LittleEndian),
		"big.txt":    asUTF16("\ufeff"+text, binary.BigEndian),
	} {
		p.Find(filePicker).Upload(name, content)
		p.Find(".file .name").WantText(name)
		p.Find(".file pre").WantTexts(text)
		p.WantTotal("huffman", totalOf(p, text))
	}

	p.Find(filePicker).Upload("unmarked.txt", asUTF16(text, binary.LittleEndian))
	p.WantRefusal("unmarked.txt", "zero bytes")
	p.Find(Field("encoding")).Choose("utf-16le")
	p.Find(".file pre").WantTexts(text)

	p.Find(filePicker).Upload("excel.csv", []byte("lettera;n\r\n\xe8;3\r\n\x80;1\r\n"))
	p.WantRefusal("excel.csv", "UTF-8", "line 2")
	p.Find("[data-leaf]").Gone()
	p.Act("encoding", "windows-1252")
	p.Find("#source").WantValue("lettera;n\nè;3\n€;1\n")
	p.WantTotal("huffman", "4")
	p.Act("as-table", 0)
	p.Find(".file pre").WantTexts("lettera;n\nè;3\n€;1\n")

	p.Find(filePicker).Upload("all.bin", everyByte())
	p.Act("as-bytes")
	p.WantTotal("huffman", "2048")
	p.Find(".file pre").WantText("00 01 02")
}

func TestDroppedFileIsCountedInPiecesAndStaysInTheBrowser(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra&ignore=case")
	p.Run(`performance.clearResourceTimings()`)
	// Nine bytes to a line put a piece's end inside a character, and inside a CRLF.
	p.Find("#source").Drop("long.txt", bytes.Repeat([]byte("😀aAa\r\n"), 140_000))
	p.WantTotal("huffman", "980000")
	p.Find("[data-leaf]").WantCount(3)
	if preview := p.Find(".file pre").Text(); len(preview) > 2000 {
		t.Errorf("the preview has %d bytes", len(preview))
	}
	p.Find("h1").Drop("late.txt", append(bytes.Repeat([]byte("a\n"), 100_000), 0xc3))
	p.WantRefusal("line 100,001")
	p.Act("share", "link")
	p.Find("dialog").WantText("cannot hold a file")
	p.Find("#shared").Gone()
	p.Until(`performance.getEntriesByType("resource").length === 0`)
}

func everyByte() []byte {
	all := make([]byte, 256)
	for i := range all {
		all[i] = byte(i)
	}
	return all
}

// slowDisk lets a test hold back the reading of files: once window.reads are
// used up, reading waits for window.resume(). By the page's clock every read
// takes a second, so each is worth a new progress bar.
var slowDisk = Before(`{
	const read = Blob.prototype.arrayBuffer, waiting = [];
	const clock = performance.now.bind(performance);
	let lost = 0;
	performance.now = () => clock() + lost;
	window.reads = Infinity;
	window.resume = () => { reads = Infinity; waiting.splice(0).forEach((go) => go()); };
	Blob.prototype.arrayBuffer = async function () {
		if (reads-- <= 0) await new Promise((go) => waiting.push(go));
		if (window.broken) throw new DOMException("moved", "NotFoundError");
		const buffer = await read.call(this);
		lost += 1000;
		return buffer;
	};
}`)

func TestFileThatIsCancelledOrUnreadableChangesNothing(t *testing.T) {
	t.Parallel()
	long := bytes.Repeat([]byte("ab"), 1<<20)
	p := Open(t, "text=abracadabra", slowDisk)
	p.Run(`reads = 5`)
	p.Find(filePicker).Upload("long.txt", long)
	p.Until(`((bar) => bar?.value > 0 && bar.value <= 0.25)(document.querySelector(".progress progress"))`)
	p.Act("cancel")
	p.Find(".progress").Gone()
	p.Run(`resume(); reads = 2`)
	p.Settle()
	p.WantTotal("huffman", "23")

	p.Find(filePicker).Upload("moved.txt", long)
	p.Find(".progress").Wait()
	p.Run(`broken = true; resume()`)
	p.WantRefusal("moved.txt")
	p.Find(".progress").Gone()
	p.Find("#source").WantValue("abracadabra")
	p.WantTotal("huffman", "23")
}
