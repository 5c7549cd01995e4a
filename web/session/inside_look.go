package session

import (
	"huffman-playground/web/link"
	"huffman-playground/web/model/inside"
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

// Knows reports whether what a kind of symbol needs has been read from the file.
func (u *Upload) Knows(kind SymbolKind) bool {
	return kind == Codes && u.Codes != nil || kind >= Grey && u.Pixels != nil
}

// ShowsInside reports whether the input is a look inside the file, and has not been edited since.
func (in *Input) ShowsInside() bool {
	look := &in.File.Look
	return in.File.AsSource && look.SymbolKind != AsItIs && in.State.Weights == look.Weights && in.State.Code == look.Code
}

// ShowInside makes a file's Look the input. Options that were chosen for another input, such as
// the number of digits, would change a real code into something else, so they start afresh.
func (in *Input) ShowInside(file File) {
	fresh := !in.ShowsInside() || in.File.Look.SymbolKind != file.Look.SymbolKind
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
