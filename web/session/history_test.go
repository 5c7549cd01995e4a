package session_test

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

const typedTable, sentence = "x: 3\ny: 4\nz: 9", "a sentence of my own"

func TestUndoReturnsWhatWasReplaced(t *testing.T) {
	file := func(name, content string) func(*session.Session) {
		return func(s *session.Session) { read(s, choose(s, name, content)) }
	}
	press := func(moves ...string) func(*session.Session) { return func(s *session.Session) { play(s, moves...) } }
	table, code := []string{"tab 1", "weights=" + typedTable}, []string{"view decode", "tab 3", "code=x:0,y:1", "text=xyx"}
	for name, c := range map[string]struct {
		typing  []string
		replace func(*session.Session)
	}{
		"a table by a file":         {table, file("a.csv", "a,1\nb,2")},
		"a code by a file":          {code, file("a.txt", "a 0\nb 10\nc 11\n")},
		"a hidden table by example": {append(table, "tab 0"), press("example 0")},
		"a table by the counts":     {table, press("recount")},
		"a table by a paste":        {table, press("weights=p 1")},
		"an option":                 {table, press("arity=3")},
		"answers by a keystroke":    {[]string{"view practice", "answer1=0110"}, press("weights=a:1,b:2")},
	} {
		s := open("")
		play(s, c.typing...)
		before := s.Editor.Input
		if c.replace(s); s.Editor.Input == before {
			t.Errorf("%s: nothing was replaced", name)
		}
		if play(s, "undo"); s.Editor.Input != before {
			t.Errorf("%s: Undo gives #%s", name, s.Editor.State)
		}
	}
}

// boxes returns what the main box holds at each entry of the history, and ends at the last.
func boxes(s *session.Session) (held []string) {
	for s.Editor.History.CanUndo() {
		play(s, "undo")
	}
	for {
		held = append(held, cmp.Or(s.Editor.State.Weights.Value, s.Editor.State.Text.Value))
		if !s.Editor.History.CanRedo() {
			return held
		}
		play(s, "redo")
	}
}

func TestWhatMakesAnEntry(t *testing.T) {
	paste := "a" + strings.Repeat(" word", 10)
	for name, c := range map[string]struct {
		moves, want []string
		stops       int
	}{
		"a run of typing":        {[]string{"text=ab", "text=abc", "text=axbc"}, []string{"a", "axbc"}, 0},
		"a turn to erasing":      {[]string{"text=abc", "text=ab", "text=a", "text=ax"}, []string{"a", "abc", "ax"}, 0},
		"typing over it all":     {[]string{"text=abc", "text=x", "text=xy"}, []string{"a", "abc", "xy"}, 1},
		"a paste":                {[]string{"text=" + paste, "text=" + paste + "s"}, []string{"a", paste, paste + "s"}, 0},
		"steps and sections":     {[]string{"text=abc", "step back", "unfold=heap"}, []string{"a", "abc"}, 0},
		"views":                  {[]string{"view decode", "view check", "view tree"}, []string{"a"}, 3},
		"an option":              {[]string{"ties=newest"}, []string{"a", "a"}, 1},
		"typing after Undo":      {[]string{"text=ab", "undo", "text=ac"}, []string{"a", "ac", "ab"}, 1},
		"moves":                  {[]string{"text=abc", "view practice", "pick 0", "pick 1"}, []string{"a", "abc"}, 1},
		"moves that are dropped": {[]string{"text=abc", "view practice", "pick 0", "pick 1", "take-back"}, []string{"a", "abc", "abc"}, 2},
	} {
		s := open("text=a")
		play(s, c.moves...)
		stops := s.Editor.History.Stops
		if got := boxes(s); !slices.Equal(got, c.want) || stops != c.stops {
			t.Errorf("%s: the entries are %q, with %d stops for Back", name, got, stops)
		}
	}
}

func TestTheBareAddressOpensOnItsOwnText(t *testing.T) {
	for _, c := range []struct {
		from  string
		moves []string
		want  string
	}{
		{"", nil, "text=abracadabra"},
		{"top", []string{"view decode"}, "view=decode&text=abracadabra"},
		{"", []string{"view check"}, "view=check&text=abracadabra"},
		{"", []string{"step back", "view check", "code=a:0,b:1", "view practice", "view tree"}, "step=3&text=abracadabra"},
		{"", []string{"tab 1", "tab 0"}, "text=abracadabra"},
		{"lang=it", nil, "lang=it"},
		{"embed=1", nil, "v=1"},
	} {
		s := open(c.from)
		if play(s, c.moves...); s.Sharing.URL() != "https://example.edu/#"+c.want {
			t.Errorf("%q lead from #%s to %s", c.moves, c.from, s.Sharing.URL())
		}
	}
	wantTotal(t, open("v=1"), "132")
}

