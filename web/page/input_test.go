//go:build !js

package page_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/web/session"
	"huffman-playground/web/view/views"
)

// A visitor works the page's controls by their names, without a browser.
type visitor struct {
	*walker
	t *testing.T
}

func visit(t *testing.T, fragment string) visitor {
	return visitor{&walker{Session: session.New(views.All, place, fragment)}, t}
}

func (v visitor) page() []*element { return render(v.Session, v.walker) }

// find returns the last element that has some attributes, each followed by its value, or nil.
func (v visitor) find(attributes ...string) (found *element) {
	for _, e := range v.page() {
		has := true
		for pair := range slices.Chunk(attributes, 2) {
			has = has && e.attrs[pair[0]] == pair[1]
		}
		if has {
			found = e
		}
	}
	return found
}

func (v visitor) need(attributes ...string) *element {
	v.t.Helper()
	e := v.find(attributes...)
	if e == nil {
		v.t.Fatalf("#%.200s has nothing with %q", v.Editor.State, attributes)
	}
	return e
}

func (v visitor) press(name, arg string) {
	v.t.Helper()
	v.need("data-do", name, "data-arg", arg).fire("click", "")
}

func (v visitor) enter(field, text string) {
	v.t.Helper()
	v.need("data-field", field).fire("input", text)
}

func (v visitor) wantSaid(parts ...string) {
	v.t.Helper()
	text := strings.ReplaceAll(v.page()[0].text, "\u00a0", " ")
	for _, part := range parts {
		if !strings.Contains(text, part) {
			v.t.Errorf("#%.200s does not say %q:\n%.1500s", v.Editor.State, part, text)
		}
	}
}

func (v visitor) wantTotal(name, want string) {
	v.t.Helper()
	if got := v.need("data-total", name).attrs["data-value"]; got != want {
		v.t.Errorf("#%.200s has the %s total %s, want %s", v.Editor.State, name, got, want)
	}
}

func TestThePageSaysHowItTookAnInput(t *testing.T) {
	const lecture = "carattere\ta\tb\tc\td\te\tf\nfrequenza\t57\t13\t12\t24\t9\t5\ncod. var.\t0\t101\t100\t111\t1101\t1100"
	const sixLetters = "weights=a:45,b:13,c:12,d:16,e:9,f:5"
	for _, c := range []struct {
		from, field, typed, total string
		says                      []string
	}{
		{"", "text", "", "0", nil},
		{"", "text", "bbbb", "4", []string{"one symbol"}},
		{"weights=", "weights", lecture, "260", []string{"6 symbols with", "read sideways"}},
		{"weights=", "weights", "Exercise 2\nSymbol\tCumulative\tp\nk\t0.5\t0.5\nl\t0.75\t0.25\nm\t1\t0.25\nTotal\t\t1\nEntropy: H = 1.5 bits",
			"1.5", []string{"3 symbols with weights, 4 rows skipped, 1 column ignored"}},
		{"weights=", "weights", "Symbol,Count\na,45\nb,13\nc,12\n,70", "95", []string{"70 is left out", "1 · heading", "5 · total"}},
		{"weights=", "weights", "a: 1/3, b: 1/3, c: 1/3", "5/3", nil},
		{"weights=", "weights", "a:0.5,b:0.4,c:0", "1.3", []string{"0.9", "c has weight 0"}},
		{sixLetters, "text", "face", "224", []string{"12 bits for this message"}},
		{sixLetters, "text", "faceZ", "224", []string{"Z"}},
		{sixLetters, "weights", "a 1\nb -2", "", []string{"negative", "ine 2", "out of date"}},
		{"code=a:0,b:10,c:11", "text", "aab", "4", []string{"c is not in the message"}},
		{"view=check&code=x:0,y:10,z:11&text=x", "text", "xyzzz", "", []string{"9 bits"}},
		{"view=check", "code", lecture, "", []string{"260"}},
		{"view=check&lengths=a:2,b:1,c:3,d:3", "lengths", "1 2 2 3", "", []string{"9/8"}},
		{"view=check&weights=a:1,b:1,c:2,d:2", "code", "a:100,b:101,c:11,d:0", "", []string{"tie between c (2), d (2) and ab (2)"}},
		{"view=decode&code=1:0,0:10,10:11", "bits", "01011", "", []string{"1 0 10"}},
		{"view=decode&code=a:0,b:10,c:11", "bits", "0·10|11", "", []string{"abc"}},
		{"width=2", "text", "abcde", "", []string{"at least 3"}},
	} {
		v := visit(t, c.from)
		v.enter(c.field, c.typed)
		v.wantSaid(c.says...)
		if c.total != "" {
			v.wantTotal("huffman", c.total)
		}
	}
	visit(t, "text=go go gophers&width=7").wantTotal("fixed", "91")
}

func TestAwkwardCharactersGetDistinctVisibleLabels(t *testing.T) {
	for text, symbols := range map[string]int{
		"👩‍🍳🇮🇹👩‍🍳👍🏽": 3, "שלום": 4, " \t\n\u00a0\u200b\u202e": 6, "\u00e9e\u0301a\u0430": 4,
	} {
		v, labels := visit(t, ""), map[string]bool{}
		v.enter("text", text)
		for i := range v.Editor.Coding().Symbols {
			labels[strings.Trim(v.Editor.Coding().Labels.Of(i), " \t\n\u00a0\u200b\u202e\u2066\u2067\u2068\u2069")] = true
		}
		if len(labels) != symbols || labels[""] {
			t.Errorf("%q has the labels %v", text, labels)
		}
	}
}

