// Package inspect finds the Huffman codes inside real files, and counts how often
// each codeword is used. It reads DEFLATE (RFC 1951), raw or inside gzip, zlib, ZIP
// and PNG files, and JPEG (ITU T.81).
//
// Start with deflate.go or jpeg.go. Both use the one decoder in decoder.go, and the
// other files only find where the compressed data lies.
package inspect

import "bytes"

// Reading stops with an [Error] at each of these limits.
const (
	MaxInflated = 256 << 20 // bytes that come out of all of a file's entries
	MaxEntries  = 100_000   // entries, members or pictures in a file
	MaxBlocks   = 100_000   // DEFLATE blocks in all of a file's entries
	MaxTables   = 1000      // in all of a JPEG file's pictures

	MaxSquares = 6_000_000  // of 8 by 8 samples in a progressive picture, which take 8 bytes each
	MaxScanned = 50_000_000 // squares that all of a file's progressive scans go over
)

// A Format is a kind of file.
type Format string

// The formats.
const (
	Gzip    Format = "gzip"
	Zlib    Format = "zlib"
	ZIP     Format = "zip"
	PNG     Format = "png"
	JPEG    Format = "jpeg"
	Deflate Format = "deflate" // a stream with no wrapper
)

// Sniff tells a file's format from its first 8 bytes, or returns "". The sign of
// zlib is weak: a text that starts with "HK" has it too. Deflate has none.
func Sniff(head []byte) Format {
	starts := func(sign string) bool { return bytes.HasPrefix(head, []byte(sign)) }
	switch {
	case starts(gzipSign):
		return Gzip
	case starts(localSign), starts(endSign), starts(descriptorSign + localSign):
		return ZIP
	case starts(pngSign):
		return PNG
	case starts(jpegSign):
		return JPEG
	case isZlibHeader(head):
		return Zlib
	}
	return ""
}

// A Part is one of the things that a file spends its bits on.
type Part int

// The parts.
const (
	Headers   Part = iota // also metadata, checksums, markers and padding
	Tables                // that describe the codes
	Codewords             // of the data itself
	Extra                 // plain binary numbers that follow some codewords
	Stored                // data that is not compressed
	Unread                // what follows a fault, and trailers
)

// Bits holds the size of each Part.
type Bits [Unread + 1]int

// Total returns the size of all the parts.
func (b Bits) Total() int {
	total := 0
	for _, bits := range b {
		total += bits
	}
	return total
}

// Add adds other sizes, part by part.
func (b *Bits) Add(other Bits) {
	for part, bits := range other {
		b[part] += bits
	}
}

// A File is what was found in a file.
type File struct {
	Format   Format
	Bits     Bits     // adds up to the file's size
	Entries  []*Entry // in the file's order
	Faults   []Error  // each ended the reading of an entry, or of the file
	Trailers []Trailer
}

// An Entry is a file in a ZIP archive, a member of a gzip file, or a picture.
type Entry struct {
	Name   string // valid UTF-8, and often empty outside ZIP
	Size   int    // the bytes that came out; 0 for JPEG
	Bits   Bits   // of its blocks, or of its stored data
	Blocks []*Block

	Width, Height int // for JPEG
}

// A BlockType says how a block is coded.
type BlockType int

// DEFLATE has the first three, by these numbers. A JPEG picture is taken as one block.
const (
	StoredBlock BlockType = iota
	FixedBlock
	DynamicBlock
	Sequential
	Progressive
)

// A Block is a stretch of data with its own codes.
type Block struct {
	Type  BlockType
	Bits  Bits
	Codes []*Code // in the file's order
	Size  int     // the bytes that came out
	Head  []byte  // the first HeadSize of them

	stream []byte // the DEFLATE data that holds the block
	start  int    // its first bit there
}

// HeadSize is how many bytes of its output a Block keeps.
const HeadSize = 512

// Options are the optional parts of [Read].
type Options struct {
	// Progress is called after every small piece of work, with the number of the file's
	// bytes that are done. It may block. If it returns false, Read returns [ErrCancelled].
	Progress func(done int) bool
}

// Read reads a whole file. A damaged one is no error: the result has its Faults, and
// all that came before them. The errors are [FormatError] and [ErrCancelled].
//
// The result refers to data, which must not change. Inflated data is not kept.
func Read(data []byte, options Options) (*File, error) {
	r := &reader{File: File{Format: Sniff(data)}, Options: options, data: data}
	var fault *Error
	switch r.Format {
	case Gzip:
		fault = r.gzip()
	case Zlib:
		fault = r.zlib(&stream{data: data})
	case ZIP:
		fault = r.zip()
	case PNG:
		fault = r.png()
	case JPEG:
		fault = r.jpeg()
	default:
		r.Format = Deflate
		fault = r.unwrapped(&stream{data: data})
		if r.Trailers != nil {
			fault = &Error{Cause: Leftover, Offset: r.Trailers[0].Offset}
		}
	}
	if r.cancelled {
		return nil, ErrCancelled
	}
	// Only a sound stream, or a very long start of one, tells raw DEFLATE from any other data.
	if r.Format == Deflate && fault != nil && !fault.endsAllEntries() {
		return nil, FormatError{*fault}
	}
	r.note(fault)
	file := r.File // a copy, so that the reader's buffers can go
	for _, entry := range file.Entries {
		for _, block := range entry.Blocks {
			entry.Bits.Add(block.Bits)
		}
		file.Bits.Add(entry.Bits)
	}
	file.Bits[Unread] += 8*len(data) - file.Bits.Total()
	return &file, nil
}

// A reader is the state of one call of Read. Until that ends, its Bits hold
// only what lies outside the entries.
type reader struct {
	File
	Options
	data      []byte
	cancelled bool

	inflater inflater // shared by the entries, for its buffers
	inflated int      // bytes so far
	blocks   int

	unstuffed []byte // a buffer for the data between two JPEG markers
	tables    int    // of JPEG pictures
	scanned   int    // squares, in progressive scans
}

// proceed reports progress, and returns a fault if the caller wants no more.
func (r *reader) proceed(done int) *Error {
	if r.cancelled || r.Progress != nil && !r.Progress(done) {
		r.cancelled = true
		return &Error{Cause: cancelled}
	}
	return nil
}

func (r *reader) note(fault *Error) {
	if fault != nil {
		r.Faults = append(r.Faults, *fault)
	}
}

func (r *reader) newEntry(name string) *Entry {
	entry := &Entry{Name: name}
	r.Entries = append(r.Entries, entry)
	return entry
}

// has reports whether the file has n bytes at an offset.
func (r *reader) has(at, n int) bool { return at >= 0 && n >= 0 && n <= len(r.data)-at }

// hasSign reports whether the file has the given bytes at an offset.
func (r *reader) hasSign(at int, sign string) bool {
	return r.has(at, len(sign)) && string(r.data[at:at+len(sign)]) == sign
}

// little returns the number in n bytes of the file, lowest byte first.
func (r *reader) little(at, n int) int {
	number := 0
	for i, b := range r.data[at : at+n] {
		number |= int(b) << (8 * i)
	}
	return number
}

// big returns the number in some bytes, highest byte first.
func big(data []byte) int {
	number := 0
	for _, b := range data {
		number = number<<8 | int(b)
	}
	return number
}

func (r *reader) cutOff() *Error { return &Error{Cause: CutOff, Offset: len(r.data)} }
