package e2e

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/css"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/storage"
	"github.com/chromedp/chromedp"
)

// A Page is a tab, or a frame in one. Its methods end the test if they fail.
type Page struct {
	// Host serves the site to this page alone.
	Host *Host

	t     testing.TB
	ctx   context.Context
	watch *watcher
	media map[string]string

	noWorkers page.ScriptIdentifier // of the script that hides service workers

	// For a frame: its iframe, and its identity.
	holder *Element
	frame  cdp.FrameID
}

// Open returns a page on which the app is live, at a link such as "text=abc&step=2".
func Open(t testing.TB, fragment string, options ...Option) *Page {
	p := NewPage(t, options...)
	p.Open(fragment)
	return p
}

// NewPage returns a blank tab: 1280×800, light, English and without service workers, unless the options say otherwise.
func NewPage(t testing.TB, options ...Option) *Page {
	skipUnlessQuick(t)
	// The host is made first so that it closes last, when no request is left open.
	p := &Page{Host: NewHost(t, Built(t).Dir), t: t, media: map[string]string{}}
	p.ctx = newTab(t)
	p.watch = watch(t, p.ctx)

	// An earlier page of this profile may have had a host on the same port.
	Call(p, network.ClearBrowserCache, cdp.Empty{})
	Call(p, storage.ClearDataForOrigin, storage.ClearDataForOriginParams{Origin: p.Host.origin, StorageTypes: "all"})
	// chromedp has asked for reports of every request, node and stylesheet, which no test reads.
	Call(p, network.Disable, cdp.Empty{})
	Call(p, css.Disable, cdp.Empty{})
	Call(p, dom.Disable, cdp.Empty{})
	// Otherwise only one tab at a time would have the focus.
	Call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	// Or every test would store an offline copy, and its requests would pass by the Host's counts and faults.
	p.noWorkers = Call(p, page.AddScriptToEvaluateOnNewDocument,
		page.AddScriptToEvaluateOnNewDocumentParams{Source: "delete Navigator.prototype.serviceWorker"}).Identifier
	p.Set(Viewport(1280, 800), Light, Language("en-US"))
	p.Set(options...)
	return p
}

// URL returns the page's address.
func (p *Page) URL() string { return Eval[string](p, `location.href`) }

// Visit loads an address as a new document, and waits until it is parsed.
func (p *Page) Visit(address string) {
	if address != blank && p.URL() != blank {
		p.Visit(blank) // or a change of fragment alone would keep the document
	}
	p.Loads(func() {
		if failure := Call(p, page.Navigate, page.NavigateParams{URL: address}).ErrorText; failure != "" {
			p.check(errors.New("opening " + address + ": " + failure))
		}
	})
}

const blank = "about:blank"

// Loads runs an action that replaces the document, and waits until the new one is parsed.
func (p *Page) Loads(action func()) {
	// Back may bring this very document out of the back-forward cache, and it then counts as new.
	p.Run(`window.departing = true; addEventListener("pageshow", ({persisted}) => (window.departing &&= !persisted))`)
	action()
	p.Until(`!window.departing && document.readyState !== "loading"`)
}

// Settle waits until the page is idle: it has painted what has happened so far, and
// has nothing left for a later frame. A frame out of sight is never painted, so
// there is nothing to wait for.
func (p *Page) Settle() {
	persist(p.t, func() error {
		if !p.inSight() {
			return nil
		}
		// The timer only hands control back, to ask again whether the frame is in sight.
		idle, err := tryEval[bool](p, `new Promise(async (answer) => {
			setTimeout(answer, 1000, false);
			const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
			await painted();
			do await painted();
			while (window.huffmanAwaitsPaint);
			answer(true);
		})`)
		replaced := err != nil // by the action that came before
		if idle || replaced {
			return nil
		}
		return errors.New("the page never became idle")
	})
}

// inSight reports whether some of the page is in the tab's window.
func (p *Page) inSight() bool {
	if p.holder == nil {
		return true
	}
	return p.holder.page.inSight() && Eval[bool](p.holder.page, `((frame, box = frame?.getBoundingClientRect()) =>
		frame?.checkVisibility({visibilityProperty: true}) &&
		box.bottom > 0 && box.right > 0 && box.top < innerHeight && box.left < innerWidth)(`+p.holder.first()+`)`)
}

// Clipboard returns the text on the clipboard, which all tests share. A frame may not read it.
func (p *Page) Clipboard() string {
	_, err := chromedp.CallBrowser(p.ctx, browser.SetPermission, browser.SetPermissionParams{
		Permission:       &browser.PermissionDescriptor{Name: "clipboard-read"},
		Setting:          browser.PermissionSettingGranted,
		Origin:           p.Host.origin,
		BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
	})
	p.check(err)
	return Eval[string](p, `navigator.clipboard.readText()`)
}

// PNG returns a picture of the window.
func (p *Page) PNG() []byte {
	return Call(p, page.CaptureScreenshot, page.CaptureScreenshotParams{}).Data
}

// Screenshot saves the window as name.png, if $SCREENSHOTS names a folder.
func (p *Page) Screenshot(name string) { keepScreenshot(p.t, name, p.PNG) }

func keepScreenshot(t testing.TB, name string, take func() []byte) {
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		check(t, os.MkdirAll(dir, 0o755))
		check(t, os.WriteFile(filepath.Join(dir, name+".png"), take(), 0o644))
	}
}

// Call sends a DevTools command to the page's tab, for what the page has no method for.
func Call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	p.check(err)
	return result
}

// Do runs chromedp actions in the page's tab.
func Do(p *Page, actions ...chromedp.Action[chromedp.Void]) {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	p.check(chromedp.Do(ctx, actions...))
}

func (p *Page) check(err error) { check(p.t, err) }
