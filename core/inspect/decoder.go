package inspect

import "slices"

const (
	maxLength  = 16  // of a codeword, in either format
	maxSymbols = 288 // of a code
	shortBits  = 9   // codewords up to this length are looked up in one step
)

// A shape is all that it takes to describe a canonical code.
//
// Both formats hand out codewords by one rule. The first is all zeros. Each next
// one is the one before plus 1, with zeros appended if it is longer.
type shape struct {
	perLength [maxLength + 1]uint16 // how many codewords have each length
	symbols   []uint16              // in the order of their codewords
}

// shapeOf returns the code that DEFLATE means by a length for each symbol: among
// equal lengths, the smaller symbol comes first, and 0 means no codeword.
func shapeOf(lengths []uint8) (s shape) {
	for length := range slices.Max(lengths) {
		for symbol := range lengths {
			if lengths[symbol] == length+1 {
				s.perLength[length+1]++
				s.symbols = append(s.symbols, uint16(symbol))
			}
		}
	}
	return s
}

// free returns how many words of maxLength bits start with no codeword. By
// Kraft's inequality, it is negative if no prefix code has these lengths.
func (s *shape) free() int {
	free := 1
	for _, count := range s.perLength[1:] {
		free = 2*free - int(count)
	}
	return free
}

// lengths is the inverse of shapeOf.
func (s *shape) lengths() []int {
	lengths := make([]int, maxSymbols)
	s.each(func(symbol, _, length int) { lengths[symbol] = length })
	return lengths
}

// each visits the codewords in order.
func (s *shape) each(visit func(symbol, codeword, length int)) {
	codeword, rest := 0, s.symbols
	for length, count := range s.perLength {
		for _, symbol := range rest[:count] {
			visit(int(symbol), codeword, length)
			codeword++
		}
		codeword, rest = 2*codeword, rest[count:]
	}
}

// A decoder finds the codewords of one code, and holds their counts.
type decoder struct {
	code   *Code
	short  [1 << shortBits]match // by the next bits; of length 0 if they hold no whole codeword
	counts [maxSymbols]uint32
}

type match struct{ symbol, length uint16 }

// load makes the decoder ready for a code, whose lengths must be those of a prefix code.
func (d *decoder) load(c *Code) {
	*d = decoder{code: c}
	c.each(func(symbol, codeword, length int) {
		if spare := shortBits - length; spare >= 0 {
			for following := range 1 << spare {
				d.short[codeword<<spare|following] = match{uint16(symbol), uint16(length)}
			}
		}
	})
}

// find returns the codeword that 16 bits start with, the first bit being the
// highest. Its length is 0 if there is none.
func (d *decoder) find(next uint16) match {
	if m := d.short[next>>(maxLength-shortBits)]; m.length > 0 {
		return m
	}
	return d.search(next)
}

// search is the whole of canonical decoding, which find only speeds up. No tree is
// needed: the codewords of one length are consecutive numbers, so try each length
// until the bits fall within its range.
func (d *decoder) search(next uint16) match {
	first, skipped := 0, 0 // the first codeword of this length, and how many are shorter
	for length := 1; length <= maxLength; length++ {
		count := int(d.code.perLength[length])
		if rank := int(next>>(maxLength-length)) - first; rank < count {
			return match{d.code.symbols[skipped+rank], uint16(length)}
		}
		first, skipped = 2*(first+count), skipped+count
	}
	return match{}
}

// unload hands the counts to the code, and returns the bits that its codewords took.
func (d *decoder) unload() (bits int) {
	if d.code == nil {
		return 0
	}
	d.code.each(func(symbol, _, length int) {
		if count := d.counts[symbol]; count > 0 {
			d.code.uses = append(d.code.uses, use{uint32(symbol), count})
			bits += int(count) * length
		}
	})
	d.code = nil
	return bits
}
