package session

import (
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view"
)

// A drag is the hold that the reader has on a weight's slider. It lasts while the input is the one that it left.
type drag struct {
	hand  *view.Hand
	from  model.Source // when it took hold. Each move starts from this, so no rounding adds up.
	entry string       // that it has made in the history, if it has moved

	left link.State
	file File
}

func draggedPart(state link.State) link.State {
	part := state.Only(link.Input)
	part.View = state.View
	return part
}

// handOf returns the slider in hand, or nil.
func handOf(e *Editor) *view.Hand {
	if e.drag.left != draggedPart(e.State) || e.drag.file != e.File {
		return nil
	}
	return e.drag.hand
}

// Hold takes hold of a symbol's slider, which starts a drag. The scale stays that of the drag
// before, unless the slider has reached its end.
func Hold(e *Editor, symbol int) {
	s := e.Screen
	if !view.HasSliders(s) || symbol < 0 || symbol >= len(s.Coding.Symbols) {
		return
	}
	hand := &view.Hand{Symbol: symbol, Scale: model.ScaleOf(s.Coding.Source), Order: view.FindSymbols(s, ""), Hues: s.Hues()}
	if last := s.Hand; last != nil && last.Scale.Position(s.Coding.Weights[last.Symbol]) < last.Scale.Most {
		hand.Scale = last.Scale
	}
	e.drag = drag{hand: hand, from: s.Coding.Source, left: draggedPart(e.State), file: e.File}
}

// Drag moves a symbol's slider to a position. The input becomes a table, and all the moves of one hold are one entry.
func Drag(e *Editor, symbol, position int) {
	if hand := handOf(e); hand == nil || hand.Symbol != symbol {
		Hold(e, symbol)
	}
	d := &e.drag
	if handOf(e) == nil {
		return
	}
	moved := source.Alphabet{Symbols: d.from.Symbols, Weights: d.hand.Scale.Move(d.from, symbol, position)}
	boxes := Boxes{Weights: link.Typed(table.WriteWeights(moved))}
	if !d.from.Counted {
		boxes.Text = e.State.Text // the table's message
	}
	e.showBoxes(boxes)
	e.State.Block = 1
	if e.History.ID() == d.entry {
		e.History.amend(e.Entered())
	} else if boxes != boxesOf(e.History.Now().State) {
		e.History.record(e.Entered(), pressed)
		d.entry = e.History.ID()
	}
	d.left, d.file = draggedPart(e.State), e.File
}
