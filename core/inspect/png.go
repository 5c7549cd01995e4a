package inspect

import (
	"hash/adler32"
	"hash/crc32"
	"io"
	"slices"
)

const pngSign = "\x89PNG\r\n\x1a\n"

// isZlibHeader checks two bytes: the method, a window of at most 32 KiB, and
// check bits that make the pair a multiple of 31.
func isZlibHeader(head []byte) bool {
	return len(head) >= 2 && head[0]&0x8f == deflated && big(head[:2])%31 == 0
}

// A stream is compressed data that may lie in several pieces of the file.
type stream struct {
	data           []byte
	inData, inFile []int // where each piece starts; empty if the stream is the whole file
}

func (s *stream) add(piece []byte, at int) {
	s.inData, s.inFile = append(s.inData, len(s.data)), append(s.inFile, at)
	s.data = append(s.data, piece...)
}

// locate turns an offset in the stream to one in the file.
func (s *stream) locate(at int) int {
	pieces, _ := slices.BinarySearch(s.inData, at+1)
	if pieces == 0 {
		return at
	}
	return s.inFile[pieces-1] + at - s.inData[pieces-1]
}

// zlib reads a zlib stream (RFC 1950): two bytes, a DEFLATE stream, and a checksum.
func (r *reader) zlib(s *stream) *Error {
	const hasDictionary = 0x20
	switch {
	case len(s.data) < 2:
		return r.endsEarly(s.locate(len(s.data)))
	case !isZlibHeader(s.data):
		return &Error{Cause: BadHeader, Offset: s.locate(0)}
	case s.data[1]&hasDictionary != 0:
		return &Error{Cause: NeedsDictionary, Offset: s.locate(1)}
	}
	r.Bits[Headers] += 8 * 2
	entry, sum := r.newEntry(""), adler32.New()
	size, fault := r.inflate(entry, s.data[2:], sum, func(at int) int { return s.locate(2 + at) })
	end := 2 + size
	switch {
	case fault != nil:
		return fault
	case len(s.data) < end+4:
		return r.endsEarly(s.locate(len(s.data))).in(entry)
	case big(s.data[end:end+4]) != int(sum.Sum32()):
		return &Error{Cause: BadChecksum, Offset: s.locate(end), Entry: entry}
	}
	r.Bits[Headers] += 8 * 4
	r.noteTrailer(s.locate(end+4), s.data[end+4:])
	return nil
}

// unwrapped reads a stream that has neither zlib's header nor its checksum.
func (r *reader) unwrapped(s *stream) *Error {
	size, fault := r.inflate(r.newEntry(""), s.data, io.Discard, s.locate)
	if fault == nil {
		r.noteTrailer(s.locate(size), s.data[size:])
	}
	return fault
}

// png reads a PNG file. The pixels of each picture are one zlib stream, or raw DEFLATE
// in the files of Apple's tools, which start with a CgBI chunk.
func (r *reader) png() *Error {
	read := r.zlib
	if r.hasSign(len(pngSign)+4, "CgBI") {
		read = r.unwrapped
	}
	pictures, end, fault := r.pngChunks()
	if fault == nil && len(pictures) == 0 {
		return &Error{Cause: BadHeader, Offset: len(pngSign)}
	}
	for _, pixels := range pictures {
		inner := read(pixels)
		if inner == nil {
			continue
		}
		// The earlier fault counts, but a stream that a bad chunk has cut short is not at fault.
		if fault == nil || inner.Cause != EndsEarly && inner.Offset < fault.Offset {
			return inner
		}
		return fault.in(inner.Entry)
	}
	if fault == nil {
		r.noteTrailer(end, r.data[end:])
	}
	return fault
}

// pngChunks gathers the stream of each picture, and returns where the last chunk ends.
//
// A chunk is a size, a type, data and a checksum. A stream may be cut anywhere between
// chunks: IDAT for the first picture, and fdAT for the later frames of an animation, each
// of which an fcTL chunk announces. All else counts as headers.
func (r *reader) pngChunks() (pictures []*stream, end int, fault *Error) {
	r.Bits[Headers] += 8 * len(pngSign)
	var pixels *stream
	for at := len(pngSign); r.has(at, 8); at = end {
		kind, start, size := string(r.data[at+4:at+8]), at+8, big(r.data[at:at+4])
		stop := start + min(size, len(r.data)-start)
		piece := stop // where the chunk's pixels start
		switch kind {
		case "IDAT":
			piece = start
		case "fdAT":
			piece = min(start+4, stop) // after its number
		case "fcTL":
			pixels = nil
		}
		r.Bits[Headers] += 8 * (piece - at)
		if piece < stop {
			if pixels == nil {
				if len(pictures) == MaxEntries {
					return pictures, at, &Error{Cause: TooManyEntries, Offset: at}
				}
				pixels = &stream{}
				pictures = append(pictures, pixels)
			}
			pixels.add(r.data[piece:stop], piece)
		}
		if !r.has(stop, 4) {
			break
		}
		end = stop + 4
		if big(r.data[stop:end]) != int(crc32.ChecksumIEEE(r.data[at+4:stop])) {
			return pictures, end, &Error{Cause: BadChecksum, Offset: stop}
		}
		r.Bits[Headers] += 8 * 4
		if fault := r.proceed(0); fault != nil || kind == "IEND" {
			return pictures, end, fault
		}
	}
	return pictures, end, r.cutOff()
}
