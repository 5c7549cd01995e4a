package model

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

// readCode returns the user's own code, from its table or from its flattened tree.
func readCode(state link.State) (*table.Reading, error) {
	if !state.Code.Flat {
		r := CodeTable(state.Code)
		if r.Err != nil {
			return nil, lang.ExplainTable(r.Err)
		} else if len(r.Symbols) > MaxCodewords {
			return nil, lang.TooManyCodewords.With(len(r.Symbols), MaxCodewords)
		}
		return r, nil
	}
	tree, symbols, err := state.Flat().Read(state.Code.Value)
	if err != nil {
		return nil, lang.Explain(err)
	} else if len(symbols) > MaxCodewords { // before the codewords are spelt out, which for a deep tree are long
		return nil, lang.TooManyCodewords.With(len(symbols), MaxCodewords)
	}
	return &table.Reading{Symbols: symbols, Code: tree.Code(), Named: true}, nil
}

// Flattened is a code's tree as a program stores it.
type Flattened struct {
	Whole         string // reads back as the same tree
	Shape, Leaves string
	Notice        lang.Message // why Whole is the shape and the leaves apart, if it is
}

// Flatten writes the code's tree in a state's order and marks.
func (l *Coding) Flatten(state link.State) (Flattened, error) {
	form := state.Flat()
	flat, full := form.Write(l.Tree, l.Symbols)
	if !full || l.Arity != 2 {
		return Flattened{}, lang.FlatNeedsFull.With()
	}
	f, leaves := Flattened{Whole: flat.Whole, Shape: flat.Shape}, make([]string, len(flat.Leaves))
	for i, symbol := range flat.Leaves {
		leaves[i] = l.Symbols[symbol]
	}
	long := slices.IndexFunc(leaves, func(symbol string) bool {
		return symbol != form.Named && (source.Length(symbol, source.Char) != 1 || !utf8.ValidString(symbol))
	})
	if f.Leaves = strings.Join(leaves, ""); long < 0 {
		return f, nil
	}
	f.Leaves = strings.Join(leaves, " ")
	f.Whole, f.Notice = f.Shape+"\n"+f.Leaves, lang.FlatOnlyApart.With(label.Visible(leaves[long]))
	if unfit := slices.IndexFunc(leaves, func(symbol string) bool {
		return strings.ContainsFunc(symbol, unicode.IsSpace) || !utf8.ValidString(symbol)
	}); unfit >= 0 { // blanks cannot keep such leaves apart
		return Flattened{}, lang.FlatNeedsCharacters.With(label.Visible(leaves[long]))
	}
	return f, nil
}

// WithFlatTree returns a state with a pasted, flattened tree as its code. The coding's weights
// and message stay if the tree is for the same symbols.
func (l *Coding) WithFlatTree(state link.State, tree string) link.State {
	if flat, err := readPastedTree(tree, state.Flat(), l.Symbols); err == nil {
		tree = flat.text
	}
	if l.Weighted && (state.Weights.Value == "" || l.Block > 1) {
		state = l.weightsAlone(state)
	}
	state.Code, state.Steer = link.Text{Value: tree, Set: true, Flat: true}, ""
	if _, err := New(state, nil); err != nil {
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
func (l *Coding) Array() ([]Cell, error) {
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
func (l *Coding) Bits() (string, error) {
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
