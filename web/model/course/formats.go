// Package course makes the page agree with a course: it finds the conventions behind a book's
// code, lets ties be settled by hand, and checks the output of a programming assignment.
package course

import (
	"fmt"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// WithFlatTree returns a state with a pasted, flattened tree as its code. The coding's weights
// and message stay if the tree is for the same symbols.
func WithFlatTree(l *model.Coding, state link.State, tree string) link.State {
	if flat, err := readPastedTree(tree, state.Flat(), l.Symbols); err == nil {
		tree = flat.text
	}
	if l.Weighted && (state.Weights.Value == "" || l.Block > 1) {
		state = weightsAlone(l, state)
	}
	state.Code, state.Steer = link.Text{Value: tree, Set: true, Flat: true}, ""
	if _, err := model.New(state, nil); err != nil {
		state.Weights, state.Text = link.Text{}, link.Text{}
	}
	return state.Only(^link.Progress)
}

// PaddedHex writes bits as bytes in hexadecimal, and returns how many zeros fill the last.
func PaddedHex(bits string) (hex string, padding int) {
	packed, padding := code.Pack(bits)
	return hexOf(packed), padding
}

func hexOf(bytes []byte) string { return fmt.Sprintf("% x", bytes) }

// A Cell of the array is a node as a program stores it. Nodes count from 1, and 0 is none.
type Cell struct {
	Weight              exact.Number
	Parent, Left, Right int
}

// Array returns the nodes of a binary construction: the symbols, and then the merges in turn.
func Array(l *model.Coding) ([]Cell, error) {
	if !l.Stepped() || l.Arity != 2 {
		return nil, lang.ArrayNeedsMerges.With()
	}
	cells := make([]Cell, l.Huffman.Made(l.Huffman.Merges)+1)
	for i := range cells {
		n := l.Huffman.Nodes[i]
		cells[i].Weight = n.Weight
		if n.Parent < len(cells) { // a lone symbol's root is no merge
			cells[i].Parent = n.Parent + 1
		}
		if len(n.Children) == 2 {
			cells[i].Left, cells[i].Right = n.Children[0]+1, n.Children[1]+1
		}
	}
	return cells, nil
}

// Bits returns the whole encoded message, if there is one and the code is binary.
func Bits(l *model.Coding) (string, error) {
	switch _, length, err := l.Spell(0, 0); {
	case err != nil:
		return "", err
	case !l.IsBinary():
		return "", lang.BytesNeedBits.With()
	case length == 0 || l.Partial:
		return "", lang.BytesNeedMessage.With()
	}
	return l.Encode()
}
