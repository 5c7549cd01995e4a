package e2e

import (
	"math"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/lang"
)

// stalled opens an address within the site while the app's download stands still.
func stalled(t *testing.T, address string, options ...Option) (p *Page, release func()) {
	t.Helper()
	p = NewPage(t, options...)
	release = p.Host.Hold(Built(t).Wasm)
	p.Visit(p.Host.URL + address)
	p.Find("#loader-progress").Wait()
	return p, release
}

func TestOpeningExampleShowsWithoutJavaScriptUntilItsTextChanges(t *testing.T) {
	t.Parallel()
	p := NewPage(t, NoScript)
	p.Visit(p.Host.URL)
	p.Find("#source").WantValue(openingText)
	p.WantTotal("huffman", openingTotal)
	p.WantTotal("fixed", openingFixed)
	p.Find("svg#tree [data-leaf]").WantCount(openingLeaves)
	p.Find("#loader-noscript").WantText(lang.LoaderNoScript.In(lang.English))
	if !p.Find("svg#tree").Visible() || p.Find("#loader-missing").Visible() {
		t.Error("the example is hidden, or the loader is said to be missing")
	}
	p.Find("#source").Focus()
	Do(p, chromedp.KeyEvent("abc"+kb.Tab)) // Press would wait for a frame, which takes a script
	if p.Find("svg#tree, [data-total]").Visible() {
		t.Error("the opening example's results show beside other text")
	}
}

func TestNothingJumpsWhenTheAppStarts(t *testing.T) {
	t.Parallel()
	for name, options := range map[string][]Option{"wide": nil, "Italian phone": {Phone(360, 740), Language("it")}} {
		t.Run(name, func(t *testing.T) {
			p, release := stalled(t, "", options...)
			before := map[string]Box{}
			for _, selector := range []string{"#app", "#source", `[data-total="huffman"]`, "svg#tree", "[data-leaf]"} {
				before[selector] = p.Find(selector).Box()
			}
			release()
			p.Ready()
			for selector, a := range before {
				b := p.Find(selector).Box()
				if max(math.Abs(a.X-b.X), math.Abs(a.Y-b.Y), math.Abs(a.Width-b.Width), math.Abs(a.Height-b.Height)) > 1 {
					t.Errorf("%s moved from %v to %v", selector, a, b)
				}
			}
			wantNoNeedOfTheAppsStyles(p)
		})
	}
}

// wantNoNeedOfTheAppsStyles checks that a live page looks the same without the styles that come with the app.
func wantNoNeedOfTheAppsStyles(p *Page) {
	p.t.Helper()
	const looks = `[...document.querySelectorAll("#app *")].filter((e) => e.checkVisibility()).map((e) => {
		const style = getComputedStyle(e);
		return e.cloneNode().outerHTML + ["display", "width", "height", "margin", "padding", "color", "background", "font"].map((name) => style[name]);
	})`
	with := Eval[[]string](p, looks)
	if Eval[int](p, `document.getElementById("app-styles").sheet.cssRules.length`) == 0 {
		p.t.Fatal("the app brought no styles")
	}
	p.Run(`document.getElementById("app-styles").disabled = true`)
	for i, without := range Eval[[]string](p, looks) {
		if without != with[i] {
			p.t.Fatalf("before the app starts:\n%s\nand after:\n%s", without, with[i])
		}
	}
}

func TestTextTypedDuringTheDownloadIsKept(t *testing.T) {
	t.Parallel()
	p, release := stalled(t, "")
	p.Find("#source").Paste("missippi")
	p.Press(strings.Repeat(kb.ArrowLeft, 3))
	if p.Find(`svg#tree, [data-total]`).Visible() {
		t.Error("the opening example's results show beside other text")
	}
	release()
	p.Ready()
	p.Press("ssi") // lands in the middle only if the focus and the caret were kept
	p.Find("#source").WantValue("mississippi")
	p.WantTotal("huffman", "21")
	if !p.Find("svg#tree").Visible() {
		t.Error("the tree stays hidden")
	}
}

func TestAppWaitsForTheEndOfAComposition(t *testing.T) {
	t.Parallel()
	p, release := stalled(t, "", Before(`{
		const instantiate = WebAssembly.instantiate;
		WebAssembly.instantiate = (...args) => instantiate(...args).finally(() => (window.instantiated = true));
	}`))
	p.Find("#source").Type("")
	p.Compose("にほ")
	release()
	p.Until("window.instantiated")
	p.Settle()
	if p.Find("#loader-progress").Count() == 0 {
		t.Fatal("the app started in the middle of a composition")
	}
	p.Insert("日本")
	p.Ready()
	p.Find("#source").WantValue("日本")
}

