package e2e

import (
	"fmt"
	"slices"
	"testing"
)

// keystrokes are what a page did on a run of edits.
type keystrokes struct {
	Latency []float64 // from the input event to the painted frame, in ms
	Script  []float64 // the part of that spent in its handlers
	Totals  []string
}

func (k *keystrokes) add(more keystrokes) {
	k.Latency, k.Script = append(k.Latency, more.Latency...), append(k.Script, more.Script...)
	k.Totals = append(k.Totals, more.Totals...)
}

// typeEdits types a symbol and deletes it, in turn, with the browser's own
// editing commands. Each edit comes at another moment between two frames.
func typeEdits(p *Page, symbols []string, first, count int) keystrokes {
	return Eval[keystrokes](p, `(async (symbols, first, count) => {
		const box = document.querySelector("#source"), run = { Latency: [], Script: [], Totals: [] };
		box.focus();
		box.setSelectionRange(box.value.length, box.value.length);
		for (let i = first; i < first + count; i++) {
			await new Promise((done) => setTimeout(done, 20 + (i * 7) %% 17));
			let start;
			addEventListener("input", () => (start = performance.now()), { capture: true, once: true });
			if (i %% 2) document.execCommand("delete");
			else document.execCommand("insertText", false, symbols[(i * 37 / 2) %% symbols.length]);
			run.Script.push(performance.now() - start);
			run.Totals.push(document.querySelector("[data-total=huffman]").dataset.value);
			run.Latency.push(await `+afterPaint+` - start);
		}
		return run;
	})(%s, %s, %s)`, symbols, first, count)
}

func BenchmarkTyping(b *testing.B) {
	const warmUp, rounds, edits = 40, 5, 40
	for _, input := range []struct{ symbols, length int }{{15, 35}, {60, 2000}, {60, 20000}, {256, 5000}} {
		b.Run(fmt.Sprintf("%d_symbols_in_%d", input.symbols, input.length), func(b *testing.B) {
			symbols := benchAlphabet(input.symbols)
			pages := []*Page{Open(b, ""), openBaseline(b)}
			for _, p := range pages {
				p.Find("#source").Paste(benchText(symbols, input.length))
				typeEdits(p, symbols, 0, warmUp)
			}
			// The pages take turns, so that a busy moment of the machine falls on both.
			var all [2]keystrokes
			for round := range rounds {
				for i, p := range pages {
					all[i].add(typeEdits(p, symbols, round*edits, edits))
				}
			}
			reportTyping(b, all[0], all[1])
		})
	}
}

// BenchmarkFirstKeystrokes types on pages that have only just started, as a visitor does.
func BenchmarkFirstKeystrokes(b *testing.B) {
	const visits, edits = 9, 15
	symbols := benchAlphabet(15)
	var all [2]keystrokes
	for range visits {
		for i, open := range []func() *Page{func() *Page { return Open(b, "") }, func() *Page { return openBaseline(b) }} {
			p := open()
			p.Find("#source").Paste(benchText(symbols, 35))
			all[i].add(typeEdits(p, symbols, 0, edits))
			p.Visit(blank)
		}
	}
	reportTyping(b, all[0], all[1])
}

func openBaseline(b *testing.B) *Page {
	p := NewPage(b)
	p.Tolerate("favicon")
	p.Visit(NewHost(b, "testdata").URL + "baseline.html")
	return p
}

func reportTyping(b *testing.B, ours, baseline keystrokes) {
	if !slices.Equal(ours.Totals, baseline.Totals) {
		b.Fatalf("our totals were %v, and the baseline's %v", ours.Totals, baseline.Totals)
	}
	b.ReportMetric(0, "ns/op")
	for name, run := range map[string]keystrokes{"ours": ours, "base": baseline} {
		b.ReportMetric(quantile(run.Latency, 0.5), name+"-median-ms")
		b.ReportMetric(quantile(run.Latency, 0.95), name+"-p95-ms")
		b.ReportMetric(quantile(run.Script, 0.5), name+"-script-ms")
	}
	b.ReportMetric(quantile(ours.Latency, 0.5)/quantile(baseline.Latency, 0.5), "ratio")
}

// BenchmarkStepping sets a step of the construction against a keystroke.
func BenchmarkStepping(b *testing.B) {
	symbols, p := benchAlphabet(60), Open(b, "")
	p.Find("#source").Paste(benchText(symbols, 2000))
	typeEdits(p, symbols, 0, 40)
	typing := typeEdits(p, symbols, 0, 120)
	steps := Eval[[]float64](p, `(async () => {
		const latency = [];
		for (let i = 0; i < 2 * 59; i++) {
			await Promise.allSettled(document.getAnimations().map((glide) => glide.finished));
			await new Promise((done) => setTimeout(done, 20 + (i * 7) % 17));
			const start = performance.now();
			document.querySelector("[data-do=step][data-arg=" + (i < 59 ? "back" : "next") + "]").click();
			latency.push(await `+afterPaint+` - start);
		}
		return latency;
	})()`)
	p.Find(".sentence").WantText("59 of 59")
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(quantile(steps, 0.5), "step-ms")
	b.ReportMetric(quantile(typing.Latency, 0.5), "keystroke-ms")
	b.ReportMetric(quantile(steps, 0.5)/quantile(typing.Latency, 0.5), "ratio")
}

// BenchmarkMemoryOverEdits reports the memory in use before and after 2,000 edits.
func BenchmarkMemoryOverEdits(b *testing.B) {
	symbols, p := benchAlphabet(60), Open(b, "", exposeMemory)
	p.Find("#source").Paste(benchText(symbols, 2000))
	typeEdits(p, symbols, 0, 200)
	before := liveBytes(p)
	for edit := 0; edit < 2000; edit += 500 {
		typeEdits(p, symbols, edit, 500)
	}
	after := liveBytes(p)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(before/megabyte, "before-MB")
	b.ReportMetric(after/megabyte, "after-MB")
	b.ReportMetric(after/before, "ratio")
}
