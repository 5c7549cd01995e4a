package view

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
)

// This file has what the views share in which the reader works on a code of their own.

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

// Keeps reports whether the screen has a section that belongs to a kind of panel. An embed or a
// slide has few kinds unless its link lists them, but it keeps any section that is open.
func (s *Screen) Keeps(kind link.Panels, open bool) bool {
	return s.Shows(kind) || open && s.State.Show == 0
}

// FoldsOf is [Screen.Folds] for the disclosures of a kind of panel, as far as the screen keeps them.
func (s *Screen) FoldsOf(kind link.Panels, disclosures ...report.Part) report.Part {
	kept := slices.DeleteFunc(disclosures, func(part report.Part) bool { return !s.Keeps(kind, isOpen(part)) })
	if len(kept) == 0 {
		return nil
	}
	return s.Folds(kept...)
}
