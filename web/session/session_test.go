package session_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
	"huffman-playground/web/view/views"
	"huffman-playground/web/view/viewtest"
)

const sixLetters = "weights=a:45,b:13,c:12,d:16,e:9,f:5"

func open(fragment string) *session.Session {
	return session.New(views.All, session.Place{Address: "https://example.edu/", Language: lang.English}, fragment)
}

// play runs actions by the names of their controls: "tab 1" is a button and its
// argument, and "text=abc" an edit.
func play(s *session.Session, moves ...string) {
	for _, move := range moves {
		name, arg, _ := strings.Cut(move, " ")
		if key, value, is := strings.Cut(strings.TrimPrefix(move, "set "), "="); is {
			name, arg = key, value
		}
		n, _ := strconv.Atoi(arg)
		e := s.Editor
		action, special := map[string]func(){
			"step":     func() { e.GoToStep(e.Screen.Step + map[string]int{"back": -1, "next": 1}[arg]) },
			"tab":      func() { e.GoToTab(session.Tab(n)) },
			"file":     s.Files.Show,
			"view":     func() { e.GoToView(slices.Index(link.Views, arg)) },
			"example":  func() { e.OpenExample(e.Screen.View.Examples[n]) },
			"flip":     func() { view.Flip(n).Run(&e.State) },
			"improve":  func() { viewtest.ActionOf(e.Screen, "improve").Run(&e.State) },
			"pick":     func() { e.Screen.Game.Pick(&e.State, n) },
			"share":    func() { s.Sharing.Show(arg) },
			"panel":    func() { s.Sharing.TogglePanel(1 << slices.Index(link.OptionOf("show").Names(), arg)) },
			"encoding": func() { s.Files.ChooseEncoding(arg) },
			"as-table": func() { s.Files.ReadAs(n == 1) },
			"take-back": func() {
				undo, _ := e.Screen.Game.TakeBackButtons()
				undo.Action.Run(&e.State)
			},
			"undo": e.Undo, "redo": e.Redo, "reset": e.Reset, "recount": e.Recount,
			"play": s.Player.TogglePlay, "cancel": s.Files.Cancel,
		}[name]
		switch {
		case special:
			s.Apply(action)
		case name == "text" || name == "weights" || name == "code" || name == "lengths":
			s.Edit(func() { e.Type(name, arg) })
		default:
			s.Apply(func() { e.Set(name, arg) })
		}
	}
}

func wantTotal(t *testing.T, s *session.Session, want string) {
	t.Helper()
	if s.Editor.Screen.Coding == nil || s.Editor.Screen.Stale {
		t.Fatalf("no total, want %s: %v", want, s.Editor.Screen.Refusal)
	}
	if got := s.Editor.Screen.Coding.Total.String(); got != want {
		t.Errorf("the total is %s, want %s", got, want)
	}
}

func TestMovesLeadToALink(t *testing.T) {
	for _, c := range []struct {
		name, from string
		moves      []string
		want       string
	}{
		{"typing ends the steps", "text=abc&step=1", []string{"text=abcd"}, "text=abcd"},
		{"the last step is left out", "text=abc&step=1", []string{"step next", "step next"}, "text=abc"},
		{"steps stop at 0", "text=abc&step=1", []string{"step back", "step back"}, "text=abc&step=0"},
		{"a language keeps the step", "text=abc&step=1", []string{"set lang=it"}, "text=abc&step=1&lang=it"},
		{"a method ends the steps", "text=abc&step=1", []string{"method=fixed"}, "text=abc&method=fixed"},
		{"a tie rule keeps the step", "text=abc&step=1", []string{"ties=newest"}, "text=abc&step=1&ties=newest"},
		{"binary is left out", "text=abc&arity=3", []string{"arity=2"}, "text=abc"},
		{"a table starts from the counts", "text=aab", []string{"tab 1"}, "weights=a: 2\nb: 1"},
		{"an untouched table follows the text", "text=aab", []string{"tab 1", "tab 0", "text=c", "tab 1"}, "weights=c: 1"},
		{"an edited table is kept", "text=aab", []string{"tab 1", "weights=x 1", "tab 0", "text=c", "tab 1"}, "weights=x 1"},
		{"an example keeps the text for its tab", "text=mine", []string{"example 0", "tab 0"}, "text=mine"},
		{"a view takes the input and not the step", "text=abc&step=1", []string{"view decode"}, "view=decode&text=abc"},
		{"a view is found as it was left", "text=abc&step=1", []string{"view decode", "view tree"}, "text=abc&step=1"},
		{"unless the input changed", "text=abc&step=1", []string{"view decode", "text=abcd", "view tree"}, "text=abcd"},
		{"a checked code stays behind", "text=ab", []string{"view check", "code=a:0,b:10", "view tree"}, "text=ab"},
		{"unless it is to be decoded", "view=check&code=a:0,b:10", []string{"view decode"}, "view=decode&code=a:0,b:10"},
		{"a second flip undoes the first", "view=decode&bits=0011", []string{"flip 2", "flip 2"}, "view=decode&bits=0011"},
		{"two picks are a merge", "view=practice", []string{"pick 5", "pick 4", "pick 0"}, "view=practice&moves=5-4&pick=0"},
		{"undo drops a pick before a merge", "view=practice&moves=5-4&pick=0", []string{"take-back"}, "view=practice&moves=5-4"},
		{"reset returns to the link", "embed=1&text=abc&step=1", []string{"tab 1", "arity=3", "reset"}, "embed=1&text=abc&step=1"},
	} {
		s := open(c.from)
		play(s, c.moves...)
		got, _ := session.Fragment(s.Sharing.Addressed())
		if want, _ := session.Fragment(open(c.want).Sharing.Addressed()); got != want {
			t.Errorf("%s: the link is %s, want %s", c.name, got, want)
		}
	}
}

