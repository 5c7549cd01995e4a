package why

import (
	"huffman-playground/core/code"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/view"
)

// A turn is where an experiment stands: the cost of its tree, what the last move did, and what comes next.
type turn struct {
	cost, last, next lang.Message
	offer            lang.Phrase // names the button that makes the move
	move             []int       // nil if none is left to make
}

func turnOf(s *view.Screen) (t turn) {
	if s.Of.Part == prunePart {
		t = pruningTurn(s)
	} else {
		t = exchangeTurn(s)
	}
	t.cost = lang.CostNow.With(s.Cost(resultsOf(s).experiment.Total), s.Exactly(s.Coding.Total))
	return t
}

func pruningTurn(s *view.Screen) turn {
	r := resultsOf(s)
	e, t := r.experiment, turn{offer: lang.PruneButton, next: lang.PruneDone.With()}
	if len(e.Moves) > 0 {
		saving := e.Before.Total.Sub(e.Total)
		switch _, moved := proof.Tighten(e.Before.Tree, e.Moves[len(e.Moves)-1][0], r.StartDigits); {
		case moved != code.None:
			t.last = lang.Adopted.With(s.Nodes(e.Tree, moved), e.Before.Lengths[moved], e.Lengths[moved], s.Exactly(saving))
		case saving.Sign() == 0:
			t.last = lang.PrunedNothing.With()
		default:
			t.last = lang.Pruned.With(s.Exactly(saving, e.Before.Total, e.Total)...)
		}
	}
	prompt := lang.PrunePrompt
	if dummies := r.Huffman.Dummies; r.Arity > 2 {
		prompt, t.offer, t.next = lang.SlackPrompt, lang.SlackButton, lang.SlackDone.With(r.Arity)
		if dummies > 0 {
			t.next = lang.SlackDoneDummies.With(r.Arity, dummies)
		}
	}
	if slack := proof.Slack(e.Tree, r.Arity); len(slack) > 0 {
		t.next, t.move = prompt.With(), slack[:1]
	}
	return t
}

func exchangeTurn(s *view.Screen) turn {
	e := resultsOf(s).experiment
	t, bottom := turn{last: swapped(s, e), offer: lang.ExchangeButton}, proof.BottomOf(e.Tree, s.Coding.Arity)
	present := withDummies(s.Nodes(e.Tree, bottom.Present...), s.Coding.Huffman.Dummies)
	switch missing := s.Nodes(e.Tree, bottom.Missing...); {
	case bottom.Missing == nil && e.Moves == nil:
		t.next = lang.ExchangeNeedless.With(present)
	case bottom.Missing == nil:
		t.next = lang.ExchangeDone.With(present)
	case len(present) == 0:
		t.next = lang.ExchangePrompt.With(missing)
	default:
		t.next = lang.ExchangeBeside.With(missing, present)
	}
	if bottom.Missing != nil {
		t.move = []int{bottom.Missing[0], bottom.Others[len(bottom.Others)-1]}
	}
	return t
}

// swapped says where the last swap, if there was one, has put its two leaves, and what that did to the cost.
func swapped(s *view.Screen, e *Experiment) lang.Message {
	if len(e.Moves) == 0 {
		return lang.Message{}
	}
	weights, move := s.Coding.Weights, e.Moves[len(e.Moves)-1]
	heavy, light := move[0], move[1]
	if weights[heavy].Cmp(weights[light]) < 0 {
		heavy, light = light, heavy
	}
	return lang.Exchanged.With(s.Coding.Labels.Inline(heavy), s.Coding.Labels.Inline(light),
		s.Exactly(weights[heavy]), s.Exactly(weights[light]), e.Lengths[heavy], e.Lengths[light],
		s.Exactly(e.Total.Sub(e.Before.Total)), s.Exactly(e.Before.Total), s.Exactly(e.Total))
}

// withDummies adds so many dummies to a list of leaves.
func withDummies(names lang.List, dummies int) lang.List {
	if dummies > 0 {
		names = append(names, lang.SomeDummies.With(dummies))
	}
	return names
}
