package inspect

import (
	"cmp"
	"encoding/binary"
	"io"
	"math/bits"
	"slices"

	"huffman-playground/core/gz"
)

// The codes of a FixedBlock (section 3.2.6).
var (
	fixedLiterals  = shapeOf(slices.Concat(run(8, 144), run(9, 112), run(7, 24), run(8, 8)))
	fixedDistances = shapeOf(run(5, 32))
)

func run(length uint8, n int) []uint8 { return slices.Repeat([]uint8{length}, n) }

// An inflater reads DEFLATE streams. After a fault it reads only zeros, so that it
// is enough to look for one before each step that matters.
type inflater struct {
	stream []byte
	at     int    // in bits
	fault  *Error // the first, as yet without its place
	block  *Block

	lengths, literals, distances decoder
	window

	tracing bool
	tokens  []Token
}

// inflate reads a DEFLATE stream into an entry, and returns how many bytes it took.
// The output goes through sum. locate turns an offset in the stream to one in the file.
func (r *reader) inflate(entry *Entry, stream []byte, sum io.Writer, locate func(int) int) (int, *Error) {
	z := &r.inflater
	z.stream, z.at, z.fault = stream, 0, nil
	z.window = window{buffer: z.buffer[:0], pass: func(piece []byte) {
		sum.Write(piece)
		entry.Size += len(piece)
		r.inflated += len(piece)
		if r.inflated > MaxInflated {
			z.fail(Error{Cause: TooLarge})
		} else if r.proceed(locate(z.at/8)) != nil {
			z.fail(Error{Cause: cancelled})
		}
	}}
	for last := false; !last && z.fault == nil; {
		r.blocks++
		if r.blocks > MaxBlocks {
			z.fail(Error{Cause: TooManyBlocks})
			break
		}
		last = z.readBlock()
		if z.block.Bits.Total() > 0 {
			entry.Blocks = append(entry.Blocks, z.block)
		}
	}
	switch {
	case z.fault == nil:
		z.skipToByte()
	case z.fault.Cause == EndsEarly:
		z.fault = r.endsEarly(locate(len(stream)))
	default:
		z.fault.Offset = locate(z.at / 8)
	}
	return z.at / 8, z.fault.in(entry)
}

// endsEarly returns the fault of compressed data that needs more bits than it has.
func (r *reader) endsEarly(end int) *Error {
	if end >= len(r.data) {
		return r.cutOff()
	}
	return &Error{Cause: EndsEarly, Offset: end}
}

func (z *inflater) fail(fault Error) { z.fault = cmp.Or(z.fault, &fault) }

// peek returns the next 16 bits, the first being the lowest. Past the end they are zeros.
func (z *inflater) peek() uint16 {
	rest := z.stream[z.at>>3:]
	if len(rest) < 4 {
		var padded [4]byte
		copy(padded[:], rest)
		rest = padded[:]
	}
	return uint16(binary.LittleEndian.Uint32(rest) >> (z.at & 7))
}

// number reads a number of up to 16 bits, which DEFLATE writes lowest bit first.
func (z *inflater) number(length int, part Part) int {
	if z.at+length > 8*len(z.stream) {
		z.fail(Error{Cause: EndsEarly})
	}
	if z.fault != nil {
		return 0
	}
	number := int(z.peek()) & (1<<length - 1)
	z.at += length
	z.block.Bits[part] += length
	return number
}

func (z *inflater) skipToByte() { z.number(-z.at&7, Headers) }

