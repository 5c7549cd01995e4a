package session

import (
	"unicode/utf8"

	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// smallFile is the most text of a file that goes in a link, in bytes.
const smallFile = 8 << 10

// withFile returns the state as a link holds it. A link cannot hold a file, so it
// gets the text of a small one, and the weights of any other.
func (s *Sharing) withFile() link.State {
	state, shown := s.editor.State, s.editor.Screen
	switch {
	case shown.File == nil || !s.CannotLink().IsZero():
	case shown.State.Weights.Set || shown.State.Code.Set:
		state.Weights, state.Code, state.Unit, state.Block = shown.State.Weights, shown.State.Code, source.Char, 1
	case !s.LinksWeights():
		state.Text = link.Typed(shown.File.Head)
	default:
		state.Weights, state.Unit, state.Block = s.fileWeights(), source.Char, 1
		if s.LinksStaticCode() {
			state = state.Only(^(link.Progress | link.Setting))
			state.Method, state.Alphabet = link.Huffman, link.Text{}
		}
	}
	return state
}

func (s *Sharing) fileWeights() link.Text {
	coding := s.editor.Screen.Whole
	return s.tables.Get(coding, func() link.Text { return link.Typed(table.WriteWeights(coding.Alphabet)) })
}

// LinksWeights reports whether a link needs a file's weights in place of the file.
// An adaptive code needs the message itself, and sends no more than the file's head.
func (s *Sharing) LinksWeights() bool {
	shown := s.editor.Screen
	f := shown.File
	if f == nil || shown.State.Weights.Set || shown.State.Code.Set {
		return false
	}
	fits := shown.Variant != nil || !f.Cut && len(f.Head) <= smallFile
	return !fits || f.Err != nil || !f.Has(shown.State.Reading()) || !utf8.ValidString(f.Head)
}

// LinksStaticCode reports whether a link has Huffman's code in place of the adaptive
// one on the screen, which it cannot show without the bytes of the file.
func (s *Sharing) LinksStaticCode() bool { return s.editor.Screen.Variant != nil && s.LinksWeights() }

// CannotLink says why no link can show the file on the screen, if that is so.
func (s *Sharing) CannotLink() lang.Message {
	switch shown := s.editor.Screen; {
	case !s.LinksWeights():
	case shown.Whole == nil || shown.Stale:
		return lang.NoWeightsToLink.With()
	case len(s.fileWeights().Value) > link.MaxText:
		return lang.WeightsTooLongToLink.With()
	}
	return lang.Message{}
}

// FileNote says what a link holds in place of the file, unless that is all its text.
func (s *Sharing) FileNote() lang.Message {
	switch shown := s.editor.Screen; {
	case s.LinksStaticCode():
		return lang.SharesStaticCode.With()
	case s.LinksWeights():
		return lang.SharesWeights.With()
	case shown.Variant != nil && shown.File != nil && shown.File.Cut:
		return lang.SharesFileStart.With()
	}
	return lang.Message{}
}
