package adaptive

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/adaptive"
	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

func nodeTable(e widget.Env) app.UI {
	first, pager := e.Pager("table", stepOf(e.Screen).Tree.Len(), view.RowsPerPage, 0)
	return widget.Titled("adaptive-nodes result", "table-title", app.Text(e.T(lang.NodesTitle)), pager,
		e.Hint(nodesHint(e.Screen).Sentences...), e.Table(nodesFrom(e.Screen, first)))
}

func describeNodes(s *view.Screen) report.Part {
	return report.Titled(lang.NodesTitle.With(), nodesHint(s), nodesFrom(s, 0))
}

func nodesHint(s *view.Screen) report.Paragraph {
	if step := stepOf(s); !step.Done && step.Kind != adaptive.Send {
		return report.Hint(lang.SiblingProperty.With(), lang.HalfUpdated.With())
	}
	return report.Hint(lang.SiblingProperty.With())
}

// nodesFrom says what the figure does: it lists a page of the step's nodes by number.
func nodesFrom(s *view.Screen, first int) report.Table {
	run, tree := s.Coding.Adaptive, stepOf(s).Tree
	t := report.Table{Name: s.T(lang.NodesTitle), More: first+view.RowsPerPage < tree.Len(), Columns: []report.Column{
		{Heading: s.T(lang.NodeInner)}, {Heading: s.T(lang.ColumnWeight)},
		{Heading: s.T(lang.ColumnSymbol), Kind: report.Words}, {Heading: s.T(lang.NodePath), Kind: report.Codewords},
	}}
	for rank := first; rank < min(tree.Len(), first+view.RowsPerPage); rank++ {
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
