package session

import (
	"unicode/utf8"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

const (
	// LongLink is the length past which mail and chat start to cut links.
	LongLink = 2000
	// LongestLink is the length past which Firefox refuses an address.
	LongestLink = 1 << 20
)

// Linked returns the state that leaves the page, with its tables as they were read.
func (s *Sharing) Linked() link.State {
	state := s.withFile()
	return s.asRead.Get(state, func() link.State { return model.AsRead(state) })
}

// Addressed returns the state for the author's own address bar, which leaves out a file whose table would be very long.
func (s *Sharing) Addressed() link.State {
	const mostSymbols = 4096
	if whole := s.editor.Screen.Whole; s.LinksWeights() && (whole == nil || len(whole.Symbols) > mostSymbols) {
		return s.editor.State
	}
	return s.withFile()
}

// Fragment writes a state for the address bar, with its tables as they were read. It
// reports false for an input that is too large to be worth writing after every change.
func Fragment(state link.State) (string, bool) {
	if boxesOf(state).size()+len(state.Bits.Value) > 2*link.MaxText {
		return "", false
	}
	return model.AsRead(state).Fragment(), true
}

func (s *Sharing) url(state link.State) string {
	return s.urls.Get(state, func() string { return state.At(s.editor.Place.Address) })
}

// URL returns the link to the whole page as it is now.
func (s *Sharing) URL() string { return s.url(s.Linked().Only(^link.Layout)) }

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
	return s.tables.Get(coding, func() link.Text { return coding.Table() })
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
