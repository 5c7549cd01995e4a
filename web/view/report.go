package view

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
)

// This file has the parts of a report that several views share.

// Disclosure describes a section that is open if the link says so, or else as usual.
func (s *Screen) Disclosure(name string, usual bool, title lang.Phrase, describe func(*Screen) report.Part) report.Part {
	return report.Disclosure{Name: name, Title: title, Open: s.State.Unfolded(name, usual), Usual: usual,
		Content: func() report.Part { return describe(s) }}
}

// Folds lists some disclosures, of which any may be nil. An embed is a figure, and has
// them only if its author has opened one.
func (s *Screen) Folds(disclosures ...report.Part) report.Part {
	if s.State.Embed && s.State.Unfold == "" && !slices.ContainsFunc(disclosures, isOpen) {
		return nil
	}
	return report.Styled("theory", disclosures...)
}

// FurtherTheory puts some disclosures behind one, which a link to any of them opens too.
func (s *Screen) FurtherTheory(disclosures ...report.Part) report.Part {
	if !slices.ContainsFunc(disclosures, func(part report.Part) bool { return part != nil }) {
		return nil
	}
	return s.Disclosure("further", slices.ContainsFunc(disclosures, isOpen), lang.FurtherTheory,
		func(*Screen) report.Part { return report.Styled("theory", disclosures...) })
}

func isOpen(part report.Part) bool {
	disclosure, is := part.(report.Disclosure)
	return is && disclosure.Open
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

// T writes a phrase in the screen's language.
func (s *Screen) T(phrase lang.Phrase, args ...any) string {
	return phrase.With(args...).In(s.Language)
}

// Figure describes the screen's own tree. If the view has a game, its nodes can be picked.
func (s *Screen) Figure() report.Tree {
	tree := report.Tree{Title: s.Title(), Drawing: s.Drawing, Main: true}
	if s.Game != nil {
		tree.Press = report.NodeAction{Name: "pick", Allows: s.canPick, Picks: true,
			Run: func(state *link.State, node int) error {
				s.Pick(state, node)
				return nil
			}}
	}
	return tree
}

// TreeOf describes the screen's figure, for a panel that adds nothing to it.
func TreeOf(s *Screen) report.Part { return s.Figure() }

// PrintsMessage reports whether a document has all of a coding's message. If not, it has its start, and the counts.
func PrintsMessage(coding *model.Coding) bool {
	const mostBytes = 20_000
	return !coding.Partial && len(coding.Message) <= mostBytes
}

// Given describes the input: a text, or the symbols with their codewords or weights.
func Given(s *Screen) report.Part {
	const symbolsPerPage, charactersPerPage = 128, 400
	coding := s.Whole
	if coding.Block > 1 && !coding.Counted { // what was given is the table, and not its blocks
		single := s.Of
		single.Block, single.Method, single.Width = 1, link.Huffman, 0
		if table, err := model.New(single, nil); err == nil {
			coding = table
		}
	}
	under := func(title lang.Phrase, value func(symbol int) string) report.Part {
		return report.Paged{Length: len(coding.Symbols), Size: symbolsPerPage, Items: func(_, end int) report.Part {
			d := report.Digits{Title: title.With(), More: end < len(coding.Symbols)}
			for symbol := range end {
				d.Words = append(d.Words, report.Word{Label: coding.Labels.Of(symbol), Digits: value(symbol), Symbol: symbol})
			}
			return d
		}}
	}
	var parts []report.Part
	switch {
	case coding.OfLengths:
		parts = append(parts, under(lang.LengthsLabel, func(i int) string { return s.Language.Write(coding.Lengths[i]) }))
	case coding.Own && coding.Adaptive == nil:
		parts = append(parts, under(lang.CodeLabel, func(i int) string { return visibleDigits(coding.Code[i]) }))
	}
	if coding.Weighted && (!coding.Counted && !coding.OfMessage || !PrintsMessage(coding)) {
		parts = append(parts,
			under(lang.WeightsLabel, func(i int) string { return s.Language.Write(coding.Exactly(coding.Weights[i])) }))
	}
	if coding.Message != "" && (coding.Counted || coding.OfMessage || s.Shows(link.BitsPanel)) {
		text := report.Paged{Length: len(coding.Message), Size: charactersPerPage, Items: func(_, end int) report.Part {
			return report.Say(lang.CaptionedCode.With(lang.TextTab, Excerpt(coding.Message, end)))
		}}
		if !PrintsMessage(coding) {
			text.Most = charactersPerPage
		}
		parts = append(parts, text)
	}
	return report.Group(parts...)
}

// visibleDigits shows every digit of a codeword, however long it is.
func visibleDigits(codeword string) string {
	if strings.Trim(codeword, code.Digits) == "" {
		return codeword
	}
	var out strings.Builder
	for _, digit := range code.Split(codeword) {
		out.WriteString(label.Visible(digit))
	}
	return out.String()
}

// Excerpt returns the start of a text, with signs for the characters that cannot be seen.
func Excerpt(text string, mostCharacters int) string {
	var shown []string
	for char := range source.Split(text, source.Char) {
		if len(shown) == mostCharacters {
			return strings.Join(shown, "") + "…"
		}
		if char != " " {
			char = label.Visible(char)
		}
		shown = append(shown, char)
	}
	return strings.Join(shown, "")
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
