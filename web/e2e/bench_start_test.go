package e2e

import (
	"fmt"
	"io"
	"net/http"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"

	"huffman-playground/web/api"
	"huffman-playground/web/cmd/huffman/notes"
)

// noteStart records when the opening tree is painted, and when the app is live.
var noteStart = Before(`
	window.times = {};
	requestAnimationFrame(function look() {
		if (!document.querySelector("#tree")?.parentNode.nextSibling) return requestAnimationFrame(look);
		const channel = new MessageChannel();
		channel.port1.onmessage = () => (times.Tree = performance.now());
		channel.port2.postMessage(0);
	});
	new MutationObserver(async () => (times.Live ??= await ` + afterPaint + `))
		.observe(document, { subtree: true, attributeFilter: ["data-ready"] });
`)

// throttled is a network of so many bits a second, so many milliseconds away.
func throttled(bits, latency float64) Option {
	return func(p *Page) {
		Call(p, network.Enable, network.EnableParams{})
		Call(p, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{
			MatchedNetworkConditions: []*network.Conditions{
				{Latency: latency, DownloadThroughput: bits / 8, UploadThroughput: bits / 8},
			},
		})
	}
}

// slowed is a phone on a mobile network, with a quarter of the processor.
func slowed(p *Page) {
	p.Set(throttled(9e6, 60))
	Call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 4})
}

// leave lets a page rest. A slowed one keeps a core busy even when it is blank.
func leave(p *Page) {
	Call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 1})
	p.Visit(blank)
}

// BenchmarkStart loads the page with an empty cache and then again, from a host
// that compresses nothing and sends no caching headers.
func BenchmarkStart(b *testing.B) {
	const runs = 5
	for _, device := range []struct {
		name   string
		option Option
	}{{"unthrottled", func(*Page) {}}, {"9_Mbit_slow_CPU", slowed}} {
		b.Run(device.name, func(b *testing.B) {
			samples := map[string][]float64{}
			for range runs {
				p := NewPage(b, noteStart, device.option)
				for _, visit := range []string{"cold", "warm"} {
					sent := p.Host.Sent()
					p.Open("")
					p.Until(`times.Tree && times.Live`)
					times := Eval[struct{ Tree, Live float64 }](p, `times`)
					for unit, value := range map[string]float64{"-tree-ms": times.Tree, "-live-ms": times.Live, "-kB": float64(p.Host.Sent()-sent) / 1000} {
						samples[visit+unit] = append(samples[visit+unit], value)
					}
				}
				leave(p)
			}
			b.ReportMetric(0, "ns/op")
			for unit, values := range samples {
				b.ReportMetric(quantile(values, 0.5), unit)
			}
		})
	}
}

// noteLinkedTree records when the pangram's whole tree is painted.
var noteLinkedTree = Before(`requestAnimationFrame(function look() {
	const leaves = document.querySelectorAll("#tree [data-leaf]");
	if (leaves.length !== 27 || !leaves[0].checkVisibility({visibilityProperty: true})) return requestAnimationFrame(look);
	const channel = new MessageChannel();
	channel.port1.onmessage = () => (window.treeAt = performance.now());
	channel.port2.postMessage(0);
})`)

// BenchmarkColdLink sets the time until a link's own tree shows, with an empty cache
// at 9 Mbit/s, against the time to fetch the same files all at once and do nothing with them.
func BenchmarkColdLink(b *testing.B) {
	const runs = 5
	samples, dist := map[string][]float64{}, Built(b)
	note := func(unit string, value float64) { samples[unit] = append(samples[unit], value) }
	for range runs {
		p := NewPage(b, noteLinkedTree, throttled(9e6, 60))
		p.Host.Handle("blank.html", func(w http.ResponseWriter, _ *http.Request) {
			io.WriteString(w, `<!doctype html><link rel="icon" href="data:,">`)
		})
		p.Visit(p.Host.URL + "blank.html")
		note("bare-ms", Eval[float64](p, `(async () => {
			const start = performance.now();
			await Promise.all(%s.map(async (name) => (await fetch(name, {cache: "no-store"})).arrayBuffer()));
			return performance.now() - start;
		})()`, dist.FirstFiles()))

		p.Visit(p.Host.URL + "#text=" + foxLine)
		p.Until(`window.treeAt`)
		note("tree-ms", Eval[float64](p, `treeAt`))
		app := Eval[struct{ StartTime, ResponseEnd float64 }](p, `performance.getEntriesByName(%s)[0].toJSON()`, p.Host.URL+dist.Wasm)
		note("app-asked-ms", app.StartTime)
		note("app-arrived-ms", app.ResponseEnd)
		p.Visit(blank)
	}
	b.ReportMetric(0, "ns/op")
	for unit, values := range samples {
		b.ReportMetric(quantile(values, 0.5), unit)
	}
	b.ReportMetric(quantile(samples["tree-ms"], 0.5)/quantile(samples["bare-ms"], 0.5), "ratio")
}

// BenchmarkFigures sets the time until three figures show against that of three
// plain images of the same trees, on a poor network.
func BenchmarkFigures(b *testing.B) {
	const runs = 5
	noteShown := Before(`requestAnimationFrame(async function look() {
		const shown = [...document.images].filter((image) => image.complete && image.naturalWidth);
		if (shown.length < 3) return requestAnimationFrame(look);
		window.shownAt = await ` + afterPaint + `;
	})`)
	times := map[bool][]float64{}
	for run := range 2 * runs {
		p, body, figures := NewPage(b, noteShown, throttled(1.6e6, 150)), "", run%2 == 0
		for i, keys := range []string{"text=abracadabra", sixLetters, "text=" + foxLine} {
			state, _ := notes.ReadLink(keys)
			name, svg := fmt.Sprint(i, ".svg"), api.Calls["svg"](state.Pairs())["svg"].(string)
			p.Host.Handle(name, func(w http.ResponseWriter, _ *http.Request) {
				w.Header().Set("Content-Type", "image/svg+xml")
				fmt.Fprint(w, svg)
			})
			body += map[bool]string{true: snippetOf(p, keys), false: `<img src="` + p.Host.URL + name + `">`}[figures]
		}
		p.Visit(Elsewhere(b, body))
		p.Until(`window.shownAt`)
		times[figures] = append(times[figures], Eval[float64](p, `shownAt`))
		p.Visit(blank)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(quantile(times[true], 0.5), "figures-ms")
	b.ReportMetric(quantile(times[false], 0.5), "images-ms")
	b.ReportMetric(quantile(times[true], 0.5)/quantile(times[false], 0.5), "ratio")
}