// noteFrames notes, before every paint, the total that is showing and the words around it.
const noteFrames = `window.painted = {totals: new Set(), words: new Set()};
	requestAnimationFrame(function note() {
		const total = document.querySelector('[data-total="huffman"]');
		if (total?.checkVisibility({visibilityProperty: true})) {
			painted.totals.add(total.dataset.value);
			painted.words.add(document.querySelector("#app").textContent);
		}
		requestAnimationFrame(note);
	})`

// noteStages notes what is on the page each time that it changes, once it has the four leaves of mississippi.
const noteStages = `window.stages = new Set();
	new MutationObserver(() => {
		const has = (selector) => document.querySelector(selector) !== null;
		if (document.querySelectorAll("#tree [data-leaf]").length !== 4) return;
		stages.add((has("main table") ? "table" : "tree") + (has("html[data-ready]") ? ", ready" : ""));
	}).observe(document, {subtree: true, childList: true, attributes: true})`

func TestLinkNeverShowsTheWrongTree(t *testing.T) {
	t.Parallel()
	p, release := stalled(t, "?utm_source=mail#top", Before(noteFrames), Before(noteStages))
	if !p.Find("svg#tree").Visible() {
		t.Error("the opening tree is hidden at an address with none of our keys")
	}
	for _, link := range []string{"?text=banana", "#embed=1", "#z=K0mtKLFNTCpKTE5MAVEA", "#lang=en", "#text=mississippi&theme=dark"} {
		p.Visit(p.Host.URL + link)
		p.Find("#loader-progress").Wait()
		if p.Find("svg#tree").Visible() {
			t.Errorf("%s: the opening tree shows", link)
		}
	}
	p.Find("html").WantAttr("data-theme", "dark")
	release()
	p.Ready()
	if got := Eval[string](p, `[...painted.totals].join()`); got != "21" {
		t.Errorf("the totals painted were %s", got)
	}
	if got := Eval[string](p, `[...stages].join("; ")`); got != "tree; table, ready" {
		t.Errorf("want the tree before its table, and the page ready after both, but it went through: %s", got)
	}
}

func TestFirstViewIsInTheReadersLanguage(t *testing.T) {
	t.Parallel()
	p, _ := stalled(t, "", Language("de,en-GB,it"), Before(noteFrames))
	p.Find("html").WantAttr("lang", "en")
	english := p.Find("#app").Text()
	for _, c := range []struct {
		browser, link string
		want          lang.Language
	}{
		{"fr", "", lang.English},
		{"it", "?lang=it#lang=en", lang.English},
		{"it", "#lang=xx", lang.Italian},
		{"en", "#lang=it", lang.Italian},
		{"de,it-CH,en", "", lang.Italian},
	} {
		p.Set(Language(c.browser))
		p.Visit(p.Host.URL + c.link)
		p.Find("html").WantAttr("lang", string(c.want))
		p.Find("#loader-progress").WantText(lang.LoaderProgress.In(c.want))
	}
	p.Until(`painted.words.has(document.querySelector("#app").textContent)`)
	p.Find("body > #app:first-child").WantCount(1)
	p.Find("svg#tree [data-leaf]").WantCount(openingLeaves)
	if Eval[bool](p, `painted.words.has(%s)`, english) ||
		Eval[bool](p, `/weight|Code tree/.test(document.querySelector("#frame").outerHTML.replaceAll('class="weight"', ""))`) {
		t.Error("English was painted, or the tree has English words")
	}
}

func TestLinkedTableShowsAsATableDuringTheDownload(t *testing.T) {
	t.Parallel()
	p, release := stalled(t, "#weights=a:5%0Ab:2%0Ac:1%0Ad:1%0Ae:1%0Af:1&lang=it")
	p.Find(".tabular #source").WantValue("a:5\nb:2\nc:1\nd:1\ne:1\nf:1")
	p.Find(`.kinds-of-input [aria-pressed="true"]`).WantText(lang.TableTab.In(lang.Italian))
	before := p.Find("#source").Box()
	p.Find("#source").Paste("a:5\nb:2\nc:1\nd:1\ne:1\nf:2")
	release()
	p.Ready()
	p.WantTotal("huffman", "28")
	if after := p.Find("#source").Box(); after != before {
		t.Errorf("the box moved from %v to %v", before, after)
	}
}
