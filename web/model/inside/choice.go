// Package inside turns what is found in a real file into the page's input, and into
// sentences: one of the file's Huffman codes, or the pixels of a picture.
package inside

import (
	"slices"
	"strings"
	"unicode"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/inspect"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

// A Choice is a place in a file. Block or Code is nil if there is none to choose, and
// Entry too in an empty archive.
type Choice struct {
	File  *inspect.File
	Entry *inspect.Entry
	Block *inspect.Block
	Code  *inspect.Code
}

// First returns the choice that a file opens with: the main code of the entry that has
// the most coded data.
func First(f *inspect.File) Choice {
	if len(f.Entries) == 0 {
		return Choice{File: f}
	}
	coded := func(e *inspect.Entry) int { return e.Bits[inspect.Tables] + e.Bits[inspect.Codewords] }
	return Choice{File: f}.WithEntry(slices.MaxFunc(f.Entries, func(a, b *inspect.Entry) int { return coded(a) - coded(b) }))
}

// WithEntry turns to an entry's first block that has codes.
func (c Choice) WithEntry(e *inspect.Entry) Choice {
	if len(e.Blocks) == 0 {
		return Choice{File: c.File, Entry: e}
	}
	c.Entry = e
	return c.WithBlock(e.Blocks[max(0, slices.IndexFunc(e.Blocks, func(b *inspect.Block) bool { return len(b.Codes) > 0 }))])
}

// WithBlock turns to a block's code of the same kind as now, or else to its main code.
func (c Choice) WithBlock(b *inspect.Block) Choice {
	rank := func(other *inspect.Code) int {
		switch {
		case c.Code != nil && other.Kind == c.Code.Kind && other.Used():
			return 2
		case other.Kind == inspect.Literals || other.Kind == inspect.AC:
			return 1
		}
		return 0
	}
	next := Choice{File: c.File, Entry: c.Entry, Block: b}
	if len(b.Codes) > 0 {
		next.Code = slices.MaxFunc(b.Codes, func(x, y *inspect.Code) int { return rank(x) - rank(y) })
	}
	return next
}

// WithCode turns to another of the block's codes.
func (c Choice) WithCode(code *inspect.Code) Choice {
	c.Code = code
	return c
}

// rows returns the symbols that the input has. Those that the file never uses are left
// out: with a weight of 0 they would still take a leaf in Huffman's tree, and make it dearer.
func (c Choice) rows() []inspect.Symbol {
	if c.Code == nil {
		return nil
	}
	return slices.DeleteFunc(c.Code.Symbols(), func(s inspect.Symbol) bool { return s.Count == 0 && c.Code.Used() })
}

// Input returns the chosen code as a link holds it: its codewords, their counts, and its
// first codewords in the file as the digits to decode. Without a code, the boxes are empty.
func (c Choice) Input(l lang.Language) link.State {
	var alphabet source.Alphabet
	var codewords code.Code
	for _, s := range c.rows() {
		alphabet.Symbols = append(alphabet.Symbols, c.Name(c.Code.Kind, s.Symbol, l))
		alphabet.Weights, codewords = append(alphabet.Weights, exact.Int(s.Count)), append(codewords, s.Codeword)
	}
	state := link.Default()
	if len(codewords) == 0 {
		state.Weights, state.Code = link.Typed(""), link.Typed("")
		return state
	}
	state.Code = link.Typed(table.WriteCodewords(alphabet.Symbols, codewords))
	if c.Code.Used() {
		state.Weights = link.Typed(table.WriteWeights(alphabet))
	}
	if digits := c.Stretch().Digits(); digits != "" {
		state.Bits = link.Typed(digits)
	}
	return state
}

// EntryName returns a name from an archive in a form that is safe to show: short, and
// without characters that hide or reorder text.
func EntryName(e *inspect.Entry) string {
	const most = 60
	name := []rune(strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			return unicode.ReplacementChar
		}
		return r
	}, e.Name))
	if len(name) > most {
		name = append([]rune{'…'}, name[len(name)-most+1:]...)
	}
	return label.Isolate(string(name))
}

// A Group is entries or blocks that stand together in a strip.
type Group struct {
	From, To int
	Largest  int // the one that a click on it means
	Bits     int
}

// Groups joins neighbours among n entries or blocks, so that a strip has a few dozen stretches at most.
func Groups(n int, bitsOf func(i int) int) (groups []Group) {
	const most = 32
	total := 0
	for i := range n {
		total += bitsOf(i)
	}
	for i := range n {
		if i == 0 || n <= most || most*groups[len(groups)-1].Bits > total {
			groups = append(groups, Group{From: i, Largest: i})
		}
		g := &groups[len(groups)-1]
		if bitsOf(i) > bitsOf(g.Largest) {
			g.Largest = i
		}
		g.To, g.Bits = i+1, g.Bits+bitsOf(i)
	}
	return groups
}
