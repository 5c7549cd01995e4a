package model

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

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
	if strings.ContainsFunc(strings.Join(leaves, ""), unicode.IsSpace) || !utf8.ValidString(f.Leaves) { // blanks cannot keep such leaves apart
		return Flattened{}, lang.FlatNeedsCharacters.With(label.Visible(leaves[long]))
	}
	return f, nil
}
