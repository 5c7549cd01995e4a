package e2e

import (
	"fmt"
	"strings"
	"testing"
)

// watchReading records, in window.reading, how long the next file takes from its
// choice to the painted totals, and the longest that the page was frozen meanwhile.
const watchReading = `
	window.reading = null;
	addEventListener("change", async ({ target }) => {
		window.picked = target.files[0];
		const start = performance.now(), before = document.querySelector("[data-total=huffman]").dataset.value;
		let last = start, Freeze = 0;
		const pulse = setInterval(() => {
			Freeze = Math.max(Freeze, performance.now() - last);
			last = performance.now();
		});
		await new Promise((done) => new MutationObserver((_, observer) => {
			if (document.querySelector("[data-total=huffman]")?.dataset.value !== before) done(observer.disconnect());
		}).observe(document.body, { subtree: true, attributeFilter: ["data-value"] }));
		const end = await ` + afterPaint + `;
		clearInterval(pulse);
		window.reading = { Time: end - start, Freeze: Math.max(Freeze, end - last) };
	}, { capture: true, once: true })`

// plainCount reads the picked file and counts its bytes in a plain loop, and returns the time.
const plainCount = `(async () => {
	const start = performance.now();
	const bytes = new Uint8Array(await picked.arrayBuffer()), counts = new Uint32Array(256);
	for (let i = 0; i < bytes.length; i++) counts[bytes[i]]++;
	window.counts = counts;
	return await ` + afterPaint + ` - start;
})()`

func BenchmarkFiles(b *testing.B) {
	const runs = 5
	// Prose with line ends and accents.
	piece := strings.NewReplacer("h", "è", "k", "\n").Replace(benchText(benchAlphabet(60), 100_000))
	for _, unit := range []string{"byte", "char"} {
		for _, size := range []int{1, 10, 30} {
			b.Run(fmt.Sprintf("%s/%d_MB", unit, size), func(b *testing.B) {
				content := []byte(strings.Repeat(piece, size*megabyte/len(piece)))
				p := Open(b, "unit="+unit, exposeMemory)
				idle := liveBytes(p)
				// read picks the file, made different from the last so that the totals change.
				read := func(run int, meanwhile func()) (result struct{ Time, Freeze float64 }) {
					p.Run(watchReading)
					p.Upload("input[type=file]", "book.txt", content[run:])
					meanwhile()
					p.Until(`window.reading`)
					return Eval[struct{ Time, Freeze float64 }](p, `reading`)
				}
				peak := idle
				read(0, func() {
					for done := false; !done; {
						done = Eval[bool](p, `Boolean(window.reading)`)
						peak = max(peak, heldBytes(p))
					}
				})
				var times, freezes, plain []float64
				for run := 1; run <= runs; run++ {
					result := read(run, func() {})
					times, freezes, plain = append(times, result.Time), append(freezes, result.Freeze), append(plain, Eval[float64](p, plainCount))
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(quantile(times, 0.5), "ms")
				b.ReportMetric(quantile(freezes, 1), "longest-freeze-ms")
				b.ReportMetric(idle/megabyte, "idle-MB")
				b.ReportMetric((peak-idle)/megabyte, "peak-over-idle-MB")
				if unit == "byte" {
					b.ReportMetric(quantile(plain, 0.5), "plain-loop-ms")
					b.ReportMetric(quantile(times, 0.5)/quantile(plain, 0.5), "ratio")
				}
			})
		}
	}
}
