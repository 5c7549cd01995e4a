package code

import (
	"fmt"
	"slices"
)

// A Decoding is the result of reading digits down a tree.
type Decoding struct {
	Symbols []int // the symbols read
	Ends    []int // Ends[i] is the number of digits up to the end of Symbols[i]
	Read    int   // the number of digits that were followed down the tree
}

// A Fault is a reason why digits are not a message.
type Fault string

// The faults.
const (
	WrongDigit   Fault = "wrong digit"       // one that the code does not have
	UnusedBranch Fault = "unused branch"     // a path that leads to no symbol
	CutShort     Fault = "message cut short" // in the middle of a codeword
)

// A DecodeError reports where and why decoding stopped.
type DecodeError struct {
	Fault    Fault
	Position int      // of the digit at fault, from 1; the last digit for CutShort
	Digits   []string // from the start of the codeword up to that digit
}

func (e DecodeError) Error() string { return fmt.Sprintf("code: %s at digit %d", e.Fault, e.Position) }

// Decode reads digits with the tree of a prefix code: it follows each digit
// down from the root, and at a leaf it emits the symbol and starts again.
// Valid lists the code's digits, used or not. On a [DecodeError], the Decoding
// holds what was read before it.
func (t Tree) Decode(digits, valid []string) (Decoding, error) {
	var d Decoding
	node, start := t.Root, 0
	for i, digit := range digits {
		if node != None {
			node = t.Child(node, digit)
		}
		if node == None || t.IsDummy(node) {
			fault := UnusedBranch
			if !slices.Contains(valid, digit) {
				fault = WrongDigit
			}
			return d, DecodeError{fault, i + 1, digits[start : i+1]}
		}
		d.Read++
		if t.IsSymbol(node) {
			d.Symbols, d.Ends = append(d.Symbols, node), append(d.Ends, i+1)
			node, start = t.Root, i+1
		}
	}
	if start < len(digits) {
		return d, DecodeError{CutShort, len(digits), digits[start:]}
	}
	return d, nil
}

// Start returns the number of digits before symbol i of the decoding.
func (d Decoding) Start(i int) int {
	if i == 0 {
		return 0
	}
	return d.Ends[i-1]
}

// Damage is how far a changed digit spreads.
type Damage struct {
	First       int  // the index of the first symbol affected
	Lost, Wrong int  // from there, Lost symbols of the original became Wrong others
	Recovers    bool // whether the decoder falls back into step before the end
}

// Spread compares the decoding of a message with that of a copy whose digit at
// the given index was changed. The damage ends where both decoders are next at
// the root together, since from there they read the same digits.
func Spread(original, damaged Decoding, index int) Damage {
	first, _ := slices.BinarySearch(original.Ends, index+1)
	for i := first; i < len(damaged.Ends); i++ {
		if j, inStep := slices.BinarySearch(original.Ends, damaged.Ends[i]); inStep && damaged.Ends[i] > index {
			return Damage{first, j + 1 - first, i + 1 - first, true}
		}
	}
	return Damage{first, len(original.Ends) - first, len(damaged.Ends) - first, false}
}
