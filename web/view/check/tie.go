package check

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// A Tie is the first place where a Huffman code parts from the page's own.
type Tie struct {
	Step  int   // of the page's construction
	Equal []int // the trees of the page's queue that weigh the same there
	Merge int   // the node of the user's tree that was made in that step's place
}

// findTie compares the trees of a code whose Likeness is OtherTies.
func findTie(ours huffman.Tree, theirs code.Tree) Tie {
	byShape := map[string]int{}
	for node := range theirs.Nodes {
		byShape[shape(theirs, node)] = node
	}
	tie := Tie{Step: 1, Merge: code.None}
	for ; tie.Step < ours.Merges; tie.Step++ {
		if _, shared := byShape[shape(ours.Tree, ours.Made(tie.Step))]; !shared {
			break
		}
	}
	// Every tree that the step takes is in both. The user's first merge of any is the lightest.
	taken := ours.Taken(tie.Step)
	for _, node := range taken {
		if same, has := byShape[shape(ours.Tree, node)]; has && !ours.IsDummy(node) {
			parent := theirs.Nodes[same].Parent
			if tie.Merge == code.None || theirs.Nodes[parent].Weight.Cmp(theirs.Nodes[tie.Merge].Weight) < 0 {
				tie.Merge = parent
			}
		}
	}
	weight := ours.Nodes[taken[len(taken)-1]].Weight
	tie.Equal = slices.DeleteFunc(ours.Queue(tie.Step-1), func(node int) bool {
		return !ours.Nodes[node].Weight.Equal(weight)
	})
	return tie
}

// explain names the tie, and the merge that each tree makes at it.
func (tie Tie) explain(s *view.Screen) lang.Message {
	const most = 6
	ours, theirs := verdictOf(s).Ours, s.Coding.Tree
	return lang.OtherTies.With(s.Amount(s.Coding.Total), view.TiedNodes(s, ours.Tree, most, tie.Equal...),
		view.TiedNodes(s, theirs, ours.Arity, theirs.Nodes[tie.Merge].Children...),
		view.TiedNodes(s, ours.Tree, ours.Arity, ours.Taken(tie.Step)...))
}

// markMerge marks a node, and the edges to its children.
func markMerge(scene *figure.Scene, node int) {
	scene.Mark(figure.Made, node)
	scene.Mark(figure.Path, scene.Tree.Nodes[node].Children...)
	scene.Reveal = append(scene.Reveal, scene.Tree.Nodes[node].Children...)
}

// describeOurTree has the page's own tree, at the tie where the user's parts from it.
func describeOurTree(s *view.Screen) report.Part {
	if verdictOf(s).Tie == nil {
		return nil
	}
	t := verdictOf(s).Ours
	scene := s.Scene(t.Tree)
	scene.Open, scene.Reveal = nil, nil // those are nodes of the user's tree
	markMerge(&scene, t.Made(verdictOf(s).Tie.Step))
	title := lang.OurTree.With()
	if t.Arity != max(s.State.Arity, 2) { // the code brought more digits than Tree is set to
		title = lang.OurTreeIn.With(t.Arity)
	}
	return report.Tree{Title: title.In(s.Language), Drawing: figure.Layout(scene)}
}

// pageTree returns the tree that the Tree view builds for the weights of the user's code,
// with its leaves numbered as that code's are.
//
// Ties go by the order of the symbols, and Tree takes that from the table of weights or from
// the message, whatever the order of the codewords. Where the code alone lists its symbols,
// its own order is the only one.
func pageTree(coding *model.Coding, state link.State) huffman.Tree {
	state.Code, state.Method, state.Arity, state.Block = link.Text{}, link.Huffman, coding.Arity, 1
	if state.Weights.Value == "" {
		state.Weights = link.Text{}
	}
	built, err := model.New(state, nil)
	if err != nil || len(built.Symbols) != len(coding.Symbols) {
		return coding.Huffman
	}
	places, leaves := source.Index(coding.Symbols), make([]int, len(built.Symbols))
	for i, symbol := range built.Symbols {
		place, found := places[symbol]
		if !found || !built.Weights[i].Equal(coding.Weights[place]) {
			return coding.Huffman
		}
		leaves[i] = place
	}
	return renumbered(built.Huffman, leaves)
}

// renumbered returns a copy of a tree in which symbol i has become symbol leaves[i].
func renumbered(t huffman.Tree, leaves []int) huffman.Tree {
	number := func(node int) int {
		if node != code.None && node < len(leaves) {
			return leaves[node]
		}
		return node
	}
	numbers := func(nodes []int) []int {
		nodes = slices.Clone(nodes)
		for i, node := range nodes {
			nodes[i] = number(node)
		}
		return nodes
	}
	nodes := make([]code.Node, len(t.Nodes))
	for i, node := range t.Nodes {
		node.Children = numbers(node.Children)
		nodes[number(i)] = node
	}
	t.Nodes, t.Order, t.Root = nodes, numbers(t.Order), number(t.Root)
	return t
}
