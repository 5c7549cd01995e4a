package e2e

import (
	"bytes"
	"compress/gzip"
	"math"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/lang"
)

// stalled opens an address within the site while the app's download stands still.
func stalled(t *testing.T, address string, options ...Option) (p *Page, release func()) {
	t.Helper()
	p = NewPage(t, options...)
	release = p.Host.Hold(Built(t).Wasm)
	p.Visit(p.Host.URL + address)
	p.Wait("#loader-progress")
	return p, release
}

func TestOpeningExampleShowsWithoutJavaScript(t *testing.T) {
	t.Parallel()
	p := NewPage(t, NoScript)
	p.Visit(p.Host.URL)
	p.WantTotal("huffman", "132")
	p.WantTotal("fixed", "140")
	p.WantCount("svg#tree [data-leaf]", 15)
	p.WantText("#loader-noscript", lang.LoaderNoScript.In(lang.English))
	if got := p.Value("#source"); got != "nel mezzo del cammin di nostra vita" {
		t.Errorf("the box holds %q", got)
	}
	if !p.Visible("svg#tree") {
		t.Error("the tree is hidden")
	}
}

func TestIndexIsWithinItsBudget(t *testing.T) {
	t.Parallel()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Write(Built(t).Files["index.html"])
	w.Close()
	if packed.Len() > 40_000 {
		t.Errorf("index.html is %d bytes gzipped, over 40 kB", packed.Len())
	}
}

// The builder's own tests hold that figure to its budget.
func TestFirstVisitDownloadsWhatTheBuildReports(t *testing.T) {
	t.Parallel()
	Quick(t)
	p := Open(t, "")
	if got, want := p.Host.Sent(), Built(t).FirstVisit(); got != want {
		t.Errorf("a first visit downloaded %d bytes, but the build reports %d", got, want)
	}
}

func TestNothingJumpsWhenTheAppStarts(t *testing.T) {
	t.Parallel()
	for name, option := range map[string]Option{
		"wide": Viewport(1280, 800), "phone": Phone(360, 740), "Italian": Language("it"),
	} {
		t.Run(name, func(t *testing.T) {
			p, release := stalled(t, "", option)
			before := map[string]Box{}
			for _, selector := range []string{"#app", "#source", `[data-total="huffman"]`, "svg#tree", "[data-leaf]"} {
				before[selector] = p.Box(selector)
			}
			release()
			p.Ready()
			for selector, a := range before {
				b := p.Box(selector)
				if max(math.Abs(a.X-b.X), math.Abs(a.Y-b.Y), math.Abs(a.Width-b.Width), math.Abs(a.Height-b.Height)) > 1 {
					t.Errorf("%s moved from %v to %v", selector, a, b)
				}
			}
		})
	}
}

func TestOpeningScreenNeedsNoneOfTheStylesThatComeWithTheApp(t *testing.T) {
	t.Parallel()
	const looks = `[...document.querySelectorAll("#app *")].filter((e) => e.checkVisibility()).map((e) => {
		const style = getComputedStyle(e);
		return e.cloneNode().outerHTML + ["display", "width", "height", "margin", "padding", "color", "background", "font"].map((name) => style[name]);
	})`
	for name, option := range map[string]Option{"wide": Viewport(1280, 800), "phone": Phone(360, 740)} {
		t.Run(name, func(t *testing.T) {
			p := Open(t, "", option)
			p.Settle()
			with := Eval[[]string](p, looks)
			if Eval[int](p, `document.getElementById("app-styles").sheet.cssRules.length`) == 0 {
				t.Fatal("the app brought no styles")
			}
			Eval[bool](p, `document.getElementById("app-styles").disabled = true`)
			for i, without := range Eval[[]string](p, looks) {
				if without != with[i] {
					t.Fatalf("before the app starts:\n%s\nand after:\n%s", without, with[i])
				}
			}
		})
	}
}

func TestTextTypedDuringTheDownloadIsKept(t *testing.T) {
	t.Parallel()
	p, release := stalled(t, "")
	p.Type("#source", "abracabra")
	p.Press(strings.Repeat(kb.ArrowLeft, 3))
	if p.Visible(`svg#tree, [data-total]`) {
		t.Error("the opening example's results show beside other text")
	}
	release()
	p.Ready()
	p.Press("da") // lands in the middle only if the focus and the caret were kept
	if got := p.Value("#source"); got != "abracadabra" {
		t.Errorf("the box holds %q", got)
	}
	p.WantTotal("huffman", "23")
	if !p.Visible("svg#tree") {
		t.Error("the tree stays hidden")
	}
}

