package exercise

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
)

// This file has the questions that ask for a whole code.

func (e *Exercise) build() { e.giveWeights(codewords(e.Coding, lang.AskBuild, lang.HintBuild)) }

func (e *Exercise) ternary() {
	dummies, why := e.Coding.Huffman.Dummies, lang.WorkNoDummy
	if dummies > 0 {
		why = lang.WorkOneDummy
	}
	t := target{value: exact.Int(dummies), slips: []slip{
		{exact.Int(1 - dummies), lang.SlipDummies},
		{exact.Int((3 - e.Size%3) % 3), lang.SlipMultipleOfThree},
	}}
	e.giveWeights(
		t.question(lang.AskDummies.With(), lang.HintDummies.With(), lang.AsIs.With(dummies), say(why, e.Size)),
		codewords(e.Coding, lang.AskTernary, lang.HintTernary))
}

func codewords(c *model.Coding, ask, hint lang.Phrase) Question {
	var pairs []string
	for i := range c.Symbols {
		pairs = append(pairs, c.Labels.Inline(i)+"="+c.Code[i])
	}
	key := strings.Join(pairs, " ")
	cost := c.Amount(c.Exactly(c.Total))
	if !c.Whole() {
		cost = lang.PerSymbol.With(c.Amount(c.Exactly(c.Total.Div(c.Sum))))
	}
	return Question{
		Ask: ask.With(), Hint: hint.With(), Form: Codewords, Key: key, Answer: lang.AsCode.With(key),
		Working: append(merging(c), say(lang.WorkOtherCodes, cost)),
		mark: func(answer string, _ lang.Language) Mark {
			typed, mark := readCode(answer, c)
			if typed == nil {
				return mark
			}
			symbols := len(c.Symbols)
			mark = markCode(typed[:symbols], c)
			if mark.Grade == Right && len(typed) > symbols {
				return markDummies(typed, c)
			}
			return mark
		},
	}
}

// markCode accepts any code that the algorithm can give, however it breaks ties and hands out digits.
func markCode(typed code.Code, c *model.Coding) Mark {
	if huffman.CanProduce(typed, c.Weights, c.Arity) {
		return Mark{Grade: Right}
	}
	if clash, found := typed.PrefixClash(); found {
		if huffman.CanProduce(backwards(typed), c.Weights, c.Arity) {
			return wrong(lang.SlipBackwards)
		}
		return wrong(lang.SlipNotPrefix, c.Labels.Inline(clash.Short), c.Labels.Inline(clash.Long))
	}
	t := typed.Tree(c.Weights)
	for node, n := range t.Nodes {
		switch {
		case node == t.Root && len(n.Children) == 2 && c.Huffman.Dummies > 0:
			return wrong(lang.SlipNoDummy)
		case len(n.Children) == 1:
			return wrong(lang.SlipSpareDigit)
		}
	}
	for i := range typed {
		for j := range typed {
			if len(typed[i]) > len(typed[j]) && c.Weights[i].Cmp(c.Weights[j]) > 0 {
				return wrong(lang.SlipHeavyIsDeep, c.Labels.Inline(i), c.Labels.Inline(j))
			}
		}
	}
	if why := crossing(typed, c); !why.IsZero() {
		return Mark{Wrong, why}
	}
	return wrong(lang.SlipUnknown)
}

// markDummies marks the codewords that follow those of the symbols, which are right.
func markDummies(typed code.Code, c *model.Coding) Mark {
	dummies := len(typed) - len(c.Symbols)
	switch {
	case dummies > c.Huffman.Dummies:
		return wrong(lang.SlipSpareDummy)
	case !huffman.CanProduce(typed, slices.Concat(c.Weights, make([]exact.Number, dummies)), c.Arity):
		return wrong(lang.SlipDummyCodeword)
	}
	return Mark{Grade: Right}
}

// crossing names two merges of a prefix code that the algorithm cannot both make, if there are any.
func crossing(codewords code.Code, c *model.Coding) lang.Message {
	pair, found := huffman.Crossing(codewords, c.Weights, c.Arity)
	if !found {
		return lang.Message{}
	}
	terms := func(weights []exact.Number) lang.Sum {
		return lang.SumOf(len(weights), func(i int) any { return c.Exactly(weights[i]) })
	}
	return lang.WorkCrossing.With(terms(pair[0]), terms(pair[1]))
}
