package e2e

import (
	"math"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const queueWeights = `#tree [aria-level="1"]`

func wantStep(p *Page, step int) {
	p.t.Helper()
	p.Find(Field("step")).WantValue(strconv.Itoa(step))
}

// wantQueue checks the weights of the trees in the forest, from left to right.
func wantQueue(p *Page, weights string) {
	p.t.Helper()
	p.Until(`[...document.querySelectorAll(%s)].sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
		.map((e) => e.querySelector(".weight").textContent).join(" ") === %s`, queueWeights, weights)
}

func TestStepsGoForwardAndBackThroughABuild(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters, noGliding)
	wantStep(p, 5)
	p.Act("step", "next") // which at the last step starts again
	p.Find("#tree .next").WantCount(2)
	queues := []string{"5 9 12 13 16 45", "12 13 14 16 45", "14 16 25 45", "25 30 45", "45 55", "100"}
	for step, queue := range queues {
		wantStep(p, step)
		wantQueue(p, queue)
		p.Act("step", "next")
	}
	p.Act("step", "last")
	for step := 4; step >= 2; step-- {
		p.Act("step", "back")
		wantQueue(p, queues[step])
	}
	p.Find(".cost").WantText("14 + 25 = 39")
	p.Find(".sentence").WantText("25")
	p.WantKey("step", "2")
	p.Press(kb.ArrowLeft)
	wantStep(p, 1)
	p.Find(Field("step")).Focus()
	p.Press(kb.ArrowRight + kb.ArrowRight)
	wantQueue(p, queues[3])
	p.Act("step", "last")
	p.WantKey("step", "")
	p.Act("fold", "working")
	p.Find(".working").WantText("14 + 25 + 30 + 55 + 100 = 224")
	p.Find(".working").WantText("5×4 = 224")

	p.Follow(sixLetters + "&step=99")
	wantStep(p, 5)
	p.Follow(sixLetters + "&step=0")
	const current = ".pseudocode [aria-current]"
	p.Act("fold", "pseudocode")
	p.Find(current).WantText("leaf")
	p.Act("step", "next")
	p.Find(current).WantText("lightest")
	p.Find("#tree .next .label").WantTexts("e", "f") // the pair that the sentence names
	p.Find(".sentence").WantText("f\u00a0(5) and e\u00a0(9)")
}

// A merge is lit where its trees stand, then joined there, and only then moved.
func TestAMergePlaysInThreeStages(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters+"&step=0")
	const f, e = `[data-leaf="5"] .box`, `[data-leaf="4"] .box`
	start := p.Find(f).Box()
	p.Run(`addEventListener("animationstart", () => document.getAnimations().forEach((a) => a.pause()))`)
	p.Act("step", "next")
	p.Until(`document.getAnimations().some((a) => a.playState === "paused")`)
	at := func(milliseconds int) (Box, float64) {
		p.Run(`document.getAnimations().forEach((a) => (a.pause(), a.currentTime = %s))`, milliseconds)
		return p.Find(f).Box(), p.Find(e).Box().X - p.Find(f).Box().X
	}
	lit, _ := at(200)
	joined, apart := at(700)
	moving, movingApart := at(1000)
	if math.Abs(lit.X-start.X) > 4 || math.Abs(lit.Y-start.Y) > 4 || joined.Y < lit.Y+30 || math.Abs(joined.X-lit.X) > 20 ||
		moving.X < joined.X+20 || moving.Y != joined.Y || math.Abs(apart-movingApart) > 1 {
		t.Errorf("from %v, f is at %v, %v and %v", start, lit, joined, moving)
	}
}

func TestPlayRunsToTheEndAndPauses(t *testing.T) {
	t.Parallel()
	p := Open(t, "text="+foxLine+"&step=0")
	p.Find(Button("play")).WantAttr("aria-label", "Play")
	p.Act("play")
	p.Find(Button("play")).WantAttr("aria-label", "Pause")
	p.Until(`document.querySelector(%s).value > 0`, Field("step"))
	p.Act("play")
	p.Find(Button("play")).WantAttr("aria-label", "Play")
	p.WantKey("step", p.Find(Field("step")).Value())

	p.Follow("text=abc&step=0")
	p.Act("speed")
	p.Act("speed")
	p.Find(Button("speed")).WantText("4×")
	p.Act("play")
	wantStep(p, 2)
	p.Find(Button("play")).WantAttr("aria-label", "Watch it being built")
}
