// The lesson is Markdown, which web/site/bundle builds. These tests hold its words to its figures.
package learn

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/gz"
	"huffman-playground/core/inspect"
	"huffman-playground/web/api"
	"huffman-playground/web/cmd/huffman/notes"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/inside"
)

// A section is what stands under a heading that has a figure.
type section struct {
	title, prose string
	figure, link link.State // the link leads into the playground
}

var (
	heading = regexp.MustCompile(`(?m)^#+ `)
	block   = regexp.MustCompile("(?s)```huffman\n(.*?)```")
	linkOut = regexp.MustCompile(`\]\((index\.html#.*)\)`)
	number  = regexp.MustCompile(`\d+([.,]\d+)?`)
)

func read(t *testing.T, language lang.Language) (sections []section) {
	t.Helper()
	markdown, err := os.ReadFile(string(language) + ".md")
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range heading.Split(string(markdown), -1) {
		title, _, _ := strings.Cut(text, "\n")
		blocks, links := block.FindAllStringSubmatch(text, -1), linkOut.FindAllStringSubmatch(text, -1)
		questions := strings.Count(text, "<details><summary>")
		if len(blocks)+len(links)+questions == 0 {
			continue
		}
		each := min(len(sections), 1) // the opening has a figure alone
		if len(blocks) != 1 || len(links) != each || questions != each {
			t.Fatalf("%s has %d figures, %d questions and %d links", title, len(blocks), questions, len(links))
		}
		prose := linkOut.ReplaceAllString(block.ReplaceAllString(text, ""), "")
		s := section{title: title, prose: strings.Join(strings.Fields(prose), " ")}
		s.figure, err = notes.ReadBlock(blocks[0][1])
		if err != nil {
			t.Fatalf("%s: %v", title, err)
		}
		for _, found := range links {
			s.link, err = notes.ReadLink(found[1])
			if err != nil {
				t.Fatalf("%s: %v", title, err)
			}
		}
		sections = append(sections, s)
	}
	return sections
}

// numbers returns the numbers of a section's prose, sorted and with decimal points.
func (s section) numbers() []string {
	return slices.Sorted(slices.Values(number.FindAllString(strings.ReplaceAll(s.prose, ",", "."), -1)))
}

func TestTranslationsHaveTheSameFiguresLinksAndNumbers(t *testing.T) {
	english := read(t, lang.English)
	for _, language := range lang.All {
		if _, err := os.Stat(string(language) + ".md"); err != nil && language != lang.Italian {
			continue // a new language has the English lesson until it has its own
		}
		sections := read(t, language)
		if len(sections) != len(english) {
			t.Fatalf("%s has %d sections, and English %d", language, len(sections), len(english))
		}
		for i, s := range sections {
			if i > 0 && s.link.Lang != language || language != lang.English && s.figure.Lang != language {
				t.Errorf("%s: the figure or the link is not in the lesson's language", s.title)
			}
			want := english[i]
			s.figure.Lang, s.link.Lang = want.figure.Lang, want.link.Lang
			if s.figure != want.figure || s.link != want.link {
				t.Errorf("%s: the figure or the link differs from the English one", s.title)
			}
			if !slices.Equal(s.numbers(), want.numbers()) {
				t.Errorf("%s has the numbers %v, and the English %v", s.title, s.numbers(), want.numbers())
			}
		}
	}
}

// answer returns one result of a call, as the prose would write it.
func answer(t *testing.T, state link.State, call, key string) string {
	t.Helper()
	result := api.Calls[call](state.Pairs())
	if result["error"] != nil {
		t.Fatalf("%s: %v", state, result["error"])
	}
	if key == "codewords" || key == "lengths" {
		var codewords, lengths []string
		for _, symbol := range result["symbols"].([]any) {
			codeword := symbol.(map[string]any)["code"].(string)
			codewords, lengths = append(codewords, "`"+codeword+"`"), append(lengths, fmt.Sprint(len(codeword)))
		}
		result["codewords"], result["lengths"] = strings.Join(codewords, " | "), strings.Join(lengths, ", ")
	}
	if value, is := result[key].(float64); is {
		return fmt.Sprintf("%.2f", value)
	}
	return strings.Trim(fmt.Sprint(result[key]), "[]")
}

