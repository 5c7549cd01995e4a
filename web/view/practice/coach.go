package practice

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// coach says how the exercise stands, and what to do next.
func coach(c widget.Env) app.UI { return c.Answer(lang.VerdictTitle, describeStanding(c.Screen)) }

// feedback is a verdict and what follows it, which a screen reader says when they change.
func feedback(verdict, more lang.Message) report.Part {
	return report.Section{Live: true, Parts: []report.Part{report.In(report.Lead, verdict).WithID("verdict"), report.Say(more)}}
}

func describeStanding(s *view.Screen) report.Section {
	e := exerciseOf(s)
	if e == nil {
		return report.Group(feedback(lang.NeedsTwoSymbols.With(), lang.Message{}))
	}
	mood, verdict, more := e.feedback(s)
	tellsCost := e.Done() && e.mayTell(s, AskTotal)
	if tellsCost {
		verdict, more = costFeedback(s, e)
	}
	switch {
	case e.allRight():
		more = lang.AllRight.With()
	case e.Done() && more.IsZero() && s.Shows(link.StepsPanel):
		more = lang.NowTheQuestions.With()
	}
	var sums report.Part
	if tellsCost || len(e.Moves) > 0 && !e.Done() {
		sums = report.Say(lang.YourSums.With(s.Sum(e.Sums()), s.Exactly(e.cost()))).WithID("chain")
	}
	return report.Section{Class: mood, Parts: []report.Part{
		feedback(verdict, more), sums, report.If(s.Of.Seed != "", report.Hint(lang.SeedNote.With(lang.Excerpt(s.Of.Seed)))),
	}}
}

// costFeedback judges the finished tree by its cost.
func costFeedback(s *view.Screen, e *Exercise) (sentence, more lang.Message) {
	t, best, cost := s.Coding.Huffman, s.Coding.Total, e.cost()
	switch {
	case e.Greedy():
		return lang.DoneGreedy.With(s.Cost(cost)), lang.Message{}
	case cost.Equal(best):
		return lang.DoneLucky.With(s.Cost(cost)), lang.DoneLuckyMore.With()
	}
	return lang.DoneCostly.With(s.Cost(cost), s.Exactly(cost.Sub(best)), s.Exactly(best)),
		lang.DoneCostlyMore.With(s.Sum(t.Sums(t.Merges)), s.Exactly(best))
}
