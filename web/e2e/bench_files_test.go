package e2e

import (
	"fmt"
	"strings"
	"testing"
)

// watchReading records, in window.reading, how long the next file takes from its
// choice to the painted totals, the longest freeze while it was read, and the
// freeze at the end, in which the result is drawn.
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
		clearInterval(pulse);
		const end = await ` + afterPaint + `;
		window.reading = { Time: end - start, Freeze, Draw: end - last };
	}, { capture: true, once: true })`

// plainCount reads the picked file and counts its bytes in a plain loop, and returns the time.
const plainCount = `(async () => {
	const start = performance.now();
	const bytes = new Uint8Array(await picked.arrayBuffer()), counts = new Uint32Array(256);
	for (let i = 0; i < bytes.length; i++) counts[bytes[i]]++;
	window.counts = counts;
	return await ` + afterPaint + ` - start;
})()`

// A fileReading is what watchReading records, and the time of plainCount, in ms.
type fileReading struct{ Time, Freeze, Draw, Plain float64 }

// readFile picks a file, and calls meanwhile until its totals are painted.
func readFile(p *Page, content string, meanwhile func()) fileReading {
	p.Run(watchReading)
	p.Find("input[type=file]").Upload("book.txt", []byte(content))
	for !Eval[bool](p, `Boolean(window.reading)`) {
		meanwhile()
	}
	return Eval[fileReading](p, `reading`)
}

// medianReading reads a file several times, a little shorter each time so that its totals change.
func medianReading(p *Page, content string) fileReading {
	const runs = 7
	var times, freezes, draws, plain []float64
	for run := 1; run <= runs; run++ {
		r := readFile(p, content[:len(content)-run], func() { p.Until(`window.reading`) })
		times, freezes, draws = append(times, r.Time), append(freezes, r.Freeze), append(draws, r.Draw)
		plain = append(plain, Eval[float64](p, plainCount))
	}
	return fileReading{quantile(times, 0.5), quantile(freezes, 1), quantile(draws, 0.5), quantile(plain, 0.5)}
}

// BenchmarkFiles reads large files into a page that shows a small one with the
// same tree. That is the idle page, and its time is what drawing alone takes.
func BenchmarkFiles(b *testing.B) {
	small := strings.NewReplacer("h", "è", "k", "\n").Replace(benchText(benchAlphabet(60), 70_000)) + "the end"
	for _, unit := range []string{"byte", "char"} {
		for _, size := range []int{1, 10, 30} {
			b.Run(fmt.Sprintf("%s/%d_MB", unit, size), func(b *testing.B) {
				content := strings.Repeat(small, size*megabyte/len(small))
				p := Open(b, "unit="+unit, exposeMemory)
				fixed := medianReading(p, small)
				idle := liveBytes(p)
				peak := idle
				readFile(p, content, func() { peak = max(peak, heldBytes(p)) })
				peak = max(peak, heldBytes(p))
				r := medianReading(p, content)

				b.ReportMetric(0, "ns/op")
				b.ReportMetric(r.Time, "ms")
				b.ReportMetric(r.Freeze, "longest-freeze-ms")
				b.ReportMetric(r.Draw, "drawing-ms")
				b.ReportMetric(idle/megabyte, "idle-MB")
				b.ReportMetric((peak-idle)/megabyte, "peak-over-idle-MB")
				if unit == "byte" && size == 30 { // in a smaller file, counting is lost in the noise of drawing
					b.ReportMetric(r.Time-fixed.Time, "counting-ms")
					b.ReportMetric(r.Plain-fixed.Plain, "plain-loop-ms")
					b.ReportMetric((r.Time-fixed.Time)/(r.Plain-fixed.Plain), "ratio")
				}
			})
		}
	}
}
