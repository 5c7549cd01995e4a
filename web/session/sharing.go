package session

import (
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view/handout"
)

// Sharing is the Share dialog, and the links by which a screen leaves the page.
type Sharing struct {
	Dialog
	editor *Editor
	exam   *Exam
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

// Show opens the dialog at a section, or closes it for "".
func (s *Sharing) Show(section string) {
	if e := s.editor; s.Section == "" {
		state := e.State
		state.Embed, state.Slide = true, false
		s.Dialog = Dialog{Panels: e.views[state.View].Shows(state), Theme: state.Theme, Height: 500, Format: export.Formats[0]}
		s.SendTo(WebPage)
	}
	s.Section, s.Refusal = section, nil
	if section == sheetsSection {
		s.exam.start()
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

// An Export is the screen in the dialog's format, with a picture of it as a data: URL unless it is a table.
type Export struct{ Text, Preview string }

// An exported is all that an export depends on.
type exported struct {
	state  link.State
	coding *model.Coding
	format *export.Format
}

var exports memo.Slot[exported, Export]

// Export writes the screen once, however often the dialog is rendered: a long table takes a second.
func (s *Sharing) Export() Export {
	screen := s.editor.Screen
	return exports.Get(screen.Cache, exported{screen.State, screen.Whole, s.Format}, func() Export {
		return Export{s.Format.Write(screen), s.Format.Preview(screen)}
	})
}
