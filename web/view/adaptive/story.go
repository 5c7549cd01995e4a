package adaptive

import (
	"huffman-playground/core/adaptive"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// A story puts the step on a screen into words.
type story struct {
	screen *view.Screen
	adaptive.Step
}

// Sentences say what the step on a screen did, and why.
func Sentences(s *view.Screen) []lang.Message {
	st, run := story{s, stepOf(s)}, s.Coding.Adaptive
	if st.Kind == adaptive.Start {
		return []lang.Message{lang.AdaptiveStart.With(st.number(0))}
	}
	word := run.Word(st.Sent - 1)
	sentences := []lang.Message{lang.SymbolOf.With(st.Sent, run.Len())}
	switch rank := st.Tree.Node(st.Node).Rank; st.Kind {
	case adaptive.Send:
		sentences = append(sentences, st.send(word))
	case adaptive.Split:
		inner, leaf, nyt := st.number(rank), st.number(rank+1), st.number(rank+2)
		sentences = append(sentences, lang.NYTSplits.With(inner, nyt, st.label(word.Symbol), leaf))
	case adaptive.Swap:
		sentences = append(sentences, st.swap(rank))
	case adaptive.Slide:
		sentences = append(sentences, st.slide(rank))
	case adaptive.Raise:
		sentences = append(sentences, st.raise()...)
	}
	if s.Step == s.Steps && run.Fault.IsZero() && run.Flipped == 0 && !s.State.Embed {
		sentences = append(sentences, lang.AdaptiveEnd.With())
	}
	return sentences
}

func (st story) number(rank int) string {
	return figure.NodeNumber(st.screen.Coding.Adaptive.RootNumber() - rank)
}

func (st story) label(symbol rune) string {
	return st.screen.Coding.Labels.Inline(st.screen.Coding.Adaptive.Index(symbol))
}

// name calls a node by the number of a rank, and a leaf by its symbol too.
func (st story) name(node, rank int) string {
	if n := st.Tree.Node(node); n.IsLeaf() {
		return lang.LeafName.With(st.number(rank), st.label(n.Symbol)).In(st.screen.Language)
	}
	return st.number(rank)
}

func (st story) send(word adaptive.Word) lang.Message {
	first, isNew, known := lang.SendFirst, lang.SendNew, lang.SendKnown
	if receives(st.screen) {
		first, isNew, known = lang.ReadFirst, lang.ReadNew, lang.ReadKnown
	}
	how := lang.InUTF8.With()
	if agreed := st.screen.Coding.Adaptive.Agreement; agreed.Size > 0 {
		how = lang.InAlphabet.With(agreed.Size)
	} else if agreed.Spelling == (adaptive.Bytes{}) {
		how = lang.AsByte.With()
	}
	switch symbol := st.label(word.Symbol); {
	case word.Path == "":
		return first.With(symbol, word.Spelling, how)
	case word.Spelling != "":
		return isNew.With(symbol, word.Spelling, how, word.Path)
	default:
		return known.With(symbol, word.Path)
	}
}

// swap names both nodes as the picture after it does, and says where each came from.
func (st story) swap(to int) lang.Message {
	phrase := lang.SwapNodes
	if model.MethodOf(st.screen.Coding.Method).Rule == adaptive.Vitter {
		phrase = lang.SwapLeaves
	}
	rising, other := st.name(st.Node, to), st.name(st.Tree.Ranked(st.From), st.From)
	return phrase.With(rising, other, st.Tree.Node(st.Node).Weight, st.number(st.From), st.number(to))
}

func (st story) slide(to int) lang.Message {
	n := st.Tree.Node(st.Node)
	if n.IsLeaf() {
		return lang.SlideLeaf.With(st.name(st.Node, to), st.number(st.From), st.From-to, n.Weight, n.Weight+1)
	}
	return lang.SlideInner.With(st.number(to), st.number(st.From), st.From-to, n.Weight+1)
}

func (st story) raise() []lang.Message {
	var rises lang.List
	for _, node := range st.Raised {
		n := st.Tree.Node(node)
		rises = append(rises, lang.RisesTo.With(st.name(node, n.Rank), n.Weight))
	}
	sentences := []lang.Message{lang.WeightsRise.With(rises, len(rises))}
	if st.Done && st.Tree.Node(st.Node).IsLeaf() {
		sentences = append(sentences, lang.SiblingWaits.With())
	}
	return sentences
}
