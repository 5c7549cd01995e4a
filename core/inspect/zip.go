package inspect

import (
	"bytes"
	"hash/crc32"
	"slices"
	"unicode/utf8"

	"huffman-playground/core/code"
)

// The records of a ZIP file (PKWARE's APPNOTE.TXT, section 4.3) start with these signs.
const (
	localSign      = "PK\x03\x04" // in front of an entry's data
	descriptorSign = "PK\x07\x08" // after it, if the writer could not go back to fill in the sizes
	centralSign    = "PK\x01\x02" // an entry in the directory, at the file's end
	end64Sign      = "PK\x06\x06" // where the directory is, in 64-bit numbers
	locatorSign    = "PK\x06\x07" // where that record is
	endSign        = "PK\x05\x06" // where the directory is
)

// The extra fields of a header that matter here (sections 4.5.3 and 4.6.9).
const (
	wideNumbers = 0x0001 // each of the numbers that was given as all ones, in 64 bits
	unicodePath = 0x7075 // a version, the checksum of the name that it replaces, and a name in UTF-8
)

// The flags of an entry.
const (
	encrypted     = 1
	hasDescriptor = 8
)

// A listing is what a header says of an entry.
type listing struct {
	name                   string
	offset                 int // of the local header
	flags, method          int
	checksum, packed, size int
	wide                   bool // its sizes have 64 bits
	unsized                bool // its checksum and sizes are not known until its data has been read
}

// zip reads the entries of a ZIP file. A fault in one does not stop the others.
//
// The standard library's reader refuses a file whose directory is cut off, and does
// not say where a fault lies.
func (r *reader) zip() *Error {
	listings, directory, fault := r.directory()
	if directory < 0 {
		return r.zipWithoutDirectory(fault)
	}
	r.Bits[Headers] += 8 * (len(r.data) - directory)
	end := 0
	for _, i := range code.Order(len(listings), func(a, b int) int { return listings[a].offset - listings[b].offset }) {
		l := listings[i]
		if l.offset < end {
			return &Error{Cause: Overlap, Offset: l.offset}
		}
		next, stop := r.zipEntry(l, directory)
		if stop != nil {
			return stop
		}
		end = next
	}
	return fault
}

// zipWithoutDirectory goes from each local header to the next, as far as it can. If
// the file is not cut off within an entry, it returns the fault of the directory.
func (r *reader) zipWithoutDirectory(fault *Error) *Error {
	for at := max(0, bytes.Index(r.data, []byte(localSign))); r.hasSign(at, localSign); {
		if len(r.Entries) == MaxEntries {
			return &Error{Cause: TooManyEntries, Offset: at}
		}
		l, _, whole := r.header(at, false)
		if !whole {
			break
		}
		l.offset, l.unsized = at, l.flags&hasDescriptor != 0
		next, stop := r.zipEntry(l, len(r.data))
		if stop != nil {
			return stop
		}
		at = next
	}
	if n := len(r.Faults); n > 0 && r.Faults[n-1].Cause == CutOff {
		return nil
	}
	return fault
}

// directory reads the list of entries, and returns where it starts, or -1 if it is
// missing or damaged. The record that points to it is last, but for a comment.
func (r *reader) directory() (listings []listing, start int, fault *Error) {
	tail := max(0, len(r.data)-22-0xffff)
	end := tail + bytes.LastIndex(r.data[tail:], []byte(endSign))
	if end < tail || !r.has(end, 22) {
		return nil, -1, r.cutOff()
	}
	start = r.little(end+16, 4)
	if r.hasSign(end-20, locatorSign) {
		if at := r.little(end-12, 8); r.hasSign(at, end64Sign) && r.has(at, 56) {
			start, end = r.little(at+48, 8), at
		}
	}
	at := start
	for at != end {
		l, next, whole := r.header(at, true)
		if !whole || next > end || l.offset < 0 || l.offset >= start {
			return nil, -1, &Error{Cause: BadHeader, Offset: min(max(at, 0), end)}
		} else if len(listings) == MaxEntries {
			return listings, start, &Error{Cause: TooManyEntries, Offset: at}
		} else if fault := r.proceed(0); fault != nil {
			return nil, start, fault
		}
		listings, at = append(listings, l), next
	}
	return listings, start, nil
}

