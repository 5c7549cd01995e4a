package e2e

import (
	"context"
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

const publicName = "course.test"

func chromiumFlags() map[string]any {
	flags := map[string]any{
		"no-sandbox":     os.Geteuid() == 0, // Chromium will not start as root without it
		"password-store": "basic",
		// A name for loopback that looks like a site on the web.
		"host-resolver-rules": "MAP " + publicName + " 127.0.0.1",
		// With IsolateSandboxedIframes off, this keeps every frame in its page's process,
		// where one connection sees it. Origins and sandboxes are enforced all the same.
		"disable-site-isolation-trials": true,
		"disable-features": strings.Join([]string{
			"IsolateSandboxedIframes",
			// Each of these starts a process for a part of the window that no test sees.
			"SpareRendererForSitePerProcess", "PreloadTopChromeWebUI", "InitialWebUI",
			"WebUIReloadButton", "WebUIOmniboxPopup", "WebUIOmniboxAimPopup",
		}, ","),
	}
	for _, name := range []string{
		"headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
		"disable-component-update", "disable-sync", "disable-dev-shm-usage", "use-mock-keychain",
		"disable-background-timer-throttling", "disable-renderer-backgrounding", "hide-scrollbars",
		"disable-smooth-scrolling", // or a key's scroll would go on under the next check
	} {
		flags[name] = true
	}
	if !benchmarking() {
		flags["renderer-process-limit"] = "1" // for each profile
		// A test is over before the optimising compiler has paid for itself.
		flags["js-flags"] = "--no-wasm-tier-up --no-wasm-dynamic-tiering --wasm-lazy-validation"
	}
	return flags
}

var startChromium = sync.OnceValues(func() (context.Context, error) {
	options := []chromedp.ExecAllocatorOption{chromedp.ExecPath(os.Getenv("CHROME"))}
	for name, value := range chromiumFlags() {
		options = append(options, chromedp.Flag(name, value))
	}
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, _ := chromedp.NewContext(allocator)
	cleanups.browser = func() {
		chromedp.Cancel(ctx)
		stop()
	}
	if err := chromedp.Do(ctx); err != nil {
		return nil, fmt.Errorf("starting %s: %w", os.Getenv("CHROME"), err)
	}
	return ctx, nil
})

// idleProfiles are the browser's profiles that no page is using.
var idleProfiles = make(chan context.Context, 1000)

// newTab opens a blank tab, which is alone in its profile until the test ends. The profile
// then serves another test, since a new one costs more than most tests do.
func newTab(t testing.TB) context.Context {
	if os.Getenv("CHROME") == "" {
		Missing(t, "a browser: run ./build.sh test, or set CHROME")
	}
	parent, err := startChromium()
	check(t, err)
	place := chromedp.WithNewBrowserContext() // a benchmark starts as cold as a visitor
	if !benchmarking() {
		select {
		case parent = <-idleProfiles:
		default:
			parent = newProfile(t, parent)
		}
		t.Cleanup(func() {
			if !t.Failed() { // or its process may be stuck
				idleProfiles <- parent
			}
		})
		place = chromedp.WithNewWindow(false)
	}
	tab, closeTab := chromedp.NewContext(parent, place)
	t.Cleanup(closeTab)
	check(t, chromedp.Do(tab))
	return tab
}

// newProfile opens a window that lasts as long as the browser. Its first tab holds
// the app, and so V8 keeps the compiled code for any page that loads the same bytes.
func newProfile(t testing.TB, parent context.Context) context.Context {
	profile, _ := chromedp.NewContext(parent, chromedp.WithNewBrowserContext())
	check(t, chromedp.Do(profile, chromedp.Navigate(Built(t).FileURL("huffman.html"))))
	return profile
}
