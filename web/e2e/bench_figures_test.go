package e2e

import (
	"fmt"
	"net/http"
	"testing"

	"huffman-playground/web/api"
	"huffman-playground/web/cmd/huffman/notes"
)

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
		p.navigate("about:blank")
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(quantile(times[true], 0.5), "figures-ms")
	b.ReportMetric(quantile(times[false], 0.5), "images-ms")
	b.ReportMetric(quantile(times[true], 0.5)/quantile(times[false], 0.5), "ratio")
}
