package view

import (
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report/figure"
)

// This file turns numbers and nodes into the arguments of phrases.

// T writes a phrase in the screen's language.
func (s *Screen) T(phrase lang.Phrase, args ...any) string {
	return phrase.With(args...).In(s.Language)
}

// Brief writes a weight exactly if that is short enough for a node, and
// otherwise rounded, with a sign that says so.
func (s *Screen) Brief(weight exact.Number) string {
	return shortest(s, 11, weight, s.Coding.Exactly(weight))
}

// Short writes a number exactly, as a decimal or a fraction, if either is short.
func (s *Screen) Short(n exact.Number) string { return shortest(s, 9, n, n, lang.Fraction(n)) }

func shortest(s *Screen, most int, n exact.Number, forms ...any) string {
	for _, form := range forms {
		if text := s.Language.Write(form); len(text) <= most {
			return text
		}
	}
	return s.Language.Write(lang.About(n.Float()))
}

// Rounded writes a number with so many decimal places.
func (s *Screen) Rounded(x float64, places int) string {
	return s.Language.Write(lang.Rounded{Value: x, Places: places})
}

// Amount writes a cost as a number of bits or digits.
func (s *Screen) Amount(n exact.Number) lang.Message { return s.Coding.Amount(s.Coding.Exactly(n)) }

// Exactly lists numbers in the style of the user's table.
func (s *Screen) Exactly(numbers ...exact.Number) lang.List {
	list := make(lang.List, len(numbers))
	for i, n := range numbers {
		list[i] = s.Coding.Exactly(n)
	}
	return list
}

// MergeSize is the number of trees in a merge, as a word while there is a short one.
func MergeSize(s *Screen) any {
	if words := []lang.Phrase{lang.Two, lang.Three, lang.Four, lang.Five}; s.Coding.Arity-2 < len(words) {
		return words[s.Coding.Arity-2]
	}
	return s.Coding.Arity
}

// Nodes names a leaf by its symbol and weight, and any other node by its weight,
// as the figure does.
func (s *Screen) Nodes(t code.Tree, nodes ...int) lang.List {
	names := make(lang.List, len(nodes))
	for i, node := range nodes {
		switch weight := s.Brief(t.Nodes[node].Weight); {
		case t.IsSymbol(node):
			names[i] = lang.LeafName.With(s.Coding.Labels.Inline(node), weight)
		case t.IsDummy(node):
			names[i] = lang.DummyName
		default:
			names[i] = weight
		}
	}
	return names
}

// TiedNodes is [Screen.Nodes] for nodes that may weigh the same, so an inner one is named by its symbols too.
// A list that is too long ends with a count of the rest.
func TiedNodes(s *Screen, t code.Tree, most int, nodes ...int) lang.List {
	if len(nodes) > most+1 {
		return append(TiedNodes(s, t, most, nodes[:most]...), lang.Others.With(len(nodes)-most))
	}
	names := s.Nodes(t, nodes...)
	for i, node := range nodes {
		if len(t.Nodes[node].Children) > 0 {
			names[i] = lang.LeafName.With(NodeName(s, t, node), names[i])
		}
	}
	return names
}

// Sum writes numbers as the terms of a sum.
func (s *Screen) Sum(terms []exact.Number) lang.Sum {
	return lang.SumOf(len(terms), func(i int) any { return s.Brief(terms[i]) })
}

// NodeName names a node by the first few symbols under it.
func NodeName(s *Screen, tree code.Tree, node int) (name string) {
	const most = 6
	for i, symbol := range figure.SymbolsUnder(tree, node) {
		text := s.Coding.Labels.Inline(symbol)
		switch {
		case i == most:
			return name + "…"
		case i > 0 && len(text) > 1 && text[0] < 0x80:
			name += "+"
		}
		name += text
	}
	return name
}

// Total writes a cost: in bits for counts, and otherwise as a mean length. Weights that
// are not counts give a total that counts nothing, unless they add up to 1.
func (s *Screen) Total(total exact.Number) string {
	if by := Divisor(s); !by.Equal(exact.Int(1)) {
		return s.Rounded(total.Over(by), 2)
	}
	return s.Brief(total)
}

// Divisor returns what [Screen.Total] divides a cost by.
func Divisor(s *Screen) exact.Number {
	if s.Coding.Whole() {
		return exact.Int(1)
	}
	return s.Coding.Sum
}

// Cost writes what the tree on the screen costs. If that has only the heaviest symbols of the input, it says so.
func Cost(s *Screen, n exact.Number) lang.Message {
	if shown := len(s.Coding.Symbols); shown < len(s.Whole.Symbols) {
		return lang.OfHeaviest.With(s.Amount(n), shown)
	}
	return s.Amount(n)
}

// CodeName names the code on the screen.
func CodeName(s *Screen) lang.Phrase {
	switch {
	case s.Coding.Own && s.Inside != nil:
		return lang.InsideFilesCode
	case s.Coding.Own:
		return lang.YourCode
	}
	return model.MethodOf(s.Coding.Method).Title
}

// EntropyTotal returns the entropy's bound on a total, in the unit of [Screen.Total].
func EntropyTotal(s *Screen) float64 { return s.Coding.Entropy * s.Coding.Sum.Over(Divisor(s)) }

// Entropy writes that bound.
func Entropy(s *Screen) string {
	if s.Coding.Whole() {
		return s.Rounded(EntropyTotal(s), 1)
	}
	return s.Rounded(EntropyTotal(s), 2)
}
