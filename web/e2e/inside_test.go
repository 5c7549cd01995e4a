package e2e

import (
	"bytes"
	"fmt"
	"image"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/core/inspect"
	made "huffman-playground/core/inspect/inspecttest"
	"huffman-playground/web/model/inside"
	"huffman-playground/web/session"
)

func openInside(p *Page, name string, data []byte, kind session.SymbolKind) {
	p.t.Helper()
	p.Find(filePicker).Upload(name, data)
	p.Find(".file .name").WantText(name)
	p.Act("inside", int(kind))
}

func firstChoice(data []byte) inside.Choice {
	file, _ := inspect.Read(data, inspect.Options{})
	return inside.First(file)
}

// wantCode holds the page to a code that was read natively.
func wantCode(p *Page, c inside.Choice) {
	p.t.Helper()
	p.Find(".in-file").WantText(c.Verdict().Headline.In("en"))
	p.Find(`[data-total][data-value="` + strconv.Itoa(c.Costs().Actual) + `"]`).Wait()
}

func TestAZIPsCodesCanBeChosen(t *testing.T) {
	t.Parallel()
	data := made.ZIP(made.Entry{Name: "<b>notes</b>.txt", Data: made.Text(3000)},
		made.Entry{Name: "noise", Data: made.Noise(2000), Stored: true}, made.Entry{Name: "book.txt", Data: made.Text(300_000)})
	c := firstChoice(data)
	p := Open(t, "")
	openInside(p, "essay.docx", data, session.Codes)
	wantCode(p, c)
	p.Until(`document.activeElement.closest(".input")`) // the button that had the focus is gone
	p.Find(".totals").WantText("File’s code")
	p.Find(".inside b").WantCount(0)
	p.Act("fold", "stored")
	p.Find(".stored").WantText("A stored tree would take")
	audit(t, p, "the inside of a ZIP file")

	p.Find(".picker:nth-of-type(2) .strip > :nth-child(2)").Click()
	c = c.WithBlock(c.Entry.Blocks[1])
	wantCode(p, c)
	p.Act("inside-code", 2)
	wantCode(p, c.WithCode(c.Block.Codes[2]))
	p.Find(Field("entry")).Choose("1")
	p.Find(".in-file").WantText("has no Huffman code")
	p.Find("[data-leaf]").Gone()
	p.Find(Field("inside")).Choose("0")
	p.Find(".in-file").Gone()
}

func TestAHexDumpOpensAndDecodesBitByBit(t *testing.T) {
	t.Parallel()
	const song = "to be or not to be"
	p := Open(t, fmt.Sprintf("text=%x", made.Deflate([]byte(song), 9)))
	p.Act("open-dump")
	p.Find(".in-file").Wait()
	p.Act("view", "decode")
	p.Find(".file-bits .output code").WantTexts("to be or not [to be]")
	p.Find(`.file-bits [data-label="13 back"]`).Wait()
	audit(t, p, "the bits of a file")
	p.Find("input[type=range]").Focus()
	p.Press(kb.Home)
	p.Find(".file-bits .output code").Gone()

	p.Follow("text=78+9c+05+00+92+00+00")
	p.Act("open-dump")
	p.WantRefusal("Kraft sum of 3/2")
	p.Act("check-lengths")
	p.WantKey("view", "check")
	p.Find("#verdict").WantText("3/2")
}

func TestALargeFileShowsProgressAndCanBeCancelled(t *testing.T) {
	t.Parallel()
	data := bytes.Repeat(made.JPEG(made.Photo(600, 600), 95), 10)
	// By this clock the reading is slow on any machine.
	p := Open(t, "", Before(`{ const clock = performance.now.bind(performance); performance.now = () => 3 * clock() }`))
	p.Find(filePicker).Upload("burst.jpg", data)
	p.Find(".file .name").WantText("burst.jpg")
	// A click from outside would race the end of the reading.
	p.Run(`new MutationObserver((_, observer) => {
		if (document.querySelector(".progress progress")?.value > 0) {
			observer.disconnect();
			document.querySelector(%s).click();
			window.cancelled = true;
		}
	}).observe(document.body, {subtree: true, attributes: true})`, Button("cancel"))
	p.Act("inside", int(session.Codes))
	p.Until(`window.cancelled`)
	p.Find(".progress").Gone()
	p.Find(".in-file").Gone()
	p.Act("inside", int(session.Codes))
	wantCode(p, firstChoice(data))
	p.Find(Field("entry")).WantText("picture 10 (600 × 600)")
}

func TestAPictureIsASource(t *testing.T) {
	t.Parallel()
	ramp := image.NewGray(image.Rect(0, 0, 256, 1000)) // more rows than are read at once
	for i := range ramp.Pix {
		ramp.Pix[i] = byte(i)
	}
	data := made.PNG(ramp, 0)
	p := Open(t, "")
	openInside(p, "ramp.png", data, session.Grey)
	p.WantTotal("huffman", strconv.Itoa(8*len(ramp.Pix)))
	p.Find(".in-file").WantText("8.00 bits a pixel for the grey levels, and 1.00 for")
	p.Find(Field("inside")).Choose("3")
	p.WantKey("weights", "0: 1000\n1: 255000")
	p.Find(".histogram").WantAttr("aria-label", "Histogram from −255 to 255. The commonest value is 1.")
	if !strings.Contains(p.Find(".thumbnail").Attr("style"), "data:image/png") {
		t.Error("there is no thumbnail")
	}
	audit(t, p, "a picture")
	openInside(p, "cut.png", data[:20], session.Grey)
	p.Find(".messages").WantText("cannot read cut.png as a picture")
}

func TestTheLessonsSampleOpensOnAPhone(t *testing.T) {
	t.Parallel()
	p := NewPage(t, Phone(360, 740), Dark, Language("it"))
	p.Visit(p.Host.URL + "learn.it.html")
	// The lesson's figures may still be taking their heights, so a pointer could miss a link under them.
	response, err := http.Get(p.Host.URL + p.Find(`a[download][href$=".jpg"]`).Attr("href"))
	p.check(err)
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	p.check(err)
	c := firstChoice(data)
	p.Find(`a[href="sample.jpg"] + a`).Focus()
	p.Loads(func() { p.Press(kb.Enter) })
	p.Ready()
	p.Find(`[data-total][data-value="` + strconv.Itoa(c.Costs().Actual) + `"]`).Wait()
	openInside(p, "sample.jpg", data, session.Codes)
	p.Find(".in-file").WantText(c.Verdict().Headline.In("it"))
	p.Act("view", "decode")
	p.Find(".file-bits .output").WantText("Cb")
	wantNoSidewaysScroll(t, p, "the bits of a file")

	got := Eval[string](p, `JSON.stringify([
		huffman.inspect(huffman.gzip(new TextEncoder().encode("banana")).bytes).codes[1].symbols[0],
		Object.keys(huffman.inspect(new Uint8Array(3))), huffman.inspect("text")])`)
	if got != `[{"symbol":97,"code":"0","count":3},["error"],{"error":"The argument must be a Uint8Array."}]` {
		t.Errorf("huffman.inspect gives %s", got)
	}
}
