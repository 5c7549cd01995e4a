package view

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
)

// This file has what the views share in which the reader makes moves on a tree.

// ShowCode makes the screen's coding that of another code for the same symbols. Its name
// and its total change with it, so that no table can pass it off as Huffman's.
func (s *Screen) ShowCode(c code.Code) {
	own := *s.Coding
	own.Own, own.Replayed, own.Built = true, false, own.Measure(c)
	s.Coding, s.Code, s.Tree = &own, own.Code, own.Tree
}

// Cost writes what the tree on the screen costs. If that has only the heaviest symbols of the input, it says so.
func (s *Screen) Cost(n exact.Number) lang.Message {
	if shown := len(s.Coding.Symbols); shown < len(s.Whole.Symbols) {
		return lang.OfHeaviest.With(s.Amount(n), shown)
	}
	return s.Amount(n)
}

// A Game is moves that the user makes on a tree, by picking its nodes.
type Game struct {
	Moves  [][]int // those of the link that were valid
	Size   int     // how many nodes make a move
	Next   []int   // the move that the clicker makes, or nil if none is left
	Allows func(node int) bool
	Merges bool // a move hangs its nodes under a new root, where the focus should go on
}

// canPick reports whether a node can be part of the user's next move.
func (s *Screen) canPick(node int) bool {
	return !s.Stale && s.Game != nil && node >= 0 && node < len(s.Tree.Nodes) && s.Game.Allows(node)
}

// Picked returns the nodes that are picked for the next move.
func (s *Screen) Picked() []int {
	var picked []int
	for _, node := range link.Numbers(s.Of.Picked) {
		if s.canPick(node) && !slices.Contains(picked, node) && len(picked) < s.Game.Size-1 {
			picked = append(picked, node)
		}
	}
	return picked
}

// Pick adds a node to the next move of the screen's game, or takes it out. The last node makes the move.
func (s *Screen) Pick(state *link.State, node int) {
	switch picked := s.Picked(); {
	case slices.Contains(picked, node):
		play(state, s.Game.Moves, slices.DeleteFunc(picked, func(n int) bool { return n == node }))
	case len(picked)+1 == s.Game.Size:
		s.Move(state, append(picked, node))
	default:
		play(state, s.Game.Moves, append(picked, node))
	}
}

// Move makes a whole move of the screen's game.
func (s *Screen) Move(state *link.State, nodes []int) {
	play(state, append(slices.Clip(s.Game.Moves), nodes), nil)
}

// TakeBackButtons returns the buttons that take back the game's last move, or the nodes picked for the next, and all its moves.
func (s *Screen) TakeBackButtons() (undo, restart report.Button) {
	moves, started := s.Game.Moves, len(s.Game.Moves)+len(s.Picked()) > 0
	if s.Picked() == nil {
		moves = moves[:max(0, len(moves)-1)]
	}
	back := func(name string, label lang.Phrase, moves [][]int) report.Button {
		action := report.Do(name, "", func(state *link.State) { play(state, moves, nil) })
		return report.Button{Action: action.If(started), Label: label.With()}
	}
	return back("undo", lang.Undo, moves), back("restart", lang.StartAgain, nil)
}

func play(state *link.State, moves [][]int, picked []int) {
	if written := link.WriteGroups(moves); written != state.Moves {
		state.Moves, state.Hint = written, false
	}
	state.Picked = link.WriteNumbers(picked)
}
