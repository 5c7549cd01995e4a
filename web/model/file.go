package model

import (
	"bytes"
	"maps"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

const (
	// MaxFile is the size of the largest file, in bytes.
	MaxFile = 32 << 20
	// headSize is how much is kept of a text that is too long to have been typed.
	headSize = 1 << 16
)

// A File is what is known of a file once it has been read in one encoding, or as bytes.
// The file itself stays with the browser, and is read again to count it in another way.
type File struct {
	Size     int
	Encoding string // "" if its bytes are taken as they are
	Err      error  // why it cannot be read in this way; it then has at most a Head, to preview

	Bytes    source.Histogram // of the file as it is
	Head     string           // all of its text if that could have been typed, and otherwise the start
	Cut      bool             // Head is only the start
	LineEnds bool             // CRLF or CR was read as LF

	counts map[source.Reading]counts
	first  *File // as the first pass left it
}

// counts are what a counter found in a text.
type counts struct {
	source.Alphabet
	units, bytes int
	err          error
}

func finish(counter *source.Counter) (c counts) {
	c.Alphabet, c.err = counter.Finish()
	c.units, c.bytes = counter.Size()
	return c
}

func count(text string, reading source.Reading) counts {
	counter := reading.NewCounter()
	counter.WriteString(text) // Finish repeats its error
	return finish(counter)
}

// ErrNotCounted reports that a file has to be read again before its symbols are known.
var ErrNotCounted = lang.NotCountedYet.With()

// Has reports whether the outcome of a reading is known without another pass.
func (f *File) Has(reading source.Reading) bool {
	_, counted := f.counts[reading]
	return counted || f.Err != nil || !f.Cut && (reading.Unit == source.Byte) == (f.Encoding == "")
}

// First returns the file as its first pass left it, which is the same in whatever
// ways it has been counted since. It is nil for a nil file.
func (f *File) First() *File {
	if f == nil || f.first == nil {
		return f
	}
	return f.first
}

func (f *File) source(reading source.Reading) (Source, error) {
	c, counted := f.counts[reading]
	switch {
	case f.Err != nil:
		return Source{}, f.Err
	case !f.Has(reading):
		return Source{}, ErrNotCounted
	case !counted:
		c = count(f.Head, reading)
	}
	s, err := c.source(f.Head, reading)
	s.Raw, s.Partial = f.Encoding == "", f.Cut
	if f.Cut {
		// The cut can change the last three units, as in the words of "l’a".
		s.spelled = max(0, count(f.Head, reading).units-3) / reading.Block
	}
	return s, err
}

// A Pass reads a file once, piece by piece, and counts it in one way. The first pass also learns the rest.
type Pass struct {
	file    File
	reading source.Reading
	counter *source.Counter
	head    []byte
	afterCR bool // the last piece ended with a carriage return
}

// plainBytes is the reading whose counts are those of [File.Bytes], which then need no counting of their own.
var plainBytes = source.Reading{Unit: source.Byte, Block: 1}

// NewPass starts a pass over f, which it leaves as it is.
func NewPass(f File, reading source.Reading) *Pass {
	return &Pass{file: f, reading: reading, counter: reading.NewCounter()}
}

// Add takes the next piece of the file as it is, and the same decoded as
// UTF-8, which it may overwrite. With bytes as symbols, text is not used.
// It reports whether the pass should go on.
func (p *Pass) Add(raw, text []byte) bool {
	if p.file.Encoding == "" {
		text = raw
	} else {
		text = p.withLineFeeds(text)
	}
	_, err := p.counter.Write(text)
	if p.file.first != nil {
		return err == nil
	}
	p.head = append(p.head, text[:min(len(text), link.MaxText+1-len(p.head))]...)
	if p.reading != plainBytes {
		p.file.Bytes.Add(raw)
	}
	return true // the rest is needed even if this reading has too many symbols
}

// withLineFeeds rewrites CRLF and CR as LF in place, so that a file gives the same code whichever system saved it.
func (p *Pass) withLineFeeds(piece []byte) []byte {
	done := piece[:0]
	for len(piece) > 0 {
		if p.afterCR && piece[0] == '\n' {
			piece = piece[1:]
		}
		var line []byte
		line, piece, p.afterCR = bytes.Cut(piece, []byte{'\r'})
		done = append(done, line...)
		if p.afterCR {
			done, p.file.LineEnds = append(done, '\n'), true
		}
	}
	return done
}

// Finish returns the file with what the pass has learnt.
func (p *Pass) Finish() *File {
	f, c := p.file, finish(p.counter)
	f.counts = map[source.Reading]counts{p.reading: c}
	maps.Copy(f.counts, p.file.counts)
	if f.first != nil {
		return &f
	}
	f.first, f.Cut = &f, len(p.head) > link.MaxText
	switch {
	case !f.Cut:
		f.Head = string(p.head)
	case f.Encoding == "":
		f.Head = string(p.head[:headSize])
	default:
		f.Head = source.WholeRunes(string(p.head[:headSize]))
	}
	if p.reading == plainBytes {
		for i, symbol := range c.Symbols {
			f.Bytes[symbol[0]] = int(c.Weights[i].Float())
		}
	}
	return &f
}