func TestBackReturnsToAViewAndLosesNoTable(t *testing.T) {
	s := open("text=abc")
	first, address := s.Editor.History.ID(), s.Sharing.Addressed()
	play(s, "view compare")
	if s.Return(first, address); s.Editor.State != address {
		t.Errorf("Back gives #%s", s.Editor.State)
	}
	play(s, "tab 1", "weights="+typedTable)
	s.Return(first, address)
	if play(s, "tab 1"); !slices.Contains(boxes(s), typedTable) {
		t.Errorf("the entries are %q", boxes(s))
	}
}

func TestASentenceOutlivesTwoFiles(t *testing.T) {
	s := open("")
	play(s, "text="+sentence)
	read(s, choose(s, "a.txt", "the first file"))
	play(s, "view compare")
	read(s, choose(s, "b.txt", "the second file"))
	if play(s, "undo"); s.Editor.Screen.File == nil || s.Editor.Screen.File.Head != "the first file" {
		t.Error("the first file is gone")
	}
	if play(s, "tab 0"); s.Editor.State.Text.Value != sentence {
		t.Errorf("the text is %q", s.Editor.State.Text.Value)
	}
}

// reload returns the session that a page has after a reload.
func reload(s *session.Session) *session.Session {
	fragment, _ := session.Fragment(s.Sharing.Addressed())
	again := open(fragment)
	again.Resume(s.Save(1<<20), s.Editor.History.ID())
	return again
}

func TestAReloadKeepsEveryTabAndTheHistory(t *testing.T) {
	const pasted = "symbol\tcount\r\nx\t3\r\ny\t4"
	s := open("")
	play(s, "text="+sentence, "tab 1", "weights="+pasted, "arity=3", "undo")
	s = reload(s)
	if state := s.Editor.State; state.Weights.Value != pasted || state.Arity != 0 {
		t.Errorf("a reload gives #%s", state)
	}
	if play(s, "redo", "tab 0"); s.Editor.State.Text.Value != sentence || s.Editor.State.Arity != 3 {
		t.Errorf("Redo and the Text tab give #%s", s.Editor.State)
	}
}

func TestNoFileOrReloadWritesToADraft(t *testing.T) {
	for name, content := range map[string]string{"a.txt": "the file", "a.csv": "a,1\nb,2", "long.txt": strings.Repeat("ab", 9000)} {
		for _, reloaded := range []bool{false, true} {
			s := open("")
			play(s, "text="+sentence, "tab 1", "weights="+typedTable)
			read(s, choose(s, name, content))
			total := s.Editor.Coding().Total.String()
			if reloaded {
				s = reload(s)
			}
			wantTotal(t, s, total)
			if play(s, "tab 3", "tab 0"); s.Editor.State.Text.Value != sentence {
				t.Errorf("after %s, the text is %q", name, s.Editor.State.Text.Value)
			}
			if play(s, "tab 1"); s.Editor.State.Weights.Value != typedTable {
				t.Errorf("after %s, the table is %q", name, s.Editor.State.Weights.Value)
			}
		}
	}
}

func TestAFilesTableStaysInATabWithoutADraft(t *testing.T) {
	s := withFile("", "a.csv", "a,1\nb,2")
	play(s, "tab 0", "tab 1")
	wantTotal(t, s, "3")
}

func TestTextsOnBothSidesOfAFileOutliveAReload(t *testing.T) {
	s := open("")
	play(s, "text="+sentence)
	read(s, choose(s, "a.txt", "the file"))
	play(s, "tab 0", "text=another")
	s = reload(s)
	if play(s, "undo", "undo"); len(s.Editor.Notes.Problems) != 1 {
		t.Error("nothing says that the file is gone")
	}
	if got := boxes(s); !slices.Equal(got, []string{"abracadabra", sentence, "", sentence, "another"}) {
		t.Errorf("the entries are %q", got)
	}
}

