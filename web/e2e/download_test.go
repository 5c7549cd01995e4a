package e2e

import (
	"cmp"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/lang"
)

// halfWay opens the site and stops the download half way, with progress showing.
// It goes on when finish is called, which may also cut it off.
func halfWay(t *testing.T, encoding string) (p *Page, finish func(whole bool)) {
	t.Helper()
	p = NewPage(t)
	name := Built(t).Wasm
	content, whole := Built(t).Files[name], make(chan bool, 1)
	p.Host.Handle(name, func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Encoding", encoding)
		w.Header().Set("Content-Length", strconv.Itoa(len(content)))
		w.Write(content[:len(content)/2])
		w.(http.Flusher).Flush()
		select {
		case whole := <-whole:
			if whole {
				w.Write(content[len(content)/2:])
			}
		case <-r.Context().Done():
		}
	})
	p.Visit(p.Host.URL)
	p.Until(`document.querySelector("#loader-progress progress")?.value > 0.3`)
	return p, func(all bool) { whole <- all }
}

func TestProgressFollowsTheDownload(t *testing.T) {
	t.Parallel()
	// A host that declares the encoding makes the browser unpack the file itself.
	for _, encoding := range []string{"identity", "gzip"} {
		t.Run(encoding, func(t *testing.T) {
			p, finish := halfWay(t, encoding)
			if got := Eval[float64](p, `document.querySelector("#loader-progress progress").value`); got > 0.7 {
				t.Errorf("half way, the bar is at %.2f", got)
			}
			with := p.Box("body")
			p.Run(`document.querySelector("#loader-progress").style.display = "none"`)
			if without := p.Box("body"); with != without {
				t.Errorf("the bar takes room: the body is %v with it and %v without", with, without)
			}
			finish(true)
			p.Ready()
			p.Gone("#loader-progress")
			if p.Host.Requests(Built(t).Base64) != 0 {
				t.Error("the base64 script was downloaded too")
			}
		})
	}
}

func TestStalledDownloadOffersToTryAgainAndGoesOn(t *testing.T) {
	t.Parallel()
	// The loader's long wait ends when the test calls timeUp.
	p := NewPage(t, Before(`{
		const set = setTimeout;
		window.setTimeout = (f, ms, ...rest) => (ms === 20000 ? ((window.timeUp = f), 0) : set(f, ms, ...rest));
	}`))
	name := Built(t).Wasm
	content, resume := Built(t).Files[name], make(chan struct{})
	p.Host.Handle(name, func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-resume:
			w.Write(content[:len(content)/2])
			w.(http.Flusher).Flush()
			<-r.Context().Done()
		case <-r.Context().Done():
		}
	})
	stall := func() {
		p.Wait("#loader-progress")
		p.Run(`timeUp()`)
		p.WantText("#loader-alert[role=alert]", lang.LoaderStalled.In(lang.English))
	}
	p.Visit(p.Host.URL)
	stall()
	close(resume)
	p.Until(`document.querySelector("#loader-progress progress")?.value > 0.49`)
	p.Gone("#loader-alert")

	p.Paste("#source", "mississippi")
	stall()
	p.Host.Handle(name, nil)
	p.Loads(func() { p.Click("#loader-alert button") })
	p.Ready()
	p.WantTotal("huffman", "21")
}

func TestCutOffDownloadCanBeRetried(t *testing.T) {
	t.Parallel()
	p, finish := halfWay(t, "identity")
	p.Tolerate(Built(t).Wasm)
	finish(false)
	p.WantText("#loader-alert[role=alert]", lang.LoaderFailed.In(lang.English))
	p.Host.Handle(Built(t).Wasm, nil)
	p.Click("#loader-alert button")
	p.Ready()
}

func TestFailedDownloadCanBeRetried(t *testing.T) {
	t.Parallel()
	dist := Built(t)
	signIn := func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, "<!doctype html>Please sign in") }
	for name, broken := range map[string]map[string]http.HandlerFunc{
		"missing":         {dist.Wasm: http.NotFound, dist.Base64: http.NotFound},
		"a sign-in page":  {dist.Wasm: signIn, dist.Base64: http.NotFound},
		"missing runtime": {dist.Runtime: http.NotFound},
	} {
		t.Run(name, func(t *testing.T) {
			p := NewPage(t)
			for file, handler := range broken {
				p.Tolerate(file)
				p.Host.Handle(file, handler)
			}
			p.Visit(p.Host.URL)
			p.WantText("#loader-alert[role=alert]", lang.LoaderFailed.In(lang.English))
			p.Type("#source", "abracadabra")
			for file := range broken {
				p.Host.Handle(file, nil)
			}
			p.Click("#loader-alert button")
			p.Ready()
			p.WantTotal("huffman", "23")
			p.Gone("#loader-alert")
		})
	}
}