func TestPlayStartsOverAndStopsAtTheEnd(t *testing.T) {
	s := open(sixLetters)
	play(s, "play")
	for step := range 5 {
		if !s.Player.Playing || s.Editor.Screen.Step != step {
			t.Fatalf("at step %d, playing: %t; want step %d", s.Editor.Screen.Step, s.Player.Playing, step)
		}
		s.Apply(s.Player.Tick)
	}
	if s.Player.Playing || !s.Player.Announce {
		t.Errorf("at the end, playing: %t, announced: %t", s.Player.Playing, s.Player.Announce)
	}
}

func TestOnlyAnEditKeepsTheLastGoodTree(t *testing.T) {
	s := open(sixLetters)
	if play(s, "weights=a:-1"); !s.Editor.Screen.Stale || s.Editor.Screen.Coding == nil {
		t.Error("a bad edit lost the tree")
	}
	if s.Open("weights=a:-1"); s.Editor.Screen.Coding != nil || s.Editor.Refusal().IsZero() {
		t.Error("a bad link shows another link's tree")
	}
}

func TestSharedLinksDropOrAddTheFrame(t *testing.T) {
	s := open("embed=1&show=tree&text=abc")
	play(s, "share embed", "panel table", "panel tree", "panel table") // the last panel stays
	if got := s.Sharing.URL(); got != "https://example.edu/#text=abc" {
		t.Errorf("the link is %s", got)
	}
	if _, fragment, _ := strings.Cut(s.Sharing.EmbedURL(), "#"); open(fragment).Editor.State != open("embed=1&show=table&text=abc").Editor.State {
		t.Errorf("the embed is %s", fragment)
	}
}

func TestAnUntickedRowStaysOutWhileLinesAreTyped(t *testing.T) {
	const table, line = "x 5\ny 3\nz 1", "\nw 12\n"
	s := open("read=skip:2&weights=" + table)
	for i := range line {
		play(s, "weights="+table+line[:i+1])
	}
	for i := range line {
		play(s, "weights="+strings.Replace(line[:i+1], "w", "v", 1)+table+line)
	}
	if c := s.Editor.Coding(); s.Editor.Screen.Stale || !slices.Equal(c.Symbols, []string{"v", "x", "z", "w"}) {
		t.Errorf("the link is #%s", s.Editor.State)
	}
}

func TestChoicesOutliveAnEditButNotAnotherTable(t *testing.T) {
	for edit, want := range map[string]string{
		"x 5 1\ny 3 20\nz 1 4": "c3:weight,skip:1", "y 3 2\nz 1 4": "c3:weight", "p 1 2\nq 3 4\nr 5 6": "", "": "",
	} {
		s := open("read=c3:weight,skip:1&weights=x 5 1\ny 3 2\nz 1 4")
		if play(s, "weights="+edit); s.Editor.State.Weights.Choices != want {
			t.Errorf("after %q the choices are %q, want %q", edit, s.Editor.State.Weights.Choices, want)
		}
	}
}

func TestSampleWeightsGiveWayToTheUsersCode(t *testing.T) {
	s := open("view=check")
	for _, c := range [][2]string{
		{"0, 10, 11", "0"}, {"a:0,b:101,c:100,d:111,e:1101,f:1100", "224"}, {"x:0,y:1", "0"},
		{"symbol a b c d e f\ncount 57 13 12 24 9 5\ncode 0 101 100 111 1101 1100", "260"},
	} {
		play(s, "code="+c[0])
		wantTotal(t, s, c[1])
	}
	if play(s, "weights=q:1", "code=x:0,y:1"); s.Editor.Refusal().IsZero() {
		t.Error("the user's own weights were set aside")
	}
}
