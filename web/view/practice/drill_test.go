package practice

import (
	"slices"
	"testing"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
	"huffman-playground/web/view/tree"
)

// A student works the view's actions in a session.
type student struct {
	Actions
	Apply func(action func())
}

func visit(query string) student {
	views := &view.List{link.TreeView: tree.View.Complete(nil), link.PracticeView: View.Complete(nil)}
	s := session.New(views, session.Place{Language: lang.English}, "view=practice&"+query)
	return student{Actions{s.Editor, s.Scores}, s.Apply}
}

func tellsCodewords(s *view.Screen) bool {
	return s.Drawing != nil &&
		slices.ContainsFunc(s.Drawing.Shapes, func(shape figure.Shape) bool { return shape.Codeword != "" })
}

func TestWhatIsAskedIsHidden(t *testing.T) {
	e := exerciseOf(visit(solved).Screen)
	words := "&answer1=" + e.Questions[AskEncode].Key + "&answer2=" + e.Questions[AskDecode].Key
	for more, want := range map[string][2]bool{
		"":                                 {false, false},
		words:                              {true, false},
		words + "&answer3=224&answer4=300": {true, true},
		"&solution=1":                      {true, true},
		"&show=tree":                       {true, true},
	} {
		if s := visit(solved + more).Screen; want != [2]bool{tellsCodewords(s), s.Code != nil} {
			t.Errorf("%q: showing the codewords and the code table is not %v", more, want)
		}
	}
}

func TestEveryKindCanBeAnsweredAndIsCountedOnce(t *testing.T) {
	a := visit("")
	for i, kind := range practice.Kinds() {
		a.Apply(a.NextExercise)
		d := drillOf(a.Screen)
		if d.Kind != kind || tellsCodewords(a.Screen) || a.Screen.Code != nil {
			t.Fatalf("exercise %d is %s, or gives its answer away", i, d.Kind)
		}
		for j, q := range d.Questions {
			a.Apply(func() { a.Write(j, q.Key) })
			if a.Tally.Sum().Tried != i {
				t.Fatalf("%s was counted too soon", kind)
			}
			a.Apply(a.Check)
		}
		a.Apply(a.ToggleSolution)
		if got := a.Tally.Sum(); got != (practice.Score{Right: i + 1, Tried: i + 1}) {
			t.Fatalf("after %s the tally is %+v", kind, got)
		}
	}
}

func TestWhatCountsAsAMiss(t *testing.T) {
	for name, c := range map[string]struct {
		query  string
		action func(Actions)
		tried  int
	}{
		"a wrong answer":       {"kind=total", func(a Actions) { a.Choose(0, "7") }, 1},
		"the solution":         {"kind=total", Actions.ToggleSolution, 1},
		"a wrong merge":        {"kind=build&unique=1", mergeHeaviest, 1},
		"an unreadable answer": {"kind=total", func(a Actions) { a.Choose(0, "7 + 1") }, 0},
		"a hint":               {"kind=total", Actions.ToggleHint, 0},
		"somebody else's link": {"kind=total&answer1=7&checked=1", Actions.ToggleHint, 0},
	} {
		a := visit(c.query)
		if a.Apply(func() { c.action(a.Actions) }); a.Tally.Sum() != (practice.Score{Tried: c.tried, Missed: c.tried > 0}) {
			t.Errorf("%s gives %+v", name, a.Tally.Sum())
		}
	}
}

func mergeHeaviest(a Actions) {
	queue := a.Coding().Huffman.Queue(0)
	session.Moves{Editor: a.Editor}.Move(queue[len(queue)-2:])
}

func TestTheUsersInputSurvives(t *testing.T) {
	a := visit("weights=x:1,y:2&arity=4&block=2")
	own := a.State
	a.Apply(a.NextExercise)
	exercise := a.State
	if c := a.Coding(); c.Arity != 2 || len(c.Symbols) != 6 {
		t.Errorf("the exercise has %d digits and the symbols %v", c.Arity, c.Symbols)
	}
	if a.Apply(func() { a.GoToView(link.TreeView) }); a.State.String() != "arity=4&block=2&weights=x:1,y:2" {
		t.Errorf("the tree has %s", a.State)
	}
	if a.Apply(func() { a.GoToView(link.PracticeView) }); a.State != exercise {
		t.Errorf("coming back finds %s", a.State)
	}
	if a.Apply(a.LeaveExercise); a.State != own {
		t.Errorf("leaving finds %s", a.State)
	}
}

func TestTheDummiesWaitToBeCounted(t *testing.T) {
	if visit("kind=ternary&size=6").Screen.Drawing != nil ||
		visit("kind=ternary&size=6&answer1=1&checked=1").Screen.Game == nil {
		t.Error("the forest should show once the first answer is right, and only then")
	}
}

func TestABadSizeIsRefused(t *testing.T) {
	a := visit("kind=total&size=20")
	if a.Refusal().Phrase != lang.ExerciseSize {
		t.Errorf("got %v", a.Refusal())
	}
	if a.Apply(a.NextExercise); drillOf(a.Screen) == nil {
		t.Error("there is no way on")
	}
	if got := len(visit("seed=x&size=20").Coding().Symbols); got != 20 {
		t.Errorf("a tree to build has %d symbols", got)
	}
}
