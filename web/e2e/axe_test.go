package e2e

import (
	"os"
	"path/filepath"
	"sync"
	"testing"
)

var readAxe = sync.OnceValues(func() ([]byte, error) {
	return os.ReadFile(filepath.Join(Root, ".ci", "node_modules", "axe-core", "axe.min.js"))
})

// audit fails the test for whatever axe-core finds on the page, with its default rules. Without
// axe-core it lets the test go on to its other checks, and the test below reports the lack.
func audit(t *testing.T, p *Page, state string) {
	t.Helper()
	script, err := readAxe()
	if err != nil {
		return
	}
	if !Eval[bool](p, `"axe" in window`) {
		p.Run(string(script))
	}
	// Embeds, the preview among them, are audited as pages of their own.
	findings := Eval[[]string](p, `axe.run({iframes: false, resultTypes: ["violations"]}).then(({violations, passes}) => [
		...(passes.length ? [] : ["no rule was run"]),
		...violations.map(({id, nodes}) => id + ", " + nodes.length + " times, as at " + nodes[0].html.slice(0, 200) + "\n" + nodes[0].failureSummary),
	])`)
	for _, finding := range findings {
		t.Errorf("%s: %s", state, finding)
	}
}

func TestAxeFindsNothingAroundTheApp(t *testing.T) {
	t.Parallel()
	if _, err := readAxe(); err != nil {
		Missing(t, "axe-core: run npm install --prefix .ci")
	}
	p, release := stalled(t, "", Before(plantBug))
	audit(t, p, "loading")
	p.Follow("text=abc")
	audit(t, p, "loading a link")

	release()
	p.Ready()
	p.Tolerate("panic:", "Go program has already exited")
	p.Run(`crash()`)
	p.Find("#loader-alert").Wait()
	audit(t, p, "crashed")

	p.Host.Hold("index.html") // its frames are not audited
	p.Visit(p.Host.URL + "notes.html")
	audit(t, p, "the sample notes")
}