func TestADamagedLinkOpensAsFarAsItCan(t *testing.T) {
	for fragment, named := range map[string]string{
		"text=abc&view=nowhere": "view=nowhere", "text=abc&step=-3": "step=-3", "text=abc&v=2": "v=2",
		"text=abc&z=!!!": "damaged", "text=ab%E2%82": "cut off", "text=abc&colour=blue&&=": "",
	} {
		v := visit(t, fragment)
		v.wantSaid(named)
		v.wantTotal("huffman", "5")
		if refused := v.find("class", "refusal") != nil; refused != (named != "") {
			t.Errorf("#%s is refused: %t", fragment, refused)
		}
	}
}

func TestOnePressOverrulesAReading(t *testing.T) {
	for _, c := range [][4]string{
		{"weights=a;5%0Ab;4,500", "candidate", "read=1", "4505"},
		{"weights=a 45%0Ab 13%0Ac 12%0AJumlah 70", "rival", "read=1", "235"},
		{"weights=a b%0A1 2&read=upright", "turn", "read", "3"},
		{"weights=a 5%0Ab 3%0Ac 1%0ATotal 9&read=upright", "row", "read=4", "31"},
		{"text=p=0.5, q=0.25, r=0.25", "text-as-table", "", "1.5"},
		{"text=a 0%0Ab 10%0Ac 11", "text-as-table", "", ""},
	} {
		v := visit(t, c[0])
		v.press(c[1], c[2])
		if c[3] != "" {
			v.wantTotal("huffman", c[3])
		} else if !v.Editor.Coding().Own {
			t.Errorf("#%s gives #%s", c[0], v.Editor.State)
		}
	}
	for _, fragment := range []string{"", "text=In 1952, 2 of 3 codes had 5 bits.", "weights=a:1,b:2", "view=practice&weights=s n code%0Aa 1 1%0Ab 2 01%0Ac 2 00"} {
		if visit(t, fragment).find("class", "offer") != nil {
			t.Errorf("#%s has an offer", fragment)
		}
	}
}

func TestALongTableTypedAsTextIsOfferedAsOne(t *testing.T) {
	for _, between := range []string{"\n", ", "} {
		var rows []string
		for i := range 200 {
			rows = append(rows, string(rune('Ā'+i))+": "+strconv.Itoa(i+1))
		}
		v := visit(t, "text=")
		v.enter("text", strings.Join(rows, between))
		if v.Schedule.AtRest() {
			t.Error("the keystroke waits for the text to be tried as a table")
		}
		v.press("text-as-table", "")
		v.wantTotal("fixed", "160800")
	}
}

func TestATablesOwnCodewordsAreOnOffer(t *testing.T) {
	for weights, want := range map[string][]string{
		"A 50 1\nB 25 01\nC 15 000\nD 10 001": {"1", "01", "000", "001"}, // by a convention
		"A 8 0\nB 4 11\nC 3 101\nD 2 100":     {"0", "11", "101", "100"}, // by hand
		"A 1 0\nB 4 10\nC 30 110\nD 20 111":   {"0", "10", "110", "111"}, // by no Huffman tree
	} {
		v := visit(t, "weights=")
		v.enter("weights", weights)
		v.press("table-codewords", "")
		if got := v.Editor.Coding().Code; !slices.Equal(got, want) || v.find("class", "offer") != nil {
			t.Errorf("%q gives %q, at #%s", weights, got, v.Editor.State)
		}
	}
}

func TestAConfirmedCodeIsDoubtedAgainAfterAnotherSlip(t *testing.T) {
	v := visit(t, "view=check&code=a:0,b:1O1,c:11,d:100")
	v.press("rival", "readcode=0")
	if v.Editor.Coding().Doubtful {
		t.Error("the doubt outlives its answer")
	}
	v.enter("code", "a:0,b:1O1,c:11,d:10l")
	v.need("class", "rivals")
}

func TestNothingLeavesShareWhileATableIsInDoubt(t *testing.T) {
	for _, section := range []string{"link", "embed", "export", "handout"} {
		v := visit(t, "weights=x 5 1%0Ay 3 2%0Az 1 4")
		v.press("share", "link")
		v.press("share", section)
		dialog := v.page()[slices.IndexFunc(v.page(), func(e *element) bool { return e.tag == "dialog" })]
		if !strings.Contains(dialog.text, "x: 1, y: 2, z: 4") || v.find("id", "shared") != nil {
			t.Errorf("the section %s says %q", section, dialog.text)
		}
		v.press("rival", "read=1")
		if v.find("class", "rivals") != nil || !strings.Contains(v.Sharing.EmbedURL(), "weights=x:1%0Ay:2%0Az:4") {
			t.Errorf("after the answer, the embed is %s", v.Sharing.EmbedURL())
		}
	}
}

func TestAMergedNodeCannotBePicked(t *testing.T) {
	for node, want := range map[string]string{"5": "", "0": "0"} {
		v := visit(t, "view=practice&moves=5-4")
		v.need("data-node", node).fire("click", "")
		if v.Editor.State.Picked != want {
			t.Errorf("a click on node %s gives #%s", node, v.Editor.State)
		}
	}
}

func TestShareWarnsOfALongLink(t *testing.T) {
	noise, random := make([]byte, 12_000), rand.New(rand.NewPCG(1, 1))
	for i := range noise {
		noise[i] = byte('a' + random.IntN(26))
	}
	v := visit(t, "text="+string(noise))
	v.press("share", "link")
	v.wantSaid("may cut it")
}
