package inspect

import (
	"encoding/binary"
	"math/bits"
)

// A symbol of an AC code is 16 times a number of zeros, plus the number of bits of the
// coefficient that follows them. Those with no bits are special. A DC symbol is a number of bits alone.
const (
	RestAreZeros = 0x00
	SixteenZeros = 0xf0
)

// EndsSquares reports whether a symbol of an AC code says that only zeros are left. In a
// progressive scan, 16 times n says so of 2 to the power n squares, plus a number of n extra bits.
func EndsSquares(symbol int) bool { return symbol&15 == 0 && symbol != SixteenZeros }

// A Band is what a progressive scan holds of each square (section G.1.1.1).
type Band struct {
	First, Last int  // coefficients: 0 is the DC one, and 1 to 63 are the AC ones
	LeftOut     int  // how many of their lowest bits are left to later scans
	Refines     bool // earlier scans gave their higher bits, and this one adds one bit
}

// valid reports whether the band is the DC coefficient, or AC ones of a channel that is alone in its scan.
func (b Band) valid(alone bool) bool {
	return b.First == 0 && b.Last == 0 || alone && 0 < b.First && b.First <= b.Last && b.Last <= 63
}

// readSquare reads what the scan holds of the next square.
func (s *scan) readSquare(q square) {
	s.squares++
	s.tracing = s.tracing && s.wantsTrace()
	switch {
	case !s.progressive:
		s.readWhole(q)
	case s.band.First > 0:
		s.readBand(q, &q.nonzero[s.squares-1])
	case s.band.Refines:
		s.skipExtra(1)
	default:
		s.token(q.dc, q.channel, 1)
	}
}

// wantsTrace reports whether the next square is kept for [Block.Trace]. A unit has at most
// 10, so every channel is among the first 12. Where those have few codewords, more are kept.
func (s *scan) wantsTrace() bool { return s.squares <= 12 || len(s.tokens) < 20 && s.extra < 200 }

// readWhole reads 64 coefficients (section F.2.2). Most of the 63 AC ones are zero, so a
// symbol says how many zeros to skip, and one says that only zeros are left.
func (s *scan) readWhole(q square) {
	s.token(q.dc, q.channel, 1)
	for left := 63; left > 0; {
		symbol := s.token(q.ac, q.channel, left)
		if symbol == RestAreZeros {
			return
		}
		left -= symbol>>4 + 1
	}
}

// readBand reads AC coefficients of a progressive scan (sections G.1.2.2 and G.1.2.3).
//
// When a scan refines, its symbols speak only of the coefficients that are still zero. Each
// of the others takes one plain bit as it is passed. So the values are not needed to follow
// the scan, only the set of those that are not zero. Here a set has a bit for each coefficient.
func (s *scan) readBand(q square, nonzero *uint64) {
	ahead := uint64(2)<<s.band.Last - uint64(1)<<s.band.First
	var known uint64
	if s.band.Refines {
		known = *nonzero
	}
	for ahead != 0 && s.ended == 0 {
		zeros := ahead &^ known
		symbol := s.token(q.ac, q.channel, bits.OnesCount64(zeros))
		if EndsSquares(symbol) {
			break
		}
		for range symbol >> 4 {
			zeros &= zeros - 1 // drops the first
		}
		reached := bits.TrailingZeros64(zeros)
		if symbol != SixteenZeros {
			*nonzero |= 1 << reached
		}
		passed := ahead & (2<<reached - 1)
		s.skipExtra(bits.OnesCount64(passed & known))
		ahead &^= passed
	}
	s.skipExtra(bits.OnesCount64(ahead & known))
	s.ended = max(0, s.ended-1)
}

// token reads a codeword and its extra bits, and returns the symbol, which may stand for
// as many coefficients as there is room for. After a fault it returns RestAreZeros.
func (s *scan) token(d *decoder, channel string, room int) (symbol int) {
	next := s.peek()
	m := d.find(uint16(next >> 16))
	symbol, length := int(m.symbol), int(m.length)
	zeros, size := symbol>>4, symbol&15
	ends := s.band.First > 0 && EndsSquares(symbol)
	if ends {
		size = zeros
	}
	switch {
	case s.fault != "":
	case s.at+length+size > 8*len(s.data), length == 0 && s.at+maxLength > 8*len(s.data):
		s.fault = EndsEarly
	case length == 0:
		s.fault = BadCodeword
	case !ends && (zeros >= room || zeros > 0 && EndsSquares(symbol) || s.band.Refines && size > 1):
		s.fault = BadSymbol
	default:
		s.at += length + size
		s.extra += size
		d.counts[symbol]++
		extra := int(next << length >> (32 - size))
		if ends {
			s.ended = 1<<size + extra
		}
		if s.tracing {
			value := coefficient(extra, size)
			if ends {
				value = s.ended
			}
			s.tokens = append(s.tokens, Token{
				Code: d.code, Symbol: symbol, Codeword: digits(int(next>>(32-length)), length),
				Extra: digits(extra, size), Value: value, Channel: channel, Square: s.squares,
			})
		}
		return symbol
	}
	return RestAreZeros
}

// skipExtra passes over the bits that refine so many coefficients. They count with the last codeword.
func (s *scan) skipExtra(n int) {
	if s.fault == "" && s.at+n > 8*len(s.data) {
		s.fault = EndsEarly
	}
	if s.fault != "" {
		return
	}
	if s.tracing && len(s.tokens) > 0 {
		for at := s.at; at < s.at+n; at++ {
			s.tokens[len(s.tokens)-1].Extra += digits(int(s.data[at/8]>>(7-at%8)&1), 1)
		}
	}
	s.at += n
	s.extra += n
}

// coefficient returns the number that extra bits stand for. If they start with 1 it is
// their value, and otherwise it is minus their value with every bit flipped.
func coefficient(extra, size int) int {
	if size > 0 && extra>>(size-1) == 0 {
		return extra - (1<<size - 1)
	}
	return extra
}

// peek returns the next 32 bits, the first being the highest. Past the end they are zeros.
func (s *scan) peek() uint32 {
	rest := s.data[s.at>>3:]
	if len(rest) < 8 {
		var padded [8]byte
		copy(padded[:], rest)
		rest = padded[:]
	}
	return uint32(binary.BigEndian.Uint64(rest) << (s.at & 7) >> 32)
}
