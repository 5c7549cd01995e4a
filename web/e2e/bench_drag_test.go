package e2e

import "testing"

// BenchmarkDragging sets a move of a weight's slider against a keystroke, at 26 symbols.
func BenchmarkDragging(b *testing.B) {
	const warmUp, moves = 40, 120
	symbols, p := benchAlphabet(26), Open(b, "")
	p.Find("#source").Paste(benchText(symbols, 300))
	typeEdits(p, symbols, 0, warmUp)
	typing := typeEdits(p, symbols, 0, moves)
	dragging := Eval[[]float64](p, `(async (count) => {
		const slider = document.querySelectorAll("[data-field=weight]")[9], latency = [];
		slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
		for (let i = 0; i < count; i++) {
			await new Promise((done) => setTimeout(done, 20 + (i * 7) %% 17));
			const start = performance.now();
			slider.value = 1 + Math.abs(i %% 80 - 40);
			slider.dispatchEvent(new Event("input", { bubbles: true }));
			latency.push(await `+afterPaint+` - start);
		}
		return latency;
	})(%s)`, warmUp+moves)[warmUp:]
	p.Find(".in-hand").WantText("optimal")
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(quantile(dragging, 0.5), "move-ms")
	b.ReportMetric(quantile(typing.Latency, 0.5), "keystroke-ms")
	b.ReportMetric(quantile(dragging, 0.5)/quantile(typing.Latency, 0.5), "ratio")
}
