package exercise

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
)

// This file has the questions that judge a code, its lengths or its tree.

func (e *Exercise) judgeCode(q Question) {
	e.Task, e.Given = lang.TaskCode.With(), Table{symbolRow(e.Coding), codeRow(e.Coding, e.Code)}
	e.Questions = []Question{q}
}

func (e *Exercise) prefixFree() {
	clash, found := e.Code.PrefixClash()
	slip, why := lang.SlipNotTheStart, say(lang.WorkPrefixFree)
	if found {
		slip = lang.SlipMissedPrefix
		why = say(lang.WorkPrefix,
			e.Symbols[clash.Short], e.Code[clash.Short], e.Symbols[clash.Long], e.Code[clash.Long])
	}
	e.judgeCode(yesOrNo(lang.AskPrefixFree, !found, slip, lang.HintPrefixFree, why))
	e.Solved = &Tree{Tree: e.Code.Tree(nil), coding: e.Coding, codewords: true}
	if found {
		e.Solved.faulty = []int{clash.Short}
	}
}

func (e *Exercise) decodable() {
	d := e.Code.Decodability()
	working := []Step{say(lang.WorkRounds)}
	for i, round := range d.Rounds {
		if len(round) > 0 {
			working = append(working, say(lang.WorkRound, i+1, strings.Join(round, ", ")))
		}
	}
	slip, end := lang.SlipNotPrefixIsNotAmbiguous, say(lang.RoundsEndWell)
	if a := d.Ambiguity; a != nil {
		first, _, _ := spelling(e.Coding, e.Code, a.Readings[0])
		second, _, _ := spelling(e.Coding, e.Code, a.Readings[1])
		slip = lang.SlipMissedReading
		end = say(lang.WorkAmbiguous, a.Digits, strings.Join(first, " "), strings.Join(second, " "))
	}
	e.judgeCode(yesOrNo(lang.AskDecodable, d.Ambiguity == nil, slip, lang.HintDecodable, append(working, end)...))
}

func (e *Exercise) lengths() {
	c, kraft := e.Coding, code.Kraft(e.Lengths, 2)
	terms := lang.SumOf(e.Size, func(i int) any { return lang.Fraction(exact.Int(2).Pow(-e.Lengths[i])) })
	over := kraft.Cmp(exact.Int(1))
	slip, end := lang.SlipNoRoom, say(lang.WorkKraftAbove)
	if over <= 0 {
		slip = lang.SlipRoomToSpare
		if over == 0 {
			slip = lang.SlipExactlyFull
		}
		end = Step{lang.WorkKraftFits.With(), Table{symbolRow(c), codeRow(c, code.Canonical(e.Lengths, 2))}}
	}
	e.Task, e.Given = lang.TaskLengths.With(), Table{symbolRow(c), lengthRow(c, e.Lengths)}
	e.Questions = []Question{yesOrNo(lang.AskLengths, over <= 0, slip, lang.HintLengths,
		say(lang.WorkKraft, terms, lang.Fraction(kraft)), end)}
}

func (e *Exercise) isHuffman() {
	c, t := e.Coding, e.Code.Tree(e.Weights)
	yes, cost := huffman.CanProduce(e.Code, e.Weights, 2), code.Cost(e.Weights, e.Code.Lengths())
	working := []Step{say(lang.WorkReadMerges)}
	byWeight := func(a, b int) int { return t.Nodes[a].Weight.Cmp(t.Nodes[b].Weight) }
	for _, node := range code.Order(len(t.Nodes), byWeight) {
		if n := t.Nodes[node]; !t.IsSymbol(node) {
			working = append(working, say(lang.WorkSum, lang.Sum(exactly(c, t, n.Children)), c.Exactly(n.Weight)))
		}
	}
	slip := lang.SlipOtherDigits
	switch {
	case yes:
		working = append(working, say(lang.WorkAllGreedy))
	case cost.Equal(c.Total):
		slip, working = lang.SlipOptimalIsNotGreedy, append(working, Step{Text: crossing(e.Code, c)})
	default:
		slip = lang.SlipPrefixIsNotHuffman
		working = append(working, Step{Text: crossing(e.Code, c)}, dearer(c, cost))
	}
	e.Task, e.Given = lang.TaskCountsAndCode.With(), Table{symbolRow(c), weightRow(c), codeRow(c, e.Code)}
	e.Questions = []Question{yesOrNo(lang.AskIsHuffman, yes, slip, lang.HintIsHuffman, working...)}
	e.Solved = &Tree{Tree: t, coding: c, weights: true, codewords: true}
}

func dearer(c *model.Coding, cost exact.Number) Step {
	return say(lang.WorkDearer, c.Exactly(cost), c.Exactly(c.Total))
}

func (e *Exercise) wrongMerge() {
	c, a := e.Coding, e.Faulty
	isWrong := func(move practice.Move) bool { return !move.Greedy }
	at := slices.IndexFunc(a.Moves, isWrong)
	var choices []Choice
	var chosen []practice.Move // by each choice: the first that makes its weight
	var order lang.List
	var working []Step
	for i, move := range a.Moves {
		weight := a.Nodes[move.Made].Weight
		made, taken := c.Exactly(weight), lang.Sum(exactly(c, a.Tree, move.Taken))
		order = append(order, made)
		if slices.IndexFunc(a.Sums(), weight.Equal) == i {
			choices, chosen = append(choices, Choice{weight.String(), lang.AsIs.With(made)}), append(chosen, move)
		}
		if i < at {
			working = append(working, say(lang.WorkGreedyMerge, taken, made))
		} else if i == at {
			working = append(working,
				say(lang.WorkWrongMerge, taken, made, lang.List(exactly(c, a.Tree, move.Lightest))))
		}
	}
	q := oneOf(lang.AskWrongMerge, choices, slices.IndexFunc(chosen, isWrong), func(choice int) lang.Message {
		return lang.SlipGreedyMerge.With(lang.List(exactly(c, a.Tree, chosen[choice].Taken)))
	})
	q.Hint, q.Working = lang.HintWrongMerge.With(), append(working, dearer(c, exact.Sum(a.Sums())))
	e.Task, e.Questions = lang.TaskMerges.With(order), []Question{q}
	e.Figure = &Tree{Tree: a.Tree, coding: c, weights: true}
	e.Solved = e.Figure.solved(a.Moves[at].Made)
}
