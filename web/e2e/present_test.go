package e2e

import (
	"net/url"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestPresentShowsASlideAndEscapeReturns(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra", Viewport(1280, 720))
	p.Act("present")
	p.Find(".answers:not([inert]) .quoted").WantText("abracadabra")
	p.Find("header, #source").Gone()
	if ribbon := p.Find(`[data-ribbon="fixed"]`).Box(); ribbon.Width < 1100 || ribbon.Height < 80 {
		t.Errorf("the ribbon is %v", ribbon)
	}
	p.Press(kb.PageDown)
	p.Find(".stage:not([inert])").Wait()
	if tree := p.Find("#tree").Box(); tree.Height < 550 {
		t.Errorf("the tree is %v", tree)
	}
	p.Press(kb.PageUp + kb.PageUp + kb.ArrowLeft)
	p.Find(".stage:not([inert]) .sentence").WantText("Step 2 of 4")

	p.Press(kb.Escape)
	p.Find("header").Wait()
	p.WantKey("step", "2")
	p.Until(`document.activeElement.dataset.do === "present" && !location.hash.includes("slide")`)
	p.Find(Button("undo-input")).WantAttr("aria-disabled", "true")
}

// slides are screens of every view, and of each part of one that has a layout of its own.
var slides = []string{
	sixLetters + "&unfold=working,heap,chain,program,pseudocode", "text=" + foxLine + "0123456789&unfold=chain", "method=fgk&text=bookkeeper",
	"view=decode&text=abracadabra&step=22", "view=compare&block=2&text=mississippi", "view=compare&method=fgk&text=bookkeeper",
	"view=check&code=a:0,b:00,c:01,d:1", "view=check&weights=a:4,b:2,c:2,d:1,e:1&code=a:00,b:01,c:10,d:110,e:111",
	"view=why&part=2", "view=why&part=4&m=6", "view=practice&kind=entropy&seed=a",
}

// clickThrough presses the clicker to the end of a talk. It lists the words that
// are small or cut, and those of each screen that no press has brought into sight.
const clickThrough = `(async () => {
	const faults = new Set(), $ = (selector) => document.querySelector(selector);
	const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
	let seen = new Set();
	for (let more = true; more; ) {
		const at = $("#at").textContent, unseen = [];
		const fault = (what, e) => faults.add(at + " " + what + ": " + e.textContent.slice(0, 30));
		for (const e of document.querySelectorAll("main :is(p, h2, td, th, dd, button, #tree, .diagram):not(.unseen)")) {
			const boxes = [...e.getClientRects()].filter((box) => box.width > 1);
			if (!boxes.length || !e.checkVisibility({ visibilityProperty: true })) continue;
			const frame = e.closest(".answers, .story, .more, main").getBoundingClientRect();
			const shown = e.closest("[inert]") ? [] : boxes.filter((box) => box.right > frame.left + 8 && box.left < frame.right - 8);
			if (shown.length) seen.add(e);
			if (!seen.has(e)) unseen.push(e);
			if (!e.closest("[data-wide]") && shown.some((box) => box.right > frame.right + 4 || box.bottom > frame.bottom + 4)) fault("cut", e);
			if (!e.matches("svg") && parseFloat(getComputedStyle(e).fontSize) < 22) fault("small", e);
		}
		if (document.documentElement.scrollHeight > innerHeight) faults.add(at + " scrolls");
		const next = $('[data-do="clicker"][data-arg="1"]');
		more = !next.ariaDisabled;
		next.click();
		await painted();
		await painted();
		if (!more || $("#at").textContent !== at) {
			unseen.forEach((e) => fault("never shown", e));
			seen = new Set();
		}
	}
	return [...faults];
})()`

func TestEveryViewFitsItsSlide(t *testing.T) {
	t.Parallel()
	// In Italian, whose sentences are the longer.
	p := Open(t, "lang=it&talk="+url.QueryEscape(strings.Join(slides, "\n")), Viewport(1280, 720))
	p.Run(`void ` + clickThrough + `.then((faults) => window.faults = faults)`)
	for _, at := range []string{"2", "4", "7", "10"} {
		p.Until(`parseInt(document.querySelector("#at").textContent) >= ` + at)
	}
	p.Until(`window.faults !== undefined`)
	if faults := Eval[[]string](p, `window.faults`); len(faults) > 0 {
		t.Error(strings.Join(faults, "\n"))
	}
	p.Find("#at").WantText("11/11")
}

func TestATalkIsCollectedPresentedAndReloaded(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=why&part=2", Viewport(1280, 720))
	add := func() {
		p.Act("share", "link")
		p.Act("share", "talk")
		p.Act("talk-add")
	}
	add()
	p.Press(kb.Escape)
	p.Follow("weights=a:1,b:2,c:4&predict=1&step=1")
	p.Reload()
	add()
	p.Act("talk-up", 1)
	p.Find(".talk li").WantText("1.\u00a0Tree")
	p.Act("talk-present")
	p.Find("#at").WantText("1/2")
	p.Find(".sentence").WantText("Merge 2 of 2")

	p.Press(kb.PageDown + kb.PageDown)
	p.Find(".sentence").WantText("Step 2 of 2")
	p.Press(kb.PageDown + kb.PageDown + kb.PageDown) // the totals, the code table, the next screen
	p.WantKey("at", "2")
	p.Reload()
	p.Find("#at").WantText("2/2")
	p.Press(kb.PageDown)
	p.Find(".outcome").WantText("After the swap")
	p.Press(kb.PageUp + kb.PageUp)
	p.Find(".more:not([inert]) .code-table").Wait()
	p.Press(kb.Escape)
	p.WantKey("weights", "a:1,b:2,c:4")
}

func TestAStudentTapsTheNextMerge(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters+"&predict=1", Phone(375, 667))
	p.Find("#tree .next").Gone()
	if forest := p.Find("#tree").Box(); forest.Y > 200 {
		t.Errorf("the forest is at %v", forest)
	}
	for _, node := range []string{"0", "5"} {
		p.Find(`#tree [data-node="` + node + `"] .box`).Tap()
	}
	p.Find(".sentence").WantText("Not quite")
	for _, node := range []string{"4", "5"} {
		p.Find(`#tree [data-node="` + node + `"] .box`).Tap()
	}
	p.Find(".sentence").WantText("Right.")
	p.Act("step", "next")
	p.Find(".sentence").WantText("Merge 2 of 5")
	p.Until(`!document.querySelector("main").outerHTML.match(/[>" ]224[<" ]/)`)
}
