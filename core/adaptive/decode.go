package adaptive

import (
	"fmt"
	"strings"
)

// A Fault is a reason why digits are not a message.
type Fault string

// The faults.
const (
	WrongDigit Fault = "wrong digit" // one other than 0 and 1
	CutShort   Fault = "cut short"   // in the middle of a path or a spelling
	NotUTF8    Fault = "not UTF-8"   // the bytes of a spelling are no code point
	NotNew     Fault = "not new"     // the symbol that is spelt has a leaf already
)

// A DecodeError reports where and why decoding stopped.
type DecodeError struct {
	Fault    Fault
	Position int  // of the last digit that was read, from 1
	Symbol   rune // for NotNew
}

func (e DecodeError) Error() string {
	return fmt.Sprintf("adaptive: %s at digit %d", e.Fault, e.Position)
}

// Decode grows the sender's tree from the digits alone, and returns the message.
// With a [DecodeError] or [ErrTooManySymbols], it returns the symbols before that.
func Decode(method Method, spelling Spelling, digits string) (message []rune, err error) {
	good := digits[:len(digits)-len(strings.TrimLeft(digits, "01"))]
	tree := NewTree(method)
	for at := 0; at < len(digits); {
		symbol, length, fault := tree.read(spelling, good[at:])
		at += length
		switch {
		case fault == CutShort && len(good) < len(digits):
			return message, DecodeError{Fault: WrongDigit, Position: at + 1}
		case fault != "":
			return message, DecodeError{fault, at, symbol}
		case len(tree.leaves) == MaxSymbols && tree.Leaf(symbol) == NYT:
			return message, ErrTooManySymbols
		}
		message = append(message, symbol)
		tree.Update(symbol, nil)
	}
	return message, nil
}

// read follows digits from the root to a leaf, and after NYT reads a spelling.
func (t *Tree) read(spelling Spelling, digits string) (symbol rune, length int, fault Fault) {
	node := t.ranked[0]
	for ; !t.nodes[node].IsLeaf(); length++ {
		if length == len(digits) {
			return 0, length, CutShort
		}
		node = t.Child(node, int(digits[length]-'0'))
	}
	if node != NYT {
		return t.nodes[node].Symbol, length, ""
	}
	symbol, spelt, fault := spelling.read(digits[length:])
	if fault == "" && t.Leaf(symbol) != NYT {
		fault = NotNew
	}
	return symbol, length + spelt, fault
}
