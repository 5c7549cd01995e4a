// Package tree is the view that builds Huffman's tree, merge by merge.
package tree

import (
	"slices"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/course"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// View is "Tree".
var View = &view.View{Title: lang.TreeView, Show: show, Examples: examples, Encodes: true, Panels: []view.Panel{
	{Of: link.TotalsPanel, Name: lang.TotalsTitle, Area: view.Lead, Describe: describeTotals, Needs: view.ThisInput},
	{Of: link.StepsPanel, Name: lang.StepsTitle, Area: view.Main, Describe: describeStep, Deferred: true},
	{Of: link.TreePanel, Name: lang.TreeView, Area: view.Main, Describe: describeTree},
	{Of: link.AreaPanel, Name: lang.AreaTitle, Area: view.Side, Describe: view.CostArea, OnRequest: true},
	{Of: link.TablePanel, Name: lang.TableTitle, Area: view.Side, Describe: view.CodeTableOf, Deferred: true},
	{Of: link.StepsPanel, Name: lang.ThisStep, Area: view.Main, Describe: describeChoices, Deferred: true},
	{Of: link.BitsPanel, Name: lang.MessageTitle, Area: view.Below, Describe: describeMessage, Deferred: true},
	{Of: link.StepsPanel, Name: lang.TheoryTitle, Area: view.Below, Describe: describeFolds, Deferred: true},
}}

var examples = slices.Concat(view.Examples, []view.Example{
	{Title: lang.ExampleEquallyLikely, Notice: lang.ExampleEquallyLikelyNote, Link: "weights=" + view.EquallyLikely(6)},
	{Title: lang.ExampleWrongSource, Notice: lang.ExampleWrongSourceNote, Link: "kept=" + englishCode + "&text=" + model.OpeningText},
})

var replays memo.Slot[*model.Coding, *model.Coding]

// A story is a way to build a code step by step.
type story struct {
	steps int
	show  func(*view.Screen)                // draws a step before the last
	tell  func(*view.Screen) []lang.Message // says what a step did
	// The legend names what the trees in the figure are, and the mark on those that go next.
	trees, next lang.Phrase
}

// storyOf returns the steps that lead to a code. It has none if they are not known.
func storyOf(coding *model.Coding) story {
	switch symbols := len(coding.Symbols); {
	case coding.Stepped():
		return story{coding.Huffman.Merges, showMerges, merge, lang.QueueCaption, lang.GoNext}
	case coding.Own || symbols > sortedSymbols:
	case model.MethodOf(coding.Method).Steps == model.Cuts:
		return story{symbols - 1, showCuts, tellCut, lang.SortedCaption, lang.CutNext}
	case model.MethodOf(coding.Method).Steps == model.Shares:
		return story{symbols, showShares, tellShare, lang.SortedCaption, lang.ShareNext}
	}
	return story{}
}

func show(s *view.Screen) {
	if s.Coding.Own {
		s.Coding = replays.Get(s.Cache, s.Coding, s.Coding.Replay)
	}
	coding, story := s.Coding, storyOf(s.Coding)
	view.ExplainDummies(s)
	view.ExplainUnused(s)
	if coding.Own && coding.Total.Cmp(coding.HuffmanTotal()) < 0 {
		s.Notices = append(s.Notices, lang.CheapButAmbiguous.With())
	}
	s.SetSteps(story.steps, story.steps)
	if s.State.Predict {
		s.SetSteps(story.steps, 0)
	}
	s.Glides = coding.Stepped() && len(coding.Symbols) <= figure.WholeSymbols
	if s.Glides && s.Step > 0 && !s.State.Predict {
		s.Merged = coding.Huffman.Taken(s.Step)
	}
	if s.Step < s.Steps {
		story.show(s)
		view.KeepRoomFor(s, coding.Tree)
		s.HidesCode = s.State.Predict
		return
	}
	s.Draw(s.Scene(coding.Tree))
	if s.Steps > 0 {
		s.Drawing.Room = s.Drawing.RoomToBuild()
	}
}

// showMerges draws the queue of Huffman's algorithm.
func showMerges(s *view.Screen) {
	if s.State.Predict {
		showPrediction(s)
		return
	}
	coding := s.Coding
	scene, t := s.Scene(coding.Tree), coding.Huffman
	s.Code, s.Unfinished, scene.Roots = coding.CodeAfter(s.Step), true, t.Queue(s.Step)
	scene.Mark(figure.Next, t.Taken(max(s.Step, 1))...) // the trees that the step's sentence is about
	if s.Step > 0 {
		scene.Mark(figure.Made, t.Made(s.Step))
		scene.Mark(figure.Path, t.Taken(s.Step)...)
		scene.Reveal = append(scene.Reveal, t.Taken(s.Step)[0])
	}
	s.Draw(scene)
}

// describeTree has the figure, under a switch between Huffman's tree, the fixed-length code's, and any other that was chosen.
func describeTree(s *view.Screen) report.Part {
	tree, coding := s.Figure(), s.Coding
	if s.HidesCode { // nor may it offer another code, which would come with the totals
		return tree
	}
	if canSteer(s) {
		tree.Press = report.NodeAction{Name: "swap", Hint: lang.SwapHint, Run: swap(s),
			Allows: func(node int) bool { return course.CanSwap(coding, node) }}
	}
	choose := func(method link.Method) report.Part {
		return report.Button{Action: view.Setter(s, "method", method.String()), Label: model.MethodOf(method).Title.With(),
			Look: report.Toggle, On: coding.Method == method}
	}
	methods := report.Switch(lang.CodeTab,
		choose(link.Huffman), choose(link.Fixed), report.If(coding.Method != link.Huffman && coding.Method != link.Fixed, choose(coding.Method)))
	tree.Controls = report.Styled("methods", report.If(!coding.Own, report.Group(methods, view.LimitMenu(s))), legend(s))
	return tree
}

// legend names the marks on a tree that is being built.
func legend(s *view.Screen) report.Part {
	story := storyOf(s.Coding)
	marks := report.Facts{{Class: "queue", Text: story.trees.With()}}
	marks = append(marks, report.Fact{Class: "next", Text: story.next.With()})
	if s.Step > 0 && s.Coding.Stepped() {
		marks[1].Text = lang.JustMerged.With()
		marks = append(marks, report.Fact{Class: "made", Text: lang.TheirSum.With()})
	}
	return report.If(s.Step < s.Steps, report.Styled("legend", marks))
}

// describeFolds holds what is there on demand.
func describeFolds(s *view.Screen) report.Part {
	// A figure that asks for the total must not give it away in a section that its link opens.
	answer := func(describe func(*view.Screen) report.Part) func(*view.Screen) report.Part {
		if s.HoldsBackTotal() {
			return func(*view.Screen) report.Part { return report.Hint(heldBack(s)) }
		}
		return describe
	}
	merges := s.Coding.Stepped() && s.Steps > 0
	return view.Folds(s, link.StepsPanel,
		report.If(s.Coding.Weighted, view.Fold(s, "working", false, lang.WorkingTitle, answer(describeWorking))),
		report.If(s.Coding.Weighted && !s.Coding.Own, view.Fold(s, "optima", false, lang.OptimaTitle, answer(describeOptima))),
		report.If(s.Coding.Weighted,
			view.Fold(s, "kept", s.State.Kept.Value != "" && !s.State.Embed, lang.KeptTitle, answer(describeKept))),
		report.If(s.Coding.Arity == 2,
			view.Fold(s, programPart, s.State.Output.Value != "", lang.FormatsTitle, answer(describeProgram))),
		view.FurtherTheory(s,
			report.If(merges, view.Fold(s, "heap", false, lang.HeapTitle, answer(describeHeap))),
			report.If(merges, view.Fold(s, chainPart, s.State.Chain != "", lang.ChainTitle, answer(describeChain))),
		),
	)
}
