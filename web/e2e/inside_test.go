package e2e

import (
	"bytes"
	"fmt"
	"image"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/core/inspect"
	made "huffman-playground/core/inspect/inspecttest"
	"huffman-playground/web/model/inside"
	"huffman-playground/web/session"
)

func openInside(p *Page, name string, data []byte, way session.Way) {
	p.t.Helper()
	p.Upload(filePicker, name, data)
	p.WantText(".file .name", name)
	p.Act("inside", int(way))
}

func firstChoice(data []byte) inside.Choice {
	file, _ := inspect.Read(data, inspect.Options{})
	return inside.First(file)
}

// wantCode holds the page to a code that was read natively.
func wantCode(p *Page, c inside.Choice) {
	p.t.Helper()
	p.WantText(".findings", c.Verdict().Headline.In("en"))
	p.Wait(`[data-total][data-value="` + strconv.Itoa(c.Costs().Actual) + `"]`)
}

func archive() []byte {
	return made.ZIP(made.Entry{Name: "<b>notes</b>.txt", Data: made.Text(3000)},
		made.Entry{Name: "noise", Data: made.Noise(20_000), Stored: true}, made.Entry{Name: "book.txt", Data: made.Text(300_000)})
}

func TestACodeInsideAZIPWorksInEveryViewAndInALink(t *testing.T) {
	t.Parallel()
	data := archive()
	c := firstChoice(data)
	p := Open(t, "code=a:0,b:10,c:11&text=cab")
	openInside(p, "essay.docx", data, session.Codes)
	wantCode(p, c)
	p.Until(`document.activeElement.closest(".input")`) // the button that had the focus is gone
	p.WantAttr(Button("tab", int(session.FileTab)), "aria-pressed", "true")
	p.Until(`[...document.querySelectorAll("[data-bits]")].reduce((sum, part) => sum + +part.dataset.bits, 0) === %s`, 8*len(data))
	p.WantText("#tree", "copy 4 bytes")
	p.WantText(".totals", "File’s code")
	p.Gone(".message")
	p.WantCount(".inside b", 0)
	p.Act("fold", "stored")
	p.WantText(".stored", "A stored tree would take")
	audit(t, p, "the inside of a ZIP file")
	p.Screenshot("inside-zip")

	p.Click(".picker:nth-of-type(3) .strip > :nth-child(2)")
	c = c.WithBlock(c.Entry.Blocks[1])
	wantCode(p, c)
	p.Act("inside-code", 2)
	wantCode(p, c.WithCode(c.Block.Codes[2]))
	p.Choose(Field("entry"), "1")
	p.WantText(".findings", "has no Huffman code")
	p.Gone("[data-leaf]")
	p.Screenshot("inside-stored")
	p.Choose(Field("entry"), "0")
	c = c.WithEntry(c.File.Entries[0])
	wantCode(p, c.WithCode(c.Block.Codes[1]))
	p.Act("undo-input")
	p.WantValue(Field("entry"), "1")
	p.Choose(Field("entry"), "0")
	c = c.WithCode(c.Block.Codes[1])

	for _, view := range strings.Fields("compare check why practice decode tree") {
		p.Act("view", view)
		p.Wait("main.view-" + view)
		p.WantNoRefusal()
		p.WantText(".findings", c.Verdict().Headline.In("en"))
		p.Screenshot("inside-" + view)
	}
	fresh := NewPage(t)
	fresh.Visit(p.URL())
	fresh.Wait(`[data-total][data-value="` + strconv.Itoa(c.Costs().Actual) + `"]`)

	p.Act("view", "decode")
	p.Act("tab", int(session.CodeTab))
	p.WantValue("#source", "a:0,b:10,c:11")
	p.Act("tab", int(session.FileTab))
	p.Wait(".real-bits")
	p.Act("view", "tree")
	wantCode(p, c)
	p.Choose(Field("inside"), "0")
	p.WantNotice("its bytes are the symbols")
}

func TestOurOwnGzipOpensAndDecodesBitByBit(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=compare&text=abracadabra&unfold=gzip")
	name, data := p.Download(Button("gzip"))
	openInside(p, name, data, session.Codes)
	p.WantText(".findings", "takes 28 bits, exactly what Huffman’s own would")
	p.Act("view", "decode")
	p.WantTexts(".real-bits .output", "abracadabra")
	p.Focus("input[type=range]")
	p.Press(kb.Home)
	p.WantCount(".real-bits .own", 0)
	for range 5 { // a is 0, and b is 100
		p.Press(kb.ArrowRight)
	}
	p.WantTexts(".real-bits .output", "ab")

	openInside(p, "song.gz", made.Gzip([]byte("to be or not to be, to be or not to be"), 9), session.Codes)
	p.WantTexts(".real-bits .output", "to be or not to be, to be or not to be")
	p.WantAttr(".real-bits .copied", "title", "copy 5 bytes from 13 back")
	p.Until(`getComputedStyle(document.querySelector(".real-bits .copied")).display === "inline"`)
	p.WantText("#decoded", "[copy 5 bytes]")
	p.WantText(".real-bits .other", "13 back")
	p.WantText(".findings", "fixed code")
	audit(t, p, "the bits of a file")
	p.Point(".real-bits")
	p.Screenshot("inside-bits")
}

