package session

import (
	"bytes"
	"cmp"
	"path"
	"strings"

	"huffman-playground/core/inspect"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/inside"
)

// A File is the last file that was opened, and how the user has it read.
type File struct {
	*Upload         // nil if there has been none
	Chosen   string // the encoding that the user chose, or ""
	AsSource bool   // its own symbols are counted

	Table link.Text // what it put in a box, if it was read as a table
	Look  Look      // what was last looked at inside it

	asBytes    bool        // its format is not plain text, or the user asked for its bytes
	noTable    *model.File // why it cannot be the table that it was opened as; this shows in place of any counts
	unitBefore source.Unit // of the other tabs, while the file shows as bytes
	lost       string      // the name of the file that was the source before a reload
}

// An Upload is a file that the browser holds, with what has been learnt of it.
// All of that follows from its bytes, so every entry of the history shares it.
type Upload struct {
	Name   string
	Size   int
	Handle any // by which the browser knows it

	Compressed bool // its format has Huffman codes inside
	IsPicture  bool
	Codes      *inspect.File   // nil until they have been read
	Pixels     *inside.Picture // likewise

	extension string // in lower case, without the dot
	marked    string // the encoding that its byte-order mark names, or ""
	counts    map[decoding]*model.File
	latest    *model.File    // of the last pass, in whatever unit
	shownIn   source.Reading // the last in which its symbols showed, for Cancel to go back to
}

// A decoding says what a file is taken for: its bytes, or its text in a chosen encoding or else its own.
type decoding struct {
	bytes  bool
	chosen string
}

// SignatureSize is how much of a file's start [Files.Receive] wants to see.
const SignatureSize = 1 << 12

func newFile(handle any, name string, size int, head []byte) File {
	u := &Upload{Name: name, Size: size, Handle: handle, counts: map[decoding]*model.File{}}
	u.extension = strings.ToLower(strings.Trim(path.Ext(name), ".\u2069")) // a right-to-left name is isolated
	for mark, encoding := range byteOrderMarks {
		if bytes.HasPrefix(head, []byte(mark)) {
			u.marked = encoding
		}
	}
	u.Compressed, u.IsPicture = inside.HasCodes(head, size), inside.IsPicture(head)
	return File{Upload: u, asBytes: u.Compressed || u.IsPicture || u.OfficeNotice() != ""}
}

var byteOrderMarks = map[string]string{"\xef\xbb\xbf": "UTF-8", "\xff\xfe": "UTF-16LE", "\xfe\xff": "UTF-16BE"}

// OfficeNotice returns what to say of a spreadsheet or a document, whose contents the page cannot read, or "".
func (u *Upload) OfficeNotice() lang.Phrase {
	switch u.extension {
	case "xlsx", "xlsm", "xlsb", "xltx", "xls", "ods", "fods", "numbers":
		return lang.ReadSpreadsheet
	case "docx", "docm", "dotx", "doc", "odt", "fodt", "rtf", "pages", "pdf", "pptx", "ppt", "odp":
		return lang.ReadDocument
	}
	return ""
}

// Binary reports whether the file opens as bytes.
func (f File) Binary() bool { return f.asBytes && f.Chosen == "" }

// Encoding returns how the file's text is read, by its name in the WHATWG Encoding Standard.
func (f File) Encoding() string { return cmp.Or(f.Chosen, f.marked, "UTF-8") }

// unlabelled reports that neither the user nor a byte-order mark has named the encoding.
func (f File) unlabelled() bool { return f.Chosen == "" && f.marked == "" }

func (f File) decodingFor(unit source.Unit) decoding {
	if unit == source.Byte {
		return decoding{bytes: true}
	}
	return decoding{chosen: f.Chosen}
}

// Counts returns what is known of the file's symbols in a unit, or nil if it has not been read for that.
func (f File) Counts(unit source.Unit) *model.File {
	return cmp.Or(f.noTable, f.counts[f.decodingFor(unit)])
}

// text returns the file as text, or nil if it has not been read as that.
func (f File) text() *model.File { return f.counts[f.decodingFor(source.Char)] }

// CanBeTable reports whether the file could go in the table box.
func (f File) CanBeTable() bool {
	if text := f.text(); text != nil {
		return text.Err == nil && !text.Cut
	}
	return f.Size <= link.MaxText && !f.Binary()
}

func (u *Upload) namedAsTable() bool { return u.extension == "csv" || u.extension == "tsv" }

// looksLikeTable reports whether a file should open as a table, by its name or else its text.
func (f File) looksLikeTable() bool {
	text := f.text()
	if text == nil || text.Head == "" && text.Err == nil {
		return false
	} else if f.namedAsTable() {
		return true
	}
	lines := text.Head
	if text.Cut {
		const sample = 1 << 10 // bytes. It cannot be a table, so this only chooses between a refusal and its text.
		lines = lines[:strings.LastIndexByte(lines[:sample], '\n')+1]
	}
	_, is := table.Detect(lines)
	return is
}
