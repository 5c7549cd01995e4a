package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestForcedColoursKeepWhatColourShows(t *testing.T) {
	t.Parallel()
	p := Open(t, "", Media("forced-colors", "active"))
	for name, scheme := range map[string]Option{"light": Light, "dark": Dark} {
		p.Set(scheme)
		differ := func(a, b string) {
			t.Helper()
			p.Find(a).Wait()
			if Eval[bool](p, `new Set([%s, %s].map((selector) => {
					const {backgroundColor, borderBottomColor, outline, fill, stroke, strokeWidth} = getComputedStyle(document.querySelector(selector));
					// A forced background keeps its transparency, and then shows the page's.
					const page = getComputedStyle(document.body).backgroundColor;
					return [/^rgba.*, 0\)$/.test(backgroundColor) ? page : backgroundColor, borderBottomColor, outline, fill, stroke, strokeWidth].join();
				})).size === 1`, a, b) {
				t.Errorf("%s: %s looks like %s", name, a, b)
			}
		}
		p.Follow("text=abracadabra&step=2")
		p.Find("tbody tr").Hover()
		differ(".ribbon > [data-lit]", ".ribbon > :not([data-lit])")
		differ("nav [aria-current]", "nav button:not([aria-current])")
		differ(".switch [aria-pressed=true]", ".switch [aria-pressed=false]")
		differ("#tree .made .box", "#tree .inner:not(.made) .box")
		differ("#tree .symbol[data-lit] .box", "#tree .symbol:not([data-lit], .next) .box")
		differ("tr[data-lit]", "tbody tr:not([data-lit])")
		differ(".words [data-lit]", ".words span:not([data-lit])")
		p.Screenshot("forced-colours-" + name)
		for _, control := range []string{".switch [aria-pressed=true]", "#source"} {
			tabTo(p, control)
			wantFocusSeen(p)
		}
		// End moves within a group. Anywhere else, the browser scrolls the page.
		for _, group := range []string{"#tree *", "tbody tr", ".words .word"} {
			tabTo(p, group)
			pressKeys(p, kb.End)
		}

		p.Follow("view=decode&bits=001011101&step=4&" + sixLetters)
		differ(".tape .current", ".tape .unread button")
		differ("#tree .path.inner:not(:first-child) .edge", "#tree .inner:not(.path) .edge")
		p.Screenshot("forced-colours-decode-" + name)
		p.Follow("view=compare")
		differ(".huffman .track i", ".huffman .track")
		p.Screenshot("forced-colours-compare-" + name)
		differ(".radio[aria-pressed=true]", ".radio[aria-pressed=false]")
	}
}

func TestMotionIsReducedOnRequest(t *testing.T) {
	t.Parallel()
	for preference, wantMotion := range map[string]bool{"no-preference": true, "reduce": false} {
		p := Open(t, "step=0&"+sixLetters, Media("prefers-reduced-motion", preference))
		p.Run(`for (const type of ["transitionrun", "animationstart"]) addEventListener(type, () => (window.moved = true))`)
		p.Find("[data-arg=next]").Click()
		p.Find("[data-arg=next]").Click()
		p.Find(".sentence").WantText("Step 2 of 5")
		if wantMotion {
			p.Until(`window.moved`)
		} else if Eval[bool](p, `window.moved || document.getAnimations().length > 0`) {
			t.Error("the tree moves for a reader who asked for no motion")
		}
	}
}
