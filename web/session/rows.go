package session

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view"
)

var rowOrders memo.Slot[*model.Coding, []int]

// Rows returns the symbols that the code table lists: those of a table in its
// own order, and those of a text from the most common. Find narrows them.
func (v *Viewport) Rows() []int {
	l := v.editor.Screen.Coding
	order := rowOrders.Get(v.editor.cache, l, func() []int { return view.TableOrder(l) })
	if v.Find == "" || !v.CanFind() {
		return order
	}
	var found []int
	for _, symbol := range order {
		switch text := l.Symbols[symbol]; {
		case text == v.Find:
			found = slices.Insert(found, 0, symbol)
		case strings.Contains(text, v.Find),
			len(v.Find) > 1 && len(text) <= 4 && strings.EqualFold(l.Labels.Of(symbol), v.Find):
			found = append(found, symbol)
		}
	}
	return found
}

// CanFind reports whether the code table is long enough to need searching.
func (v *Viewport) CanFind() bool {
	return v.editor.Screen.Coding != nil && len(v.editor.Screen.Coding.Symbols) > view.RowsPerPage
}

// FindSymbol narrows the code table, lights the best match, and reveals its path.
func (v *Viewport) FindSymbol(text string) {
	v.Find, v.Pinned, v.pages["table"] = text, code.None, 0
	if v.Find == "" || !v.CanFind() {
		return
	}
	if found := v.Rows(); len(found) > 0 {
		v.Pin(found[0])
	}
}
