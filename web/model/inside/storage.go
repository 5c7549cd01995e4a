package inside

import (
	"slices"

	"huffman-playground/core/gz"
	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
)

// Storage says how a file holds a code's table.
type Storage struct {
	Sentences []lang.Message
	Items     []Item // the table, as the file lists it
}

// An Item is one value of a stored table, and what it is about.
type Item struct{ Label, Value string }

// Storage describes the table of the chosen code, beside the textbook's way to store a
// tree: a bit for each node, to tell leaves from the others, and each leaf's symbol.
func (c Choice) Storage(l lang.Language) Storage {
	symbols, bits := c.Code.Symbols(), c.Code.TableBits
	var s Storage
	switch {
	case bits == 0:
		s.Sentences = []lang.Message{lang.InsideNoTable.With()}
	case c.File.Format == inspect.JPEG:
		s = Storage{[]lang.Message{lang.InsideAsCounts.With(bits)}, perLength(symbols, l)}
	case c.Code.Kind == inspect.Lengths:
		s = Storage{[]lang.Message{lang.InsideAsThreeBits.With(bits)}, c.ownLengths(symbols, l)}
	default:
		s = Storage{[]lang.Message{lang.InsideAsLengths.With(bits, c.Block.Codes[0].TableBits)}, c.listedLengths(l)}
	}
	if n := len(symbols); n > 0 {
		width := map[inspect.Kind]int{
			inspect.Lengths: 5, inspect.Literals: 9, inspect.Distances: 5, inspect.DC: 4, inspect.AC: 8,
		}[c.Code.Kind]
		s.Sentences = append(s.Sentences, lang.InsideAsTree.With(2*n-1+n*width, 2*n-1, width, n))
	}
	return s
}

func perLength(symbols []inspect.Symbol, l lang.Language) []Item {
	counts := make([]int, inspect.AC.MaxLength())
	for _, s := range symbols {
		counts[len(s.Codeword)-1]++
	}
	items := make([]Item, len(counts))
	for i, count := range counts {
		items[i] = Item{lang.InsidePerLength.With(i + 1).In(l), l.Write(count)}
	}
	return items
}

func (c Choice) ownLengths(symbols []inspect.Symbol, l lang.Language) (items []Item) {
	for _, symbol := range gz.ItemOrder()[:c.Code.Listed] {
		length := 0
		if at := slices.IndexFunc(symbols, func(s inspect.Symbol) bool { return s.Symbol == symbol }); at >= 0 {
			length = len(symbols[at].Codeword)
		}
		items = append(items, Item{c.Name(inspect.Lengths, symbol, l), l.Write(length)})
	}
	return items
}

// listedLengths returns the items of the block's list that start within the chosen code.
func (c Choice) listedLengths(l lang.Language) (items []Item) {
	symbol := 0
	if c.Code.Kind == inspect.Distances {
		symbol = -c.Block.Codes[1].Listed
	}
	for _, t := range c.Block.Trace(c.Block.Codes[0]) {
		switch {
		case symbol < 0 || symbol >= c.Code.Listed:
		case t.Symbol < inspect.RepeatLast:
			items = append(items, Item{shown(c.Name(c.Code.Kind, symbol, l)), l.Write(t.Symbol)})
		default:
			items = append(items, Item{"", c.meaning(t, l)})
		}
		symbol += t.Value
	}
	return items
}
