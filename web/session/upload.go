package session

import (
	"huffman-playground/core/inspect"
	"huffman-playground/core/source"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/inside"
)

// A File is the last file that was opened, and how the user has it read.
type File struct {
	*Upload                  // nil if there has been none
	Chosen   source.Encoding // by the user, or ""
	AsSource bool            // its own symbols are counted

	Table        link.Text // what it put in a box, if it was read as a table
	TableDamaged bool      // some of that table's bytes meant nothing in the encoding

	Look Look // what was last looked at inside it

	unitBefore source.Unit // of the other tabs, while a binary file shows as bytes
}

// An Upload is a file that the browser holds, with what has been learnt of it.
// All of that follows from its bytes, so every entry of the history shares it.
type Upload struct {
	Name   string
	Size   int
	Handle any // by which the browser knows it

	Sniffed    source.Encoding
	SurelyUTF8 bool // by its byte-order mark or its characters, whatever stray bytes it has

	Compressed bool // its format has Huffman codes inside
	IsPicture  bool
	Codes      *inspect.File   // nil until they have been read
	Pixels     *inside.Picture // likewise

	counts map[reading]*model.File
	latest *model.File
}

// A reading is all that a file's counts depend on.
type reading struct {
	chosen source.Encoding
	unit   source.Unit
}

// Binary reports whether the file has no text in it.
func (u *Upload) Binary() bool { return u.Sniffed == source.Binary }

// CanBeTable reports whether the file could go in the table box.
func (u *Upload) CanBeTable() bool { return u.Size <= link.MaxText && !u.Binary() }

// Encoding returns how the file's text is read.
func (f File) Encoding() source.Encoding {
	switch {
	case f.Chosen != "":
		return f.Chosen
	case f.Binary():
		return source.Windows1252 // for a user who asks for characters anyway: it gives every byte one
	}
	return f.Sniffed
}

// Guessed reports whether the encoding was taken for want of any sign of another.
func (f File) Guessed() bool { return f.Chosen == "" && f.Sniffed == source.Windows1252 }

// Counts returns the file's counts in a unit, or nil if it has not been read in that way.
func (f File) Counts(unit source.Unit) *model.File { return f.counts[reading{f.Chosen, unit}] }

// Latest returns the counts of the last pass over the file, in whatever unit.
func (u *Upload) Latest() *model.File { return u.latest }

// Learn keeps the result of a pass over the file.
func (f File) Learn(counts *model.File) {
	if f.counts == nil {
		f.counts = map[reading]*model.File{}
	}
	f.counts[reading{f.Chosen, counts.Unit}], f.latest = counts, counts
}
