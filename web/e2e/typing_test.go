package e2e

import (
	"regexp"
	"strings"
	"testing"
)

func TestTypingAndComposingGiveTheTotals(t *testing.T) {
	t.Parallel()
	Quick(t)
	p := Open(t, "text=")
	p.Find(".invitation").Wait()
	p.Find("#source").Focus()
	p.Compose("に")
	p.WantKey("text", "に")
	p.Compose("にほん")
	p.WantTotal("huffman", "5")
	p.Insert("日本")
	p.Find("#source").WantValue("日本")
	p.WantTotal("huffman", "2")

	p.Find("#source").Type("abracadabra")
	p.WantTotal("huffman", "23")
	p.WantTotal("fixed", "33")

	p.Find("#source").Paste(`<img>&"'`)
	p.Find(".code-table tbody tr").Hover() // copies the text under the box
	p.Find("#mirror mark").Wait()
	p.Find("main img").WantCount(0)

	p.Find("#source").Paste("שלום")
	p.Find("#source:dir(rtl)").Wait()
	p.Until(`[...document.querySelectorAll(".stream.coded .words span")].every((e, i, all) => !i || e.offsetLeft > all[i-1].offsetLeft)`)
}

func TestPangramIsLegibleOnTheFirstScreen(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	p.Find("#source").Paste(foxLine)
	p.WantTotal("huffman", "192")
	p.WantTotal("fixed", "215")
	p.WantTotal("utf8", "344")
	p.Find("#tree [data-leaf]").WantCount(27)
	faults := Eval[[]string](p, `(() => {
		const faults = [], all = (selector) => [...document.querySelectorAll(selector)];
		const box = (e) => e.getBoundingClientRect(), frame = box(document.querySelector("#frame"));
		const inside = (a, b) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
		const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
		const texts = all("#tree text").filter((e) => e.textContent), shapes = [...texts, ...all("#tree .box")];
		for (const e of [...all("#source, [data-total]"), ...shapes]) {
			if (scrollY || !inside(box(e), new DOMRect(0, 0, innerWidth, innerHeight))) faults.push("off the screen: " + e.outerHTML);
		}
		for (const e of texts) {
			const size = parseFloat(getComputedStyle(e).fontSize) * e.getScreenCTM().a;
			if (size < 11) faults.push(size + " px: " + e.outerHTML);
		}
		shapes.forEach((a, i) => {
			if (!inside(box(a), frame)) faults.push("out of the frame: " + a.outerHTML);
			for (const b of shapes.slice(0, i)) {
				if (a.closest(".node") !== (b.closest(".node") ?? b) && meet(box(a), box(b))) faults.push("overlap: " + a.outerHTML + b.outerHTML);
			}
		});
		return faults;
	})()`)
	if len(faults) > 0 {
		t.Error(strings.Join(faults, "\n"))
	}
}

func TestLongWorkWaitsForLaterFramesAndEndsWhole(t *testing.T) {
	t.Parallel()
	p := Open(t, "embed=1&text=ab")
	p.Run(`window.sizes = new Set();
		new MutationObserver(() => sizes.add(document.querySelectorAll("#tree > g").length))
			.observe(document.querySelector("#tree"), {childList: true})`)
	p.Find("#source").Paste(benchText(benchAlphabet(60), 500))
	p.Find("#tree > g").WantCount(2*60 - 1)
	p.Until(`sizes.size > 1`)

	const linked = `huffman.analyze(Object.fromEntries(new URLSearchParams(
		document.querySelector("#playground").hash.slice(1)))).total`
	p.Find("#source").Paste(strings.Repeat("ab", 300))
	p.Until(linked + ` === "600"`)
	// With no pause, leaving the box is enough.
	got := Eval[string](p, `(document.execCommand("insertText", false, "a"), document.activeElement.blur(), `+linked+`)`)
	if got != "601" {
		t.Errorf("the link is to a text of %s bits", got)
	}
}

// Chromium restyles the whole page for every new element, and so for every keystroke, if a rule has `* + *`,
// or a :has() that holds an attribute, :user-valid, a function, or a selector with no tag, class or id.
func TestNoRuleMakesEveryKeystrokeRestyleThePage(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	selectors := Eval[[]string](p, `(function all(rules) {
		return [...rules].filter((rule) => matchMedia(rule.media?.mediaText ?? "").matches)
			.flatMap((rule) => [rule.selectorText ?? "", ...all(rule.cssRules ?? [])]);
	})(document.styleSheets)`)
	if !strings.Contains(strings.Join(selectors, ","), ":has(") {
		t.Fatal("no rule has :has()")
	}
	tooWide := regexp.MustCompile(`\+ \*|:has\(([*:]|[^()]*( [*:]|[\[(]|:user-))`)
	for _, selector := range selectors {
		if tooWide.MatchString(selector) {
			t.Errorf("any new element may change what %s matches", selector)
		}
	}
}
