package check

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/modeltest"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view/viewtest"
)

func judged(t *testing.T, query string) *Verdict {
	coding := modeltest.Open(t, query)
	v := Judge(coding)
	v.Compare(coding, modeltest.Parse(t, query))
	return v
}

func TestVerdictSaysHowACodeDiffers(t *testing.T) {
	const tied = "weights=a:1,b:1,c:2,d:2&code="
	for own, want := range map[string]Likeness{
		"a:100,b:101,c:11,d:0": OtherTies,
		"a:00,b:01,c:10,d:11":  SameCode,
		"a:01,b:00,c:10,d:11":  OtherDigits,
		"a:000,b:001,c:1,d:01": OtherTies,
	} {
		if v := judged(t, tied+own); !v.Huffman || v.Likeness != want {
			t.Errorf("%s: Huffman's is %v, and its likeness %v", own, v.Huffman, v.Likeness)
		}
	}
	const textbook = "weights=a:45,b:13,c:12,d:16,e:9,f:5&code="
	if v := judged(t, textbook+"a:0,b:101,c:100,d:111,e:1101,f:1100"); !v.Huffman || v.Likeness != SameCode {
		t.Errorf("the page's own code is not recognised: %+v", v)
	}
	if got := fmt.Sprint(Judge(modeltest.Open(t, textbook+"a:0,b:110,c:100,d:111,e:1011,f:1010")).Crossing); got != "[[12 14] [13 16]]" {
		t.Errorf("the crossing is %s", got)
	}
}

func TestTieIsNamedWithBothMerges(t *testing.T) {
	const query = "weights=a:1,b:1,c:2,d:2&code=a:100,b:101,c:11,d:0"
	coding, tie := modeltest.Open(t, query), judged(t, query).Tie
	if tie.Step != 2 || fmt.Sprint(tie.Equal) != "[2 3 4]" || coding.Tree.Path(tie.Merge) != "1" {
		t.Errorf("got %+v", tie)
	}
}

// Whatever ties a Huffman code breaks otherwise, the tie that is named is a real one.
func TestEveryNamedTieIsReal(t *testing.T) {
	r, named := rand.New(rand.NewPCG(3, 4)), 0
	for range 1000 {
		arity, alphabet := 2+r.IntN(2), source.Alphabet{}
		for i := range 3 + r.IntN(6) {
			alphabet.Symbols = append(alphabet.Symbols, string(rune('a'+i)))
			alphabet.Weights = append(alphabet.Weights, exact.Int(min(i, 1)*r.IntN(4)+1-min(i, 1)))
		}
		theirs := huffman.Build(alphabet.Weights, huffman.Options{Arity: arity, Ties: huffman.Newest}).Code()
		query := fmt.Sprintf("arity=%d&weights=%s&code=%s",
			arity, table.WriteWeights(alphabet), table.WriteCodewords(alphabet.Symbols, theirs))
		if v := judged(t, query); v.Tie != nil {
			coding, ours, tie := modeltest.Open(t, query), v.Ours, v.Tie
			untaken := slices.ContainsFunc(tie.Equal, func(node int) bool { return !slices.Contains(ours.Taken(tie.Step), node) })
			if named++; !untaken || shape(coding.Tree, tie.Merge) == shape(ours.Tree, ours.Made(tie.Step)) {
				t.Fatalf("%v as %v: %+v", alphabet, theirs, tie)
			}
		}
	}
	if named < 100 {
		t.Errorf("only %d ties were named", named)
	}
}

// In whatever order the user lists the codewords, "this page's tree" is the one that Tree shows,
// and so is the tree that the sample is compared with.
func TestPagesTreeIsThatOfTheTreeView(t *testing.T) {
	r, letters := rand.New(rand.NewPCG(19, 3)), []rune("mississippi river")
	ties, zeros := link.OptionOf("ties").Names(), link.OptionOf("zero").Names()
	for range 200 {
		text := make([]rune, 2+r.IntN(20))
		for i := range text {
			text[i] = letters[r.IntN(len(letters))]
		}
		state := modeltest.Parse(t, fmt.Sprintf("arity=%d&ties=%s&zero=%s&text=%s", 2+r.IntN(2),
			ties[r.IntN(len(ties))], zeros[r.IntN(len(zeros))], string(text)))
		tree, _ := model.New(state, nil)
		if r.IntN(2) == 0 {
			state.Weights, state.Text = link.Typed(table.WriteWeights(tree.Alphabet)), link.Text{}
		}
		var symbols, codewords []string
		for _, i := range r.Perm(len(tree.Symbols)) {
			symbols, codewords = append(symbols, tree.Symbols[i]), append(codewords, tree.Code[i])
		}
		sample := prepare(state, nil)
		state.Code = link.Typed(table.WriteCodewords(symbols, codewords))
		for _, checked := range []link.State{state, sample} {
			coding, err := model.New(checked, nil)
			if err != nil {
				t.Fatalf("%s: %v", checked, err)
			}
			v := Judge(coding)
			v.Compare(coding, checked)
			for i, codeword := range v.Ours.Code() {
				if want := tree.Code[slices.Index(tree.Symbols, coding.Symbols[i])]; codeword != want {
					t.Fatalf("%s: %q is %s, and %s in Tree", checked, coding.Symbols[i], codeword, want)
				}
			}
			if !v.Huffman || v.Tie != nil || checked == state && v.Likeness != SameCode {
				t.Fatalf("%s: the page's own merges are not recognised: %+v", checked, v)
			}
		}
	}
}

