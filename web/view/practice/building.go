package practice

import (
	"slices"

	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// A Building is a tree that a student is merging by hand.
type Building struct {
	practice.Attempt
	Played [][]int // the moves of the link that were valid
}

func build(coding *model.Coding, moves string) *Building {
	b := &Building{Attempt: practice.Start(coding.Weights, coding.Arity)}
	for _, move := range link.Groups(moves) {
		next, err := b.Merge(move)
		if err != nil {
			break
		}
		b.Attempt, b.Played = next, append(b.Played, move)
	}
	return b
}

// draw makes the forest the screen's figure, with roots that can be picked.
func (b *Building) draw(s *view.Screen) {
	s.Tree = b.Tree
	s.Game = &view.Game{Moves: b.Played, Size: b.Arity, Merges: !b.Done(), Allows: func(node int) bool {
		return !b.Done() && slices.Contains(b.Roots, node)
	}}
	if !b.Done() {
		s.Game.Next = b.Lightest()
	}
	scene := s.Scene(b.Tree)
	scene.Roots = b.Roots
	scene.Mark(figure.Picked, s.Picked()...)
	for _, move := range b.Moves {
		if !move.Greedy {
			scene.Mark(figure.Faulty, move.Made)
		}
	}
	if s.State.Hint && !b.Done() {
		scene.Mark(figure.Next, b.Lightest()...)
	}
	s.Draw(scene)
	if !b.Done() {
		s.KeepRoomFor(s.Coding.Huffman.Tree)
	} else {
		s.Drawing.Room = figure.Layout(s.Scene(s.Coding.Huffman.Tree)).RoomToBuild()
	}
}

// feedback judges the last move, or the finished tree without saying what it costs.
func (b *Building) feedback(s *view.Screen) (mood string, sentence, more lang.Message) {
	switch {
	case b.Done() && b.Greedy():
		return "good", lang.BuiltGreedy.With(), lang.Message{}
	case b.Done() && b.cost().Equal(s.Coding.HuffmanTotal()):
		return "fair", lang.BuiltLucky.With(), lang.DoneLuckyMore.With()
	case b.Done():
		return "bad", lang.BuiltCostly.With(), lang.BuiltCostlyMore.With()
	}
	mood, sentence, more = "", lang.PracticeStart.With(s.MergeSize()), lang.PracticeHow.With()
	hint := lang.HintNextMerge
	if len(b.Moves) > 0 {
		move := b.Moves[len(b.Moves)-1]
		taken := s.Nodes(b.Tree, move.Taken...)
		mood, sentence, more = "good", lang.MoveRight.With(taken, s.MergeSize()), lang.PickNext.With(len(b.Roots))
		if !move.Greedy {
			mood, more, hint = "bad", lang.CarryOn.With(), lang.HintAfterSlip
			sentence = lang.MoveWrong.With(taken, s.MergeSize(), s.Nodes(b.Tree, move.Lightest...))
		}
	}
	if s.State.Hint {
		more = hint.With(s.Nodes(b.Tree, b.Lightest()...))
	}
	return mood, sentence, more
}

func (b *Building) cost() exact.Number { return exact.Sum(b.Sums()) }

// judged is a verdict and what follows it, which a screen reader says when they change.
func judged(verdict, more lang.Message) report.Part {
	return report.Said(report.In(report.Lead, verdict).WithID("verdict"), report.Say(more))
}