func TestNoTreeStandsInForALostFile(t *testing.T) {
	var manySymbols []rune // too many for the address
	for r := range rune(5000) {
		manySymbols = append(manySymbols, '一'+r)
	}
	for _, c := range []struct{ content, before, after string }{
		{"the file", "tab 0", "undo"},
		{"the file", "tab 0", "undo,view compare"},
		{"the file", "tab 0", "undo,view check"},
		{"the file", "view check,code={0 1}", "view tree"},
		{string(manySymbols), "view tree", "view tree"},
	} {
		s := withFile("", "a.txt", c.content)
		play(s, strings.Split(c.before, ",")...)
		s = reload(s)
		play(s, strings.Split(c.after, ",")...)
		if problems := s.Editor.Notes.Problems; len(problems) != 1 || !strings.Contains(problems[0].Error(), "a.txt") {
			t.Errorf("%q, a reload and %q give the problems %v", c.before, c.after, problems)
		}
		if s.Editor.Coding() != nil || open(s.Sharing.Linked().Fragment()).Editor.Coding() != nil {
			t.Errorf("%q, a reload and %q show the tree of #%.100s", c.before, c.after, s.Editor.Screen.State)
		}
		if play(s, "view tree", "text=abc"); s.Editor.Notes.Problems != nil {
			t.Errorf("typing leaves the problems %v", s.Editor.Notes.Problems)
		}
	}
}

func TestAPageThatBackWakesLearnsOfLaterOnes(t *testing.T) {
	first, second := open("text=one"), open("text=two")
	second.Resume(first.Save(1<<20), "")
	first.Resume(second.Save(1<<20), "")
	if first.Editor.State.Text.Value != "one" || !slices.Equal(boxes(first), []string{"one", "two"}) {
		t.Errorf("the entries are %q", boxes(first))
	}
}

func TestTheHistoryAndItsRecordKeepToTheirBudgets(t *testing.T) {
	s := open("")
	for i := range 1100 {
		s.Open("text=" + strconv.Itoa(i))
	}
	play(s, "undo")
	for _, budget := range []int{0, 5000} {
		saved, again := s.Save(budget), open("")
		again.Resume(saved, s.Editor.History.ID())
		if h := again.Editor.History; h.Now() != s.Editor.Input || h.CanUndo() != (budget > 0) || h.CanRedo() != (budget > 0) {
			t.Errorf("a budget of %d gives #%s", budget, h.Now().State)
		}
		if len(saved) > budget+len(s.Save(0)) {
			t.Errorf("a budget of %d gives %d bytes", budget, len(saved))
		}
	}
	if held := boxes(s); len(held) != 1000 || held[999] != "1099" {
		t.Errorf("%d entries are kept", len(held))
	}
}

func FuzzResume(f *testing.F) {
	f.Add("exam=v%3D1\nid=a&state=text%3Dab&check=code%3Da&draft0=text%3Dab\nid=b&file=x&state=view%3Dcheck\nid=c")
	f.Fuzz(func(t *testing.T, saved string) {
		s := open("")
		s.Resume(saved, "b")
		id := s.Editor.History.ID()
		if boxes(s); !s.Return(id, link.Default()) {
			t.Errorf("the entry %q is gone", id)
		}
	})
}

func TestTheAddressHasATableAsReadUnlessItIsInDoubt(t *testing.T) {
	for pasted, want := range map[string]string{"symbol;p\nx;0,5\ny;0,5": "x:0.5\ny:0.5", "x 5 1\ny 3 2\nz 1 4": "x 5 1\ny 3 2\nz 1 4"} {
		s := open("")
		play(s, "tab 1", "weights="+pasted)
		fragment, _ := session.Fragment(s.Sharing.Addressed())
		if other := open(fragment).Editor; other.State.Weights.Value != want || other.Coding().Doubtful != (pasted == want) {
			t.Errorf("%q has the address #%s", pasted, fragment)
		}
	}
}

func TestChosenMergesHoldAsLongAsTheWeights(t *testing.T) {
	const table, text = "weights=a:1,b:1,c:2,d:2", "text=abccdd"
	for _, c := range []struct {
		from  string
		moves []string
		holds bool
	}{
		{table, []string{"text=abc"}, true},
		{table, []string{table + "\n"}, true},
		{table, []string{"tab 0", "tab 1"}, true},
		{table, []string{"tab 3", "tab 1", "view decode"}, true},
		{table, []string{table + ",e", table + ",e:1", table}, true},
		{text, []string{"tab 1"}, true},
		{text, []string{"tab 1", "tab 0", "text=dcabcd"}, true},
		{text, []string{"unit=byte", "arity=3", "arity=2"}, true},
		{table, []string{"arity=3"}, false},
		{table, []string{table + "0"}, false},
		{table, []string{"tab 0"}, false},
		{table, []string{"tab 0", "ties=newest", "tab 1"}, false},
		{table, []string{"tab 0", "tab 1", "steer=", "text=abc"}, false},
	} {
		s := open("steer=1-1-0&" + c.from)
		chosen := s.Editor.Coding().Code
		if slices.Equal(chosen, open(c.from).Editor.Coding().Code) {
			t.Fatal("the choice changes nothing")
		}
		play(s, c.moves...)
		if holds := s.Editor.State.Steer != ""; holds != c.holds || holds && !slices.Equal(s.Editor.Coding().Code, chosen) {
			t.Errorf("%q lead from #%s to #%s", c.moves, c.from, s.Editor.State)
		}
	}
}

