package inspect

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// A Trailer is data that follows the end of a picture or a stream. It is no fault, and is not read.
type Trailer struct {
	Offset, Size int // in bytes
	Content      Content
}

// A Content is what a Trailer holds, as far as its signs tell.
type Content int

// The contents.
const (
	OtherData Content = iota
	Padding
	Video // MP4 or QuickTime, as in a phone's motion photo
	SamsungData
	Archive
	PNGPicture
	Text
)

// noteTrailer notes data, which may be empty, that lies at an offset.
func (r *reader) noteTrailer(at int, data []byte) {
	if len(data) > 0 {
		r.Trailers = append(r.Trailers, Trailer{at, len(data), contentOf(data)})
	}
}

func contentOf(data []byte) Content {
	const beforeVideo = 256 // phones put a few short records there
	isControl := func(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }
	switch {
	case len(bytes.Trim(data, "\x00\xff")) == 0:
		return Padding
	case Sniff(data) == ZIP:
		return Archive
	case Sniff(data) == PNG:
		return PNGPicture
	case utf8.Valid(data) && !bytes.ContainsFunc(data, isControl):
		return Text
	case bytes.Contains(data[:min(len(data), beforeVideo)], []byte("ftyp")):
		return Video
	case bytes.HasSuffix(data, []byte("SEFT")):
		return SamsungData
	}
	return OtherData
}