// token reads a codeword and its extra bits, which count as the given part.
// Unlike a number, a codeword is written highest bit first.
func (z *inflater) token(d *decoder, part Part) (symbol, value int) {
	next := bits.Reverse16(z.peek())
	m := d.find(next)
	symbol, length := int(m.symbol), int(m.length)
	value, extraBits, valid := d.code.Kind.Range(symbol)
	switch {
	case z.at+max(length, 1)+extraBits > 8*len(z.stream):
		z.fail(Error{Cause: EndsEarly})
	case length == 0:
		z.fail(Error{Cause: BadCodeword})
	case !valid:
		z.fail(Error{Cause: BadSymbol})
	}
	if z.fault != nil {
		return 0, 0
	}
	z.at += length
	d.counts[symbol]++
	extra := 0
	if extraBits > 0 {
		extra = z.number(extraBits, part)
	}
	if z.tracing {
		z.trace(Token{
			Code: d.code, Symbol: symbol, Value: value + extra, Codeword: digits(int(next)>>(16-length), length),
			Extra: digits(int(bits.Reverse16(uint16(extra)))>>(16-extraBits), extraBits),
		})
	}
	return symbol, value + extra
}

// readBlock reads the next block into z.block, and reports whether it is the last.
func (z *inflater) readBlock() (last bool) {
	b := &Block{stream: z.stream, start: z.at}
	z.block = b
	header := z.number(3, Headers)
	b.Type = BlockType(header >> 1)
	switch b.Type {
	case StoredBlock:
		z.readStored()
	case FixedBlock:
		z.addCode(&z.literals, &Code{Kind: Literals, shape: fixedLiterals, Standard: true})
		z.addCode(&z.distances, &Code{Kind: Distances, shape: fixedDistances, Standard: true})
		z.readData()
	case DynamicBlock:
		z.readTables()
		z.readData()
	default:
		z.at, b.Bits = b.start, Bits{} // it is no block at all
		z.fail(Error{Cause: BadBlock})
	}
	for _, c := range b.Codes {
		c.Partial = z.fault != nil && (c.Kind != Lengths || len(b.Codes) == 1)
	}
	b.Bits[Tables] += z.lengths.unload()
	b.Bits[Codewords] += z.literals.unload() + z.distances.unload()
	z.window.flush(b)
	return header&1 == 1
}

// addCode starts on a code. Every word must start with one of its codewords, except
// that a code may have a lone codeword of one bit, and that of distances none at all.
func (z *inflater) addCode(d *decoder, c *Code) {
	excused := len(c.symbols) == 1 && c.perLength[1] == 1 || len(c.symbols) == 0 && c.Kind == Distances
	switch free := c.free(); {
	case free < 0:
		z.fail(Error{Cause: TooManyCodewords, Kind: c.Kind, Lengths: c.lengths()})
	case free > 0 && !excused:
		z.fail(Error{Cause: TooFewCodewords, Kind: c.Kind, Lengths: c.lengths()})
	}
	if z.fault == nil {
		z.block.Codes = append(z.block.Codes, c)
		d.load(c)
	}
}

// readStored reads a block that is not compressed (section 3.2.4). It starts at a
// whole byte, with its size and then the size with every bit flipped.
func (z *inflater) readStored() {
	z.skipToByte()
	size := z.number(16, Headers)
	if z.number(16, Headers) != size^0xffff {
		z.fail(Error{Cause: BadBlock})
	}
	if z.fault != nil {
		return
	}
	data := z.stream[z.at/8:]
	data = data[:min(size, len(data))]
	z.at += 8 * len(data)
	z.block.Bits[Stored] += 8 * len(data)
	z.buffer = append(z.buffer, data...)
	if len(data) < size {
		z.fail(Error{Cause: EndsEarly})
	}
}

