package source

import (
	"encoding/binary"
	"slices"
	"strings"

	"huffman-playground/core/exact"
)

// A tally counts symbols. It is a map, with two short cuts: in WebAssembly,
// hashing a string costs more than all the rest of counting it.
type tally struct {
	bytes  Histogram       // the symbols of one byte
	counts map[string]*int // the others

	// recent remembers where the counts of short symbols are, by their bytes
	// packed into a number. A symbol takes its slot over from any other.
	recent [1 << slotBits]struct {
		packed uint64
		count  *int
	}
}

const slotBits = 11

// add counts the symbol text[:size].
func (t *tally) add(text string, size int) error {
	if size == 1 {
		t.bytes[text[0]]++
		return nil
	}
	if size >= 8 || len(text) < 8 {
		_, err := t.addToMap(text[:size])
		return err
	}
	packed := binary.LittleEndian.Uint64([]byte(text[:8]))&(1<<(8*size)-1) | 1<<(8*size) // a 1 marks the end
	slot := &t.recent[packed*0x9e3779b97f4a7c15>>(64-slotBits)]                          // Fibonacci hashing
	if slot.packed == packed {
		*slot.count++
		return nil
	}
	count, err := t.addToMap(text[:size])
	if err == nil {
		slot.packed, slot.count = packed, count
	}
	return err
}

func (t *tally) addToMap(symbol string) (*int, error) {
	count := t.counts[symbol]
	if count == nil {
		if len(symbol) > MaxSymbolBytes || len(t.counts) == MaxSymbols {
			return nil, LimitError{LongSymbol: len(symbol) > MaxSymbolBytes}
		}
		count = new(int)
		t.counts[strings.Clone(symbol)] = count // a clone does not keep its piece alive
	}
	*count++
	return count, nil
}

func (t *tally) alphabet() (Alphabet, error) {
	a := t.bytes.Alphabet()
	for symbol := range t.counts {
		a.Symbols = append(a.Symbols, symbol)
	}
	if len(a.Symbols) > MaxSymbols {
		return Alphabet{}, LimitError{}
	}
	slices.Sort(a.Symbols) // UTF-8 sorts by code point
	a.Weights = make([]exact.Number, len(a.Symbols))
	for i, symbol := range a.Symbols {
		if len(symbol) == 1 {
			a.Weights[i] = exact.Int(t.bytes[symbol[0]])
		} else {
			a.Weights[i] = exact.Int(*t.counts[symbol])
		}
	}
	return a, nil
}
