package e2e

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/page/walk"
)

var walks = flag.Int("walks", 2, "the number of random walks")

// TestRandomWalk works whatever controls are showing. The harness fails it for
// any panic. Package page has a far longer walk, without a browser.
func TestRandomWalk(t *testing.T) {
	t.Parallel()
	const steps = 30
	for seed := range *walks {
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			t.Parallel()
			// New exercises are drawn by lot, and the walk must be repeatable.
			p := NewPage(t, Media("prefers-reduced-motion", "reduce"), Before(`crypto.getRandomValues = (bytes) => bytes.fill(7)`))
			start := walk.Starts[seed%len(walk.Starts)]
			p.Open(start)
			w := walker{Page: p, random: rand.New(rand.NewPCG(uint64(seed), 1))}
			defer func() {
				if t.Failed() {
					t.Logf("the walk:\n%s", strings.Join(w.log, "\n"))
				}
			}()
			for range steps {
				w.move()
			}
			p.Find("#loader-alert").Gone()
			if p.Find(Button("end-presenting")).Count() > 0 {
				p.Act("end-presenting")
				p.Find("header").Wait()
			}
			shared := w.sharedLink()
			address := shared
			if p.Find("#app.embed").Count() > 0 { // which shares a link to the whole page
				keys, _ := url.ParseQuery(start)
				address += "&embed=1&show=" + keys.Get("show")
			}

			fresh := NewPage(t)
			fresh.Visit(address)
			fresh.Ready()
			stale := Eval[bool](p, `document.querySelector(".stale, :not(:has(.result))#app") !== null`)
			if stale {
				fresh.Find("[role=alert]").Wait()
			}
			persist(t, func() error { // a big tree takes several frames
				got, want := Eval[[]string](fresh, promisedByALink), Eval[[]string](p, promisedByALink)
				if stale {
					want = want[:1] // the results are not of this input
				}
				if !slices.Equal(got[:len(want)], want) {
					return fmt.Errorf("%.300s shows\n%q\nin place of\n%q", address, got, want)
				}
				return nil
			})
			// The link has each table as it was read, so that is how the two pages' tables are compared.
			if again := (&walker{Page: fresh}).sharedLink(); again != shared {
				t.Errorf("%.300s shares itself as %.300s", shared, again)
			}
		})
	}
}

// promisedByALink lists the view with its inputs, and then the results.
const promisedByALink = `(() => {
	const all = (selector, read) => [...document.querySelectorAll("main :is(" + selector + ")")].map(read).join(" | ");
	const field = (e) => e.dataset.field + "=" + (/^(weights|code|lengths)$/.test(e.dataset.field) ? "a table" : e.value);
	return [
		[document.documentElement.lang, document.documentElement.dataset.theme, document.querySelector("main").classList[0], all("#source", field)].join(),
		all("#weights, #message, #bits, [id^=answer][data-field], [data-field=step], [data-field=m]", field),
		all("[data-total]", (e) => e.dataset.value),
		all("[data-node]", (e) => e.ariaLabel + " " + e.textContent + " " + e.parentNode.getAttribute("class")),
		all(".verdict, .sentence, #decoded, .outcome, .mark", (e) => e.textContent),
	];
})()`

type walker struct {
	*Page
	random *rand.Rand
	log    []string
}

func (w *walker) note(move ...any) { w.log = append(w.log, fmt.Sprintf("%.60q", move)) }

// A control is an element that can be worked now, by its place among all of them.
type control struct {
	Index           int
	Kind, Arg, Type string
	Options         []string
}

// Files, saving and printing need the user's system, and a link does not hold them.
const controls = `[...(document.querySelector("dialog") ?? document).querySelectorAll(
	"[data-do], [data-field]:not([readonly])")].filter((e) => e.checkVisibility() && !e.closest("[inert]") && !/choose-file|download|gzip|print|copy/.test(e.dataset.do))`

func (w *walker) move() {
	w.t.Helper()
	switch chance := w.random.IntN(20); {
	case chance < 3:
		key := walk.Pick(w.random, []string{kb.ArrowLeft, kb.ArrowRight, kb.ArrowUp, kb.ArrowDown, kb.Home, kb.End, kb.Escape, kb.Tab, "1"})
		w.note("press", kb.Keys[[]rune(key)[0]].Key)
		w.Press(key)
	case chance == 3 && Eval[bool](w.Page, `navigation.currentEntry.index > 0`):
		w.note("back")
		w.Run(`navigation.back().finished`)
		w.Settle()
	default:
		kinds := map[string][]control{}
		for _, c := range Eval[[]control](w.Page, controls+`.map((e, Index) =>
			({Index, Kind: e.dataset.do ?? e.dataset.field, Arg: e.dataset.arg, Type: e.type, Options: [...e.options ?? []].map((o) => o.value)}))`) {
			kinds[c.Kind] = append(kinds[c.Kind], c)
		}
		// Every kind of control is as likely as any other, but for the way to other views.
		names := slices.Sorted(maps.Keys(kinds))
		if kinds["view"] != nil {
			names = append(names, "view", "view")
		}
		w.work(walk.Pick(w.random, kinds[walk.Pick(w.random, names)]))
	}
}

func (w *walker) work(c control) {
	w.t.Helper()
	w.Run(`document.querySelector("[data-walked]")?.removeAttribute("data-walked");
		`+controls+`[%s].setAttribute("data-walked", "")`, c.Index)
	const it = "[data-walked]"
	switch c.Type {
	case "select-one":
		option := walk.Pick(w.random, c.Options)
		w.note("choose", c.Kind, option)
		w.Find(it).Choose(option)
	case "range":
		key := walk.Pick(w.random, []string{kb.Home, kb.End, kb.ArrowLeft, kb.PageUp})
		w.note("slide", c.Kind, kb.Keys[[]rune(key)[0]].Key)
		w.Find(it).Focus()
		w.Press(key)
	case "textarea", "text", "search":
		text := walk.Text(w.random)
		w.note("type", c.Kind, text)
		w.Find(it).Paste(text)
	default:
		// A real click could land on a menu that covers the control.
		w.note("click", c.Kind, c.Arg)
		hadFocus := Eval[bool](w.Page, `((e) => {
			if (e.matches("[data-node], [data-rove] tr") && !e.hasAttribute("tabindex")) e.tabIndex = -1; // as the arrow keys do
			e.focus();
			const focused = document.activeElement === e;
			for (let i = e.dataset.do === "play" ? 2 : 1; i > 0; i--) e.dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true}));
			return focused;
		})(document.querySelector(%s))`, it) // playing is stopped at once, or the walk would depend on the clock
		w.Settle()
		if hadFocus && Eval[bool](w.Page, `document.activeElement === document.body`) {
			w.t.Errorf("the focus was lost after %s %s", c.Kind, c.Arg)
		}
	}
}

// sharedLink returns the link that the Share dialog gives.
func (w *walker) sharedLink() string {
	w.t.Helper()
	w.Run(`[...document.querySelectorAll("[data-do=share][data-arg=link]")].pop().click()`)
	return w.Find(`[data-field="link"]`).Value()
}
