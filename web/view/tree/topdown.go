package tree

import (
	"math"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// This file has the steps of the two methods that start from the sorted list of symbols.
// Both draw the finished tree with what is still to come taken out, so a node keeps its number.

// sortedSymbols is the most symbols for which they have steps.
const sortedSymbols = 64

// copyOf returns a tree whose links can be changed.
func copyOf(t code.Tree) code.Tree {
	t.Nodes = slices.Clone(t.Nodes)
	return t
}

// showCuts draws Fano's method after some of its cuts. The symbols of a part that is still
// whole hang from it side by side, with dots for the digits to come.
func showCuts(s *view.Screen) {
	coding := s.Coding
	order, cuts := code.FanoCuts(coding.Weights)
	t, known := copyOf(coding.Tree), make(code.Code, len(order))
	partOf := func(cut code.Cut) int { // the node over all its symbols
		node := order[cut.From]
		for range coding.Lengths[node] - cut.Depth {
			node = coding.Tree.Nodes[node].Parent
		}
		return node
	}
	for _, cut := range cuts[:s.Step] {
		for _, symbol := range order[cut.From:cut.To] {
			known[symbol] = coding.Code[symbol][:cut.Depth+1]
		}
	}
	for _, cut := range cuts[s.Step:] {
		if symbols := order[cut.From:cut.To]; len(known[symbols[0]]) == cut.Depth {
			t.Nodes[partOf(cut)].Children = symbols
			for _, symbol := range symbols {
				t.Nodes[symbol].Parent, t.Nodes[symbol].Digit = partOf(cut), figure.Unknown
			}
		}
	}
	scene := s.Scene(t)
	scene.Mark(figure.Next, partOf(cuts[s.Step]))
	if s.Step > 0 {
		scene.Mark(figure.Path, t.Nodes[partOf(cuts[s.Step-1])].Children...)
	}
	s.Code, s.Unfinished = known, true
	s.Draw(scene)
}

// tellCut says what the step on the screen did in Fano's method.
func tellCut(s *view.Screen) []lang.Message {
	if s.Step == 0 {
		return []lang.Message{lang.CutZero.With(s.Steps)}
	}
	order, cuts := code.FanoCuts(s.Coding.Weights)
	cut := cuts[s.Step-1]
	part := func(symbols []int) string {
		text := s.Coding.Labels.Inline(symbols[0])
		if len(symbols) > 4 {
			return text + " … " + s.Coding.Labels.Inline(symbols[len(symbols)-1])
		}
		for _, symbol := range symbols[1:] {
			text += " " + s.Coding.Labels.Inline(symbol)
		}
		return text
	}
	sentences := []lang.Message{lang.CutStep.With(s.Step, s.Steps, part(order[cut.From:cut.At]), s.Brief(cut.Weights[0]),
		part(order[cut.At:cut.To]), s.Brief(cut.Weights[1]))}
	// One symbol further on, the parts are as far apart the other way round.
	if cut.At+1 < cut.To && cut.Weights[1].Sub(cut.Weights[0]).Equal(s.Coding.Weights[order[cut.At]]) {
		sentences = append(sentences, lang.CutTie.With(s.Coding.Labels.Inline(order[cut.At])))
	}
	if s.Step == s.Steps {
		sentences = append(sentences, lang.CutLast.With())
	}
	return sentences
}

func sharesOf(s *view.Screen) []code.Share {
	shares, _ := code.Shares(s.Coding.Weights, s.Coding.Arity) // the coding was made from them
	return shares
}

// showShares draws Shannon's construction once some symbols have their codewords. The others wait beside the tree.
func showShares(s *view.Screen) {
	shares, whole := sharesOf(s), s.Coding.Tree
	t, known, waiting := copyOf(whole), make(code.Code, len(shares)), []int{}
	for node := t.Symbols; node < len(t.Nodes); node++ {
		t.Nodes[node] = code.Node{Parent: whole.Nodes[node].Parent, Digit: whole.Nodes[node].Digit}
	}
	for _, share := range shares[:s.Step] { // they come from left to right
		known[share.Symbol] = share.Codeword
		for node := share.Symbol; node != t.Root; node = t.Nodes[node].Parent {
			parent := &t.Nodes[t.Nodes[node].Parent]
			parent.Weight = parent.Weight.Add(t.Nodes[share.Symbol].Weight)
			if !slices.Contains(parent.Children, node) {
				parent.Children = append(parent.Children, node)
			}
		}
	}
	for _, share := range shares[s.Step:] {
		t.Nodes[share.Symbol].Parent, t.Nodes[share.Symbol].Digit = code.None, ""
		waiting = append(waiting, share.Symbol)
	}
	scene := s.Scene(t)
	scene.Roots = waiting
	if s.Step > 0 {
		scene.Roots = append([]int{t.Root}, waiting...)
		scene.Trace(shares[s.Step-1].Symbol)
	}
	scene.Mark(figure.Next, waiting[0])
	s.Code, s.Unfinished = known, true
	s.Draw(scene)
	for i := range s.Drawing.Shapes {
		s.Drawing.Shapes[i].Unfinished = false // unlike in a queue of trees, no digits will come in front
	}
}

// tellShare says what the step on the screen did in Shannon's construction.
func tellShare(s *view.Screen) []lang.Message {
	if s.Step == 0 {
		return []lang.Message{lang.ShareZero.With(s.Steps)}
	}
	const further = 3 // digits of the sum that are shown after those that are taken
	coding, share := s.Coding, sharesOf(s)[s.Step-1]
	p, length := probability(s, share.Symbol), len(share.Codeword)
	expansion := "0" + s.Language.Point() + code.Expansion(share.Before, coding.Arity, length+further)
	if !share.Before.Mul(exact.Int(coding.Arity).Pow(length + further)).IsInt() {
		expansion += "…"
	}
	information := -math.Log2(p.Float()) / math.Log2(float64(coding.Arity))
	return []lang.Message{
		lang.ShareLength.With(s.Step, s.Steps, coding.Labels.Inline(share.Symbol), decimal(s, p),
			logarithm(coding.Arity), s.Rounded(information, workingPlaces), coding.Amount(length)),
		lang.ShareDigits.With(decimal(s, share.Before), coding.Arity, expansion, share.Codeword),
	}
}
