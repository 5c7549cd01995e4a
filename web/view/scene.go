package view

import (
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// Scene returns a whole tree with nothing marked.
func (s *Screen) Scene(tree code.Tree) figure.Scene {
	scene := figure.Scene{Tree: tree, Roots: []int{tree.Root}, Label: s.Coding.Labels.Of, Marks: map[int]figure.Mark{}}
	if s.Coding.Weighted {
		scene.Weight = func(node int) string { return s.Brief(shownWeight(tree, node)) }
	}
	for _, node := range link.Numbers(s.State.Open) {
		if node < len(tree.Nodes) && len(tree.Nodes[node].Children) == 0 {
			scene.Reveal = append(scene.Reveal, node)
		} else {
			scene.Open = append(scene.Open, node)
		}
	}
	return scene
}

// shownWeight is that of all the symbols under a node. A symbol shows its own, even where others lie under it.
func shownWeight(tree code.Tree, node int) exact.Number {
	weight := tree.Nodes[node].Weight
	if tree.IsSymbol(node) {
		for _, child := range tree.Nodes[node].Children {
			weight = weight.Sub(tree.Nodes[child].Weight)
		}
	}
	return weight
}

// Draw makes a scene the screen's figure.
func (s *Screen) Draw(scene figure.Scene) { s.Tree, s.Drawing = scene.Tree, figure.Layout(scene) }

// A Look is all that the drawing of a screen's finished tree depends on.
type Look struct {
	coding   *model.Coding
	state    link.State
	language lang.Language
}

// LookOf returns what the screen has in common with all its other steps.
func LookOf(s *Screen) Look {
	state := s.Of
	state.Step, state.Picked, state.Hint, state.Unfold = link.Last, "", false, ""
	return Look{s.Whole, state, s.Language}
}

var rooms memo.Slot[Look, *figure.Drawing]

// KeepRoomFor makes the drawing at least as large as that of the finished tree, so
// that neither the scale nor the controls below move from step to step.
func KeepRoomFor(s *Screen, tree code.Tree) {
	s.Drawing.Enlarge(rooms.Get(s.Cache, LookOf(s), func() *figure.Drawing { return figure.Layout(s.Scene(tree)) }))
}

// Title names the figure.
func (s *Screen) Title() string {
	if !s.Caption.IsZero() {
		return s.Caption.In(s.Language)
	}
	title := lang.TreeTitle.With(len(s.Coding.Symbols))
	if s.Unfinished {
		title = lang.AfterStep.With(title, s.Step, s.Steps)
	}
	return title.In(s.Language)
}

var hues memo.Slot[[2]*model.Coding, []int]

// Hues gives the symbols on the screen the colours that they have in the whole input.
func (s *Screen) Hues() []int {
	if s.Hand != nil {
		return s.Hand.Hues
	}
	return hues.Get(s.Cache, [2]*model.Coding{s.Coding, s.Whole}, func() []int {
		ofWhole := figure.Hues(s.Whole.Symbols, s.Whole.Weights, s.Whole.Huffman.Tree)
		if s.Coding == s.Whole {
			return ofWhole
		}
		shown, place := make([]int, len(s.Coding.Symbols)), source.Index(s.Whole.Symbols)
		for symbol, text := range s.Coding.Symbols {
			shown[symbol] = ofWhole[place[text]]
		}
		return shown
	})
}

// Figure describes the screen's own tree. If the view has a game, its nodes can be picked.
func (s *Screen) Figure() report.Tree {
	tree := report.Tree{Title: s.Title(), Drawing: s.Drawing, Main: true}
	if game := s.Game; game != nil {
		tree.Press = report.NodeAction{Name: "pick", Allows: game.Allows, Picks: true,
			Run: func(state *link.State, node int) error {
				game.Pick(state, node)
				return nil
			}}
	}
	return tree
}

// Hue returns the colour of one symbol.
func (s *Screen) Hue(symbol int) int { return s.Hues()[symbol] }
