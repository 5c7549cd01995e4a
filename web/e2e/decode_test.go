package e2e

import (
	"strings"
	"testing"
)

func TestDecoderStepsForwardAndBack(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=decode&text=abfe&"+sixLetters)
	p.Find("#decoded").WantTexts("abfe")
	p.Find("#bits").Type("0 0 101 1101")
	p.Find(".tape [data-s]").WantTexts("0", "0", "101", "1101")
	p.Act("step", "first")
	for _, decoded := range []string{"a", "aa", "aa", "aa", "aab"} {
		p.Act("step", "next")
		p.Find("#decoded").WantTexts(decoded)
	}
	p.Find("#tree .symbol.path .label").WantTexts("b")
	p.Act("step", "back")
	p.Find(".tape .open").WantTexts("10")
	p.WantKey("step", "4")
	p.Act("sample")
	p.Find("#decoded").WantTexts("abfe")

	p.Act("fold", "fixed")
	p.Find(".fixed-pass .word").WantTexts("000", "001", "101", "100")
}

func TestFlippedDigitShowsHowFarTheDamageSpreads(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=decode&"+sixLetters+"&bits=001011101")
	p.Act("flip", 3)
	p.Find(".tape .damaged").WantTexts("0", "0", "111", "0")
	p.WantRefusal("cut short")
	p.Find(Button("flip", 9) + ".faulty").Wait()
	p.Act("flip", 5)
	p.Find("#decoded").WantTexts("aace")
	p.Find(".tape .hint").WantText("back in step")
	p.WantKey("flip", "5")
	p.Act("unflip")
	p.Find("#decoded").WantTexts("aabe")

	p.Follow("view=decode&method=fgk&text=abb&flip=10")
	p.Find(".digits-box .flipped").WantText("Bit 10 is flipped")
	p.Act("unflip")
	p.Find("#decoded").WantTexts("abb")
}

func TestLongMessageAndTapeShowAPageAtATime(t *testing.T) {
	t.Parallel()
	p := Open(t, "text="+strings.Repeat("a", 160)+"bb")
	p.Find(".stream.coded .word").WantCount(80)
	p.Act("page", "message=1")
	p.Act("page", "message=2")
	p.Find(".stream.coded .word").WantTexts("0", "0")

	p.Follow("view=decode&code=a:0,b:1&bits=" + strings.Repeat("0", 160) + "11")
	p.Find(Button("flip")).WantCount(160)
	p.Act("step", "back") // the tape follows the decoder
	p.Find(Button("flip")).WantTexts("1", "1")
}

// The clipboard is shared, so a test that reads it runs alone.
func TestAMessageIsCopiedAsHexAndDecodes(t *testing.T) {
	p := Open(t, "code=a:0,b:10,c:11&text=abcabc")
	p.Act("fold", "copy")
	p.Find(Field("encoded")).WantValue("0101101011")
	p.Act("hex", true)
	p.Act("copy", "encoded")
	p.Find(".copy [role=status]").WantText("Copied")
	hex := p.Clipboard()
	if hex != "0x5a 11" {
		t.Errorf("the clipboard has %q", hex)
	}
	p.Act("view", "decode")
	for _, c := range [][2]string{{"0·10|11", "abc"}, {hex, "abcabc"}} {
		p.Find("#bits").Paste(c[0])
		p.Find("#decoded").WantTexts(c[1])
	}
}
