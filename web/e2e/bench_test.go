package e2e

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/runtime"
)

// What the benchmarks share. Each takes its own samples and reports its own
// measures, so they are run once: ./build.sh bench.

const megabyte = 1e6

// benchAlphabet returns symbols that are each one code point and one character,
// and that need no font beyond Latin and Cyrillic.
func benchAlphabet(size int) []string {
	var symbols []string
	for _, span := range [][2]rune{{'a', 'z'}, {'A', 'Z'}, {'0', '9'}, {'À', 'ÿ'}, {'А', 'я'}, {'Ā', 'ſ'}} {
		for r := span[0]; r <= span[1]; r++ {
			symbols = append(symbols, string(r))
		}
	}
	return append([]string{" "}, symbols[:size-1]...)
}

// benchText returns a text with every symbol in it, in Zipf's proportions.
func benchText(symbols []string, length int) string {
	random := rand.New(rand.NewPCG(1, uint64(length)))
	zipf := rand.NewZipf(random, 1.1, 2, uint64(len(symbols)-1))
	text := slices.Clone(symbols)
	for len(text) < length {
		text = append(text, symbols[zipf.Uint64()])
	}
	random.Shuffle(len(text), func(i, j int) { text[i], text[j] = text[j], text[i] })
	return strings.Join(text, "")
}

func quantile(samples []float64, share float64) float64 {
	return slices.Sorted(slices.Values(samples))[int(share*float64(len(samples)-1)+0.5)]
}

// afterPaint is a promise of the time at which the next frame has been painted.
const afterPaint = `new Promise((done) => requestAnimationFrame(() => {
	const channel = new MessageChannel();
	channel.port1.onmessage = () => done(performance.now());
	channel.port2.postMessage(0);
}))`

// exposeMemory keeps the app's memory where heldBytes can see it.
var exposeMemory = Before(`{
	const instantiate = WebAssembly.instantiate;
	WebAssembly.instantiate = async (...args) => {
		const instance = await instantiate(...args);
		window.wasmMemory = instance.exports.mem;
		return instance;
	};
}`)

// heldBytes returns the size of the wasm's memory, the JavaScript heap, the DOM's
// heap and every array buffer, garbage included.
func heldBytes(p *Page) float64 {
	heap := Call(p, runtime.GetHeapUsage, cdp.Empty{})
	return Eval[float64](p, `wasmMemory.buffer.byteLength`) + heap.UsedSize + heap.EmbedderHeapUsedSize + heap.BackingStorageSize
}

// liveBytes is heldBytes after the browser has collected its garbage.
func liveBytes(p *Page) float64 {
	Call(p, heapprofiler.CollectGarbage, cdp.Empty{})
	return heldBytes(p)
}
