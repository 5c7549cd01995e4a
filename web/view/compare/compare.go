// Package compare is the view that sets Huffman's code against other codes.
package compare

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view"
)

// View is "Compare".
var View = &view.View{
	Name: "compare", Title: lang.CompareView, Show: show, Report: describe, Examples: examples, BuildsCode: true, AllBlocks: true,
	Heights: map[link.Panels]view.Height{link.TotalsPanel: {Wide: 230, Narrow: 460},
		link.StepsPanel: {Wide: 700, Narrow: 730}},
}

// results are worked out a piece at a time.
type results struct {
	rows   []Row
	blocks []BlockRate // nil until they are unfolded
}

// With more than manySymbols, measuring all the methods at once would freeze the
// page. Each later frame then adds a row.
const manySymbols = 2000

var allResults memo.Slot[*model.Coding, *results]

func resultsOf(s *view.Screen) *results {
	return allResults.Get(s.Cache, s.Coding, func() *results { return new(results) })
}

func show(s *view.Screen) {
	r, coding := resultsOf(s), s.Coding
	s.Later = func() bool {
		more := len(r.rows) < len(methods)
		if more {
			r.rows = append(r.rows, measure(coding, methods[len(r.rows)]))
		}
		return more
	}
	for len(coding.Symbols) <= manySymbols && s.Work() {
	}
	s.Draw(s.Scene(s.Coding.Tree))
}

// blockRatesOf works out the rates when they are first asked for.
func blockRatesOf(s *view.Screen) []BlockRate {
	r := resultsOf(s)
	r.blocks = BlockRates(s.Of, s.File, r.blocks)
	return r.blocks
}

var examples = []view.Example{
	{Title: lang.ExampleShannon, Notice: lang.ExampleShannonNote,
		Link: "method=shannon&weights=a: 1/1024\nb: 1023/1024"},
	{Title: lang.ExampleFano, Notice: lang.ExampleFanoNote,
		Link: "method=fano&weights=a: 15\nb: 7\nc: 6\nd: 6\ne: 5"},
	{Title: lang.ExampleLimit, Notice: lang.ExampleLimitNote,
		Link: "method=limited&limit=4&" + view.Fibonacci},
	{Title: lang.ExampleBlocks, Notice: lang.ExampleBlocksNote,
		Link: "block=2&weights=a: 0.9\nb: 0.1"},
	view.Examples[0], view.Examples[3], view.Examples[4], view.Examples[6],
}