func TestLargeFilesShowProgressAndCanBeCancelled(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	for name, data := range map[string][]byte{
		"photo.jpg":   made.JPEG(made.Photo(4300, 3200), 92),
		"archive.zip": made.ZIP(made.Entry{Name: "a", Data: made.Text(8 << 20)}, made.Entry{Name: "b", Data: made.Text(6 << 20)}),
	} {
		if len(data) < 5e6 {
			t.Fatalf("%s has only %d bytes", name, len(data))
		}
		p.Upload(filePicker, name, data)
		p.WantText(".file .name", name)
		// A click from outside would race the end of the reading.
		p.Run(`new MutationObserver((_, observer) => {
			if (document.querySelector(".progress progress")?.value > 0) {
				observer.disconnect();
				document.querySelector(%s).click();
				window.cancelled = %s;
			}
		}).observe(document.body, {subtree: true, attributes: true})`, Button("cancel"), name)
		p.Act("inside", int(session.Codes))
		p.Until(`window.cancelled === %s`, name)
		p.Gone(".progress")
		p.WantNotice("its bytes are the symbols")
		p.Act("inside", int(session.Codes))
		wantCode(p, firstChoice(data))
	}
}

func TestADamagedFileSaysWhereAndKeepsItsCodes(t *testing.T) {
	t.Parallel()
	photo, zipped := made.JPEG(made.Photo(200, 200), 90), archive()
	encrypted := bytes.Clone(zipped)
	encrypted[bytes.Index(zipped, []byte("PK\x01\x02"))+8] |= 1
	p := Open(t, "")
	for _, c := range []struct {
		name string
		data []byte
		says string
	}{
		{"cut.jpg", photo[:3000], "at byte 3000: the file is cut off"},
		{"secret.zip", encrypted, "<b>notes</b>.txt stopped at byte 46: it is encrypted"},
		{"cut.zip", zipped[:60_000], "book.txt stopped at byte 60,000: the file is cut off"},
	} {
		openInside(p, c.name, c.data, session.Codes)
		p.WantRefusal(c.says)
		wantCode(p, firstChoice(c.data))
	}
	p.WantText(Field("entry"), "book.txt (cannot be read whole)")
	p.Screenshot("inside-damaged")
	openInside(p, "header.jpg", photo[:100], session.Codes)
	p.WantText(".findings", "No Huffman code was found")
	p.Choose(Field("inside"), "2")
	p.WantText(".messages", "cannot read header.jpg as a picture")
}

func TestAPictureIsASource(t *testing.T) {
	t.Parallel()
	ramp := image.NewGray(image.Rect(0, 0, 256, 1000)) // more rows than are read at once
	for i := range ramp.Pix {
		ramp.Pix[i] = byte(i)
	}
	p := Open(t, "")
	openInside(p, "ramp.png", made.PNG(ramp, 0), session.Grey)
	p.WantTotal("huffman", strconv.Itoa(8*len(ramp.Pix)))
	p.WantText(".findings", "8.00 bits a pixel for the grey levels, and 1.00 for")
	p.Choose(Field("inside"), "3")
	p.WantKey("weights", "0: 1000\n1: 255000")
	p.WantAttr(".histogram", "aria-label", "Histogram from −255 to 255. The commonest value is 1.")
	if !strings.Contains(p.Attr(".thumbnail", "style"), "data:image/png") {
		t.Error("there is no thumbnail")
	}
	audit(t, p, "a picture")
}

func TestTheLessonsSamplesOpenOnAPhone(t *testing.T) {
	t.Parallel()
	p := NewPage(t, Phone(360, 740), Dark, Language("it"))
	for _, name := range []string{"sample.zip", "sample.png", "sample.jpg"} {
		p.Visit(p.Host.URL + "learn.it.html")
		_, data := p.Download(fmt.Sprintf(`a[href=%q]`, name))
		c := firstChoice(data)
		p.Loads(func() { p.Click(fmt.Sprintf(`a[href=%q] + a`, name)) })
		p.Ready()
		p.Wait(`[data-total][data-value="` + strconv.Itoa(c.Costs().Actual) + `"]`)
		p.Upload(filePicker, name, data)
		p.Act("inside", int(session.Codes))
		p.WantText(".findings", c.Verdict().Headline.In("it"))
		wantNoSidewaysScroll(t, p, name)
		p.Screenshot("inside-phone-" + name)
	}
	p.Act("view", "decode")
	p.WantText(".real-bits .output", "Cb")
	wantNoSidewaysScroll(t, p, "the bits of a file")
	p.Point(".real-bits .output")
	p.Screenshot("inside-phone-bits")
	audit(t, p, "the bits of a JPEG file")
}

func TestInspectInJavaScript(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	got := Eval[string](p, `JSON.stringify([
		huffman.inspect(huffman.gzip(new TextEncoder().encode("banana")).bytes).codes[1].symbols[0],
		huffman.inspect(new Uint8Array(3)), huffman.inspect("text")])`)
	const want = `[{"symbol":97,"code":"0","count":3},{"error":"This is not a gzip, zlib, ZIP, PNG or JPEG file. ` +
		`As raw DEFLATE it fails at byte 3: the file is cut off."},` +
		`{"error":"The argument must be a Uint8Array."}]`
	if got != want {
		t.Errorf("got %s", got)
	}
}
