package model

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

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
	if long < 0 {
		f.Leaves = strings.Join(leaves, "")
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
