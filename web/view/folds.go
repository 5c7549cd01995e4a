package view

import (
	"slices"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
)

// This file has the sections that a reader unfolds.

// Fold describes a section that is open if the link says so, or else as usual.
func Fold(s *Screen, name string, usual bool, title lang.Phrase, describe func(*Screen) report.Part) report.Part {
	return report.Disclosure{Name: name, Title: title, Open: s.State.Unfolded(name, usual), Usual: usual,
		Content: func() report.Part { return describe(s) }}
}

// Folds lists the disclosures of a kind of panel, as far as the screen keeps them. Any may be nil.
// An embed is a figure, and has them only if its author has opened one.
func Folds(s *Screen, kind link.Panels, disclosures ...report.Part) report.Part {
	kept := slices.DeleteFunc(disclosures, func(part report.Part) bool { return !Keeps(s, kind, isOpen(part)) })
	if len(kept) == 0 || s.State.Embed && s.State.Unfold == "" && !slices.ContainsFunc(kept, isOpen) {
		return nil
	}
	return report.Styled("theory", kept...)
}

// FurtherTheory puts some disclosures behind one, which a link to any of them opens too.
func FurtherTheory(s *Screen, disclosures ...report.Part) report.Part {
	if !slices.ContainsFunc(disclosures, func(part report.Part) bool { return part != nil }) {
		return nil
	}
	return Fold(s, "further", slices.ContainsFunc(disclosures, isOpen), lang.FurtherTheory,
		func(*Screen) report.Part { return report.Styled("theory", disclosures...) })
}

func isOpen(part report.Part) bool {
	disclosure, is := part.(report.Disclosure)
	return is && disclosure.Open
}

// Keeps reports whether the screen has a section that belongs to a kind of panel. An embed or a
// slide has few kinds unless its link lists them, but it keeps any section that is open.
func Keeps(s *Screen, kind link.Panels, open bool) bool {
	return s.Shows(kind) || open && s.State.Show == 0
}
