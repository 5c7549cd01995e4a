package practice

import (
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
	game view.Game
}

func build(coding *model.Coding, moves string) *Building {
	game, forest := view.Merging(coding, link.Groups(moves))
	return &Building{forest, game}
}

// draw makes the forest the screen's figure, with roots that can be picked.
func (b *Building) draw(s *view.Screen) {
	view.Play(s, b.game)
	scene := s.Scene(b.Tree)
	scene.Roots = b.Roots
	scene.Mark(figure.Picked, s.Game.Picked...)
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
		view.KeepRoomFor(s, s.Coding.Huffman.Tree)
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
	mood, sentence, more = "", lang.PracticeStart.With(view.MergeSize(s)), lang.PracticeHow.With()
	hint := lang.HintNextMerge
	if len(b.Moves) > 0 {
		move := b.Moves[len(b.Moves)-1]
		taken := s.Nodes(b.Tree, move.Taken...)
		mood, sentence, more = "good", lang.MoveRight.With(taken, view.MergeSize(s)), lang.PickNext.With(len(b.Roots))
		if !move.Greedy {
			mood, more, hint = "bad", lang.CarryOn.With(), lang.HintAfterSlip
			sentence = lang.MoveWrong.With(taken, view.MergeSize(s), s.Nodes(b.Tree, move.Lightest...))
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
