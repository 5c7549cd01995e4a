package inspect

import (
	"bytes"
	"slices"
	"strconv"
)

const jpegSign = "\xff\xd8\xff"

// The markers of a JPEG file (T.81, table B.1). Each follows a byte 0xFF.
const (
	baselineFrame    = 0xc0
	progressiveFrame = 0xc2
	defineTables     = 0xc4
	firstRestart     = 0xd0
	lastRestart      = 0xd7
	endOfImage       = 0xd9
	startOfScan      = 0xda
	defineRestart    = 0xdd
	adobeSegment     = 0xee
)

// A picture is the state of reading one picture of a JPEG file.
type picture struct {
	*reader
	entry *Entry
	block *Block

	channels             []channel
	mostAcross, mostDown int            // of the channels
	plainColours         bool           // Adobe's segment says that the channels are not Y, Cb and Cr
	decoders             [2][4]*decoder // for DC and for AC, by their numbers
	interval             int            // how many units lie between two restart markers, or 0
	scans                int
}

// A channel is one of the picture's components, such as its brightness.
type channel struct {
	id           byte
	across, down int // how many of its squares of 8 by 8 samples a unit holds
	scanned      bool
	nonzero      []uint64 // for progressive scans: in each square, a bit for each coefficient that is not 0 so far
}

// jpeg reads the pictures of a JPEG file. Phones put more after the first one's end,
// such as a preview or a map of brightness, and other data between or after those.
func (r *reader) jpeg() *Error {
	r.unstuffed = make([]byte, 0, len(r.data))
	for at := 0; at < len(r.data); {
		if len(r.Entries) == MaxEntries {
			return &Error{Cause: TooManyEntries, Offset: at}
		}
		p := &picture{reader: r, entry: r.newEntry(""), block: &Block{Type: Sequential}}
		p.entry.Blocks = []*Block{p.block}
		end, fault := p.readSegments(at)
		for _, d := range slices.Concat(p.decoders[0][:], p.decoders[1][:]) {
			p.retire(d)
		}
		if fault != nil {
			return fault.in(p.entry)
		}
		at = r.nextPicture(end)
		r.noteTrailer(end, r.data[end:at])
	}
	return nil
}

// nextPicture returns where the next picture starts, or the file's size. The three bytes of
// the sign turn up by chance in a video, so a segment and another marker must follow them.
func (r *reader) nextPicture(at int) int {
	for ; ; at++ {
		skipped := bytes.Index(r.data[at:], []byte(jpegSign))
		if skipped < 0 || !r.has(at+skipped, 6) {
			return len(r.data)
		}
		at += skipped
		next := at + 4 + big(r.data[at+4:at+6])
		if r.data[at+3] >= baselineFrame && r.hasSign(next, "\xff") && r.has(next, 2) && r.data[next+1] >= baselineFrame {
			return at
		}
	}
}

// readSegments reads the picture at an offset, and returns where it ends.
//
// It is a row of segments, each a marker, a size and data. The coded data of a scan follows
// its segment. A thumbnail lies inside a segment, so it is skipped, and counts as headers.
func (p *picture) readSegments(at int) (int, *Error) {
	p.Bits[Headers] += 8 * 2
	at += 2
	for {
		start := at
		for p.hasSign(at, "\xff\xff") || p.hasSign(at, "\x00") { // fill: the first is allowed, and the second is met
			at++
		}
		switch {
		case !p.has(at, 2):
			return at, p.cutOff()
		case p.data[at] != 0xff:
			return at, &Error{Cause: BadHeader, Offset: at}
		}
		marker, end := p.data[at+1], at+2
		var segment []byte
		if marker < firstRestart || marker > endOfImage { // the others stand alone
			if !p.has(end, 2) || !p.has(end, big(p.data[end:end+2])) {
				return at, p.cutOff()
			}
			end += big(p.data[end : end+2])
			if end < at+4 {
				return at, &Error{Cause: BadHeader, Offset: at + 2}
			}
			segment = p.data[at+4 : end]
		}
		p.Bits[Headers] += 8 * (end - start)

		var fault *Error
		switch {
		case marker == endOfImage:
			if p.scans == 0 || slices.ContainsFunc(p.channels, func(c channel) bool { return !c.scanned }) {
				return at, &Error{Cause: EndsEarly, Offset: at}
			}
			return end, nil
		case marker == defineTables:
			fault = p.readTables(segment, at+4)
		case marker == startOfScan:
			end, fault = p.readScan(segment, at, end)
		case marker == defineRestart && len(segment) == 2:
			p.interval = big(segment)
		case marker == adobeSegment && len(segment) >= 12 && bytes.HasPrefix(segment, []byte("Adobe")):
			p.plainColours = segment[11] == 0
		case marker>>4 == baselineFrame>>4:
			fault = p.readFrame(marker, segment, at)
		}
		if fault == nil {
			fault = p.proceed(end)
		}
		if fault != nil {
			return at, fault
		}
		at = end
	}
}

// readFrame reads the picture's size and channels (section B.2.2).
func (p *picture) readFrame(marker byte, segment []byte, at int) *Error {
	const firstArithmetic = 0xc9
	bad := &Error{Cause: BadHeader, Offset: at}
	switch {
	case marker >= firstArithmetic:
		return &Error{Cause: Arithmetic, Offset: at}
	case marker > progressiveFrame:
		return &Error{Cause: UnknownProcess, Offset: at}
	case p.channels != nil || len(segment) < 9 || len(segment) != 6+3*int(segment[5]):
		return bad
	case marker == progressiveFrame:
		p.block.Type = Progressive
	}
	height, width := big(segment[1:3]), big(segment[3:5])
	if height == 0 { // a scanner may give it after the first scan (section B.2.5)
		if _, rest, found := bytes.Cut(p.data[at:], []byte("\xff\xdc\x00\x04")); found && len(rest) >= 2 {
			height = big(rest[:2])
		}
	}
	for fields := range slices.Chunk(segment[6:], 3) {
		c := channel{id: fields[0], across: int(fields[1] >> 4), down: int(fields[1] & 15)}
		if min(c.across, c.down) < 1 || max(c.across, c.down) > 4 {
			return bad
		}
		p.channels = append(p.channels, c)
		p.mostAcross, p.mostDown = max(p.mostAcross, c.across), max(p.mostDown, c.down)
	}
	if width == 0 || height == 0 {
		return bad
	}
	p.entry.Width, p.entry.Height = width, height
	squares := 0
	for _, c := range p.channels {
		squares += p.units(c.across, c.down)
	}
	if p.block.Type == Progressive && squares > MaxSquares {
		return &Error{Cause: TooManySquares, Offset: at}
	}
	return nil
}

// units returns how many units a scan of several channels has, for 1 and 1. For a
// channel's across and down, it returns the squares in a scan of that channel alone.
func (p *picture) units(across, down int) int {
	return ceilDiv(p.entry.Width*across, 8*p.mostAcross) * ceilDiv(p.entry.Height*down, 8*p.mostDown)
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }

// channelName names a channel as JFIF and Adobe's segment do, or else by its place.
func (p *picture) channelName(i int) string {
	switch n := len(p.channels); {
	case n == 3 && (p.plainColours || p.channels[0].id == 'R'):
		return "RGB"[i : i+1]
	case n == 1 || n == 3:
		return []string{"Y", "Cb", "Cr"}[i]
	}
	return strconv.Itoa(i + 1)
}