func TestWhatIsSaidOfACode(t *testing.T) {
	const weighted = modeltest.Textbook + "&code="
	for query, want := range map[string][]string{
		"":                 {"only a sample", "cannot produce"},
		modeltest.Textbook: {"only a sample", "can produce"},
		weighted + "a:1,b:010,c:011,d:000,e:0010,f:0011": {"This code is right"},
		"code={0, 01, 11}":                                         {"is uniquely decodable", "Not prefix-free"},
		"code={011, 01, 11}":                                       {"may have to wait", "Kraft sum: 0.625"},
		"code={0, 01, 10}&unfold=rounds":                           {"ambiguous: 010", "The marked leftover is a codeword"},
		"code={0, 00, 01, 1, 10, 11}":                              {"Kraft sum: 2", "Above 1"},
		"code=0 1 2":                                               {"Exactly 1, with 3 digits"},
		"code=A:.-,C:-.-.,E:.,G:--.,N:-.&bits=-.-..--..":           {"4 readings"},
		"code=A:.-,E:.&bits=---":                                   {"No reading"},
		"code=L = {0, 01}&unfold=pairs":                            {"2 × 1 = 2 pairs", "1 of them says yes"},
		"code={0, 00}&unfold=products&power=3":                     {"010 ×2", "0000 ×3"},
		"code={0, 01}&unfold=products&power=0&m=2&left=L = {ε, 1}": {"10 ×2", "only the empty word", "4 words", "3 words"},
		"code=A:.-,B:-...&unfold=monoid":                           {"here {-, .}", "free monoid", ".--... has length 2 + 4 = 6"},
		"code=a:0,b:10,c:11&unfold=suffix":                         {"a (0) is the end of b (10)", "no fault"},
	} {
		openView(t, query).Want(want...)
	}
}

func TestTheSuggestedChangeIsMarkedOnTheTree(t *testing.T) {
	for own, want := range map[string]string{
		"a:1100,b:101,c:100,d:111,e:1101,f:0":  "0 1100", // a swap
		"a:00,b:101,c:100,d:111,e:1101,f:1100": "0 00",   // a spare digit
	} {
		r := openView(t, modeltest.Textbook+"&code="+own)
		var marked []string
		for _, shape := range r.Drawing.Shapes {
			if shape.Mark&figure.Next != 0 {
				marked = append(marked, r.Tree.Path(shape.Node))
			}
		}
		if got := strings.Join(slices.Sorted(slices.Values(marked)), " "); got != want {
			t.Errorf("%s has marks at %s, want %s", own, got, want)
		}
		r.Press("improve")
		r.Want("This code is right")
	}
}

func TestAnotherCodeKeepsTheWeightsOfItsColumn(t *testing.T) {
	r := openView(t, "unfold=twin&code=symbol weight codeword\na 5 0\nb 3 01\nc 2 11")
	r.Press("twin")
	r.Want("This code is right", "15 bits")
}

func TestAnOpenSectionStaysInAnEmbedAndOnASlide(t *testing.T) {
	for _, layout := range []string{"", "embed=1", "slide=1"} {
		for open, text := range map[string]string{
			"unfold=pairs": "n(n − 1)", "unfold=rounds": "Round 1", "unfold=twin": "gains nothing",
			"unfold=suffix": "suffix-free", "unfold=monoid": "free monoid", "unfold=products": "A product", "bits=011": "1 reading",
		} {
			openView(t, "code=0 01 11&"+layout+"&"+open).Want(text)
			openView(t, "code=0 01 11&"+layout).WantNo(text)
		}
	}
}

func openView(t *testing.T, query string) *viewtest.Reader {
	t.Helper()
	return viewtest.Open(t, View, "view=check&"+query)
}
