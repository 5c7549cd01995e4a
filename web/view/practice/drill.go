package practice

import (
	"fmt"
	"slices"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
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
	wordings memo.Slot[asked, wording]
)

// asked is all that a question depends on.
type asked struct {
	seed string
	spec practice.Spec
	own  *model.Coding // the input, if the question is on it
}

type wording struct {
	*exercise.Exercise
	id       string       // by which the scores know it
	unsuited lang.Message // why it is not on the input
	err      error
}

// word draws the screen's question, and puts it in words.
func word(s *view.Screen) wording {
	a := asked{seed: s.Of.Seed, spec: exercise.SpecOf(s.Of)}
	if s.Of.Own {
		a.own = s.Whole
	}
	return wordings.Get(s.Cache, a, func() wording {
		w := wording{id: fmt.Sprint(a.seed, a.spec)}
		w.Exercise, w.err = w.draw(a, s.Of)
		return w
	})
}

func (w *wording) draw(a asked, state link.State) (*exercise.Exercise, error) {
	if a.own != nil {
		if err := exercise.CheckOwn(a.own.Source); err != nil {
			return nil, err
		}
		w.unsuited = exercise.Unsuited(a.spec, a.own.Source)
	}
	if a.own == nil || !w.unsuited.IsZero() {
		problem, err := exercise.Draw(a.seed, a.spec)
		if err != nil {
			return nil, err
		}
		return exercise.New(problem)
	}
	problem, err := practice.OwnProblem(a.seed, a.spec, a.own.Alphabet)
	if err != nil {
		return nil, err
	}
	w.id += fmt.Sprint(problem.Weights)
	return exercise.NewOwn(problem, a.own.Source, state), nil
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
	d := &Drill{Exercise: word(s).Exercise, Solution: state.Solution, id: word(s).id}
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
		d.Building = build(d.Coding, state.Moves)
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
	s.Coding, s.Tree = d.Coding, d.Coding.Tree
	if why := word(s).unsuited; !why.IsZero() {
		s.Notices = append(s.Notices, why)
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
