package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/api/apitest"
)

const (
	lowerCase = "abcdefghijklmnopqrstuvwxyz"
	aardvark  = "method=fgk&alphabet=" + lowerCase + "&text=aardvark"
)

func TestAdaptiveSenderStepsThroughTheMessage(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=aardvark")
	p.Act("fold", "options")
	p.Focus(Field("method"))
	p.Press(kb.End) // to Vitter's method, and up to FGK: the list must keep the focus
	p.Wait(".tape")
	p.Press(kb.ArrowUp)
	p.WantKey("method", "fgk")
	p.Act("set", "alphabet="+lowerCase)
	p.WantTotal("fgk", "38")
	p.WantTexts(".tape .word", "00000", "1", "010001", "0000011", "0001011", "0", "10", "110001010")

	p.Press(kb.Escape) // the options lie over the tape
	p.Act("symbol", 12)
	p.WantText(".sentence", "v is new")
	p.WantTexts("#tree .made .label", "NYT")
	for _, says := range []string{"NYT splits", "Weights rise", "#48 has come up from #47"} {
		p.Act("step", "next")
		p.WantText(".sentence", says)
	}
	p.WantTexts("#tree .made .number", "#48")
	p.WantTexts("#tree .next .label", "r")
	p.WantText(".tape h2", "26 of 38")
	p.WantCount(".adaptive-nodes tbody tr", 9)

	p.Act("share", "link")
	p.Act("share", "export")
	if svg := p.Value("#shared"); !strings.Contains(svg, "#43") || strings.Contains(svg, "#42") {
		t.Errorf("the export is not of the step:\n%s", svg)
	}
	p.WantAttr(Button("format", 4), "aria-disabled", "true")
}

func TestAdaptiveCodeIsReceivedComparedAndRefused(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=decode&method=vitter&text=")
	p.Type("#bits", "0110")
	p.WantRefusal("cut short at bit 4")
	p.WantTexts("#tree .label", "NYT")
	p.Paste("#bits", "01100001 001100010 11")
	p.WantTexts("#decoded", "abb")
	p.WantNoRefusal()
	p.Act("step", "first")
	p.WantTexts("#decoded", "")
	p.Act("step", "next")
	p.WantTexts("#decoded", "a")
	p.Act("flip", 17)
	p.WantTexts("#decoded", "acc")
	p.WantText(".tape .said", "spares the 1 symbol")

	p.Follow("view=compare")
	p.Act("fold", "examples")
	p.Click(".examples li:last-child a")
	p.WantTotal("fgk", "38")
	p.WantTotal("static", "51") // 18 bits of codewords, 9 of shape and 24 of spellings
	p.WantText(".verdict", "13 fewer")
	p.Act("set", "method=huffman")
	p.WantTotal("huffman", "18")

	p.Follow("method=fgk&" + sixLetters)
	p.WantRefusal("a table alone")
	p.Type("#message", "abb")
	p.WantTotal("fgk", "19")
	p.WantNotice("ignores the table")
	p.Follow("method=vitter&arity=3")
	p.WantRefusal("2 digits and not 3")
	p.Act("static")
	p.Wait("#tree")
	p.WantNoRefusal()
}

func TestAdaptiveAPIGivesTheKnownAnswers(t *testing.T) {
	t.Parallel()
	cases, err := apitest.Load("../api/testdata/adaptive.json")
	if err != nil || len(cases) == 0 {
		t.Fatalf("%d cases: %v", len(cases), err)
	}
	p := Open(t, "")
	for _, c := range cases {
		if err := c.Check(Eval[map[string]any](p, `huffman[%s](%s)`, c.Call, c.Options)); err != nil {
			t.Errorf("%s: %v", c.ID, err)
		}
	}
}
