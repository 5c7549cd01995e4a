package practice

import (
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/practice"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/model/modeltest"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
	"huffman-playground/web/view/viewtest"
)

const built = modeltest.Textbook + "&moves=4-5,1-2,3-6,7-8,0-9"

func TestReplayMakesValidMoves(t *testing.T) {
	const query = modeltest.Textbook + "&moves=4-5,4-1,1-2"
	e := Replay(modeltest.Open(t, query), modeltest.Parse(t, query), lang.English)
	if link.WriteGroups(e.game.Moves) != "4-5" || e.Done() || e.Code != nil {
		t.Errorf("played %v, with the code %v", e.game.Moves, e.Code)
	}
}

func TestRightAnswersAreMarkedRight(t *testing.T) {
	l, state := modeltest.Open(t, built), modeltest.Parse(t, built)
	e := Replay(l, state, lang.English)
	if e.Marks[AskTotal].Grade != exercise.Unanswered || !e.Greedy() {
		t.Fatalf("unanswered: %+v", e)
	}
	// Released links hold these answers, so the word and the digits that are asked for never change.
	state.Answers = [4]string{"1100 111 1101", "bcfe", "224", "300 bits"}
	for i, q := range Replay(l, state, lang.English).Marks {
		if q.Grade != exercise.Right {
			t.Errorf("%q gets %+v", state.Answers[i], q)
		}
	}
}

func tellsCodewords(s *view.Screen) bool {
	return s.Drawing != nil &&
		slices.ContainsFunc(s.Drawing.Shapes, func(shape figure.Shape) bool { return shape.Codeword != "" })
}

func TestWhatIsAskedIsHidden(t *testing.T) {
	e := exerciseOf(openView(t, built).Screen)
	words := "&answer1=" + e.Questions[AskEncode].Key + "&answer2=" + e.Questions[AskDecode].Key
	for more, want := range map[string][2]bool{
		"":                                 {false, false},
		words:                              {true, false},
		words + "&answer3=224&answer4=300": {true, true},
		"&solution=1":                      {true, true},
		"&show=tree":                       {true, true},
	} {
		if s := openView(t, built+more).Screen; want != [2]bool{tellsCodewords(s), !s.HidesCode} {
			t.Errorf("%q: showing the codewords and the code table is not %v", more, want)
		}
	}
}

func TestTheDummiesWaitToBeCounted(t *testing.T) {
	if openView(t, "kind=ternary&size=6").Screen.Drawing != nil ||
		openView(t, "kind=ternary&size=6&answer1=1&checked=1").Screen.Game == nil {
		t.Error("the forest should show once the first answer is right, and only then")
	}
}

func TestAQuestionPrintsWithoutItsAnswer(t *testing.T) {
	for _, kind := range practice.Kinds() {
		for _, more := range []string{"", "&solution=1"} {
			s := openView(t, "seed=1&kind="+string(kind)+more)
			d, printed := drillOf(s.Screen), s.Text()
			// An answer is told in the last line of its solution, and nowhere else.
			if got, want := strings.Count(printed, "Answer:"), len(d.Questions); more != "" && got != want || more == "" && got != 0 {
				t.Errorf("%s%s has %d answers:\n%s", kind, more, got, printed)
			}
			says := func(m lang.Message) bool { return strings.Contains(printed, m.Spans(lang.English)[0].Text[:6]) }
			if !says(d.Task) || !says(d.Questions[len(d.Questions)-1].Ask) {
				t.Errorf("%s%s lacks its task or its question:\n%s", kind, more, printed)
			}
			if key := d.Questions[len(d.Questions)-1].Key; more == "" && len(key) > 3 && strings.Contains(printed, key) {
				t.Errorf("%s gives away %s:\n%s", kind, key, printed)
			}
		}
	}
}

func TestOnesOwnTreePrintsWithoutItsTotal(t *testing.T) {
	for more, want := range map[string]bool{"": false, "&solution=1": true} {
		printed := openView(t, built+more).Text()
		if !strings.Contains(printed, "What does your code cost") || strings.Contains(printed, "224") != want {
			t.Errorf("%q prints as\n%s", more, printed)
		}
	}
}

func TestTheMenuHasEveryKindOnce(t *testing.T) {
	var listed []practice.Kind
	for _, topic := range exercise.Topics {
		listed = append(listed, topic.Kinds...)
	}
	slices.Sort(listed)
	if !slices.Equal(listed, slices.Sorted(slices.Values(practice.Kinds()))) {
		t.Errorf("the menu has %v", listed)
	}
}

