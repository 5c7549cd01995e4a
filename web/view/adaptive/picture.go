package adaptive

import (
	"huffman-playground/core/adaptive"
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// nytLabel is the same in every language, as it is in their textbooks.
const nytLabel = "NYT"

// A picture is an adaptive tree as a scene. A scene has symbol i at node i, even
// before it has been sent; NYT and the inner nodes come after the symbols.
type picture struct {
	figure.Scene
	places []int // in the scene, by node of the adaptive tree
}

func newPicture(s *view.Screen, t *adaptive.Tree) picture {
	run, symbols := s.Coding.Adaptive, len(s.Coding.Symbols)
	places, size := make([]int, t.Len()), symbols
	for node := range places {
		if n := t.Node(node); n.IsLeaf() && node != adaptive.NYT {
			places[node] = run.Index(n.Symbol)
		} else {
			places[node], size = size, size+1
		}
	}
	tree := code.Tree{Nodes: make([]code.Node, size), Symbols: symbols, Root: places[t.Ranked(0)]}
	for i := range tree.Nodes {
		tree.Nodes[i].Parent = code.None
	}
	numbers := make([]int, size)
	for node, at := range places {
		n := t.Node(node)
		tree.Nodes[at].Weight, numbers[at] = exact.Int(n.Weight), run.RootNumber()-n.Rank
		for digit := 0; digit < 2 && !n.IsLeaf(); digit++ {
			child := places[t.Child(node, digit)]
			tree.Nodes[child].Parent, tree.Nodes[child].Digit = at, "01"[digit:digit+1]
			tree.Nodes[at].Children = append(tree.Nodes[at].Children, child)
		}
	}
	scene := s.Scene(tree)
	scene.Number = func(node int) int { return numbers[node] }
	scene.Leaf = func(node int) (string, bool) { return nytLabel, node == places[adaptive.NYT] }
	return picture{scene, places}
}

// mark marks nodes of the adaptive tree, and sees that they are shown.
func (p *picture) mark(m figure.Mark, nodes ...int) {
	for _, node := range nodes {
		p.Mark(m, p.places[node])
		p.Reveal = append(p.Reveal, p.places[node])
	}
}

// markStep fills the nodes that a step is about, and rings those that made way for them.
func (p *picture) markStep(step adaptive.Step) {
	const mostPassed = 8 // a folded tree does not unfold for all of a long slide
	switch t := step.Tree; step.Kind {
	case adaptive.Send:
		p.Trace(p.places[step.Node])
		p.mark(figure.Made, step.Node)
	case adaptive.Split:
		p.mark(figure.Made, step.Node, t.Child(step.Node, 1))
		p.mark(figure.Path, t.Child(step.Node, 0), t.Child(step.Node, 1))
	case adaptive.Swap:
		p.mark(figure.Made, step.Node)
		p.mark(figure.Next, t.Ranked(step.From))
	case adaptive.Slide:
		p.mark(figure.Made, step.Node)
		to := t.Node(step.Node).Rank
		for rank := to + 1; rank <= step.From; rank++ {
			p.Mark(figure.Next, p.places[t.Ranked(rank)])
			if rank <= to+mostPassed {
				p.Reveal = append(p.Reveal, p.places[t.Ranked(rank)])
			}
		}
	case adaptive.Raise:
		p.mark(figure.Made, step.Raised...)
	}
}

// draw makes the tree of a step the screen's figure.
func draw(s *view.Screen, step adaptive.Step, marked bool) {
	p := newPicture(s, step.Tree)
	if marked {
		p.markStep(step)
	}
	s.Draw(p.Scene)
	s.Code = nil // no one code sends the message, so there is no code table to export
	s.Caption = lang.AdaptiveTreeTitle.With(model.MethodOf(s.Coding.Method).Title, step.Sent, s.Coding.Adaptive.Len())
}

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
