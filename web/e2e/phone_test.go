package e2e

import (
	"fmt"
	"math"
	"net/url"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

var smallPhone = Phone(375, 667)

// illegible lists what keeps a reader from seeing every tree whole by scrolling the page alone.
const illegible = `[...document.querySelectorAll(".figure .frame")].flatMap((frame) => {
	const faults = [], room = frame.getBoundingClientRect(), tree = frame.querySelector("svg");
	if (frame.scrollWidth > frame.clientWidth + 1 || frame.scrollHeight > frame.clientHeight + 1) faults.push("the frame scrolls");
	for (const e of tree.querySelectorAll(".box, text:not(:empty)")) {
		const b = e.getBoundingClientRect(), size = parseFloat(getComputedStyle(e).fontSize) * tree.getScreenCTM().a;
		if (b.left < Math.max(0, room.left) || b.right > Math.min(innerWidth, room.right) || b.top < room.top || b.bottom > room.bottom) {
			faults.push("cut off: " + e.outerHTML);
		}
		if (e.matches("text") && size < 11) faults.push(size + " px: " + e.outerHTML);
	}
	return faults;
}).slice(0, 3)`

// eachStep presses First, and then Next up to so many times or to the end, and calls check at every step.
func eachStep(p *Page, most int, check func(step int)) {
	p.t.Helper()
	if p.Find(Field("step")).Count() == 0 {
		return
	}
	steps, _ := strconv.Atoi(p.Find(Field("step")).Attr("max"))
	for step, move := 0, "first"; step <= min(most, steps); step, move = step+1, "next" {
		p.Run(`document.querySelector(%s).click()`, Button("step", move))
		p.Settle()
		check(step)
	}
}

func TestPhoneShowsEveryLeafWholeInEveryView(t *testing.T) {
	t.Parallel()
	p := Open(t, "", smallPhone, noGliding)
	for _, more := range []string{
		"", "embed=1", "arity=3", "view=decode", "view=compare&method=shannon", "view=check", "view=why&part=3", "view=practice", "method=vitter",
	} {
		p.Follow("text=" + url.QueryEscape(foxLine) + "&" + more)
		p.Find("#tree [data-leaf]").Wait()
		if faults := Eval[[]string](p, illegible); len(faults) > 0 {
			t.Errorf("%s: %q", more, faults)
		}
	}

	// No table cuts a number.
	p.Follow("lang=it&unfold=working&text=" + danteLine)
	p.Find(".working").WantText("2,5443")
	if cut := Eval[[]string](p, `[...document.querySelectorAll("main td")].filter((e) => e.getBoundingClientRect().right > innerWidth - 10).map((e) => e.textContent)`); len(cut) > 0 {
		t.Errorf("cut off: %q", cut)
	}
}

func TestPhoneOpensOnTheRibbonsAndTheTree(t *testing.T) {
	t.Parallel()
	p := Open(t, "", smallPhone, noGliding)
	for _, language := range []string{"en", "it"} {
		p.Follow("text=abracadabra&lang=" + language)
		wantInView(p, language, "#source", ".totals .verdict", "[data-ribbon]", ".saved strong", ".play span", `#tree [aria-level="2"] .box`)
	}
	p.Find(Button("play")).Tap()
	p.Find(".sentence").WantText("Passo 1 di 4")

	// The sentence, the buttons and the merge are in sight together, and the buttons keep still.
	buttons := p.Find(Button("step", "next")).Box()
	for link, about := range map[string][]string{
		"lang=it&text=" + danteLine:     {"#tree .made .box", "#tree .next .box"},
		"view=decode&text=" + foxLine:   {"#tree .made .box"},
		"method=vitter&text=" + foxLine: {"#tree .made .box"},
	} {
		p.Follow(link)
		eachStep(p, 9, func(step int) {
			when := fmt.Sprint(link, ", step ", step)
			if step > 0 {
				wantInView(p, when, append(about, ".sentence", ".transport button")...)
			}
			if now := p.Find(Button("step", "next")).Box(); math.Abs(now.X-buttons.X) > 1 || math.Abs(now.Y-buttons.Y) > 1 {
				t.Errorf("%s: Next moved from %v to %v", when, buttons, now)
			}
		})
	}
}

// outOfView lists the elements that are not wholly in the window, or that lie under something else.
const outOfView = `%s.flatMap((selector) => {
	const all = [...document.querySelectorAll(selector)];
	return all.length === 0 ? ["there is no " + selector] : all.filter((e) => {
		const b = e.getBoundingClientRect(), over = document.elementFromPoint(b.x + b.width / 2, b.bottom - 3);
		return b.height === 0 || b.top < 0 || b.bottom > innerHeight || b.left < 0 || b.right > innerWidth ||
			!(e.contains(over) || e.closest("svg")?.contains(over));
	}).map((e) => e.outerHTML.slice(0, 100));
})`

func wantInView(p *Page, when string, selectors ...string) {
	p.t.Helper()
	p.Settle()
	if out := Eval[[]string](p, outOfView, selectors); len(out) > 0 {
		p.t.Errorf("%s: out of view: %q", when, out)
	}
}

func TestTreeTurnsWithThePhoneAndTheArrowsWithIt(t *testing.T) {
	t.Parallel()
	p := Open(t, "text="+danteLine, smallPhone)
	p.Find("#frame.sideways").Wait()
	p.Set(Phone(900, 375))
	p.Find("#frame:not(.sideways)").Wait()
	p.Set(smallPhone)
	p.Find("#frame.sideways").Wait()
	audit(t, p, "a sideways tree")
	p.Find(`#tree [tabindex="0"]`).Focus()
	for _, move := range []struct{ key, weight string }{
		{kb.ArrowRight, "14"}, {kb.ArrowDown, "21"}, {kb.ArrowRight, "9"}, {kb.ArrowUp, "8"}, {kb.ArrowLeft, "14"},
	} {
		p.Press(move.key)
		p.Find("#tree :focus .weight").WantText(move.weight)
	}
	p.Follow("text=banana")
	p.Find("#frame:not(.sideways)").Wait()
}
