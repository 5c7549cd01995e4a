package view

import (
	"slices"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
)

// A Game is moves that the reader makes on a tree, by picking its nodes.
type Game struct {
	Moves  [][]int // those of the link that were valid
	Picked []int   // for the next move
	Size   int     // how many nodes make a move
	Next   []int   // the move that the clicker makes, or nil if none is left
	Allows func(node int) bool
	Merges bool // a move hangs its nodes under a new root, where the focus should go on
	// Save writes some moves in a link, and the nodes picked for the next.
	Save func(state *link.State, moves [][]int, picked []int)
}

// Play makes a game the one on the screen's own tree, which a link holds in its keys moves and pick.
func Play(s *Screen, g Game) {
	for _, node := range link.Numbers(s.Of.Picked) {
		if g.Allows(node) && !slices.Contains(g.Picked, node) && len(g.Picked) < g.Size-1 {
			g.Picked = append(g.Picked, node)
		}
	}
	g.Save = func(state *link.State, moves [][]int, picked []int) {
		written := link.WriteGroups(moves)
		if written != state.Moves {
			state.Moves, state.Hint = written, false
		}
		state.Picked = link.WriteNumbers(picked)
	}
	s.Game = &g
}

// Merging returns the game of building a tree by hand, as far as some moves are valid, and the forest that they leave.
func Merging(coding *model.Coding, moves [][]int) (Game, practice.Attempt) {
	forest, g := practice.Start(coding.Weights, coding.Arity), Game{Size: coding.Arity}
	for _, move := range moves {
		next, err := forest.Merge(move)
		if err != nil {
			break
		}
		forest, g.Moves = next, append(g.Moves, move)
	}
	if !forest.Done() {
		g.Next, g.Merges = forest.Lightest(), true
	}
	g.Allows = func(node int) bool { return !forest.Done() && slices.Contains(forest.Roots, node) }
	return g, forest
}

// Pick adds a node to the next move, or takes it out. The last node makes the move.
func (g *Game) Pick(state *link.State, node int) {
	switch picked := slices.Clone(g.Picked); {
	case slices.Contains(picked, node):
		g.Save(state, g.Moves, slices.DeleteFunc(picked, func(n int) bool { return n == node }))
	case len(picked)+1 == g.Size:
		g.Move(state, append(picked, node))
	default:
		g.Save(state, g.Moves, append(picked, node))
	}
}

// Move makes a whole move.
func (g *Game) Move(state *link.State, nodes []int) {
	g.Save(state, append(slices.Clip(g.Moves), nodes), nil)
}

// TakeBackButtons returns the buttons that take back the last move, or the nodes picked for the next, and all the moves.
func (g *Game) TakeBackButtons() (undo, restart report.Button) {
	moves, started := g.Moves, len(g.Moves)+len(g.Picked) > 0
	if len(g.Picked) == 0 {
		moves = moves[:max(0, len(moves)-1)]
	}
	back := func(name string, label lang.Phrase, moves [][]int) report.Button {
		action := report.Do(name, "", func(state *link.State) { g.Save(state, moves, nil) })
		return report.Button{Action: action.If(started), Label: label.With()}
	}
	return back("undo", lang.Undo, moves), back("restart", lang.StartAgain, nil)
}
