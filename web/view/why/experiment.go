package why

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// This file has the first two parts of the proof, in which the reader makes the moves.

// An experiment is a code that the user has changed, move by move.
type experiment struct {
	model.Built
	before model.Built // the last move
	moves  [][]int     // those that were valid
}

// play makes moves on a code, until the rule allows none and so returns nil.
func (u setup) play(c code.Code, moves [][]int, rule func(before model.Built, move []int) code.Code) *experiment {
	e := &experiment{Built: u.Measure(c)}
	for _, move := range moves {
		next := rule(e.Built, move)
		if next == nil {
			break
		}
		e.before, e.Built, e.moves = e.Built, u.Measure(next), append(e.moves, move)
	}
	return e
}

// prunings starts from a wasteful code, unless one was given. A move is a node with slack.
func (u setup) prunings(moves [][]int) *experiment {
	start := u.start
	if start == nil {
		start = proof.Wasteful(len(u.Symbols), u.Arity)
	}
	return u.play(start, moves, func(b model.Built, move []int) code.Code {
		if len(move) != 1 || !slices.Contains(proof.Slack(b.Tree, u.Arity), move[0]) {
			return nil
		}
		tighter, _ := proof.Tighten(b.Tree, move[0], u.digits)
		return tighter
	})
}

// exchanges starts from a bad code, unless one was given. A move is two symbols, which swap leaves.
func (u setup) exchanges(moves [][]int) *experiment {
	start := proof.UpsideDown(u.Weights, u.Arity)
	if u.start != nil {
		start = u.tight()
	}
	return u.play(start, moves, func(b model.Built, move []int) code.Code {
		if len(move) != 2 || slices.Max(move) >= len(b.Code) {
			return nil
		}
		swapped, _ := proof.Exchange(b.Code, u.Weights, move[0], move[1])
		return swapped
	})
}

// showExperiment draws the tree with the nodes marked that the part is about. A tree without slack has its dummies.
func showExperiment(s *view.Screen, r *results) {
	e := r.experiment
	view.ShowCode(s, e.Code)
	slack := proof.Slack(e.Tree, r.Arity)
	if len(slack) == 0 {
		s.Tree = proof.Padded(e.Tree, r.digits)
	}
	scene := s.Scene(s.Tree)
	game := view.Game{Moves: e.moves}
	if s.State.Part == prunePart {
		game.Size, game.Allows = 1, func(node int) bool { return slices.Contains(slack, node) }
		if len(slack) > 0 {
			game.Next = slack[:1]
		}
		scene.Mark(figure.Next, slack...)
	} else {
		bottom := proof.BottomOf(e.Tree, r.Arity)
		game.Size, game.Allows = 2, func(node int) bool { return node < len(e.Code) }
		if bottom.Missing != nil {
			game.Next = []int{bottom.Missing[0], bottom.Others[len(bottom.Others)-1]}
		}
		scene.Mark(figure.Next, slices.Concat(bottom.Present, bottom.Missing)...)
	}
	view.Play(s, game)
	scene.Mark(figure.Picked, s.Game.Picked...)
	s.Draw(scene)
}

// describeTurn has the cost of the tree and what the last move did. It offers the next move, and a way back.
func describeTurn(s *view.Screen) report.Part {
	r := resultsOf(s)
	e := r.experiment
	offer, lastMove, prompt := lang.PruneButton, pruned, prunePrompt
	if s.Of.Part == exchangePart {
		offer, lastMove, prompt = lang.ExchangeButton, swapped, exchangePrompt
	} else if r.Arity > 2 {
		offer = lang.SlackButton
	}
	said := report.Say(lastMove(s, e), prompt(s, e))
	move := s.Game.Next
	cost := report.Say(lang.CostNow.With(view.Cost(s, e.Total), s.Exactly(r.Total))).WithID("cost")
	next := report.Do("move", link.WriteNumbers(move), func(state *link.State) { s.Game.Move(state, move) })
	undo, restart := s.Game.TakeBackButtons()
	return report.Group(
		report.Section{Class: "outcome", Live: true, Parts: []report.Part{cost, said}},
		report.Buttons(report.Button{Action: next.If(move != nil), Label: offer.With(), Look: report.Primary}, undo, restart))
}

// pruned says what the last move, if there was one, did to the cost.
func pruned(s *view.Screen, e *experiment) lang.Message {
	if len(e.moves) == 0 {
		return lang.Message{}
	}
	saving := e.before.Total.Sub(e.Total)
	switch _, moved := proof.Tighten(e.before.Tree, e.moves[len(e.moves)-1][0], resultsOf(s).digits); {
	case moved != code.None:
		return lang.Adopted.With(s.Nodes(e.Tree, moved), e.before.Lengths[moved], e.Lengths[moved], s.Exactly(saving))
	case saving.Sign() == 0:
		return lang.PrunedNothing.With()
	}
	return lang.Pruned.With(s.Exactly(saving, e.before.Total, e.Total)...)
}

func prunePrompt(s *view.Screen, e *experiment) lang.Message {
	switch r, done := resultsOf(s), s.Game.Next == nil; {
	case r.Arity == 2 && done:
		return lang.PruneDone.With()
	case r.Arity == 2:
		return lang.PrunePrompt.With()
	case !done:
		return lang.SlackPrompt.With()
	case r.Huffman.Dummies > 0:
		return lang.SlackDoneDummies.With(r.Arity, r.Huffman.Dummies)
	default:
		return lang.SlackDone.With(r.Arity)
	}
}

func exchangePrompt(s *view.Screen, e *experiment) lang.Message {
	bottom := proof.BottomOf(e.Tree, s.Coding.Arity)
	present := withDummies(s.Nodes(e.Tree, bottom.Present...), s.Coding.Huffman.Dummies)
	switch missing := s.Nodes(e.Tree, bottom.Missing...); {
	case bottom.Missing == nil && e.moves == nil:
		return lang.ExchangeNeedless.With(present)
	case bottom.Missing == nil:
		return lang.ExchangeDone.With(present)
	case len(present) == 0:
		return lang.ExchangePrompt.With(missing)
	default:
		return lang.ExchangeBeside.With(missing, present)
	}
}

// swapped says where the last swap, if there was one, has put its two leaves, and what that did to the cost.
func swapped(s *view.Screen, e *experiment) lang.Message {
	if len(e.moves) == 0 {
		return lang.Message{}
	}
	weights, move := s.Coding.Weights, e.moves[len(e.moves)-1]
	heavy, light := move[0], move[1]
	if weights[heavy].Cmp(weights[light]) < 0 {
		heavy, light = light, heavy
	}
	return lang.Exchanged.With(s.Coding.Labels.Inline(heavy), s.Coding.Labels.Inline(light),
		s.Exactly(weights[heavy]), s.Exactly(weights[light]), e.Lengths[heavy], e.Lengths[light],
		s.Exactly(e.Total.Sub(e.before.Total)), s.Exactly(e.before.Total), s.Exactly(e.Total))
}

// withDummies adds so many dummies to a list of leaves.
func withDummies(names lang.List, dummies int) lang.List {
	if dummies > 0 {
		names = append(names, lang.SomeDummies.With(dummies))
	}
	return names
}
