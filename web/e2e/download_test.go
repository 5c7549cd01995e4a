package e2e

import (
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"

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
	if got := Eval[float64](p, `document.querySelector("#loader-progress progress").value`); got > 0.7 {
		t.Errorf("half way, the bar is at %.2f", got)
	}
	return p, func(all bool) { whole <- all }
}

// A host that declares the encoding makes the browser unpack the file itself.
func TestProgressFollowsADownloadThatTheBrowserUnpacks(t *testing.T) {
	t.Parallel()
	p, finish := halfWay(t, "gzip")
	with := p.Find("body").Box()
	p.Run(`document.querySelector("#loader-progress").style.display = "none"`)
	if without := p.Find("body").Box(); with != without {
		t.Errorf("the bar takes room: the body is %v with it and %v without", with, without)
	}
	finish(true)
	p.Ready()
	p.Find("#loader-progress").Gone()
	if p.Host.Requests(Built(t).Base64) != 0 {
		t.Error("the base64 script was downloaded too")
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
		p.Find("#loader-progress").Wait()
		p.Run(`timeUp()`)
		p.Find("#loader-alert[role=alert]").WantText(lang.LoaderStalled.In(lang.English))
	}
	p.Visit(p.Host.URL)
	stall()
	close(resume)
	p.Until(`document.querySelector("#loader-progress progress")?.value > 0.49`)
	p.Find("#loader-alert").Gone()

	p.Find("#source").Paste("mississippi")
	stall()
	p.Host.Handle(name, nil)
	p.Loads(func() { p.Find("#loader-alert button").Click() })
	p.Ready()
	p.WantTotal("huffman", "21")
}

func TestFailedDownloadCanBeRetried(t *testing.T) {
	t.Parallel()
	p, finish := halfWay(t, "identity")
	dist := Built(t)
	p.Tolerate(dist.Wasm, dist.Base64)
	retryWith := func(wasm, base64 http.HandlerFunc) {
		t.Helper()
		p.Find("#loader-alert[role=alert]").WantText(lang.LoaderFailed.In(lang.English))
		p.Host.Handle(dist.Wasm, wasm)
		p.Host.Handle(dist.Base64, base64)
		p.Find("#loader-alert button").Click()
	}
	signIn := func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, "<!doctype html>Please sign in") }

	finish(false)
	p.Find("#source").Paste("mississippi")
	retryWith(http.NotFound, http.NotFound)
	retryWith(signIn, http.NotFound)
	retryWith(http.NotFound, nil) // a host that only refuses .gz files will do
	p.Ready()
	p.WantTotal("huffman", "21")
	p.Find("#loader-alert").Gone()
}

func TestMissingRuntimeCanBeRetried(t *testing.T) {
	t.Parallel()
	p, runtime := NewPage(t), Built(t).Runtime
	p.Tolerate(runtime)
	p.Host.Handle(runtime, http.NotFound)
	p.Visit(p.Host.URL)
	p.Find("#loader-alert[role=alert]").WantText(lang.LoaderFailed.In(lang.English))
	p.Host.Handle(runtime, nil)
	p.Find("#loader-alert button").Click()
	p.Ready()
}

func TestFirstVisitDownloadsWhatTheBuildReportsAndTheSecondNoApp(t *testing.T) {
	t.Parallel()
	Quick(t)
	p := Open(t, "")
	if got, want := p.Host.Sent(), Built(t).FirstVisit(); got != want {
		t.Errorf("a first visit downloaded %d bytes, but the build reports %d", got, want)
	}
	p.Open("text=mississippi")
	if got := p.Host.Requests(Built(t).Wasm); got != 1 {
		t.Errorf("the app was asked for %d times", got)
	}
}

func TestBrowserWithoutWebAssemblyIsTold(t *testing.T) {
	t.Parallel()
	p := NewPage(t, Language("it"), Before(`if (!sessionStorage.enabled) delete window.WebAssembly`))
	p.Tolerate("sessionStorage") // which about:blank may not read
	p.Visit(p.Host.URL)
	p.Find("#loader-alert[role=alert]").WantText(lang.LoaderUnsupported.In(lang.Italian))
	if !p.Find("svg#tree").Visible() {
		t.Error("the opening example is hidden")
	}
	if p.Host.Requests(Built(t).Wasm) != 0 {
		t.Error("the app was downloaded for nothing")
	}
	p.Find("#source").Paste("mississippi")
	p.Run(`sessionStorage.enabled = true`)
	p.Loads(func() { p.Find("#loader-alert button").Click() })
	p.Find("#loader-progress, html[data-ready]").Wait()
	p.Find("#source").WantValue("mississippi")
}

func TestNoResultShowsWithoutTheLoader(t *testing.T) {
	t.Parallel()
	p, dist := NewPage(t), Built(t)
	p.Tolerate(dist.Loader, dist.Retry)
	p.Host.Handle(dist.Loader, http.NotFound)
	p.Host.Handle(dist.Retry, http.NotFound)
	p.Visit(p.Host.URL + "#text=mississippi")
	if p.Find("#source, svg#tree, [data-total], #loader-missing button").Visible() || !p.Find("#loader-missing").Visible() {
		t.Error("with no script at all, something shows that cannot work, or no message does")
	}

	p.Host.Handle(dist.Retry, nil)
	p.Visit(p.Host.URL + "#text=mississippi")
	p.Find("html[data-retry]").Wait()
	if p.Find("svg#tree, [data-total]").Visible() || !p.Find("#loader-missing").Visible() {
		t.Error("the opening example's results show, or no message does")
	}
	p.Loads(func() { p.Find("#loader-missing button").Click() })
	p.WantKey("text", "mississippi")

	p.Find("html[data-retry]").Wait()
	p.Find("#source").Paste("a+b & 100% #1")
	p.Host.Handle(dist.Loader, nil)
	p.Loads(func() { p.Find("#loader-missing button").Click() })
	p.Ready()
	p.Find("#source").WantValue("a+b & 100% #1")
	p.WantTotal("huffman", "40")
	p.Find("#loader-missing").Gone()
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
	p.Find("#loader-alert").WantText(lang.LoaderFailed.In(lang.English))
	p.Find("#source").Paste("x:1,y:2,z:4")
	p.Host.Handle("index.html", nil)
	p.Loads(func() { p.Find("#loader-alert button").Click() })
	p.Ready()
	p.Find("#source").WantValue("x:1,y:2,z:4")
	p.WantTotal("huffman", "10")
	p.Find("html").WantAttr("data-theme", "dark")
}
