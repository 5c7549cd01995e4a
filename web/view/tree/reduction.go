package tree

import (
	"slices"
	"unicode/utf8"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// The source-reduction diagram has a column for each step, with the queue in falling order.
// A bracket joins the trees at the foot of a column, and an arrow takes their sum to its place in the next.
const (
	reductionLeaves = 27  // the most that are drawn
	reductionRow    = 30  // pixels, as are the rest
	characterWidth  = 7.6 // of a label
	bracketWidth    = 24
	arrowWidth      = 46
)

func describeReduction(s *view.Screen) report.Part {
	if t := s.Coding.Huffman; t.Symbols+t.Dummies > reductionLeaves {
		return report.Hint(lang.ReductionTooLarge.With(reductionLeaves))
	}
	return report.Titled(lang.ReductionTitle.With(), report.Hint(lang.ReductionHow.With()), reduction(s))
}

// reduction draws the columns up to the screen's step.
func reduction(s *view.Screen) report.Diagram {
	t := s.Coding.Huffman
	columns := make([][]int, s.Step+1)
	for step := range columns {
		columns[step] = t.Queue(step)
		slices.Reverse(columns[step])
	}
	weight := func(node int) string { return s.Brief(t.Nodes[node].Weight) }
	symbol := func(node int) string {
		if t.IsDummy(node) {
			return s.T(lang.DummyShort)
		}
		return s.Coding.Labels.Inline(node)
	}
	codeword := func(node int) string {
		if t.IsDummy(node) || s.Unfinished {
			return ""
		}
		return s.Coding.Code[node]
	}

	d := sketch{Diagram: report.Diagram{Title: s.T(lang.ReductionTitle), Height: y(len(columns[0])) - reductionRow/2}}
	d.column(columns[0], report.Codewords, codeword, -1)
	d.column(columns[0], report.Symbols, symbol, -1)
	for step, column := range columns {
		made := -1
		if step > 0 {
			made = t.Made(step)
		}
		d.column(column, report.Numbers, weight, made)
		if step < s.Step {
			d.join(column, columns[step+1], t.Made(step+1), func(node int) string { return t.Nodes[node].Digit })
		}
	}

	// The table has no arrows to follow, so after the first column each weight has its tree's name.
	rows := [][]string{{s.T(lang.ColumnSymbol)}}
	for _, node := range columns[0] {
		rows = append(rows, append([]string{symbol(node)}, make([]string, len(columns))...))
	}
	for step, column := range columns {
		rows[0] = append(rows[0], s.T(lang.ReductionStep, step))
		for row, node := range column {
			cell := weight(node)
			if step > 0 {
				cell = s.T(lang.LeafName, view.NodeName(s, t.Tree, node), cell)
			}
			if step < s.Step && row >= len(column)-t.Arity {
				cell += " → " + t.Nodes[node].Digit
			}
			rows[row+1][step+1] = cell
		}
	}
	d.Table = report.Matrix(d.Title, rows)
	return d.Diagram
}

// A sketch is a diagram that grows to the right.
type sketch struct{ report.Diagram }

// y returns the middle of a row.
func y(row int) float64 { return (float64(row) + 0.7) * reductionRow }

// column adds a label for each node, and marks one.
func (d *sketch) column(nodes []int, kind report.Kind, text func(node int) string, marked int) {
	longest := 0
	for _, node := range nodes {
		longest = max(longest, utf8.RuneCountInString(text(node)))
	}
	if longest == 0 {
		return
	}
	width := float64(longest)*characterWidth + 12
	for row, node := range nodes {
		d.Labels = append(d.Labels,
			report.Label{At: figure.Point{X: d.Width + width/2, Y: y(row)}, Text: text(node), Kind: kind, Marked: node == marked})
	}
	d.Width += width
}

// join draws the way from one column to the next, in which the node made is new.
func (d *sketch) join(from, to []int, made int, digit func(node int) string) {
	left, bracket := d.Width, d.Width+bracketWidth
	d.Width = bracket + arrowWidth
	arrow := func(start figure.Point, node int) {
		end := y(slices.Index(to, node))
		d.Lines = append(d.Lines, report.Line{Arrow: true, Marked: node == made, Points: []figure.Point{
			start, {X: bracket + 6, Y: start.Y}, {X: d.Width - 10, Y: end}, {X: d.Width, Y: end},
		}})
	}
	first, last := len(to)-1, len(from)-1 // of the rows that merge
	for row, node := range from {
		if row < first {
			arrow(figure.Point{X: left, Y: y(row)}, node)
			continue
		}
		d.Lines = append(d.Lines, report.Line{Marked: true, Points: []figure.Point{{X: left, Y: y(row)}, {X: bracket, Y: y(row)}}})
		d.Labels = append(d.Labels,
			report.Label{At: figure.Point{X: left + bracketWidth/2, Y: y(row) - 8}, Text: digit(node), Kind: report.Codewords})
	}
	d.Lines = append(d.Lines,
		report.Line{Marked: true, Points: []figure.Point{{X: bracket, Y: y(first)}, {X: bracket, Y: y(last)}}})
	arrow(figure.Point{X: bracket, Y: (y(first) + y(last)) / 2}, made)
}
