package squeeze

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/gz"
	"huffman-playground/core/huffman"
)

// A bitWriter fills each byte from its lowest bit.
type bitWriter struct {
	bytes   []byte
	pending uint
	used    int // bits of pending
}

func (w *bitWriter) put(value, bits int) {
	w.pending |= uint(value) << w.used
	for w.used += bits; w.used >= 8; w.used -= 8 {
		w.bytes, w.pending = append(w.bytes, byte(w.pending)), w.pending>>8
	}
}

func (w *bitWriter) symbol(codewords []string, r ranged) {
	for _, digit := range []byte(codewords[r.symbol]) {
		w.put(int(digit-'0'), 1)
	}
	w.put(r.extra, r.extraBits)
}

// block writes a block with a code of its own (RFC 1951, 3.2.7).
func (w *bitWriter) block(b block, last bool) {
	c := b.count()
	literal, distance := codewords(c.literal[:], 15), codewords(c.distance[:], 15)
	if last {
		w.put(0b10_1, 3)
	} else {
		w.put(0b10_0, 3)
	}
	w.describe(literal, distance)
	for _, t := range b {
		if t.length == 1 {
			w.symbol(literal, ranged{symbol: int(t.value)})
		} else {
			w.symbol(literal, lengthCode(t.length))
			w.symbol(distance, distanceCode(t.value))
		}
	}
	w.symbol(literal, ranged{symbol: endOfBlock})
}

// describe writes the lengths of a block's codewords, in yet another code.
func (w *bitWriter) describe(literal, distance []string) {
	order, lengths := gz.ItemOrder(), gz.Items(code.Code(slices.Concat(literal, distance)).Lengths())
	counts := make([]int, len(order))
	for _, r := range lengths {
		counts[r.Symbol]++
	}
	lengthCodewords := codewords(counts, 7)
	w.put(len(literal)-257, 5)
	w.put(len(distance)-1, 5)
	w.put(len(order)-4, 4)
	for _, symbol := range order {
		w.put(len(lengthCodewords[symbol]), 3)
	}
	for _, r := range lengths {
		w.symbol(lengthCodewords, ranged{r.Symbol, r.Extra, r.ExtraBits})
	}
}

// codewords returns the canonical, length-limited Huffman code for the symbols
// that occur. The first two always get a codeword, so that the tree is full.
func codewords(counts []int, limit int) []string {
	var symbols, weights []int
	for symbol, count := range counts {
		if count > 0 || symbol < 2 {
			symbols, weights = append(symbols, symbol), append(weights, count)
		}
	}
	lengths, _ := huffman.LimitedLengths(exact.Ints(weights...), 2, limit) // DEFLATE's limits leave room
	all := make([]string, len(counts))
	for i, codeword := range code.Canonical(lengths, 2) {
		all[symbols[i]] = codeword
	}
	return all
}
