package code

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/source"
)

// A FlatFault is a reason why a text is not a flattened tree.
type FlatFault string

// The faults.
const (
	NoMark       FlatFault = "no mark"                     // something else stands where a 0 or a 1 must be
	TreeCutShort FlatFault = "tree cut short"              // the text ends before its tree does
	LeftOver     FlatFault = "text left over"              // after the end of the tree
	NoChildren   FlatFault = "inner node without children" // in post-order, before there is any tree to put under it
	Repeated     FlatFault = "repeated symbol"             // an earlier leaf has it too
)

// A FlatError reports where and why a flattened tree cannot be read.
type FlatError struct {
	Fault    FlatFault
	Position int    // in characters, from 1; the last for TreeCutShort
	Text     string // the character or the symbol there
}

func (e FlatError) Error() string {
	return fmt.Sprintf("code: %s at character %d", e.Fault, e.Position)
}

// Read returns the tree of a text, and its symbols from left to right. It fails with a [FlatError].
//
// Blanks may stand where a mark is due. After a post-order tree, one more inner mark
// is accepted, which some programs write as an end. The text may also be the shape
// alone, one blank or line break, and the leaves: run together, or with blanks between.
func (f Flat) Read(text string) (Tree, []string, error) {
	r := flatReader{Flat: f, text: text, end: len(text)}
	err := r.read()
	if shape, leaves := f.apart(text); err != nil && leaves != nil {
		r = flatReader{Flat: f, text: text, end: shape, apart: leaves}
		err = r.read()
	}
	if err != nil {
		return Tree{}, nil, err
	}
	return r.tree(), r.symbols, nil
}

// A span is where a symbol starts and ends in a text.
type span struct{ from, to int }

// apart returns the end of the shape that a text starts with and the leaves after
// it, or nil unless there is one for each leaf's mark.
func (f Flat) apart(text string) (shape int, leaves []span) {
	rest := strings.TrimLeft(strings.TrimLeftFunc(text, unicode.IsSpace), "01")
	shape = len(text) - len(rest)
	leaf, _ := f.marks()
	count := strings.Count(text[:shape], string(leaf))
	if blank, _ := utf8.DecodeRuneInString(rest); !unicode.IsSpace(blank) {
		return 0, nil
	}
	var together, spaced []span
	for at := shape + characterSize(rest); at < len(text); {
		next := span{at, at + characterSize(text[at:])}
		at = next.to
		if len(together) < count || text[next.from] != '\n' && text[next.from] != '\r' {
			together = append(together, next)
		}
		if strings.TrimSpace(text[next.from:next.to]) == "" {
			continue
		} else if last := len(spaced) - 1; last >= 0 && spaced[last].to == next.from {
			spaced[last].to = next.to
		} else {
			spaced = append(spaced, next)
		}
	}
	switch count {
	case len(together):
		return shape, together
	case len(spaced):
		return shape, spaced
	}
	return 0, nil
}

// characterSize returns the length in bytes of the first character of a text. A
// mark after it stays apart, though a few characters of Unicode would take it in.
func characterSize(text string) int {
	for first := range source.Split(text, source.Char) {
		if mark := strings.IndexAny(first[1:], "01"); mark >= 0 {
			return 1 + mark
		}
		return len(first)
	}
	return 0
}

// A flatReader turns a text into marks and symbols, and checks that they make one tree.
type flatReader struct {
	Flat
	text    string
	end     int    // of the marks in text
	apart   []span // the leaves, if they are not among the marks
	isLeaf  []bool // by node, in the order written
	symbols []string
}

func (r *flatReader) read() error {
	leaf, inner := r.marks()
	seen := map[string]bool{}
	trees, ended := 0, false // trees is the leaves less the inner nodes, which is 1 for a whole tree
	for at := 0; at < r.end; {
		mark, size := utf8.DecodeRuneInString(r.text[at:])
		switch {
		case unicode.IsSpace(mark):
		case ended:
			return r.fault(LeftOver, span{at, at + characterSize(r.text[at:])})
		case mark == rune(inner) && r.PostOrder && trees == 0:
			return r.fault(NoChildren, span{at, at + 1})
		case mark == rune(inner) && r.PostOrder && trees == 1:
			ended = true
		case mark == rune(inner):
			r.isLeaf = append(r.isLeaf, false)
			trees--
		case mark != rune(leaf):
			return r.fault(NoMark, span{at, at + characterSize(r.text[at:])})
		default:
			symbol := r.symbolAfter(at + 1)
			name := r.text[symbol.from:symbol.to]
			if name == "" {
				return r.cutShort()
			} else if seen[name] {
				return r.fault(Repeated, symbol)
			}
			if r.apart == nil {
				size += len(name)
			}
			seen[name], r.symbols, r.isLeaf = true, append(r.symbols, name), append(r.isLeaf, true)
			trees++
			ended = trees == 1 && !r.PostOrder
		}
		at += size
	}
	if trees != 1 && r.isLeaf != nil {
		return r.cutShort()
	}
	return nil
}

// symbolAfter returns the symbol of the next leaf, whose mark ends at an offset.
func (r *flatReader) symbolAfter(at int) span {
	switch {
	case r.apart != nil:
		return r.apart[len(r.symbols)]
	case r.Named != "" && strings.HasPrefix(r.text[at:], r.Named):
		return span{at, at + len(r.Named)}
	}
	return span{at, at + characterSize(r.text[at:])}
}

func (r *flatReader) fault(fault FlatFault, at span) error {
	return FlatError{fault, source.Length(r.text[:at.from], source.Char) + 1, r.text[at.from:at.to]}
}

func (r *flatReader) cutShort() error {
	return FlatError{Fault: TreeCutShort, Position: source.Length(r.text[:r.end], source.Char)}
}

// tree joins the nodes that were read. Taken backwards, pre-order too has each node after its children.
func (r *flatReader) tree() Tree {
	t := Tree{Nodes: slices.Repeat([]Node{{Parent: None}}, len(r.symbols)), Symbols: len(r.symbols), Root: None}
	symbol, by := 0, 1
	if !r.PostOrder {
		slices.Reverse(r.isLeaf)
		symbol, by = t.Symbols-1, -1
	}
	var stack []int
	for _, isLeaf := range r.isLeaf {
		if isLeaf {
			stack = append(stack, symbol)
			symbol += by
			continue
		}
		children := slices.Clone(stack[len(stack)-2:])
		if !r.PostOrder {
			slices.Reverse(children)
		}
		t.Root = t.Join(children)
		stack = append(stack[:len(stack)-2], t.Root)
	}
	if t.Symbols == 1 { // a codeword cannot be empty
		t.Root = t.Join([]int{0})
	}
	return t
}
