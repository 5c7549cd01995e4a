package e2e

import (
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"

	"huffman-playground/web/lang"
)

// countWorkers is a script for how many service workers the page's origin has.
const countWorkers = `navigator.serviceWorker.getRegistrations().then((all) => all.length)`

// untilStored waits until the offline copy is that of a loader's release, and of no other.
func untilStored(p *Page, loader string) {
	p.t.Helper()
	p.Run(`(async (loader) => {
		await navigator.serviceWorker.ready;
		for (; !window.stored; await new Promise((done) => setTimeout(done, 50))) {
			const cache = await caches.open("huffman-playground " + new URL(".", location));
			const loaders = (await cache.keys()).filter(({url}) => url.includes("/loader-"));
			window.stored = loaders.length === 1 && (await (await cache.match("index.html"))?.text())?.includes(loader);
		}
	})(%s), 0`, loader)
	p.Until(`window.stored`)
}

// serve has a host answer for a name with a text that no browser may cache.
func serve(h *Host, name, kind, content string) {
	h.Handle(name, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", kind)
		w.Header().Set("Cache-Control", "no-store")
		io.WriteString(w, content)
	})
}

// unplug has a host drop the connection of every request for a file of the site.
func unplug(t *testing.T, h *Host, more ...string) {
	for name := range Built(t).Files {
		more = append(more, name)
	}
	for _, name := range more {
		h.Handle(name, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
	}
}

func TestSecondVisitNeedsNoNetwork(t *testing.T) {
	t.Parallel()
	p, dist := NewPage(t, ServiceWorkers), Built(t)
	serve(p.Host, dist.Wasm, "application/gzip", string(dist.Files[dist.Wasm]))
	serve(p.Host, "course.html", "text/html", `<link rel="icon" href="data:,"><iframe src="index.html#embed=1&text=abc"></iframe>`)
	p.Host.Handle("learn.it.html", func(w http.ResponseWriter, r *http.Request) { http.Redirect(w, r, "learn.it", http.StatusFound) })
	serve(p.Host, "learn.it", "text/html", string(dist.Files["learn.it.html"]))

	p.Visit(p.Host.URL + "course.html")
	p.Find("iframe").Frame().Ready()
	if Eval[int](p, countWorkers) != 0 {
		t.Error("an embed has registered a worker")
	}
	others := []string{"course", "huffman-playground " + p.Host.URL + "next-year/"}
	p.Run(`Promise.all(%s.map(async (name) => (await caches.open(name)).put("index.html", new Response(name))))`, others)

	p.Open("")
	untilStored(p, dist.Loader)
	if got := p.Host.Requests(dist.Wasm); got != 2 {
		t.Errorf("the embed and the first visit downloaded the app %d times, want once each", got)
	}

	// A new release shows at once, and takes the place of the old one in the copy.
	const loader = "loader-0123456789.js"
	serve(p.Host, loader, "text/javascript", string(dist.Files[dist.Loader]))
	serve(p.Host, "index.html", "text/html", strings.Replace(string(dist.Files["index.html"]), dist.Loader, loader, 1))
	p.Open("")
	p.Find("script").WantAttr("src", loader)
	untilStored(p, loader)

	unplug(t, p.Host, loader, "learn.it")
	p.Visit(p.Host.URL + "?from=mail&text=mississippi")
	p.Ready()
	p.WantTotal("huffman", "21")
	p.Find("script").WantAttr("src", loader)
	p.Visit(p.Host.URL + lang.Italian.LessonFile())
	p.Find("figure iframe").Frame().Ready()

	p.Visit(p.Host.URL + "course.html")
	if Eval[float64](p, `performance.getEntriesByType("navigation")[0].transferSize`) == 0 {
		t.Error("the worker has answered for a page of the course")
	}
	if kept := Eval[[]string](p, `Promise.all(%s.map(async (cacheName) => (await caches.match("index.html", {cacheName})).text()))`, others); !slices.Equal(kept, others) {
		t.Errorf("the other caches hold %q", kept)
	}
}

func TestWorkerOfTheCourseKeepsItsFolder(t *testing.T) {
	t.Parallel()
	// The loader asks for the folder's worker, and has decided by the next task.
	p := NewPage(t, ServiceWorkers, Before(`if (navigator.serviceWorker) {
		const workers = navigator.serviceWorker, ask = workers.getRegistration.bind(workers), register = workers.register.bind(workers);
		workers.getRegistration = (folder) => ask(folder).finally(() => setTimeout(() => (window.decided = true)));
		workers.register = (script) => register((window.registered = script));
	}`))
	serve(p.Host, "course.html", "text/html", `<link rel="icon" href="data:,">`)
	serve(p.Host, "course.js", "text/javascript", "")
	p.Visit(p.Host.URL + "course.html")
	p.Run(`navigator.serviceWorker.register("course.js")`)
	p.Open("")
	p.Until(`window.decided`)
	if script := Eval[string](p, `window.registered`); script != "" {
		t.Errorf("%s has replaced the course's worker", script)
	}
}