// readTables reads the codes of a DynamicBlock (section 3.2.7).
//
// The two codes are given by their lengths alone, as one list, so a run may cross from
// the first into the second. The list is itself written in a Huffman code, whose own
// lengths come first, in 3 bits each and with the least likely ones last.
func (z *inflater) readTables() {
	literals := 257 + z.number(5, Tables)
	distances := 1 + z.number(5, Tables)
	listed := 4 + z.number(4, Tables)
	const mostLiterals, mostDistances = 286, 30
	if literals > mostLiterals {
		z.fail(Error{Cause: TooManySymbols, Kind: Literals, Found: literals, Allowed: mostLiterals})
	}
	if distances > mostDistances {
		z.fail(Error{Cause: TooManySymbols, Kind: Distances, Found: distances, Allowed: mostDistances})
	}
	var own [ManyZeros + 1]uint8
	for _, symbol := range gz.ItemOrder()[:listed] {
		own[symbol] = uint8(z.number(3, Tables))
	}
	z.addCode(&z.lengths, &Code{Kind: Lengths, shape: shapeOf(own[:]), Listed: listed, TableBits: 4 + 3*listed})

	lengths := make([]uint8, 0, literals+distances)
	start, between := z.at, z.at
	for len(lengths) < literals+distances && z.fault == nil {
		inLiterals := len(lengths) < literals
		symbol, n := z.token(&z.lengths, Tables)
		length := uint8(symbol)
		switch left := literals + distances - len(lengths); {
		case n > left:
			z.fail(Error{Cause: RunPastEnd, Found: n, Allowed: left})
		case symbol == RepeatLast && len(lengths) == 0:
			z.fail(Error{Cause: RepeatOfNothing, Found: n})
		case symbol == RepeatLast:
			length = lengths[len(lengths)-1]
		case symbol > RepeatLast:
			length = 0
		}
		for range n {
			lengths = append(lengths, length)
		}
		if inLiterals {
			between = z.at
		}
	}
	if z.fault != nil {
		return
	}
	if lengths[EndOfBlock] == 0 {
		z.fail(Error{Cause: NoEndOfBlock})
	}
	z.addCode(&z.literals, &Code{
		Kind: Literals, shape: shapeOf(lengths[:literals]), Listed: literals, TableBits: 5 + between - start,
	})
	z.addCode(&z.distances, &Code{
		Kind: Distances, shape: shapeOf(lengths[literals:]), Listed: distances, TableBits: 5 + z.at - between,
	})
}

// readData reads codewords up to the end of the block (section 3.2.3). Each is a
// byte, or the length of a copy of earlier output, which its distance follows.
func (z *inflater) readData() {
	for z.fault == nil {
		if len(z.buffer) >= windowSize {
			z.window.flush(z.block)
		}
		symbol, length := z.token(&z.literals, Extra)
		switch {
		case z.fault != nil || symbol == EndOfBlock:
			return
		case symbol < EndOfBlock:
			z.buffer = append(z.buffer, byte(symbol))
		default:
			_, distance := z.token(&z.distances, Extra)
			if z.fault == nil && !z.window.repeat(length, distance) {
				z.fail(Error{Cause: BadDistance})
			}
		}
	}
}

const (
	maxDistance = 1 << 15 // how far back a copy can start
	maxCopy     = 258     // and how long it can be
	windowSize  = 3 * maxDistance
)

// A window holds the latest output, which copies refer to. Older output is passed on
// and forgotten, so memory does not depend on how much there is.
type window struct {
	buffer  []byte
	flushed int // how much of buffer has been passed on
	pass    func(piece []byte)
}

// pending returns how many bytes have come out since the last flush.
func (w *window) pending() int { return len(w.buffer) - w.flushed }

// flush passes on the new output of a block, and makes room if the buffer is full.
func (w *window) flush(b *Block) {
	piece := w.buffer[w.flushed:]
	b.Size += len(piece)
	b.Head = append(b.Head, piece[:min(len(piece), HeadSize-len(b.Head))]...)
	w.pass(piece)
	if len(w.buffer) >= windowSize {
		w.buffer = append(w.buffer[:0], w.buffer[len(w.buffer)-maxDistance:]...)
	}
	w.flushed = len(w.buffer)
}

// repeat copies length bytes from distance bytes back, if the output reaches that far.
// A copy may be longer than its distance, and then repeats what it has just written.
func (w *window) repeat(length, distance int) bool {
	from, end := len(w.buffer)-distance, len(w.buffer)+length
	if from < 0 {
		return false
	}
	for len(w.buffer) < end {
		n := min(end-len(w.buffer), len(w.buffer)-from)
		w.buffer = append(w.buffer, w.buffer[from:from+n]...)
	}
	return true
}
