package practice

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// An Exercise is the tree that a student is building from the input, and the
// questions on it, which are marked as they are typed.
type Exercise struct {
	*Building

	// Once the tree is done:
	Code      code.Code
	Questions [4]exercise.Question
	Marks     [4]exercise.Mark
}

// The questions, as indices into Exercise.Questions and link.State.Answers.
const (
	AskEncode = iota
	AskDecode
	AskTotal
	AskFixedTotal
)

// maxSymbols is the most symbols that an exercise has.
const maxSymbols = 32

// Replay makes a state's moves, and marks its answers.
func Replay(coding *model.Coding, state link.State, language lang.Language) *Exercise {
	e := &Exercise{Building: build(coding, state.Moves)}
	if !e.Done() {
		return e
	}
	e.Code = e.Attempt.Code()
	e.Questions = [...]exercise.Question{
		AskEncode:     exercise.Encode(coding, e.Code, practice.Message(state.Seed+" encode", len(coding.Symbols), 3)),
		AskDecode:     exercise.Decode(coding, e.Code, practice.Message(state.Seed+" decode", len(coding.Symbols), 4)),
		AskTotal:      exercise.Total(coding, e.Code.Lengths()),
		AskFixedTotal: exercise.FixedTotal(coding),
	}
	for i, q := range e.Questions {
		e.Marks[i] = q.Mark(state.Answers[i], language)
	}
	return e
}

// allRight reports whether some questions, or all for none, have been answered right.
func (e *Exercise) allRight(questions ...int) bool {
	for i, mark := range e.Marks {
		if mark.Grade != exercise.Right && (questions == nil || slices.Contains(questions, i)) {
			return false
		}
	}
	return true
}

// mayTell reports whether the screen may show the answers to some questions, or to all for none.
func (e *Exercise) mayTell(s *view.Screen, questions ...int) bool {
	return e.allRight(questions...) || e.Done() && s.Of.Solution || !s.Shows(link.StepsPanel)
}

// A sitting is all that a student's work depends on.
type sitting struct {
	whole    *model.Coding
	state    link.State
	language lang.Language
}

func sittingOf(s *view.Screen) sitting { return sitting{s.Whole, s.Of, s.Language} }

var exercises memo.Slot[sitting, *Exercise]

// exerciseOf returns a screen's exercise, or nil if it has too few symbols, or an exam question.
func exerciseOf(s *view.Screen) *Exercise {
	if s.Coding == nil || len(s.Coding.Symbols) < 2 || s.Of.Kind != "" {
		return nil
	}
	return exercises.Get(s.Cache, sittingOf(s), func() *Exercise { return Replay(s.Coding, s.Of, s.Language) })
}

func showExercise(s *view.Screen) {
	s.Coding = s.Whole.Heaviest(maxSymbols, s.State)
	s.Code, s.Tree = nil, s.Coding.Tree
	view.ExplainDummies(s)
	e := exerciseOf(s)
	if e == nil {
		return
	}
	if e.Done() {
		view.ShowCode(s, e.Code)
	}
	s.HidesCode = !e.mayTell(s)
	e.draw(s)
	if !e.mayTell(s, AskEncode, AskDecode) {
		exercise.HideCodewords(s.Drawing)
	}
}

// describeStanding says how the tree of the input stands, and what to do next.
func describeStanding(s *view.Screen) report.Part {
	e := exerciseOf(s)
	if s.Of.Kind != "" {
		return nil
	} else if e == nil {
		return report.Styled("answer", judged(lang.NeedsTwoSymbols.With(), lang.Message{}))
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
	return report.Styled("answer "+mood,
		judged(verdict, more), sums, report.If(s.Of.Seed != "" && !s.Of.Own, report.Hint(lang.SeedNote.With(lang.Excerpt(s.Of.Seed)))))
}

// costFeedback judges the finished tree by its cost.
func costFeedback(s *view.Screen, e *Exercise) (sentence, more lang.Message) {
	t, best, cost := s.Coding.Huffman, s.Coding.HuffmanTotal(), e.cost()
	switch {
	case e.Greedy():
		return lang.DoneGreedy.With(view.Cost(s, cost)), lang.Message{}
	case cost.Equal(best):
		return lang.DoneLucky.With(view.Cost(s, cost)), lang.DoneLuckyMore.With()
	}
	return lang.DoneCostly.With(view.Cost(s, cost), s.Exactly(cost.Sub(best)), s.Exactly(best)),
		lang.DoneCostlyMore.With(s.Sum(t.Sums(t.Merges)), s.Exactly(best))
}
