package inspect

import (
	"bytes"
	"hash/crc32"
	"unicode/utf8"
)

const (
	gzipSign = "\x1f\x8b"
	// deflated is the number of the DEFLATE method in gzip, zlib and ZIP.
	deflated = 8
)

// gzip reads the members of a gzip file (RFC 1952). Each is a header, a DEFLATE
// stream, and the checksum and size of what comes out.
func (r *reader) gzip() *Error {
	at := 0
	for r.hasSign(at, gzipSign) {
		if len(r.Entries) == MaxEntries {
			return &Error{Cause: TooManyEntries, Offset: at}
		}
		name, start, fault := r.gzipHeader(at)
		if fault != nil {
			return fault
		}
		r.Bits[Headers] += 8 * (start - at)
		entry, sum := r.newEntry(name), crc32.NewIEEE()
		size, fault := r.inflate(entry, r.data[start:], sum, func(at int) int { return start + at })
		at = start + size
		switch {
		case fault != nil:
			return fault
		case !r.has(at, 8):
			return r.cutOff().in(entry)
		case r.little(at, 4) != int(sum.Sum32()) || r.little(at+4, 4) != entry.Size:
			return &Error{Cause: BadChecksum, Offset: at, Entry: entry}
		}
		r.Bits[Headers] += 8 * 8
		at += 8
	}
	r.noteTrailer(at, r.data[at:])
	return nil
}

// gzipHeader reads ten fixed bytes, and the optional fields that their flags announce.
func (r *reader) gzipHeader(at int) (name string, end int, fault *Error) {
	const hasChecksum, hasExtra, hasName, hasComment, reserved = 2, 4, 8, 16, 0xe0
	if !r.has(at, 10) {
		return "", 0, r.cutOff()
	}
	method, flags := int(r.data[at+2]), r.data[at+3]
	if method != deflated {
		return "", 0, &Error{Cause: UnknownMethod, Offset: at + 2, Found: method}
	} else if flags&reserved != 0 {
		return "", 0, &Error{Cause: BadHeader, Offset: at + 3}
	}
	end = at + 10
	if flags&hasExtra != 0 {
		if !r.has(end, 2) || !r.has(end+2, r.little(end, 2)) {
			return "", 0, r.cutOff()
		}
		end += 2 + r.little(end, 2)
	}
	for _, field := range []byte{hasName, hasComment} {
		if flags&field == 0 {
			continue
		}
		text, _, ended := bytes.Cut(r.data[end:], []byte{0})
		if !ended {
			return "", 0, r.cutOff()
		}
		if field == hasName {
			name = nameOf(text, func(b byte) rune { return rune(b) }) // Latin-1
		}
		end += len(text) + 1
	}
	if flags&hasChecksum != 0 {
		if !r.has(end, 2) {
			return "", 0, r.cutOff()
		} else if r.little(end, 2) != int(crc32.ChecksumIEEE(r.data[at:end])&0xffff) {
			return "", 0, &Error{Cause: BadChecksum, Offset: end}
		}
		end += 2
	}
	return name, end, nil
}

// nameOf reads a name as UTF-8, which most writers use whatever the format says. If
// it is not that, high gives the characters of the bytes from 128 up.
func nameOf(raw []byte, high func(byte) rune) string {
	raw = raw[:min(len(raw), 1<<16)] // as long as ZIP allows
	if utf8.Valid(raw) {
		return string(raw)
	}
	name := make([]rune, len(raw))
	for i, b := range raw {
		name[i] = rune(b)
		if b >= utf8.RuneSelf {
			name[i] = high(b)
		}
	}
	return string(name)
}
