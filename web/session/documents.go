package session

import (
	"huffman-playground/web/export"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view/handout"
)

// BlankHandout reports whether the handout is the blank form. It has to be while a student owes the answer.
func (s *Sharing) BlankHandout() bool { return s.Blank || s.editor.Screen.HidesCode }

// WriteHandout returns the handout of the screen's problem in the dialog's format. If there is none, Refusal says why.
func (s *Sharing) WriteHandout() (document string, ok bool) {
	r, err := handout.Of(s.editor.Screen, s.BlankHandout())
	s.Refusal = err
	if err != nil {
		return "", false
	}
	return export.HandoutFormats[s.HandoutFormat].Document(r), true
}

// An Export is the screen in the dialog's format, with a picture of it as a data: URL unless it is a table.
type Export struct{ Text, Preview string }

// An exported is all that an export depends on.
type exported struct {
	state  link.State
	coding *model.Coding
	format *export.Format
}

var exports memo.Slot[exported, Export]

// Export writes the screen once, however often the dialog is rendered: a long table takes a second.
func (s *Sharing) Export() Export {
	screen := s.editor.Screen
	return exports.Get(screen.Cache, exported{screen.State, screen.Whole, s.Format}, func() Export {
		return Export{s.Format.Write(screen), s.Format.Preview(screen)}
	})
}