func TestCheckLendsTheWeightsOfATextOnlyToItsOwnSymbols(t *testing.T) {
	for _, s := range []*session.Session{open("text=aabc"), open("view=check&text=aabc")} {
		play(s, "view check")
		for _, c := range [][2]string{{"x:0,y:1", "0"}, {"a:0,b:10,c:11", "6"}, {"0, 1", "0"}, {"a:00,b:01,c:1", "7"}} {
			play(s, "code="+c[0])
			wantTotal(t, s, c[1])
		}
		if play(s, "code=a:0,b:1"); s.Editor.Refusal().Phrase != lang.NoCodewordFor {
			t.Errorf("a forgotten symbol gives %v", s.Editor.Refusal())
		}
	}
}

func TestAnImprovedCodeKeepsItsCounts(t *testing.T) {
	s := open("view=check")
	play(s, "code=symbol,count,code\nx,1,0\ny,5,10\nz,9,11", "improve")
	wantTotal(t, s, "21")
}

func TestTheOpeningSentenceIsNoMessage(t *testing.T) {
	s := open("view=decode")
	if play(s, "tab 3", "code=x:0,y:1"); s.Editor.State.Text.Set || s.Editor.Coding().Unspelled != nil {
		t.Errorf("the message is %q", s.Editor.State.Text.Value)
	}
}

func TestCodewordsAmongLengthsAreCodewords(t *testing.T) {
	for typed, ofLengths := range map[string]bool{"0, 01, 11": false, "0, 10, 11": false, "1, 1": true, "1, 2, 10": true} {
		s := open("view=check&lengths=a:2,b:1")
		for i := range typed {
			key := map[bool]string{true: "lengths=", false: "code="}[s.Editor.State.Code.OfLengths]
			play(s, key+typed[:i+1])
		}
		if s.Editor.Coding() == nil || s.Editor.Coding().OfLengths != ofLengths {
			t.Errorf("%q: being lengths is not %t", typed, ofLengths)
		}
	}
}

func TestExamSettingsOutliveTheLanguageAndTravelInALink(t *testing.T) {
	s := open("text=abc")
	play(s, "share sheets")
	s.Apply(func() { s.Exam.Set("sheets", "7") })
	s.Apply(func() { s.Exam.Set("level", "3") })
	want := s.Exam.Request
	if play(s, "share ", "lang=it", "share sheets"); s.Exam.Request != want || s.Exam.Language() != lang.Italian {
		t.Errorf("the request is %s", s.Exam.Request)
	}
	if strings.Contains(s.Sharing.URL(), want.Seed) {
		t.Error("the page's link has the seed of the exam")
	}
	_, fragment, _ := strings.Cut(s.Exam.URL(), "#")
	if other := open(fragment); other.Sharing.Section != "sheets" || other.Exam.URL() != s.Exam.URL() {
		t.Errorf("#%s opens %q", fragment, other.Sharing.Section)
	}
}

func TestABinaryFilesAdaptiveLinkOpensItsStaticTree(t *testing.T) {
	s := withFile("method=fgk&unit=byte", "a.bin", "\x00\xff\xfe\x00")
	if !s.Sharing.LinksStaticCode() || s.Editor.Tab() != session.FileTab {
		t.Error("Share does not own up")
	}
	wantTotal(t, open(s.Sharing.Linked().String()), "6")
}

func TestTypedDigitsOutliveAnEditInAnotherView(t *testing.T) {
	s := open("view=decode&text=abc&bits=0110")
	if play(s, "view tree", "text=abcd", "view decode"); s.Editor.State.Bits != link.Typed("0110") {
		t.Errorf("the link is #%s", s.Editor.State)
	}
}

func TestCheckKeepsTheCodeWhenTheInputChangesElsewhere(t *testing.T) {
	const own = "a 1\nb 01\nc 00"
	for text, weights := range map[string]string{"aabcc": "a: 2\nb: 1\nc: 2", "other symbols": ""} {
		s := open("")
		play(s, "text=aabc", "view check", "code="+own, "view tree", "text="+text, "view check")
		if got := s.Editor.Screen.State; got.Code.Value != own || strings.TrimSpace(got.Weights.Value) != weights {
			t.Errorf("after %q, Check has #%s", text, got)
		}
		if play(s, "view tree"); s.Editor.State.Text.Value != text {
			t.Errorf("after %q, Tree has #%s", text, s.Editor.State)
		}
	}
}
