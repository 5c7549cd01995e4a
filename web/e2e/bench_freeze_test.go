package e2e

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"
)

// longestFreeze returns the longest that the page is held up, in ms, by a change
// to its totals and by all the drawing that follows.
func longestFreeze(p *Page, change func()) float64 {
	p.Run(`{
		const total = () => document.querySelector("[data-total=huffman]")?.dataset.value, before = total();
		window.changed = () => total() && total() !== before;
		window.longest = 0;
		let last = performance.now();
		setInterval(() => {
			longest = Math.max(longest, performance.now() - last);
			last = performance.now();
		});
	}`)
	change()
	p.Until(`changed()`)
	time.Sleep(time.Second)
	return Eval[float64](p, `longest`)
}

// benchBook returns 570 kB of about 13,000 different words, as the Divine Comedy has.
func benchBook() string {
	random, book := rand.New(rand.NewPCG(1, 2)), strings.Builder{}
	zipf := rand.NewZipf(random, 1.1, 2, 26000)
	for book.Len() < 570_000 {
		for word := zipf.Uint64()*7919 + 1; word > 0; word /= 26 {
			book.WriteByte('a' + byte(word%26))
		}
		book.WriteByte(' ')
	}
	return book.String()
}

// BenchmarkFreezes makes the heaviest changes, each on a page that has only just started.
func BenchmarkFreezes(b *testing.B) {
	book, text := []byte(benchBook()), benchText(benchAlphabet(80), 2000)
	upload := func(p *Page) { p.Find("input[type=file]").Upload("book.txt", book) }
	for _, c := range []struct {
		name, link string
		change     func(*Page)
	}{
		{"80_symbols", "", func(p *Page) { p.Find("#source").Paste(text) }},
		{"book_by_words", "unit=word", upload},
		{"book_by_words_in_compare", "unit=word&view=compare", upload},
	} {
		b.Run(c.name, func(b *testing.B) {
			var freezes []float64
			for range 7 {
				p := Open(b, c.link)
				time.Sleep(time.Second) // for the compiler
				freezes = append(freezes, longestFreeze(p, func() { c.change(p) }))
				p.Visit(blank)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(quantile(freezes, 0.5), "median-ms")
			b.ReportMetric(quantile(freezes, 1), "worst-ms")
		})
	}
}

// BenchmarkTypingBesideALink sets typing in an embed, and behind the Share dialog, against typing in the page.
func BenchmarkTypingBesideALink(b *testing.B) {
	const rounds, edits = 5, 30
	symbols := benchAlphabet(60)
	names, pages := []string{"page", "embed", "share"}, []*Page{Open(b, ""), Open(b, "embed=1"), Open(b, "")}
	for _, p := range pages {
		p.Find("#source").Paste(benchText(symbols, 20000))
	}
	// The dialog keeps a person from the box. Opened without its backdrop, it is only drawn.
	pages[2].Run(`HTMLDialogElement.prototype.showModal = HTMLDialogElement.prototype.show`)
	pages[2].Act("share", "link")
	latency := make([][]float64, len(pages))
	for round := range rounds + 1 {
		for i, p := range pages {
			if run := typeEdits(p, symbols, round*edits, edits); round > 0 {
				latency[i] = append(latency[i], run.Latency...)
			}
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(quantile(latency[0], 0.5), "page-ms")
	for i := 1; i < len(pages); i++ {
		b.ReportMetric(quantile(latency[i], 0.5)/quantile(latency[0], 0.5), fmt.Sprint(names[i], "-ratio"))
	}
}

// BenchmarkLongLine sets a text of 1 MB on one line against the same text in short lines. Each is
// pasted, and then typed in, and each time runs from the event to the frame that is painted after it.
func BenchmarkLongLine(b *testing.B) {
	const size = 1_000_000
	for name, piece := range map[string]string{
		"words": "lorem ipsum dolor sit amet ", "letters": "abracadabra", "accents": "perché così è più ",
	} {
		b.Run(name, func(b *testing.B) {
			line := strings.Repeat(piece, 5)
			for shape, text := range map[string]string{"one_line": line, "lines": line + "\n"} {
				p := Open(b, "")
				times := Eval[[]float64](p, `(async (text, count) => {
					const box = document.querySelector("#source"), times = [];
					box.focus();
					for (const edit of [
						() => { box.value = text.repeat(count); box.dispatchEvent(new Event("input", { bubbles: true })); },
						() => document.execCommand("insertText", false, "x"),
					]) {
						const start = performance.now();
						edit();
						const handled = performance.now();
						times.push(await `+afterPaint+` - start, handled - start);
						await new Promise((done) => setTimeout(done, 1500));
					}
					return times;
				})(%s, %s)`, text, size/len(text))
				b.ReportMetric(times[0], shape+"-paste-ms")
				b.ReportMetric(times[1], shape+"-paste-script-ms")
				b.ReportMetric(times[2], shape+"-key-ms")
				p.Visit(blank)
			}
			b.ReportMetric(0, "ns/op")
		})
	}
}
