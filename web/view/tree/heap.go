package tree

import (
	"math"
	"math/bits"
	"strconv"
	"unicode/utf8"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// heapShown is how many places of the heap are drawn: five levels.
const heapShown = 31

// describeHeap shows the queue at the screen's step as a binary heap, and counts its comparisons.
func describeHeap(s *view.Screen) report.Part {
	t, step := s.Coding.Huffman, heapStep(s)
	run := t.Heap(step)
	leaves, total := t.Symbols+t.Dummies, run.Comparisons[t.Merges]
	caption := lang.HeapAtStart.With(run.Comparisons[0])
	if step > 0 {
		caption = lang.HeapAfter.With(step, run.Comparisons[step]-run.Comparisons[step-1], run.Comparisons[step])
	}
	nLogN := float64(leaves) * math.Log2(float64(leaves))
	bar := func(name lang.Phrase, count float64, text string) report.Bar {
		return report.Bar{Name: s.T(name), Segments: []float64{count}, Value: text, Chosen: name == lang.HeapWord}
	}
	move := func(by int, label lang.Phrase) report.Part {
		action := report.Do("heap-step", strconv.Itoa(by), func(state *link.State) { s.GoToStep(state, step+by) })
		return report.Button{Action: action.If(0 <= step+by && step+by < s.Steps), Label: label.With()}
	}
	return report.Group(
		report.Hint(lang.HeapHow.With()),
		heapDiagram(s, run.Nodes[:min(len(run.Nodes), heapShown)]),
		report.If(len(run.Nodes) > heapShown, report.Hint(lang.HeapMore.With(len(run.Nodes)-heapShown))),
		report.Said(report.Say(caption)),
		report.Buttons(move(-1, lang.StepBack), move(1, lang.NextStep)),
		report.Say(lang.HeapTotal.With(leaves, total, s.Rounded(float64(total)/nLogN, 2))),
		report.Bars{Bars: []report.Bar{
			bar(lang.HeapWord, float64(total), s.Language.Write(total)),
			bar(lang.NLogN, nLogN, s.Rounded(nLogN, 1)),
			bar(lang.UnsortedList, float64(run.Scanning), s.Language.Write(run.Scanning)),
		}},
		report.Hint(lang.HeapGrowth.With()),
	)
}

// heapStep is the screen's step. A finished tree leaves nothing to see in the heap, so it shows the start.
func heapStep(s *view.Screen) int { return s.Step % s.Steps }

// heapDiagram draws the places of a heap as a tree, with the name of the queue's tree that each holds.
func heapDiagram(s *view.Screen, nodes []int) report.Diagram {
	const levelHeight = 38
	d := report.Diagram{Title: s.T(lang.HeapTitle)}
	d.Table = report.Matrix(d.Title, [][]string{{"i", s.T(lang.NodeInner)}})
	levels, widest := bits.Len(uint(len(nodes))), 0
	for place, name := range s.Nodes(s.Coding.Huffman.Tree, nodes...) {
		text := s.Language.Write(name)
		d.Labels = append(d.Labels, report.Label{Text: text, Marked: place == 0})
		d.Table.Add(strconv.Itoa(place+1), text)
		widest = max(widest, utf8.RuneCountInString(text))
	}
	d.Width, d.Height = (float64(widest)*characterWidth+10)*float64(int(1)<<(levels-1)), float64(levels*levelHeight-14)
	for place := range d.Labels {
		level := bits.Len(uint(place+1)) - 1
		across := float64(int(1) << level) // places in its level
		at := figure.Point{X: d.Width * (float64(place+1) - across + 0.5) / across, Y: float64(level*levelHeight + 12)}
		d.Labels[place].At = at
		if place > 0 {
			parent := d.Labels[(place-1)/2].At
			d.Lines = append(d.Lines, report.Line{Points: []figure.Point{{X: parent.X, Y: parent.Y + 9}, {X: at.X, Y: at.Y - 10}}})
		}
	}
	return d
}
