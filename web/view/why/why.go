// Package why is the view that runs the optimality proof as experiments.
package why

import (
	"slices"
	"strconv"

	"huffman-playground/core/proof"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// View is "Why it works".
var View = &view.View{
	Title: lang.WhyView, Show: show, Opening: opening, Prepare: prepare, HuffmanOnly: true,
	Panels: []view.Panel{
		{Of: link.TotalsPanel, Name: lang.VerdictTitle, Area: view.Lead, Describe: describeProof, Needs: view.Nothing},
		{Of: link.StepsPanel, Name: lang.StepsTitle, Area: view.Main, Describe: describeSteps},
		{Of: link.TreePanel, Name: lang.TreeView, Area: view.Main, Describe: describeFigure},
		{Of: link.StepsPanel, Name: lang.ThisExperiment, Area: view.Side, Describe: describeExperiment},
		{Of: link.TotalsPanel, Name: lang.ProofPartsLabel, Area: view.Below, Describe: describeRecap, Needs: view.ThisInput},
	},
	Task: task, Solved: view.Finished,
	Heights: map[link.Panels]view.Height{link.StepsPanel: {Wide: 400, Narrow: 520}},
}

// The parts of the proof, as a link numbers them.
const (
	prunePart = iota + 1
	exchangePart
	contractPart
	countPart
)

// parts words the parts of the proof, in order. The textbooks have a name for what two of them
// show. Each sentence takes the size of a merge.
var parts = []struct{ name, line, claim, reason, property, task lang.Phrase }{
	prunePart:    {lang.PrunePart, lang.PruneLine, lang.PruneClaim, lang.PruneReason, "", lang.PruneTask},
	exchangePart: {lang.ExchangePart, lang.ExchangeLine, lang.BottomClaim, lang.ExchangeReason, lang.GreedyChoice, lang.ExchangeTask},
	contractPart: {lang.ContractPart, lang.ContractLine, lang.ContractClaim, lang.SiblingsReason, lang.OptimalSubstructure, lang.ContractTask},
	countPart:    {lang.CountPart, "", lang.CountClaim, lang.CountReason, "", lang.CountTask},
}

type results struct {
	setup
	experiment *experiment // in the first two parts
	stages     []stage     // in the third
}

var allResults memo.Slot[view.Look, *results]

func resultsOf(s *view.Screen) *results {
	return allResults.Get(s.Cache, view.LookOf(s), func() *results {
		r := &results{setup: setUp(s.Whole, s.Of)}
		switch part, moves := s.Of.Part, link.Groups(s.Of.Moves); {
		case len(r.Symbols) < 2:
		case part == prunePart:
			r.experiment = r.prunings(moves)
		case part == exchangePart:
			r.experiment = r.exchanges(moves)
		case part == contractPart:
			r.stages = r.contractions(moves)
		}
		return r
	})
}

func show(s *view.Screen) {
	r := resultsOf(s)
	s.Coding, s.Code, s.Tree, s.Notices = r.Coding, r.Code, r.Tree, slices.Clip(r.departures)
	if r.stages != nil {
		showContraction(s, r.stages)
	} else if r.experiment != nil {
		showExperiment(s, r)
	}
}

// describeProof states the theorem, over the outline of its proof. A slide has the theorem alone, which
// is short enough to stay in sight from before the first move, and ends with the outline.
func describeProof(s *view.Screen) report.Part {
	if s.Stale || !s.HasCode() { // which leaves only the way back from a code that the user has emptied or broken
		if !s.Asked.Code.Set {
			return nil
		}
		return report.Buttons(ownSwitches(s))
	}
	theorem := report.In(report.Lead, lang.ProofVerdict.With(s.Amount(resultsOf(s).optimum)))
	return report.Styled("answer", theorem, report.If(!s.State.Slide, outline(s)))
}

func describeRecap(s *view.Screen) report.Part {
	return report.If(s.State.Slide, report.Styled("answer", outline(s)))
}

// outline gives the proof in three lines. Each leads to its experiment.
func outline(s *view.Screen) report.Part {
	tab := func(part int) report.Part {
		return report.Button{Action: goToPart(s, part), Label: lang.NumberedPart.With(part, parts[part].name),
			Look: report.Toggle, On: s.State.Part == part}
	}
	lines := report.Section{Class: "proof", Name: lang.ProofPartsLabel.With()}
	for part := prunePart; part <= contractPart; part++ {
		lines.Parts = append(lines.Parts, tab(part), report.Say(parts[part].line.With(view.MergeSize(s))))
	}
	return report.Group(lines, report.Buttons(tab(countPart), ownSwitches(s)))
}

// goToPart turns to a part of the proof. Any but the first goes on with the tree that the reader has made.
func goToPart(s *view.Screen, part int) report.Action {
	return report.Do("set", "part="+strconv.Itoa(part), func(state *link.State) {
		start := state.Start
		if r := resultsOf(s); part == prunePart {
			start = ""
		} else if r.experiment != nil && part != state.Part {
			start = r.writeStart(proof.Tight(r.experiment.Code, r.Weights, r.digits))
		}
		*state = state.Only(^link.Progress)
		state.Part, state.Start = part, start
	})
}

// ownSwitches offer to run the proof on the user's own tree, or with more than two digits.
func ownSwitches(s *view.Screen) report.Part {
	toggle := func(state *link.State) {
		*state = state.Only(^link.Progress)
		state.Own = !state.Own
	}
	// A user who has no code yet gets Huffman's, in a box where it can be changed, with its weights beside it.
	writeCode := func(state *link.State) {
		*state = state.Only(^link.Progress)
		state.Text, state.Weights = s.State.Text, s.State.Weights
		if !state.Weights.Set || s.Whole.Block > 1 {
			state.Weights = link.Typed(table.WriteWeights(s.Whole.Alphabet))
		}
		state.Code = link.Typed(table.WriteCodewords(s.Whole.Symbols, s.Whole.Code))
		state.Block, state.Seed, state.Steer, state.Own = 1, "", "", true
	}
	asked := s.Asked
	tree := report.Button{Action: report.Do("own", "", toggle), Label: lang.UseOwnCode.With(), Look: report.Tick, On: asked.Own}
	if asked.Code.Set {
		tree.Anytime = true
		return tree
	}
	tree.Action, tree.On = report.Do("own", "", writeCode), false
	digits := report.Button{Action: report.Do("own-digits", "", toggle), Label: lang.UseOwnDigits.With(asked.Arity),
		Look: report.Tick, On: asked.Own}
	return report.Group(
		report.If(s.Shows(link.InputPanel) && len(s.Whole.Symbols) <= model.MaxCodewords, tree),
		report.If(asked.Arity > 2, digits))
}

func describeFigure(s *view.Screen) report.Part {
	if s.Of.Part == countPart {
		return describePigeonholes(s)
	}
	tree := s.Figure()
	tree.Given = true
	return tree
}

// describeExperiment states what the screen's part of the proof shows, lets the reader try it, and says why it holds.
func describeExperiment(s *view.Screen) report.Part {
	r, part := resultsOf(s), s.Of.Part
	words := parts[part]
	if part == prunePart && r.Arity > 2 {
		words.claim, words.reason = lang.SlackClaim, lang.SlackReason
	}
	var bench, folds, onward report.Part
	switch {
	case part == countPart:
		bench, folds = describeCount(s), view.Folds(s, link.StepsPanel, view.Fold(s, "lengthen", false, lang.LengthenTitle, describeLengthening))
	case r.stages != nil:
		folds = contractionFolds(s)
	case r.experiment != nil:
		bench = describeTurn(s)
	default:
		bench = report.Hint(lang.NeedsTwoSymbols.With())
	}
	var notes []lang.Message
	if part == exchangePart || part == contractPart {
		if r.tightened() {
			notes = append(notes, lang.StartsTight.With())
		}
		if r.Huffman.Dummies > 0 {
			notes = append(notes, lang.DummiesCount.With(r.Huffman.Dummies))
		}
	}
	if part < countPart {
		next := report.Button{Action: goToPart(s, part+1), Label: lang.NextPart.With(parts[part+1].name), Look: report.Subtle}
		onward = report.Styled("onward", next)
	}
	return report.Section{Class: "experiment", Title: words.claim.With(view.MergeSize(s)), Parts: []report.Part{
		bench, onward, report.Say(words.reason.With(view.MergeSize(s)), words.property.With()), report.Hint(notes...), folds,
	}}
}

func task(s *view.Screen) []lang.Message {
	return []lang.Message{parts[s.Of.Part].task.With(view.MergeSize(s), s.Of.M)}
}
