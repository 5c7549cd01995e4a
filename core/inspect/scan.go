package inspect

import (
	"bytes"
	"slices"
)

// A scan reads the coded data that follows a scan's segment.
type scan struct {
	progressive bool
	band        Band

	data  []byte // up to the next marker, without stuffed bytes
	at    int    // in bits
	extra int    // the extra bits so far
	ended int    // how many squares, this one included, a symbol has ended in advance
	fault Cause

	squares int // begun so far
	tracing bool
	tokens  []Token
}

// A square is 8 by 8 samples of one channel, as far as its codes go.
type square struct {
	dc, ac  *decoder
	channel string
	nonzero []uint64 // of the channel
}

// readScan reads a scan (section B.2.3) whose segment lies from at to start, and returns
// where its coded data ends.
//
// The data is a row of units. With several channels, a unit has each channel's squares for one
// patch of the picture, and patches at the edge are filled up. With one, it is a single square.
func (p *picture) readScan(segment []byte, at, start int) (end int, fault *Error) {
	bad := &Error{Cause: BadHeader, Offset: at}
	if p.channels == nil || len(segment) < 6 || len(segment) != 4+2*int(segment[0]) || segment[0] > 4 {
		return 0, bad
	}
	p.scans++
	selectors, tail := segment[1:len(segment)-3], segment[len(segment)-3:]
	alone := len(selectors) == 2
	s := &scan{progressive: p.block.Type == Progressive, band: Band{Last: 63}, tracing: true}
	if s.progressive {
		s.band = Band{First: int(tail[0]), Last: int(tail[1]), Refines: tail[2]>>4 > 0, LeftOut: int(tail[2] & 15)}
		if !s.band.valid(alone) {
			return 0, bad
		}
	}
	uses := [2]bool{s.band.First == 0 && !s.band.Refines, s.band.Last > 0} // DC values are refined without a code
	var unit []square
	var codes []*Code
	units := p.units(1, 1)
	for selector := range slices.Chunk(selectors, 2) {
		i := slices.IndexFunc(p.channels, func(c channel) bool { return c.id == selector[0] })
		if i < 0 {
			return 0, bad
		}
		c, name := &p.channels[i], p.channelName(i)
		c.scanned = true
		var tables [2]*decoder
		for class, number := range []byte{selector[1] >> 4, selector[1] & 15} {
			if !uses[class] {
				continue
			}
			tables[class], fault = p.table(class, int(number), at)
			if fault != nil {
				return 0, fault
			}
			code := tables[class].code
			codes = append(codes, code)
			if !slices.Contains(code.Channels, name) {
				code.Channels = append(code.Channels, name)
			}
		}
		squares := c.across * c.down
		if alone {
			squares, units = 1, p.units(c.across, c.down)
		}
		if s.band.First > 0 && c.nonzero == nil {
			c.nonzero = make([]uint64, units)
		}
		unit = append(unit, slices.Repeat([]square{{tables[0], tables[1], name, c.nonzero}}, squares)...)
	}
	if s.progressive { // a few bits can end thousands of squares, so the file's size does not limit the work
		p.scanned += units * len(unit)
		if p.scanned > MaxScanned {
			return 0, &Error{Cause: TooManyScans, Offset: at}
		}
	}

	end, fault = p.readUnits(s, unit, units, start)
	p.block.Bits[Extra] += s.extra
	for _, code := range codes {
		code.Partial = fault != nil
		if code.Scan == 0 {
			code.Scan, code.Band, code.tokens = p.scans, s.band, s.tokens
		}
	}
	return end, fault
}

// unstuff puts the coded data from an offset in p.unstuffed, and returns where the next
// marker is. So that data never looks like a marker, a zero is stuffed in after each 0xFF.
func (p *picture) unstuff(at int) (marker int) {
	p.unstuffed = p.unstuffed[:0]
	for {
		plain, _, _ := bytes.Cut(p.data[at:], []byte{0xff})
		p.unstuffed = append(p.unstuffed, plain...)
		at += len(plain)
		for p.hasSign(at, "\xff\xff") { // fill
			at++
		}
		if !p.hasSign(at, "\xff\x00") {
			return at
		}
		p.unstuffed = append(p.unstuffed, 0xff)
		at += 2
	}
}

// readUnits reads so many units from an offset, and returns where they end. After each
// restart interval, ones fill the last byte, and the next of eight restart markers follows.
func (p *picture) readUnits(s *scan, unit []square, units, start int) (end int, fault *Error) {
	for restarts := 0; ; restarts++ {
		end = p.unstuff(start)
		s.data, s.at, s.ended = p.unstuffed, 0, 0
		n := units
		if p.interval > 0 {
			n = min(n, p.interval)
		}
		for i := range n {
			for _, square := range unit {
				s.readSquare(square)
			}
			switch {
			case s.fault == EndsEarly && !p.has(end, 2):
				return end, p.cutOff()
			case s.fault == EndsEarly:
				return end, p.endsEarly(end)
			case s.fault != "":
				return end, &Error{Cause: s.fault, Offset: start + s.offset()}
			case i%128 == 0 && p.proceed(start+s.at/8) != nil:
				return end, &Error{Cause: cancelled}
			}
		}
		p.Bits[Headers] += 8*(end-start) - s.at // stuffed bytes and padding
		// Some cameras pad with zeros. Other data means that damage has put the codewords out of step.
		if rest := s.data[ceilDiv(s.at, 8):]; len(bytes.Trim(rest, "\x00\xff")) > 0 {
			p.Bits[Headers] -= 8 * len(rest)
			return end, &Error{Cause: Leftover, Offset: start + s.offset()}
		}
		units -= n
		switch {
		case units == 0:
			return end, nil
		case !p.has(end, 2):
			return end, p.cutOff()
		case int(p.data[end+1]) != firstRestart+restarts%8:
			return end, p.endsEarly(end)
		}
		p.Bits[Headers] += 8 * 2
		start = end + 2
	}
}

// offset returns how many of the file's bytes have been read since the last marker.
func (s *scan) offset() int { return s.at/8 + bytes.Count(s.data[:s.at/8], []byte{0xff}) }
