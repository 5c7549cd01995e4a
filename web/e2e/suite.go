// Package e2e tests the built site in a real browser.
//
// A test calls [Open] and drives the [Page] as a reader would. The site is
// built once, and one browser serves every test. Each page has a profile and a
// [Host] of its own, so tests share neither cache nor storage.
//
// The browser is the program in $CHROME, which `./build.sh test` finds and sets.
package e2e

import (
	"flag"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"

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

// benchmarking reports whether this run measures speed. It then takes none of
// the tests' short cuts, and has the site and the browser as a visitor has them.
func benchmarking() bool { return flag.Lookup("test.bench").Value.String() != "" }

// A Dist is the built site, and the folder that it is written to.
type Dist struct {
	bundle.Site
	Dir string
}

var buildOnce = sync.OnceValues(func() (Dist, error) {
	build := bundle.Draft
	if benchmarking() {
		build = bundle.Release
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
