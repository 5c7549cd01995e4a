package session

import (
	"huffman-playground/web/link"
	"huffman-playground/web/model/inside"
)

// A Way is a way to take symbols from a file.
type Way int

// The ways.
const (
	AsItIs      Way = iota // its own bytes or characters
	Codes                  // one of the Huffman codes inside it
	Grey                   // a picture's grey levels
	Differences            // the differences between those
)

// A Look is what the user looks at inside a file, and what that put in the input. The
// input is then an ordinary table or code, which is why views and links need no file.
type Look struct {
	Way                 Way
	Choice              inside.Choice // for Codes
	Weights, Code, Bits link.Text
}

// Offers reports whether the file can be read in a way.
func (u *Upload) Offers(way Way) bool {
	return way == AsItIs || way == Codes && u.Compressed || way >= Grey && u.IsPicture
}

// Knows reports whether what a way needs has been read from the file.
func (u *Upload) Knows(way Way) bool {
	return way == Codes && u.Codes != nil || way >= Grey && u.Pixels != nil
}

// ShowsInside reports whether the input is a look inside the file, and has not been edited since.
func (in *Input) ShowsInside() bool {
	look := &in.File.Look
	return in.File.AsSource && look.Way != AsItIs && in.State.Weights == look.Weights && in.State.Code == look.Code
}

// ShowInside makes a file's Look the input. Options that were chosen for another input, such as
// the number of digits, would change a real code into something else, so they start afresh.
func (in *Input) ShowInside(file File) {
	fresh := !in.ShowsInside() || in.File.Look.Way != file.Look.Way
	in.Show(link.State{Weights: file.Look.Weights, Code: file.Look.Code})
	if fresh {
		defaults := link.Default()
		defaults.Unit, defaults.Weights, defaults.Code = in.State.Unit, in.State.Weights, in.State.Code
		in.State = in.State.With(link.Input, defaults)
	}
	in.File = file
	in.File.AsSource, in.File.unitBefore = true, in.State.Unit
	in.TakeRealBits()
}

// TakeRealBits gives Decode the first codewords of the file, while a look inside it is the input.
func (in *Input) TakeRealBits() {
	if in.State.View == link.DecodeView && in.ShowsInside() {
		in.State.Bits = in.File.Look.Bits
	}
}
