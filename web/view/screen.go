package view

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
)

// A Screen is all that is needed to draw a state.
type Screen struct {
	View     *View
	Variant  *Variant   // nil unless one has taken over from the view
	Asked    link.State // as the user or the link has it
	State    link.State // with the input that the view opens on, if it had none
	File     *model.File
	Inside   *Inside // nil unless the input was taken from inside an opened file
	Hand     *Hand   // nil unless the reader has taken hold of a weight
	Language lang.Language
	Cache    *memo.Cache // which may be shared with other screens

	Refusal lang.Message
	// Impossible is set if the input is lengths that no code has. That is an answer, and no slip.
	Impossible bool
	// Stale is set if the input was refused, and Results are those of the last good one.
	Stale bool
	Results
}

// Results are what an input gives in a view.
type Results struct {
	Of     link.State    // which for a stale screen is the last good state
	Coding *model.Coding // nil if there has been no good input
	Whole  *model.Coding // before a view takes the heaviest symbols

	Notices []lang.Message
	Timeline
	Game *Game // nil unless the user makes moves on the tree

	Code       code.Code // as far as it is known at Step
	Unfinished bool      // later steps will add digits to Code
	Tree       code.Tree
	Caption    lang.Message    // names the figure, unless it is zero
	Drawing    *figure.Drawing // nil if there is no tree

	Outcome   Outcome     // of an exam question
	HidesCode bool        // the code is an answer that a student still owes, so Code is nil
	Later     func() bool // see [Screen.Work]
}

// An Outcome is how an exercise stands, as far as the scores go.
type Outcome struct {
	ID             string // of the exercise
	Decided, Right bool
}

// Work does the next piece of the work that may wait for a later frame, and reports whether there was any.
func (s *Screen) Work() bool { return s.Later != nil && s.Later() }

// Shows reports whether a panel is on the page.
func (s *Screen) Shows(panel link.Panels) bool { return s.View.Shows(s.State)&panel != 0 }

// ExplainDummies adds a notice on the dummy leaves of Huffman's tree, if it has any.
func ExplainDummies(s *Screen) {
	if c, dummies := s.Coding, s.Coding.Huffman.Dummies; dummies > 0 && c.Stepped() && c.Huffman.Merges == 1 {
		s.Notices = append(s.Notices, lang.SpareDigits.With(dummies, c.Arity)) // they save nothing
	} else if dummies > 0 && c.Stepped() {
		s.Notices = append(s.Notices, lang.WhyDummies.With(dummies, c.Arity, len(c.Symbols)+dummies-1, c.Arity-1))
	}
}

// ExplainUnused says why the optimum for a code may be dearer than Huffman's code for its message alone.
func ExplainUnused(s *Screen) {
	c := s.Coding
	if at := slices.IndexFunc(c.Weights, exact.Number{}.Equal); at >= 0 && c.OfMessage && c.Weighted {
		s.Notices = append(s.Notices, lang.NotInMessage.With(label.Visible(c.Symbols[at])))
	}
}

// ShowCode makes the screen's coding that of another code for the same symbols. Its name
// and its total change with it, so that no table can pass it off as Huffman's.
func ShowCode(s *Screen, c code.Code) {
	own := *s.Coding
	own.Own, own.Replayed, own.Built = true, false, own.Measure(c)
	s.Coding, s.Code, s.Tree = &own, own.Code, own.Tree
}
