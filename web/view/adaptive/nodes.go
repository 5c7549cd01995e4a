package adaptive

import (
	"huffman-playground/core/adaptive"
	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

func describeNodes(s *view.Screen) report.Part {
	return report.Styled("adaptive-nodes", report.Paged{
		Name: "table", Title: lang.NodesTitle.With(), Length: stepOf(s).Tree.Len(), Size: view.RowsPerPage,
		Items: func(first, end int) report.Part { return report.Group(nodesHint(s), nodeTable(s, first, end)) },
	})
}

func nodesHint(s *view.Screen) report.Paragraph {
	if step := stepOf(s); !step.Done && step.Kind != adaptive.Send {
		return report.Hint(lang.SiblingProperty.With(), lang.HalfUpdated.With())
	}
	return report.Hint(lang.SiblingProperty.With())
}

// nodeTable says what the figure does: it lists some of the step's nodes by number.
func nodeTable(s *view.Screen, first, end int) report.Table {
	run, tree := s.Coding.Adaptive, stepOf(s).Tree
	t := report.Table{Name: s.T(lang.NodesTitle), More: end < tree.Len(), Columns: []report.Column{
		{Heading: s.T(lang.NodeInner)}, {Heading: s.T(lang.ColumnWeight)},
		{Heading: s.T(lang.ColumnSymbol), Kind: report.Words}, {Heading: s.T(lang.NodePath), Kind: report.Codewords},
	}}
	for rank := first; rank < end; rank++ {
		node := tree.Ranked(rank)
		n, row, name := tree.Node(node), report.Row{}, ""
		if node == adaptive.NYT {
			name = nytLabel
		} else if n.IsLeaf() {
			row.Symbol, row.OfSymbol = run.Index(n.Symbol), true
			name = s.Coding.Labels.Inline(row.Symbol)
		}
		row.Cells = report.Cells(figure.NodeNumber(run.RootNumber()-rank), s.Language.Write(n.Weight), name, tree.Path(node))
		t.Rows = append(t.Rows, row)
	}
	return t
}
