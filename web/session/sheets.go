package session

import (
	"cmp"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view/sheet"
)

// An Exam is the request for exam sheets. It is a state of its own, so that its seed is in no
// ordinary link and never in the address bar. Undo leaves it alone.
type Exam struct {
	Request link.State // which a reload keeps
}

const sheetsSection = "sheets"

// takeSheets moves the keys of a link that opens exam sheets to the request.
func takeSheets(e *Editor) {
	if asked := e.State; asked.Sheets.Set {
		e.Exam.Request = sheet.Request(asked)
		e.Exam.Request.Sheets, e.Exam.Request.SheetFormat = asked.Sheets, asked.SheetFormat
		e.State.Seed, e.State.Kind, e.State.Kinds = "", "", 0 // or the page behind the dialog would pass the seed on
	}
	e.State.Sheets, e.State.SheetFormat = link.Text{}, ""
}

// openAsLinked opens the dialog if the last link asks for exam sheets.
func (s *Sharing) openAsLinked() {
	if s.editor.initial.Sheets.Set {
		s.Show(sheetsSection)
	}
}

// startSheets starts the request from the page's settings. It does so only once, since
// the questions and the key are saved one after the other, and must be of one exam.
func (s *Sharing) startSheets() {
	if s.Sheets().Sheets.Set {
		return
	}
	request := sheet.Request(s.editor.State)
	request.Sheets = link.Typed("4")
	request.Seed = sheet.NewSeed() // never the page's: whoever has the link to an exercise must not have the key
	request.Lang = ""              // the sheets follow the page until a language is chosen for them
	s.editor.Exam.Request = request
}

// IgnoresInput reports whether the user has given an input, which exam sheets do not use.
func (s *Sharing) IgnoresInput() bool { return model.HasInput(s.editor.State, s.editor.Screen.File) }

// Sheets returns the request for exam sheets.
func (s *Sharing) Sheets() link.State { return s.editor.Exam.Request }

// SetSheets gives a key of the request a value, or its default for "".
func (s *Sharing) SetSheets(key, value string) {
	request := &s.editor.Exam.Request
	if value == "" && key != "sheets" {
		request.Reset(key)
		s.Refusal = nil
	} else {
		s.Refusal = request.Set(key, value)
	}
}

// SheetLanguage returns the language of the sheets, which is the page's until another is chosen.
func (s *Sharing) SheetLanguage() lang.Language { return cmp.Or(s.Sheets().Lang, s.editor.Language()) }

// SheetFormat returns the format of the sheets.
func (s *Sharing) SheetFormat() *export.Format {
	format, _ := export.Find(export.SheetFormats, s.Sheets().SheetFormat) // a link takes no other names
	return format
}

func (s *Sharing) sheetState() link.State {
	state := s.Sheets()
	state.Lang, state.View = s.SheetLanguage(), link.PracticeView
	return state
}

// SheetURL returns a link that gives the same sheets, in Share or to the command.
func (s *Sharing) SheetURL() string { return s.url(s.sheetState()) }

// WriteSheets returns the questions or their key. If there are none, Refusal says why.
func (s *Sharing) WriteSheets(key bool) (document string, ok bool) {
	document, s.Refusal = s.SheetFormat().Sheets(s.sheetState(), key)
	return document, s.Refusal == nil
}
