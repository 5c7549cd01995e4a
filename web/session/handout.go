package session

import (
	"huffman-playground/web/export"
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
