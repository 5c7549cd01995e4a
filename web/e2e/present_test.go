package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestPresentShowsASlideAndEscapeReturns(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters+"&step=0", Viewport(1280, 720))
	p.Act("present")
	p.Wait("#app.slide")
	p.Gone("header, #source")
	p.WantText(`[data-total="huffman"]`, "?")
	p.Press(kb.PageDown + kb.ArrowRight)
	p.WantText(".sentence", "Step 2 of 5")
	p.WantText(".verdict", "224")

	p.Press(kb.Escape)
	p.Wait("header")
	p.WantText(".sentence", "Step 2 of 5")
	p.WantKey("step", "2")
	p.Until(`document.activeElement.dataset.do === "present" && !location.hash.includes("slide")`)
	p.Wait(Button("undo-input") + "[aria-disabled]")

	p.Act("present")
	p.Act("end-presenting")
	p.Wait("#source")
}

// slides are screens of every view, and of each part of one that has a layout of its own.
var slides = []string{
	sixLetters + "&step=3", "text=" + foxLine, "method=fgk&text=bookkeeper&step=12",
	"view=decode&text=abracadabra&step=7", "view=decode&method=vitter&text=bookkeeper",
	"view=compare&" + sixLetters, "view=compare&block=2&text=mississippi", "view=compare&method=fgk&text=bookkeeper",
	"view=check&code=a:0,b:00,c:01,d:1", "view=check&weights=a:4,b:2,c:2,d:1,e:1&code=a:00,b:01,c:10,d:110,e:111",
	"view=why&part=2", "view=why&part=3&step=2", "view=why&part=4",
	"view=practice&" + sixLetters + "&moves=4-5", "view=practice&kind=decode&seed=a", "view=practice&kind=total&seed=a&solution=1",
}

func TestEveryViewFitsItsSlide(t *testing.T) {
	t.Parallel()
	p := Open(t, "", Viewport(1280, 720))
	for _, language := range []string{"en", "it"} {
		for _, slide := range slides {
			p.Follow(slide + "&lang=" + language)
			p.Act("present")
			p.Wait("#app.slide")
			p.Settle()
			outside := Eval[[]string](p, `[...document.querySelectorAll("main :is(p, h2, td, button, #tree)")].filter((e) => {
				const { right, bottom, width } = e.getBoundingClientRect();
				return width > 1 && (right > innerWidth + 1 || bottom > innerHeight + 1);
			}).map((e) => e.textContent.slice(0, 30))`)
			size := Eval[float64](p, `parseFloat(getComputedStyle(document.querySelector("#app")).fontSize)`)
			if len(outside) > 0 || size < 17 {
				t.Errorf("%s in %s has type of %.1f px, and outside the window %q", slide, language, size, outside)
			}
			p.Press(kb.Escape)
			p.Wait("header")
		}
	}
	p.Follow("view=compare")
	p.Act("present")
	p.Until(`[...document.querySelectorAll(".slide .comparison .track i")].filter((bar) => bar.offsetWidth > 100).length >= 6`)
}
