package session

import (
	"huffman-playground/web/export"
	"huffman-playground/web/handout"
)

// BlankHandout reports whether the handout is the blank form. It has to be while a student owes the answer.
func (s *Sharing) BlankHandout() bool { return s.Blank || s.editor.Screen.HidesCode }

// WriteHandout returns the handout of the screen's problem in the dialog's format. If there is none, Refusal says why.
func (s *Sharing) WriteHandout() (document string, ok bool) {
	e := s.editor
	r, err := handout.Of(e.views, e.State, e.Screen.File, e.Language(), s.BlankHandout())
	if s.Refusal = err; err != nil {
		return "", false
	}
	return export.HandoutFormats[s.HandoutFormat].Document(r), true
}
