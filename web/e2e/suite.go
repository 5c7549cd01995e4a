// Package e2e tests the built site in a real browser.
//
// A test calls [Open] and drives the [Page] as a reader would. The site is
// built once, and one browser serves every test. Each page has a profile and a
// [Host] of its own, so tests share neither cache nor storage.
//
// The browser is the program in $CHROME, which `./build.sh test` finds and sets.
package e2e

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"

	"huffman-playground/web/site/bundle"
)

// Root is the top of the repository, seen from a running test.
const Root = "../.."

// cleanups undo what the tests share. Each is added from within a sync.Once.
var cleanups struct{ site, browser func() }

// Main runs the tests, and then removes the site and stops the browser.
func Main(m *testing.M) {
	// A test spends much of its time waiting for frames, so more run at once than
	// there are cores. The command line is parsed later, and so overrides this.
	flag.Set("test.parallel", strconv.Itoa(2*runtime.NumCPU()))
	m.Run()
	for _, cleanup := range []func(){cleanups.browser, cleanups.site} {
		if cleanup != nil {
			cleanup()
		}
	}
}

var quick sync.Map

// Quick marks a test as one of the few that open a browser under -short too.
func Quick(t testing.TB) { quick.Store(t.Name(), true) }

func skipUnlessQuick(t testing.TB) {
	name, _, _ := strings.Cut(t.Name(), "/")
	if _, is := quick.Load(name); testing.Short() && !is {
		t.Skip("not under -short")
	}
}

// A Dist is the built site, and the folder that it is written to.
type Dist struct {
	bundle.Site
	Dir string
}

var buildOnce = sync.OnceValues(func() (Dist, error) {
	build := bundle.Draft
	if flag.Lookup("test.bench").Value.String() != "" {
		build = bundle.Release // benchmarks measure the download too
	}
	site, err := build(Root)
	if err != nil {
		return Dist{}, err
	}
	dir, err := os.MkdirTemp("", "huffman-dist")
	if err != nil {
		return Dist{}, err
	}
	cleanups.site = func() { os.RemoveAll(dir) }
	return Dist{site, dir}, site.Write(dir)
})

// Built returns the site, and builds it the first time.
func Built(t testing.TB) Dist {
	t.Helper()
	dist, err := buildOnce()
	if err != nil {
		t.Fatal(err)
	}
	return dist
}

// FileURL returns the file: address of one of the site's files.
func (d Dist) FileURL(name string) string {
	return "file://" + filepath.ToSlash(filepath.Join(d.Dir, name))
}

// Missing skips a test for want of a tool. CI has every tool, so there it fails.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("CI needs %s", what)
	}
	t.Skipf("needs %s", what)
}

var startOnce = sync.OnceValues(func() (context.Context, error) {
	options := []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(os.Getenv("CHROME")),
		// These two keep every frame in its page's process, where one connection
		// sees it. Origins and sandboxes are enforced all the same.
		chromedp.Flag("disable-site-isolation-trials", true),
		chromedp.Flag("disable-features", "IsolateSandboxedIframes"),
		chromedp.Flag("password-store", "basic"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium will not start as root without it
	}
	for _, flag := range []string{
		"headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
		"disable-component-update", "disable-sync", "disable-dev-shm-usage", "use-mock-keychain",
		"disable-background-timer-throttling", "disable-renderer-backgrounding", "hide-scrollbars",
		"disable-smooth-scrolling", // or a key's scroll would go on under the next check
	} {
		options = append(options, chromedp.Flag(flag, true))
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

// sharedBrowser returns the context of the browser, and starts it the first time.
func sharedBrowser(t testing.TB) context.Context {
	t.Helper()
	skipUnlessQuick(t)
	if os.Getenv("CHROME") == "" {
		Missing(t, "a browser: run ./build.sh test, or set CHROME")
	}
	ctx, err := startOnce()
	if err != nil {
		t.Fatal(err)
	}
	return ctx
}
