// Package e2e tests the built site in a real browser.
//
// A test calls [Open], and works the [Page] and each [Element] as a reader would.
// The site is built once, and one browser serves every test. Each page has a
// [Host] of its own, and starts with an empty cache and empty storage.
//
// The browser is the program in $CHROME, which `./build.sh test` finds and sets.
package e2e

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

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
	dist, err := buildOnce()
	check(t, err)
	return dist
}

// FileURL returns the file: address of one of the site's files.
func (d Dist) FileURL(name string) string {
	return "file://" + filepath.ToSlash(filepath.Join(d.Dir, name))
}

// installed returns the path of the first of the programs that there is.
func installed(t testing.TB, programs ...string) string {
	for _, program := range programs {
		if path, err := exec.LookPath(program); err == nil {
			return path
		}
	}
	Missing(t, programs[0])
	return ""
}

// Missing skips a test for want of a tool. CI has every tool, so there it fails.
func Missing(t testing.TB, what string) {
	if os.Getenv("CI") != "" {
		t.Fatalf("CI needs %s", what)
	}
	t.Skipf("needs %s", what)
}

var lineOfATest = regexp.MustCompile(`\w+_test\.go:\d+`)

// check ends a test if there is an error, and names the test's lines that led to it.
func check(t testing.TB, err error) {
	if err != nil {
		t.Fatalf("%v\nat %s", err, strings.Join(lineOfATest.FindAllString(string(debug.Stack()), -1), ", from "))
	}
}

// patience is how long anything may take. It ends a test that is stuck, and
// says nothing about speed.
const patience = 60 * time.Second

// persist calls try until it returns nil. If it never does, its last error ends the test.
// The pauses grow, since asking often would slow the very work that is waited for.
func persist(t testing.TB, try func() error) {
	deadline, pause := time.Now().Add(patience), 10*time.Millisecond
	for err := try(); err != nil; err = try() {
		if time.Now().After(deadline) {
			check(t, err)
		}
		time.Sleep(pause)
		pause = min(pause*3/2, 200*time.Millisecond)
	}
}
