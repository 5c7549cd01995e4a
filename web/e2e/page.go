package e2e

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// patience is how long anything may take. It ends a test that is stuck, and
// says nothing about speed.
const patience = 60 * time.Second

// A Page is a tab, or a frame in one. Its methods take CSS selectors, wait for
// the element that they need, and end the test if they fail.
type Page struct {
	// Host serves the site to this page alone.
	Host *Host

	t     testing.TB
	ctx   context.Context
	watch *watcher
	media map[string]string

	noWorkers page.ScriptIdentifier // of the script that hides service workers

	// For a frame: the page that holds it, its selector there, and its identity.
	parent   *Page
	selector string
	frame    cdp.FrameID
}

// Open returns a page on which the app is live, at a link such as "text=abc&step=2".
func Open(t testing.TB, fragment string, options ...Option) *Page {
	t.Helper()
	p := NewPage(t, options...)
	p.Open(fragment)
	return p
}

// NewPage returns a blank tab: 1280×800, light, English and without service workers, unless the options say otherwise.
func NewPage(t testing.TB, options ...Option) *Page {
	t.Helper()
	browser := chromium(t)
	// The host is made first so that it closes last, when no request is left open.
	p := &Page{Host: NewHost(t, Built(t).Dir), t: t, media: map[string]string{}}
	ctx, closeTab := chromedp.NewContext(browser, chromedp.WithNewBrowserContext())
	t.Cleanup(closeTab)
	p.ctx = ctx
	p.check(chromedp.Do(ctx))
	p.watch = watch(t, ctx)

	// Otherwise only one tab at a time would have the focus.
	Call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	// Or every test would store an offline copy, and its requests would pass by the Host's counts and faults.
	p.noWorkers = Call(p, page.AddScriptToEvaluateOnNewDocument,
		page.AddScriptToEvaluateOnNewDocumentParams{Source: "delete Navigator.prototype.serviceWorker"}).Identifier
	p.Set(Viewport(1280, 800), Light, Language("en-US"))
	p.Set(options...)
	return p
}

// Open loads the site afresh at a link, and waits for the app.
func (p *Page) Open(fragment string) {
	p.t.Helper()
	address := p.Host.URL
	if fragment != "" {
		address += "#" + fragment
	}
	p.Visit(address)
	p.Ready()
}

// Visit loads an address as a new document, and waits until it is parsed.
func (p *Page) Visit(address string) {
	p.t.Helper()
	if p.URL() != "about:blank" {
		p.navigate("about:blank") // or a change of fragment alone would keep the document
	}
	p.navigate(address)
}

func (p *Page) navigate(address string) {
	p.t.Helper()
	p.Loads(func() {
		p.t.Helper()
		if failure := Call(p, page.Navigate, page.NavigateParams{URL: address}).ErrorText; failure != "" {
			p.t.Fatalf("opening %s: %s", address, failure)
		}
	})
}

// Loads runs an action that replaces the document, and waits until the new one is parsed.
func (p *Page) Loads(action func()) {
	p.t.Helper()
	// Back may bring this very document out of the back-forward cache, and it then counts as new.
	p.Run(`window.departing = true; addEventListener("pageshow", ({persisted}) => (window.departing &&= !persisted))`)
	action()
	p.Until(`!window.departing && document.readyState !== "loading"`)
}

// Reload loads the current address again, and waits for the app.
func (p *Page) Reload() {
	p.t.Helper()
	p.Loads(func() { p.Run(`setTimeout(() => location.reload())`) })
	p.Ready()
}

// Ready waits until the app is live.
func (p *Page) Ready() {
	p.t.Helper()
	p.Wait("html[data-ready]")
	p.Settle()
}

// Settle waits until the page is idle: it has painted what has happened so far, and
// has nothing left for a later frame. A frame out of sight is never painted, so
// there is nothing to wait for.
func (p *Page) Settle() {
	p.t.Helper()
	p.poll(func() error {
		// The timer only hands control back, to ask again whether the frame is in sight.
		idle, err := tryEval[bool](p, `new Promise(async (answer) => {
			setTimeout(answer, 100, false);
			const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
			await painted();
			do await painted();
			while (window.huffmanAwaitsPaint);
			answer(true);
		})`)
		replaced := err != nil // by the action that came before
		if idle || replaced || !p.inSight() {
			return nil
		}
		return errors.New("the page never became idle")
	})
}

// inSight reports whether some of the page is in the tab's window.
func (p *Page) inSight() bool {
	p.t.Helper()
	return p.parent == nil || p.parent.inSight() && Eval[bool](p.parent, `((frame, box = frame?.getBoundingClientRect()) =>
		frame?.checkVisibility({visibilityProperty: true}) &&
		box.bottom > 0 && box.right > 0 && box.top < innerHeight && box.left < innerWidth)(document.querySelector(%s))`, p.selector)
}

// Call sends a DevTools command to the page's tab, for what the page has no method for.
func Call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	p.check(err)
	return result
}

// Do runs chromedp actions in the page's tab.
func (p *Page) Do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	p.check(chromedp.Do(ctx, actions...))
}

func (p *Page) check(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

// poll calls try until it returns nil. If it never does, its last error ends the test.
func (p *Page) poll(try func() error) {
	p.t.Helper()
	deadline := time.Now().Add(patience)
	for err := try(); err != nil; err = try() {
		if time.Now().After(deadline) || p.watch.troubled() {
			p.t.Fatal(err)
		}
		time.Sleep(20 * time.Millisecond)
	}
}
