package view

import (
	"cmp"
	"slices"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
)

// A Panel is one block of a view. The page, an embed, a slide and every export show the same list of them.
type Panel struct {
	Of   link.Panels // its kind, by which a link's `show` chooses it
	Name lang.Phrase // for screen readers
	Area Area
	// Describe says what it shows, which may be nothing. The class of a section goes to the whole panel.
	Describe func(*Screen) report.Part

	Needs     Need
	OnRequest bool // it shows only if the link's `show` names its kind
	Deferred  bool // after a keystroke, the page brings it up to date once the tree has been painted
}

// An Area is where a panel stands in a wide window. A narrow one has them one under another.
type Area string

// The areas.
const (
	Lead  Area = "lead"  // beside the input: the answer, or its picture
	Main  Area = "main"  // under that, in the wide column
	Side  Area = "side"  // under the input, in the narrow column
	Below Area = "below" // under both columns
)

// A Need is what a panel cannot do without.
type Need int

// The needs.
const (
	ACode     Need = iota // which is the last good one while the input is refused
	ThisInput             // the code of the very input that is in the box
	Nothing               // so its Describe must allow for a screen with no code
)

// Panels returns the panels of the screen's view, or of the variant that has taken over.
func (s *Screen) Panels() []Panel {
	panels := s.View.Panels
	if s.Variant != nil {
		panels = s.Variant.Panels
	}
	if s.Inside != nil {
		return withInside(s, panels)
	}
	return panels
}

// HasCode reports whether the screen has a code with at least one symbol.
func (s *Screen) HasCode() bool { return s.Coding != nil && len(s.Coding.Symbols) > 0 }

// Has reports whether a panel is on the screen.
func (s *Screen) Has(p *Panel) bool {
	switch {
	case !s.Shows(p.Of), p.OnRequest && s.State.Show == 0:
		return false
	case s.HidesCode && !s.View.Asks && p.Of&(link.TablePanel|link.BitsPanel|link.AreaPanel) != 0:
		return false
	case p.Needs == ThisInput:
		return s.HasCode() && !s.Stale
	}
	return s.HasCode() || p.Needs == Nothing
}

// HasInput reports whether the input is on the screen. An exam question has its own givens.
func (s *Screen) HasInput() bool {
	return s.Shows(link.InputPanel) && (s.State.Kind == "" || !s.View.Asks)
}

// Report says all that the screen shows, with its input in words.
func (s *Screen) Report() report.Report {
	r := report.Report{Title: lang.EmbedTitle.In(s.Language), Language: s.Language}
	if !s.HasCode() {
		r.Parts = []report.Part{report.Say(cmp.Or(s.Refusal.Phrase, lang.EmbedTitle).With(s.Refusal.Args...))}
		if s.Inside != nil {
			r.Parts = []report.Part{describeInside(s)} // which says why there is no code
		}
		return r
	}
	switch {
	case s.Drawing != nil && s.Shows(link.TreePanel):
		r.Title = s.Title()
	case s.Code != nil && s.Shows(link.TablePanel):
		r.Title = s.T(lang.TableTitle)
	default:
		r.Title = "Huffman Playground: " + s.T(s.View.Title)
	}
	if s.HasInput() {
		r.Parts = append(r.Parts, Given(s))
	}
	r.Parts = append(r.Parts, report.In(report.Warning, s.Refusal), report.In(report.Warning, s.Remarks()...))
	r.Parts = append(r.Parts, s.Parts()...)
	return r
}

// Parts describes the panels that are on the screen.
func (s *Screen) Parts() (parts []report.Part) {
	for s.Work() { // the page may not have got to all of it yet
	}
	for _, panel := range s.Panels() {
		if s.Has(&panel) {
			parts = append(parts, panel.Describe(s))
		}
	}
	return parts
}

// HoldsBackTotal reports whether the screen is a figure at the start of its
// construction, or one whose steps are to be predicted. That poses a question, which its total would answer.
func (s *Screen) HoldsBackTotal() bool {
	return s.State.Embed && s.Step == 0 && s.Usual > 0 || s.HidesCode && !s.View.Asks
}

// Remarks returns what the user should know of the input and of its code.
func (s *Screen) Remarks() []lang.Message {
	coding := s.Coding
	if coding == nil || s.Stale {
		return nil
	}
	all := slices.Concat(coding.Notices, s.Notices)
	if len(coding.Symbols) == 1 && !coding.Own && coding.Adaptive == nil {
		all = append(all, lang.OneSymbol.With())
	}
	return all
}
