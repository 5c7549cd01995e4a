package session

import (
	"cmp"
	"slices"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/sheet"
)

// An Exam is the request for exam sheets. It is a state of its own, so that the page behind the
// dialog stays as it is, and no ordinary link has its seed. Undo leaves it alone.
type Exam struct {
	Request link.State // which a reload keeps
	from    link.State // what the page had for a request when this one started, until the user edits it
}

const sheetsSection = "sheets"

// takeSheets moves the keys of a link that opens exam sheets to the request.
func takeSheets(in *Editor) {
	if asked := in.State; asked.Sheets.Set {
		request := sheet.Request(asked)
		request.Sheets, request.SheetFormat = asked.Sheets, asked.SheetFormat
		in.Exam = Exam{Request: request}
		if seedsSheets(asked) { // or the page behind the dialog would pass the seed on in its own links
			in.State.Seed, in.State.Kinds = "", 0
		}
	}
	in.State.Sheets, in.State.SheetFormat = link.Text{}, ""
}

// openAsLinked opens the dialog if the last link asks for exam sheets.
func (s *Sharing) openAsLinked() {
	if s.editor.initial.Sheets.Set {
		s.Show(sheetsSection)
	}
}

// follow closes the dialog if Back has led to a time before the sheets were asked for.
func (s *Sharing) follow(change) {
	if s.Section == sheetsSection && !s.Sheets().Sheets.Set {
		s.Section = ""
	}
}

// startSheets starts the request from the page's own settings, unless the user has edited it.
func (s *Sharing) startSheets() {
	request, from := &s.editor.Exam.Request, &s.editor.Exam.from
	page := sheet.Request(s.editor.State)
	page.Lang = "" // the sheets follow the page until a language is chosen for them
	if edited := request.Sheets.Set && *from == (link.State{}); edited || *from == page {
		return
	}
	*request, *from = page, page
	request.Sheets = link.Typed("4")
	if !seedsSheets(s.editor.State) {
		request.Seed = sheet.NewSeed() // whoever has the link to an exercise must not have the key
	}
}

// seedsSheets reports whether a link's seed is that of exam sheets, and not of an exercise.
// A link to sheets lists their kinds, and need not have the key that opens the dialog.
func seedsSheets(state link.State) bool {
	return state.Seed != "" && state.Kind == "" && (state.Kinds != 0 || state.Sheets.Set)
}

// IgnoresInput reports whether the user has given an input, which exam sheets do not use.
func (s *Sharing) IgnoresInput() bool { return model.HasInput(s.editor.State, s.editor.Screen.File) }

// Sheets returns the request for exam sheets.
func (s *Sharing) Sheets() link.State { return s.editor.Exam.Request }

// SetSheets gives a key of the request a value, or its default for "".
func (s *Sharing) SetSheets(key, value string) {
	request := &s.editor.Exam.Request
	if s.Refusal = request.Set(key, value); value == "" && key != "sheets" {
		s.Refusal = nil
		request.Reset(key)
	}
	s.editor.Exam.from = link.State{}
}

// SheetLanguage returns the language of the sheets, which is the page's until another is chosen.
func (s *Sharing) SheetLanguage() lang.Language { return cmp.Or(s.Sheets().Lang, s.editor.Language()) }

// SheetFormat returns the format of the sheets.
func (s *Sharing) SheetFormat() sheet.Format {
	named := func(f sheet.Format) bool { return f.Name == s.Sheets().SheetFormat }
	return sheet.Formats[max(0, slices.IndexFunc(sheet.Formats, named))]
}

func (s *Sharing) sheetState() link.State {
	state := s.Sheets()
	state.Lang, state.View = s.SheetLanguage(), link.PracticeView
	return state
}

// SheetURL returns a link that gives the same sheets, in Share or to the command.
func (s *Sharing) SheetURL() string { return s.url(s.sheetState()) }

// WriteSheets returns the sheets, or keeps the reason why there are none.
func (s *Sharing) WriteSheets() (document string, ok bool) {
	state := s.sheetState()
	document, s.Refusal = sheet.Write(state, sheet.Count(state), "")
	return document, s.Refusal == nil
}
