package link

import (
	"math/rand/v2"
	"net/url"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/web/lang"
)

func with(change func(*State)) State {
	s := Default()
	change(&s)
	return s
}

func textOnly(text string) State { return with(func(s *State) { s.Text = Typed(text) }) }

func phrases(problems []error) []lang.Phrase {
	var all []lang.Phrase
	for _, problem := range problems {
		all = append(all, lang.Explain(problem).Phrase)
	}
	return all
}

func TestString(t *testing.T) {
	for want, s := range map[string]State{
		"":                        Default(),
		"text=":                   textOnly(""),
		"text=a+%28b%29%2E":       textOnly("a (b)."),
		"step=0&text=abracadabra": with(func(s *State) { s.Text, s.Step = Typed("abracadabra"), 0 }),
		"weights=a:45,b:13":       with(func(s *State) { s.Weights = Typed("a:45,b:13") }),
		"embed=1&show=tree,steps": with(func(s *State) { s.Embed, s.Show = true, TreePanel|StepsPanel }),
	} {
		if got := s.String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestParse(t *testing.T) {
	packed := pack("text=abc&arity=3")
	ternary := with(func(s *State) { s.Text, s.Arity = Typed("abc"), 3 })
	for _, c := range []struct {
		queries  []string
		want     State
		problems []lang.Phrase
	}{
		{[]string{"#text=100%"}, textOnly("100%"), nil},
		{[]string{"text=%zz%4+%41=é"}, textOnly("%zz%4 A=é"), nil},
		{[]string{"text"}, textOnly(""), nil},
		{[]string{"v=1&unknown=1&&text=abc&amp;arity=+3"}, ternary, nil},
		{[]string{"?text=query&arity=3", "#text=abc"}, ternary, nil},
		{[]string{"view=DECODE"}, with(func(s *State) { s.View = slices.Index(Views, "decode") }), nil},
		{[]string{"z=" + packed}, ternary, nil},
		{[]string{"z=" + packed[:8] + "%0D%0A" + packed[8:] + ")."}, ternary, nil},
		{[]string{"arity=3&z=" + pack("text=abc&arity=5")}, ternary, nil},
		{[]string{"z=" + pack("z="+packed)}, Default(), nil},
		{[]string{"z=!&text=a"}, textOnly("a"), []lang.Phrase{lang.LinkUnreadable}},
		{[]string{"text=a%C3"}, textOnly("a\ufffd"), []lang.Phrase{lang.BrokenCharacter}},
		{[]string{"v=2&text=a"}, textOnly("a"), []lang.Phrase{lang.OtherVersion}},
		{[]string{strings.Repeat("m=0&", 99)}, Default(), slices.Repeat([]lang.Phrase{lang.BadValue}, maxProblems)},
	} {
		if got, problems := Parse(c.queries...); got != c.want || !slices.Equal(phrases(problems), c.problems) {
			t.Errorf("Parse(%.80q) = %q, %v; want %q", c.queries, got, problems, c.want)
		}
	}
}

func TestBadValueIsNamedAndTheRestOpens(t *testing.T) {
	for _, pair := range strings.Fields(`arity=1 arity=37 arity=two block=9 step=-1 step=99999999999999999999 limit=0 unit=nibble
		view= show=tree,forest lang=de theme=blue embed=2 open=a part=5 m=65 power=5 flip=0`) {
		got, problems := Parse(pair + "&text=a")
		if got != textOnly("a") || len(problems) != 1 || !strings.Contains(problems[0].Error(), pair) {
			t.Errorf("%s opens as %q with %v", pair, got, problems)
		}
	}
}

// randomState sets about a third of the keys, each to any value that it takes.
func randomState(r *rand.Rand) State {
	pieces := strings.Split("a|Z|0| |\n|\r|\t|&|=|+|%|%41|#|?|(|)|[|]|<|>|*|_|~|`|\"|'|\\|.|,|:|;|!|-|/|é|🍕|\x00|amp;", "|")
	words := strings.Fields("input,bits 4-5,1-2 3- sideways c2:weight,keep:1")
	s := Default()
	for _, k := range keys {
		for wanted := r.IntN(3) == 0; wanted; {
			value := ""
			switch r.IntN(4) {
			case 3:
				if k.Values != nil {
					value = k.Values[r.IntN(len(k.Values))].Name
				}
			case 0:
				value = strconv.Itoa(r.IntN(1 << r.IntN(8)))
			case 1:
				value = words[r.IntN(len(words))]
			default:
				for range r.IntN([]int{8, 8, 200}[r.IntN(3)]) {
					value += pieces[r.IntN(len(pieces))]
				}
			}
			wanted = !k.read(&s, value).IsZero()
		}
	}
	return s
}

// safe matches what Markdown, chat and e-mail keep whole.
var safe = regexp.MustCompile(`^([A-Za-z0-9%&=+.,:/-]*[A-Za-z0-9=]|)$`)

func checkRoundTrip(t *testing.T, s State) {
	t.Helper()
	written := s.String()
	if got, problems := Parse(written); got != s || problems != nil || !safe.MatchString(written) || strings.Contains(written, "--") {
		t.Fatalf("%q reads as %#v with %v, want %#v", written, got, problems, s)
	}
}

func TestEveryFieldRoundTrips(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	varied, packed := map[string]bool{}, 0
	for range 500 {
		s := randomState(r)
		checkRoundTrip(t, s)
		for field, value := range reflect.ValueOf(s).Fields() {
			varied[field.Name] = varied[field.Name] || !value.Equal(reflect.ValueOf(Default()).FieldByIndex(field.Index))
		}
		if strings.HasPrefix(s.String(), "z=") {
			packed++
		}
	}
	for field, is := range varied {
		if !is {
			t.Errorf("no key sets %s", field)
		}
	}
	if packed == 0 || packed == 500 {
		t.Errorf("%d of the links are packed", packed)
	}
}

func TestOtherReadersAgree(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	for range 100 {
		s := randomState(r)
		values, err := url.ParseQuery(s.query(escape))
		if got, problems := Parse(values.Encode()); err != nil || got != s || problems != nil {
			t.Fatalf("%q: %v, %v", s.query(escape), err, problems)
		}
	}
}

func TestLongestTextFitsInZ(t *testing.T) { checkRoundTrip(t, textOnly(strings.Repeat("%", MaxText))) }

func TestCutOffZKeepsItsStart(t *testing.T) {
	text := ""
	for i := range 200 {
		text += strconv.Itoa(i*i) + " sheep "
	}
	whole, longest := textOnly(text).String(), 0
	for end := len("z="); end < len(whole); end++ {
		got, problems := Parse(whole[:end])
		if !strings.HasPrefix(text, got.Text.Value) || got.Text.Value != text && problems == nil {
			t.Fatalf("cut at %d, the text is %q with %v", end, got.Text.Value, problems)
		}
		if problems != nil {
			longest = max(longest, len(got.Text.Value))
		}
	}
	if longest < len(text)/2 {
		t.Errorf("a cut-off link keeps at most %d of %d bytes", longest, len(text))
	}
}

// Allocations stand for the work done, which a clock would measure unreliably.
func TestSmallZCannotCostMuch(t *testing.T) {
	for want, query := range map[lang.Phrase]string{
		lang.LinkTooLong: "text=" + strings.Repeat("a", 5*maxUnpacked),
		lang.TooManyKeys: strings.Repeat("&", maxUnpacked),
	} {
		bomb := "z=" + pack(query)
		var problems []error
		allocations := testing.AllocsPerRun(1, func() { _, problems = Parse(bomb) })
		if !slices.Equal(phrases(problems), []lang.Phrase{want}) || allocations > 200*maxPairs {
			t.Errorf("%.10s…: %v after %v allocations", query, problems, allocations)
		}
	}
}

func TestLists(t *testing.T) {
	if got := WriteGroups(Groups("4-5,,-1--2-,99999999999999999999")); got != "4-5,1-2,2147483647" {
		t.Errorf("got %q", got)
	}
}

func TestEveryKeyIsDocumented(t *testing.T) {
	page, err := os.ReadFile("../../docs/links.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, k := range keys {
		if !strings.Contains(string(page), "`"+k.Name+"`") {
			t.Errorf("docs/links.md does not mention %s", k.Name)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, query := range []string{"", "#text=100%", "?view=why&part=2&moves=4-5,1-2&text=%F0%9F", "show=tree+bits&v=2", "z=" + pack("weights=a:1&step=1")} {
		f.Add(query)
	}
	f.Fuzz(func(t *testing.T, query string) {
		s, problems := Parse(query)
		for _, problem := range problems {
			if lang.Explain(problem).Phrase == lang.Unexpected || lang.Explain(problem).In(lang.Italian) == "" {
				t.Errorf("%v is not worded", problem)
			}
		}
		checkRoundTrip(t, s)
	})
}

func TestLoadersKeysStayOutsideZ(t *testing.T) {
	s := textOnly(strings.Repeat("abracadabra ", 100))
	s.Embed, s.Lang, s.Theme, s.View = true, "it", "dark", 1
	written := s.String()
	if !strings.HasPrefix(written, "embed=1&lang=it&theme=dark&z=") {
		t.Errorf("the link is %s", written)
	}
	if read, problems := Parse(written); read != s || problems != nil {
		t.Errorf("it reads as %+v, with %v", read, problems)
	}
}

func TestRolesKeepAndResetKeys(t *testing.T) {
	s, _ := Parse("lang=it&embed=1&view=why&part=2&text=ab&arity=3&ties=newest&step=1&moves=1-2&m=5")
	other, _ := Parse("theme=dark&text=c")
	for want, got := range map[string]State{
		"arity=3&text=ab":        s.Only(Input),
		"lang=it&ties=newest":    s.Only(Look | Convention),
		"step=1&moves=1-2":       s.Only(Progress),
		"embed=1&lang=it&text=c": other.With(Look|Layout, s),
	} {
		if got.String() != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestSectionsOpenAndClose(t *testing.T) {
	s := Default()
	s.SetUnfolded("heap", true, false)
	s.SetUnfolded("code", false, true)
	s, _ = Parse(s.String())
	if s.Unfold != "heap,no-code" || !s.Unfolded("heap", false) || s.Unfolded("code", true) || !s.Unfolded("other", true) {
		t.Errorf("the link has %q", s.Unfold)
	}
	if s.SetUnfolded("heap", false, false); s.Unfold != "no-code" {
		t.Errorf("a section that is closed as usual stays in %q", s.Unfold)
	}
}

func TestSplitAddress(t *testing.T) {
	for url, want := range map[string][3]string{
		"https://a.edu/h/#text=a?b#c":                      {"https://a.edu/h/", "", "text=a?b#c"},
		"https://a.edu/h/?text=ab&utm_source=x&fbclid=1":   {"https://a.edu/h/", "text=ab", ""},
		"https://a.edu/h/?embed=1":                         {"https://a.edu/h/", "embed=1", ""},
		"https://a.edu/h/huffman.html?embed=1":             {"https://a.edu/h/huffman.html", "", ""},
		"https://a.edu/h/huffman.html?embed=1#text=a":      {"https://a.edu/h/huffman.html", "embed=1", "text=a"},
		"https://a.edu/pluginfile.php?file=/7/h&embed=1#x": {"https://a.edu/pluginfile.php?file=/7/h", "", "x"},
	} {
		if address, query, fragment := SplitAddress(url); [3]string{address, query, fragment} != want {
			t.Errorf("%s: got %q, %q and %q, want %q", url, address, query, fragment, want)
		}
	}
}

func TestAValueOfZOpensWithOrWithoutItsEscapes(t *testing.T) {
	s := textOnly(strings.Repeat("abracadabra ", 100))
	escaped := strings.TrimPrefix(s.String(), "z=")
	if !strings.Contains(escaped, "%5F") {
		t.Fatalf("%s has no underscore to escape", escaped)
	}
	for _, z := range []string{escaped, unescape(escaped)} {
		if got, problems := Parse("z=" + z); got != s || problems != nil {
			t.Errorf("%s reads as %q, with %v", z, got, problems)
		}
	}
}

func TestAnOptionOffersOnlyValuesThatItTakesAndCanWord(t *testing.T) {
	for _, k := range keys {
		if k.Label == "" {
			continue
		}
		for _, value := range k.Offers(Situation{State: Default(), Longest: 3}) {
			s := Default()
			if err := s.Set(k.Name, value.Name); value.Name != "" && err != nil || lang.Italian.Write(value.Words) == "" {
				t.Errorf("%s offers %v: %v", k.Name, value, err)
			}
			if got, _ := s.Get(k.Name); got != value.Name {
				t.Errorf("%s=%s reads back as %s", k.Name, value.Name, got)
			}
		}
	}
}

func TestTheOptionsThatAreChosen(t *testing.T) {
	for query, want := range map[string]string{
		"arity=2&text=a":                      "",
		"arity=2&code=a:0":                    "arity",
		"width=5&ties=low&unit=word&weights=": "ties width",
		"view=compare&limit=2":                "limit",
		"limit=2&walk=post":                   "",
		"walk=post&block=2&tree=01a1b":        "walk",
	} {
		s, _ := Parse(query)
		var chosen []string
		for _, option := range Options() {
			if option.Applies(Situation{State: s}) && option.Changed(s) {
				chosen = append(chosen, option.Name)
			}
		}
		if got := strings.Join(chosen, " "); got != want {
			t.Errorf("%s: got %q, want %q", query, got, want)
		}
	}
}