func TestEveryKindHidesItsCodeUntilItIsAnswered(t *testing.T) {
	for _, kind := range practice.Kinds() {
		r := openView(t, "level=3&seed=1&kind="+string(kind))
		for i, q := range drillOf(r.Screen).Questions {
			if r.Outcome.Decided || !r.HidesCode || tellsCodewords(r.Screen) {
				t.Fatalf("%s gives its answer away, or is decided too soon", kind)
			}
			if q.Form == exercise.OneOf {
				r.Press("choose", q.Key)
			} else {
				r.Change(func(state *link.State) { state.Answers[i] = q.Key })
				r.Press("check")
			}
		}
		if !r.Outcome.Decided || !r.Outcome.Right || r.HidesCode {
			t.Errorf("%s ends as %+v", kind, r.Outcome)
		}
	}
}

func TestWhatCountsAsAMiss(t *testing.T) {
	for query, missed := range map[string]bool{
		"kind=total&answer1=7&checked=1": true, "kind=total&solution=1": true, "kind=build&seed=1&moves=0-1,2-6,3-7,4-8": true,
		"kind=total&answer1=7": false, "kind=total&answer1=7 %2B 1&checked=1": false, "kind=total&hint=1": false,
	} {
		if got := openView(t, query).Outcome; got.Decided != missed || missed && got.Right {
			t.Errorf("%s gives %+v", query, got)
		}
	}
}

const costly = "moves=4-5,1-2,6-7,0-3,8-9"

func TestWhatTheCoachSays(t *testing.T) {
	for query, want := range map[string][]string{
		"moves=4-5,2-6":                         {"Not the lightest", "b (13)", "14 + 26 = 40"},
		"moves=4-5,1-2&hint=1":                  {"d (16)"},
		"moves=4-5,2-6,1-3,7-8,0-9":             {"Not greedy, and still optimal"},
		costly:                                  {"costs more than Huffman’s"},
		costly + "&answer3=239":                 {"15 more than the optimal 224", "14 + 25 + 39 + 61 + 100 = 239"},
		"text=abcd&moves=1-3,0-2,4-5&answer3=8": {"this is a Huffman tree", "8 bits"},
		"kind=total&size=20":                    {"20"},
	} {
		openView(t, query).Want(want...)
	}
}

func TestTheCodeTableIsNotExportedWhileItsQuestionsAreOpen(t *testing.T) {
	table, _ := export.Find(export.Formats, "md")
	if text := table.Write(openView(t, built).Screen); text != "" {
		t.Errorf("the export is\n%s", text)
	}
	if text := table.Write(openView(t, built+"&solution=1").Screen); !strings.Contains(text, "224") {
		t.Errorf("with the solution, the export is\n%s", text)
	}
}

func TestAWrongTreeIsNotHeadedHuffman(t *testing.T) {
	table := view.CodeTable(openView(t, costly+"&solution=1").Screen, []int{0})
	if got := table.Columns[4].Heading + " " + table.Total[5].Text; got != "codeword 239" {
		t.Errorf("the table has %s", got)
	}
}

func TestTheWorkedSolutionIsOfARightTree(t *testing.T) {
	r := openView(t, costly)
	r.Screen = solved(r.Screen)
	r.Want("this is a Huffman tree", "Answer: 224 bits")
}

func TestAQuestionStandsInFrontOfTheUsersInput(t *testing.T) {
	r := openView(t, "weights=x:1,y:2&arity=4&block=2&kind=total&seed=1")
	if r.Coding.Arity != 2 || len(r.Coding.Symbols) != 6 {
		t.Errorf("the question has %d digits and the symbols %v", r.Coding.Arity, r.Coding.Symbols)
	}
	r.Press("own-input")
	if got := r.Asked.String(); got != "view=practice&arity=4&block=2&weights=x:1,y:2" {
		t.Errorf("leaving finds %s", got)
	}
}

func openView(t *testing.T, query string) *viewtest.Reader {
	t.Helper()
	return viewtest.Open(t, View, "view=practice&"+query)
}

func TestQuestionsOnOnesOwnInput(t *testing.T) {
	const own = "own=1&seed=7&text=MISSISSIPPI"
	r := viewtest.Open(t, View, own+"&kind=total&answer1=21&checked=1")
	if !r.Outcome.Decided || !r.Outcome.Right {
		t.Errorf("21 bits gives %+v", r.Outcome)
	}
	if s := viewtest.Open(t, View, own+"&arity=4&method=shannon&kind=build").Screen; s.Game.Size != 2 || len(s.Coding.Symbols) != 4 {
		t.Errorf("the forest has %v, to merge %d at a time", s.Coding.Symbols, s.Game.Size)
	}
	for query, want := range map[string]string{
		own + "&kind=lengths": "does not use your input", "own=1&kind=total&text=abab": "at least 3", own + "&moves=1-2": "M (1)",
		"own=1&kind=saving&weights=x:1/3,y:1/2,z:1/6&solution=1": "(2 − 3/2) / 2, which is 25%",
	} {
		viewtest.Open(t, View, query).Want(want)
	}
	r = viewtest.Open(t, View, "unfold="+exercise.Menu)
	r.Press("own")
	r.Change(func(state *link.State) { state.Kind, state.Seed, state.Solution = practice.Total, "123", true })
	r.Want("Answer: 224 bits")
}
