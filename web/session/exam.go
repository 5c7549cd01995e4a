package session

import (
	"cmp"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view/sheet"
)

// An Exam is the section of Share that makes exam sheets.
type Exam struct {
	// Request is a state of its own, so that its seed is in no ordinary link and never in
	// the address bar. Undo leaves it alone, and a reload keeps it.
	Request link.State

	editor  *Editor
	sharing *Sharing
}

const sheetsSection = "sheets"

// requestOf leaves the input out of a state's request. Sheets on it follow the page, where it can be seen and changed.
func requestOf(state link.State) link.State {
	request := sheet.Request(state)
	request.Text, request.Weights = link.Text{}, link.Text{}
	return request
}

// take moves the keys of a link that opens exam sheets to the request, and returns the rest.
func (x *Exam) take(linked link.State) link.State {
	x.Request = requestOf(linked)
	x.Request.Sheets, x.Request.SheetFormat = linked.Sheets, linked.SheetFormat
	return linked.WithoutSheets()
}

// start starts the request from the page's settings. It does so only once, since the
// questions and the key are saved one after the other, and must be of one exam.
func (x *Exam) start() {
	if x.Request.Sheets.Set {
		return
	}
	x.Request = requestOf(x.editor.State)
	x.Request.Sheets = link.Typed("4")
	x.Request.Seed = sheet.NewSeed() // never the page's: whoever has the link to an exercise must not have the key
	x.Request.Lang = ""              // the sheets follow the page until a language is chosen for them
}

// ToggleOwn turns the sheets to the page's input, or back to drawn problems. Kinds that were not chosen follow.
func (x *Exam) ToggleOwn() {
	request := &x.Request
	if request.Kinds == sheet.UsualKinds(request.Own) {
		request.Kinds = sheet.UsualKinds(!request.Own)
	}
	request.Own, x.sharing.Refusal = !request.Own, nil
}

// Set gives a key of the request a value, or its default for "".
func (x *Exam) Set(key, value string) {
	if value == "" && key != "sheets" {
		x.Request.Reset(key)
		x.sharing.Refusal = nil
	} else {
		x.sharing.Refusal = x.Request.Set(key, value)
	}
}

// Language returns the language of the sheets, which is the page's until another is chosen.
func (x *Exam) Language() lang.Language { return cmp.Or(x.Request.Lang, x.editor.Language()) }

// Format returns the format of the sheets.
func (x *Exam) Format() *export.Format {
	format, _ := export.Find(export.SheetFormats, x.Request.SheetFormat) // a link takes no other names
	return format
}

// ownInput returns the page's input as a link holds it, even while an exercise stands in front of it.
func (x *Exam) ownInput() link.State {
	shown, input := x.editor.Screen, x.sharing.Linked()
	if shown.File != nil && shown.State.Weights.Set { // those are the exercise's, and so are the link's
		counted, _ := model.ReadWeights(shown.Asked, shown.File) // a file that is refused has no symbols
		input = link.Default().With(link.Convention, input)
		input.Weights = counted.Table()
	}
	return model.Fill(withoutExercise(input), nil, shown.View.Opening)
}

// linked returns the request with the input and the language that it takes from the page.
func (x *Exam) linked() link.State {
	state := x.Request
	if state.Own {
		state = sheet.Request(state.With(link.Input|link.Convention, x.ownInput()))
		state.Seed, state.Sheets, state.SheetFormat = x.Request.Seed, x.Request.Sheets, x.Request.SheetFormat
	}
	state.Lang, state.View = x.Language(), link.PracticeView
	return state
}

var sheetChecks memo.Fallible[link.State, []lang.Message]

// Check returns what the lecturer should know before saving sheets on the input, or why there are none.
func (x *Exam) Check() ([]lang.Message, error) {
	state := x.linked()
	if !state.Own {
		return nil, nil
	}
	return sheetChecks.Get(x.editor.cache, state, func() ([]lang.Message, error) { return sheet.Check(state) })
}

// URL returns a link that gives the same sheets, in Share or to the command.
func (x *Exam) URL() string { return x.sharing.url(x.linked()) }

// Write returns the questions or their key. If there are none, the dialog's Refusal says why.
func (x *Exam) Write(key bool) (document string, ok bool) {
	document, x.sharing.Refusal = x.Format().Sheets(x.linked(), key)
	return document, x.sharing.Refusal == nil
}
