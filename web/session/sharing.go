package session

import (
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
)

// Sharing is the Share dialog, and the links by which a screen leaves the page.
type Sharing struct {
	Dialog
	editor *Editor
	urls   memo.Recent[link.State, string] // packing a long link takes a while, and each rendering asks again
	tables memo.Recent[*model.Coding, link.Text]
	asRead memo.Recent[link.State, link.State]
}

// A Dialog is what lasts while Share is open.
type Dialog struct {
	Section       string // "link", "embed", "export", "handout", "sheets" or QRSection, or "" while the dialog is closed
	Panels        link.Panels
	To            Destination
	Theme         string // of the embed, or "" to follow its host
	Height        int
	HeightChosen  bool // by the user, and not measured from the preview
	Format        *export.Format
	Outcome       lang.Phrase // of the last attempt to copy or save
	Blank         bool        // the handout has no solution
	HandoutFormat int         // an index into export.HandoutFormats
	Refusal       error       // of the last attempt to write a handout or exam sheets
}

const (
	// LongLink is the length past which mail and chat start to cut links.
	LongLink = 2000
	// LongestLink is the length past which Firefox refuses an address.
	LongestLink = 1 << 20
)

// Show opens the dialog at a section, or closes it for "".
func (s *Sharing) Show(section string) {
	if e := s.editor; s.Section == "" {
		state := e.State
		state.Embed, state.Slide = true, false
		s.Dialog = Dialog{Panels: e.Screen.View.Shows(state), Theme: state.Theme, Height: 500, Format: export.Formats[0]}
		s.SendTo(WebPage)
	}
	s.Section, s.Refusal = section, nil
	if section == sheetsSection {
		s.startSheets()
	}
}

// QRSection is the dialog with nothing in it but the link's QR code, as large as the window.
const QRSection = "qr"

// ToggleQR shows that code, or puts it away.
func (s *Session) ToggleQR() {
	s.Player.Pause()
	if s.Sharing.Section == QRSection {
		s.Sharing.Show("")
	} else {
		s.Sharing.Show(QRSection)
	}
}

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