// header reads an entry's local header, or its central one. From the flags to the
// size of the extra fields, the two are the same.
func (r *reader) header(at int, central bool) (l listing, end int, whole bool) {
	sign, fields, name := localSign, at+6, at+30
	if central {
		sign, fields, name = centralSign, at+8, at+46
	}
	if !r.hasSign(at, sign) || !r.has(name, 0) {
		return l, 0, false
	}
	l = listing{
		flags: r.little(fields, 2), method: r.little(fields+2, 2),
		checksum: r.little(fields+8, 4), packed: r.little(fields+12, 4), size: r.little(fields+16, 4),
	}
	extra := name + r.little(fields+20, 2)
	extraEnd := extra + r.little(fields+22, 2)
	end = extraEnd
	if central {
		l.offset = r.little(at+42, 4)
		end += r.little(at+32, 2) // a comment
	}
	if !r.has(end, 0) {
		return l, 0, false
	}
	plainName := r.data[name:extra]
	l.name = nameOf(plainName, func(b byte) rune { return codePage437[b-128] })
	for extra+4 <= extraEnd {
		kind, next := r.little(extra, 2), extra+4
		extra = min(next+r.little(extra+2, 2), extraEnd)
		switch field := r.data[next:extra]; {
		case kind == wideNumbers:
			l.wide = true
			for _, number := range []*int{&l.size, &l.packed, &l.offset} {
				if *number == 0xffffffff && next+8 <= extra {
					*number, next = r.little(next, 8), next+8
				}
			}
		case kind == unicodePath && len(field) > 5 && field[0] == 1 && utf8.Valid(field[5:]):
			if r.little(next+1, 4) == int(crc32.ChecksumIEEE(plainName)) { // or the entry has been renamed since
				l.name = string(field[5:])
			}
		}
	}
	return l, end, l.packed >= 0
}

// codePage437 is the upper half of the character set of MS-DOS, which is ZIP's default.
var codePage437 = []rune("ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
	"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0")

// zipEntry reads an entry, which must lie before limit, and returns where it ends. It
// notes a fault that concerns the entry alone, and returns one that ends all reading.
func (r *reader) zipEntry(l listing, limit int) (end int, stop *Error) {
	entry := r.newEntry(l.name)
	local, start, whole := r.header(l.offset, false)
	if !whole || start > limit {
		r.note(&Error{Cause: BadHeader, Offset: l.offset, Entry: entry})
		return l.offset + 1, r.proceed(l.offset)
	}
	r.Bits[Headers] += 8 * (start - l.offset)
	data := r.data[start:limit]
	if !l.unsized {
		data = data[:min(l.packed, len(data))]
	} else if l.method != deflated || l.flags&encrypted != 0 {
		data, _, _ = bytes.Cut(data, []byte(descriptorSign)) // only DEFLATE marks its own end
	}
	end = start + len(data)

	var fault *Error
	sum := crc32.NewIEEE()
	switch {
	case l.flags&encrypted != 0:
		fault = &Error{Cause: Encrypted, Offset: start}
	case l.method == deflated:
		var size int
		size, fault = r.inflate(entry, data, sum, func(at int) int { return start + at })
		if l.unsized && fault == nil {
			end = start + size
		}
	case l.method == 0:
		entry.Size, entry.Bits[Stored] = len(data), 8*len(data)
		for piece := range slices.Chunk(data, windowSize) {
			sum.Write(piece)
			r.proceed(start)
		}
		if len(data) < l.packed {
			fault = r.endsEarly(end)
		}
	default:
		fault = &Error{Cause: UnknownMethod, Offset: l.offset + 8, Found: l.method}
	}

	if l.flags&hasDescriptor != 0 {
		at, size := end, 12 // the checksum and two sizes
		if r.hasSign(at, descriptorSign) {
			at += len(descriptorSign)
		}
		if local.wide {
			size = 20
		}
		if at+size <= limit {
			if l.unsized {
				l.checksum, l.size, l.unsized = r.little(at, 4), entry.Size, false
			}
			r.Bits[Headers] += 8 * (at + size - end)
			end = at + size
		}
	}
	if fault == nil && !l.unsized && (l.checksum != int(sum.Sum32()) || l.size != entry.Size) {
		fault = &Error{Cause: BadChecksum, Offset: start}
	}
	if fault != nil && fault.endsAllEntries() {
		return end, fault
	}
	r.note(fault.in(entry))
	return end, r.proceed(end)
}
