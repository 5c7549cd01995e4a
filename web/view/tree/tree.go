// Package tree is the view that builds Huffman's tree, merge by merge.
package tree

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// View is "Tree".
var View = &view.View{Name: "tree", Title: lang.TreeView, Show: show, Report: describe}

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
	case coding.Method == link.Fano:
		return story{symbols - 1, showCuts, tellCut, lang.SortedCaption, lang.CutNext}
	case coding.Method == link.Cumulative:
		return story{symbols, showShares, tellShare, lang.SortedCaption, lang.ShareNext}
	}
	return story{}
}

func show(s *view.Screen) {
	if s.Coding.Own {
		s.Coding = replays.Get(s.Cache, s.Coding, s.Coding.Replay)
	}
	coding, story := s.Coding, storyOf(s.Coding)
	s.ExplainDummies()
	s.ExplainUnused()
	if coding.Own && coding.Total.Cmp(coding.HuffmanTotal()) < 0 {
		s.Notices = append(s.Notices, lang.CheapButAmbiguous.With())
	}
	s.SetSteps(story.steps, story.steps)
	s.Glides = coding.Stepped() && len(coding.Symbols) <= figure.WholeSymbols
	if s.Step < s.Steps {
		story.show(s)
		s.KeepRoomFor(coding.Tree)
	} else if s.Draw(s.Scene(coding.Tree)); s.Steps > 0 {
		s.Drawing.Room = s.Drawing.RoomToBuild()
	}
}

// showMerges draws the queue of Huffman's algorithm.
func showMerges(s *view.Screen) {
	coding := s.Coding
	scene, t := s.Scene(coding.Tree), coding.Huffman
	s.Code, s.Unfinished, scene.Roots = coding.CodeAfter(s.Step), true, t.Queue(s.Step)
	scene.Mark(figure.Next, t.Taken(s.Step+1)...)
	if s.Step > 0 {
		scene.Mark(figure.Made, t.Made(s.Step))
		scene.Mark(figure.Path, t.Taken(s.Step)...)
		scene.Reveal = append(scene.Reveal, t.Taken(s.Step)[0])
	}
	s.Draw(scene)
}
