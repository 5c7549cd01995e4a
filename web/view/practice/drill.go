package practice

import (
	"fmt"
	"slices"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// A Drill is an exam question, and how the student stands with it. An answer is
// marked only once it is handed in.
type Drill struct {
	*exercise.Exercise
	Marks    []exercise.Mark
	Building *Building // nil unless there is a tree to build
	Solution bool      // was asked for
	id       string
}

var (
	drills   memo.Slot[sitting, *Drill]
	wordings memo.Slot[string, wording] // by the question's ID
)

type wording struct {
	*exercise.Exercise
	err error
}

func idOf(state link.State) string { return fmt.Sprint(state.Seed, exercise.SpecOf(state)) }

// word draws the screen's question, and puts it in words.
func word(s *view.Screen) wording {
	return wordings.Get(s.Cache, idOf(s.Of), func() (w wording) {
		problem, err := exercise.Draw(s.Of.Seed, exercise.SpecOf(s.Of))
		if err != nil {
			return wording{err: err}
		}
		w.Exercise, w.err = exercise.New(problem)
		return w
	})
}

// drillOf returns a screen's drill, or nil if it has none.
func drillOf(s *view.Screen) *Drill {
	if s.Coding == nil || s.Of.Kind == "" || word(s).err != nil {
		return nil
	}
	return drills.Get(s.Cache, sittingOf(s), func() *Drill { return newDrill(s) })
}

// open returns the index of the first question that is not right yet, or -1.
func (d *Drill) open() int {
	return slices.IndexFunc(d.Marks, func(m exercise.Mark) bool { return m.Grade != exercise.Right })
}

// Over reports whether there is nothing left to hide.
func (d *Drill) Over() bool { return d.Solution || d.open() < 0 }

// Outcome is decided by the first wrong answer or merge, by asking for the
// solution, or by the last right answer.
func (d *Drill) Outcome() view.Outcome {
	missed := d.Solution || d.Building != nil && !d.Building.Greedy() ||
		slices.ContainsFunc(d.Marks, func(m exercise.Mark) bool { return m.Grade == exercise.Wrong })
	return view.Outcome{ID: d.id, Decided: missed || d.Over(), Right: !missed}
}

func newDrill(s *view.Screen) *Drill {
	state := s.Of
	d := &Drill{Exercise: word(s).Exercise, Solution: state.Solution, id: idOf(state)}
	for i, q := range d.Questions {
		var mark exercise.Mark
		if slices.Contains(link.Numbers(state.Checked), i+1) {
			mark = q.Mark(state.Answers[i], s.Language)
		}
		if mark.Grade == exercise.Unfinished {
			mark.Grade = exercise.Wrong
		}
		d.Marks = append(d.Marks, mark)
	}
	// The forest shows its dummies, so it waits until they have been counted.
	last := len(d.Questions) - 1
	if d.Questions[last].Form == exercise.Codewords && !d.Solution && (d.Over() || d.open() == last) {
		d.Building = build(s.Coding, state.Moves)
	}
	return d
}

func showDrill(s *view.Screen) {
	d := drillOf(s)
	s.Code = nil
	if d == nil {
		s.Refusal = lang.Explain(word(s).err)
		return
	}
	s.Outcome, s.HidesCode = d.Outcome(), !d.Over()
	tree := d.Figure
	if d.Over() && d.Solved != nil {
		tree = d.Solved
	}
	switch {
	case d.Building != nil && (!d.Over() || d.Building.Done() && d.Building.Greedy()):
		d.Building.draw(s)
		if !d.Over() {
			exercise.HideCodewords(s.Drawing)
		}
	case tree != nil:
		s.Tree, s.Drawing = tree.Tree, tree.Draw(s.Language)
	}
}

// describeTask has what an exam question gives, but for its figure.
func describeTask(s *view.Screen) report.Part {
	d := drillOf(s)
	if d == nil {
		return nil
	}
	return report.Styled("task", report.Section{Title: exercise.Title(d.Kind).With(), ID: "task", Given: true, Live: true,
		Parts: []report.Part{report.Say(d.Task), describeTable(s, d.Given)}})
}

// describeMerges judges the merges, while an exam question has a tree to build.
func describeMerges(s *view.Screen) report.Part {
	d := drillOf(s)
	if d == nil || s.Game == nil || d.Over() {
		return nil
	}
	mood, verdict, more := d.Building.feedback(s)
	if more.IsZero() {
		more = lang.NowTheCodewords.With()
	}
	return report.Styled("answer "+mood, judged(verdict, more))
}
