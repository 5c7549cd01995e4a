package inspect

import "slices"

// readTables reads a segment of Huffman tables (section B.2.4.2), which starts at an offset.
//
// A table is a byte for its class and number, the number of codewords of each length
// from 1 to 16, and the symbols in the order of their codewords. Within a length that
// need not be the order of their values. It replaces any earlier table of its number.
func (p *picture) readTables(segment []byte, at int) *Error {
	for len(segment) > 0 {
		class, number := int(segment[0]>>4), int(segment[0]&15)
		size := 1 + maxLength
		for _, count := range segment[1:min(size, len(segment))] {
			size += int(count)
		}
		switch {
		case class > 1 || number > 3:
			return &Error{Cause: BadHeader, Offset: at}
		case size > len(segment):
			return &Error{Cause: TablePastEnd, Offset: at, Found: size, Allowed: len(segment)}
		}
		s := shapeOfTable(segment[1:size])
		var seen [256]bool
		for _, symbol := range s.symbols {
			if seen[symbol] {
				return &Error{Cause: SymbolTwice, Offset: at, Kind: classes[class], Found: int(symbol)}
			}
			seen[symbol] = true
		}
		if s.free() < 0 {
			return &Error{Cause: TooManyCodewords, Offset: at, Kind: classes[class], Lengths: s.lengths()}
		}
		if fault := p.define(class, number, &Code{shape: s, TableBits: 8 * size}, at); fault != nil {
			return fault
		}
		p.Bits[Headers] -= 8 * size
		p.block.Bits[Tables] += 8 * size
		segment, at = segment[size:], at+size
	}
	return nil
}

// classes are the kinds of code, by their numbers in a file.
var classes = [2]Kind{DC, AC}

func shapeOfTable(table []byte) (s shape) {
	for i, count := range table[:maxLength] {
		s.perLength[i+1] = uint16(count)
	}
	for _, symbol := range table[maxLength:] {
		s.symbols = append(s.symbols, uint16(symbol))
	}
	return s
}

// define puts a code in the place of a table.
func (p *picture) define(class, number int, c *Code, at int) *Error {
	p.tables++
	if p.tables > MaxTables {
		return &Error{Cause: TooManyTables, Offset: at}
	}
	c.Kind = classes[class]
	c.Standard = slices.ContainsFunc(standardTables[class][:], func(table string) bool {
		standard := shapeOfTable([]byte(table))
		return c.perLength == standard.perLength && slices.Equal(c.symbols, standard.symbols)
	})
	p.retire(p.decoders[class][number])
	p.decoders[class][number] = &decoder{}
	p.decoders[class][number].load(c)
	p.block.Codes = append(p.block.Codes, c)
	return nil
}

// retire takes the counts of a table that is replaced, or whose picture has ended.
func (p *picture) retire(d *decoder) {
	if d != nil {
		p.block.Bits[Codewords] += d.unload()
	}
}

// table returns the decoder that the scan at an offset asks for. The frames of a Motion
// JPEG video leave their tables out, and mean the standard ones.
func (p *picture) table(class, number, at int) (*decoder, *Error) {
	switch {
	case number <= 3 && p.decoders[class][number] != nil:
		return p.decoders[class][number], nil
	case number > 1 || p.block.Bits[Tables] > 0:
		return nil, &Error{Cause: NoTable, Offset: at}
	}
	fault := p.define(class, number, &Code{shape: shapeOfTable([]byte(standardTables[class][number]))}, at)
	return p.decoders[class][number], fault
}

// standardTables are the examples in T.81, section K.3, which most cameras use for every
// picture. They are written as in a file: the counts of the lengths, and then the symbols.
var standardTables = [2][2]string{
	{ // DC, for brightness and for colour
		"\x00\x01\x05\x01\x01\x01\x01\x01\x01\x00\x00\x00\x00\x00\x00\x00" +
			"\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b",
		"\x00\x03\x01\x01\x01\x01\x01\x01\x01\x01\x01\x00\x00\x00\x00\x00" +
			"\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b",
	},
	{ // AC
		"\x00\x02\x01\x03\x03\x02\x04\x03\x05\x05\x04\x04\x00\x00\x01\x7d" +
			"\x01\x02\x03\x00\x04\x11\x05\x12\x21\x31\x41\x06\x13\x51\x61\x07\x22\x71\x14\x32\x81\x91\xa1\x08" +
			"\x23\x42\xb1\xc1\x15\x52\xd1\xf0\x24\x33\x62\x72\x82\x09\x0a\x16\x17\x18\x19\x1a\x25\x26\x27\x28" +
			"\x29\x2a\x34\x35\x36\x37\x38\x39\x3a\x43\x44\x45\x46\x47\x48\x49\x4a\x53\x54\x55\x56\x57\x58\x59" +
			"\x5a\x63\x64\x65\x66\x67\x68\x69\x6a\x73\x74\x75\x76\x77\x78\x79\x7a\x83\x84\x85\x86\x87\x88\x89" +
			"\x8a\x92\x93\x94\x95\x96\x97\x98\x99\x9a\xa2\xa3\xa4\xa5\xa6\xa7\xa8\xa9\xaa\xb2\xb3\xb4\xb5\xb6" +
			"\xb7\xb8\xb9\xba\xc2\xc3\xc4\xc5\xc6\xc7\xc8\xc9\xca\xd2\xd3\xd4\xd5\xd6\xd7\xd8\xd9\xda\xe1\xe2" +
			"\xe3\xe4\xe5\xe6\xe7\xe8\xe9\xea\xf1\xf2\xf3\xf4\xf5\xf6\xf7\xf8\xf9\xfa",
		"\x00\x02\x01\x02\x04\x04\x03\x04\x07\x05\x04\x04\x00\x01\x02\x77" +
			"\x00\x01\x02\x03\x11\x04\x05\x21\x31\x06\x12\x41\x51\x07\x61\x71\x13\x22\x32\x81\x08\x14\x42\x91" +
			"\xa1\xb1\xc1\x09\x23\x33\x52\xf0\x15\x62\x72\xd1\x0a\x16\x24\x34\xe1\x25\xf1\x17\x18\x19\x1a\x26" +
			"\x27\x28\x29\x2a\x35\x36\x37\x38\x39\x3a\x43\x44\x45\x46\x47\x48\x49\x4a\x53\x54\x55\x56\x57\x58" +
			"\x59\x5a\x63\x64\x65\x66\x67\x68\x69\x6a\x73\x74\x75\x76\x77\x78\x79\x7a\x82\x83\x84\x85\x86\x87" +
			"\x88\x89\x8a\x92\x93\x94\x95\x96\x97\x98\x99\x9a\xa2\xa3\xa4\xa5\xa6\xa7\xa8\xa9\xaa\xb2\xb3\xb4" +
			"\xb5\xb6\xb7\xb8\xb9\xba\xc2\xc3\xc4\xc5\xc6\xc7\xc8\xc9\xca\xd2\xd3\xd4\xd5\xd6\xd7\xd8\xd9\xda" +
			"\xe2\xe3\xe4\xe5\xe6\xe7\xe8\xe9\xea\xf2\xf3\xf4\xf5\xf6\xf7\xf8\xf9\xfa",
	},
}
