package session

import (
	"huffman-playground/web/link"
	"huffman-playground/web/model/inside"
)

// sniffInside notes what a file's first bytes say of the ways to read it.
func sniffInside(u *Upload, head []byte) {
	u.Compressed = inside.HasCodes(head, u.Size)
	u.IsPicture = inside.IsPicture(head)
}

// Look returns what the screen shows from inside the file, and false if it shows something else.
func (e *Editor) Look() (Look, bool) {
	look, shown := e.File.Look, &e.Screen.State
	return look, e.ShowsInside() && (shown.Weights == look.Weights && look.Weights.Set || shown.Code == look.Code && look.Code.Set)
}

// ReadInside reads the last file in a way. It goes back to the code that was chosen last.
func (f *Files) ReadInside(way Way) {
	file := f.editor.File
	switch {
	case way == AsItIs:
		f.ReadAs(false)
	case !file.Knows(way):
		f.opening, f.Job = &opening{File: file, way: way}, nil
	default:
		f.showInside(file, way)
	}
}

// Choose makes another of the file's codes the input.
func (f *Files) Choose(choice inside.Choice) {
	file := f.editor.File
	file.Look.Choice = choice
	f.showInside(file, Codes)
}

func (f *Files) showInside(file File, way Way) {
	e, choice := f.editor, file.Look.Choice
	var made link.State
	if way == Codes {
		if choice.File == nil {
			choice = inside.First(file.Codes)
		}
		made = choice.Input(e.Language())
	} else {
		made = file.Pixels.Input(way == Differences)
	}
	file.Look = Look{Way: way, Choice: choice, Weights: made.Weights, Code: made.Code, Bits: made.Bits}
	if !made.Weights.Set && e.Screen.View.BuildsCode {
		e.State.View = link.TreeView // this view would ignore the code, and there is nothing else
	}
	f.opening, f.Job = nil, nil
	e.ShowInside(file)
	e.BesideCheck = e.State.Only(link.Input | link.Convention) // so that it goes on to any view
}

// Refuse ends a job whose file cannot be read in its way.
func (f *Files) Refuse(cause error) {
	f.Cancel()
	f.editor.Notes.Problems = []error{cause}
}
