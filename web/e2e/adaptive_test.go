package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const (
	lowerCase = "abcdefghijklmnopqrstuvwxyz"
	aardvark  = "method=fgk&alphabet=" + lowerCase + "&text=aardvark"
)

func TestAdaptiveSenderStepsThroughTheMessage(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=aardvark")
	p.Act("fold", "options")
	p.Find(Field("method")).Focus()
	p.Press(kb.End) // to Vitter's method, and up to FGK: the list must keep the focus
	p.Find(".tape").Wait()
	p.Press(kb.ArrowUp)
	p.WantKey("method", "fgk")
	p.Act("set", "alphabet="+lowerCase)
	p.WantTotal("fgk", "38")
	p.Find(".tape .word").WantTexts("00000", "1", "010001", "0000011", "0001011", "0", "10", "110001010")

	p.Press(kb.Escape) // the options lie over the tape
	p.Act("symbol", 12)
	p.Find(".sentence").WantText("v is new")
	p.Find("#tree .made .label").WantTexts("NYT")
	for _, says := range []string{"NYT splits", "Weights rise", "#48 has come up from #47"} {
		p.Act("step", "next")
		p.Find(".sentence").WantText(says)
	}
	p.Find("#tree .made .number").WantTexts("#48")
	p.Find("#tree .next .label").WantTexts("r")
	p.Find(".tape h2").WantText("26 of 38")
	p.Find(".adaptive-nodes tbody tr").WantCount(9)

	p.Act("share", "link")
	p.Act("share", "export")
	if svg := p.Find("#shared").Value(); !strings.Contains(svg, "#43") || strings.Contains(svg, "#42") {
		t.Errorf("the export is not of the step:\n%s", svg)
	}
	p.Find(Button("format", 4)).WantAttr("aria-disabled", "true")
}

func TestAdaptiveCodeIsReceivedComparedAndRefused(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=decode&method=vitter&text=")
	p.Find("#bits").Type("0110")
	p.WantRefusal("cut short at bit 4")
	p.Find("#tree .label").WantTexts("NYT")
	p.Find("#bits").Paste("01100001 001100010 11")
	p.Find("#decoded").WantTexts("abb")
	p.WantNoRefusal()
	p.Act("step", "first")
	p.Find("#decoded").WantTexts("")
	p.Act("step", "next")
	p.Find("#decoded").WantTexts("a")
	p.Act("flip", 17)
	p.Find("#decoded").WantTexts("acc")
	p.Find(".tape .said").WantText("spares the 1 symbol")

	p.Follow("view=compare")
	p.Act("fold", "examples")
	p.Find(".examples li:last-child a").Click()
	p.WantTotal("fgk", "38")
	p.WantTotal("static", "51") // 18 bits of codewords, 9 of shape and 24 of spellings
	p.Find(".verdict").WantText("13 fewer")
	p.Act("set", "method=huffman")
	p.WantTotal("huffman", "18")

	p.Follow("method=fgk&" + sixLetters)
	p.WantRefusal("a table alone")
	p.Find("#message").Type("abb")
	p.WantTotal("fgk", "19")
	p.WantNotice("ignores the table")
	p.Follow("method=vitter&arity=3")
	p.WantRefusal("2 digits and not 3")
	p.Act("static")
	p.Find("#tree").Wait()
	p.WantNoRefusal()
}
