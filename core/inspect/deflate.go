package inspect

import (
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
	at     int // in bits
	fault  Cause
	detail Error // the numbers of a fault in a table
	block  *Block

	lengths, literals, distances decoder
	window

	tracing bool
	tokens  []Token
}

// deflate reads a file that is a DEFLATE stream and nothing else.
func (r *reader) deflate() *Error {
	size, fault := r.inflate(r.newEntry(""), r.data, io.Discard, func(at int) int { return at })
	if fault == nil && size < len(r.data) {
		return &Error{Cause: Leftover, Offset: size}
	}
	return fault
}

// inflate reads a DEFLATE stream into an entry, and returns how many bytes it took.
// The output goes through sum. locate turns an offset in the stream to one in the file.
func (r *reader) inflate(entry *Entry, stream []byte, sum io.Writer, locate func(int) int) (int, *Error) {
	if r.inflater == nil {
		r.inflater = &inflater{}
	}
	z := r.inflater
	z.stream, z.at, z.fault, z.detail = stream, 0, "", Error{}
	z.window.reset(func(piece []byte) {
		sum.Write(piece)
		entry.Size += len(piece)
		r.inflated += len(piece)
		if r.inflated > MaxInflated {
			z.fail(TooLarge)
		} else if r.proceed(locate(z.at/8)) != nil {
			z.fail(cancelled)
		}
	})
	for last := false; !last && z.fault == ""; {
		r.blocks++
		if r.blocks > MaxBlocks {
			z.fail(TooManyBlocks)
			break
		}
		last = z.readBlock()
		if z.block.Bits.Total() > 0 {
			entry.Blocks = append(entry.Blocks, z.block)
		}
	}
	if z.fault == "" {
		z.skipToByte()
		return z.at / 8, nil
	}
	if z.fault == EndsEarly {
		return z.at / 8, r.endsEarly(locate(len(stream))).in(entry)
	}
	fault := z.detail
	fault.Cause, fault.Offset = z.fault, locate(z.at/8)
	return z.at / 8, fault.in(entry)
}

// endsEarly returns the fault of compressed data that needs more bits than it has.
func (r *reader) endsEarly(end int) *Error {
	if end >= len(r.data) {
		return r.cutOff()
	}
	return &Error{Cause: EndsEarly, Offset: end}
}

func (z *inflater) fail(cause Cause) {
	if z.fault == "" {
		z.fault = cause
	}
}

// failTable is fail for a fault that has numbers.
func (z *inflater) failTable(fault Error) {
	if z.fault == "" {
		z.fault, z.detail = fault.Cause, fault
	}
}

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
		z.fail(EndsEarly)
	}
	if z.fault != "" {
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
		z.fail(EndsEarly)
	case length == 0:
		z.fail(BadCodeword)
	case !valid:
		z.fail(BadSymbol)
	}
	if z.fault != "" {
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
	z.window.begin(b)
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
		z.fail(BadBlock)
	}
	for _, c := range b.Codes {
		c.Partial = z.fault != "" && (c.Kind != Lengths || len(b.Codes) == 1)
	}
	b.Bits[Tables] += z.lengths.unload()
	b.Bits[Codewords] += z.literals.unload() + z.distances.unload()
	z.window.flush()
	return header&1 == 1
}

// addCode starts on a code. Every word must start with one of its codewords, except
// that a code may have a lone codeword of one bit, and that of distances none at all.
func (z *inflater) addCode(d *decoder, c *Code) {
	excused := len(c.symbols) == 1 && c.perLength[1] == 1 || len(c.symbols) == 0 && c.Kind == Distances
	switch free := c.free(); {
	case free < 0:
		z.failTable(Error{Cause: TooManyCodewords, Kind: c.Kind, Lengths: c.lengths()})
	case free > 0 && !excused:
		z.failTable(Error{Cause: TooFewCodewords, Kind: c.Kind, Lengths: c.lengths()})
	}
	if z.fault == "" {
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
		z.fail(BadBlock)
	}
	if z.fault != "" {
		return
	}
	data := z.stream[z.at/8:]
	data = data[:min(size, len(data))]
	z.at += 8 * len(data)
	z.block.Bits[Stored] += 8 * len(data)
	z.window.write(data)
	if len(data) < size {
		z.fail(EndsEarly)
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
		z.failTable(Error{Cause: TooManySymbols, Kind: Literals, Found: literals, Allowed: mostLiterals})
	}
	if distances > mostDistances {
		z.failTable(Error{Cause: TooManySymbols, Kind: Distances, Found: distances, Allowed: mostDistances})
	}
	var own [ManyZeros + 1]uint8
	for _, symbol := range gz.ItemOrder()[:listed] {
		own[symbol] = uint8(z.number(3, Tables))
	}
	z.addCode(&z.lengths, &Code{Kind: Lengths, shape: shapeOf(own[:]), Listed: listed, TableBits: 4 + 3*listed})

	lengths := make([]uint8, 0, literals+distances)
	start, between := z.at, z.at
	for len(lengths) < literals+distances && z.fault == "" {
		inLiterals := len(lengths) < literals
		symbol, n := z.token(&z.lengths, Tables)
		length := uint8(symbol)
		switch left := literals + distances - len(lengths); {
		case n > left:
			z.failTable(Error{Cause: RunPastEnd, Found: n, Allowed: left})
		case symbol == RepeatLast && len(lengths) == 0:
			z.failTable(Error{Cause: RepeatOfNothing, Found: n})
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
	if z.fault != "" {
		return
	}
	if lengths[EndOfBlock] == 0 {
		z.fail(NoEndOfBlock)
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
	for z.fault == "" {
		symbol, length := z.token(&z.literals, Extra)
		if z.fault != "" || symbol == EndOfBlock {
			return
		}
		if symbol < EndOfBlock {
			z.window.writeByte(byte(symbol))
			continue
		}
		_, distance := z.token(&z.distances, Extra)
		if z.fault == "" && !z.window.repeat(length, distance) {
			z.fail(BadDistance)
		}
	}
}
