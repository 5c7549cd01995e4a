// Package compare is the view that sets Huffman's code against other codes.
package compare

import (
	"strconv"

	"huffman-playground/core/gz"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// View is "Compare".
var View = &view.View{
	Title: lang.CompareView, Show: show, Examples: examples, BuildsCode: true, AllBlocks: true,
	Panels: []view.Panel{
		{Of: link.TotalsPanel, Name: lang.CompareView, Area: view.Lead, Describe: describeComparison, Needs: view.ThisInput},
		{Of: link.AreaPanel, Name: lang.AreaTitle, Area: view.Side, Describe: view.CostArea},
		{Of: link.TreePanel, Name: lang.ChosenCode, Area: view.Main, Describe: describeMethod},
		{Of: link.TreePanel, Name: lang.TreeView, Area: view.Main, Describe: describeTree},
		{Of: link.AllPanels, Name: lang.TheoryTitle, Area: view.Below, Describe: describeFolds, Needs: view.Nothing},
	},
	Task:        func(*view.Screen) []lang.Message { return []lang.Message{lang.TaskEveryCode.With()} },
	EmbedPanels: link.InputPanel | link.TotalsPanel | link.AreaPanel | link.TreePanel | link.StepsPanel,
	Heights: map[link.Panels]view.Height{
		link.TotalsPanel: {Wide: 230, Narrow: 460}, link.StepsPanel: {Wide: 480, Narrow: 560},
	},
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

// results are worked out a piece at a time.
type results struct {
	rows   []row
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

func describeTree(s *view.Screen) report.Part {
	tree := s.Figure()
	tree.Controls = view.LimitMenu(s)
	return tree
}

// The names of the folds.
const codeFold, blocksFold, gzipFold = "code", "blocks", "gzip"

// describeFolds has the sections under the comparison. A link that chooses its panels, as an
// embed does, has those that it chose unfolded.
func describeFolds(s *view.Screen) report.Part {
	var parts []report.Part
	add := func(kind link.Panels, name string, usual bool, title lang.Phrase, describe func(*view.Screen) report.Part) {
		open := s.State.Unfolded(name, usual)
		switch {
		case s.Shows(kind) && (s.State.Show != 0 || s.State.Embed && !s.State.Slide):
			parts = append(parts, report.Styled("unfolded", describe(s)))
		case view.Keeps(s, kind, open) && (open || !s.State.Slide):
			parts = append(parts, view.Fold(s, name, usual, title, describe))
		}
	}
	if s.HasCode() {
		// Picking a method opens its codewords on the page. A figure has them in its tree.
		add(link.TablePanel, codeFold, s.State.Method != link.Huffman && !s.State.Embed, lang.CodeFold, view.CodeTableOf)
		add(link.StepsPanel, blocksFold, s.State.Block > 1, lang.BlocksFold, describeBlocks)
	}
	if s.HasCode() || !s.State.Weights.Set && s.Refusal.IsZero() { // an empty text has no code, but it can be packed
		add(link.BitsPanel, gzipFold, false, lang.GzipFold, describeGzip)
	}
	return report.If(parts != nil, report.Styled("theory", parts...))
}

// choose is the action that gives a link key a value, and keeps a fold open whatever that value is.
func choose(s *view.Screen, key, value, fold string) report.Action {
	return report.Do("set", key+"="+value, func(state *link.State) {
		s.Set(state, key, value)
		if !state.Embed || fold != codeFold {
			state.SetUnfolded(fold, true, false)
		}
	})
}

// describeGzip sets the size of the input against that of its gzip file, part by part.
func describeGzip(s *view.Screen) report.Part {
	if s.State.Weights.Set && s.State.Text.Value == "" {
		return report.Hint(lang.GzipNeedsText.With())
	}
	original, sizes := gzipSizes(s)
	packed := sizes.Bytes()
	bar := func(name lang.Phrase, id string, bytes int) report.Bar {
		return report.Bar{ID: id, Data: strconv.Itoa(bytes), Name: s.T(name), Value: s.T(lang.Bytes, bytes)}
	}
	bars := report.Bars{Bars: []report.Bar{bar(lang.GzipOriginal, "original", original), bar(lang.GzipPacked, "packed", packed)}}
	bars.Bars[0].Segments = []float64{float64(8 * original)}
	names := []lang.Phrase{lang.GzipWrapper, lang.GzipTable, lang.GzipMessage, lang.GzipEndMark, lang.GzipPadding}
	for i, bits := range []int{sizes.Wrapper, sizes.Table, sizes.Message, sizes.EndMark, sizes.Padding} {
		bars.Bars[1].Segments = append(bars.Bars[1].Segments, float64(bits))
		bars.Key = append(bars.Key, s.T(lang.Captioned, names[i], lang.Bits.With(bits)))
	}
	verdict := lang.GzipShrinks.With(original, packed, lang.Percent{Share: 1 - float64(packed)/float64(max(original, 1))})
	if message := (sizes.Message + 7) / 8; packed >= original {
		verdict = lang.GzipDoesNotShrink.With(original, packed, packed-message, message)
	}
	return report.Styled("gzip", report.Say(verdict), bars, report.Hint(lang.GzipNote.With()), report.SaveGzip)
}

// gzipSizes returns the size of the text or file in bytes, and the sizes of the parts of its gzip file.
func gzipSizes(s *view.Screen) (int, gz.Sizes) {
	if s.File != nil {
		return s.File.Size, gz.NewPlan(&s.File.Bytes).Sizes
	}
	var counts source.Histogram
	counts.Add([]byte(s.Of.Text.Value))
	return len(s.Of.Text.Value), gz.NewPlan(&counts).Sizes
}
