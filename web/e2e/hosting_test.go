package e2e

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// wantLive checks that the app has opened on abracadabra, and answers to typing.
func wantLive(t *testing.T, p *Page) {
	t.Helper()
	p.Ready()
	p.WantTotal("huffman", "23")
	p.Find("#source").Click()
	p.Find("#source").Paste("mississippi")
	p.WantTotal("huffman", "21")
}

// sandboxed returns a frame that may run scripts and do nothing else.
func sandboxed(address string) string {
	return fmt.Sprintf(`<iframe sandbox="allow-scripts" width="700" height="500" src="%s#embed=1&text=abracadabra"></iframe>`, address)
}

func TestAppWorksUnderThePolicyInTheDocs(t *testing.T) {
	t.Parallel()
	docs, err := os.ReadFile(filepath.Join(Root, "docs", "hosting.md"))
	if err != nil {
		t.Fatal(err)
	}
	policies := regexp.MustCompile(`(?m)^Content-Security-Policy: (.*)$`).FindAllStringSubmatch(string(docs), -1)
	if len(policies) != 2 {
		t.Fatalf("the docs state %d policies, want one for the site and one for the single file", len(policies))
	}
	for i, file := range []string{"index.html", "huffman.html"} {
		t.Run(file, func(t *testing.T) {
			p := NewPage(t, ServiceWorkers)
			for _, name := range []string{file, "huffman-worker.js"} {
				p.Host.Handle(name, func(w http.ResponseWriter, _ *http.Request) {
					w.Header().Set("Content-Security-Policy", policies[i][1])
					p.Host.ServeFile(w, name)
				})
			}
			p.Visit(p.Host.URL + file + "#text=abracadabra")
			wantLive(t, p)
			if file == "index.html" {
				untilStored(p, Built(t).Loader)
			}
			p.Visit(Elsewhere(t, sandboxed(p.Host.URL+file)))
			wantLive(t, p.Find("iframe").Frame())
		})
	}
}

func TestSingleFileWorksAloneFromDisk(t *testing.T) {
	t.Parallel()
	alone := Dist{Dir: t.TempDir()}
	if err := os.WriteFile(filepath.Join(alone.Dir, "renamed.html"), Built(t).Files["huffman.html"], 0o644); err != nil {
		t.Fatal(err)
	}
	p := NewPage(t)
	p.Visit(alone.FileURL("renamed.html") + "#text=abracadabra")
	wantLive(t, p)
	if p.Find("#lesson").Visible() || !p.Find("header .tools").Visible() {
		t.Error("the single file links to a lesson that does not travel with it")
	}
}

func TestSiteCarriesTheLicencesOfWhatItBundles(t *testing.T) {
	t.Parallel()
	for _, file := range []string{"NOTICES.txt", "huffman.html"} {
		text := string(Built(t).Files[file])
		for _, want := range []string{"The Go Authors", "go-app/v10", "Maxence Charriere", "google/uuid", "safejs", "Apache License", "uax29"} {
			if !strings.Contains(text, want) {
				t.Errorf("%s does not mention %s", file, want)
			}
		}
		if strings.Contains(text, "chromedp/") {
			t.Errorf("%s mentions chromedp, which is not bundled", file)
		}
	}
}
