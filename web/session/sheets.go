package session

import (
	"cmp"

	"huffman-playground/core/table"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view/sheet"
)

// An Exam is the request for exam sheets. It is a state of its own, so that its seed is in no
// ordinary link and never in the address bar. Undo leaves it alone.
type Exam struct {
	Request link.State // which a reload keeps
	checks  memo.Recent[link.State, sheetCheck]
}

type sheetCheck struct {
	notices []lang.Message
	err     error
}

const sheetsSection = "sheets"

// takeSheets moves the keys of a link that opens exam sheets to the request.
func takeSheets(e *Editor) {
	if asked := e.State; asked.Sheets.Set {
		e.Exam.Request = withoutInput(sheet.Request(asked))
		e.Exam.Request.Sheets, e.Exam.Request.SheetFormat = asked.Sheets, asked.SheetFormat
		e.State.Seed, e.State.Kind, e.State.Kinds = "", "", 0 // or the page behind the dialog would pass the seed on
	}
	e.State.Sheets, e.State.SheetFormat = link.Text{}, ""
}

// withoutInput leaves the input out of a request. Sheets on it follow the page, where it can be seen and changed.
func withoutInput(request link.State) link.State {
	request.Text, request.Weights = link.Text{}, link.Text{}
	return request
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
	request := withoutInput(sheet.Request(s.editor.State))
	request.Sheets = link.Typed("4")
	request.Seed = sheet.NewSeed() // never the page's: whoever has the link to an exercise must not have the key
	request.Lang = ""              // the sheets follow the page until a language is chosen for them
	s.editor.Exam.Request = request
}

// ToggleOwnSheets turns the sheets to the page's input, or back to drawn problems. Kinds that were not chosen follow.
func (s *Sharing) ToggleOwnSheets() {
	request := &s.editor.Exam.Request
	if request.Kinds == sheet.UsualKinds(request.Own) {
		request.Kinds = sheet.UsualKinds(!request.Own)
	}
	request.Own, s.Refusal = !request.Own, nil
}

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

// ownInput returns the page's input as a link holds it, even while an exercise stands in front of it.
func (s *Sharing) ownInput() link.State {
	shown, input := s.editor.Screen, s.Linked()
	if shown.File != nil && shown.State.Weights.Set { // those are the exercise's, and so are the link's
		counted, _ := model.ReadWeights(shown.Asked, shown.File) // a file that is refused has no symbols
		input = link.Default().With(link.Convention, input)
		input.Weights = link.Typed(table.WriteWeights(counted.Alphabet))
	}
	return model.Fill(WithoutExercise(input), nil, shown.View.Opening)
}

func (s *Sharing) sheetState() link.State {
	request := s.Sheets()
	state := request
	if request.Own {
		state = sheet.Request(request.With(link.Input|link.Convention, s.ownInput()))
		state.Seed, state.Sheets, state.SheetFormat = request.Seed, request.Sheets, request.SheetFormat
	}
	state.Lang, state.View = s.SheetLanguage(), link.PracticeView
	return state
}

// CheckSheets returns what the lecturer should know before saving sheets on the input, or why there are none.
func (s *Sharing) CheckSheets() ([]lang.Message, error) {
	state := s.sheetState()
	if !state.Own {
		return nil, nil
	}
	check := s.editor.Exam.checks.Get(state, func() (c sheetCheck) {
		c.notices, c.err = sheet.Check(state)
		return c
	})
	return check.notices, check.err
}

// SheetURL returns a link that gives the same sheets, in Share or to the command.
func (s *Sharing) SheetURL() string { return s.url(s.sheetState()) }

// WriteSheets returns the questions or their key. If there are none, Refusal says why.
func (s *Sharing) WriteSheets(key bool) (document string, ok bool) {
	document, s.Refusal = s.SheetFormat().Sheets(s.sheetState(), key)
	return document, s.Refusal == nil
}
