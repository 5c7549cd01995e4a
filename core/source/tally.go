package source

import (
	"encoding/binary"
	"slices"
	"strings"

	"huffman-playground/core/exact"
)

// A tally counts symbols. It is a map, with two short cuts to a symbol's count: in
// WebAssembly, hashing a string costs more than all the rest of counting it.
type tally struct {
	symbols []string // in the order of their first appearance
	counts  map[string]*int
	err     error // a LimitError, after which the counts are incomplete

	bytes Histogram // the counts of the symbols of one byte

	// recent remembers where the counts of short symbols are, by their bytes
	// packed into a number. A symbol takes its slot over from any other.
	recent [1 << slotBits]struct {
		packed uint64
		count  *int
	}
}

const (
	slotBits   = 11
	packedSize = 8 // bytes
)

// add counts the symbol text[:size]. It is quicker if text has at least packedSize bytes.
func (t *tally) add(text string, size int) {
	if size == 1 && t.bytes[text[0]] > 0 {
		t.bytes[text[0]]++
		return
	} else if size >= packedSize || len(text) < packedSize {
		*t.find(text[:size])++
		return
	}
	packed := binary.LittleEndian.Uint64([]byte(text[:packedSize]))&(1<<(8*size)-1) | 1<<(8*size) // a 1 marks the end
	slot := &t.recent[packed*0x9e3779b97f4a7c15>>(64-slotBits)]                                   // Fibonacci hashing
	if slot.packed != packed {
		slot.packed, slot.count = packed, t.find(text[:size])
	}
	*slot.count++
}

// addBytes counts each byte as a symbol. It does not keep their order of appearance.
func (t *tally) addBytes(data []byte) {
	t.bytes.Add(data)
	for b, count := range t.bytes {
		if count > 0 {
			t.find(string([]byte{byte(b)}))
		}
	}
}

// find returns where a symbol's count is, and lists the symbol if it is new.
func (t *tally) find(symbol string) *int {
	if count := t.counts[symbol]; count != nil {
		return count
	}
	count := new(int)
	if len(symbol) == 1 {
		count = &t.bytes[symbol[0]]
	}
	if t.err == nil && (len(symbol) > MaxSymbolBytes || len(t.symbols) == MaxSymbols) {
		t.err = LimitError{LongSymbol: len(symbol) > MaxSymbolBytes}
	} else if t.err == nil {
		name := strings.Clone(symbol) // a clone does not keep its piece alive
		t.symbols, t.counts[name] = append(t.symbols, name), count
	}
	return count
}

// alphabet lists the symbols by first appearance, or else by code point.
func (t *tally) alphabet(byAppearance bool) (Alphabet, error) {
	if t.err != nil {
		return Alphabet{}, t.err
	}
	a := Alphabet{Symbols: slices.Clone(t.symbols), Weights: make([]exact.Number, len(t.symbols))}
	if !byAppearance {
		slices.Sort(a.Symbols) // UTF-8 sorts by code point
	}
	for i, symbol := range a.Symbols {
		a.Weights[i] = exact.Int(*t.counts[symbol])
	}
	return a, nil
}

// A Histogram counts how often each byte value occurs.
type Histogram [256]int

// Add counts the bytes of data.
func (h *Histogram) Add(data []byte) {
	// Sixteen bytes a turn, because in WebAssembly a turn of a Go loop costs
	// more than the counting does.
	for ; len(data) >= 16; data = data[16:] {
		a, b := binary.LittleEndian.Uint64(data), binary.LittleEndian.Uint64(data[8:])
		h[byte(a)]++
		h[byte(a>>8)]++
		h[byte(a>>16)]++
		h[byte(a>>24)]++
		h[byte(a>>32)]++
		h[byte(a>>40)]++
		h[byte(a>>48)]++
		h[byte(a>>56)]++
		h[byte(b)]++
		h[byte(b>>8)]++
		h[byte(b>>16)]++
		h[byte(b>>24)]++
		h[byte(b>>32)]++
		h[byte(b>>40)]++
		h[byte(b>>48)]++
		h[byte(b>>56)]++
	}
	for _, b := range data {
		h[b]++
	}
}