func TestProseIsTrueOfItsFigure(t *testing.T) {
	const six, halves = "weights=a:45,b:13,c:12,d:16,e:9,f:5", "weights=a:1/2,b:1/4,c:1/8,d:1/8"
	sections := read(t, lang.English)
	for _, c := range []struct {
		title, change   string // the section, and the keys that the claim changes in its figure
		call, key, want string
		words           string // the claim, with %s for the result
	}{
		{"Huffman coding", "", "analyze", "total", "23", "in %s bits"},
		{"Huffman coding", "width=8", "analyze", "fixedTotal", "88", "the usual %s"},
		{"Fixed", "", "analyze", "total", "300", "takes %s bits"},
		{"Fixed", "weights=a:95,b:1,c:1,d:1,e:1,f:1", "analyze", "total", "300", "Still %s"},
		{"A hasty", "", "analyze", "codewords", "`0` | `00` | `01` | `1` | `10` | `11`", "%s"},
		{"A hasty", six, "check", "total", "139", "shrinks to %s bits"},
		{"A hasty", "", "check", "uniquelyDecodable", "false", "is **ambiguous**"},
		{"A hasty", "text=aad", "encode", "bits", "001", "is *aad*"},
		{"A hasty", "text=ac", "encode", "bits", "001", "is *ac*"},
		{"A hasty", "text=bd", "encode", "bits", "001", "is *bd*"},
		{"The prefix", "", "analyze", "codewords", "`00` | `01` | `100` | `101` | `110` | `111`", "%s"},
		{"The prefix", "", "decode", "symbols", "b d a", "`0110100` splits into *b*, *d*, *a*"},
		{"The prefix", "code=a:00,b:01,c:100,d:10,e:110,f:111", "check", "prefixFree", "false", "No. It is"},
		{"A code is", "", "check", "prefixFree", "true", "on leaves"},
		{"The cost", "", "check", "total", "242", "= %s bits"},
		{"The cost", "code=a:00,b:101,c:100,d:01,e:110,f:111", "check", "total", "239", "%s bits."},
		{"Merge", "", "analyze", "merges", "14 25 30 55 100", "14 + 25 + 30 + 55 + 100"},
		{"Merge", "", "analyze", "codewords", "`0` | `101` | `100` | `111` | `1101` | `1100`", "%s"},
		{"Merge", "", "analyze", "total", "224", "cost is %s bits"},
		{"Ties", "", "analyze", "lengths", "2, 2, 2, 3, 3", "in place of %s"},
		{"Ties", "", "analyze", "total", "22", "a cost of %s"},
		{"Ties", "ties=newest", "analyze", "lengths", "1, 3, 2, 4, 4", "can be %s"},
		{"Ties", "ties=newest", "analyze", "total", "22", "%s either way"},
		{"Push", "weights=a:5,b:2,c:5,d:1,r:2&code=a:10,b:1110,c:0,d:1111,r:110", "check", "optimal", "true", "must weigh 5"},
		{"Push", "weights=a:5,b:2,c:4.9,d:1,r:2&code=a:10,b:1110,c:0,d:1111,r:110", "check", "optimal", "false", "must weigh 5"},
		{"Push", "weights=a:5,b:2,c:3,d:1,r:2&lengths=a:1,b:3,c:3,d:3,r:3", "check", "optimal", "true", "up to a weight of 3"},
		{"Decoding", "", "decode", "symbols", "f a c e", "“face”"},
		{"Decoding", "text=face", "encode", "bits", "110001001101", "<code>%s</code>"},
		{"Why it is optimal: the first", "", "check", "total", "250", "costs %s"},
		{"Why it is optimal: the first", "code=a:00,b:100,c:101,d:01,e:111,f:110", "check", "total", "239", "leaves %s"},
		{"Why it is optimal: the other", "weights=a:45,b:13,c:12,d:16,e:14", "analyze", "total", "210", "Huffman’s %s"},
		{"Entropy", "", "analyze", "mean", "2.24", "spends %s bits"},
		{"Entropy", "", "analyze", "entropy", "2.22", "about %s"},
		{"Entropy", halves, "analyze", "mean", "1.75", "are %s bits"},
		{"Entropy", halves, "analyze", "entropy", "1.75", "are %s bits"},
		{"Where", "text=b", "encode", "bits", "100", "is <code>%s</code>"},
		{"Where", "", "analyze", "total", "224", "still %s bits"},
		{"Your turn", "", "analyze", "merges", "5 9 15 24", "5 + 9 + 15 + 24"},
		{"Your turn", "", "analyze", "total", "53", "= %s bits"},
		{"Your turn", "", "analyze", "codewords", "`010` | `011` | `00` | `10` | `11`", "%s"},
		{"More than", "", "analyze", "total", "153", "%s digits"},
		{"More than", "", "analyze", "dummies", "1", "need a **dummy**"},
		{"More than", "arity=4", "analyze", "dummies", "1", "need a dummy too"},
		{"More than", "code=a:0,b:10,c:120,d:11,e:121,f:122", "check", "total", "181", "= %s."},
		{"Kraft", "", "analyze", "total", "286", "takes %s bits"},
		{"Kraft", "method=huffman", "analyze", "total", "224", "against %s"},
		{"Kraft", "weights=a:1,b:1,c:1,d:1&lengths=a:1,b:2,c:2,d:3", "check", "kraft", "1.125", "= 9/8"},
		{"Codes as", "", "check", "suffixFree", "true", "read backwards"},
		{"Codes as", "", "check", "prefixFree", "false", "breaks the prefix rule"},
		{"Codes as", "text=bc", "encode", "bits", "0111", "`01 11` is *bc*"},
		{"Codes as", "text=acc", "encode", "bits", "01111", "`0 11 11` is *acc*"},
		{"Running", "", "analyze", "merges", "5 9 13 17 22 30 52", "5, 9, 13, 17, 22, 30 and 52"},
		{"Adaptive", "", "analyze", "total", "38", "in %s bits"},
		{"Adaptive", "method=huffman", "analyze", "total", "18", "only %s"},
		{"Adaptive", "", "analyze", "staticTable", "33", "another %s"},
		{"Adaptive", "", "analyze", "spelt", "24", "%s to spell"},
		{"Adaptive", "", "analyze", "staticTotal", "51", "makes %s"},
		{"Inside", "", "check", "total", "28", "the file take %s"},
	} {
		at := slices.IndexFunc(sections, func(s section) bool { return strings.HasPrefix(s.title, c.title) })
		if at < 0 {
			t.Fatalf("no section starts with %q", c.title)
		}
		state, problems := link.Parse(sections[at].figure.String(), c.change)
		if got := answer(t, state, c.call, c.key); got != c.want || problems != nil {
			t.Errorf("%s, with %q: %s is %s, want %s %v", c.title, c.change, c.key, got, c.want, problems)
		}
		if words := strings.ReplaceAll(c.words, "%s", c.want); !strings.Contains(sections[at].prose, words) {
			t.Errorf("%s does not say %q", c.title, words)
		}
	}
}

