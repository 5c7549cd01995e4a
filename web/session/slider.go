package session

import (
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view"
)

// A Slider is the hold that the reader has on a weight's slider. It lasts while the input is the one that it left.
type Slider struct {
	editor *Editor
	hand   *view.Hand
	from   model.Source // when it took hold. Each move starts from this, so no rounding adds up.
	entry  string       // that it has made in the history, if it has moved
	left   dragged
}

// dragged is the part of the input that a hold depends on.
type dragged struct {
	state link.State
	view  int
	file  File
}

func draggedOf(in *Input) dragged { return dragged{in.State.Only(link.Input), in.State.View, in.File} }

// inHand returns the slider in hand, or nil.
func (s *Slider) inHand() *view.Hand {
	if s.hand == nil || s.left != draggedOf(&s.editor.Input) {
		return nil
	}
	return s.hand
}

// Hold takes hold of a symbol's slider, which starts a drag. The scale stays that of the drag
// before, unless the slider has reached its end.
func (s *Slider) Hold(symbol int) {
	shown := s.editor.Screen
	if !view.HasSliders(shown) || symbol < 0 || symbol >= len(shown.Coding.Symbols) {
		return
	}
	s.from, s.entry, s.left = shown.Coding.Source, "", draggedOf(&s.editor.Input)
	s.hand = &view.Hand{Symbol: symbol, Scale: model.ScaleOf(s.from), Order: view.FindSymbols(shown, ""), Hues: shown.Hues()}
	if last := shown.Hand; last != nil && last.Scale.Position(s.from.Weights[last.Symbol]) < last.Scale.Most {
		s.hand.Scale = last.Scale
	}
}

// Drag moves a symbol's slider to a position. The input becomes a table, and all the moves of one hold are one entry.
func (s *Slider) Drag(symbol, position int) {
	if s.inHand() == nil || s.hand.Symbol != symbol {
		s.Hold(symbol)
	}
	if s.inHand() == nil {
		return
	}
	e, moved := s.editor, s.from
	moved.Weights = s.hand.Scale.Move(s.from, symbol, position)
	boxes := Boxes{Weights: moved.Table()}
	if !s.from.Counted {
		boxes.Text = e.State.Text // the table's message
	}
	e.showBoxes(boxes)
	e.State.Block = 1
	if e.History.ID() == s.entry {
		e.History.amend(e.Entered())
	} else if boxes != boxesOf(e.History.Now().State) {
		e.History.record(e.Entered(), pressed)
		s.entry = e.History.ID()
	}
	s.left = draggedOf(&e.Input)
}
