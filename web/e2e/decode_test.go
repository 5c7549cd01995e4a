package e2e

import (
	"strings"
	"testing"
)

func TestDecoderStepsForwardAndBack(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=decode&text=abfe&"+sixLetters)
	p.WantTexts("#decoded", "abfe")
	p.Type("#bits", "0 0 101 1101")
	p.WantTexts(".tape [data-s]", "0", "0", "101", "1101")
	p.Act("step", "first")
	for _, decoded := range []string{"a", "aa", "aa", "aa", "aab"} {
		p.Act("step", "next")
		p.WantTexts("#decoded", decoded)
	}
	p.WantTexts("#tree .symbol.path .label", "b")
	p.Act("step", "back")
	p.WantTexts(".tape .open", "10")
	p.WantKey("step", "4")
	p.Act("sample")
	p.WantTexts("#decoded", "abfe")

	p.Act("fold", "fixed")
	p.WantTexts(".fixed-pass .word", "000", "001", "101", "100")
}

func TestFlippedDigitShowsHowFarTheDamageSpreads(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=decode&"+sixLetters+"&bits=001011101")
	p.Act("flip", 3)
	p.WantTexts(".tape .damaged", "0", "0", "111", "0")
	p.WantRefusal("cut short")
	p.Wait(Button("flip", 9) + ".faulty")
	p.Act("flip", 5)
	p.WantTexts("#decoded", "aace")
	p.WantText(".tape .hint", "back in step")
	p.WantKey("flip", "5")
	p.Act("unflip")
	p.WantTexts("#decoded", "aabe")

	p.Follow("view=decode&method=fgk&text=abb&flip=10")
	p.WantText(".digits-box .flipped", "Bit 10 is flipped")
	p.Act("unflip")
	p.WantTexts("#decoded", "abb")
}

func TestLongMessageAndTapeShowAPageAtATime(t *testing.T) {
	t.Parallel()
	p := Open(t, "text="+strings.Repeat("a", 160)+"bb")
	p.WantCount(".stream.coded .word", 80)
	p.Act("page", "message=1")
	p.Act("page", "message=2")
	p.WantTexts(".stream.coded .word", "0", "0")

	p.Follow("view=decode&code=a:0,b:1&bits=" + strings.Repeat("0", 160) + "11")
	p.WantCount(Button("flip"), 160)
	p.Act("step", "back") // the tape follows the decoder
	p.WantTexts(Button("flip"), "1", "1")
}