func TestAppWaitsForTheEndOfAComposition(t *testing.T) {
	t.Parallel()
	p, release := stalled(t, "", Before(`{
		const instantiate = WebAssembly.instantiate;
		WebAssembly.instantiate = (...args) => instantiate(...args).finally(() => (window.instantiated = true));
	}`))
	p.Type("#source", "")
	p.Compose("にほ")
	release()
	p.Until("window.instantiated")
	p.Settle()
	if p.Count("#loader-progress") == 0 {
		t.Fatal("the app started in the middle of a composition")
	}
	p.Insert("日本")
	p.Ready()
	if got := p.Value("#source"); got != "日本" {
		t.Errorf("the box holds %q", got)
	}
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

func TestLinkNeverShowsTheWrongTree(t *testing.T) {
	t.Parallel()
	for _, link := range []string{
		"#text=abracadabra",
		"?text=abracadabra",
		"#embed=1&text=abracadabra",
		"#z=K0mtKLFNTCpKTE5MAVEA",
	} {
		t.Run(link, func(t *testing.T) {
			p, release := stalled(t, link, Before(noteFrames))
			p.Settle()
			if p.Visible("svg#tree") {
				t.Error("the opening tree shows")
			}
			release()
			p.Ready()
			p.Until(`painted.totals.has("23")`)
			if got := Eval[[]string](p, `[...painted.totals]`); len(got) != 1 {
				t.Errorf("the totals painted were %q", got)
			}
		})
	}
}

func TestLinkWithoutContentShowsTheExampleAtOnce(t *testing.T) {
	t.Parallel()
	p, _ := stalled(t, "?utm_source=mail#top")
	if !p.Visible("svg#tree") {
		t.Error("the opening tree is hidden")
	}
}

func TestFirstViewIsInTheReadersLanguage(t *testing.T) {
	t.Parallel()
	plain := NewPage(t, NoScript)
	plain.Visit(plain.Host.URL)
	english := plain.Text("#app")

	for _, c := range []struct {
		browser, link string
		want          lang.Language
	}{
		{"de,it-CH,en", "", lang.Italian},
		{"de,en-GB,it", "", lang.English},
		{"fr", "", lang.English},
		{"en", "#lang=it", lang.Italian},
		{"it", "?lang=it#lang=en", lang.English},
		{"it", "#lang=xx", lang.Italian},
	} {
		t.Run(c.browser+c.link, func(t *testing.T) {
			p, _ := stalled(t, c.link, Language(c.browser), Before(noteFrames))
			p.WantAttr("html", "lang", string(c.want))
			p.WantText("#loader-progress", lang.LoaderProgress.In(c.want))
			p.Until(`painted.words.has(document.querySelector("#app").textContent)`)
			if got := Eval[bool](p, `painted.words.has(%s)`, english); got != (c.want == lang.English) {
				t.Errorf("English was painted: %v", got)
			}
			p.WantCount("body > #app:first-child", 1)
			p.WantCount("svg#tree [data-leaf]", 15)
			if got := Eval[bool](p, `/weight|Code tree/.test(document.querySelector("#frame").outerHTML.replaceAll('class="weight"', ""))`); got != (c.want == lang.English) {
				t.Errorf("the tree has English words: %v", got)
			}
		})
	}
}

func TestUnbuiltShellSaysHowToBuild(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	p.Tolerate("favicon.ico")
	p.Visit(NewHost(t, Root).URL)
	p.WantText("main", "./build.sh serve")
}

func TestALinksTreeComesBeforeItsTableAndThePageIsReadyAfterBoth(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra", Before(`window.stages = new Set();
		new MutationObserver(() => {
			const has = (selector) => document.querySelector(selector) !== null;
			if (document.querySelectorAll("#tree [data-leaf]").length !== 5) return;
			stages.add((has("main table") ? "table" : "tree") + (has("html[data-ready]") ? ", ready" : ""));
		}).observe(document, {subtree: true, childList: true, attributes: true})`))
	if got := Eval[string](p, `[...stages].join("; ")`); got != "tree; table, ready" {
		t.Errorf("the page went through: %s", got)
	}
}