func TestLessonNamesTheLecturesPointsInTheGlossarysWords(t *testing.T) {
	for language, words := range map[lang.Language]struct{ says, never []string }{
		lang.English: {
			[]string{"Why compress", "Morse", "MIT", "1952", "greedy choice", "optimal substructure", "**split**", "free monoid", "|pq|"},
			[]string{"average", "frequenc"},
		},
		lang.Italian: {
			[]string{"Perché comprimere", "Morse", "MIT", "1952", "scelta golosa", "sottostruttura ottima", "**dividi**", "monoide libero", "|pq|"},
			[]string{"arola codice", "arole codice", "in media"},
		},
	} {
		prose := ""
		for _, s := range read(t, language) {
			prose += s.prose + " "
		}
		for _, word := range slices.Concat(words.says, words.never) {
			if says := strings.Contains(prose, word); says != slices.Contains(words.says, word) {
				t.Errorf("%s: has %q: %t", language, word, says)
			}
		}
	}
}

func TestTheLastFigureIsTheCodeInsideOurOwnGzip(t *testing.T) {
	data, _ := gz.Compress([]byte("abracadabra"))
	file, _ := inspect.Read(data, inspect.Options{})
	input := inside.First(file).Input(lang.English)
	sections := read(t, lang.English)
	if got, want := answer(t, sections[len(sections)-1].figure, "analyze", "symbols"), answer(t, input, "analyze", "symbols"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