func TestHostThatRefusesGzipFilesStillWorks(t *testing.T) {
	t.Parallel()
	p, dist := NewPage(t), Built(t)
	p.Tolerate(dist.Wasm)
	p.Host.Handle(dist.Wasm, http.NotFound)
	p.Open("text=abracadabra")
	p.WantTotal("huffman", "23")
}

func TestSecondVisitDoesNotDownloadTheApp(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	p.Open("text=abracadabra")
	if got := p.Host.Requests(Built(t).Wasm); got != 1 {
		t.Errorf("the app was asked for %d times", got)
	}
}

func TestBrowserWithoutWebAssemblyIsTold(t *testing.T) {
	t.Parallel()
	p := NewPage(t, Language("it"), Before(`if (!sessionStorage.enabled) delete window.WebAssembly`))
	p.Tolerate("sessionStorage") // which about:blank may not read
	p.Visit(p.Host.URL)
	p.WantText("#loader-alert[role=alert]", lang.LoaderUnsupported.In(lang.Italian))
	if !p.Visible("svg#tree") {
		t.Error("the opening example is hidden")
	}
	if p.Host.Requests(Built(t).Wasm) != 0 {
		t.Error("the app was downloaded for nothing")
	}
	p.Type("#source", "abracadabra")
	p.Run(`sessionStorage.enabled = true`)
	p.Loads(func() { p.Click("#loader-alert button") })
	p.Ready()
	p.WantTotal("huffman", "23")
}

func TestNoResultShowsWithoutTheLoader(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ link, typed, total string }{
		{"", "a+b & 100% #1", "40"}, {"#text=mississippi", "abracadabra", "23"}, {"#text=mississippi", "", "21"},
	} {
		p, dist := NewPage(t), Built(t)
		p.Tolerate(dist.Loader)
		p.Host.Handle(dist.Loader, http.NotFound)
		p.Visit(p.Host.URL + c.link)
		p.Wait("html[data-retry]")
		if p.Visible("svg#tree") || p.Visible("[data-total]") || !p.Visible("#loader-missing") {
			t.Errorf("%q: the opening example's results show, or no message does", c.link)
		}
		if c.typed != "" {
			p.Type("#source", c.typed)
		}
		p.Screenshot("missing")
		p.Host.Handle(dist.Loader, nil)
		p.Loads(func() { p.Click("#loader-missing button") })
		p.Ready()
		p.WantValue("#source", cmp.Or(c.typed, "mississippi"))
		p.WantTotal("huffman", c.total)
		p.Gone("#loader-missing")
	}
}

func TestWithNoScriptArrivingThereIsOnlyTheMessage(t *testing.T) {
	t.Parallel()
	p, dist := NewPage(t), Built(t)
	for _, name := range []string{dist.Loader, dist.Retry} {
		p.Tolerate(name)
		p.Host.Handle(name, http.NotFound)
	}
	p.Visit(p.Host.URL + "#text=mississippi")
	if p.Visible("#source, svg#tree, [data-total], #loader-missing button") || !p.Visible("#loader-missing") {
		t.Error("something shows that cannot work, or no message does")
	}
}

func TestWithoutScriptsTheResultsGoWhenTheTextChanges(t *testing.T) {
	t.Parallel()
	p := NewPage(t, NoScript)
	p.Visit(p.Host.URL)
	if !p.Visible("svg#tree") || p.Visible("#loader-missing") {
		t.Error("the example is hidden, or the loader is said to be missing")
	}
	p.Run(`document.querySelector("#source").focus()`)
	p.Do(chromedp.KeyEvent("abc" + kb.Tab)) // Press would wait for a frame, which takes a script
	if p.Visible("svg#tree") || p.Visible("[data-total]") {
		t.Error("the opening example's results show beside other text")
	}
}

func TestTryingAgainAfterARedeployKeepsWhatWasTyped(t *testing.T) {
	t.Parallel()
	p, dist := NewPage(t), Built(t)
	// The page comes from an earlier build, whose app is no longer on the host.
	earlier := strings.NewReplacer(dist.Loader, "loader-0.js", dist.Wasm, "app-0.wasm.gz", dist.Brotli, "app-0.wasm.br",
		dist.Base64, "app-0.js")
	for name, file := range map[string]string{"index.html": "index.html", "loader-0.js": dist.Loader} {
		p.Host.Handle(name, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Cache-Control", "max-age=600")
			earlier.WriteString(w, string(dist.Files[file]))
		})
	}
	p.Tolerate("app-0")
	p.Visit(p.Host.URL + "#weights=x:1,y:2&theme=dark")
	p.WantText("#loader-alert", lang.LoaderFailed.In(lang.English))
	p.Type("#source", "x:1,y:2,z:4")
	p.Host.Handle("index.html", nil)
	p.Loads(func() { p.Click("#loader-alert button") })
	p.Ready()
	p.WantValue("#source", "x:1,y:2,z:4")
	p.WantTotal("huffman", "10")
	p.WantAttr("html", "data-theme", "dark")
}
