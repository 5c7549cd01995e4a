package why

import (
	"slices"
	"strconv"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// This file has the third part of the proof, which is the induction. Its steps are the
// stages of a tree on the way down to one leaf, and then the conclusion.

// A stage is what is left of the tree after a move.
type stage struct {
	proof.Contraction
	move []int // the parent that was contracted, or two leaves that were swapped; nil at the start
}

func (g stage) swaps() bool { return len(g.move) == 2 }

// contractions starts from Huffman's tree, unless another was given. After the last valid move, the
// lightest family always goes next. In a carried tree, swaps first see to it that it has the lightest leaves.
func (u setup) contractions(moves [][]int) []stage {
	now := stage{Contraction: proof.Contraction{Tree: u.Huffman.Tree}}
	if u.start != nil {
		now.Tree = proof.Padded(u.tight().Tree(u.Weights), u.digits)
	}
	stages := []stage{now}
	for len(now.Choices()) > 0 {
		move := now.Choices()[:1]
		if u.carried && !now.Greedy(move[0]) {
			move = now.nextSwap()
		}
		if len(moves) > 0 && (slices.Equal(moves[0], move) || len(moves[0]) == 1 && slices.Contains(now.Choices(), moves[0][0])) {
			move, moves = moves[0], moves[1:]
		} else {
			moves = nil
		}
		now = now.after(move)
		stages = append(stages, now)
	}
	return stages
}

// nextSwap returns the heaviest leaf of a deepest family, and the lightest leaf outside it.
func (g stage) nextSwap() []int {
	t := g.Tree
	parent := slices.MaxFunc(g.Choices(), func(a, b int) int { return t.Depth(a) - t.Depth(b) })
	family := t.LightestFirst(t.Nodes[parent].Children)
	others := slices.DeleteFunc(g.Leaves(), func(leaf int) bool { return slices.Contains(family, leaf) })
	return []int{family[len(family)-1], others[0]}
}

func (g stage) after(move []int) stage {
	if len(move) == 1 {
		return stage{g.Contract(move[0]), move}
	}
	t := g.Tree
	t.Nodes = slices.Clone(t.Nodes)
	for i, leaving := range move {
		coming, place := move[1-i], g.Tree.Nodes[leaving]
		children := slices.Clone(t.Nodes[place.Parent].Children)
		children[slices.Index(children, leaving)] = coming
		t.Nodes[place.Parent].Children = children
		t.Nodes[coming].Parent, t.Nodes[coming].Digit = place.Parent, place.Digit
		for above := place.Parent; above != code.None; above = t.Nodes[above].Parent {
			t.Nodes[above].Weight = t.Nodes[above].Weight.Sub(place.Weight).Add(t.Nodes[coming].Weight)
		}
	}
	return stage{proof.Contraction{Tree: t, Parents: g.Parents}, move}
}

func showContraction(s *view.Screen, stages []stage) {
	s.SetSteps(len(stages), 0) // an induction starts from the whole tree
	now := stages[min(s.Step, len(stages)-1)]
	if resultsOf(s).start != nil {
		view.ShowCode(s, now.Tree.Code())
	}
	scene := s.Scene(now.Tree)
	if s.Step < s.Steps { // the conclusion has the whole tree again
		scene.Leaf = func(node int) (string, bool) {
			if node == now.Tree.Root {
				return s.T(lang.AllSymbols), slices.Contains(now.Parents, node)
			}
			return view.NodeName(s, now.Tree, node), slices.Contains(now.Parents, node)
		}
		scene.Mark(figure.Made, now.move...)
	}
	if s.Step+1 < s.Steps {
		next := stages[s.Step+1].move
		if len(next) == 1 {
			next = now.Tree.Nodes[next[0]].Children
		}
		scene.Mark(figure.Next, next...)
	}
	s.Draw(scene)
	view.KeepRoomFor(s, stages[0].Tree)
	s.Drawing.Room = figure.Room{} // the leaves are never in a row
}

// family returns the names and the weights of a node's children, lightest first.
// The dummies come last, as one name with no weight.
func family(s *view.Screen, t code.Tree, parent int) (names lang.List, weights []exact.Number) {
	children := t.Nodes[parent].Children
	leaves := slices.DeleteFunc(t.LightestFirst(children), t.IsDummy)
	for _, leaf := range leaves {
		weights = append(weights, t.Nodes[leaf].Weight)
	}
	return withDummies(s.Nodes(t, leaves...), len(children)-len(leaves)), weights
}

func describeSteps(s *view.Screen) report.Part {
	if resultsOf(s).stages == nil {
		return nil
	}
	return report.Styled("steps", report.Timeline{Sentences: tellStage(s)})
}

// tellStage says what the step on the screen did.
func tellStage(s *view.Screen) []lang.Message {
	stages := resultsOf(s).stages
	if s.Step == 0 {
		return []lang.Message{lang.SiblingsStart.With(view.Cost(s, stages[0].Cost()))}
	} else if s.Step == s.Steps {
		return conclusion(s, stages)
	}
	before, now := stages[s.Step-1], stages[s.Step]
	if now.swaps() {
		return []lang.Message{lang.SwappedFirst.With(s.Nodes(now.Tree, now.move...), s.Brief(before.Cost()), s.Brief(now.Cost()))}
	}
	parent := now.move[0]
	names, weights := family(s, now.Tree, parent)
	said := []lang.Message{lang.SiblingsJoined.With(names, s.Brief(now.Tree.Nodes[parent].Weight), s.Brief(before.Cost()),
		s.Sum(append([]exact.Number{now.Cost()}, weights...)))}
	if !before.Greedy(parent) {
		said = append(said, lang.SiblingsNotLightest.With())
	}
	return said
}

// conclusion says what the whole contraction has shown.
func conclusion(s *view.Screen, stages []stage) []lang.Message {
	var sums []exact.Number
	greedy := true
	for i, g := range stages {
		if len(g.move) == 1 {
			sums = append(sums, g.Tree.Nodes[g.move[0]].Weight)
			greedy = greedy && stages[i-1].Greedy(g.move[0])
		}
	}
	total := exact.Sum(sums)
	if !greedy {
		return []lang.Message{lang.ContractedAnyhow.With(s.Sum(sums), view.Cost(s, total), s.Exactly(resultsOf(s).Total))}
	}
	return []lang.Message{lang.Conclusion.With(s.Sum(sums), view.Cost(s, total))}
}

func contractionFolds(s *view.Screen) report.Part {
	return view.Folds(s, link.StepsPanel,
		view.Fold(s, "siblings", false, lang.SiblingsTitle, describeSiblings),
		view.Fold(s, "split", false, lang.SplitTitle, describeSplit))
}

// describeSiblings offers every family of leaves for the next step.
func describeSiblings(s *view.Screen) report.Part {
	stages := resultsOf(s).stages
	past := stages[:min(s.Step+1, len(stages))]
	now := past[len(past)-1]
	var moves [][]int
	for _, g := range past[1:] {
		moves = append(moves, g.move)
	}
	buttons := report.Buttons()
	for n, parent := range now.Choices() {
		names, _ := family(s, now.Tree, parent)
		buttons.Parts = append(buttons.Parts, report.Button{Label: lang.AsIs.With(names),
			Action: report.Do("contract", strconv.Itoa(n), func(state *link.State) {
				state.Step, state.Moves = len(past), link.WriteGroups(append(slices.Clip(moves), []int{parent}))
			})})
	}
	restart := report.Do("restart", "", func(state *link.State) { state.Step, state.Moves = link.Last, "" })
	buttons.Parts = append(buttons.Parts,
		report.Button{Action: restart.If(s.Step > 0 || s.State.Moves != ""), Label: lang.StartAgain.With(), Look: report.Subtle})
	return report.Group(report.Hint(lang.SiblingsHow.With()), buttons)
}

// describeSplit runs the contraction backwards, and says what it costs to undo the step on the screen.
func describeSplit(s *view.Screen) report.Part {
	r := resultsOf(s)
	last := r.stages[len(r.stages)-1]
	fromRoot := report.Do("from-root", "", func(state *link.State) {
		state.Step = len(last.Parents)
		if slices.ContainsFunc(r.stages, stage.swaps) { // the tree grows back as the swaps have left it
			state.Start, state.Moves = r.writeStart(last.Tree.Code()), ""
		}
	})
	split := report.Do("split", "", func(state *link.State) { s.GoToStep(state, s.Step-1) })
	var said lang.Message
	if s.Step == 0 || s.Step == s.Steps {
		said = lang.SplitWhole.With()
	} else if now := r.stages[s.Step]; !now.swaps() {
		names, _ := family(s, now.Tree, now.move[0])
		said = lang.SplitNext.With(s.Brief(now.Tree.Nodes[now.move[0]].Weight), names,
			s.Brief(now.Cost()), s.Brief(r.stages[s.Step-1].Cost()))
	}
	return report.Group(
		report.Hint(lang.SplitHow.With()),
		report.Buttons(
			report.Button{Action: fromRoot, Label: lang.SplitFromRoot.With()},
			report.Button{Action: split.If(said.Phrase == lang.SplitNext), Label: lang.SplitButton.With()}),
		report.Say(said))
}
