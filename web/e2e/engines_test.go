package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"huffman-playground/web/link"
)

func TestFirefox(t *testing.T) {
	t.Parallel()
	testEngine(t, "firefox", Firefox(t))
}

func TestWebKit(t *testing.T) {
	t.Parallel()
	testEngine(t, "webkit", WebKit(t))
}

// testEngine does in another browser the things that are most likely to differ there.
func testEngine(t *testing.T, engine string, window *Remote) {
	dist := Built(t)
	window.Resize(1280, 900)
	run := func(name string, test func(t *testing.T, r *Remote, host *Host)) {
		t.Run(name, func(t *testing.T) {
			r := window.For(t)
			test(t, r, NewHost(t, dist.Dir))
			r.Want(`document.querySelector("#loader-alert, #loader-progress")?.textContent ?? ""`, "")
			r.Screenshot(engine + "-" + name)
		})
	}
	wantLive := func(r *Remote) {
		r.Wait("html[data-ready]")
		r.WantTotal("huffman", "23")
		r.Type("#source", "mississippi")
		r.WantTotal("huffman", "21")
	}

	run("typing", func(t *testing.T, r *Remote, host *Host) {
		r.Visit(host.URL)
		r.Wait("html[data-ready]")
		r.WantTotal("huffman", openingTotal)
		r.Type("#source", "the quick brown fox jumps over the lazy dog")
		r.WantTotal("huffman", "192")
		r.WantTotal("fixed", "215")
		r.WantTotal("utf8", "344")
		r.Want(`location.hash`, "#text=the+quick+brown+fox+jumps+over+the+lazy+dog")
		// No leaf is out of its frame, and no two are in one place.
		r.Want(`new Set([...document.querySelectorAll("[data-leaf] .box")].map((leaf) => leaf.getBoundingClientRect()).filter(
			(box, _, __, frame = document.querySelector("#frame").getBoundingClientRect()) =>
				box.width > 15 && box.left >= frame.left && box.right <= frame.right && box.bottom <= frame.bottom,
		).map((box) => [box.x, box.y].join())).size`, "27")
		r.Click(`[data-leaf] .box`)
		r.Wait("tr[data-lit]")
		if got := host.Requests(dist.Base64); got != 0 {
			t.Errorf("the gzipped app was no use: %d requests for the base64 script", got)
		}
	})

	run("link, views and share", func(t *testing.T, r *Remote, host *Host) {
		r.Visit(host.URL + "#weights=a:45,b:13,c:12,d:16,e:9,f:5&step=4&lang=it&theme=dark")
		r.Wait("html[data-ready][lang=it][data-theme=dark]")
		r.WantTotal("huffman", "224")
		r.Click(`[data-do=step][data-arg=next]`)
		r.Want(`document.querySelector("[data-field=step]").value`, "5")
		r.Run(`document.querySelector('#tree [tabindex="0"]').focus()`)
		r.Press(RemoteDown)
		r.Want(`document.activeElement.querySelector("title")?.textContent`, "a, peso 45, parola di codice 0")
		r.Click(`[data-do=view][data-arg=compare]`)
		r.Wait("main.view-compare")
		r.Run(`history.back()`)
		r.Wait("main.view-tree")
		r.Run(`location.hash = "z=K0mtKLFNTCpKTE5MAVEA"`)
		r.WantTotal("huffman", "23")

		for _, view := range link.Views {
			r.Run(`location.hash = %s`, "view="+view)
			r.Wait("main.view-" + view + " [data-leaf]")
			r.Want(`document.documentElement.scrollWidth <= innerWidth`, "true")
			r.Want(`document.querySelector("[data-leaf] .box").getBoundingClientRect().width > 15`, "true")
		}
		r.Run(`location.hash = "text=abracadabra"`)
		r.WantTotal("huffman", "23")
		r.Click(`[data-do=share]`)
		r.Want(`document.querySelector("dialog[open] #shared")?.value`, host.URL+"#text=abracadabra")
		r.Click(`[data-do=share][data-arg=embed]`)
		r.Want(`document.querySelector("#preview").contentDocument.querySelectorAll("[data-ready] [data-leaf]").length`, "5")
		r.Click(`[data-do=share][data-arg=export]`)
		r.Click(`[data-do=format][data-arg="1"]`)
		r.Want(`document.querySelector("#picture")?.naturalWidth > 100`, "true")
	})

	run("sandbox", func(t *testing.T, r *Remote, host *Host) {
		r.Visit(Elsewhere(t, sandboxed(host.URL)))
		r.EnterFrame(0)
		r.Want(`self.origin`, "null")
		wantLive(r)
	})

	run("notes", func(t *testing.T, r *Remote, host *Host) {
		r.Visit(host.URL + "notes.html")
		for i := range 3 {
			r.EnterFrame(i)
			r.Wait("html[data-ready] [data-leaf]")
		}
		if got := host.Requests(dist.Wasm) + host.Requests(dist.Brotli); got != 1 {
			t.Errorf("the app was asked for %d times", got)
		}
	})

	run("single-file", func(t *testing.T, r *Remote, _ *Host) {
		alone := Dist{Dir: t.TempDir()}
		if err := os.WriteFile(filepath.Join(alone.Dir, "huffman.html"), dist.Files["huffman.html"], 0o644); err != nil {
			t.Fatal(err)
		}
		r.Visit(alone.FileURL("huffman.html") + "#text=abracadabra")
		wantLive(r)
	})
}
