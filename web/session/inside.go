package session

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/inside"
	"huffman-playground/web/view"
)

// A SymbolKind says what is taken from a file as its symbols.
type SymbolKind int

// The kinds.
const (
	AsItIs      SymbolKind = iota // its own bytes or characters
	Codes                         // one of the Huffman codes inside it
	Grey                          // a picture's grey levels
	Differences                   // the differences between those
)

// A Look is what the user looks at inside a file, and what that put in the input. The
// input is then an ordinary table or code, which is why views and links need no file.
type Look struct {
	SymbolKind          SymbolKind
	Choice              inside.Choice // for Codes
	Weights, Code, Bits link.Text
}

// Offers reports whether the file can give a kind of symbol.
func (u *Upload) Offers(kind SymbolKind) bool {
	return kind == AsItIs || kind == Codes && u.Compressed || kind >= Grey && u.IsPicture
}

// knows reports whether what a kind of symbol needs has been read from the file.
func (u *Upload) knows(kind SymbolKind) bool {
	return kind == Codes && u.Codes != nil || kind >= Grey && u.Pixels != nil
}

// ShowsInside reports whether the input is a look inside the file, and has not been edited since.
func (in *Input) ShowsInside() bool {
	look := &in.File.Look
	return in.File.AsSource && look.SymbolKind != AsItIs && in.State.Weights == look.Weights && in.State.Code == look.Code
}

// showInside makes a file's Look the input. Options that were chosen for another input, such as
// the number of digits, would change a real code into something else, so they start afresh.
func (in *Input) showInside(file File) {
	fresh := !in.ShowsInside() || in.File.Look.SymbolKind != file.Look.SymbolKind
	in.showRead(Boxes{Weights: file.Look.Weights, Code: file.Look.Code})
	if fresh {
		defaults := link.Default()
		defaults.Unit, defaults.Weights, defaults.Code = in.State.Unit, in.State.Weights, in.State.Code
		in.State = in.State.With(link.Input, defaults)
	}
	in.File = file
	in.File.AsSource, in.File.unitBefore = true, in.State.Unit
	in.takeRealBits()
}

// takeRealBits gives Decode the first codewords of the file, while a look inside it is the input.
func (in *Input) takeRealBits() {
	if in.State.View == link.DecodeView && in.ShowsInside() {
		in.State.Bits = in.File.Look.Bits
	}
}

// Look returns what the screen shows from inside the file, and false if it shows something else.
func (e *Editor) Look() (Look, bool) { return e.File.Look, e.ShowsInside() && e.Screen.Inside != nil }

// insideOf returns the file that the weights or the code of a state were taken from, or nil.
func (in *Input) insideOf(shown link.State) *view.Inside {
	look := in.File.Look
	taken := look.Weights.Set && shown.Weights == look.Weights || look.Code.Set && shown.Code == look.Code
	switch {
	case !taken || !in.ShowsInside():
		return nil
	case look.SymbolKind == Codes:
		return &view.Inside{Name: in.File.Name, Choice: look.Choice, Bits: look.Bits}
	}
	return &view.Inside{Name: in.File.Name, Picture: in.File.Pixels, Differences: look.SymbolKind == Differences}
}

// ReadInside takes a kind of symbol from the last file. It goes back to the code that was chosen last.
func (f *Files) ReadInside(kind SymbolKind) {
	file := f.editor.File
	switch {
	case kind == AsItIs:
		f.ReadAs(false)
	case !file.knows(kind):
		f.opening, f.Job = &opening{File: file, kind: kind}, nil
	default:
		f.showInside(file, kind)
	}
}

// Dump returns the bytes that the text lists, if they have codes inside. Otherwise it returns nil.
func (e *Editor) Dump() []byte {
	if e.Tab() != TextTab {
		return nil
	}
	if data, hasCodes := inside.FromDump(e.State.Text.Value); hasCodes {
		return data
	}
	return nil
}

// OpenDump looks inside the bytes of [Editor.Dump], which become a file. The text stays in its tab.
func (f *Files) OpenDump() {
	data := f.editor.Dump()
	file := newFile(data, lang.InsidePasted.In(f.editor.Language()), len(data), data)
	f.opening, f.Job = &opening{File: file, kind: Codes}, nil
}

// Choose makes another of the file's codes the input.
func (f *Files) Choose(choice inside.Choice) {
	file := f.editor.File
	file.Look.Choice = choice
	f.showInside(file, Codes)
}

func (f *Files) showInside(file File, kind SymbolKind) {
	e, choice := f.editor, file.Look.Choice
	var made link.State
	if kind == Codes {
		if choice.File == nil {
			choice = inside.First(file.Codes)
		}
		made = choice.Input(e.Language())
	} else {
		made = file.Pixels.Input(kind == Differences)
	}
	file.Look = Look{SymbolKind: kind, Choice: choice, Weights: made.Weights, Code: made.Code, Bits: made.Bits}
	if !made.Weights.Set && e.Screen.View.BuildsCode {
		e.State.View = link.TreeView // this view would ignore the code, and there is nothing else
	}
	f.opening, f.Job = nil, nil
	e.showInside(file)
	e.BesideCheck = e.State.Only(link.Input | link.Convention) // so that it goes on to any view
}
